// The search and the bounds for a budget, a share or site costs, as a worker runs them.

import { memoised, once } from "../../io/lazy.js";
import { choiceOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { roundedUp, weightStep } from "../../model/objective.js";
import { estimateNonzeros } from "../../model/size.js";
import { costOf, type Placed } from "../../spec/problem.js";
import { hasSiteCosts } from "../../spec/question.js";
import { atLeast, COST } from "../../tolerances.js";
import { aimOf } from "../weighted/aim.js";
import { branch, onSites } from "../weighted/branching.js";
import { boundingAnywhere, boundingOnGrid } from "../weighted/instances.js";
import { KnapsackBound } from "../weighted/knapsack-bound.js";
import { Restarts } from "../weighted/restarts.js";
import { type Result, WeightedSearch } from "../weighted/weighted-search.js";
import { type Context, hasTime, offerLayout } from "./context.js";
import { wholeCover } from "./whole-cover.js";

const SETTINGS = {
  /** Once a run leaves under this share of the weight, the search for a whole cover gets this share of the time, in turns.
   * A cover that is less than so many times `dearer` than is allowed makes a good start. */
  wholeCover: { within: 0.003, share: 0.35, turn: 0.05, dearer: 1.1 },
  /** Nonzeros: up to `few`, the engine takes the model at once; up to `most`, once the bound has ruled sites out. */
  branching: { few: 40_000, most: 400_000 },
  /** With more runs of targets than this, the bound would not fit in memory. */
  mostRuns: 40e6,
};

function searchFor(context: Context, offGrid: boolean) {
  const { problem, known, random } = context;
  const { budget } = problem.spec;
  const offer = ({ circles, left, cost, enough }: Result): void => {
    const slack = search.aim.tolerance;
    const cheaper = known.version === 0 || !atLeast(cost, costOf(problem, known.layout.circles()));
    // The judge may find a little more covered than the search does, so it has the last word on a close call.
    const close = offGrid ? COST.unstepped * search.aim.total : 0;
    const better = left < known.objective - slack + close || (left <= known.objective + slack && cheaper);
    if (budget === undefined ? enough && cheaper : better) offerLayout(context, circles);
  };
  const best = (): readonly Placed[] => known.layout.circles();
  const search = new WeightedSearch(problem, offGrid, random, () => hasTime(context), offer);
  const restarts = new Restarts(search, { ...context, best }, random);
  const cover = once(() => ({ turn: wholeCover(context, offGrid) }));
  const began = Date.now();
  let covering = 0;
  const step = async (): Promise<void> => {
    const { within, share, turn } = SETTINGS.wholeCover;
    if (
      known.version > 0 &&
      (budget === undefined || known.objective <= search.aim.lost + search.aim.tolerance)
    )
      search.aimBelow(costOf(problem, best()));
    await restarts.step();
    const nearlyAll = search.leastLeft <= within || (budget === undefined && search.aim.enough <= 0);
    const elapsed = Date.now() - began;
    if (!nearlyAll || covering > share * elapsed || !hasTime(context)) return;
    const circles = await cover().turn?.(Math.min(turn * context.seconds, elapsed / 2000));
    covering += Date.now() - began - elapsed;
    if (!circles) return;
    if (atLeast(budget ?? Infinity, costOf(problem, circles))) offerLayout(context, circles);
    if (
      !atLeast(
        costOf(problem, circles),
        SETTINGS.wholeCover.dearer *
          Math.min(
            budget ?? Infinity,
            known.version > 0 && budget === undefined ? known.objective : Infinity,
          ),
      )
    )
      restarts.walkFrom(circles);
  };
  return step;
}

function boundFor(context: Context, instance: Instance) {
  const { goal, known, problem, send } = context;
  const aim = aimOf(instance);
  let sent = 0;
  const raise = (value: number): void => {
    const bound = problem.spec.budget === undefined ? goal.roundUp(value) : roundedUp(instance, value);
    if (!(bound > sent)) return;
    sent = bound;
    send({ type: "bound", bound, proof: { method: "grown" } });
  };
  raise(problem.spec.budget === undefined ? (aim.enough < 0 ? Infinity : 0) : aim.lost);
  const fits = instance.sites.length > 0 && estimateNonzeros(instance, true) < SETTINGS.mostRuns;
  const knapsack = fits ? new KnapsackBound(instance, aim) : undefined;
  /** Between the objective of the best layout and any that is lower. */
  const cutoff = (): number => {
    const { objective } = known;
    const { spec } = problem;
    if (objective === Infinity) return objective;
    if (spec.budget === undefined && !hasSiteCosts(spec))
      return Math.max(goal.totals.cutoffBelow(objective), goal.totals.unit / 2);
    return (
      objective -
      Math.max(spec.budget === undefined ? 0 : weightStep(instance) / 2, (COST.solver * objective) / 2)
    );
  };
  /** With the sites that the bound does not rule out. */
  const prove = async (mostNonzeros: number): Promise<boolean> => {
    const below = cutoff();
    const bounds = knapsack && knapsack.best.bound > -Infinity ? knapsack.boundsIfUsed() : undefined;
    const open = knapsack?.stored.columns.filter((_, at) => !bounds || bounds[at] <= below) ?? [];
    // One site is kept in any case, since a model must have a column.
    const sites = [0, ...open.map((column) => choiceOf(instance, column).site)].map(
      (site) => instance.sites.points[site],
    );
    return branch(onSites(instance, sites), await context.engine(), {
      seconds: context.secondsLeft(),
      mostNonzeros,
      cutoff: below,
      onCircles: (circles) => (instance.allowance > 0 ? undefined : offerLayout(context, circles)),
      onBound: raise,
    });
  };
  const relax = async (): Promise<void> => {
    while (knapsack && !knapsack.settled && context.secondsLeft() > 0) {
      knapsack.improve(known.objective);
      raise(knapsack.best.bound);
      await context.listen();
    }
  };
  return { relax, prove: (mostNonzeros: number) => (fits ? prove(mostNonzeros) : Promise.resolve(false)) };
}

/** Each keeps its state from phase to phase. */
export function weightedPhases(
  offGrid: boolean,
): Record<"search" | "bound" | "proof", (context: Context) => Promise<void>> {
  const searchOf = memoised((context: Context) => searchFor(context, offGrid));
  const boundOf = memoised((context: Context) => ({
    ...boundFor(context, (offGrid ? boundingAnywhere : boundingOnGrid)(context.problem)),
    done: false,
  }));
  return {
    async search(context) {
      while (hasTime(context)) {
        await searchOf(context)();
        await context.listen();
      }
    },
    async bound(context) {
      const bound = boundOf(context);
      await context.listen();
      bound.done = await bound.prove(SETTINGS.branching.few);
      if (bound.done || context.secondsLeft() <= 0) return;
      await bound.relax();
      if (context.secondsLeft() > 0) bound.done = await bound.prove(SETTINGS.branching.few);
    },
    async proof(context) {
      const bound = boundOf(context);
      await context.listen();
      if (!bound.done && context.secondsLeft() > 0) bound.done = await bound.prove(SETTINGS.branching.most);
    },
  };
}
