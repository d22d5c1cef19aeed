// Every bound here shows that nothing cheaper than some cost covers everything. A goal says what follows from that.

import type { Need } from "../../geometry/cover-check.js";
import type { Placed } from "../../spec/problem.js";
import type { Engine } from "../engines/engine.js";

/** `grid`: the compiled model. `grown`: the paper's section 4. `witness`: centres anywhere. `area`: the circles' areas alone. */
export interface Proof {
  readonly method: "grid" | "grown" | "witness" | "area";
  /** No cover of these points costs less. Absent if the bound rests on the whole model. */
  readonly witnesses?: readonly Need[];
}

/** What a bound that needs an engine is given. */
export interface BoundContext {
  readonly engine: Engine;
  secondsLeft(): number;
  /** Only covers that cost less than this are of interest. It falls as layouts are found. */
  costCeiling(): Promise<number>;
  /** No cover of these witnesses costs less. */
  onBound(cost: number, witnesses: readonly Need[]): void;
  /** Circles that cover the witnesses, and either `everything` else too or not. They may break other rules. */
  onCircles(circles: readonly Placed[], covering: "everything" | "witnesses"): void;
}
