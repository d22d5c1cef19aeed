// The transportation problem of a network, as a minimum-cost flow.

import { type Amounts, isInReach, linksOf, type Network } from "./network.js";
import { minimumCostFlow } from "./simplex.js";

export interface Prices {
  /** What a unit of weight that is left out costs, beside travel. */
  readonly penalty: number;
  /** For each circle and each shared site, what one more unit of its capacity would save. */
  readonly prices: Float64Array;
  readonly sitePrices: Float64Array;
}

/** Dearer than any chain of moves, so that serving comes before travel. */
export function penaltyFor({ capacity, k }: Network, trips?: Float64Array): number {
  const longest = trips?.reduce((most, trip) => Math.max(most, trip), 0) ?? 0;
  return ((capacity.length + 2) * longest || 1) * k.reduce((most, own) => Math.max(most, own), 1);
}

export function cheapestFlow(
  network: Network,
  trips?: Float64Array,
  penalty = penaltyFor(network, trips),
): Prices & { amounts: Amounts } {
  const { weights, k, circleOf, site, siteCapacity } = network;
  const [points, circles] = [weights.length, site.length];
  const [firstCircle, firstSite] = [1 + points, 1 + points + circles];
  const nodes = firstSite + siteCapacity.length;
  const arcs = nodes - 1 + circleOf.length;
  const [from, to, linkOf] = [0, 1, 2].map(() => new Int32Array(arcs));
  const [capacity, cost, flow] = [0, 1, 2].map(() => new Float64Array(arcs));

  for (let node = 1; node < nodes; node++) from[node - 1] = node;
  capacity.fill(Infinity, 0, nodes - 1);
  const isClosed = (circle: number): boolean => network.capacity[circle] === 0;
  for (let circle = 0; circle < circles; circle++) {
    if (site[circle] >= 0) to[points + circle] = firstSite + site[circle];
    if (!isClosed(circle)) capacity[points + circle] = network.capacity[circle];
  }
  for (const [at, own] of siteCapacity.entries()) if (own > 0) capacity[firstSite - 1 + at] = own;
  let count = nodes - 1;
  for (let point = 0; point < points; point++) {
    if (weights[point] === 0 || !isInReach(network, point)) continue;
    [flow[point], cost[point]] = [k[point] * weights[point], penalty / k[point]];
    for (const link of linksOf(network, point)) {
      if (isClosed(circleOf[link])) continue;
      from[count] = 1 + point;
      to[count] = firstCircle + circleOf[link];
      capacity[count] = k[point] === 1 ? Infinity : weights[point];
      cost[count] = trips?.[link] ?? 0;
      linkOf[count++] = link;
    }
  }
  const potential = minimumCostFlow({ nodes, from: from.subarray(0, count), to, capacity, cost, flow });
  const amounts = new Float64Array(circleOf.length);
  for (let arc = nodes - 1; arc < count; arc++) amounts[linkOf[arc]] = flow[arc];

  const sitePrices = potential.slice(firstSite).map((price) => Math.max(0, price));
  return {
    amounts,
    penalty,
    sitePrices,
    prices: potential
      .slice(firstCircle, firstSite)
      .map((price, circle) => Math.max(0, price - (sitePrices[site[circle]] ?? 0))),
  };
}
