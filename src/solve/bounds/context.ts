// Every bound here shows that nothing cheaper than some cost covers everything.

import type { Witness } from "../../reach/reach.js";
import type { Placed } from "../../spec/problem.js";
import type { Engine } from "../engines/engine.js";

/** Points to cover, and the names of the `one_` and `sep_` rows to keep. */
export interface Rows {
  readonly witnesses: readonly Witness[];
  readonly rules?: readonly string[];
}

/**
 * `grid`: the compiled model. `grown`: the paper's section 4. `witness`: centres anywhere. `area`: the circles' areas alone.
 * `hexagon`: those less the overlap that a cover must have. It has no rows if the bound rests on the whole model.
 */
export interface Proof extends Partial<Rows> {
  readonly method: "grid" | "grown" | "witness" | "area" | "hexagon";
  /** With `grown`: centres move to places of the solver's own near the listed points, and not to the spec's grid. */
  readonly ownSites?: boolean;
}

/** What a bound that needs an engine is given. */
export interface BoundContext {
  readonly engine: Engine;
  secondsLeft(): number;
  /** Only covers that cost less than this are of interest. It falls as layouts are found. */
  costCeiling(): Promise<number>;
  /** No cover of these witnesses that keeps these rules costs less. */
  onBound(cost: number, witnesses: readonly Witness[], rules?: readonly string[]): void;
  /** The rows of the round that is about to be solved. */
  onRound?(witnesses: readonly Witness[], rules?: readonly string[]): void;
  /** Circles that cover the witnesses, and either `everything` else too or not. They may break other rules. */
  onCircles(circles: readonly Placed[], covering: "everything" | "witnesses"): void;
}
