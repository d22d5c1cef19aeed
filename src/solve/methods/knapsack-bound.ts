// The bounds for a budget, a share or site costs: a Lagrangian one, and branch and bound on the sites that it leaves open.

import { costStep } from "../../goal/least-cost.js";
import { columnOf } from "../../model/columns.js";
import { boundingAnywhere, boundingOnGrid } from "../../model/discs/sampled-instances.js";
import type { Instance } from "../../model/instance.js";
import { roundedUp } from "../../model/objective.js";
import { withSites } from "../../model/parts.js";
import { weightStep } from "../../model/question-rows.js";
import { estimateNonzeros } from "../../model/size.js";
import { hasCapacities } from "../../spec/capacity.js";
import { coversRegion, hasSiteCosts } from "../../spec/problem.js";
import { COST } from "../../tolerances.js";
import { CapacityBound } from "../capacity/bound.js";
import { offerServed } from "../capacity/offers.js";
import { likelyCircles, MOST_FOR_ENGINE } from "../layouts/size.js";
import type { Context, Known, MethodEntry, Steps } from "../schedule/context.js";
import { elapsed, hasTime, offerLayout, sendBound } from "../schedule/context.js";
import { hasFreeCentres, isWeighed, staysOnGrid } from "../schedule/task.js";
import { aimOf } from "../weighted/aim.js";
import { branch } from "../weighted/branching.js";
import { KnapsackBound } from "../weighted/knapsack-bound.js";

const SETTINGS = {
  /** Nonzeros: up to `few`, the engine takes the model at once; up to `most`, once the search has had its turn. */
  branching: { few: 40_000, most: 400_000 },
  /**
   * With so few columns it has few choices, however many the rows, and plain branching under a good layout's cutoff is
   * several times as quick. So it gets a first try of so many seconds, and waits for a layout until so many have passed.
   */
  fewColumns: { most: 500, firstTry: 0.2, wait: 0.8 },
  /** With more nonzeros in the compact model, the Lagrangian bound would not fit in memory. */
  mostNonzeros: 40e6,
  /** Shares of the time: the first bound ends by `first`, or `onlyBound` if no more is wanted. Then the search has its turn. */
  time: { first: 0.2, onlyBound: 0.6, proof: 0.55, aloneUntil: 0.85 },
};

export class WeightedBounds {
  /** The engine has come to an end, so nothing can raise the bound. */
  done = false;
  private readonly knapsack: KnapsackBound | CapacityBound | undefined;
  /** No layout is better than its optimum. */
  private readonly instance: Instance;
  private readonly budgeted: boolean;
  private sent = 0;

  constructor(context: Context, instance: Instance) {
    const aim = aimOf(instance);
    [this.instance, this.budgeted] = [instance, aim.budget < Infinity];
    this.raise(context, this.budgeted ? aim.lost : aim.enough < 0 ? Infinity : 0);
    if (hasCapacities(instance.problem.spec))
      this.knapsack = instance.sites.length > 0 ? new CapacityBound(instance) : undefined;
    else if (instance.sites.length > 0 && estimateNonzeros(instance, true) < SETTINGS.mostNonzeros)
      this.knapsack = new KnapsackBound(instance, aim);
  }

  get hasFewColumns(): boolean {
    const { sites, range } = this.instance;
    return sites.length * range.length <= SETTINGS.fewColumns.most;
  }

  private raise(context: Context, value: number): void {
    const bound = this.budgeted ? roundedUp(this.instance, value) : context.goal.roundUp(value);
    if (!(bound > this.sent)) return;
    this.sent = bound;
    sendBound(context, bound, { method: "grown" });
  }

  /** The objective to beat. With no layout yet, that may still be known from how many circles there are. */
  private ceiling({ goal: { totals }, problem, known: { objective } }: Context): number {
    const isCapped =
      objective === Infinity &&
      (problem.spec.reach || hasCapacities(problem.spec)) &&
      !this.budgeted &&
      !hasSiteCosts(problem);
    return isCapped ? totals.of(totals.available) + totals.unit : objective;
  }

  /** For each column, a bound for the layouts that use it. */
  ifUsed(): Float64Array | undefined {
    return this.knapsack && this.knapsack.best.bound > -Infinity ? this.knapsack.boundsIfUsed() : undefined;
  }

