// Cover against budget: one site, asked the question of a budget many times within one time limit.

import { join } from "node:path";
import type { SolverError } from "../../errors.js";
import { withCommas } from "../../errors.js";
import { goalOf } from "../../goal/goals.js";
import { costOfServing } from "../../model/capacity/bottlenecks.js";
import { instanceOf } from "../../model/instance.js";
import { isOutOfReach } from "../../model/shortages.js";
import { printed } from "../../report/printed.js";
import type { Claims } from "../../report/report.js";
import type { Curve } from "../../report/types.js";
import { hasCapacities, refuseCapacities } from "../../spec/capacity.js";
import { layoutWarnings } from "../../spec/layout.js";
import { limitsIn, limitsNote } from "../../spec/model-limits.js";
import { assertDiscs } from "../../spec/own-reach.js";
import type { Problem } from "../../spec/problem.js";
import { asking, problemOf } from "../../spec/problem-of.js";
import { buysNothing, checkQuestion, hasLimitedKinds } from "../../spec/question.js";
import { useThreads } from "../../spec/reach/travel-of.js";
import { sourceOf, specAtBudget, specWarnings } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { sumOf } from "../../spec/weights.js";
import { ampleBudget } from "../advice.js";
import type { Solved } from "../answer.js";
import { prepareArchive } from "../archive.js";
import { FailedRun, INTERRUPTED } from "../bundled.js";
import { checkedReport } from "../checked-report.js";
import { type CurveOptions, deadlineOf, type Progress } from "../options.js";
import { archive, checkOptions, placed, refuseUnwritable } from "../solve.js";
import { solveBundled } from "../solve-bundled.js";
import { solveExternal } from "../solve-external.js";
import { startOf } from "../starts.js";
import { withUnreachable } from "../uncoverable.js";
import { checkedBudgets, defaultBudgets } from "./budgets.js";
import { learn, pointsOf, Step } from "./steps.js";

const SETTINGS = {
  /** Shares of the time: to find what covers all that can be, and for a first pass that gives every budget a layout. */
  top: 0.12,
  firstPass: 0.1,
  /** In milliseconds. A shorter run finds little, since a worker must first read its job. */
  shortest: 250,
  /** A budget whose gap is under this share of the weight gets this share of the usual time. */
  close: { gap: 2e-4, time: 0.25 },
};

