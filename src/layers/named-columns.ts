// The columns that the long form of a layer names.

import { InputError, type Place, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { suggest } from "../io/suggest.js";
import { type Field, type NamedColumns, sameHeading } from "./records.js";

const NAMEABLE: readonly Field[] = ["x", "y", "id", "k", "weight", "cost", "radius", "circle"];

export function namedColumns(layer: unknown): NamedColumns | undefined {
  const entries = Object.entries(isRecord(layer) ? layer : {}).filter(
    ([key, name]) => name !== undefined && NAMEABLE.includes(key as Field),
  );
  return entries.length > 0
    ? Object.fromEntries(entries.map(([key, name]) => [key, String(name)]))
    : undefined;
}

/** Refuses a file that lacks a column which the spec names. */
export function requireColumns(
  named: Readonly<Record<string, string | undefined>> | undefined,
  headings: readonly string[],
  place: Place,
): void {
  for (const [field, name] of Object.entries(named ?? {})) {
    if (name === undefined || headings.some((heading) => sameHeading(heading, name))) continue;
    throw new InputError(
      `there is no column ${quote(name)}, which the spec names for ${field}.`,
      headings.length > 0
        ? suggest(name, headings.slice(0, 40))
        : `Add it, or remove "${field}" from the spec.`,
      place,
    );
  }
}

/** The keys that any of these JSON objects has. */
export const keysAmong = (objects: readonly unknown[]): string[] => [
  ...new Set(objects.flatMap((object) => (isRecord(object) ? Object.keys(object) : []))),
];
