// Reach by travel: a facility covers the points whose trips from it are no longer than its radius. A line of sight
// counts as a trip, as long as the distance that it spans.

import type { Point } from "../geometry/plane.js";

import type { Facility, Listed, Reach } from "./reach.js";
import type { Obstacle } from "./sight/scene.js";

/** From one site: demand points by their places in the spec, in order, and the length or time of the trip to each. */
export interface Trips {
  readonly points: Int32Array;
  readonly costs: Float64Array;
}

export type Origin = Pick<Facility, "site" | "radius">;

/** For each demand point, which of some sites is nearest, or -1 if no trip is known. Of equals, the first counts. */
export interface Nearest {
  readonly origin: Int32Array;
  readonly cost: Float64Array;
}

/** A stretch of street as x, y, x, y, ..., and the site that reaches it with most to spare. */
export interface Stretch {
  readonly origin: number;
  readonly line: readonly number[];
}

/** The least height at which enough sites see a point, and the site that needs all of it. Infinity if none does. */
export interface Mending {
  readonly height: number;
  readonly site?: Listed;
}

/** The middles of a picture's pixels, row by row, as points to be seen. */
export interface Survey {
  /** The height of each, or NaN. Undefined with no terrain. */
  ground(): Float64Array | undefined;
  seenFrom(origins: readonly Origin[]): Trips[];
}

/** Where a site stands, if that is likely a slip: on ground that is not known, in a building, or on a wall with no outside. */
export type Footing = "void" | "indoors" | "line";

export interface Sight {
  /** No two points are farther apart. */
  readonly span: number;
  readonly obstacles: readonly Obstacle[];
  /** By point, for those that have a `need` and are on known ground within the radius of some site. */
  heightsNeeded(sites: readonly Listed[], radius: number, need: Int32Array): Map<number, Mending>;
  footingsOf(origins: readonly Origin[]): (Footing | undefined)[];
  survey(columns: number, rows: number, placeAt: (column: number, row: number) => Point): Survey;
}

export interface Travel {
  /** Every trip within each one's radius, and perhaps longer ones. */
  tripsFrom(origins: readonly Origin[]): Trips[];
  /** However far away. */
  nearest(sites: readonly Listed[]): Nearest;
  /** No trip from a candidate is known past this. */
  readonly horizon: number;
  /** Only where the streets are at hand. */
  readonly streets?: {
    readonly credit?: string;
    all(): Iterable<readonly number[]>;
    reachedFrom(origins: readonly Origin[]): Stretch[];
  };
  /** Only where the terrain and the walls are at hand. */
  readonly sight?: Sight;
  /** How many threads a search for trips may use. */
  threads?: number;
}

/** Whether its trips are searched for, so that longer ones take more time. */
export const isSearched = ({ streets, sight }: Travel): boolean => (streets ?? sight) !== undefined;

/** Sites that share it have the same trips, unless a table knows them by their ids. */
export const placeKey = ({ x, y, height }: Listed): string => `${x} ${y} ${height}`;

/** A search that has been widened so often goes on to the network's end. */
const MOST_DOUBLINGS = 6;

export const NO_TRIPS: Trips = { points: new Int32Array(0), costs: new Float64Array(0) };

function tripsWithin(trips: Trips, radius: number): Trips {
  const { points, costs } = trips;
  let count = 0;
  for (let at = 0; at < costs.length; at++) if (costs[at] <= radius) count++;
  if (count === costs.length) return trips;
  const kept = { points: new Int32Array(count), costs: new Float64Array(count) };
  for (let at = 0, to = 0; to < count; at++) {
    if (costs[at] > radius) continue;
    kept.points[to] = points[at];
    kept.costs[to++] = costs[at];
  }
  return kept;
}

/** From each origin, the trips within its radius, and no others. */
export const tripsInReach = (travel: Travel, origins: readonly Origin[]): Trips[] =>
  travel.tripsFrom(origins).map((trips, at) => tripsWithin(trips, origins[at].radius));

export const reachOf = (travel: Travel): Reach => ({
  covered: (facilities) => tripsInReach(travel, facilities).map(({ points }) => points),
});

export function nearestAmong(all: readonly Trips[], points: number): Nearest {
  const nearest = { origin: new Int32Array(points).fill(-1), cost: new Float64Array(points).fill(Infinity) };
  all.forEach(({ points, costs }, origin) => {
    for (let at = 0; at < points.length; at++) {
      if (costs[at] >= nearest.cost[points[at]]) continue;
      nearest.cost[points[at]] = costs[at];
      nearest.origin[points[at]] = origin;
    }
  });
  return nearest;
}

/**
 * For each demand point that has a `need`: the least radius at which so many of the sites reach it, or Infinity.
 * Trips are searched for as far as `first`, and then ever farther.
 */
export function kthNearest(
  travel: Travel,
  sites: readonly Listed[],
  need: Int32Array,
  first: number,
): Float64Array {
  if (need.every((own) => own <= 1))
    return travel.nearest(sites).cost.map((cost, point) => (need[point] > 0 ? cost : 0));
  const starts = new Int32Array(need.length + 1);
  for (const [point, own] of need.entries()) starts[point + 1] = starts[point] + own;
  for (
    let radius = isSearched(travel) ? first : travel.horizon, doublings = 0;
    ;
    radius = ++doublings < MOST_DOUBLINGS ? 2 * radius : Infinity
  ) {
    // For each point, its shortest trips in order.
    const least = new Float64Array(starts[need.length]).fill(Infinity);
    for (const { points, costs } of travel.tripsFrom(sites.map((site) => ({ site, radius })))) {
      for (let trip = 0; trip < points.length; trip++) {
        const [from, cost] = [starts[points[trip]], costs[trip]];
        let at = starts[points[trip] + 1] - 1;
        if (at < from || cost >= least[at] || cost > radius) continue;
        for (; at > from && least[at - 1] > cost; at--) least[at] = least[at - 1];
        least[at] = cost;
      }
    }
    const needed = Float64Array.from(need, (own, point) => (own > 0 ? least[starts[point + 1] - 1] : 0));
    if (radius >= travel.horizon || !needed.includes(Infinity)) return needed;
  }
}

/** Trips that were worked out before, to so many demand points. `tripsOf` is told how far they are wanted, if that matters. */
export function storedTravel(
  tripsOf: (site: Listed, radius?: number) => Trips,
  points: number,
  horizon = Infinity,
): Travel {
  return {
    horizon,
    tripsFrom: (origins) => origins.map(({ site, radius }) => tripsOf(site, radius)),
    nearest: (sites) =>
      nearestAmong(
        sites.map((site) => tripsOf(site)),
        points,
      ),
  };
}
