// Where weight may be split and trips play no part, points in reach of the same circles are as one heavier point.
// A layout has far fewer such classes than a census has points.

import { listed, transposed } from "../geometry/lists.js";
import { memoised } from "../io/lazy.js";
import { type Amounts, linked, linksOf, type Network } from "./network.js";

export interface Merging {
  readonly network: Network;
  /** The same loads on the points themselves, of which few are split. A flow's whole amounts stay whole. */
  spread(amounts: Amounts, isFlow?: boolean): Amounts;
  gathered(amounts: Amounts): Amounts;
}

/** By partition refinement. Classes are numbered in the order of their first points. */
function classesOf({ reach, k }: Network): { classOf: Int32Array; count: number } {
  const classOf = k.slice();
  let next = 1 + k.reduce((most, own) => Math.max(most, own), 0);
  const parts = new Int32Array(next + reach.items.length);
  for (let circle = 0; circle + 1 < reach.starts.length; circle++) {
    const first = next;
    for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
      const own = classOf[reach.items[link]];
      if (parts[own] < first) parts[own] = next++;
      classOf[reach.items[link]] = parts[own];
    }
  }
  let count = 0;
  parts.fill(-1, 0, next);
  for (let point = 0; point < classOf.length; point++) {
    if (parts[classOf[point]] < 0) parts[classOf[point]] = count++;
    classOf[point] = parts[classOf[point]];
  }
  return { classOf, count };
}

export const merged = memoised((whole: Network): Merging => {
  const { classOf, count } = classesOf(whole);
  const members = transposed(
    listed(classOf.length, (point, add) => add(classOf[point])),
    count,
  );
  const [weights, k] = [new Float64Array(count), new Int32Array(count)];
  for (let point = 0; point < classOf.length; point++) {
    weights[classOf[point]] += whole.weights[point];
    k[classOf[point]] = whole.k[point];
  }
  const circles = listed(count, (own, add) => {
    for (const link of linksOf(whole, members.items[members.starts[own]])) add(whole.circleOf[link]);
  });
  const network = { ...whole, weights, k, ...linked(transposed(circles, whole.capacity.length), count) };

  /** A class's links and a member's are in the same order, which is that of their circles. */
  function spreadOne(own: number, shares: number[], amounts: Amounts, isFlow: boolean): void {
    // The least weight that can take these shares, so that no point has a part with too few circles that need not.
    const mean = shares.reduce((sum, share) => sum + share, 0) / k[own];
    let rest = shares.reduce((most, share) => Math.max(most, share), isFlow ? Math.ceil(mean) : mean);
    for (let member = members.starts[own]; member < members.starts[own + 1] && rest > 0; member++) {
      const first = whole.links.starts[members.items[member]];
      const weight = Math.min(rest, whole.weights[members.items[member]]);
      rest -= weight;
      let need = k[own] * weight;
      // It first takes what the later points could not.
      for (const keeps of [rest, 0])
        for (let at = 0; at < shares.length && need > 0; at++) {
          const link = whole.links.items[first + at];
          const amount = Math.max(0, Math.min(need, shares[at] - keeps, weight - amounts[link]));
          amounts[link] += amount;
          shares[at] -= amount;
          need -= amount;
        }
    }
  }

  return {
    network,
    spread(shares, isFlow = false) {
      const amounts = new Float64Array(whole.circleOf.length);
      for (let own = 0; own < count; own++)
        spreadOne(
          own,
          Array.from(linksOf(network, own), (link) => shares[link]),
          amounts,
          isFlow,
        );
      return amounts;
    },
    gathered(amounts) {
      const shares = new Float64Array(network.circleOf.length);
      const { starts, items } = whole.links;
      for (let point = 0; point < classOf.length; point++) {
        const shift = network.links.starts[classOf[point]] - starts[point];
        for (let at = starts[point]; at < starts[point + 1]; at++)
          shares[network.links.items[at + shift]] += amounts[items[at]];
      }
      return shares;
    },
  };
});
