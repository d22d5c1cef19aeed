// What a report calls its circles.

import { grouped } from "../errors.js";
import type { Spec } from "../spec/types.js";
import type { Report } from "./types.js";

const DEFAULT_NAME = /^r\d+$/;
const ADJECTIVE =
  /^(large|big|small|little|medium|mid|tall|short|long|high|low|wide|narrow|cheap|dear|new|old|mini|micro|macro|near|far|indoor|outdoor|mobile|standard|basic)$/i;

/** "3 masts", "3 new small circles" or "3 × 5G-A". Only what looks like an English noun is given a plural. */
export function counted(count: number, name: string | undefined, adjective = ""): string {
  const lead = `${grouped(count)} ${adjective && `${adjective} `}`;
  const noun =
    name === undefined ? "circle" : ADJECTIVE.test(name) || DEFAULT_NAME.test(name) ? `${name} circle` : name;
  if (!/(^|[ -])([A-Za-z][a-z]{2,}|[A-Z]{2,})$/.test(noun)) return `${lead}× ${noun}`;
  if (count === 1 || /[^sui]s$/.test(noun)) return lead + noun;
  return lead + (/(s|x|z|ch|sh)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<=[^aeiou])y$/, "ie")}s`);
}

/** A lone kind that the user has not named is just a circle. */
export const kindName = ({ circles }: Spec, name: string | undefined): string | undefined =>
  circles.length === 1 && DEFAULT_NAME.test(name ?? "") ? undefined : name;

export const inWords = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");

/** Its id, or else its kind and its number in the report. */
export function siteName(spec: Spec, { id, name }: Report["circles"][number], index: number): string {
  return id ?? `${(name !== "?" && kindName(spec, name)) || "circle"} ${index + 1}`;
}

export const fixedName = ({ id }: { readonly id?: string }, index: number): string =>
  id ?? `fixed ${index + 1}`;
