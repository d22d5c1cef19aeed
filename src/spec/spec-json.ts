// A resolved spec as JSON, a piece at a time: with millions of points it is longer than a string can be.

import { createHash } from "node:crypto";
import { isRecord } from "../io/json.js";
import { memoised } from "../io/lazy.js";
import { DemandTable, dataOf } from "./demand-table.js";
import type { Spec } from "./types.js";

/** So many points are made text at a time. */
const BATCH = 2048;

/** The points' JSON, each batch as a list. */
function* batchesOf(table: DemandTable): Generator<string> {
  for (let from = 0; from < table.length; from += BATCH)
    yield JSON.stringify(
      Array.from({ length: Math.min(BATCH, table.length - from) }, (_, at) => table.at(from + at)),
    );
}

/** Together, what `JSON.stringify` gives for the same value with its points as a list. */
function* piecesOf(value: unknown): Generator<string> {
  if (value instanceof DemandTable) {
    let lead = "[";
    for (const batch of batchesOf(value)) {
      yield lead + batch.slice(1, -1);
      lead = ",";
    }
    yield "]";
  } else if (isRecord(value) && value.demand instanceof DemandTable) {
    let lead = "{";
    for (const [key, item] of Object.entries(value)) {
      yield `${lead}${JSON.stringify(key)}:`;
      yield* piecesOf(item);
      lead = ",";
    }
    yield "}";
  } else yield JSON.stringify(value);
}

/** Of a value's JSON, in hex. Text may be put around that. */
export function sha256Of(value: unknown, before = "", after = ""): string {
  const hash = createHash("sha256").update(before);
  for (const piece of piecesOf(value)) hash.update(piece);
  return hash.update(after).digest("hex");
}

export const specSha256 = memoised((spec: Spec): string => sha256Of(dataOf(spec)));

/** A list of points has a line for each, so that editing one changes one line. */
function hasList(value: unknown): boolean {
  if (value instanceof DemandTable) return true;
  if (Array.isArray(value)) return value.some((item) => typeof item === "object");
  return isRecord(value) && Object.values(value).some(hasList);
}

/** JSON that reads and diffs well. */
export function* jsonLines(value: unknown, lead = "", tail = "", indent = ""): Generator<string> {
  const inner = `${indent} `;
  if (!hasList(value)) yield indent + lead + JSON.stringify(value) + tail;
  else if (value instanceof DemandTable) {
    yield `${indent + lead}[`;
    for (let at = 0; at < value.length; at++)
      yield inner + value.text(at) + (at < value.length - 1 ? "," : "");
    yield `${indent}]${tail}`;
  } else {
    const items = Object.values(value as object);
    const keys = Array.isArray(value) ? undefined : Object.keys(value as object);
    yield indent + lead + (keys ? "{" : "[");
    for (let at = 0; at < items.length; at++)
      yield* jsonLines(
        items[at],
        keys ? `${JSON.stringify(keys[at])}: ` : "",
        at < items.length - 1 ? "," : "",
        inner,
      );
    yield indent + (keys ? "}" : "]") + tail;
  }
}
