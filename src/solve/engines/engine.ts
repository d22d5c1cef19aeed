// What the searches and bounds ask of an integer programming solver.

import type { Program } from "../../model/program.js";

export interface Request {
  readonly seconds: number;
  /**
   * What the program is, for an engine that has settings to suit. `core`: no column is dominated, so there is little
   * to presolve. `proof`: a core of which it mostly matters whether it has a solution under the cutoff.
   */
  readonly form: "model" | "core" | "proof";
  /** Solutions at or above this objective are of no interest. */
  readonly cutoff?: number;
  /** Stop once the solution is within this share of the bound. Default 0. */
  readonly gap?: number;
  /** A solution to start from: every column's value. */
  readonly start?: Float64Array;
  /** Called with better solutions as they come, if the engine can; it says whether to stop. */
  readonly onSolution?: (values: Float64Array) => boolean;
  /** Called with proved bounds as they come, if the engine can. */
  readonly onBound?: (bound: number) => void;
}

export interface Answer {
  /** `exhausted`: there is no solution under the cutoff. `stopped`: neither that nor the optimum was shown. */
  readonly outcome: "optimal" | "exhausted" | "stopped";
  /** No solution has a lower objective, to within `COST.solver`. It is the cutoff if that is exhausted. */
  readonly bound: number;
  /** The best solution found under the cutoff. */
  readonly values?: Float64Array;
  /** For each row of a linear program that was solved. */
  readonly duals?: Float64Array;
}

export interface Engine {
  /** The objective must never be negative. */
  solve(program: Program, request: Request): Promise<Answer>;
}
