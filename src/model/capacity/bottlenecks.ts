// What cannot be served even with a circle on every site, which shows with no solve.

import { maximumFlow } from "../../capacity/flow.js";
import { type Network, networkOf, type Server, totalLoad } from "../../capacity/network.js";
import { overloadsOf, tooHeavy } from "../../capacity/overloads.js";
import { type Bottleneck, bottleneckOf, bottleneckWords, MOST_BOTTLENECKS } from "../../capacity/reasons.js";
import { brief } from "../../errors.js";
import { memoised } from "../../io/lazy.js";
import { hasCapacities } from "../../spec/capacity.js";
import { describePoint } from "../../spec/problem.js";
import type { Site } from "../../spec/types.js";
import { mayLeave, percent, sumOf } from "../../spec/weights.js";
import { RELATIVE } from "../../tolerances.js";
import { columnOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { costOfRoom, mostAvailable } from "./counting.js";
import { heldBy, supplyOf } from "./supply.js";

export interface Overloaded {
  /** No layout leaves less weight. */
  readonly left: number;
  readonly bottlenecks: readonly Bottleneck[];
}

const NAMED = 3;

/** A relaxation: a site that holds one circle has the reach of all kinds, and the greatest capacity. */
function everySite(instance: Instance): { network: Network; sites: number[] } {
  const supply = supplyOf(instance);
  const { capacity, copies, siteCapacity, k } = supply;
  const deepest = k.reduce((most, own) => Math.max(most, own), 1);
  const servers = instance.sites.points.flatMap((_, at): (Server & { at: number })[] => {
    const columns = instance.range
      .map((_, kind) => columnOf(instance, kind, at))
      .filter((column) => copies[column] > 0);
    if (instance.shared)
      return columns.flatMap((column) => {
        const count = Math.min(deepest, copies[column]);
        const site = { key: at, capacity: siteCapacity[at] };
        return new Array(count).fill({
          at,
          points: heldBy(supply, column),
          capacity: capacity[column] * (copies[column] - count + 1),
          site,
        });
      });
    const points =
      columns.length === 1
        ? heldBy(supply, columns[0])
        : [...new Set(columns.flatMap((column) => [...heldBy(supply, column)]))];
    return columns.length === 0
      ? []
      : [{ at, points, capacity: Math.max(...columns.map((column) => capacity[column])) }];
  });
  return { network: networkOf(supply, [...servers, ...supply.fixed]), sites: servers.map(({ at }) => at) };
}

/** About the least that it costs to serve all that any layout can. */
export function costOfServing(instance: Instance): number {
  const { network } = everySite(instance);
  const { amounts } = maximumFlow(network);
  return costOfRoom(instance, network.unit * sumOf(amounts));
}

function overloadedIn(instance: Instance): Overloaded[] {
  const { problem, targets, sites, shared } = instance;
  const supply = supplyOf(instance);
  const { weights, k } = supply;
  const { network, sites: siteOf } = everySite(instance);
  const pointAt = (target: number): Site => targets.at(target).site as Site;
  const nameOf = (circle: number): string => {
    const place =
      circle < siteOf.length ? sites.points[siteOf[circle]] : problem.fixed[circle - siteOf.length];
    return place.site?.id ?? describePoint(problem, place);
  };
  const flow = maximumFlow(network);
  const one = (circle: number): number => {
    const own = instance.range.map((_, kind) => supply.capacity[columnOf(instance, kind, siteOf[circle])]);
    return circle < siteOf.length
      ? Math.min(network.capacity[circle], Math.ceil(Math.max(...own) / network.unit))
      : network.capacity[circle];
  };
  const heavy =
    problem.spec.assign === "single"
      ? tooHeavy(
          shared ? { ...network, capacity: network.capacity.map((_, circle) => one(circle)) } : network,
        )
      : [];
  const [needed, capacity] = [totalLoad(supply), mostAvailable(instance)];
  const all = {
    points: [...weights.keys()].sort((a, b) => weights[b] - weights[a]),
    circles: [],
    weight: sumOf(weights),
    needed,
    capacity,
  };
  const isShort = needed - capacity > RELATIVE.weight * needed;
  return [
    {
      left: sumOf(heavy.map(({ weight }) => weight)),
      bottlenecks: heavy.slice(0, MOST_BOTTLENECKS).map((own) => bottleneckOf("point", own, pointAt, nameOf)),
    },
    {
      left: network.unit * flow.least,
      bottlenecks: overloadsOf(network, flow)
        .slice(0, MOST_BOTTLENECKS)
        .map((own) => bottleneckOf("points", own, pointAt, nameOf)),
    },
    {
      left: (needed - capacity) / k.reduce((most, own) => Math.max(most, own), 1),
      bottlenecks: isShort ? [bottleneckOf("available", all, pointAt, nameOf)] : [],
    },
  ];
}

/** Undefined unless the capacities alone show that there is no layout. */
export const overloaded = memoised((instance: Instance): Overloaded | false => {
  const { problem } = instance;
  if (!hasCapacities(problem.spec) || problem.question.kind === "budget") return false;
  const most = mayLeave(problem, sumOf(instance.weights()));
  return (
    overloadedIn(instance).find(({ left, bottlenecks }) => bottlenecks.length > 0 && left > most) ?? false
  );
});

const FIXES = {
  point: 'Raise a capacity, or let points be shared by "assign: split".',
  points:
    'Raise those capacities, or allow more sites near those points. A "budget" or a "share" serves as much as can be.',
  available:
    'Raise the capacities, or make more circles available. A "budget" or a "share" serves as much as can be.',
};

export function describeOverloaded(
  { problem, weights }: Instance,
  { left, bottlenecks }: Overloaded,
): string {
  const { share } = problem.question;
  const lines = bottlenecks
    .slice(0, NAMED)
    .map((own) => bottleneckWords(problem.spec, own).replace(/^./, (letter) => letter.toUpperCase()));
  return [
    share === undefined
      ? "The capacities are too small to serve every point:"
      : `A share of ${brief(100 * share, 13)}% is out of reach, since the capacities serve under ${percent(Math.min(share, 1.0001 - left / sumOf(weights())))}:`,
    ...lines,
    ...(bottlenecks.length > NAMED ? ['There are more such groups, which "kcover solve --json" lists.'] : []),
    FIXES[bottlenecks[0].cause],
  ].join("\n  ");
}
