// Circles with capacities, and the points in their reach. It knows no geometry and no rows, so the judge and the
// model each build their own. A link is a pair of a circle and a point in its reach.

import { type Lists, transposed } from "../geometry/lists.js";
import { upTo } from "../geometry/order.js";
import { decimalStep } from "../goal/steps.js";
import { memoised } from "../io/lazy.js";
import { sumOf } from "../spec/weights.js";
import { RELATIVE } from "../tolerances.js";

export interface Load {
  readonly weights: Float64Array;
  /** How many different circles must each set a point's weight aside. */
  readonly k: Int32Array;
}

export interface Server {
  readonly points: ArrayLike<number>;
  readonly capacity: number;
  /** Circles that name the same `key` also share this capacity. */
  readonly site?: { readonly key: unknown; readonly capacity: number };
}

/** Weights and capacities are whole numbers of the `unit`, so that flows are exact. */
export interface Network extends Load {
  readonly unit: number;
  /** Sums of weights that differ by no more units than this are equal. It is 0 unless the weights had to be rounded. */
  readonly slack: number;
  /** For each circle, its points. A link is known by its place among these. */
  readonly reach: Lists;
  readonly circleOf: Int32Array;
  /** For each point, its links. */
  readonly links: Lists;
  readonly capacity: Float64Array;
  /** For each circle, the site whose capacity it shares with others, or -1. */
  readonly site: Int32Array;
  readonly siteCapacity: Float64Array;
}

/** For each link, the weight that its circle sets aside for its point. */
export type Amounts = Float64Array;

/** Sums stay exact up to eight times this. */
const MOST_UNITS = 2 ** 50;

const weightStep = memoised((weights: Float64Array): number => decimalStep(weights));

/** The greatest decimal of which every weight and capacity is a whole number, or 0 if there is none. */
export function loadStep(weights: Float64Array, capacities: Iterable<number>): number {
  const step = weightStep(weights);
  return step && decimalStep([step, ...new Set(capacities)].filter(Number.isFinite));
}

/** What all the circles together must set aside. */
export const totalLoad = ({ weights, k }: Load): number => sumOf(weights.map((weight, at) => weight * k[at]));

export function linked(reach: Lists, points: number): Pick<Network, "reach" | "circleOf" | "links"> {
  const { starts, items } = reach;
  const circleOf = new Int32Array(items.length);
  for (let at = 0; at + 1 < starts.length; at++) circleOf.fill(at, starts[at], starts[at + 1]);
  return { reach, circleOf, links: transposed({ starts: upTo(items.length + 1), items }, points) };
}

export function networkOf(load: Load, servers: readonly Server[]): Network {
  const total = totalLoad(load);
  const binding = (capacity: number): number => (capacity > total ? Infinity : capacity);
  const sites = new Map<unknown, { at: number; capacity: number; count: number }>();
  for (const { site } of servers) {
    if (!site || binding(site.capacity) === Infinity) continue;
    const own = sites.get(site.key) ?? { at: sites.size, capacity: site.capacity, count: 0 };
    sites.set(site.key, own);
    own.count++;
  }
  const limits = servers.map(({ capacity, site }) => binding(Math.min(capacity, site?.capacity ?? Infinity)));
  const shared = Array.from(sites.values(), ({ capacity }) => capacity);
  const step = loadStep(load.weights, [...limits, ...shared]);
  const isExact = step > 0 && total / step < MOST_UNITS;
  const unit = isExact ? step : total > 0 ? 2 ** Math.ceil(Math.log2(total / MOST_UNITS)) : 1;
  // With no common step, rounding favours the layout, by under 1e-15 of the total for each point.
  const inUnits = (round: (value: number) => number) => (value: number) =>
    (isExact ? Math.round : round)(value / unit);
  const starts = new Int32Array(servers.length + 1);
  for (const [at, { points }] of servers.entries()) starts[at + 1] = starts[at] + points.length;
  const items = new Int32Array(starts[servers.length]);
  for (const [at, { points }] of servers.entries()) items.set(points, starts[at]);
  return {
    unit,
    slack: isExact ? 0 : 2 * load.weights.length,
    k: load.k,
    weights: load.weights.map(inUnits(Math.floor)),
    ...linked({ starts, items }, load.weights.length),
    capacity: Float64Array.from(limits, inUnits(Math.ceil)),
    site: Int32Array.from(servers, ({ site }) => {
      const own = site && sites.get(site.key);
      return own && own.count > 1 ? own.at : -1;
    }),
    siteCapacity: Float64Array.from(shared, inUnits(Math.ceil)),
  };
}

export const linksOf = ({ links }: Network, point: number): Int32Array =>
  links.items.subarray(links.starts[point], links.starts[point + 1]);

/** Whether it is in reach of as many circles as it needs. No part of any other point can be served. */
export const isInReach = ({ links, k }: Network, point: number): boolean =>
  links.starts[point + 1] - links.starts[point] >= k[point];

export function loadsOf({ capacity, circleOf }: Network, amounts: Amounts): Float64Array {
  const loads = new Float64Array(capacity.length);
  for (let link = 0; link < amounts.length; link++) loads[circleOf[link]] += amounts[link];
  return loads;
}

/** Whether some circle, or some site, has more in its reach than it can serve. If none has, cover is all that matters. */
export function canOverflow(network: Network): boolean {
  const { reach, circleOf, weights, capacity, site, siteCapacity } = network;
  const held = new Float64Array(capacity.length);
  for (let link = 0; link < circleOf.length; link++) held[circleOf[link]] += weights[reach.items[link]];
  const room = siteCapacity.slice();
  for (const [circle, own] of site.entries()) if (own >= 0) room[own] -= held[circle];
  return held.some((weight, circle) => weight > capacity[circle]) || room.some((left) => left < 0);
}

/** The most weight that k different circles have each set aside, given what each has for the point. */
export function servedOf(shares: readonly number[], k: number): number {
  const sorted = shares.toSorted((a, b) => b - a);
  // Whichever circles have the most, the others must give that part the rest of its k times.
  return Math.min(...Array.from({ length: k }, (_, taken) => sumOf(sorted.slice(taken)) / (k - taken)));
}

/** For each point, the part of its weight that is served. */
export function servedWeights(network: Network, amounts: Amounts): Float64Array {
  const { links, k, weights } = network;
  return weights.map((weight, point) => {
    let sum = 0;
    for (let at = links.starts[point]; at < links.starts[point + 1]; at++) sum += amounts[links.items[at]];
    if (sum === k[point] * weight) return weight;
    if (k[point] === 1 || sum === 0) return sum;
    const served = servedOf(
      Array.from(linksOf(network, point), (link) => amounts[link]),
      k[point],
    );
    // Only a linear program leaves fractions of a unit, and their sums are rounded.
    return !Number.isInteger(served) && served > weight * (1 - RELATIVE.weight) ? weight : served;
  });
}

export const leftBy = (network: Network, amounts: Amounts): number =>
  sumOf(servedWeights(network, amounts).map((served, point) => network.weights[point] - served));

export const travelOf = (amounts: Amounts, trips: Float64Array): number =>
  sumOf(amounts.map((amount, link) => amount * trips[link]));
