// A spec whose circles cover something other than discs. Its reach is kept beside it, as its source is.

import type { Reach } from "../reach/reach.js";
import { hasDemand } from "./demand-table.js";
import type { Problem } from "./problem.js";
import { reaches, specError, specWith } from "./source.js";
import type { Spec } from "./types.js";

export function withReach(spec: Spec, reach: Reach): Spec {
  if (!hasDemand(spec)) throw specError(spec, [], "this reach covers listed points only.", 'Give "demand".');
  const own = specWith(spec, {});
  reaches.set(own, reach);
  return own;
}

export function assertDiscs({ spec, reach }: Problem, what: string): void {
  if (reach)
    throw specError(
      spec,
      ["reach"],
      `${what} needs circles that cover discs, and this spec has a reach of its own.`,
      'Use plain "kcover solve", which proves its bound on the candidate sites. For more choice, give more "candidates".',
    );
}
