// Finding a core, and growing one. Finding takes a search; the core that comes of it is plain data.

import { InputError, inFile } from "../errors.js";
import { readSolution } from "../formats/solutions/index.js";
import { totalsOf } from "../goal/totals.js";
import { placedOf } from "../model/columns.js";
import { type CoreModel, coreIn, coreModel, isCore, modelSize } from "../model/core/core-model.js";
import { coverRowNames, rowsAgainst } from "../model/core/rows.js";
import { setCoverOnSites } from "../model/core/set-cover.js";
import { type Model, modelInstance, refuseShortages } from "../model/model.js";
import { tidy } from "../report/amounts.js";
import { certificateOf, certifiedCost } from "../solve/bounds/certificate.js";
import type { Rows } from "../solve/bounds/context.js";
import { firstWitnesses } from "../solve/bounds/row-generation.js";
import type { LayoutCircle } from "../spec/layout.js";
import { costOf, isSetCover, type Placed } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { specError, specWarnings } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { atLeast } from "../tolerances.js";
import { answerOf, betterOf, dropRefutedClaims } from "./answer.js";
import { type BundledRun, FailedRun, runBundled } from "./bundled.js";
import { heldLayout } from "./core-answer.js";
import { checkNumbers, deadlineOf, type RunOptions } from "./options.js";
import { columnsOfLayout, solvesModel, startOf } from "./starts.js";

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
  /** The cost of the best checked layout. Null if none is known. */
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

export function rowNames(spec: Spec, { witnesses = [], rules = [] }: Partial<Rows> = {}): string[] {
  return [...coverRowNames(modelInstance({ spec, bound: false }), witnesses), ...rules];
}

/** The rows that any search starts from. */
export function firstRows(spec: Spec): string[] {
  const instance = modelInstance({ spec, bound: false });
  return coverRowNames(instance, firstWitnesses(setCoverOnSites(instance)));
}

/** The core keeps the `known` rows, and the run's bound holds for it. */
export async function searchCore(
  spec: Spec,
  deadline: number,
  options: RunOptions,
  start?: readonly Placed[],
  known: readonly string[] = [],
): Promise<{ model: CoreModel; run: BundledRun }> {
  const instance = modelInstance({ spec, bound: false });
  const run = await runBundled({ problem: instance.problem, mode: "core", rows: known }, deadline, options, {
    start,
  });
  // A proof that is done needs only its own rows. Otherwise the next solver takes over where this one stopped.
  const rows = [
    ...known,
    ...rowNames(spec, run.proof),
    ...(atLeast(run.bound, run.objective) || run.bound === Infinity ? [] : rowNames(spec, run.lastRound)),
  ];
  return { model: coreWith(spec, rows.length > 0 ? rows : firstRows(spec), run.layout), run };
}

function resultOf(
  model: CoreModel,
  layout: readonly Placed[] | undefined,
  bound: number | undefined,
  notes: readonly string[],
): CoreResult {
  const { rows, columns, nonzeros } = modelSize(model);
  const objective = layout ? costOf(modelInstance(model).problem, layout) : Infinity;
  const tight = bound !== undefined && atLeast(bound, objective);
  const shown = (value = Infinity): number | null => (value < Infinity ? tidy(value) : null);
  return {
    version: 1,
    model,
    rows,
    columns,
    nonzeros,
    objective: shown(objective),
    bound: shown(tight ? objective : bound),
    tight,
    infeasible: bound === Infinity,
    notes: [...notes, ...specWarnings(model.spec)],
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
  known?: readonly string[],
  bound = 0,
): Promise<CoreResult> {
  const { seed, threads, signal, onProgress } = options;
  const { model, run } = await searchCore(
    spec,
    deadline,
    { seed, threads, signal, onProgress },
    start,
    known,
  );
  if (run.fault) throw new FailedRun(run.fault);
  return resultOf(model, run.layout, Math.max(bound, run.bound) || evenBound(model), run.notes);
}

/** Searches until the core is tight or time is up. Throws `InfeasibleError` if some node cannot be covered. */
export async function findCore(spec: Spec, options: CoreOptions = {}): Promise<CoreResult> {
  checkNumbers(options);
  const deadline = deadlineOf(options);
  if (!isSetCover(problemOf(spec))) {
    throw specError(
      spec,
      [spec.budget === undefined ? (spec.share === undefined ? "candidates" : "share") : "budget"],
      "a core is a few points that decide a whole cover, and with a budget, a share or site costs every point and site counts.",
      'Use "kcover compile" for the whole model, or "kcover solve".',
    );
  }
  const whole = { spec, bound: false };
  refuseShortages(whole);
  return searched(spec, deadline, options, startOf(whole, options));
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
    const missed = rowsAgainst(instance, columns, rows);
    for (const row of missed) rows.push(row);
    if (missed.length === 0) notes.push("The solution misses nothing, so it adds no row.");
    if (solvesModel(instance, columns)) layout = betterOf(model, layout, placedOf(instance, columns));
    bound = dropRefutedClaims(model, claims, layout).bound;
    if (bound !== undefined) notes.push(`The bound of ${tidy(bound)} is the solver's word.`);
  }
  if (timeLimit === undefined) return resultOf(coreWith(model.spec, rows, layout), layout, bound, notes);
  const result = await searched(model.spec, deadline, options, layout, rows, bound);
  return { ...result, notes: [...notes, ...result.notes] };
}