  /** Between the objective of the best layout and any that is lower. */
  private cutoff(context: Context): number {
    const [{ goal, problem }, objective] = [context, this.ceiling(context)];
    if (objective === Infinity) return objective;
    if (!this.budgeted && !hasSiteCosts(problem))
      return Math.max(goal.totals.cutoffBelow(objective), goal.totals.unit / 2);
    // Just above the next cost down, so that a bound need not pass that by much.
    const step = this.budgeted ? 0 : costStep(problem);
    if (step > 4 * COST.solver * objective)
      return Math.max(step / 2, objective - step + 2 * COST.solver * objective);
    return objective - Math.max(this.budgeted ? weightStep(this.instance) : 0, COST.solver * objective) / 2;
  }

  *relax(context: Context, until: number): Steps {
    const { knapsack } = this;
    for (; knapsack && !this.done && !knapsack.settled && elapsed(context) < until; yield 0) {
      knapsack.improve(this.ceiling(context));
      this.raise(context, knapsack.best.bound);
    }
  }

  async branch(context: Context, until: number, mostNonzeros: number, form?: "proof"): Promise<void> {
    const { knapsack, instance } = this;
    if (!knapsack || this.done || elapsed(context) >= until) return;
    const cutoff = this.cutoff(context);
    const bounds = this.ifUsed();
    const offer = hasCapacities(instance.problem.spec) ? offerServed : offerLayout;
    const open = [...instance.sites.points.keys()].filter(
      // One site is kept in any case, since a model must have a column.
      (site) =>
        site === 0 ||
        !bounds ||
        instance.range.some((_, kind) => bounds[columnOf(instance, kind, site)] <= cutoff),
    );
    this.done = await branch(withSites(instance, open), await context.engine(), {
      seconds: (until - elapsed(context)) * context.seconds,
      mostNonzeros,
      cutoff,
      form,
      // Grown circles are no layout.
      onCircles: (circles) => (instance.allowance > 0 ? undefined : offer(context, circles)),
      onBound: (bound) => this.raise(context, bound),
      isOver: () => !hasTime(context),
    });
  }
}

const made = new WeakMap<Known, WeightedBounds>();

/** One for each run. `instance` is one with the problem's own optimum, if the caller has a smaller one than the usual. */
export function boundsOf(context: Context, instance?: Instance): WeightedBounds {
  const bounding = staysOnGrid(context) ? boundingOnGrid : boundingAnywhere;
  const bounds =
    made.get(context.known) ?? new WeightedBounds(context, instance ?? bounding(context.problem));
  made.set(context.known, bounds);
  return bounds;
}

export const knapsackBound: MethodEntry = {
  name: "knapsack bound",
  worker: "last",
  // Thousands of free circles on a region are bounded better by their area than on samples.
  applies: (task) =>
    isWeighed(task) &&
    !(hasFreeCentres(task) && coversRegion(task.problem) && likelyCircles(task.problem) > MOST_FOR_ENGINE),
  make(context) {
    const { time, branching, fewColumns } = SETTINGS;
    let due = 0;
    async function* steps(): Steps {
      const began = elapsed(context);
      const after = (seconds: number): number => began + seconds / context.seconds;
      const until = Math.min(1, began + (context.mode === "bound" ? time.onlyBound : time.first));
      const bounds = boundsOf(context);
      const waits = bounds.hasFewColumns && context.mode !== "bound";
      await bounds.branch(
        context,
        waits ? Math.min(until, after(fewColumns.firstTry)) : until,
        branching.few,
      );
      yield* bounds.relax(context, until);
      if (!waits) return bounds.branch(context, until, branching.few);
      due = Math.min(until, after(fewColumns.wait));
      yield 0;
      await bounds.branch(context, Math.max(until, time.proof), branching.most, "proof");
    }
    // It takes its steps by the best layout, so a lone worker searches first.
    const priority = (): number => (elapsed(context) < due ? 0 : context.accompanied ? Infinity : 2);
    return [{ priority, steps: steps() }];
  },
};

export const branchAndBound: MethodEntry = {
  ...knapsackBound,
  name: "branch and bound",
  make(context) {
    const { time, branching } = SETTINGS;
    const until = context.accompanied ? 1 : time.aloneUntil;
    async function* steps(): Steps {
      // On a large model, the first bound's time was too short.
      yield* boundsOf(context).relax(context, until);
      await boundsOf(context).branch(context, until, branching.most);
    }
    // It needs a good layout to rule sites out.
    const due = (): boolean =>
      elapsed(context) > time.proof || (context.mode === "bound" && context.accompanied);
    return [{ priority: () => (due() ? Infinity : 0), steps: steps() }];
  },
};