class Tracer {
  private readonly site: Problem;
  private readonly scope: "grid" | "anywhere";
  /** Its budget buys anything, so it holds the layouts that come from no point of the curve. */
  private readonly ample: Step;
  private readonly nothing: Step["held"];
  private steps: Step[] = [];
  private readonly claims = new Map<Step, Claims>();
  private provedBy: Curve["provedBy"] = "kcover";
  private runs = 0;
  /** In milliseconds, the longest that a layout has taken to weigh. */
  private weighing = 0;
  fault: string | SolverError | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly options: CurveOptions,
    private readonly deadline: number,
  ) {
    this.site = problemOf(spec);
    this.scope = options.offGrid ? "anywhere" : "grid";
    this.ample = new Step(this.site, ampleBudget(this.site), this.scope);
    this.nothing = this.ample.held;
    if (options.start)
      this.ample.offer(startOf({ spec: specAtBudget(spec, this.ample.budget), bound: false }, options));
  }

  private get isOver(): boolean {
    return this.fault !== undefined || this.options.signal?.aborted === true;
  }

  /** In milliseconds, less what the last weighing of layouts may take. */
  private get timeLeft(): number {
    return this.deadline - Date.now() - 2 * this.weighing;
  }

  /** The cost of all that can be covered. */
  async top(): Promise<number> {
    const { site, ample, options } = this;
    const own = { ...options, keep: undefined, gap: undefined, onProgress: undefined };
    const until = (): number =>
      Date.now() + Math.min(this.timeLeft, Math.max(4 * SETTINGS.shortest, SETTINGS.top * this.timeLeft));
    const whole = asking(site, { kind: "share", share: 1 });
    // A whole cover has the best searches.
    const possible = !hasLimitedKinds(this.spec) && !isOutOfReach(whole, options.offGrid ?? false);
    const cover = possible ? (await solveBundled(whole, undefined, until(), own)).layout : undefined;
    ample.offer(cover ?? (await solveBundled(ample.problem, ample.held.layout, until(), own)).layout);
    // On a large site, the search may still have been adding circles when its time ran out.
    const isShort = hasCapacities(this.spec) && !cover;
    return Math.max(ample.held.cost, isShort ? costOfServing(instanceOf(site)) : 0);
  }

  private solve(step: Step, until: number): Promise<Solved> {
    const { problem, held, budget } = step;
    const { solver = "highs", seed = 0, onProgress, cold } = this.options;
    const options = {
      ...this.options,
      keep: undefined,
      // A second run must not retrace the first.
      seed: (seed + this.runs++) % 2e9,
      onProgress: (progress: Progress) =>
        onProgress?.({ ...progress, method: `${progress.method ?? solver}, at a budget of ${budget}` }),
    };
    if (solver === "highs") return solveBundled(problem, held.layout, until, options, step.bound);
    const start = cold || held.layout.length === 0 ? undefined : printed(problem, held.layout);
    return solveExternal({ spec: specAtBudget(this.spec, budget), bound: false }, solver, until, {
      ...options,
      start,
    });
  }

  private async run(step: Step, time: number, first: boolean): Promise<void> {
    const until = Date.now() + time;
    const { layout, claims, fault } = await this.solve(step, until);
    const early = Date.now() < until - SETTINGS.shortest / 5;
    step.offer(layout);
    step.raise(claims.bound ?? 0);
    // A short run also ends early if its last check would make it late.
    step.finished = early && (step.isProved || !first);
    this.claims.set(step, claims);
    if (claims.provedBy === "solver") this.provedBy = "solver";
    this.fault ??= fault;
    const began = Date.now();
    step.held.figures();
    this.weighing = Math.max(this.weighing, Date.now() - began);
  }

  /** More circles take longer to place well. */
  private claimOf(step: Step): number {
    const circles = Math.min(
      step.budget / goalOf(step.problem).totals.unit,
      2 * step.held.layout.length || Infinity,
    );
    return Math.sqrt(1 + circles) * (step.gap < SETTINGS.close.gap ? SETTINGS.close.time : 1);
  }

  /** Each open step in turn has its part of the time. What it does not use goes to the rest. */
  private async pass(first: boolean): Promise<void> {
    const { steps, ample } = this;
    const end = Date.now() + (first ? SETTINGS.firstPass : 1) * this.timeLeft;
    for (const [at, step] of steps.entries()) {
      if (step.finished || this.isOver) continue;
      learn(steps, at, ample);
      step.finished = at > 0 && step.isSettledBy(steps[at - 1]);
      if (step.finished) continue;
      const claims = steps.slice(at).map((own) => (own.finished ? 0 : first ? 1 : this.claimOf(own)));
      const time = Math.max(SETTINGS.shortest, ((end - Date.now()) * claims[0]) / sumOf(claims));
      const { held } = step;
      if (this.timeLeft > 0) await this.run(step, Math.min(time, this.timeLeft), first);
      // On a large site, so short a run does not get as far as a layout.
      const fruitless = !step.finished && step.held === held && held === steps[at - 1]?.held;
      if (first && (fruitless || Date.now() > end)) return;
    }
  }

  async trace(budgets: readonly number[]): Promise<void> {
    const { site, scope, nothing, options } = this;
    this.steps = budgets.map((budget) => new Step(site, budget, scope, nothing));
    const { steps } = this;
    // Another solver starts from nothing each time, so it gets no short runs.
    if ((options.solver ?? "highs") === "highs") await this.pass(true);
    do await this.pass(false);
    while (this.timeLeft > SETTINGS.shortest && !this.isOver && steps.some(({ finished }) => !finished));
    for (const at of [...steps.keys()].reverse()) learn(steps, at, this.ample);
    for (const step of steps) for (const other of steps) step.adopt(other.held);
  }

  private notes(): string[] {
    const { spec, steps, scope, options } = this;
    const last = steps[steps.length - 1];
    const budgetsOf = new Map<string, string[]>();
    for (const [{ budget }, { notes = [] }] of this.claims)
      for (const note of notes) budgetsOf.set(note, [...(budgetsOf.get(note) ?? []), withCommas(budget)]);
    budgetsOf.delete(INTERRUPTED);
    const own = Array.from(
      budgetsOf,
      ([note, all]) =>
        `At ${all.length > 1 ? `${all.length} of the budgets` : `a budget of ${all}`}: ${note}`,
    );
    const unrun = steps.filter(
      (step, at) =>
        !step.isProved &&
        !step.finished &&
        (!this.claims.has(step) || step.held === (steps[at - 1]?.held ?? this.nothing)),
    ).length;
    const proved = steps.some((step) => step.isProved && step.held.left > 0 && !buysNothing(step.problem));
    return [
      options.signal?.aborted && INTERRUPTED,
      unrun > 0 &&
        !this.isOver &&
        `The time ran out before ${unrun} of the budgets had a layout of their own. Give a longer --time-limit.`,
      ...(withUnreachable(last.problem, { scope }).notes ?? []),
      scope === "grid" && limitsNote(last.problem, proved ? "optimal" : "open"),
      ...own,
      ...specWarnings(spec),
      ...layoutWarnings(options.start),
    ].filter((note) => typeof note === "string");
  }

  /** With `trimmed`, it ends at the first point that covers as much as the last, unless the spec's own budget is later. */
  curve(trimmed: boolean): Curve {
    const { spec, site, steps, scope } = this;
    const all = pointsOf(steps);
    const end = all.findIndex(({ weight }) => weight === all[all.length - 1].weight);
    return {
      version: 1,
      ...(spec.name !== undefined && { name: spec.name }),
      points: all.filter(
        ({ budget, status }, at) => !trimmed || at <= end || status !== "optimal" || budget === spec.budget,
      ),
      totalWeight: steps[0].held.figures().coverage.totalWeight,
      provedBy: this.provedBy,
      holdsFor: limitsIn(scope, site),
      notes: this.notes(),
    };
  }

  /** An archive for each budget, whose report holds its layout. */
  async keep(folder: string): Promise<void> {
    const { spec, scope, provedBy, options } = this;
    for (const step of this.steps) {
      const model = { spec: specAtBudget(spec, step.budget), bound: false };
      const claims = { solver: this.claims.get(step)?.solver, bound: step.bound, scope, provedBy };
      const report = checkedReport(model, [...step.held.layout], claims);
      await archive(
        folderFor(folder, step.budget),
        model,
        report,
        { log: "", claims },
        options.solver ?? "highs",
      );
    }
  }
}

