// Finding a core, and growing one. Finding takes a search; the core that comes of it is plain data.

import { InputError, inFile } from "../errors.js";
import { readSolution } from "../formats/solutions/index.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { totalsOf } from "../goal/totals.js";
import { tidy } from "../io/tidy.js";
import { LIMITS } from "../limits.js";
import { placedOf } from "../model/columns.js";
import {
  type CoreModel,
  coreIn,
  coreModel,
  fileProgram,
  isCore,
  modelSize,
  reducedModel,
} from "../model/core/core-model.js";
import { coverRowNames, rowsAgainst, rowsNamed } from "../model/core/rows.js";
import { nameOf } from "../model/core/rules.js";
import { setCoverOnSites } from "../model/core/set-cover.js";
import { instanceOf } from "../model/instance.js";
import { hasRunningSums, type Model, modelInstance, refuseShortages } from "../model/model.js";
import { limitingInstance } from "../model/shortages.js";
import { estimateNonzeros } from "../model/size.js";
import { certificateOf, certifiedCost } from "../solve/bounds/certificate.js";
import type { Rows } from "../solve/bounds/context.js";
import { firstWitnesses } from "../solve/bounds/row-generation.js";
import { hasManyCircles } from "../solve/layouts/size.js";
import { ANY_LAYOUT } from "../solve/run/coordinator.js";
import type { Task } from "../solve/schedule/task.js";
import type { LayoutCircle } from "../spec/layout.js";
import { limitsNote } from "../spec/model-limits.js";
import type { Problem } from "../spec/problem.js";
import { coversExactly, isSetCover, type Placed } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { useThreads } from "../spec/reach/travel-of.js";
import { specWarnings } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { atLeast } from "../tolerances.js";
import type { Layout } from "./answer.js";
import { answerOf, betterOf, dropRefutedClaims } from "./answer.js";
import { type BundledRun, FailedRun, runBundled } from "./bundled.js";
import { heldLayout } from "./core-answer.js";
import { checkNumbers, deadlineOf, type RunOptions, type SolveOptions } from "./options.js";
import { columnsOfLayout, objectiveIn, solvesModel, startOf } from "./starts.js";

export interface CoreOptions extends RunOptions {
  /** A solution of the model to start from. */
  readonly start?: readonly LayoutCircle[];
}

export interface GrowOptions extends CoreOptions {
  /** A solution file of the core, as text or bytes. Rows are added for all that it misses. */
  readonly add?: string | Uint8Array;
  /** That file's path, for errors. */
  readonly file?: string;
}

export interface CoreResult {
  readonly version: 1;
  /** For `writeModel`, `reportSolution` and every other function that takes a model. */
  readonly model: Model;
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
  /** It is the whole model after exact reductions: the optimum is the same, and each solution is a layout. */
  readonly reduced: boolean;
  /** The objective of the best checked layout. Null if none is known. */
  readonly objective: number | null;
  /** The core's optimum is at least this. Null if nothing was proved, or if there is no layout at all. */
  readonly bound: number | null;
  /** The bound meets the layout, so the core's optimum is the whole model's. */
  readonly tight: boolean;
  /** Neither the core nor the whole model has a solution. */
  readonly infeasible: boolean;
  readonly notes: readonly string[];
}

export function coreWith(spec: Spec, rows: Iterable<string>, layout?: readonly Placed[]): CoreModel {
  return coreModel(spec, rows, layout && columnsOfLayout({ spec, bound: false }, layout));
}

/** With another layout in its header. */
export function holding(model: CoreModel, layout: Layout): CoreModel {
  const { spec, core } = model;
  const columns = layout && columnsOfLayout(model, layout);
  return core.reduced ? reducedModel(spec, columns, core.faces) : coreModel(spec, core.rows, columns);
}

/** A few rows can bound only a whole cover by a few circles. Any other core is the reduced model, if a file can hold that. */
export function isReducedAtOnce(problem: Problem): boolean {
  if (!isSetCover(problem)) return true;
  return !coversExactly(problem) && hasManyCircles(problem) && fitsInFile(problem);
}

