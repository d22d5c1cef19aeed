// The comments in a model file: what the file is, and the spec that it came from.

import { some } from "../io/iterables.js";
import type { CoreContents } from "../model/model.js";
import { dataOf, demandOf } from "../spec/demand-table.js";
import { jsonLines, sha256Of, specSha256 } from "../spec/spec-json.js";
import type { Spec } from "../spec/types.js";

export const PURPOSES = ["layout", "bound", "proof", "core"] as const;
export type Purpose = (typeof PURPOSES)[number];

export const SPEC_MARK = "| ";
export const CORE_MARK = "> ";
export const LISTED_LAST =
  "The spec is too long for some solvers to pass over here, so it follows the model's last line.";
const LINE = 200;

/** CBC's LP reader recurses on each comment line, and overflows its stack not far past this many. It reads none after the model. */
const CBC_COMMENT_LINES = 100_000;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** ASCII, and cut into short lines. No cut leaves a blank at the end, where an editor might trim it. */
function commentSafe(line: string): string[] {
  const ascii = line.replace(/[^ -~]/g, escaped);
  if (ascii.length <= LINE) return [ascii];
  const solid = ascii.replace(/"(?:[^"\\]|\\.)*"| /g, (part) =>
    part === " " ? "" : part.replaceAll(" ", escaped),
  );
  return solid.match(new RegExp(`.{1,${LINE}}`, "g")) ?? [];
}

/** All that the file's bytes are made from. */
export function* listingLines(spec: Spec, core?: CoreContents): Generator<string> {
  yield "The spec, with its defaults and files filled in:";
  for (const line of jsonLines(dataOf(spec))) {
    if (line.length <= LINE && !/[^ -~]/.test(line)) yield SPEC_MARK + line;
    else for (const part of commentSafe(line)) yield SPEC_MARK + part;
  }
  if (!core) return;
  yield "";
  yield core.reduced
    ? `The best checked layout, as a column of the whole model for each circle${core.faces ? "; and each face's x, y, need and area" : ""}${core.serves ? "; and the points that each serves, by their places in the spec's list, from 0" : ""}:`
    : "The rows, and the best checked layout as a column of the whole model for each circle:";
  for (const line of JSON.stringify(core, null, 1).split("\n"))
    for (const part of core.serves ? commentSafe(line) : [line]) yield CORE_MARK + part;
}

export function isTooLongForCbc(spec: Spec, core?: CoreContents): boolean {
  let count = 0;
  return (
    (demandOf(spec)?.length ?? 0) + (spec.candidates?.length ?? 0) > CBC_COMMENT_LINES ||
    some(listingLines(spec, core), () => ++count > CBC_COMMENT_LINES)
  );
}

/** Unless it is `listed` here, the spec follows the model. */
export function* headerLines(
  purpose: Purpose,
  spec: Spec,
  legend: readonly string[],
  { format = 1, core, listed = true }: { format?: number; core?: CoreContents; listed?: boolean } = {},
): Generator<string> {
  yield `kcover model-format ${format}`;
  yield `purpose: ${purpose}`;
  yield `spec-sha256: ${specSha256(spec)}`;
  if (core) yield `core-sha256: ${sha256Of(core)}`;
  yield* ["", ...legend, ""];
  if (listed) yield* listingLines(spec, core);
  else yield LISTED_LAST;
}
