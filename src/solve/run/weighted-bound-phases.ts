// The bounds for a budget, a share or site costs, as a worker runs them.

import { memoised } from "../../io/lazy.js";
import { choiceOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { barredColumns } from "../../model/instance.js";
import { roundedUp, weightStep } from "../../model/objective.js";
import { withSites } from "../../model/parts.js";
import { estimateNonzeros } from "../../model/size.js";
import { hasSiteCosts } from "../../spec/problem.js";
import { COST } from "../../tolerances.js";
import { aimOf } from "../weighted/aim.js";
import { branch } from "../weighted/branching.js";
import { boundingAnywhere, boundingOnGrid } from "../weighted/instances.js";
import { KnapsackBound } from "../weighted/knapsack-bound.js";
import { type Context, offerLayout } from "./context.js";

const SETTINGS = {
  /** Nonzeros: up to `few`, the engine takes the model at once; up to `most`, once the search has had its turn. */
  branching: { few: 40_000, most: 400_000 },
  /** With more nonzeros in the compact model, the Lagrangian bound would not fit in memory. */
  mostNonzeros: 40e6,
};

class WeightedBounds {
  /** The engine has come to an end, so nothing can raise the bound. */
  done = false;
  private readonly knapsack: KnapsackBound | undefined;
  private readonly budgeted: boolean;
  private sent = 0;

  /** No layout is better than the instance's optimum. */
  constructor(
    private readonly context: Context,
    private readonly instance: Instance,
  ) {
    const aim = aimOf(instance);
    this.budgeted = aim.budget < Infinity;
    this.raise(this.budgeted ? aim.lost : aim.enough < 0 ? Infinity : 0);
    if (instance.sites.length > 0 && estimateNonzeros(instance, true) < SETTINGS.mostNonzeros)
      this.knapsack = new KnapsackBound(instance, aim);
  }

  private raise(value: number): void {
    const { goal, send } = this.context;
    const bound = this.budgeted ? roundedUp(this.instance, value) : goal.roundUp(value);
    if (!(bound > this.sent)) return;
    this.sent = bound;
    send({ type: "bound", bound, proof: { method: "grown" } });
  }

  /** Between the objective of the best layout and any that is lower. */
  private cutoff(): number {
    const { goal, known, problem } = this.context;
    const { objective } = known;
    if (objective === Infinity) return objective;
    if (!this.budgeted && !hasSiteCosts(problem))
      return Math.max(goal.totals.cutoffBelow(objective), goal.totals.unit / 2);
    return objective - Math.max(this.budgeted ? weightStep(this.instance) : 0, COST.solver * objective) / 2;
  }

  async relax(): Promise<void> {
    const { knapsack, context } = this;
    while (knapsack && !this.done && !knapsack.settled && context.secondsLeft() > 0) {
      knapsack.improve(context.known.objective);
      this.raise(knapsack.best.bound);
      await context.listen();
    }
  }

  /** By branch and bound, on the sites that the Lagrangian bound does not rule out. */
  async prove(mostNonzeros: number): Promise<void> {
    const { knapsack, context, instance } = this;
    await context.listen();
    if (!knapsack || this.done || context.secondsLeft() <= 0) return;
    const cutoff = this.cutoff();
    const bounds = knapsack.best.bound > -Infinity ? knapsack.boundsIfUsed() : undefined;
    const open = [...barredColumns(instance).keys()].filter((at) => !bounds || bounds[at] <= cutoff);
    // One site is kept in any case, since a model must have a column.
    const sites = [0, ...open.map((column) => choiceOf(instance, column).site)];
    this.done = await branch(withSites(instance, sites), await context.engine(), {
      seconds: context.secondsLeft(),
      mostNonzeros,
      cutoff,
      // Grown circles are no layout.
      onCircles: (circles) => (instance.allowance > 0 ? undefined : offerLayout(context, circles)),
      onBound: (bound) => this.raise(bound),
    });
  }
}

export function weightedBounds(
  offGrid: boolean,
): Record<"bound" | "proof", (context: Context) => Promise<void>> {
  const boundsOf = memoised(
    (context: Context) =>
      new WeightedBounds(context, (offGrid ? boundingAnywhere : boundingOnGrid)(context.problem)),
  );
  return {
    async bound(context) {
      const bounds = boundsOf(context);
      await bounds.prove(SETTINGS.branching.few);
      await bounds.relax();
      await bounds.prove(SETTINGS.branching.few);
    },
    async proof(context) {
      const bounds = boundsOf(context);
      // On a large model, the first phase was too short for it.
      await bounds.relax();
      await bounds.prove(SETTINGS.branching.most);
    },
  };
}
