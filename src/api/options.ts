import { InputError } from "../errors.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import type { LayoutCircle } from "../spec/layout.js";

export interface Progress {
  /** The best layout's objective so far, and the best bound. */
  readonly objective: number | null;
  readonly bound: number | null;
  /** The name of the method, or of the external solver, that made this gain. */
  readonly method?: string;
}

export interface RunOptions {
  /** Seconds of wall clock. Default 60. */
  readonly timeLimit?: number;
  readonly seed?: number;
  /** For the bundled solver, the number of worker processes. Default 2. */
  readonly threads?: number;
  /** Aborting ends the run as the time limit does, with the best result so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type SolverName = "highs" | ProgramName;

export interface SolveOptions extends RunOptions {
  /** Default `highs`, the bundled one. */
  readonly solver?: SolverName;
  /** The solver's program or its folder. Default: found on PATH. */
  readonly solverPath?: string;
  /** Passed on to the solver, in its own syntax. */
  readonly solverOptions?: readonly string[];
  /** Stop once the layout is within this share of the bound. Default 0. */
  readonly gap?: number;
  /** Let centres leave the grid. Default: as the spec's `placement` says, for the bundled solver. */
  readonly offGrid?: boolean;
  readonly start?: readonly LayoutCircle[];
  /** Give an external solver the whole model, not a core. */
  readonly whole?: boolean;
  /** Search for nothing before an external solver runs. It then gets no start, and the whole model if there is one. */
  readonly cold?: boolean;
  /** A folder in which to save the spec, model, core, log, solution, solver version and report. */
  readonly keep?: string;
}

export interface RadiusOptions extends SolveOptions {
  /** How many circles may be used. */
  readonly count: number;
  /** Default true for the bundled solver: centres are free unless the spec has candidates. */
  readonly offGrid?: boolean;
}

export interface CurveOptions extends SolveOptions {
  /** Default: about a dozen, from 0 to the cost of all that can be covered. */
  readonly budgets?: readonly number[];
}

export const DEFAULT_TIME_LIMIT = 60;

export function checkNumbers({ timeLimit, seed, threads, gap }: SolveOptions): void {
  const rules: [string, number | undefined, (value: number) => boolean, string][] = [
    [
      "time limit",
      timeLimit,
      (value) => value > 0 && value <= 2e6,
      "a number of seconds above 0, up to 2,000,000",
    ],
    [
      "seed",
      seed,
      (value) => Number.isInteger(value) && value >= 0 && value <= 2e9,
      "a whole number from 0 to 2,000,000,000",
    ],
    [
      "number of threads",
      threads,
      (value) => Number.isInteger(value) && value >= 1 && value <= 1024,
      "a whole number from 1 to 1024",
    ],
    ["gap", gap, (value) => value >= 0 && value < 1, "a share from 0 up to 1, such as 0.01 for 1%"],
  ];
  for (const [name, value, valid, wanted] of rules) {
    if (value !== undefined && !valid(value))
      throw new InputError(
        `the ${name} is ${Number.isNaN(value) ? "not a number" : value}.`,
        `Give ${wanted}.`,
      );
  }
}

export function deadlineOf({ timeLimit = DEFAULT_TIME_LIMIT }: RunOptions): number {
  return Date.now() + 1000 * timeLimit;
}
