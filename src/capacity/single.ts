// Assignments in which no point is split. The best is hard to find, so the result says how much is known.

import { indicesWhere } from "../geometry/order.js";
import { greatestDivisor } from "../goal/steps.js";
import { seeded } from "../io/random.js";
import { RELATIVE } from "../tolerances.js";
import { Dispatcher } from "./dispatcher.js";
import { enumerate } from "./enumeration.js";
import { type Flow, maximumFlow } from "./flow.js";
import { type Amounts, isInReach, leftBy, type Network, travelOf } from "./network.js";
import { tooHeavy } from "./overloads.js";
import { anneal } from "./packing.js";
import { shortened } from "./shortening.js";

/** Work is counted, not timed, so that a verdict is the same on every machine. A million takes about 15 ms. */
const WORK = { perLink: 300, rounds: 3, growth: 5, most: 6e7, enumeration: 5e6 };

/** Whole points leave the odd part of a capacity unused, and without it a flow is often a single assignment already. */
function roundedDown(network: Network): Network {
  const step = network.weights.reduce(greatestDivisor, 0) || 1;
  const down = (capacity: number): number => (capacity < Infinity ? capacity - (capacity % step) : capacity);
  return { ...network, capacity: network.capacity.map(down), siteCapacity: network.siteCapacity.map(down) };
}

/** From the points that the flow does not split. */
function packed(network: Network, flow: Flow, enough: number, rounds: number): Amounts {
  const { weights, reach, capacity } = network;
  const state = new Dispatcher(network, { single: true, partial: true });
  for (const circle of capacity.keys()) state.toggle(circle);
  for (const [link, amount] of flow.amounts.entries())
    if (amount > 0 && amount === weights[reach.items[link]]) state.add(link, amount);
  for (const point of state.lacking.toSorted((a, b) => weights[b] - weights[a])) {
    if (state.left <= enough && state.lack[point] === network.k[point] * weights[point]) continue;
    state.serve(point);
  }
  for (const point of [...state.lacking]) state.clear(point);
  const points = indicesWhere(weights.length, (at) => weights[at] > 0 && isInReach(network, at));
  const random = seeded(0);
  for (let round = 0; round < rounds; round++) {
    const work = Math.min(WORK.most, WORK.perLink * WORK.growth ** round * reach.items.length);
    anneal(state, random, enough + 0.5, work, points);
  }
  return state.amounts;
}

/**
 * One that leaves as little as can be found, and a bound on that. The search is above all for one that leaves at most
 * `enough`, and if it is `quick`, it ends there.
 */
export function singleAssignment(
  whole: Network,
  enough: number,
  quick: boolean,
): { amounts: Amounts; least: number } {
  const network = roundedDown(whole);
  const flow = maximumFlow(network);
  const hopeless = new Set(tooHeavy(network).map(({ points }) => points[0]));
  const lost = network.weights.reduce(
    (sum, weight, at) => sum + (hopeless.has(at) || !isInReach(network, at) ? weight : 0),
    0,
  );
  let least = Math.max(lost, Math.ceil(flow.least * (1 - RELATIVE.rounding)));
  const isSettled = quick && enough >= 0 && least > enough;
  const aim = Math.max(least + network.slack, quick ? enough : 0);
  let amounts = packed(network, flow, aim, isSettled ? 0 : quick && enough < 0 ? 1 : WORK.rounds);
  for (const most of isSettled ? [] : [Infinity, enough]) {
    const left = leftBy(network, amounts);
    if (left <= Math.max(aim, least) || most < least || (most < Infinity && most >= left)) continue;
    const found = enumerate(
      network,
      flow,
      { left: Math.min(most, left - 1 - network.slack) },
      WORK.enumeration,
    );
    amounts = found.amounts ?? amounts;
    if (found.complete) least = found.amounts ? leftBy(network, amounts) : Math.min(most + 1, left);
  }
  return { amounts, least };
}

/** One that serves just as much with as little travel as can be found, and whether none has less. */
export function withLeastTravel(
  whole: Network,
  start: Amounts,
  trips: Float64Array,
): { amounts: Amounts; proved: boolean } {
  const network = roundedDown(whole);
  const [flow, left] = [maximumFlow(network, trips), leftBy(network, start)];
  const isSame = (other: number): boolean => Math.abs(other - left) <= network.slack;
  const rounded = packed(network, flow, left + network.slack, WORK.rounds - 1);
  const starts = isSame(leftBy(network, rounded)) ? [rounded, start] : [start];
  const floor = isSame(flow.least) ? travelOf(flow.amounts, trips) : 0;
  const isLeast = (amounts: Amounts): boolean => travelOf(amounts, trips) <= floor * (1 + RELATIVE.weight);
  const best = (all: Amounts[]): Amounts =>
    all.reduce((a, b) => (travelOf(b, trips) < travelOf(a, trips) ? b : a));
  let amounts = best(starts);
  if (!isLeast(amounts)) amounts = shortened(network, amounts, trips, seeded(0));
  if (isLeast(amounts)) return { amounts, proved: true };
  const travel = { trips, under: travelOf(amounts, trips) };
  const found = enumerate(network, flow, { left, travel }, 4 * WORK.enumeration);
  return { amounts: found.amounts ?? amounts, proved: found.complete };
}
