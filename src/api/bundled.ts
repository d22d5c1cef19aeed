import { brief, SolverError } from "../errors.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { DEFAULT_THREADS } from "../limits.js";
import { REFUTED } from "../report/report.js";
import type { Report } from "../report/types.js";
import { coordinate, type RunResult } from "../solve/run/coordinator.js";
import type { Task } from "../solve/schedule/task.js";
import { staysOnGrid } from "../solve/schedule/task.js";
import type { Placed } from "../spec/problem.js";
import { buysNothing } from "../spec/question.js";
import { seeksRadius } from "../spec/radius-family.js";
import type { SolveOptions } from "./options.js";
import { radiusReferee } from "./radius/referee.js";
import { refereeOf } from "./referee.js";

export const INTERRUPTED = "The run was interrupted; this is the best found until then.";

export interface BundledRun extends RunResult {
  readonly log: string;
  readonly notes: string[];
  /** Why the run counts as failed, whatever it found first. */
  readonly fault?: string;
}

/** A failed run, with the report of what it had found by then. */
export class FailedRun<Found = Report> extends SolverError {
  constructor(
    cause: string | SolverError,
    readonly report?: Found,
  ) {
    super(
      typeof cause === "string" ? "crashed" : cause.fault,
      typeof cause === "string" ? cause : cause.message,
    );
  }
}

/** kcover's own searches and bounds, with every layout put through the exact check. A start that fails that is not used. */
export async function runBundled(
  task: Task,
  deadline: number,
  { seed = 0, threads = DEFAULT_THREADS, gap, signal, onProgress }: SolveOptions,
  { start, methods, bound }: { start?: readonly Placed[]; methods?: readonly string[]; bound?: number } = {},
): Promise<BundledRun> {
  const { problem } = task;
  const referee = seeksRadius(problem)
    ? radiusReferee(problem)
    : refereeOf(problem, staysOnGrid(task) ? "grid" : "anywhere");
  // The only layout is its own bound.
  const nothing = buysNothing(problem) && task.mode !== "bound" && referee.layout([], Infinity);
  if (nothing) {
    const objective = goalOf(problem).objective(nothing);
    return { layout: [], objective, bound: objective, log: "", notes: [] };
  }
  const began = Date.now();
  const lines: string[] = [];
  // The deadline ends only the search for the last digits of a radius, and never the check of a start.
  const tally = start && referee.layout(start, problem.family ? deadline : Infinity);
  // With no circles, that time went on indexing the site, which is done only once.
  const took = start?.length ? Date.now() - began : undefined;
  const result = await coordinate(task, {
    methods,
    bound,
    referee,
    deadline,
    threads,
    seed,
    gap,
    signal,
    start: start && tally && { layout: start, tally, took },
    onProgress(objective, bound, method) {
      const seconds = ((Date.now() - began) / 1000).toFixed(2);
      lines.push(`${seconds} s: layout ${brief(objective, 10)}, bound ${brief(bound, 10)} (${method})\n`);
      onProgress?.({
        objective: objective < Infinity ? objective : null,
        bound: bound < Infinity ? bound : null,
        method,
      });
    },
  });
  const { failure, lost, layout, proof } = result;
  const fruitless = !layout && (proof === undefined || proof.method === "area" || proof.method === "hexagon");
  const fault =
    failure &&
    (lost || fruitless) &&
    `the bundled solver failed: ${failure}\n  Try a larger step, fewer --threads, or another --solver.`;
  // HiGHS works in floating point, and a checked layout outranks its word.
  const refuted = layout !== undefined && !proves(goalOf(problem), result.objective, result.bound);
  const notes = [
    refuted && REFUTED,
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
