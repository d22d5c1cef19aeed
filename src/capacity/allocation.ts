// Who serves whom in a layout: the most weight that its circles can serve, and the assignment that does.

import { placesAmong } from "../geometry/order.js";
import { demandOf } from "../spec/demand-table.js";
import type { Problem } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { mayLeave, sumOf } from "../spec/weights.js";
import { RELATIVE } from "../tolerances.js";
import { maximumFlow } from "./flow.js";
import {
  type Amounts,
  canOverflow,
  isInReach,
  leftBy,
  linksOf,
  loadsOf,
  type Network,
  servedWeights,
} from "./network.js";
import { type Assignment, proposalsFor, propose } from "./proposals.js";
import { mostReserved } from "./reserves.js";
import { singleAssignment, withLeastTravel } from "./single.js";

export interface Allocation {
  readonly amounts: Amounts;
  /** In the network's unit: the weight that it leaves, and the least that any assignment could. */
  readonly left: number;
  readonly least: number;
}

export interface Asked {
  /** Only the verdict is wanted: whether enough can be served. */
  readonly quick: boolean;
  /** From `circleNames`. Without them, no proposal is used or kept. */
  readonly names?: readonly string[];
  /** Each point's place in the spec, if that is not its place in the network. */
  readonly points?: Int32Array;
}

/** In the network's unit, the weight that may be left. It is negative with a budget, where less is always better. */
export const enoughFor = (problem: Problem, { weights }: Network): number =>
  problem.question.kind === "budget" ? -1 : mayLeave(problem, sumOf(weights));

/** For each point, what is left of its weight as the spec gives that. */
export function weightsLeft(network: Network, amounts: Amounts, weights: Float64Array): Float64Array {
  return servedWeights(network, amounts).map((served, point) => {
    if (served === network.weights[point]) return isInReach(network, point) ? 0 : weights[point];
    return served === 0 ? weights[point] : network.unit * (network.weights[point] - served);
  });
}

/** Whether no circle and no site has more than its capacity. */
export function fits(network: Network, amounts: Amounts): boolean {
  const { capacity, site, siteCapacity } = network;
  const [loads, bySite] = [loadsOf(network, amounts), new Float64Array(siteCapacity.length)];
  for (const [circle, own] of site.entries()) if (own >= 0) bySite[own] += loads[circle];
  const within = (limits: Float64Array) => (load: number, at: number) =>
    load <= (limits[at] + network.slack) * (1 + RELATIVE.weight);
  return loads.every(within(capacity)) && bySite.every(within(siteCapacity));
}

/** A point that is out of its circle's reach is not served by it. One that then has too few circles, or has too many, is served by none. */
export function amountsOf(network: Network, served: readonly (readonly number[] | undefined)[]): Amounts {
  const { reach, weights, k } = network;
  const amounts = new Float64Array(reach.items.length);
  const [listedBy, count] = [new Int32Array(k.length).fill(-1), new Int32Array(k.length)];
  for (const [circle, points = []] of served.entries()) {
    for (const point of points) listedBy[point] = circle;
    for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
      if (listedBy[reach.items[link]] !== circle) continue;
      amounts[link] = weights[reach.items[link]];
      count[reach.items[link]]++;
    }
  }
  return amounts.map((amount, link) => (count[reach.items[link]] === k[reach.items[link]] ? amount : 0));
}

/** For each circle, or each of these, the points for which it sets anything aside. */
export const servedBy = (
  { reach, capacity }: Network,
  amounts: Amounts,
  circles: Iterable<number> = capacity.keys(),
): number[][] =>
  Array.from(circles, (circle) =>
    Array.from(reach.items.subarray(reach.starts[circle], reach.starts[circle + 1])).filter(
      (_, at) => amounts[reach.starts[circle] + at] > 0,
    ),
  );

export const assignmentOf = (names: readonly string[], served: readonly (readonly number[])[]): Assignment =>
  new Map(names.map((name, circle) => [name, served[circle] ?? []]));

