// What a layout reaches by travel or serves under capacities, for pictures and maps: the streets, and each point's site.

import { InputError } from "../../errors.js";
import { grown } from "../../geometry/box-index.js";
import { type Box, boxAround, type Point } from "../../geometry/plane.js";
import { memoised } from "../../io/lazy.js";
import { type Nearest, type Origin, tripsInReach } from "../../reach/travel.js";
import { demandOf } from "../../spec/demand-table.js";
import { problemOf } from "../../spec/problem-of.js";
import { bySight, isPlaced } from "../../spec/reach/places.js";
import { nearestInReach, travelOf } from "../../spec/reach/travel-of.js";
import { regionPoints } from "../../spec/regions.js";
import type { Spec } from "../../spec/types.js";
import { type Share, serviceOf, sharesOf } from "../service.js";
import type { Report } from "../types.js";

/** A line as x, y, x, y, ... in the spec's coordinates. */
export type Line = readonly number[];

/** Dark enough for a thin line, and none of them is the colour of what is left out. */
export const SITE_COLOURS = [
  "#0072b2",
  "#009e73",
  "#8e44ad",
  "#b8860b",
  "#17a2b8",
  "#cc79a7",
  "#5b7f00",
  "#6d4c41",
];
export const STREET = "#c4c4c4";

/** Streets and walls are shown this share of the site's size past it. */
const AROUND = 0.25;

export const siteColour = (origin: number): string => SITE_COLOURS[origin % SITE_COLOURS.length];

export function requirePlaces(spec: Spec, lists: readonly ("demand" | "candidates")[]): void {
  const lacks = {
    demand: demandOf(spec)?.isPlaced === false,
    candidates: spec.candidates?.every(isPlaced) === false,
  };
  const unplaced = lists.filter((list) => lacks[list]).map((list) => `"${list}"`);
  if (unplaced.length > 0)
    throw new InputError(
      `a map needs positions, and ${unplaced.join(" and ")} have ids only.`,
      `Give ${unplaced.join(" and ")} as files with positions, or write .txt, .md, .csv or .json.`,
    );
}

export const streetCredit = (spec: Spec): string[] =>
  [(spec.reach && travelOf(spec).streets?.credit) ?? []].flat();

/** The report's circles, and then the fixed ones. */
export const originsOf = ({ fixed = [] }: Spec, { circles }: Report): Origin[] =>
  [...circles, ...fixed].map((site) => ({ site, radius: site.radius }));

const nearestFor = memoised((spec: Spec) =>
  memoised((report: Report): Nearest => nearestInReach(spec, originsOf(spec, report))),
);

/** For a demand point: the sites that serve it under capacities, or else the nearest of those that reach it. */
export function servedBy(spec: Spec, report: Report): (point: number) => Share[] {
  if (spec.assign) {
    const service = serviceOf(problemOf(spec), report);
    return (point) => sharesOf(service, point);
  }
  const { origin, cost } = nearestFor(spec)(report);
  return (point) => (origin[point] < 0 ? [] : [{ circle: origin[point], amount: 1, trip: cost[point] }]);
}

/** Under sight, for each of `originsOf`: all the demand points that it sees. */
export function seenPoints(spec: Spec, report: Report): Point[][] {
  const { x, y } = demandOf(spec)?.columns ?? { x: [], y: [] };
  const trips = bySight(spec) ? tripsInReach(travelOf(spec), originsOf(spec, report)) : [];
  return trips.map(({ points }) => Array.from(points, (at) => ({ x: x[at], y: y[at] })));
}

/** For each of `originsOf`, a straight line to each point that it serves. */
export function spokes(spec: Spec, report: Report): Line[][] {
  const origins = originsOf(spec, report);
  const { x, y } = demandOf(spec)?.columns ?? { x: [], y: [] };
  const lines = origins.map((): Line[] => []);
  const sharesAt = servedBy(spec, report);
  for (let point = 0; point < x.length; point++)
    for (const { circle: own } of sharesAt(point))
      if (isPlaced(origins[own].site))
        lines[own].push([origins[own].site.x, origins[own].site.y, x[point], y[point]]);
  return lines;
}

export const shortened = ({ coordinates }: Spec, line: Line): Line =>
  line.map((value) =>
    coordinates === "lonlat" ? Math.round(value * 1e7) / 1e7 : Number(value.toPrecision(12)),
  );

/** For each of `originsOf`, the stretches of street that it reaches with most to spare. Undefined if the streets are not at hand. */
export function reachedStreets(spec: Spec, report: Report): Line[][] | undefined {
  const origins = originsOf(spec, report);
  const stretches = spec.reach && travelOf(spec).streets?.reachedFrom(origins);
  const lines = origins.map((): Line[] => []);
  for (const { origin, line } of stretches ?? []) lines[origin].push(shortened(spec, line));
  return stretches && lines;
}

/** A box around the site, in the spec's coordinates. */
export const surroundings = memoised((spec: Spec): Box => {
  const site: Point[] = [
    ...(demandOf(spec) ?? []),
    ...(spec.candidates ?? []),
    ...(spec.region ? regionPoints(spec.region) : []),
  ];
  const box = boxAround(site);
  return grown(box, AROUND * Math.max(box.maxX - box.minX, box.maxY - box.minY));
});

/** Those on and around the site. */
export const streetsOf = memoised((spec: Spec): Line[] => {
  const streets = spec.reach && travelOf(spec).streets;
  if (!streets) return [];
  const { minX, minY, maxX, maxY } = surroundings(spec);
  const isNear = (line: Line): boolean =>
    line.some(
      (x, at) => at % 2 === 0 && x >= minX && x <= maxX && line[at + 1] >= minY && line[at + 1] <= maxY,
    );
  const near: Line[] = [];
  for (const line of streets.all()) if (isNear(line)) near.push(shortened(spec, line));
  return near;
});

export const cornersOf = (line: Line): Point[] =>
  Array.from({ length: line.length / 2 }, (_, at) => ({ x: line[2 * at], y: line[2 * at + 1] }));
