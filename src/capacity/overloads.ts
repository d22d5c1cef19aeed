// Why not all can be served: groups of points that need more than the circles in their reach can give (Hall's condition).

import { sumOf } from "../spec/weights.js";
import type { Flow } from "./flow.js";
import { linksOf, loadsOf, type Network } from "./network.js";

/** In the spec's own unit of weight. */
export interface Overload {
  readonly points: readonly number[];
  /** Those in reach of any of them. */
  readonly circles: readonly number[];
  readonly weight: number;
  /** Each weight times its k, and the most of that which those circles can serve. */
  readonly needed: number;
  readonly capacity: number;
}

/** From its points alone, so that the figures rest on no flow. No circle gives a point more than its weight. */
function overloadOf(network: Network, points: readonly number[]): Overload {
  const { weights, k, circleOf, capacity, site, siteCapacity, unit } = network;
  const held = new Map<number, number>();
  for (const point of points)
    for (const link of linksOf(network, point))
      held.set(circleOf[link], (held.get(circleOf[link]) ?? 0) + weights[point]);
  const bySite = new Map<number, number>();
  for (const [circle, weight] of held)
    bySite.set(site[circle], (bySite.get(site[circle]) ?? 0) + Math.min(weight, capacity[circle]));
  return {
    points: points.toSorted((a, b) => weights[b] - weights[a] || a - b),
    circles: [...held.keys()].sort((a, b) => a - b),
    weight: unit * sumOf(points.map((point) => weights[point])),
    needed: unit * sumOf(points.map((point) => k[point] * weights[point])),
    capacity: unit * sumOf(Array.from(bySite, ([at, most]) => Math.min(most, siteCapacity[at] ?? Infinity))),
  };
}

/** The parts of a minimum cut, the worst first, each with its heaviest point first. Their excesses add up to all that the flow lacks. */
export function overloadsOf(network: Network, { amounts, lack }: Flow): Overload[] {
  const { weights, reach, circleOf, capacity, site } = network;
  const [points, circles] = [weights.length, capacity.length];
  const loads = loadsOf(network, amounts);
  const onSite = new Map<number, number[]>();
  for (const [circle, own] of site.entries())
    if (own >= 0) onSite.set(own, [...(onSite.get(own) ?? []), circle]);
  // Points and then circles. Each is labelled by the first lacking point from which flow could be moved to it.
  const label = new Int32Array(points + circles).fill(-1);
  const rootOf = (node: number): number => {
    let root = node;
    while (label[root] !== root) root = label[root] = label[label[root]];
    return root;
  };
  for (let first = 0; first < points; first++) {
    if (lack[first] === 0 || label[first] >= 0) continue;
    label[first] = first;
    const queue = [first];
    const visit = (node: number): void => {
      if (label[node] >= 0) label[rootOf(node)] = first;
      else {
        label[node] = first;
        queue.push(node);
      }
    };
    for (const node of queue) {
      const circle = node - points;
      if (circle < 0) {
        for (const link of linksOf(network, node))
          if (amounts[link] < weights[node] || network.k[node] === 1) visit(points + circleOf[link]);
        continue;
      }
      for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++)
        if (amounts[link] > 0) visit(reach.items[link]);
      if (loads[circle] < capacity[circle])
        for (const other of onSite.get(site[circle]) ?? []) visit(points + other);
    }
  }
  const groups = new Map<number, number[]>();
  for (let point = 0; point < points; point++) {
    if (label[point] < 0) continue;
    const group = groups.get(rootOf(point)) ?? [];
    groups.set(rootOf(point), group);
    group.push(point);
  }
  return Array.from(groups.values(), (group) => overloadOf(network, group))
    .filter(({ needed, capacity }) => needed > capacity)
    .sort((a, b) => b.needed - b.capacity - (a.needed - a.capacity));
}

/** Points that too few circles could take whole, whatever else those serve. Each has the capacity of the circle that falls short. */
export function tooHeavy(network: Network): Overload[] {
  const { weights, k, circleOf, capacity, unit } = network;
  const found: Overload[] = [];
  for (let point = 0; point < weights.length; point++) {
    const links = linksOf(network, point);
    let able = 0;
    for (const link of links) able += Number(capacity[circleOf[link]] >= weights[point]);
    if (able >= k[point] || links.length < k[point]) continue;
    const circles = Array.from(links, (link) => circleOf[link]);
    const most = circles.map((circle) => capacity[circle]).sort((a, b) => b - a)[k[point] - 1];
    const weight = unit * weights[point];
    found.push({ points: [point], circles, weight, needed: weight, capacity: unit * most });
  }
  return found.sort((a, b) => b.needed - b.capacity - (a.needed - a.capacity));
}
