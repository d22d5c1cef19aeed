import { InputError, quote } from "../errors.js";
import { supplyOf } from "../model/capacity/supply.js";
import { fileProgram, fileScale, reducedModel } from "../model/core/core-model.js";
import { instanceOf } from "../model/instance.js";
import { type Model, modelProgram } from "../model/model.js";
import { tooLargeError } from "../report/judge/least-radius.js";
import { radiusReport } from "../report/radius-report.js";
import type { Report } from "../report/types.js";
import { PROGRAMS } from "../solve/engines/external/programs.js";
import { hasCapacities, refuseCapacities } from "../spec/capacity.js";
import { layoutWarnings } from "../spec/layout.js";
import { assertDiscs } from "../spec/own-reach.js";
import type { Problem } from "../spec/problem.js";
import { coversExactly, isSetCover } from "../spec/problem.js";
import type { Question } from "../spec/question.js";
import { questionOf } from "../spec/question.js";
import { problemFor, seeksRadius } from "../spec/radius-family.js";
import { useThreads } from "../spec/reach/travel-of.js";
import type { Spec } from "../spec/types.js";
import { adviceOn } from "./advice.js";
import type { Solved } from "./answer.js";
import { prepareArchive, writeArchive } from "./archive.js";
import { FailedRun } from "./bundled.js";
import { checkedReport } from "./checked-report.js";
import { firstCore } from "./core.js";
import type { RadiusOptions } from "./options.js";
import { checkNumbers, deadlineOf, type SolveOptions, type SolverName } from "./options.js";
import { bisectWith } from "./radius/external.js";
import { outgrown } from "./radius/referee.js";
import { plainRadius, radiusStart } from "./radius/start.js";
import { withinFirstLayout } from "./radius/travel.js";
import { solveBundled } from "./solve-bundled.js";
import { handsWhole, solveExternal } from "./solve-external.js";
import { columnsOfLayout, columnsText, startOf } from "./starts.js";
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
      core: core ?? firstCore(model.spec),
    });
  const whole =
    core &&
    layout &&
    columnsText(model, columnsOfLayout(model, layout), solver, {
      optimal: report.status === "optimal",
      scale: fileScale(model),
    });
  return writeArchive(folder, model, report, outcome, whole);
}

/** A model that cannot be written is refused before any time is spent. */
export function refuseUnwritable(problem: Problem, options: SolveOptions): void {
  const { solver = "highs", keep } = options;
  const kept = problem.family?.stated(null) ?? problem;
  if (solver !== "highs" && handsWhole(problem, options)) modelProgram({ spec: problem.spec, bound: false });
  if (hasCapacities(problem.spec) && !problem.family) supplyOf(instanceOf(problem));
  if (keep === undefined) return;
  if (!coversExactly(kept)) modelProgram({ spec: kept.spec, bound: false });
  else if (!isSetCover(kept)) fileProgram(reducedModel(kept.spec));
}

async function search(problem: Problem, deadline: number, options: SolveOptions): Promise<Solved> {
  const { solver = "highs", offGrid = false } = options;
  if (seeksRadius(problem)) {
    const start = radiusStart(problem, options.start);
    const solveBy = solver === "highs" ? solveBundled : bisectWith(solver);
    const plain = plainRadius(problem);
    if (plain) return plain;
    const nearer = withinFirstLayout(problem);
    return solveBy(nearer.problem, start ?? nearer.first, deadline, options);
  }
  const model = { spec: problem.spec, bound: false };
  const hopeless = uncoverable(model, offGrid);
  const solved = hopeless
    ? { log: "", claims: hopeless }
    : await (solver === "highs"
        ? solveBundled(problem, startOf(model, options), deadline, options)
        : solveExternal(model, solver, deadline, options));
  const { claims } = solved;
  const advice = claims.infeasible ? await adviceOn(problem, hopeless !== undefined, deadline, options) : [];
  // The reason is the last note, but a bottleneck must come before the way round it.
  const notes = claims.bottlenecks
    ? [...(claims.notes ?? []), ...advice]
    : [...advice, ...(claims.notes ?? [])];
  return { ...solved, claims: { ...claims, notes } };
}

/** Every question takes this way: a search, the check of its layout, the report, and the archive. */
async function answer(spec: Spec, question: Question, options: SolveOptions): Promise<Report> {
  const deadline = deadlineOf(options);
  const { solver = "highs", offGrid = false, keep } = options;
  useThreads(spec, options.threads);
  const problem = problemFor(spec, question, offGrid);
  if (offGrid) assertDiscs(problem, "leaving the grid");
  if (offGrid) refuseCapacities(spec, "leaving the grid");
  refuseUnwritable(problem, options);
  if (keep !== undefined) prepareArchive(keep);
  const solved = await search(problem, deadline, options);
  const { layout, fault, log } = solved;
  if (fault && !layout) throw new FailedRun(fault);
  if (seeksRadius(problem) && !layout && outgrown.has(problem)) throw tooLargeError(problem);
  const claims = { ...solved.claims, warnings: layoutWarnings(options.start) };
  const report = seeksRadius(problem)
    ? radiusReport(problem, { ...solved, claims }, deadline)
    : checkedReport({ spec, bound: false }, layout, claims);
  if (keep !== undefined) {
    const sized = problem.family?.stated(report.radius ?? null);
    await archive(
      keep,
      { spec: sized?.spec ?? spec, bound: false },
      report,
      sized ? { log, claims } : solved,
      solver,
    );
  }
  if (fault) throw new FailedRun(fault, report);
  return report;
}

/** The spec's `placement` holds unless the options say otherwise, or the solver needs a model file. */
export function placed<Options extends SolveOptions>({ placement }: Spec, options: Options): Options {
  const { solver = "highs", offGrid = placement === "anywhere" && solver === "highs" } = options;
  return { ...options, offGrid };
}

/** Finds a layout, checks it, and reports it. Only bad input and a failed solver throw. */
export async function solve(spec: Spec, options: SolveOptions = {}): Promise<Report> {
  checkOptions(options);
  return answer(spec, questionOf(spec), placed(spec, options));
}

/** The report is that of `verify` for the spec with that radius, and also has `radius` and `radiusBound`. */
export async function leastRadius(spec: Spec, options: RadiusOptions): Promise<Report> {
  checkOptions(options);
  const { count, solver = "highs" } = options;
  const offGrid =
    spec.reach || hasCapacities(spec)
      ? options.offGrid
      : !spec.candidates && (options.offGrid ?? solver === "highs");
  return answer(spec, { kind: "radius", count }, { ...options, offGrid });
}
