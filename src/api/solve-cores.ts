// A solve by an external solver, through cores. kcover searches for a layout and for the rows that bound it. The solver
// then solves that core, which grows by what its solution misses until its bound meets a checked layout.

import { brief, SolverError } from "../errors.js";
import { goalOf } from "../goal/goals.js";
import type { CoreModel } from "../model/core/core-model.js";
import { coverRowNames, rowsAgainst } from "../model/core/rows.js";
import { allRules } from "../model/core/rules.js";
import { needsOf } from "../model/core/witnesses.js";
import type { Instance } from "../model/instance.js";
import { type Model, modelInstance } from "../model/model.js";
import { estimateNonzeros } from "../model/size.js";
import type { Claims } from "../report/report.js";
import { areaBound } from "../solve/bounds/area.js";
import type { Transcript } from "../solve/engines/external/external.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import { costOf, type Placed, type Problem } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { type Solved, UNRELIABLE } from "./answer.js";
import { FailedRun, runBundled } from "./bundled.js";
import { coreWith, firstRows, searchCore } from "./core.js";
import { borneOut, cheaperOf } from "./core-answer.js";
import { type ExternalSolver, externalSolver } from "./external.js";
import type { Progress, SolveOptions } from "./options.js";
import { solvesModel, startOf } from "./starts.js";
import { withUncoverable } from "./uncoverable.js";

const SETTINGS = {
  /** The search for a core has this share of the time at most, and these milliseconds. */
  search: { share: 0.45, most: 60_000 },
  /** If it ends with no proof, a model with so few nonzeros gets all its rows: that costs less than many rounds. */
  fewNonzeros: 200_000,
};

/** What kcover's own searches and bounds have shown so far. */
class OwnFindings {
  objective = Infinity;
  /** Every bound that they proved, the lowest first. */
  private readonly bounds: number[];
  private shown = 0;

  constructor(
    problem: Problem,
    private readonly onProgress: SolveOptions["onProgress"],
  ) {
    this.bounds = [goalOf(problem).boundFrom(areaBound(problem))];
  }

  get bound(): number {
    return this.bounds[this.bounds.length - 1];
  }

  /** The best that leaves a layout of this cost unproved, since the last word is the solver's. */
  boundBelow(cost: number): number {
    return this.bounds.findLast((bound) => bound < Infinity && !atLeast(bound, cost)) ?? 0;
  }

  readonly record = ({ objective, bound }: Progress): void => {
    this.objective = Math.min(this.objective, objective ?? Infinity);
    if (bound !== null && bound > this.bound) this.bounds.push(bound);
    this.show(bound ?? 0);
  };

  /** A core's solutions are not layouts, so of the solver's figures only its bound is shown. */
  show(bound: number): void {
    this.shown = Math.max(this.shown, bound);
    this.onProgress?.({ objective: this.objective < Infinity ? this.objective : null, bound: this.shown });
  }
}

interface Round {
  readonly core: CoreModel;
  readonly run: Transcript;
  readonly claims: Claims;
}

interface Rounds {
  /** The last of those that gave the best bound. */
  decisive?: Round;
  count: number;
  /** The best solution of the whole model, and whether the solver found it. */
  layout?: readonly Placed[];
  solvers: boolean;
  fault?: SolverError;
}

async function solveRounds(
  solver: ExternalSolver,
  first: CoreModel,
  start: readonly Placed[] | undefined,
  deadline: number,
  own: OwnFindings,
  { gap = 0, cold, signal }: SolveOptions,
): Promise<Rounds> {
  const instance = modelInstance(first);
  const rounds: Rounds = { count: 0, layout: start, solvers: false };
  const reached = ({ infeasible, bound = 0 }: Claims): number => (infeasible ? Infinity : bound);
  try {
    for (let core = first; ; ) {
      const { columns, layout, claims, run } = await solver.solve(
        core,
        deadline,
        cold ? start : rounds.layout,
      );
      rounds.count++;
      if (reached(claims) >= reached(rounds.decisive?.claims ?? {})) rounds.decisive = { core, run, claims };
      if (!columns || !layout) return rounds;
      const missed = rowsAgainst(instance, columns, core.core.rows);
      if (missed.length === 0 && solvesModel(instance, columns)) {
        rounds.layout = cheaperOf(instance.problem, layout, rounds.layout);
        rounds.solvers = rounds.layout === layout;
        own.record({ objective: costOf(instance.problem, layout), bound: null });
      }
      // More rows cannot help once the core's optimum costs as much as a layout.
      const settled =
        atLeast(costOf(instance.problem, layout), own.objective) ||
        atLeast(reached(claims), own.objective * (1 - gap));
      const stopped = run.reading.status !== "optimal" || signal?.aborted || Date.now() >= deadline;
      const grown = coreWith(core.spec, [...core.core.rows, ...missed], rounds.layout);
      if (settled || stopped || grown.core.rows.length === core.core.rows.length) return rounds;
      core = grown;
    }
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    return { ...rounds, fault: error };
  }
}

