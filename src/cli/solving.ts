// The options and the run that `solve`, `radius` and `curve` share.

import type { ArgumentsCamelCase, InferredOptionTypes } from "yargs";
import { FailedRun } from "../api/bundled.js";
import type { SolveOptions, SolverName } from "../api/options.js";
import { SOLVERS } from "../api/solve.js";
import type { Report } from "../report/types.js";
import type { Spec } from "../spec/types.js";
import {
  JSON_FLAG,
  LAYOUT_OUTPUT,
  POINTS_OUTPUT,
  repeatable,
  SEED,
  single,
  THREADS,
  TIME_LIMIT,
} from "./command.js";
import { delivery } from "./deliver.js";
import { openLayout } from "./inputs.js";
import { watched } from "./terminal.js";
import { pointsTime, writingTime } from "./writing-time.js";

export const SEARCH_OPTIONS = {
  json: JSON_FLAG,
  "time-limit": TIME_LIMIT,
  "off-grid": {
    type: "boolean",
    describe: 'Let centres leave the grid, as "placement: anywhere" does; --no-off-grid keeps them on it',
  },
  seed: SEED,
  gap: single("number", "Stop within this share of the bound (default 0)"),
  threads: THREADS,
  start: single("string", "A layout to start from"),
  keep: single("string", "Save the spec, model, core, log, solution and report in this folder"),
  solver: single("string", `One of ${SOLVERS.join(", ")} (default: the bundled HiGHS)`),
  "solver-path": single("string", "The solver's program or its folder (default: on PATH)"),
  "solver-option": repeatable(
    "An option in the solver's own syntax; repeatable. Words after -- are passed on too",
  ),
  whole: { type: "boolean", describe: "Give an external solver the whole model, not a core" },
  cold: {
    type: "boolean",
    describe: "No search by kcover: an external solver gets no start and no core",
  },
} as const;

export const SOLVE_OPTIONS = { output: LAYOUT_OUTPUT, points: POINTS_OUTPUT, ...SEARCH_OPTIONS } as const;

/** Gives the exit code. `kept` is the seconds that `deliver` will take. */
export async function searchAndDeliver<Found>(
  spec: Spec,
  args: ArgumentsCamelCase<InferredOptionTypes<typeof SEARCH_OPTIONS>>,
  search: (options: SolveOptions) => Promise<Found>,
  deliver: (found: Found) => Promise<number>,
  kept: number,
): Promise<number> {
  const { offGrid, seed, gap, threads, keep, whole, cold, solverPath } = args;
  const options = {
    offGrid,
    seed,
    gap,
    threads,
    keep,
    whole,
    cold,
    solverPath,
    solver: args.solver?.toLowerCase() as SolverName | undefined,
    solverOptions: [...(args.solverOption ?? []), ...((args["--"] as string[] | undefined) ?? [])],
    start: args.start === undefined ? undefined : openLayout(spec, args.start),
  };
  try {
    return await deliver(await watched(args.timeLimit, (run) => search({ ...options, ...run }), kept));
  } catch (error) {
    // The run has failed, but what it had found is not lost.
    if (error instanceof FailedRun && error.report) await deliver(error.report);
    throw error;
  }
}

export function solveAndDeliver(
  spec: Spec,
  args: ArgumentsCamelCase<InferredOptionTypes<typeof SOLVE_OPTIONS>> & { count?: number },
  solve: (options: SolveOptions) => Promise<Report>,
): Promise<number> {
  const deliver = delivery(spec, args);
  const kept = writingTime(spec, args.output ?? [], args.count) + pointsTime(spec, args.points?.length ?? 0);
  return searchAndDeliver(spec, args, solve, deliver, kept);
}
