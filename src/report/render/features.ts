// What GeoJSON and KML both show of a report: circles as polygons, and points that are not covered.

import { destination } from "../../geometry/geodesic.js";
import { regularRing } from "../../geometry/hull.js";
import { type Disc, roundTo } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import type { Ring } from "../../geometry/shape.js";
import { extended } from "../../io/objects.js";
import { cutAtAntimeridian } from "../../layers/antimeridian.js";
import { demandOf } from "../../spec/demand-table.js";
import { problemOf } from "../../spec/problem-of.js";
import { isPartial, questionOf } from "../../spec/question.js";
import type { Site, Spec } from "../../spec/types.js";
import type { Report, ReportCircle } from "../types.js";
import { pointsLeftOut } from "./left-out.js";

/** Circles have fewer sides where they would have more `corners` in all, or the file would pass the size of a string. */
const SIDES = { most: 96, least: 12, corners: 960_000 };

export const sidesAmong = (circles: number): number =>
  Math.max(SIDES.least, Math.min(SIDES.most, Math.floor(SIDES.corners / circles)));

/** Anticlockwise, with its corners on the circle. Longitudes run on past ±180. */
function outline(circle: Disc, lonlat: boolean, sides: number): Ring {
  if (lonlat) {
    return Array.from({ length: sides }, (_, side) => {
      const { x, y } = destination({ x: 0, y: circle.y }, 90 - (360 * side) / sides, circle.radius);
      return { x: roundTo(wrapLongitude(circle.x) + x, 9), y: roundTo(y, 9) };
    });
  }
  // Twelve digits of the largest coordinate.
  const scale =
    10 ** (12 - Math.ceil(Math.log10(Math.max(Math.abs(circle.x), Math.abs(circle.y)) + circle.radius)));
  const tidy = (value: number): number => Math.round(value * scale) / scale + 0;
  return regularRing(circle, circle.radius, sides).map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }));
}

/** Closed rings: two for a circle across 180°. */
export function circleRings(circle: Disc, lonlat: boolean, sides: number): Ring[] {
  const whole = [outline(circle, lonlat, sides)];
  return (lonlat ? cutAtAntimeridian(whole) : [whole]).map(([part]) => [...part, part[0]]);
}

export type ShownCircle = Disc & Partial<ReportCircle> & { readonly fixed: boolean };

export function everyCircle({ circles, fixed = [] }: Report): ShownCircle[] {
  return [
    ...circles.map((circle) => extended(circle, { fixed: false })),
    ...fixed.map(({ circle, ...rest }) => ({ name: circle, ...rest, fixed: true })),
  ];
}

/** A report lists only the first gaps, and a planner wants every demand point that is left out. */
export function uncoveredPoints(spec: Spec, report: Report): readonly Site[] {
  const listed = [...report.coverage.gaps, ...(report.uncoverable ?? [])];
  const table = demandOf(spec);
  const all = table ? Array.from(pointsLeftOut(problemOf(spec), report), table.at) : [];
  return all.length > (isPartial(questionOf(spec)) ? 0 : listed.length) ? all : listed;
}
