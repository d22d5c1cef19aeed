// Branch and bound over single assignments, which settles small cases. Its bound is Lagrangian, with a flow's prices.

import { indicesWhere } from "../geometry/order.js";
import type { Flow } from "./flow.js";
import { type Amounts, isInReach, linksOf, type Network } from "./network.js";

/** The recursion is as deep as all the points' k together. */
const DEEPEST = 1500;
/** The share of a bound that may be rounding. */
const NOISE = 1e-11;

/** One that leaves at most `left`. With `travel`, one that leaves just that, and has less travel. */
export interface Wanted {
  readonly left: number;
  readonly travel?: { readonly trips: Float64Array; readonly under: number };
}

/** The best that it found, and whether it ruled out any better. `flow` must have the same trips, if any. */
export function enumerate(
  network: Network,
  { prices, sitePrices, penalty }: Flow,
  wanted: Wanted,
  work: number,
): { amounts?: Amounts; complete: boolean } {
  const { weights, k, circleOf, capacity, site, siteCapacity, slack } = network;
  const trips = wanted.travel?.trips;
  const isFree = (point: number): number => Number(linksOf(network, point).length > k[point]);
  const points = indicesWhere(weights.length, (at) => weights[at] > 0 && isInReach(network, at)).sort(
    (a, b) => isFree(a) - isFree(b) || weights[b] - weights[a] || a - b,
  );
  if (points.reduce((sum, point) => sum + 1 + k[point], 0) > 2 * DEEPEST) return { complete: false };
  const priceOf = (link: number): number =>
    (trips?.[link] ?? 0) + prices[circleOf[link]] + (sitePrices[site[circleOf[link]]] ?? 0);
  const options = Array.from(points, (point) =>
    linksOf(network, point).toSorted((a, b) => priceOf(a) - priceOf(b)),
  );
  const [room, siteRoom, undecided] = [
    capacity.slice(),
    siteCapacity.slice(),
    new Float64Array(capacity.length),
  ];
  // From each point on: the least that they cost at these prices, and all that they need.
  const [cheapest, needed] = [0, 1].map(() => new Float64Array(points.length + 1));
  for (let at = points.length - 1; at >= 0; at--) {
    const [weight, own] = [weights[points[at]], k[points[at]]];
    const price = options[at].subarray(0, own).reduce((sum, link) => sum + priceOf(link), 0);
    cheapest[at] = cheapest[at + 1] + weight * Math.min(penalty, price);
    needed[at] = needed[at + 1] + weight * own;
    for (const link of options[at]) undecided[circleOf[link]] += weight;
  }
  const outOfReach = weights.reduce((sum, weight, at) => sum + (isInReach(network, at) ? 0 : weight), 0);
  const deepest = k.reduce((most, own) => Math.max(most, own), 1);
  const amounts = new Float64Array(circleOf.length);
  let [mostLeft, mostTravel] = [wanted.left - outOfReach + (trips ? slack : 0), wanted.travel?.under ?? 0];
  let best: Amounts | undefined;
  let effort = 0;

  function isHopeless(at: number, left: number, travel: number): boolean {
    let [usable, credit] = [0, 0];
    for (let circle = 0; circle < room.length; circle++) {
      const most = Math.min(room[circle], undecided[circle]);
      usable += most;
      credit += prices[circle] * most;
    }
    for (let own = 0; own < siteRoom.length; own++) credit += sitePrices[own] * siteRoom[own];
    effort += 10 + room.length;
    if (effort > work || left + Math.max(0, needed[at] - usable) / deepest > mostLeft) return true;
    const margin = NOISE * (cheapest[at] + mostTravel);
    const over = travel + cheapest[at] - credit - penalty * (mostLeft - left) - mostTravel;
    return trips ? over >= -margin : over > margin;
  }

  function place(at: number, from: number, count: number, left: number, travel: number): void {
    const weight = weights[points[at]];
    for (let option = from; option + count <= options[at].length && effort <= work; option++) {
      const link = options[at][option];
      const circle = circleOf[link];
      if (room[circle] < weight || siteRoom[site[circle]] < weight) continue;
      const take = (amount: number): void => {
        amounts[link] += amount;
        room[circle] -= amount;
        if (site[circle] >= 0) siteRoom[site[circle]] -= amount;
      };
      const longer = travel + weight * (trips?.[link] ?? 0);
      take(weight);
      if (count === 1) visit(at + 1, left, longer);
      else place(at, option + 1, count - 1, left, longer);
      take(-weight);
    }
  }

  function visit(at: number, left: number, travel: number): void {
    if (isHopeless(at, left, travel)) return;
    if (at === points.length) {
      if (trips && (left < mostLeft - 2 * slack || travel >= mostTravel)) return;
      best = amounts.slice();
      if (trips) mostTravel = travel;
      else mostLeft = left - 1 - slack;
      return;
    }
    const weight = weights[points[at]];
    for (const link of options[at]) undecided[circleOf[link]] -= weight;
    place(at, 0, k[points[at]], left, travel);
    visit(at + 1, left + weight, travel);
    for (const link of options[at]) undecided[circleOf[link]] += weight;
  }

  visit(0, 0, 0);
  return { amounts: best, complete: effort <= work };
}