const fitsInFile = (problem: Problem): boolean =>
  estimateNonzeros(instanceOf(problem), hasRunningSums({ spec: problem.spec, bound: false })) <=
  LIMITS.nonzeros;

export function rowNames(spec: Spec, { witnesses = [], rules = [] }: Partial<Rows> = {}): string[] {
  return [...coverRowNames(modelInstance({ spec, bound: false }), witnesses), ...rules];
}

export function rowsOf(spec: Spec, names: readonly string[]): Rows {
  const { witnesses, rules } = rowsNamed(modelInstance({ spec, bound: false }), names);
  return { witnesses, rules: rules.map(nameOf) };
}

/** The rows that any search starts from. */
export function firstRows(spec: Spec): string[] {
  const instance = modelInstance({ spec, bound: false });
  return coverRowNames(instance, firstWitnesses(setCoverOnSites(instance)));
}

/** One that takes no search. */
export const firstCore = (spec: Spec): CoreModel =>
  isSetCover(problemOf(spec)) ? coreWith(spec, firstRows(spec)) : reducedModel(spec);

/** The run's bound holds for the core. It has all that an `earlier` one has. */
export async function searchCore(
  spec: Spec,
  deadline: number,
  options: SolveOptions,
  start?: readonly Placed[],
  earlier?: CoreModel,
): Promise<{ model: CoreModel; run: BundledRun }> {
  const problem = problemOf(spec);
  if (earlier ? earlier.core.reduced : isReducedAtOnce(problem)) {
    const run = await runBundled({ problem, mode: "grid" }, deadline, options, { start });
    return { model: holding(earlier ?? reducedModel(spec), run.layout), run };
  }
  const known = earlier?.core.rows ?? [];
  const task: Task = { problem, mode: "core", rows: rowsOf(spec, known) };
  const run = await runBundled(task, deadline, options, { start });
  const proved = atLeast(run.bound, run.objective) || run.bound === Infinity;
  // Listed points reduce well, so a solver is better off with all of them than with a search that was cut short.
  if (!proved && !earlier && problem.demand && fitsInFile(problem))
    return { model: holding(reducedModel(spec), run.layout), run };
  // A proof that is done needs only its own rows. Otherwise the next solver takes over where this one stopped.
  const rows = [...known, ...rowNames(spec, run.proof), ...(proved ? [] : rowNames(spec, run.lastRound))];
  return { model: coreWith(spec, rows.length > 0 ? rows : firstRows(spec), run.layout), run };
}

function resultOf(
  model: CoreModel,
  layout: readonly Placed[] | undefined,
  bound: number | undefined,
  notes: readonly string[],
): CoreResult {
  const { rows, columns, nonzeros } = modelSize(model);
  const objective = layout ? objectiveIn(model, layout) : Infinity;
  const tight = bound !== undefined && proves(goalOf(problemOf(model.spec)), bound, objective);
  const limits = limitsNote(problemOf(model.spec), "open");
  const shown = (value = Infinity): number | null => (value < Infinity ? tidy(value) : null);
  return {
    version: 1,
    model,
    rows,
    columns,
    nonzeros,
    reduced: model.core.reduced === true,
    objective: shown(objective),
    bound: shown(tight ? objective : bound),
    tight,
    infeasible: bound === Infinity,
    notes: [...notes, ...(limits ? [limits] : []), ...specWarnings(model.spec)],
  };
}

/** With equal weights on its witnesses. It needs no engine, so even the shortest search has it. */
function evenBound(model: CoreModel): number {
  const core = coreIn(model);
  const { problem } = core.instance;
  const { witnesses } = core;
  const totals = totalsOf(problem);
  const certificate = certificateOf(
    { problem, witnesses, columns: core.columns },
    witnesses.map(() => 1),
  );
  return totals.roundUp(certifiedCost(certificate, totals.costs));
}

