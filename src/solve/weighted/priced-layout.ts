// The circles of the search for a budget or a share, with what they cost and the rules that they keep.

import { Buckets } from "../../geometry/buckets.js";
import { distance } from "../../geometry/plane.js";
import type { Instance } from "../../model/instance.js";
import { siteCost } from "../../model/question-rows.js";
import { hasSiteCosts } from "../../spec/problem.js";
import { sumOf } from "../../spec/weights.js";
import { LENGTH } from "../../tolerances.js";
import { HeldWeight } from "./held-weight.js";
import type { Place } from "./places.js";
import type { Held } from "./shifts.js";

const NOTHING: Held = new Int32Array(0);

/** A change takes the circle at `slot` away unless that is -1, and puts one `to` a place unless that is undefined. */
export class PricedLayout {
  readonly circles: Place[] = [];
  readonly weight: HeldWeight;
  readonly dearestSite: number;
  cost = 0;
  private readonly counts: number[];
  private readonly onSite: Int32Array;
  private readonly siteCosts: Float64Array;
  private readonly longest: number;
  /** Only where centres must keep apart, or are free and must differ. */
  private readonly index: Buckets<Place> | undefined;

  constructor(
    private readonly instance: Instance,
    weights: Float64Array,
    free: boolean,
  ) {
    const { problem, sites, need, conflict, shared } = instance;
    this.weight = new HeldWeight(weights, need);
    this.counts = problem.kinds.map(() => 0);
    this.onSite = new Int32Array(sites.length);
    this.siteCosts = Float64Array.from(sites.points, (_, site) => siteCost(instance, site));
    this.dearestSite = this.siteCosts.reduce((most, cost) => Math.max(most, cost), 0);
    this.longest = Math.max(...conflict.flat(), free && !shared ? LENGTH.tie * problem.tolerance : -1);
    if (this.longest > 0) this.index = new Buckets(Math.max(2 * this.longest, problem.kinds[0].radius));
  }

  gainOf(slot: number, to: Place | undefined): number {
    return this.weight.gainOf(slot < 0 ? NOTHING : this.circles[slot].held, to ? to.held : NOTHING);
  }

  /** How much more the layout would cost. */
  costOf(slot: number, to: Place | undefined): number {
    const { kinds } = this.instance.problem;
    const from = slot < 0 ? undefined : this.circles[slot];
    let more = (to ? kinds[to.kind].cost : 0) - (from ? kinds[from.kind].cost : 0);
    if (from?.site === to?.site) return more;
    if (to && to.site >= 0 && this.onSite[to.site] === 0) more += this.siteCosts[to.site];
    if (from && from.site >= 0 && this.onSite[from.site] === 1) more -= this.siteCosts[from.site];
    return more;
  }

  /** With that of its site, whether or not another circle stands there. */
  costAlone({ kind, site }: Place): number {
    return this.instance.problem.kinds[kind].cost + (site < 0 ? 0 : this.siteCosts[site]);
  }

  allows(slot: number, to: Place | undefined): boolean {
    if (!to) return true;
    const { problem, conflict, shared } = this.instance;
    const from = slot < 0 ? undefined : this.circles[slot];
    if (from?.kind !== to.kind && this.counts[to.kind] >= problem.kinds[to.kind].available) return false;
    if (!shared && to.site >= 0 && this.onSite[to.site] > 0 && from?.site !== to.site) return false;
    const clashes = (other: Place): boolean =>
      other !== from &&
      distance(other, to) <= Math.max(conflict[to.kind][other.kind], to.site < 0 ? problem.tie : -1);
    return !this.index?.within(to, this.longest).some(clashes);
  }

  change(slot: number, to: Place | undefined): void {
    const { circles } = this;
    const from = slot < 0 ? undefined : circles[slot];
    this.cost += this.costOf(slot, to);
    this.weight.move(from ? from.held : NOTHING, to ? to.held : NOTHING);
    if (from) this.count(from, -1);
    if (to) this.count(to, 1);
    if (to) circles[slot < 0 ? circles.length : slot] = to;
    else {
      const last = circles.pop();
      if (last && slot < circles.length) circles[slot] = last;
    }
  }

  private count(circle: Place, step: number): void {
    this.counts[circle.kind] += step;
    if (circle.site >= 0) this.onSite[circle.site] += step;
    if (step > 0) this.index?.add(circle);
    else this.index?.remove(circle);
  }

  /** Circles that are there already stay, so the work is that of the difference. Any that break a rule are left out. */
  load(circles: readonly Place[]): void {
    const wanted = new Map<Place, number>();
    for (const circle of circles) wanted.set(circle, (wanted.get(circle) ?? 0) + 1);
    const take = (circle: Place): boolean => {
      const left = wanted.get(circle) ?? 0;
      wanted.set(circle, left - 1);
      return left > 0;
    };
    for (let slot = this.circles.length - 1; slot >= 0; slot--)
      if (!take(this.circles[slot])) this.change(slot, undefined);
    for (const circle of circles) if (take(circle) && this.allows(-1, circle)) this.change(-1, circle);
    this.recount();
  }

  /** Puts those circles last. Gives how many come before them. */
  moveToBack(chosen: (circle: Place) => boolean): number {
    const { circles } = this;
    let end = circles.length;
    for (let slot = end - 1; slot >= 0; slot--)
      if (chosen(circles[slot]))
        [circles[slot], circles[end - 1], end] = [circles[end - 1], circles[slot], end - 1];
    return end;
  }

  /** Afresh, since a running sum of prices drifts. */
  recount(): void {
    const { circles, counts, siteCosts } = this;
    const { problem } = this.instance;
    const sites = hasSiteCosts(problem) ? [...new Set(circles.map(({ site }) => site))] : [];
    this.cost = sumOf([
      ...counts.map((count, kind) => count * problem.kinds[kind].cost),
      ...sites.map((site) => siteCosts[site]),
    ]);
  }
}
