// What a report calls its circles.

import { grouped } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import { hasCapacities } from "../spec/capacity.js";
import { goesById } from "../spec/reach/places.js";
import type { Spec } from "../spec/types.js";

const DEFAULT_NAME = /^r\d+$/;
const ADJECTIVE =
  /^(large|big|small|little|medium|mid|tall|short|long|high|low|wide|narrow|cheap|dear|new|old|mini|micro|macro|near|far|indoor|outdoor|mobile|standard|basic|existing|solar|light|heavy|[a-z]+-(duty|range|power|cost))$/i;

/** "3 masts", "3 new small circles" or "3 × 5G-A". Only what looks like an English noun is given a plural. */
export function counted(count: number, name: string | undefined, adjective = "", plain = "circle"): string {
  const lead = `${grouped(count)} ${adjective && `${adjective} `}`;
  const noun =
    name === undefined ? plain : ADJECTIVE.test(name) || DEFAULT_NAME.test(name) ? `${name} ${plain}` : name;
  if (!/(^|[ -])([A-Za-z][a-z]{2,}|[A-Z]{2,})$/.test(noun)) return `${lead}× ${noun}`;
  if (count === 1 || /[^sui]s$/.test(noun)) return lead + noun;
  return lead + (/(s|x|z|ch|sh)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<=[^aeiou])y$/, "ie")}s`);
}

/** What is placed. Under a reach by travel there is nothing round about it. */
export const nounOf = ({ reach }: Spec): string => (reach ? "site" : "circle");

/** A lone kind that the user has not named is just a circle. */
export const kindName = ({ circles }: Spec, name: string | undefined): string | undefined =>
  circles.length === 1 && DEFAULT_NAME.test(name ?? "") ? undefined : name;

export const inWords = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");

type Circle = Point & { readonly id?: string; readonly name?: string };

/**
 * Names for the circles, new and fixed, by which no two places are alike. A circle goes by its id, or else by its kind
 * and its number in the report. Many files have the same id in every row, so an id that repeats gets that number too.
 */
export function siteNames(spec: Spec, circles: readonly Circle[]): Record<"chosen" | "fixed", string[]> {
  const { fixed = [] } = spec;
  const firsts = new Map<string, Circle>();
  const repeated = new Set<string>();
  for (const circle of [...circles, ...fixed]) {
    if (circle.id === undefined) continue;
    const { x, y } = firsts.get(circle.id) ?? circle;
    // Under capacities, circles on one site each have their own points.
    const isSame = goesById(spec) || (x === circle.x && y === circle.y);
    if (!firsts.has(circle.id) || (isSame && !hasCapacities(spec))) firsts.set(circle.id, circle);
    else repeated.add(circle.id);
  }
  const named = ({ id }: Circle, numbered: string): string =>
    id === undefined ? numbered : repeated.has(id) ? `${numbered} (${id})` : id;
  return {
    chosen: circles.map((circle, at) =>
      named(circle, `${(circle.name !== "?" && kindName(spec, circle.name)) || nounOf(spec)} ${at + 1}`),
    ),
    fixed: fixed.map((circle, at) => named(circle, `fixed ${at + 1}`)),
  };
}
