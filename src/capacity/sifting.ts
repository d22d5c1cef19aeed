// The least travel for many points to each circle, by sifting. Prices from a sample settle nearly every point, so only
// those that are nearly indifferent go into a flow. Any that its prices prove wrong join them, until none is.

import { listed, transposed } from "../geometry/lists.js";
import { indicesWhere } from "../geometry/order.js";
import { sumOf } from "../spec/weights.js";
import { type Amounts, isInReach, linked, linksOf, loadsOf, type Network } from "./network.js";
import { cheapestFlow, type Prices, penaltyFor } from "./transport.js";

const SETTINGS = {
  /** It is for at least so many points, and so many for each circle. */
  least: { points: 2000, each: 40 },
  /** One in so many points is in the sample, and as many start free. */
  thinning: 8,
  /** A regret under this share of the penalty is rounding. */
  noise: 1e-11,
};

type Solved = Prices & { readonly amounts: Amounts };

/** The network of some points alone, and for each of its links the one that it stands for. */
function partOf(whole: Network, points: Int32Array): { network: Network; linkOf: Int32Array } {
  const circles = listed(points.length, (at, add) => {
    for (const link of linksOf(whole, points[at])) add(whole.circleOf[link]);
  });
  const network = {
    ...whole,
    weights: Float64Array.from(points, (point) => whole.weights[point]),
    k: points.map((point) => whole.k[point]),
    ...linked(transposed(circles, whole.capacity.length), points.length),
  };
  const linkOf = new Int32Array(network.circleOf.length);
  let next = 0;
  for (const point of points)
    for (const link of linksOf(whole, point)) linkOf[network.links.items[next++]] = link;
  return { network, linkOf };
}

class Sifter {
  /** Of the points that are settled. */
  private readonly amounts: Amounts;
  private readonly isFree: Uint8Array;
  private readonly regrets: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly trips: Float64Array,
    private readonly penalty: number,
    private readonly points: Int32Array,
  ) {
    this.amounts = new Float64Array(trips.length);
    this.isFree = new Uint8Array(network.k.length);
    this.regrets = new Float64Array(network.k.length);
  }

  private costsAt({ prices, sitePrices }: Prices): (link: number) => number {
    const { capacity, site, circleOf } = this.network;
    const own = prices.map((price, at) =>
      capacity[at] > 0 ? price + (sitePrices[site[at]] ?? 0) : Infinity,
    );
    return (link) => this.trips[link] + own[circleOf[link]];
  }

  /** Each point takes its cheapest circles, if they cost less than being left out. */
  private settle(cost: (link: number) => number): void {
    const { network, amounts } = this;
    const { starts, items } = network.links;
    for (const point of this.points)
      for (let turn = 0; turn < network.k[point]; turn++) {
        let [best, least] = [-1, this.penalty / network.k[point]];
        for (let at = starts[point]; at < starts[point + 1]; at++) {
          if (amounts[items[at]] > 0 || cost(items[at]) >= least) continue;
          best = items[at];
          least = cost(best);
        }
        if (best >= 0) amounts[best] = network.weights[point];
      }
  }

  /** The settled points whose least change costs under `most`, from the lowest such regret up. */
  private doubtful(cost: (link: number) => number, most: number): Int32Array {
    const { network, amounts, regrets, isFree } = this;
    const { starts, items } = network.links;
    for (const point of this.points) {
      const out = this.penalty / network.k[point];
      let dearest = -Infinity;
      let cheapest = Infinity;
      let taken = 0;
      for (let at = starts[point]; at < starts[point + 1]; at++) {
        if (amounts[items[at]] === 0) cheapest = Math.min(cheapest, cost(items[at]));
        else {
          dearest = Math.max(dearest, cost(items[at]));
          taken++;
        }
      }
      if (taken < network.k[point]) regrets[point] = Math.min(cheapest - out, out - dearest);
      else regrets[point] = Math.min(cheapest, out) - dearest;
    }
    return this.points
      .filter((at) => !isFree[at] && regrets[at] < most)
      .sort((a, b) => regrets[a] - regrets[b]);
  }

  private free(point: number): void {
    this.isFree[point] = 1;
    for (const link of linksOf(this.network, point)) this.amounts[link] = 0;
  }

  /** What the settled points leave of each circle's capacity, and of each site's. */
  private room(): Pick<Network, "capacity" | "siteCapacity"> {
    const { network } = this;
    const [loads, siteCapacity] = [loadsOf(network, this.amounts), network.siteCapacity.slice()];
    for (const [circle, site] of network.site.entries()) if (site >= 0) siteCapacity[site] -= loads[circle];
    return { capacity: network.capacity.map((own, circle) => own - loads[circle]), siteCapacity };
  }

  /** The most doubtful points, and then more until every circle has room. */
  private freeFirst(order: Int32Array): void {
    const { network, amounts } = this;
    const { circleOf, site } = network;
    for (const point of order.subarray(0, order.length / SETTINGS.thinning)) this.free(point);
    const { capacity, siteCapacity } = this.room();
    const isFull = (link: number): boolean =>
      amounts[link] > 0 && (capacity[circleOf[link]] <= 0 || siteCapacity[site[circleOf[link]]] <= 0);
    for (const point of order) {
      const links = linksOf(network, point);
      if (!links.some(isFull)) continue;
      for (const link of links) {
        capacity[circleOf[link]] += amounts[link];
        if (site[circleOf[link]] >= 0) siteCapacity[site[circleOf[link]]] += amounts[link];
      }
      this.free(point);
    }
  }

  solve(guess: Prices): Solved {
    const { network, trips, penalty, amounts, points } = this;
    this.settle(this.costsAt(guess));
    this.freeFirst(this.doubtful(this.costsAt(guess), Infinity));
    for (;;) {
      const free = points.filter((point) => this.isFree[point]);
      const { network: part, linkOf } = partOf(network, free);
      const own = Float64Array.from(linkOf, (link) => trips[link]);
      // Each level has at most half the points, so the recursion ends.
      const solve = free.length < points.length / 2 ? leastTravel : cheapestFlow;
      const solved = solve({ ...part, ...this.room() }, own, penalty);
      const wrong = this.doubtful(this.costsAt(solved), -SETTINGS.noise * penalty);
      for (const point of wrong.subarray(0, free.length + 1)) this.free(point);
      if (wrong.length > 0) continue;
      for (const [at, link] of linkOf.entries()) amounts[link] = solved.amounts[at];
      return { ...solved, amounts };
    }
  }
}

/** As `cheapestFlow`. */
export function leastTravel(
  network: Network,
  trips: Float64Array,
  penalty = penaltyFor(network, trips),
): Solved {
  const { weights, capacity, siteCapacity } = network;
  const { least, thinning } = SETTINGS;
  const points = indicesWhere(weights.length, (at) => weights[at] > 0 && isInReach(network, at));
  if (points.length < Math.max(least.points, least.each * capacity.length))
    return cheapestFlow(network, trips, penalty);
  const { network: sample, linkOf } = partOf(
    network,
    points.filter((_, at) => at % thinning === 0),
  );
  const share = sumOf(sample.weights) / points.reduce((sum, point) => sum + weights[point], 0);
  const scaled = (own: number): number => Math.ceil(share * own);
  const guess = leastTravel(
    { ...sample, capacity: capacity.map(scaled), siteCapacity: siteCapacity.map(scaled) },
    Float64Array.from(linkOf, (link) => trips[link]),
    penalty,
  );
  return new Sifter(network, trips, penalty, points).solve(guess);
}
