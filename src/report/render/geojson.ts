import type { Disc, Point } from "../../geometry/plane.js";
import { toPair } from "../../geometry/rings.js";
import { sourceOf } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { circleRings, everyCircle, sidesAmong, uncoveredPoints } from "./features.js";

function polygon(circle: Disc, lonlat: boolean, sides: number): object {
  const parts = circleRings(circle, lonlat, sides).map((ring) => [ring.map(toPair)]);
  return parts.length === 1
    ? { type: "Polygon", coordinates: parts[0] }
    : { type: "MultiPolygon", coordinates: parts };
}

/** Each circle as a polygon and as its centre, then any points that are not covered. */
export function reportGeoJson(spec: Spec, report: Report): string {
  const lonlat = spec.coordinates === "lonlat";
  const circles = everyCircle(report);
  const feature = (role: string, geometry: object, { x: _x, y: _y, ...properties }: Point): string =>
    JSON.stringify({ type: "Feature", properties: { role, ...properties }, geometry });
  const point =
    (role: string) =>
    (at: Point): string =>
      feature(role, { type: "Point", coordinates: toPair(at) }, at);
  const sides = sidesAmong(circles.length);
  const features = [
    ...circles.map((circle) => feature("circle", polygon(circle, lonlat, sides), circle)),
    ...circles.map(point("centre")),
    ...uncoveredPoints(spec, report).map(point("uncovered")),
  ];
  // Without this, a reader takes eastings for degrees.
  const name = sourceOf(spec)?.crs;
  const crs = name === undefined ? "" : `"crs":${JSON.stringify({ type: "name", properties: { name } })},`;
  return `{"type":"FeatureCollection",${crs}"features":[\n${features.join(",\n")}\n]}\n`;
}
