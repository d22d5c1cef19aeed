// The circles that a search under capacities may open, and its books on those that are: their cost, and the rules on
// how many there are and where they stand.

import { LIMITS } from "../../limits.js";
import { supplyOf } from "../../model/capacity/supply.js";
import { choiceOf } from "../../model/columns.js";
import { exclusion, type Instance } from "../../model/instance.js";
import { circleCost, siteCost } from "../../model/question-rows.js";

export class Purchases {
  /** Each circle's column. With shared centres, a column has a circle for each copy, and those are neighbours here. */
  readonly columns: Int32Array;
  readonly kinds: Int32Array;
  readonly opened: number[] = [];
  cost = 0;
  private readonly sites: Int32Array;
  private readonly costs: Float64Array;
  private readonly counts: number[];
  private readonly onSite: number[][];
  private readonly apart: number[][];

  constructor(private readonly instance: Instance) {
    const { copies, held } = supplyOf(instance);
    const pairsWith = (most: number): number =>
      copies.reduce(
        (sum, count, column) => sum + Math.min(most, count) * (held.starts[column + 1] - held.starts[column]),
        0,
      );
    let most = copies.reduce((greatest, count) => Math.max(greatest, count), 1);
    while (most > 1 && pairsWith(most) > LIMITS.servedPairs) most = Math.floor(0.8 * most);
    this.columns = Int32Array.from(
      Array.from(copies, (count, column) => new Array(Math.min(most, count)).fill(column)).flat(),
    );
    this.kinds = this.columns.map((column) => choiceOf(instance, column).kind);
    this.sites = this.columns.map((column) => choiceOf(instance, column).site);
    this.costs = Float64Array.from(this.kinds, (kind, at) => circleCost(instance, kind, this.sites[at]));
    this.counts = instance.range.map(() => 0);
    this.onSite = instance.sites.points.map(() => []);
    this.apart = exclusion(instance);
  }

  /** What opening it adds to the cost, or what closing it saves. */
  price(circle: number): number {
    const others = this.onSite[this.sites[circle]];
    const isAlone =
      this.instance.shared && (others.length === 0 || (others.length === 1 && others[0] === circle));
    return this.costs[circle] + (isAlone ? siteCost(this.instance, this.sites[circle]) : 0);
  }

  add(circle: number): void {
    this.cost += this.price(circle);
    this.counts[this.kinds[circle]]++;
    this.onSite[this.sites[circle]].push(circle);
    this.opened.push(circle);
  }

  remove(circle: number): void {
    this.cost -= this.price(circle);
    this.counts[this.kinds[circle]]--;
    for (const list of [this.onSite[this.sites[circle]], this.opened])
      list.splice(list.lastIndexOf(circle), 1);
    if (this.opened.length === 0) this.cost = 0;
  }

  /** How many more of its kind there are. */
  spare(circle: number): number {
    return this.instance.problem.kinds[this.kinds[circle]].available - this.counts[this.kinds[circle]];
  }

  /** Whether a closed one can be opened with none closed, whatever it costs. */
  allows(circle: number): boolean {
    return this.spare(circle) > 0 && this.rivals(circle).length === 0;
  }

  /** The open circles that a closed one would stand on, or too near. */
  rivals(circle: number): number[] {
    const { sites, shared, problem } = this.instance;
    const site = this.sites[circle];
    if (shared || !problem.spec.separation) return shared ? [] : [...this.onSite[site]];
    return this.apart[this.kinds[circle]].flatMap((within, kind) =>
      sites
        .disc(sites.x[site], sites.y[site], within)
        .indices()
        .flatMap((near) => this.onSite[near].filter((other) => this.kinds[other] === kind)),
    );
  }
}