const folderFor = (folder: string, budget: number): string => join(folder, `budget-${budget}`);

/** The most cover that is found for each budget, with a bound. The time limit is for the whole curve. */
export async function budgetCurve(spec: Spec, given: CurveOptions = {}): Promise<Curve> {
  checkOptions(given);
  const deadline = deadlineOf(given);
  const options = placed(spec, given);
  const { keep, offGrid, solver = "highs" } = options;
  const listed = options.budgets === undefined ? undefined : checkedBudgets(options.budgets);
  if (offGrid) assertDiscs(problemOf(spec), "leaving the grid");
  if (offGrid) refuseCapacities(spec, "leaving the grid");
  useThreads(spec, options.threads);
  const budgeted = specAtBudget(spec, 0);
  checkQuestion(budgeted, sourceOf(spec)?.locate ?? (() => ({})));
  if (keep !== undefined || solver !== "highs") refuseUnwritable(problemOf(budgeted), options);
  const tracer = new Tracer(spec, options, deadline);
  const budgets = listed ?? defaultBudgets(spec, await tracer.top());
  if (keep !== undefined) for (const budget of budgets) prepareArchive(folderFor(keep, budget));
  await tracer.trace(budgets);
  const curve = tracer.curve(!listed);
  if (keep !== undefined) await tracer.keep(keep);
  if (tracer.fault) throw new FailedRun(tracer.fault, curve);
  return curve;
}