/** Every row that can matter, if they are few. The solver's solutions are then layouts. */
function allRowsIfFew(instance: Instance): string[] {
  if (instance.exact || estimateNonzeros(instance, false) > SETTINGS.fewNonzeros) return [];
  const needs = needsOf(instance);
  // A second circle on a site adds nothing to a single cover.
  const ruled = instance.problem.spec.separation !== undefined || needs.some(({ k }) => k > 1);
  return [...coverRowNames(instance, needs), ...(ruled ? allRules(instance) : [])];
}

/** The solver's claims, with kcover's own bound where that is higher and proves less than the optimum. */
function claimsOf(
  problem: Problem,
  name: ProgramName,
  { decisive }: Rounds,
  layout: readonly Placed[] | undefined,
  own: OwnFindings,
  ownInfeasible: boolean,
): Claims {
  const unreliable = decisive?.run.reading.caveat === "unreliable" && !layout;
  const claims = borneOut(problem, decisive?.claims ?? { solver: { name } }, layout);
  const notes = claims.notes ?? [];
  if (unreliable)
    return {
      ...claims,
      infeasible: ownInfeasible,
      provedBy: "kcover",
      notes: ownInfeasible ? notes : [...notes, UNRELIABLE],
    };
  const cost = layout ? costOf(problem, layout) : Infinity;
  if (claims.infeasible || atLeast(claims.bound ?? 0, cost)) return claims;
  const bound = own.boundBelow(cost);
  const proved = ownInfeasible
    ? "that there is no layout"
    : atLeast(own.bound, cost) && "this layout optimal";
  return {
    ...claims,
    ...(!atLeast(claims.bound ?? 0, bound) && { bound, provedBy: "kcover" }),
    notes: [
      ...notes,
      ...(claims.bound !== undefined && !atLeast(claims.bound, bound)
        ? [`${name}'s own bound is ${brief(claims.bound, 10)}.`]
        : []),
      ...(proved ? [`The bundled solver proved ${proved}, but ${name} has not confirmed it.`] : []),
    ],
  };
}

export async function solveOnCores(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Solved> {
  const { spec } = model;
  const instance = modelInstance(model);
  const { problem } = instance;
  const { seed, signal, gap, cold, threads } = options;
  const own = new OwnFindings(problem, options.onProgress);
  const solver = externalSolver(spec, name, options, (_, bound) => own.show(bound ?? 0));
  const given = startOf(model, options);
  const search = { seed, signal, gap, threads: threads === 1 ? 1 : undefined, onProgress: own.record };
  const until = Date.now() + Math.min(SETTINGS.search.most, SETTINGS.search.share * (deadline - Date.now()));
  const found = cold ? undefined : await searchCore(spec, until, search, given);
  if (found?.run.fault) throw new FailedRun(found.run.fault);
  const start = found?.run.layout ?? given;
  if (start) own.record({ objective: costOf(problem, start), bound: null });
  const infeasible = found?.run.bound === Infinity;
  const open = found !== undefined && !infeasible && !atLeast(own.bound, own.objective * (1 - (gap ?? 0)));
  const rows = [...(found?.model.core.rows ?? firstRows(spec)), ...(open ? allRowsIfFew(instance) : [])];

  // A core gives a solver bounds to prove but seldom a layout, so the search goes on beside it.
  const done = new AbortController();
  const stop = AbortSignal.any([done.signal, ...(signal ? [signal] : [])]);
  const beside =
    open && threads !== 1
      ? runBundled(problem, "grid", deadline, { ...search, threads: 1, signal: stop }, start)
      : undefined;
  const rounds = await solveRounds(
    solver,
    coreWith(spec, rows, start),
    start,
    deadline,
    own,
    options,
  ).finally(() => done.abort());
  const layout = cheaperOf(problem, rounds.layout, (await beside)?.layout);

  const { decisive, fault, solvers } = rounds;
  const claims = claimsOf(problem, name, rounds, layout, own, infeasible);
  const source =
    given && layout && atLeast(costOf(problem, layout), costOf(problem, given))
      ? "the start"
      : "from kcover's own search";
  const notes = [
    ...(claims.notes ?? []),
    ...solver.notes(),
    ...(layout && !(solvers && layout === rounds.layout) ? [`This layout is ${source}.`] : []),
  ];
  const core = coreWith(spec, decisive?.core.core.rows ?? rows, layout);
  return {
    log: "",
    ...decisive?.run,
    layout,
    fault,
    claims: withUncoverable(model, { ...claims, notes }, core.core.rows),
    core,
  };
}
