// What a layout serves under capacities. A split assignment is a maximum flow. A single one is checked as given, or
// else searched for.

import { type Allocation, allocate, enoughFor, shortest, weightsLeft } from "../../capacity/allocation.js";
import { maximumFlow } from "../../capacity/flow.js";
import {
  type Amounts,
  canOverflow,
  isInReach,
  type Network,
  networkOf,
  type Server,
} from "../../capacity/network.js";
import { overloadsOf, tooHeavy } from "../../capacity/overloads.js";
import { circleNames } from "../../capacity/proposals.js";
import { type Bottleneck, bottleneckOf, MOST_BOTTLENECKS } from "../../capacity/reasons.js";
import { geodesic } from "../../geometry/geodesic.js";
import { indicesWhere } from "../../geometry/order.js";
import { distance, roundTo } from "../../geometry/plane.js";
import { once } from "../../io/lazy.js";
import type { Facility } from "../../reach/reach.js";
import { tripsInReach } from "../../reach/travel.js";
import type { Serves } from "../../spec/assignment.js";
import { capacityOf } from "../../spec/capacity.js";
import type { Demand } from "../../spec/demand.js";
import { fixedFacilities, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { travelOf } from "../../spec/reach/travel-of.js";
import { sumOf } from "../../spec/weights.js";
import type { Violation } from "../types.js";
import { gaugeOf } from "./gauge.js";
import { givenAssignment } from "./given-assignment.js";
import type { Judged } from "./placement.js";

/** Its circles are the layout's, and then the fixed ones. */
export interface Service {
  readonly network: Network;
  /** What each could serve by itself. */
  readonly capacities: readonly number[];
  /** For each point, the weight that is not served; and the sum of those. */
  readonly unserved: Float64Array;
  readonly left: number;
  /** The points that are not served in full, in order; and those of them that have enough circles in reach. */
  readonly missed: Int32Array;
  readonly crowdedOut: Int32Array;
  readonly isGiven: boolean;
  /** No assignment serves more. */
  readonly isMost: boolean;
  /** It serves too little, and one that serves enough was neither found nor ruled out. */
  readonly isUndecided: boolean;
  /** Of an assignment that was given. */
  readonly faults: readonly Violation[];
  /** For each link, the length or the time of its trip. */
  trips(): Float64Array;
  /** The one that a report gives, and whether none that serves as much has less travel. */
  assignment(): { readonly amounts: Amounts; readonly proved: boolean };
  bottlenecks(names: readonly string[]): Bottleneck[];
}

/** The problem is true to the ground. */
function reachOf(
  problem: Problem,
  demand: Demand,
  facilities: readonly Facility[],
): { points: readonly Int32Array[]; trips(): ArrayLike<number>[] } {
  const { spec, reach } = problem;
  if (spec.reach) {
    const all = tripsInReach(travelOf(spec), facilities);
    return { points: all.map(({ points }) => points), trips: () => all.map(({ costs }) => costs) };
  }
  const gauge = gaugeOf(problem, [], []);
  const points =
    reach?.covered(facilities) ??
    facilities.map(({ site: { x, y }, radius }) =>
      gauge.held({ x, y, radius, count: 1 }, demand).slice().sort(),
    );
  const { x, y } = demand.table.columns;
  const trip = ({ site }: Facility, point: number): number => {
    const to = { x: x[point], y: y[point] };
    return spec.projection ? roundTo(geodesic(site, to).metres, 3) : distance(site, to);
  };
  return {
    points,
    trips: () => points.map((own, at) => Float64Array.from(own, (point) => trip(facilities[at], point))),
  };
}

/** `facilities` are the circles as a reach knows them. With `quick`, only the verdict and the weight are sure to be a report's. */
export function judgeService(
  drawn: Problem,
  circles: readonly Judged[],
  facilities: readonly Facility[],
  ofFixed: readonly Serves[],
  quick: boolean,
): Service {
  const problem = trueToGround(drawn);
  const { spec, candidates } = problem;
  const demand = problem.demand as Demand;
  const reach = reachOf(problem, demand, [...facilities, ...fixedFacilities(problem)]);
  const servers = reach.points.map((points, at): Server => {
    if (at >= circles.length)
      return { points, capacity: capacityOf(undefined, spec.fixed?.[at - circles.length]) };
    const { kind, on } = circles[at];
    const site = candidates && on?.site;
    // One of no kind is refused for that, and has the first kind's capacity meanwhile.
    return {
      points,
      capacity: capacityOf(spec.circles[Math.max(0, kind)], site),
      site: site && { key: site, capacity: capacityOf(undefined, site) },
    };
  });
  const network = networkOf(demand, servers);
  const trips = once(() => {
    const all = new Float64Array(network.circleOf.length);
    for (const [at, own] of reach.trips().entries()) all.set(own, network.reach.starts[at]);
    return all;
  });
  const lists = [
    ...circles.map(({ given }) => given.serves),
    ...(spec.fixed ?? []).map((_, at) => ofFixed[at]),
  ];
  const isGiven = spec.assign === "single" && lists.some((list) => list !== undefined);

  const names = circleNames(
    spec,
    circles.map(({ given, on, kind }) => ({ ...(on?.site ?? given), name: spec.circles[kind]?.name })),
  );
  const given = isGiven
    ? givenAssignment(problem, demand, { network, servers, names, trips }, circles, lists)
    : undefined;
  const allocation: Allocation = given ?? allocate(problem, network, { quick, names });
  const assignment = once(() =>
    given ? { amounts: given.amounts, proved: false } : shortest(spec, network, allocation, trips()),
  );
  const unserved = weightsLeft(
    network,
    given?.counted ?? (quick ? allocation : assignment()).amounts,
    demand.weights,
  );
  const missed = indicesWhere(demand.length, (at) => unserved[at] > 0 || !isInReach(network, at));
  const enough = enoughFor(problem, network);
  return {
    network,
    capacities: servers.map(({ capacity }) => capacity),
    unserved,
    left: sumOf(unserved),
    missed,
    crowdedOut: missed.filter((at) => isInReach(network, at)),
    isGiven,
    isMost: allocation.least + network.slack >= allocation.left,
    isUndecided: !isGiven && allocation.least <= enough && allocation.left > enough,
    faults: given?.faults ?? [],
    trips,
    assignment,
    bottlenecks(called) {
      if (!canOverflow(network)) return [];
      const described = (cause: Bottleneck["cause"], found: ReturnType<typeof tooHeavy>): Bottleneck[] =>
        found
          .slice(0, MOST_BOTTLENECKS)
          .map((own) => bottleneckOf(cause, own, demand.table.at, (circle) => called[circle]));
      const heavy = spec.assign === "single" ? described("point", tooHeavy(network)) : [];
      return [...described("points", overloadsOf(network, maximumFlow(network))), ...heavy].slice(
        0,
        MOST_BOTTLENECKS,
      );
    },
  };
}
