import { brief, SolverError } from "../errors.js";
import { goalOf } from "../goal/goals.js";
import type { Report } from "../report/types.js";
import { areaBound } from "../solve/bounds/area.js";
import { coordinate, type RunResult } from "../solve/run/coordinator.js";
import { type Mode, plansFor, staysOnGrid } from "../solve/run/plans.js";
import type { Placed, Problem } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import type { SolveOptions } from "./options.js";
import { judged, refereeOf } from "./referee.js";

export const INTERRUPTED = "The run was interrupted; this is the best found until then.";

export interface BundledRun extends RunResult {
  readonly log: string;
  readonly notes: string[];
  /** Why the run counts as failed, whatever it found first. */
  readonly fault?: string;
}

/** A failed run, with the report of what it had found by then. */
export class FailedRun extends SolverError {
  constructor(
    cause: string | SolverError,
    readonly report?: Report,
  ) {
    super(
      typeof cause === "string" ? "crashed" : cause.fault,
      typeof cause === "string" ? cause : cause.message,
    );
  }
}

/** kcover's own searches and bounds, with every layout put through the exact check. */
export async function runBundled(
  problem: Problem,
  mode: Mode,
  deadline: number,
  options: SolveOptions,
  start?: readonly Placed[],
  rows?: readonly string[],
): Promise<BundledRun> {
  const { seed = 0, threads = 2, gap, signal, onProgress } = options;
  const began = Date.now();
  const lines: string[] = [];
  const goal = goalOf(problem);
  const result = await coordinate(problem, {
    goal: "least-cost",
    plans: plansFor(problem, mode, threads),
    referee: refereeOf(problem, goal, staysOnGrid(mode) ? "grid" : "anywhere"),
    seed,
    deadline,
    gap,
    signal,
    rows,
    start: start && { layout: start, tally: judged(problem, goal, start).tally },
    bound: staysOnGrid(mode)
      ? undefined
      : { bound: goal.boundFrom(areaBound(problem)), proof: { method: "area" } },
    onProgress(objective, bound) {
      const seconds = ((Date.now() - began) / 1000).toFixed(2);
      lines.push(`${seconds} s: layout ${brief(objective, 10)}, bound ${brief(bound, 10)}\n`);
      onProgress?.({
        objective: objective < Infinity ? objective : null,
        bound: bound < Infinity ? bound : null,
      });
    },
  });
  const { failure, lost, layout, proof } = result;
  const fruitless = !layout && (proof === undefined || proof.method === "area");
  const fault =
    failure &&
    (lost || fruitless) &&
    `the bundled solver failed: ${failure}\n  Try a larger step, fewer --threads, or another --solver.`;
  // HiGHS works in floating point, and a checked layout outranks its word.
  const refuted = layout !== undefined && !atLeast(result.objective, result.bound);
  const notes = [
    refuted && "A bound from HiGHS was above a checked layout, and was dropped.",
    signal?.aborted && INTERRUPTED,
    failure &&
      `${lost ? "Every" : "A"} worker failed (${failure}), so the result may be weaker than the time allowed.`,
  ];
  return {
    ...result,
    ...(refuted && { bound: 0, proof: undefined }),
    ...(fault && { fault }),
    log: lines.join(""),
    notes: notes.filter((note) => typeof note === "string"),
  };
}
