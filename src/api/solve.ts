import { InputError, quote } from "../errors.js";
import { costScale } from "../model/cost-scale.js";
import { type Model, modelProgram } from "../model/model.js";
import type { Report } from "../report/types.js";
import { PROGRAMS } from "../solve/engines/external/programs.js";
import { layoutWarnings } from "../spec/layout.js";
import { coversExactly, isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";
import { adviceOn } from "./advice.js";
import type { Solved } from "./answer.js";
import { prepareArchive, writeArchive } from "./archive.js";
import { FailedRun } from "./bundled.js";
import { checkedReport } from "./checked-report.js";
import { coreWith, firstRows } from "./core.js";
import { checkNumbers, deadlineOf, type SolveOptions, type SolverName } from "./options.js";
import { solveBundled } from "./solve-bundled.js";
import { solveOnCores } from "./solve-cores.js";
import { solveWhole } from "./solve-whole.js";
import { columnsOfLayout, columnsText } from "./starts.js";
import { uncoverable } from "./uncoverable.js";

export const SOLVERS = ["highs", ...Object.keys(PROGRAMS)] as SolverName[];

export function checkOptions(options: SolveOptions): void {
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

export function solveWith(model: Model, deadline: number, options: SolveOptions): Promise<Solved> {
  const { solver = "highs", whole, cold } = options;
  if (solver === "highs") return solveBundled(model, deadline, options);
  // A core takes a search, which `cold` rules out.
  const handsWhole = whole || !isSetCover(problemOf(model.spec)) || (cold && !coversExactly(model));
  return (handsWhole ? solveWhole : solveOnCores)(model, solver, deadline, options);
}

export function archive(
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
  const model: Model = { spec, bound: false };
  const weighted = !isSetCover(problemOf(spec));
  // A model that cannot be written is refused before any time is spent.
  if (
    ((options.whole || weighted) && solver !== "highs") ||
    (keep !== undefined && (weighted || !coversExactly(model)))
  )
    modelProgram(model);
  if (keep !== undefined) prepareArchive(keep);
  const hopeless = uncoverable(model, offGrid);
  const outcome: Solved = hopeless
    ? { log: "", claims: hopeless }
    : await solveWith(model, deadline, options);
  const { layout, claims, fault } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const advice = claims.infeasible
    ? await adviceOn(problemOf(spec), hopeless !== undefined, deadline, options)
    : [];
  const report = checkedReport(model, layout, {
    ...claims,
    notes: [...advice, ...(claims.notes ?? [])],
    warnings: layoutWarnings(options.start),
  });
  if (keep !== undefined) await archive(keep, model, report, outcome, solver);
  if (fault) throw new FailedRun(fault, report);
  return report;
}
