// A travel table knows sites and points by their ids, so they need have no positions. Their x and y are then NaN.

import { grouped, quote } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { byText } from "../../io/texts.js";
import type { ReachSpec, Site } from "../types.js";

export const isPlaced = ({ x }: Point): boolean => !Number.isNaN(x);

/** Whether sites are known by their ids, so that two in one place are two. */
export const goesById = ({ reach }: { readonly reach?: ReachSpec }): boolean => reach?.table !== undefined;

/** Whether its sites cover what they see, over terrain or past walls. */
export const bySight = ({ reach }: { readonly reach?: ReachSpec }): boolean =>
  (reach?.terrain ?? reach?.walls) !== undefined;

/** For a message: where its reach comes from. */
export const sourceWords = (spec: { readonly reach?: ReachSpec }): string =>
  bySight(spec) ? "the terrain or the walls" : "the table or the roads";

/** Whether its table has no lengths or times, so that radii mean nothing. */
export const onlyListsPairs = ({ reach }: { readonly reach?: ReachSpec }): boolean =>
  reach?.table !== undefined && (reach.value ?? reach.rows) === undefined;

/** As text, these stand in the order that people expect: p2 before p10. */
export const sortKey = (id = ""): string =>
  `${id.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${id}`;

export const byId = (a: string | undefined, b: string | undefined): number =>
  a === b ? 0 : byText(sortKey(a), sortKey(b));

/** For a message: `"north" at (1, 2)`, or as much of that as it has. */
export function siteWords(site: Site): string {
  const place = isPlaced(site) && `(${site.x}, ${site.y})`;
  return [site.id !== undefined && quote(site.id), place].filter(Boolean).join(" at ");
}

const MOST_NAMED = 5;

/** The first few, and how many more there are. */
export function someOf<T>(items: ArrayLike<T>, words: (item: T) => string): string {
  const names = Array.from({ length: Math.min(MOST_NAMED, items.length) }, (_, at) => words(items[at]));
  return (
    names.join(", ") + (items.length > MOST_NAMED ? ` and ${grouped(items.length - MOST_NAMED)} more` : "")
  );
}

/** A sentence that names some of so many places. */
export const someAre = (
  found: ArrayLike<number>,
  count: number,
  noun: string,
  what: string,
  siteAt: (at: number) => Site,
): string =>
  `${grouped(found.length)} of ${grouped(count)} ${noun}${count === 1 ? "" : "s"} ${found.length === 1 ? "is" : "are"} ${what}: ${someOf(found, (at) => siteWords(siteAt(at)))}.`;
