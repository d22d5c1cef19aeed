// The columns that the long form of a layer names.

import { InputError, type Place, quote } from "../errors.js";
import { some } from "../io/iterables.js";
import { isRecord } from "../io/json.js";
import { suggest } from "../io/suggest.js";
import { type Field, type NamedColumns, sameHeading } from "./records.js";

const NAMEABLE: readonly Field[] = [
  "x",
  "y",
  "id",
  "k",
  "weight",
  "cost",
  "radius",
  "circle",
  "height",
  "capacity",
];

export function listed(names: Iterable<string>, most = 30): string {
  const all = [...new Set(names)];
  return all.slice(0, most).map(quote).join(", ") + (all.length > most ? " and more" : "");
}

export function namedColumns(layer: unknown): NamedColumns | undefined {
  const entries = Object.entries(isRecord(layer) ? layer : {}).filter(
    // A number is a capacity for all, and no heading.
    ([key, name]) =>
      name !== undefined &&
      NAMEABLE.includes(key as Field) &&
      !(key === "capacity" && typeof name === "number"),
  );
  return entries.length > 0
    ? Object.fromEntries(entries.map(([key, name]) => [key, String(name)]))
    : undefined;
}

/** Refuses a file that lacks a column which the spec names. */
export function requireColumns(
  named: Readonly<Record<string, string | undefined>> | undefined,
  among: Iterable<string>,
  place: Place,
): void {
  for (const [field, name] of Object.entries(named ?? {})) {
    if (name === undefined || some(among, (heading) => sameHeading(heading, name))) continue;
    const headings = [...among];
    throw new InputError(
      `there is no column ${quote(name)}, which the spec names for ${field}.`,
      headings.length > 0
        ? suggest(name, headings.slice(0, 40))
        : `Add it, or remove "${field}" from the spec.`,
      place,
    );
  }
}

/** The keys that any of the items' JSON objects has, each once, and found only as they are asked for. */
export const keysAmong = <T>(
  items: Iterable<T>,
  objectsIn: (item: T) => readonly unknown[],
): Iterable<string> => ({
  *[Symbol.iterator]() {
    const seen = new Set<string>();
    for (const item of items)
      for (const object of objectsIn(item))
        for (const key of isRecord(object) ? Object.keys(object) : [])
          if (seen.size < seen.add(key).size) yield key;
  },
});
