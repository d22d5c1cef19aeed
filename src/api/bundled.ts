import { brief, SolverError } from "../errors.js";
import { instanceOf } from "../model/instance.js";
import type { Report } from "../report/types.js";
import { areaBound } from "../solve/bounds/proof-model.js";
import { race, type Standing } from "../solve/run/coordinator.js";
import { type Goal, plansFor } from "../solve/run/plans.js";
import type { Placed, Problem } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { passes, solves } from "./layouts.js";
import type { SolveOptions } from "./options.js";

export const INTERRUPTED = "The run was interrupted; this is the best found until then.";

export interface BundledRun extends Standing {
  readonly log: string;
  readonly notes: string[];
  /** Why the run counts as failed, whatever it found first. */
  readonly fault?: string;
}

/** A failed run, with the report of what it had found by then. */
export class FailedRun extends SolverError {
  constructor(
    message: string,
    readonly report?: Report,
  ) {
    super("crashed", message);
  }
}

/** kcover's own searches and proofs, with every layout put through the exact check. */
export async function runBundled(
  problem: Problem,
  goal: Goal,
  deadline: number,
  options: SolveOptions,
  start?: readonly Placed[],
): Promise<BundledRun> {
  const { seed = 0, threads = 2, gap, signal, onProgress } = options;
  const began = Date.now();
  const lines: string[] = [];
  const standing = await race(problem, {
    plans: plansFor(goal, threads, goal === "grid" ? undefined : instanceOf(problem)),
    seed,
    deadline,
    gap,
    signal,
    from: { layout: start, ...(goal !== "grid" && { bound: areaBound(problem), proof: { method: "area" } }) },
    accept: (layout, until) => (goal === "grid" ? solves : passes)(problem, layout, until),
    onChange({ cost, bound }) {
      lines.push(
        `${((Date.now() - began) / 1000).toFixed(2)} s: layout ${brief(cost, 10)}, bound ${brief(bound, 10)}\n`,
      );
      onProgress?.({ objective: cost < Infinity ? cost : null, bound: bound < Infinity ? bound : null });
    },
  });
  const { failure, lost, layout, proof } = standing;
  const fruitless = !layout && (proof === undefined || proof.method === "area");
  const fault =
    failure &&
    (lost || fruitless) &&
    `the bundled solver failed: ${failure}\n  Try a larger step, fewer --threads, or another --solver.`;
  // HiGHS works in floating point, and a checked layout outranks its word.
  const refuted = layout !== undefined && !atLeast(standing.cost, standing.bound);
  const notes = [
    refuted && "A bound from HiGHS was above a checked layout, and was dropped.",
    signal?.aborted && INTERRUPTED,
    failure &&
      `${lost ? "Every" : "A"} worker failed (${failure}), so the result may be weaker than the time allowed.`,
  ];
  return {
    ...standing,
    ...(refuted && { bound: 0, proof: undefined }),
    ...(fault && { fault }),
    log: lines.join(""),
    notes: notes.filter((note) => typeof note === "string"),
  };
}
