// A solve by an external solver, through cores. kcover searches for a layout and for the rows that bound it, and the
// solver has the last word on those.

import { brief } from "../errors.js";
import { coverRowNames } from "../model/core/rows.js";
import { allRules } from "../model/core/rules.js";
import { needsOf } from "../model/core/witnesses.js";
import type { Instance } from "../model/instance.js";
import { type Model, modelInstance } from "../model/model.js";
import { estimateNonzeros } from "../model/size.js";
import type { Claims } from "../report/report.js";
import { areaBound } from "../solve/bounds/area.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import { costOf, type Placed, type Problem } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { type Solved, UNRELIABLE } from "./answer.js";
import { FailedRun, runBundled } from "./bundled.js";
import { coreWith, firstRows, searchCore } from "./core.js";
import { borneOut, cheaperOf } from "./core-answer.js";
import { type Rounds, solveRounds } from "./core-rounds.js";
import { externalSolver } from "./external.js";
import type { Progress, SolveOptions } from "./options.js";
import { startOf } from "./starts.js";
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
    this.bounds = [areaBound(problem)];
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
    this.show(bound === null || bound === Infinity ? 0 : bound);
  };

  /** A core's solutions are not layouts, so of the solver's figures only its bound is shown. */
  show(bound: number): void {
    this.shown = Math.max(this.shown, bound);
    this.onProgress?.({ objective: this.objective < Infinity ? this.objective : null, bound: this.shown });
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
  { decisive, last }: Rounds,
  layout: readonly Placed[] | undefined,
  own: OwnFindings,
): Claims {
  const said = decisive?.claims ?? { solver: { name } };
  const unreliable = last?.run.reading.caveat === "unreliable";
  if (unreliable && own.bound === Infinity) return { ...last.claims, provedBy: "kcover" };
  const claims = borneOut(problem, unreliable ? { ...said, infeasible: false } : said, layout);
  const cost = layout ? costOf(problem, layout) : Infinity;
  const { infeasible, bound: stated = 0 } = claims;
  if (infeasible || atLeast(stated, cost)) return claims;
  const bound = own.boundBelow(cost);
  const higher = !atLeast(stated, bound);
  const proved =
    own.bound === Infinity ? "that there is no layout" : atLeast(own.bound, cost) && "this layout optimal";
  const notes = [
    ...(claims.notes ?? []),
    unreliable && UNRELIABLE,
    last !== decisive && `${name} did not finish its last core. Its status here is that of the one before.`,
    higher && stated > 0 && `The bound is kcover's own; ${name}'s is ${brief(stated, 10)}.`,
    proved && `The bundled solver proved ${proved}, but ${name} has not confirmed it.`,
  ];
  return {
    ...claims,
    ...(higher && { bound, provedBy: "kcover" }),
    notes: notes.filter((note) => note !== false),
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
  own.record({ objective: start ? costOf(problem, start) : null, bound: found?.run.bound ?? null });
  const open =
    found !== undefined && own.bound < Infinity && !atLeast(own.bound, own.objective * (1 - (gap ?? 0)));
  const first = coreWith(
    spec,
    [...(found?.model.core.rows ?? firstRows(spec)), ...(open ? allRowsIfFew(instance) : [])],
    start,
  );

  // A core gives a solver bounds to prove but seldom a layout, so the search goes on beside it.
  const done = new AbortController();
  const stop = AbortSignal.any([done.signal, ...(signal ? [signal] : [])]);
  const beside =
    open && threads !== 1
      ? runBundled(problem, "grid", deadline, { ...search, threads: 1, signal: stop }, start)
      : undefined;
  const rivals = { start, cost: (): number => own.objective };
  const rounds = await solveRounds(solver, first, rivals, deadline, options).finally(() => done.abort());
  const layout = cheaperOf(problem, rounds.layout, cheaperOf(problem, start, (await beside)?.layout));

  const claims = claimsOf(problem, name, rounds, layout, own);
  const source =
    given && cheaperOf(problem, given, layout) === given ? "the start" : "from kcover's own search";
  const notes = [
    ...(claims.notes ?? []),
    ...solver.notes(),
    ...(layout && layout !== rounds.layout ? [`This layout is ${source}.`] : []),
  ];
  const { rows } = (rounds.decisive?.core ?? first).core;
  return {
    log: "",
    ...rounds.decisive?.run,
    layout,
    fault: rounds.fault,
    claims: withUncoverable(model, { ...claims, notes }, rows),
    core: coreWith(spec, rows, layout),
  };
}
