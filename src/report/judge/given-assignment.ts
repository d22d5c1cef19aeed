// A single assignment that comes with a layout. Circles that come with none take what they can of the other points.

import {
  type Allocation,
  allocate,
  amountsOf,
  assignmentOf,
  servedBy,
  shortest,
} from "../../capacity/allocation.js";
import { maximumFlow } from "../../capacity/flow.js";
import { type Amounts, leftBy, type Network, networkOf, type Server } from "../../capacity/network.js";
import { propose } from "../../capacity/proposals.js";
import { brief, quote, withCommas } from "../../errors.js";
import { pointsByName, type Serves } from "../../spec/assignment.js";
import type { Demand } from "../../spec/demand.js";
import type { Problem } from "../../spec/problem.js";
import { isPlaced, siteWords, someOf } from "../../spec/reach/places.js";
import { sumOf } from "../../spec/weights.js";
import type { Violation } from "../types.js";
import { called, type Judged } from "./placement.js";

interface Layout {
  readonly network: Network;
  readonly servers: readonly Server[];
  /** From `circleNames`. */
  readonly names: readonly string[];
  trips(): Float64Array;
}

/** The lists of the circles that have none, from the points that the others leave. */
function completed(
  problem: Problem,
  demand: Demand,
  { network, servers, trips }: Layout,
  lists: readonly (readonly number[] | undefined)[],
): (readonly number[])[] {
  if (!lists.includes(undefined)) return lists as (readonly number[])[];
  const [need, taken] = [demand.k.slice(), new Map<unknown, number>()];
  for (const [circle, points = []] of lists.entries()) {
    const key = servers[circle].site?.key;
    for (const point of points) need[point]--;
    taken.set(key, (taken.get(key) ?? 0) + sumOf(points.map((point) => demand.weights[point])));
  }
  const rest = networkOf(
    {
      weights: demand.weights.map((weight, at) => (need[at] > 0 ? weight : 0)),
      k: need.map((own) => Math.max(1, own)),
    },
    servers.map(({ points, capacity, site }, circle) => ({
      points: lists[circle] ? [] : points,
      capacity,
      site: site && { ...site, capacity: Math.max(0, site.capacity - (taken.get(site.key) ?? 0)) },
    })),
  );
  const own = trips().filter((_, link) => !lists[network.circleOf[link]]);
  const { amounts } = shortest(problem.spec, rest, allocate(problem, rest, { quick: false }), own);
  return servedBy(rest, amounts).map((points, circle) => lists[circle] ?? points);
}

/** Without the points that find a circle or a site full when their turn comes. */
function withinCapacities(
  { capacity, site, siteCapacity, links, circleOf, weights }: Network,
  amounts: Amounts,
): Amounts {
  const [room, siteRoom, kept] = [capacity.slice(), siteCapacity.slice(), amounts.slice()];
  for (const [point, weight] of weights.entries()) {
    const own = links.items
      .subarray(links.starts[point], links.starts[point + 1])
      .filter((link) => amounts[link] > 0);
    const take = (amount: number): void => {
      for (const link of own) {
        room[circleOf[link]] -= amount;
        if (site[circleOf[link]] >= 0) siteRoom[site[circleOf[link]]] -= amount;
      }
    };
    take(weight);
    if (own.every((link) => room[circleOf[link]] >= 0 && !(siteRoom[site[circleOf[link]]] < 0))) continue;
    take(-weight);
    for (const link of own) kept[link] = 0;
  }
  return kept;
}

/** `counted` is the part of it that breaks no rule. */
export function givenAssignment(
  problem: Problem,
  demand: Demand,
  layout: Layout,
  circles: readonly Judged[],
  named: readonly Serves[],
): Allocation & { counted: Amounts; faults: Violation[] } {
  const { spec } = problem;
  const { network, servers } = layout;
  const faults: Violation[] = [];
  const fault = (at: number, what: string): void => {
    const id = circles[at]?.on?.site?.id;
    const who =
      at < circles.length
        ? called(circles[at]) + (id !== undefined && isPlaced(circles[at].given) ? `, on ${quote(id)},` : "")
        : `the fixed circle ${siteWords(problem.fixed[at - circles.length].site)}`;
    faults.push({ rule: "assignment", message: `${who} ${what}.`, circles: at < circles.length ? [at] : [] });
  };
  const [known, uses] = [pointsByName(demand.table), new Int32Array(demand.length)];
  const pointWords = (point: number): string => siteWords(demand.table.at(point));
  const given = named.map((names, at) => {
    if (!names) return undefined;
    const unknown = names.filter((name) => !known.has(name));
    if (unknown.length > 0)
      fault(at, `is said to serve points that the spec does not have: ${someOf(unknown, quote)}`);
    const [points, held] = [
      [...new Set(names.flatMap((name) => known.get(name) ?? []))],
      new Set(Array.from(servers[at].points)),
    ];
    const far = points.filter((point) => !held.has(point));
    if (far.length > 0)
      fault(at, `is said to serve points that are out of its reach: ${someOf(far, pointWords)}`);
    const again = points.filter((point) => held.has(point) && ++uses[point] > demand.k[point]);
    if (again.length > 0)
      fault(at, `is said to serve points that other circles serve already: ${someOf(again, pointWords)}`);
    return points.filter((point) => held.has(point) && uses[point] <= demand.k[point]);
  });
  const lists = completed(problem, demand, layout, given);
  const amounts = amountsOf(network, lists);
  const loads = servedBy(network, amounts).map((points) =>
    sumOf(points.map((point) => network.weights[point])),
  );
  const shown = (units: number): string => withCommas(brief(network.unit * units, 13));
  const bySite = new Map<number, number>();
  for (const [at, load] of loads.entries()) {
    const site = network.site[at];
    const [before, most] = [bySite.get(site) ?? 0, network.siteCapacity[site]];
    bySite.set(site, before + load);
    if (load > network.capacity[at])
      fault(at, `is given ${shown(load)} to serve, over its capacity of ${shown(network.capacity[at])}`);
    else if (before <= most && before + load > most)
      fault(at, `brings its site's load to ${shown(before + load)}, over the capacity of ${shown(most)}`);
  }
  const counted = withinCapacities(network, amounts);
  // A start's assignment is needed again when its circles alone are handed on.

  if (faults.length === 0) propose(spec, assignmentOf(layout.names, lists));
  return {
    amounts,
    counted,
    faults,
    left: leftBy(network, counted),
    least: Math.ceil(maximumFlow(network).least),
  };
}
