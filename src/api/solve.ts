import { InputError, quote } from "../errors.js";
import { headerTooLongForCbc, modelHeader } from "../formats/model-file.js";
import { goalOf } from "../goal/goals.js";
import { columnUnder } from "../model/columns.js";
import { costScale, withScaledCosts } from "../model/cost-scale.js";
import { generousInstance } from "../model/instance.js";
import { columnValues, type Model, modelInstance, modelProgram } from "../model/model.js";
import { describeShortages, shortages } from "../model/reach.js";
import { shortfallAt } from "../report/judge/gauge.js";
import { type Claims, reportOf } from "../report/report.js";
import type { Report } from "../report/types.js";
import { externalEngine } from "../solve/engines/external/external.js";
import { PROGRAMS, type ProgramName } from "../solve/engines/external/programs.js";
import { layoutWarnings } from "../spec/layout.js";
import { costOf, type Placed, problemOf } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { atLeast } from "../tolerances.js";
import { type Answer, answerOf, UNRELIABLE } from "./answer.js";
import { prepareArchive, type RunRecord, writeArchive } from "./archive.js";
import { FailedRun, INTERRUPTED, runBundled } from "./bundled.js";
import { checkNumbers, deadlineOf, type SolveOptions, type SolverName } from "./options.js";
import { judged, passes } from "./referee.js";
import { columnsText, inPlane, startOnSites } from "./starts.js";

export const SOLVERS = ["highs", ...Object.keys(PROGRAMS)] as SolverName[];

/** How long kcover searches for a start to give an external solver: a share of the time, and the most in milliseconds. */
const WARM_UP = { share: 0.4, most: 3000 };

type Outcome = Answer & RunRecord & { readonly fault?: string };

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

/** The points that no allowed centres can cover, found before anything is solved. */
function uncoverable(model: Model, offGrid: boolean): Outcome | undefined {
  const { problem } = modelInstance(model);
  // Off the grid, only candidates limit where a centre may stand, and circles keep their full radii.
  if (offGrid && !problem.candidates) return undefined;
  const instance = offGrid ? generousInstance(problem) : modelInstance(model);
  const found = shortages(instance);
  if (found.length === 0) return undefined;
  const points = found.map(({ target, need, reachable }) =>
    shortfallAt(problem, { x: target.x, y: target.y, site: target.site, k: need }, reachable),
  );
  return {
    log: "",
    claims: {
      infeasible: true,
      scope: offGrid ? "anywhere" : "grid",
      provedBy: "kcover",
      uncoverable: points,
      notes: [describeShortages(instance, found)],
    },
  };
}

function startOf(model: Model, { start, offGrid }: SolveOptions): Placed[] | undefined {
  const instance = modelInstance(model);
  if (!start) return undefined;
  const layout = offGrid ? inPlane(instance.problem, start) : [];
  return offGrid && passes(instance.problem, layout) ? layout : startOnSites(model, start).placed;
}

function columnsOfLayout(model: Model, layout: readonly Placed[]): number[] {
  const instance = modelInstance(model);
  return layout.map((circle) => columnUnder(instance, circle, instance.problem.tolerance));
}

async function solveBundled(model: Model, deadline: number, options: SolveOptions): Promise<Outcome> {
  const { problem } = modelInstance(model);
  const { offGrid, keep } = options;
  const { layout, bound, highs, notes, log, fault } = await runBundled(
    problem,
    offGrid ? "free" : "grid",
    deadline,
    options,
    startOf(model, options),
  );
  const claims: Claims = {
    infeasible: bound === Infinity,
    bound: bound < Infinity && (bound > 0 || layout) ? bound : undefined,
    scope: offGrid ? "anywhere" : "grid",
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
  };
  if (keep === undefined || !layout || offGrid) return { layout, claims, log, fault };
  const solution = columnsText(model, columnsOfLayout(model, layout), "highs");
  return {
    layout,
    claims,
    log,
    fault,
    solution: atLeast(bound, costOf(problem, layout)) ? solution.replace("Unknown", "Optimal") : solution,
  };
}

