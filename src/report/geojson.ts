import type { Disc, Point } from "../geometry/plane.js";
import { roundTo } from "../geometry/plane.js";
import { groundCircle } from "../geometry/projection.js";
import { intersection, toPair } from "../geometry/rings.js";
import type { Ring } from "../geometry/shape.js";
import type { Spec } from "../spec/types.js";
import type { Report } from "./types.js";

const SIDES = 96;

/** Anticlockwise, with its corners on the circle. */
function outline(circle: Disc, lonlat: boolean): Ring {
  const around = Array.from({ length: SIDES }, (_, side) => (2 * Math.PI * side) / SIDES).map((angle) => ({
    x: circle.radius * Math.cos(angle),
    y: circle.radius * Math.sin(angle),
  }));
  const tidy = (value: number): number => Number(value.toPrecision(12));
  return lonlat
    ? groundCircle(circle, around)
    : around.map(({ x, y }) => ({ x: tidy(circle.x + x), y: tidy(circle.y + y) }));
}

/** RFC 7946 asks that a shape be cut where it crosses the antimeridian. */
function cutAtAntimeridian(ring: Ring): Ring[] {
  if (ring.every(({ x }) => Math.abs(x) <= 180)) return [ring];
  return [-360, 0, 360].flatMap((turn) => {
    const world = [
      [-180, -90],
      [180, -90],
      [180, 90],
      [-180, 90],
    ].map(([x, y]) => ({ x: x + turn, y }));
    return intersection([ring], [world]).map(([part]) =>
      part.map(({ x, y }) => ({ x: roundTo(x - turn, 9), y: roundTo(y, 9) })),
    );
  });
}

function polygon(circle: Disc, lonlat: boolean): object {
  const ring = outline(circle, lonlat);
  const parts = (lonlat ? cutAtAntimeridian(ring) : [ring]).map((part) => [[...part, part[0]].map(toPair)]);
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
  const features = [
    ...circles.map((circle) => feature("circle", polygon(circle, lonlat), circle)),
    ...circles.map(point("centre")),
    ...[...report.coverage.gaps, ...(report.uncoverable ?? [])].map(point("uncovered")),
  ];
  return `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}\n`;
}
