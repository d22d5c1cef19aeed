import { InputError, quote } from "../errors.js";
import { fullRadiusInstance } from "../model/instance.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { describeShortages, shortages } from "../model/reach.js";
import { shortfallAt } from "../report/coverage.js";
import { type Claims, reportOf } from "../report/report.js";
import type { Report } from "../report/types.js";
import { findProgram } from "../solve/external/process.js";
import { PROGRAMS, type ProgramName } from "../solve/external/programs.js";
import { runSolver } from "../solve/external/run.js";
import { columnUnder, placedOf } from "../solve/read-back.js";
import { meets } from "../solve/totals.js";
import { costOf, type Placed, problemOf } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { prepareArchive, type RunRecord, writeArchive } from "./archive.js";
import { INTERRUPTED, runBundled } from "./bundled.js";
import { columnsText, inPlane, passes, printed, startColumns } from "./layouts.js";
import { checkNumbers, deadlineOf, type SolveOptions, type SolverName } from "./options.js";
import { type Answer, answerOf, UNRELIABLE } from "./report-solution.js";

export const SOLVERS = ["highs", ...Object.keys(PROGRAMS)] as SolverName[];

/** The longest that kcover searches for a start to give an external solver, in milliseconds. */
const WARM_UP = 3000;

type Outcome = Answer & RunRecord;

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
  const instance = offGrid ? fullRadiusInstance(problem) : modelInstance(model);
  const found = shortages(instance);
  if (found.length === 0) return undefined;
  const points = found.map(({ target, need, reachable }) =>
    shortfallAt(problem, { x: target.x, y: target.y, site: target.site, k: need }, reachable),
  );
  return {
    log: "",
    claims: {
      infeasible: true,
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
  return offGrid && passes(instance.problem, layout)
    ? layout
    : placedOf(instance, startColumns(model, start));
}

function columnsOfLayout(model: Model, layout: readonly Placed[]): number[] {
  const instance = modelInstance(model);
  return layout.map((circle) => columnUnder(instance, circle, instance.problem.tolerance));
}

async function solveBundled(model: Model, deadline: number, options: SolveOptions): Promise<Outcome> {
  const { problem } = modelInstance(model);
  const { offGrid, keep } = options;
  const { layout, bound, highs, notes, log } = await runBundled(
    problem,
    offGrid ? "free" : "grid",
    deadline,
    options,
    startOf(model, options),
  );
  const claims: Claims = {
    infeasible: bound === Infinity,
    bound:
      bound < Infinity && (bound > 0 || layout)
        ? { objective: bound, scope: offGrid ? "anywhere" : "grid" }
        : undefined,
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
  };
  if (keep === undefined || !layout || offGrid) return { layout, claims, log };
  const solution = columnsText(model, columnsOfLayout(model, layout), "highs");
  return {
    layout,
    claims,
    log,
    solution: meets(bound, costOf(problem, layout)) ? solution.replace("Unknown", "Optimal") : solution,
  };
}

async function solveExternally(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { problem } = modelInstance(model);
  const { solverPath, solverOptions = [], gap = 0, cold, signal, onProgress } = options;
  const file = findProgram(PROGRAMS[name], solverPath);
  modelProgram(model); // Refuses an oversized model before any time is spent.
  const given = startOf(model, options);
  const searchUntil = Date.now() + Math.min(WARM_UP, 0.4 * (deadline - Date.now()));
  const searched =
    given || cold
      ? undefined
      : await runBundled(problem, "grid", searchUntil, { seed: options.seed, signal, onProgress });
  const start = given ?? searched?.layout;
  const shown = { objective: start ? costOf(problem, start) : null, bound: null as number | null };
  const run = await runSolver(model, {
    ...options,
    name,
    file,
    deadline,
    gap,
    options: solverOptions,
    start: start && columnsText(model, columnsOfLayout(model, start), name),
    onProgress: (objective, bound) =>
      onProgress?.({
        ...Object.assign(shown, { objective: objective ?? shown.objective, bound: bound ?? shown.bound }),
      }),
  });
  const { layout, claims } = answerOf(model, run.reading, run.version);
  const notes = [...(claims.notes ?? []), ...(signal?.aborted ? [INTERRUPTED] : [])];
  if (
    start &&
    !(layout && meets(costOf(problem, start), costOf(problem, layout)) && passes(problem, layout))
  ) {
    const source = given ? "the start" : "from kcover's own search";
    notes.push(
      `This layout is ${source}: ${name} ${claims.infeasible ? "wrongly said that there is none" : "gave no valid one as good"}.`,
    );
    const bound =
      claims.bound && meets(costOf(problem, start), claims.bound.objective) && !layout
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
  const report = reportOf(problem, outcome.layout && printed(problem, outcome.layout), outcome.claims);
  if (keep !== undefined) await writeArchive(keep, model, report, outcome);
  return report;
}
