import { destination } from "../../geometry/geodesic.js";
import type { Disc, Point } from "../../geometry/plane.js";
import { roundTo } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import { toPair } from "../../geometry/rings.js";
import type { Ring } from "../../geometry/shape.js";
import { cutAtAntimeridian } from "../../layers/antimeridian.js";
import { problemOf } from "../../spec/problem-of.js";
import { isPartial } from "../../spec/question.js";
import { sourceOf } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { pointsLeftOut } from "./left-out.js";

/** Circles have fewer sides where they would have more `corners` in all, or the file would pass the size of a string. */
const SIDES = { most: 96, least: 12, corners: 960_000 };

export const sidesAmong = (circles: number): number =>
  Math.max(SIDES.least, Math.min(SIDES.most, Math.floor(SIDES.corners / circles)));

/** Anticlockwise, with its corners on the circle. Longitudes run on past ±180. */
function outline(circle: Disc, lonlat: boolean, sides: number): Ring {
  // Twelve digits of the largest coordinate.
  const scale =
    10 ** (12 - Math.ceil(Math.log10(Math.max(Math.abs(circle.x), Math.abs(circle.y)) + circle.radius)));
  const tidy = (value: number): number => Math.round(value * scale) / scale + 0;
  return Array.from({ length: sides }, (_, side) => {
    const angle = (2 * Math.PI * side) / sides;
    if (!lonlat)
      return {
        x: tidy(circle.x + circle.radius * Math.cos(angle)),
        y: tidy(circle.y + circle.radius * Math.sin(angle)),
      };
    const { x, y } = destination({ x: 0, y: circle.y }, 90 - (360 * side) / sides, circle.radius);
    return { x: roundTo(wrapLongitude(circle.x) + x, 9), y: roundTo(y, 9) };
  });
}

function polygon(circle: Disc, lonlat: boolean, sides: number): object {
  const whole = [outline(circle, lonlat, sides)];
  const parts = (lonlat ? cutAtAntimeridian(whole) : [whole]).map(([part]) => [
    [...part, part[0]].map(toPair),
  ]);
  return parts.length === 1
    ? { type: "Polygon", coordinates: parts[0] }
    : { type: "MultiPolygon", coordinates: parts };
}

/** Each circle as a polygon and as its centre, then any points that are not covered. */
export function reportGeoJson(spec: Spec, report: Report): string {
  const lonlat = spec.coordinates === "lonlat";
  const circles = [
    ...report.circles.map((circle) => ({ ...circle, fixed: false })),
    ...(report.fixed ?? []).map(({ circle, ...rest }) => ({ name: circle, ...rest, fixed: true })),
  ];
  const feature = (role: string, geometry: object, { x: _x, y: _y, ...properties }: Point): string =>
    JSON.stringify({ type: "Feature", properties: { role, ...properties }, geometry });
  const point =
    (role: string) =>
    (at: Point): string =>
      feature(role, { type: "Point", coordinates: toPair(at) }, at);
  // A report lists only the first gaps, and a planner wants every point that a budget leaves out.
  const leftOut = isPartial(spec)
    ? pointsLeftOut(problemOf(spec), report).flatMap(({ site }) => site ?? [])
    : [];
  const sides = sidesAmong(circles.length);
  const features = [
    ...circles.map((circle) => feature("circle", polygon(circle, lonlat, sides), circle)),
    ...circles.map(point("centre")),
    ...(leftOut.length > 0 ? leftOut : [...report.coverage.gaps, ...(report.uncoverable ?? [])]).map(
      point("uncovered"),
    ),
  ];
  // Without this, a reader takes eastings for degrees.
  const name = sourceOf(spec)?.crs;
  const crs = name === undefined ? "" : `"crs":${JSON.stringify({ type: "name", properties: { name } })},`;
  return `{"type":"FeatureCollection",${crs}"features":[\n${features.join(",\n")}\n]}\n`;
}
