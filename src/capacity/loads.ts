// An assignment that changes: circles open and close, weight moves along links, and any change can be undone.

import type { Network } from "./network.js";

export class Loads {
  /** For each link, the weight set aside. A point that weighs nothing has 1 from each circle that covers it. */
  readonly amounts: Float64Array;
  readonly isOpen: Uint8Array;
  readonly load: Float64Array;
  /** What one circle may set aside for each point, and what the point still lacks of k times that. */
  readonly share: Float64Array;
  readonly lack: Float64Array;
  /** Each point's links to open circles are the first `depth` in its stretch of `network.links`. */
  readonly openLinks: Int32Array;
  readonly depth: Int32Array;
  /** For each point, the cost of a unit that it lacks. */
  readonly penalty: Float64Array;
  /** The points that lack anything, in no order. */
  readonly lacking: number[] = [];
  /** The weight that is left, counting a point's lack over its k. */
  left = 0;
  /** By how much the penalties have risen since the last `keep`. */
  cost = 0;
  /** Rises whenever weight may have found new room. */
  epoch = 1;
  private readonly placeOf: Int32Array;
  private readonly siteLoad: Float64Array;
  /** Pairs of a link and its amount before, or of ~circle and whether that was open. */
  private readonly journal: number[] = [];

  /** All circles start closed. With `weightless`, points that weigh nothing must be covered too. */
  constructor(
    readonly network: Network,
    weightless = false,
  ) {
    const { weights, k, circleOf, capacity, siteCapacity } = network;
    this.amounts = new Float64Array(circleOf.length);
    this.openLinks = new Int32Array(circleOf.length);
    this.isOpen = new Uint8Array(capacity.length);
    this.load = new Float64Array(capacity.length);
    this.siteLoad = new Float64Array(siteCapacity.length);
    this.share = weights.map((weight) => weight || Number(weightless));
    this.lack = this.share.map((share, point) => share * k[point]);
    this.penalty = Float64Array.from(k, (own) => 1 / own);
    this.depth = new Int32Array(k.length);
    this.placeOf = k.map((_, point) => (this.lack[point] > 0 ? this.lacking.push(point) - 1 : -1));
    for (const weight of weights) this.left += weight;
  }

  room(circle: number): number {
    const { capacity, site, siteCapacity } = this.network;
    const own = capacity[circle] - this.load[circle];
    return site[circle] < 0 ? own : Math.min(own, siteCapacity[site[circle]] - this.siteLoad[site[circle]]);
  }

  add(link: number, amount: number): void {
    this.journal.push(link, this.amounts[link]);
    this.shift(link, amount);
  }

  private shift(link: number, amount: number): void {
    const { network, lack, lacking, placeOf } = this;
    const point = network.reach.items[link];
    const circle = network.circleOf[link];
    this.amounts[link] += amount;
    this.cost -= amount * this.penalty[point];
    if (network.weights[point] > 0) {
      this.load[circle] += amount;
      this.left -= amount / network.k[point];
      if (network.site[circle] >= 0) this.siteLoad[network.site[circle]] += amount;
    }
    lack[point] -= amount;
    if (lack[point] > 0 === placeOf[point] >= 0) return;
    if (lack[point] > 0) {
      placeOf[point] = lacking.push(point) - 1;
      return;
    }
    const last = lacking.pop() as number;
    if (last !== point) lacking[placeOf[point]] = last;
    placeOf[last] = placeOf[point];
    placeOf[point] = -1;
  }

  /** A circle must serve nothing when it closes. */
  toggle(circle: number): void {
    this.journal.push(~circle, this.isOpen[circle]);
    this.flip(circle);
  }

  private flip(circle: number): void {
    const { openLinks, depth } = this;
    const { reach, links } = this.network;
    this.isOpen[circle] ^= 1;
    this.epoch++;
    for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
      const point = reach.items[link];
      const first = links.starts[point];
      if (this.isOpen[circle]) openLinks[first + depth[point]++] = link;
      else openLinks[openLinks.indexOf(link, first)] = openLinks[first + --depth[point]];
    }
  }

  /** A place in the journal, for `undo`. */
  get mark(): number {
    return this.journal.length;
  }

  undo(mark = 0): void {
    const { journal } = this;
    this.epoch++;
    while (journal.length > mark) {
      const before = journal.pop() as number;
      const item = journal.pop() as number;
      if (item < 0) this.flip(~item);
      else this.shift(item, before - this.amounts[item]);
    }
  }

  /** What has been done can no longer be undone. */
  keep(): void {
    this.journal.length = 0;
    this.cost = 0;
  }
}
