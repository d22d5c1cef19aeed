// A Lagrangian bound under capacities. With a price on serving each point, every circle fills itself like a knapsack,
// and the best circles are bought. Its limit is the linear program with a link for every pair. Prices move by the
// volume algorithm (Barahona and Anbil, 2000).

import { heldBy, roomOf, type Supply, supplyOf } from "../../model/capacity/supply.js";
import { choiceOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { allowedOut, circleCost } from "../../model/question-rows.js";
import { shortages } from "../../model/shortages.js";
import { hasSiteCosts } from "../../spec/problem.js";
import { sumOf } from "../../spec/weights.js";
import { COST } from "../../tolerances.js";
import { Knapsack } from "./knapsack.js";

const SETTINGS = {
  /** The weight of the latest direction in the average. */
  blend: 0.008,
  /** The step's factor: at first, the most, and where the search ends. It grows on a gain, and shrinks after so many steps without. */
  step: {
    first: 0.1,
    most: 2,
    least: 2e-4,
    growth: 1.1,
    decay: 0.7,
    patience: 25,
  },
  /** With a budget, a column is filled if it may earn this share of what the last one that was bought did. */
  hurdle: 0.95,
  /** Steps aim this share of the bound's size above it, at the least and at the most. */
  aim: { least: 0.005, most: 0.1 },
};

export class CapacityBound {
  readonly best = { bound: -Infinity };
  private readonly supply: Supply;
  private readonly costs: Float64Array;
  private readonly columns: number[];
  private readonly knapsack: Knapsack;
  private readonly targets: Int32Array;
  /** The weight that too few circles reach, and what may be left beside it. */
  private readonly lost: number;
  private readonly spare: number;
  private readonly budget: number | undefined;
  /** Each price's usual size, its upper limit, and its value at the best bound. */
  private readonly scale: Float64Array;
  private readonly highest: Float64Array;
  private prices: Float64Array;
  private direction: Float64Array | undefined;
  private factor = SETTINGS.step.first;
  private idle = 0;
  private steps = 0;
  /** The bound at `prices`. It may be under that of counting capacities. */
  private value = -Infinity;
  /** For each column, the price of its capacity when it was last filled; and what a unit of cost then had to earn. */
  private readonly rents: Float64Array;
  private hurdle = 0;
  /** At the latest prices: what each column adds to the bound if it must be used. */
  private readonly regrets: Float64Array;

  constructor(private readonly instance: Instance) {
    const { problem } = instance;
    const { question, kinds } = problem;
    this.supply = supplyOf(instance);
    const { weights, k, copies, capacity } = this.supply;
    this.costs = capacity.map((_, column) =>
      circleCost(instance, choiceOf(instance, column).kind, choiceOf(instance, column).site),
    );
    this.columns = [...copies.keys()].filter((column) => copies[column] > 0);
    this.rents = new Float64Array(copies.length);
    this.regrets = new Float64Array(copies.length).fill(Infinity);
    this.knapsack = new Knapsack(Math.max(weights.length, copies.length));
    const short = new Set(question.kind === "cover" ? [] : shortages(instance).map(({ index }) => index));
    this.targets = Int32Array.from(weights.keys()).filter((target) => !short.has(target));
    this.lost = sumOf(Array.from(short, (target) => weights[target]));
    this.spare = question.share === undefined ? 0 : Math.max(0, allowedOut(instance) - this.lost);
    const [{ cost }] = kinds;
    const isCount = kinds.every((kind) => kind.cost === cost) && !hasSiteCosts(problem);
    const budget = question.budget && question.budget * (1 + COST.same);
    this.budget = budget && isCount ? cost * Math.floor(budget / cost) : budget;
    const mean = sumOf(weights) / weights.length || 1;
    this.scale = weights.map((weight) =>
      question.kind === "cover" ? 0.5 + (0.5 * weight) / mean : weight / mean,
    );
    this.highest = weights.map((weight, at) =>
      short.has(at) ? 0 : budget === undefined ? Infinity : weight / k[at],
    );
    // These first prices give the bound of counting capacities.
    const rate = this.columns.reduce(
      (least, column) => Math.min(least, this.costs[column] / roomOf(this.supply, column)),
      Infinity,
    );
    this.prices = weights.map((weight, at) =>
      Math.min(this.highest[at], budget !== undefined ? Infinity : rate < Infinity ? rate * weight : 0),
    );
  }

  get settled(): boolean {
    return this.factor < SETTINGS.step.least;
  }

  /** The most that one circle can earn. `taken` is told each point's part. */
  private earned(
    points: Int32Array,
    capacity: number,
    prices: Float64Array,
    taken?: (point: number, part: number) => void,
  ): number {
    const { weights } = this.supply;
    const heaviest = this.instance.problem.spec.assign === "single" ? capacity : Infinity;
    const { knapsack } = this;
    knapsack.clear();
    for (let at = 0; at < points.length; at++) {
      const point = points[at];
      if (prices[point] > 0 && weights[point] <= heaviest) knapsack.add(point, prices[point], weights[point]);
    }
    return knapsack.best(capacity, taken);
  }

  /** Most columns earn too little to be bought, which their last rent shows with no need to fill them. Then it gives an upper bound. */
  private earnedAtMost(column: number, prices: Float64Array): number {
    const { held, weights, capacity } = this.supply;
    const rent = this.rents[column];
    let most = rent > 0 ? rent * capacity[column] : 0;
    for (let at = held.starts[column]; at < held.starts[column + 1]; at++)
      most += Math.max(0, prices[held.items[at]] - rent * weights[held.items[at]]);
    if (most < this.hurdle * this.costs[column]) return most;
    const earned = this.earned(heldBy(this.supply, column), capacity[column], prices);
    this.rents[column] = this.knapsack.rate;
    return earned;
  }

  /** How many of each column are bought, at least cost. Gives their cost less their earnings. */
  private cheapest(earnings: Float64Array, bought: Map<number, number>): number {
    const { instance, costs, regrets } = this;
    this.hurdle = 1;
    const onSite = new Map<number, number>();
    const placeOf = (column: number): number => (instance.shared ? column : column % instance.sites.length);
    const net = (column: number | undefined): number =>
      column === undefined ? 0 : costs[column] - earnings[column];
    for (const column of this.columns)
      if (net(column) < net(onSite.get(placeOf(column)))) onSite.set(placeOf(column), column);
    for (const column of this.columns) regrets[column] = net(column) - net(onSite.get(placeOf(column)));
    for (const column of onSite.values()) bought.set(column, this.supply.copies[column]);
    return sumOf(Array.from(bought, ([column, count]) => count * net(column)));
  }

  /** The same within the budget. Gives their earnings, as a loss. */
  private richest(earnings: Float64Array, bought: Map<number, number>, budget: number): number {
    const { instance, costs, regrets, knapsack } = this;
    const { kinds } = instance.problem;
    const counts = new Map(this.columns.map((column) => [column, this.supply.copies[column]]));
    if (!hasSiteCosts(instance.problem) && kinds.some(({ available }) => available < Infinity)) {
      const rest = kinds.map(({ available }) => available);
      for (const column of this.columns.toSorted((a, b) => earnings[b] - earnings[a])) {
        const { kind } = choiceOf(instance, column);
        counts.set(column, Math.min(rest[kind], counts.get(column) ?? 0));
        rest[kind] -= counts.get(column) ?? 0;
      }
    }
    knapsack.clear();
    for (const [column, count] of counts)
      if (count * earnings[column] > 0) knapsack.add(column, count * earnings[column], count * costs[column]);
    const most = knapsack.best(budget, (column, part) =>
      bought.set(column, part * (counts.get(column) ?? 0)),
    );
    for (const column of this.columns)
      regrets[column] = Math.max(0, knapsack.rate * costs[column] - earnings[column]);
    this.hurdle = SETTINGS.hurdle * knapsack.rate;
    return -most;
  }

  /** The bound at these prices, and for each target how much of its need goes unmet. */
  private valueAt(prices: Float64Array): { bound: number; unmet: Float64Array } {
    const { supply, knapsack, budget } = this;
    const { weights, k, capacity, fixed } = supply;
    const unmet = Float64Array.from(k);
    const earnings = new Float64Array(capacity.length);
    for (const column of this.columns) earnings[column] = this.earnedAtMost(column, prices);
    const bought = new Map<number, number>();
    const asked = sumOf(prices.map((price, at) => price * k[at]));
    let bound =
      asked +
      (budget === undefined
        ? this.cheapest(earnings, bought)
        : this.lost + this.richest(earnings, bought, budget));
    const meet = (count: number) => (point: number, part: number) => {
      unmet[point] -= count * part;
    };
    for (const [column, count] of bought)
      this.earned(heldBy(supply, column), capacity[column], prices, meet(count));
    for (const own of fixed) bound -= this.earned(own.points, own.capacity, prices, meet(1));
    if (this.instance.problem.question.share !== undefined) {
      knapsack.clear();
      for (const at of this.targets) if (prices[at] > 0) knapsack.add(at, k[at] * prices[at], weights[at]);
      bound -= knapsack.best(this.spare, (point, part) => meet(k[point])(point, part));
    }
    return { bound: bound - COST.certificate * asked, unmet };
  }

  /** One step. `ceiling` is an objective that the bound need not pass. */
  improve(ceiling: number): void {
    const { best, scale, highest, direction } = this;
    const { step, aim } = SETTINGS;
    if (!direction) {
      best.bound = this.valueAt(this.prices).bound;
      // There every circle ties with every other, so no direction leads up.
      this.prices = this.prices.map((price) => price / 2);
      ({ bound: this.value, unmet: this.direction } = this.valueAt(this.prices));
      return;
    }
    const blend = Math.max(SETTINGS.blend, 1 / (2 + this.steps++ / 4));
    const isFree = (at: number): boolean =>
      direction[at] > 0 ? this.prices[at] < highest[at] : this.prices[at] > 0;
    const length = sumOf(direction.map((own, at) => (isFree(at) ? scale[at] * own * own : 0)));
    const size =
      this.budget === undefined
        ? Math.max(best.bound, this.instance.problem.kinds[0].cost)
        : sumOf(this.supply.weights) - best.bound;
    const gap = Math.max(aim.least * size, Math.min(aim.most * size, ceiling - this.value));
    const stride = length > 0 ? (this.factor * gap) / Math.max(length, blend) : 0;
    const prices = this.prices.map((price, at) =>
      Math.max(0, Math.min(highest[at], price + stride * scale[at] * direction[at])),
    );
    const { bound, unmet } = this.valueAt(prices);
    let agreement = 0;
    for (let at = 0; at < unmet.length; at++) {
      if (isFree(at)) agreement += scale[at] * unmet[at] * direction[at];
      direction[at] += blend * (unmet[at] - direction[at]);
    }
    if (bound > this.value + COST.solver * size) {
      this.idle = 0;
      if (agreement >= 0) this.factor = Math.min(step.most, this.factor * step.growth);
    } else if (++this.idle % step.patience === 0) this.factor *= step.decay;
    if (bound > this.value) [this.value, this.prices] = [bound, prices];
    best.bound = Math.max(best.bound, bound);
  }

  /** For each column, a bound for the layouts that use it. */
  boundsIfUsed(): Float64Array {
    const { bound } = this.valueAt(this.prices);
    return this.regrets.map((regret) => bound + regret);
  }
}