async function solveExternally(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { problem } = modelInstance(model);
  const { solverPath, solverOptions, gap, cold, threads, seed, signal, onProgress } = options;
  const scale = costScale(model.spec);
  const shown: { objective: number | null; bound: number | null } = { objective: null, bound: null };
  const engine = externalEngine(name, {
    path: solverPath,
    options: solverOptions,
    threads,
    seed,
    signal,
    onProgress(objective, bound) {
      if (objective !== undefined) shown.objective = objective / scale;
      if (bound !== undefined) shown.bound = bound / scale;
      onProgress?.({ ...shown });
    },
  });
  // An oversized model is refused here, before any time is spent.
  const program = withScaledCosts(modelProgram(model), scale);
  const given = startOf(model, options);
  const searchUntil = Date.now() + Math.min(WARM_UP.most, WARM_UP.share * (deadline - Date.now()));
  const searched =
    given || cold ? undefined : await runBundled(problem, "grid", searchUntil, { seed, signal, onProgress });
  if (searched?.fault) throw new FailedRun(searched.fault);
  const start = given ?? searched?.layout;
  if (start) shown.objective = costOf(problem, start);
  // With other costs it is not the file that its header would describe.
  const header = scale !== 1 || headerTooLongForCbc(model) ? [] : modelHeader(model);
  const { transcript: run } = await engine.solve(
    program,
    {
      form: "model",
      gap,
      start: start && columnValues(model, columnsOfLayout(model, start)),
      seconds: (deadline - Date.now()) / 1000,
    },
    header,
  );
  const { layout, claims } = answerOf(model, run.reading, run.version, scale);
  const notes = [
    ...(claims.notes ?? []),
    ...(scale === 1
      ? []
      : [
          `${name} was given every cost times ${scale}, to suit its tolerances. Its log, its solution file and its options are in those units.`,
        ]),
    ...(signal?.aborted ? [INTERRUPTED] : []),
  ];
  if (
    start &&
    !(layout && atLeast(costOf(problem, start), costOf(problem, layout)) && passes(problem, layout))
  ) {
    const source = given ? "the start" : "from kcover's own search";
    notes.push(
      `This layout is ${source}: ${name} ${claims.infeasible ? "wrongly said that there is none" : "gave no valid one as good"}.`,
    );
    const bound =
      claims.bound !== undefined && atLeast(costOf(problem, start), claims.bound) && !layout
        ? claims.bound
        : undefined;
    return { ...run, layout: start, claims: { ...claims, bound, notes } };
  }
  if (run.reading.caveat !== "unreliable") return { ...run, layout, claims: { ...claims, notes } };
  const proved = searched?.bound === Infinity;
  return {
    ...run,
    claims: {
      ...claims,
      infeasible: proved,
      provedBy: "kcover",
      notes: proved ? notes : [...notes, UNRELIABLE],
    },
  };
}

/** Finds a layout, checks it, and reports it. Only bad input and a failed solver throw. */
export async function solve(spec: Spec, options: SolveOptions = {}): Promise<Report> {
  checkOptions(options);
  const deadline = deadlineOf(options);
  const { solver = "highs", offGrid = false, keep } = options;
  const problem = problemOf(spec);
  const model: Model = { spec, bound: false };
  if (keep !== undefined) {
    modelProgram(model);
    prepareArchive(keep);
  }
  const outcome =
    uncoverable(model, offGrid) ??
    (await (solver === "highs"
      ? solveBundled(model, deadline, options)
      : solveExternally(model, solver, deadline, options)));
  const { layout, claims, fault } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const goal = goalOf(problem);
  const report = reportOf(problem, goal, layout && judged(problem, goal, layout), {
    ...claims,
    warnings: layoutWarnings(options.start),
  });
  if (keep !== undefined) await writeArchive(keep, model, report, outcome);
  if (fault) throw new FailedRun(fault, report);
  return report;
}
