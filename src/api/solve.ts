import { InputError, quote } from "../errors.js";
import { goalOf } from "../goal/goals.js";
import { costScale } from "../model/cost-scale.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { type Claims, reportOf } from "../report/report.js";
import type { Report } from "../report/types.js";
import { PROGRAMS } from "../solve/engines/external/programs.js";
import { layoutWarnings } from "../spec/layout.js";
import { costOf, coversExactly } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";
import { atLeast } from "../tolerances.js";
import type { Solved } from "./answer.js";
import { prepareArchive, writeArchive } from "./archive.js";
import { FailedRun, runBundled } from "./bundled.js";
import { coreWith, firstRows, rowNames } from "./core.js";
import { checkNumbers, deadlineOf, type SolveOptions, type SolverName } from "./options.js";
import { judged } from "./referee.js";
import { solveOnCores } from "./solve-cores.js";
import { solveWhole } from "./solve-whole.js";
import { columnsOfLayout, columnsText, startOf } from "./starts.js";
import { uncoverable, withUncoverable } from "./uncoverable.js";

export const SOLVERS = ["highs", ...Object.keys(PROGRAMS)] as SolverName[];

function checkOptions(options: SolveOptions): void {
  const { solver = "highs", solverPath, solverOptions = [], offGrid } = options;
  checkNumbers(options);
  if (!SOLVERS.includes(solver))
    throw new InputError(`unknown solver ${quote(solver)}.`, `Use one of: ${SOLVERS.join(", ")}.`);
  if (solver === "highs" && (solverPath !== undefined || solverOptions.length > 0)) {
    throw new InputError("a solver's path and options go with an external solver.", "Name it with --solver.");
  }
  if (solver !== "highs" && offGrid)
    throw new InputError("only the bundled solver works off the grid.", "Drop --solver or --off-grid.");
}

async function solveBundled(model: Model, deadline: number, options: SolveOptions): Promise<Solved> {
  const { problem } = modelInstance(model);
  const { offGrid, keep } = options;
  const { layout, bound, proof, highs, notes, log, fault } = await runBundled(
    problem,
    offGrid ? "free" : "grid",
    deadline,
    options,
    startOf(model, options),
  );
  const proved: Claims = {
    infeasible: bound === Infinity,
    bound: bound < Infinity && (bound > 0 || layout) ? bound : undefined,
    scope: offGrid ? "anywhere" : "grid",
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
  };
  const rows = coversExactly(model) && !offGrid ? rowNames(model.spec, proof) : [];
  const claims = withUncoverable(model, proved, rows);
  if (keep === undefined || offGrid) return { layout, claims, log, fault };
  // With no whole model to archive, a core stands in its place.
  const core = coversExactly(model)
    ? coreWith(model.spec, rows.length > 0 ? rows : firstRows(model.spec), layout)
    : undefined;
  if (!layout) return { claims, log, fault, core };
  const optimal = atLeast(bound, costOf(problem, layout)) && (!core || rows.length > 0);
  const solution = columnsText(core ?? model, columnsOfLayout(model, layout), "highs", { optimal });
  return { layout, claims, log, fault, core, solution };
}

function solveWith(model: Model, deadline: number, options: SolveOptions): Promise<Solved> {
  const { solver = "highs", whole, cold } = options;
  if (solver === "highs") return solveBundled(model, deadline, options);
  // A core takes a search, which `cold` rules out.
  const handsWhole = whole || (cold && !coversExactly(model));
  return (handsWhole ? solveWhole : solveOnCores)(model, solver, deadline, options);
}

function archive(
  folder: string,
  model: Model,
  report: Report,
  outcome: Solved,
  solver: SolverName,
): Promise<void> {
  const { layout, core } = outcome;
  if (coversExactly(model))
    return writeArchive(folder, model, report, {
      ...outcome,
      core: core ?? coreWith(model.spec, firstRows(model.spec)),
    });
  const whole =
    core &&
    layout &&
    columnsText(model, columnsOfLayout(model, layout), solver, {
      optimal: report.status === "optimal",
      scale: costScale(model.spec),
    });
  return writeArchive(folder, model, report, outcome, whole);
}

/** Finds a layout, checks it, and reports it. Only bad input and a failed solver throw. */
export async function solve(spec: Spec, options: SolveOptions = {}): Promise<Report> {
  checkOptions(options);
  const deadline = deadlineOf(options);
  const { solver = "highs", offGrid = false, keep } = options;
  const problem = problemOf(spec);
  const model: Model = { spec, bound: false };
  if ((options.whole && solver !== "highs") || (keep !== undefined && !coversExactly(model)))
    modelProgram(model);
  if (keep !== undefined) prepareArchive(keep);
  const hopeless = uncoverable(model, offGrid);
  const outcome: Solved = hopeless
    ? { log: "", claims: hopeless }
    : await solveWith(model, deadline, options);
  const { layout, claims, fault } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const goal = goalOf(problem);
  const report = reportOf(problem, goal, layout && judged(problem, goal, layout), {
    ...claims,
    warnings: layoutWarnings(options.start),
  });
  if (keep !== undefined) await archive(keep, model, report, outcome, solver);
  if (fault) throw new FailedRun(fault, report);
  return report;
}
