import { brief, SolverError } from "../errors.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import type { Report } from "../report/types.js";
import { areaBound } from "../solve/bounds/area.js";
import { hexagonBound } from "../solve/bounds/hexagon.js";
import { hasManyCircles } from "../solve/layouts/size.js";
import { coordinate, type RunResult, type RunSettings } from "../solve/run/coordinator.js";
import { type Mode, plansFor, staysOnGrid } from "../solve/run/plans.js";
import { coversRegion, type Placed, type Problem } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { DEFAULT_THREADS, type SolveOptions } from "./options.js";
import { refereeOf } from "./referee.js";

export const INTERRUPTED = "The run was interrupted; this is the best found until then.";
export const REFUTED = "A bound was above a checked layout, and was dropped.";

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

/** From the region's size alone. On the grid, rows soon do better unless the circles are many. */
function firstBound(problem: Problem, mode: Mode): RunSettings["bound"] {
  if (staysOnGrid(mode) && !(mode === "grid" && coversRegion(problem) && hasManyCircles(problem)))
    return undefined;
  const [area, hexagon] = [areaBound(problem), hexagonBound(problem)];
  return atLeast(area, hexagon) || area === Infinity
    ? { bound: area, proof: { method: "area" } }
    : { bound: hexagon, proof: { method: "hexagon" } };
}

/** kcover's own searches and bounds, with every layout put through the exact check. */
export function runBundled(
  problem: Problem,
  mode: Mode,
  deadline: number,
  options: SolveOptions,
  start?: readonly Placed[],
  more: Pick<RunSettings, "rows" | "pool"> = {},
): Promise<BundledRun> {
  const own = goalOf(problem);
  const first = firstBound(problem, mode);
  return runWorkers(problem, options, start, {
    ...more,
    deadline,
    plans: plansFor(problem, mode, options.threads ?? DEFAULT_THREADS),
    referee: refereeOf(problem, own, staysOnGrid(mode) ? "grid" : "anywhere"),
    bound: first,
  });
}

/** A start that the referee does not pass is not used. */
export async function runWorkers(
  problem: Problem,
  { seed = 0, gap, signal, onProgress }: SolveOptions,
  start: readonly Placed[] | undefined,
  settings: Omit<RunSettings, "seed" | "start">,
): Promise<BundledRun> {
  const began = Date.now();
  const lines: string[] = [];
  const tally = start && settings.referee.layout(start, Infinity);
  // With no circles, that time went on indexing the site, which is done only once.
  const took = start?.length ? Date.now() - began : undefined;
  const result = await coordinate(problem, {
    ...settings,
    seed,
    gap,
    signal,
    start: start && tally && { layout: start, tally, took },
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
