// A Lagrangian bound for a budget or a share. Put a price on each circle that a target needs. The target counts for
// what its weight exceeds those prices by, and each circle earns the prices inside it: choosing circles is then a
// knapsack. Any prices give a bound. The volume algorithm (Barahona and Anbil, 2000) brings them near the best.

import { costStep } from "../../goal/least-cost.js";
import { totalsOf } from "../../goal/totals.js";
import type { ColumnRuns } from "../../model/column-runs.js";
import { columnRuns } from "../../model/column-runs.js";
import { choiceOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { deepestNeed, mostOnSite, siteCost } from "../../model/question-rows.js";
import type { Problem } from "../../spec/problem.js";
import { hasSiteCosts } from "../../spec/problem.js";
import { sumOf } from "../../spec/weights.js";
import { COST } from "../../tolerances.js";
import type { Aim } from "./aim.js";

const SETTINGS = {
  /** The latest knapsack's weight in the running mean of them all, at first and at least. */
  blend: { first: 0.1, least: 0.005 },
  /** The step, as a share of what would close the gap. It grows on a gain, and shrinks after so many losses. */
  step: { first: 0.1, most: 2, least: 1e-4, grow: 1.1, shrink: 0.66, after: 20 },
  /** Circles that earn less than this share of the last knapsack's worst, for their cost, are not sorted at first. */
  shortlist: 0.9,
  /** With no layout to go by, the gap is taken as this share of the weight or of the bound. */
  likelyGap: 0.1,
};

interface Priced {
  /** On the weight left uncovered or, with no budget, on the cost. */
  readonly bound: number;
  /** What the worst circle in the knapsack earns for its cost. */
  readonly rate: number;
}

/** Prices seldom add up to just the budget. */
function mostSpent(problem: Problem, budget: number): number {
  const mixes =
    hasSiteCosts(problem) || budget > Number.MAX_SAFE_INTEGER
      ? undefined
      : totalsOf(problem).mixesBelow(budget * (1 + COST.certificate));
  const step = costStep(problem);
  return mixes?.[0]?.cost ?? (step > 0 ? Math.floor(budget / step) * step : budget);
}

export class KnapsackBound {
  best: Priced = { bound: -Infinity, rate: 0 };
  private readonly columns: ColumnRuns;
  private readonly costs: Float64Array;
  private readonly kinds: Int32Array;
  /** How many circles of one column can be of use. */
  private readonly copies: number;
  private readonly budget: number;
  private readonly weight: number;
  /** Every target must be covered, so prices have no ceiling. */
  private readonly all: boolean;
  private readonly prices: Float64Array;
  /** For each target, the circles that it lacks in the last knapsack, and in the mean of them. */
  private readonly lack: Float64Array;
  private readonly meanLack: Float64Array;
  private readonly earned: Float64Array;
  private taken: [column: number, count: number][] = [];
  private step = SETTINGS.step.first;
  private rounds = 0;

  constructor(
    private readonly instance: Instance,
    private readonly aim: Aim,
  ) {
    const { need, shared } = instance;
    this.columns = columnRuns(instance);
    const choices = Array.from(this.columns.costs, (_, column) => choiceOf(instance, column));
    this.copies = shared ? deepestNeed(instance) : 1;
    this.kinds = Int32Array.from(choices, ({ kind }) => kind);
    this.costs = Float64Array.from(
      choices,
      ({ site }, at) =>
        this.columns.costs[at] + siteCost(instance, site) / (shared ? mostOnSite(instance) : 1),
    );
    this.budget = mostSpent(instance.problem, aim.budget);
    this.weight = sumOf(aim.weights);
    this.all = aim.budget === Infinity && aim.enough <= 0;
    this.prices = aim.weights.map((weight, target) => (weight > 0 ? weight / need[target] / 2 : 0));
    [this.lack, this.meanLack] = [new Float64Array(need.length), new Float64Array(need.length)];
    this.earned = new Float64Array(choices.length);
  }

  /** Whether more rounds would gain little. */
  get settled(): boolean {
    return this.step < SETTINGS.step.least || this.best.bound === Infinity;
  }

  /** Some rounds. `objective` is that of the best layout. */
  improve(objective: number): void {
    const { prices, lack, meanLack, all } = this;
    const { weights, budget } = this.aim;
    const { need } = this.instance;
    const trial = prices.slice();
    const most = (target: number): number => (all ? Infinity : weights[target] / need[target]);
    let gained = false;
    for (let round = 0; round < SETTINGS.step.after && !this.settled; round++) {
      const { bound, rate } = this.best;
      let square = 0;
      for (let target = 0; target < prices.length; target++) {
        const pull = meanLack[target];
        if (pull > 0 ? prices[target] < most(target) : prices[target] > 0)
          square += weights[target] * pull * pull;
      }
      const likely = SETTINGS.likelyGap * (budget < Infinity ? this.weight : Math.max(bound, this.costs[0]));
      const gap = Math.min(objective - bound, objective < Infinity ? Infinity : likely);
      const length = square > 0 && gap > 0 ? (this.step * gap * (budget < Infinity ? 1 : rate)) / square : 0;
      for (let target = 0; target < prices.length; target++)
        if (weights[target] > 0)
          trial[target] = Math.max(
            0,
            Math.min(most(target), prices[target] + length * weights[target] * meanLack[target]),
          );
      const priced = this.evaluate(trial);
      const blend =
        this.rounds++ === 0
          ? 1
          : Math.max(SETTINGS.blend.least, SETTINGS.blend.first / (1 + this.rounds / 200));
      let along = 0;
      for (let target = 0; target < prices.length; target++) {
        along += weights[target] * lack[target] * meanLack[target];
        meanLack[target] += blend * (lack[target] - meanLack[target]);
      }
      if (!(priced.bound > bound)) continue;
      [this.best, gained] = [priced, true];
      prices.set(trial);
      if (along > 0) this.step = Math.min(SETTINGS.step.most, this.step * SETTINGS.step.grow);
    }
    if (!gained) this.step *= SETTINGS.step.shrink;
  }

  /** For each column, a bound for the layouts that use it. */
  boundsIfUsed(): Float64Array {
    const { bound, rate } = this.evaluate(this.prices);
    const scale = this.aim.budget < Infinity ? 1 : rate;
    return this.earned.map(
      (earned, column) => bound + (Math.max(0, rate * this.costs[column] - earned) / scale || 0),
    );
  }

  private evaluate(prices: Float64Array): Priced {
    const { earned, lack, aim, all } = this;
    const { need, incidence } = this.instance;
    let [unpaid, paid] = [0, 0];
    for (let target = 0; target < prices.length; target++) {
      paid += prices[target];
      const surplus = aim.weights[target] - need[target] * prices[target];
      const counts = aim.weights[target] > 0 && (all || surplus > 1e-12 * aim.weights[target]);
      unpaid += all ? surplus : Math.max(0, surplus);
      lack[target] = counts ? need[target] : 0;
    }
    this.columns.gather(prices, earned);
    // With a little to spare for the rounding of those sums.
    const spare = COST.certificate * Math.max(this.weight, paid);
    const wanted = this.weight - unpaid - (aim.budget < Infinity ? 0 : aim.enough) - spare;
    const rate = this.pack(SETTINGS.shortlist * this.best.rate, wanted) ?? this.pack(0, wanted) ?? 0;
    for (const [column, taken] of this.taken) {
      const { kind, site } = choiceOf(this.instance, column);
      const { count, first, end } = incidence.targetsOf(kind, site);
      for (let run = 0; run < count; run++)
        for (let target = first[run]; target < end[run]; target++) lack[target] -= taken;
    }
    const short = wanted - this.surplus(rate);
    if (aim.budget < Infinity) return { rate, bound: aim.lost + short - rate * this.budget };
    return { rate, bound: rate > 0 ? short / rate : short > 0 ? Infinity : 0 };
  }

  /** Fills the knapsack from the circles that earn over `floor` for their cost. Gives its rate, if they are enough. */
  private pack(floor: number, wanted: number): number | undefined {
    const { earned, costs, kinds, copies } = this;
    const listed: number[] = [];
    for (let column = 0; column < costs.length; column++)
      if (earned[column] > floor * costs[column]) listed.push(column);
    listed.sort((a, b) => earned[b] * costs[a] - earned[a] * costs[b]);
    const room = this.instance.problem.kinds.map(({ available }) => available);
    const [sizes, whole] = this.budget < Infinity ? [costs, this.budget] : [earned, Math.max(0, wanted)];
    let left = whole;
    this.taken = [];
    for (const column of listed) {
      const most = Math.min(copies, room[kinds[column]]);
      const count = Math.min(most, left / sizes[column]);
      if (count > 0) this.taken.push([column, count]);
      if (count < most) return earned[column] / costs[column];
      room[kinds[column]] -= count;
      left = Math.max(0, left - count * sizes[column]);
    }
    return undefined;
  }

  /** The most that circles can earn beyond `rate` times their cost. */
  private surplus(rate: number): number {
    const { earned, costs, kinds, copies } = this;
    const gains = this.instance.problem.kinds.map((): number[] => []);
    for (let column = 0; column < costs.length; column++)
      if (earned[column] > rate * costs[column])
        gains[kinds[column]].push(earned[column] - rate * costs[column]);
    let sum = 0;
    this.instance.problem.kinds.forEach(({ available }, kind) => {
      let room = available;
      for (const gain of available < Infinity ? gains[kind].sort((a, b) => b - a) : gains[kind]) {
        sum += Math.min(copies, room) * gain;
        room = Math.max(0, room - copies);
      }
    });
    return sum;
  }
}