async function searched(
  spec: Spec,
  deadline: number,
  options: RunOptions,
  start?: readonly Placed[],
  earlier?: CoreModel,
  bound = 0,
  gap?: number,
): Promise<CoreResult> {
  const { seed, threads, signal, onProgress } = options;
  const { model, run } = await searchCore(
    spec,
    deadline,
    { seed, threads, signal, onProgress, gap },
    start,
    earlier,
  );
  if (run.fault) throw new FailedRun(run.fault);
  const proved = Math.max(bound, run.bound) || (model.core.reduced ? 0 : evenBound(model));
  return resultOf(model, run.layout, proved, run.notes);
}

/**
 * In seconds: a core that is reduced at once needs no search, and gets a short one for a layout to start from.
 * If that finds none, as on a busy machine, another waits for the first layout up to `patience` times as long.
 */
const SHORT_SEARCH = { least: 1, perPoint: 1.5e-6, patience: 10 };

/** Searches until the core is tight or time is up. Throws `InfeasibleError` if some node cannot be covered. */
export async function findCore(spec: Spec, options: CoreOptions = {}): Promise<CoreResult> {
  checkNumbers(options);
  const deadline = deadlineOf(options);
  const whole = { spec, bound: false };
  useThreads(spec, options.threads);
  if (limitingInstance(problemOf(spec), false)) refuseShortages(whole);
  const start = startOf(whole, options);
  if (!isReducedAtOnce(problemOf(spec))) return searched(spec, deadline, options, start);
  const model = reducedModel(spec);
  // One that cannot be written is refused before any time is spent.
  fileProgram(model);
  if (options.timeLimit !== undefined) return searched(spec, deadline, options, start, model);
  const short = SHORT_SEARCH.least + SHORT_SEARCH.perPoint * modelInstance(model).targets.length;
  const first = await searched(spec, deadlineOf({ timeLimit: short }), options, start, model);
  if (first.objective !== null || first.infeasible || options.signal?.aborted) return first;
  const later = deadlineOf({ timeLimit: SHORT_SEARCH.patience * short });
  return searched(spec, later, options, start, model, first.bound ?? 0, ANY_LAYOUT);
}

/** A core with all of this one's rows. It searches for more only if it is given a `timeLimit`. */
export async function growCore(model: Model, options: GrowOptions = {}): Promise<CoreResult> {
  checkNumbers(options);
  const deadline = deadlineOf(options);
  if (!isCore(model))
    throw new InputError(
      "only a core can be grown.",
      'Give the file that "kcover core" wrote, and its solution.',
    );
  const { add, file, timeLimit } = options;
  const instance = modelInstance(model);
  const rows = [...model.core.rows];
  const notes: string[] = [];
  let layout = betterOf(model, heldLayout(model), startOf(model, options));
  let bound: number | undefined;
  if (add !== undefined) {
    const { columns, claims } = inFile(file, () => answerOf(model, readSolution(add, file)));
    if (!columns)
      throw new InputError(
        "the file holds no solution, so it misses nothing.",
        claims.infeasible
          ? 'The solver says that the core has none, and more rows cannot change that. Give both files to "kcover report".'
          : "Give the solver more time, and no cutoff.",
        { file },
      );
    const missed = model.core.reduced ? [] : rowsAgainst(instance, columns, rows);
    for (const row of missed) rows.push(row);
    if (missed.length === 0) notes.push("The solution misses nothing, so it adds no row.");
    if (solvesModel(instance, columns)) layout = betterOf(model, layout, placedOf(instance, columns));
    bound = dropRefutedClaims(model, claims, layout).bound;
    if (bound !== undefined) notes.push(`The bound of ${tidy(bound)} is the solver's word.`);
  }
  const grown = holding({ ...model, core: { ...model.core, rows } }, layout);
  if (timeLimit === undefined) return resultOf(grown, layout, bound, notes);
  const result = await searched(model.spec, deadline, options, layout, grown, bound);
  return { ...result, notes: [...notes, ...result.notes] };
}