/** Each point goes to its nearest circles, which is right only if none can overflow. */
function toNearest(network: Network, trips?: Float64Array): Amounts {
  const amounts = new Float64Array(network.circleOf.length);
  for (const [point, weight] of network.weights.entries()) {
    const links = isInReach(network, point) ? linksOf(network, point) : new Int32Array();
    const nearest =
      trips && links.length > network.k[point]
        ? links.toSorted((a, b) => trips[a] - trips[b] || a - b)
        : links;
    for (const link of nearest.subarray(0, network.k[point])) amounts[link] = weight;
  }
  return amounts;
}

/** Without what is set aside for a part of a point that too few circles share in. */
function withoutIdle(network: Network, amounts: Amounts): Amounts {
  const served = servedWeights(network, amounts);
  return amounts.map((amount, link) => Math.min(amount, served[network.reach.items[link]]));
}

export function splitAssignment(network: Network, hopelessOver = Infinity, trips?: Float64Array): Allocation {
  const flow = maximumFlow(network, trips);
  const isFlow = flow.lack.every((lack) => lack === 0) || network.k.every((k) => k === 1);
  const reserved =
    isFlow || flow.least > hopelessOver ? undefined : mostReserved(network, flow.amounts, trips);
  const found = reserved && fits(network, reserved.amounts) ? reserved : undefined;
  const rounded = isFlow ? flow.amounts : withoutIdle(network, flow.amounts);
  const amounts =
    found && (found.optimal || leftBy(network, found.amounts) < leftBy(network, rounded))
      ? found.amounts
      : rounded;
  const left = leftBy(network, amounts);
  return { amounts, left, least: found?.optimal ? left : Math.min(left, flow.least) };
}

export function allocate(problem: Problem, network: Network, { quick, names, points }: Asked): Allocation {
  const [{ spec }, enough] = [problem, enoughFor(problem, network)];
  const allocation = (amounts: Amounts, least?: number): Allocation => {
    const left = leftBy(network, amounts);
    return { amounts, left, least: least ?? left };
  };
  if (!canOverflow(network)) return allocation(toNearest(network));
  if (spec.assign !== "single") return splitAssignment(network, quick && enough >= 0 ? enough : Infinity);
  const places = points && placesAmong(demandOf(spec)?.length ?? 0, points);
  const [proposed] = (names ? proposalsFor(spec, names) : [])
    .map((assignment) =>
      amountsOf(
        network,
        names?.map((name) => assignment.get(name)?.map((point) => places?.[point] ?? point)) ?? [],
      ),
    )
    .filter((amounts) => fits(network, amounts))
    .map((amounts) => allocation(amounts, 0))
    .sort((a, b) => a.left - b.left);
  if (proposed && quick && (enough < 0 || proposed.left <= enough)) return proposed;
  if (proposed?.left === 0) return proposed;
  const { amounts, least } = singleAssignment(network, Math.floor(enough), quick);
  const found = allocation(amounts, least);
  if (proposed && proposed.left <= found.left) return { ...proposed, least };
  const served = servedBy(network, amounts).map((own) => own.map((point) => points?.[point] ?? point));
  if (names && (enough < 0 || found.left <= enough)) propose(spec, assignmentOf(names, served));
  return found;
}

/** One that serves as much, with as little travel as can be found; and whether that is the least. */
export function shortest(
  { assign }: Spec,
  network: Network,
  { amounts, left }: Allocation,
  trips: Float64Array,
): { amounts: Amounts; proved: boolean } {
  if (!canOverflow(network)) return { amounts: toNearest(network, trips), proved: true };
  if (assign === "single") return withLeastTravel(network, amounts, trips);
  const found = splitAssignment(network, Infinity, trips);
  const isAsGood = Math.abs(found.left - left) <= network.slack + RELATIVE.weight * sumOf(network.weights);
  return isAsGood
    ? { amounts: found.amounts, proved: found.least === found.left }
    : { amounts, proved: false };
}
