// A solve by the bundled solver. A budget takes a second run, for the cheapest of the best layouts.

import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import type { Claims } from "../report/report.js";
import { recordedHighsVersion } from "../solve/engines/highs-version.js";
import type { Task } from "../solve/schedule/task.js";
import { modelIsExact } from "../spec/margin.js";
import { costOf, coversExactly, isSetCover, type Problem } from "../spec/problem.js";
import { asking } from "../spec/problem-of.js";
import { atLeast } from "../tolerances.js";
import type { Layout, Solved } from "./answer.js";
import { type BundledRun, runBundled } from "./bundled.js";
import { coreWith, firstCore, holding, rowNames } from "./core.js";
import type { SolveOptions } from "./options.js";
import { refereeOf, shareOf } from "./referee.js";
import { columnsOfLayout, columnsText } from "./starts.js";
import { withUncoverable } from "./uncoverable.js";

/** Once no layout can cover more, the rest of the time goes to covering as much for less. */
async function cheapestAsGood(
  { problem, mode }: Task,
  run: BundledRun,
  deadline: number,
  options: SolveOptions,
): Promise<BundledRun> {
  const { layout, bound, objective } = run;
  const goal = goalOf(problem);
  if (!layout?.length || !proves(goal, bound, objective) || Date.now() >= deadline || options.signal?.aborted)
    return run;
  const share = shareOf(problem, layout, options.offGrid);
  if (share === 0) return { ...run, layout: [] };
  const same = asking(problem, { kind: "share", share });
  const quiet = { ...options, onProgress: undefined };
  const second = await runBundled({ problem: same, mode }, deadline, quiet, { start: [...layout] });
  const cheaper =
    second.layout && !atLeast(costOf(problem, second.layout), costOf(problem, layout))
      ? [...second.layout]
      : layout;
  const tally = refereeOf(problem, options.offGrid ? "anywhere" : "grid").layout(cheaper, Infinity);
  const notes = [...new Set([...run.notes, ...second.notes])];
  return { ...run, notes, layout: tally && proves(goal, bound, goal.objective(tally)) ? cheaper : layout };
}

async function run(
  task: Task,
  start: Layout,
  deadline: number,
  options: SolveOptions,
  bound?: number,
): Promise<BundledRun> {
  if (task.problem.question.kind !== "budget") return runBundled(task, deadline, options, { start });
  // No circles at all are within any budget, so there is always a layout.
  return cheapestAsGood(
    task,
    await runBundled(task, deadline, options, { start: start ?? [], bound }),
    deadline,
    options,
  );
}

/** With a budget, `known` is a bound that is already proved. */
export async function solveBundled(
  problem: Problem,
  start: Layout,
  deadline: number,
  options: SolveOptions,
  known?: number,
): Promise<Solved> {
  const { offGrid, keep } = options;
  const model = { spec: problem.spec, bound: false };
  // Bounds for free centres give much away, which is needless where the model is the whole truth.
  const free = offGrid && (problem.family !== undefined || !modelIsExact(problem.spec));
  const {
    layout,
    objective,
    bound,
    proof,
    margin,
    highs = recordedHighsVersion(),
    notes,
    log,
    fault,
  } = await run(
    { problem, mode: free ? "free" : "grid" },
    start,
    deadline,
    { ...options, offGrid: free },
    known,
  );
  const proved: Claims = {
    infeasible: bound === Infinity,
    bound: bound < Infinity && (bound > 0 || layout) ? bound : undefined,
    scope: offGrid ? "anywhere" : "grid",
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
  };
  if (problem.family) return { layout, claims: proved, log, fault, radius: objective, margin };
  const needsCore = coversExactly(model) && !offGrid;
  const rows = needsCore && isSetCover(problem) ? rowNames(model.spec, proof) : [];
  const claims = withUncoverable(model, proved, rows);
  if (keep === undefined || offGrid) return { layout, claims, log, fault };
  // With no whole model to archive, a core stands in its place.
  const core = needsCore
    ? holding(rows.length > 0 ? coreWith(model.spec, rows) : firstCore(model.spec), layout)
    : undefined;
  if (!layout) return { claims, log, fault, core };
  const optimal =
    proves(goalOf(problem), bound, objective) && (!core || core.core.reduced || rows.length > 0);
  const solution = columnsText(core ?? model, columnsOfLayout(model, layout), "highs", { optimal });
  return { layout, claims, log, fault, core, solution };
}
