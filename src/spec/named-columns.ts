// The long form of a layer, which names the columns of its file.

import { InputError, type Place, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { type NamedColumns, sameHeading } from "./records.js";
import { suggest } from "./validate.js";

export function namedColumns(layer: unknown): NamedColumns | undefined {
  const entries = Object.entries(isRecord(layer) ? layer : {}).filter(([key]) => key !== "file");
  return entries.length > 0
    ? Object.fromEntries(entries.map(([key, name]) => [key, String(name)]))
    : undefined;
}

/** Refuses a file that lacks a column which the spec names. */
export function requireColumns(
  named: NamedColumns | undefined,
  headings: readonly string[],
  place: Place,
): void {
  for (const [field, name] of Object.entries(named ?? {})) {
    if (headings.some((heading) => sameHeading(heading, name))) continue;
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
