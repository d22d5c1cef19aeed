// Under capacities: each circle's load as a report gives it, and a report's assignment again for those who show it.

import { servedBy } from "../capacity/allocation.js";
import { loadsOf, travelOf } from "../capacity/network.js";
import { memoised } from "../io/lazy.js";
import { tidy } from "../io/tidy.js";
import { pointNames, withFixedServes } from "../spec/assignment.js";
import type { Demand } from "../spec/demand.js";
import type { Problem } from "../spec/problem.js";
import { asking } from "../spec/problem-of.js";
import { onlyListsPairs } from "../spec/reach/places.js";
import { sumOf } from "../spec/weights.js";
import { facilityOf, placedCircles } from "./judge/judge.js";
import { judgeService, type Service } from "./judge/service.js";
import type { Report, Served } from "./types.js";

/** For the new circles, and then the fixed ones. */
export function servedFigures(
  { spec, demand }: Problem,
  { network, capacities, assignment }: Service,
): Served[] {
  const { amounts } = assignment();
  const lists = spec.assign === "single" ? servedBy(network, amounts) : undefined;
  return Array.from(loadsOf(network, amounts), (load, at) => ({
    load: tidy(network.unit * load),
    ...(capacities[at] < Infinity && { capacity: capacities[at] }),
    ...(lists && { serves: lists[at].map((point) => pointNames((demand as Demand).table)[point]) }),
  }));
}

export function serviceFigures(
  { spec }: Problem,
  { network, trips, assignment, isGiven, isMost }: Service,
): Omit<NonNullable<Report["service"]>, "exactGains"> {
  const { amounts, proved } = assignment();
  const [travel, load] = [travelOf(amounts, trips()), sumOf(amounts)];
  const isMeasured = !onlyListsPairs(spec);
  return {
    assign: spec.assign ?? "split",
    given: isGiven,
    mostServed: isMost,
    travel: isMeasured ? tidy(network.unit * travel) : null,
    meanTrip: isMeasured && load > 0 ? tidy(travel / load) : null,
    leastTravel: proved,
  };
}

const known = memoised((_: Report["circles"]): { service?: Service } => ({}));

/** So that no output of the report works it out again. */
export function rememberService(
  circles: Report["circles"],
  service: Service,
  served: readonly Served[],
): void {
  known(circles).service = service;
  withFixedServes(
    circles,
    served.slice(circles.length).map(({ serves }) => serves),
  );
}

const ANY_BUDGET = { kind: "budget", budget: Infinity } as const;

/** The problem must have capacities, and the report's radii. */
export function serviceOf(
  problem: Problem,
  { circles, fixed = [] }: Pick<Report, "circles" | "fixed">,
): Service {
  const own = known(circles);
  if (own.service) return own.service;
  const placed = placedCircles(problem, circles);
  own.service = judgeService(
    asking(problem, ANY_BUDGET),
    placed,
    placed.map(facilityOf),
    fixed.map(({ serves }) => serves),
    false,
  );
  return own.service;
}

/** A part of a point that one circle serves. */
export interface Share {
  readonly circle: number;
  readonly amount: number;
  readonly trip: number;
}

/** The largest first. A point that weighs nothing has its nearest circles, if it has enough. */
export function sharesOf({ network, assignment, trips }: Service, point: number): Share[] {
  const { links, circleOf, weights, k, unit } = network;
  const { amounts } = assignment();
  const all = Array.from(links.items.subarray(links.starts[point], links.starts[point + 1]), (link) => ({
    circle: circleOf[link],
    amount: tidy(unit * amounts[link]),
    trip: tidy(trips()[link]),
  })).sort((a, b) => b.amount - a.amount || a.trip - b.trip);
  return weights[point] > 0
    ? all.filter(({ amount }) => amount > 0)
    : all.length < k[point]
      ? []
      : all.slice(0, k[point]);
}
