import type { Point } from "../../geometry/plane.js";
import type { Polygon } from "../../geometry/rings.js";
import { toPair } from "../../geometry/rings.js";
import { demandOf } from "../../spec/demand-table.js";
import { isPlaced } from "../../spec/reach/places.js";
import { sourceOf } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { circleRings, everyCircle, sidesAmong, uncoveredGround, uncoveredPoints } from "./features.js";
import { cornersOf, reachedStreets, seenPoints, spokes } from "./reached.js";

function geometryOf(polygons: readonly Polygon[]): object {
  const parts = polygons.map((rings) => rings.map((ring) => ring.map(toPair)));
  return parts.length === 1
    ? { type: "Polygon", coordinates: parts[0] }
    : { type: "MultiPolygon", coordinates: parts };
}

/** Null for one that has only an id. */
export const pointGeometry = (at: Point): object | null =>
  isPlaced(at) ? { type: "Point", coordinates: toPair(at) } : null;

/** With a feature on each line. */
export function* featureCollection(spec: Spec, features: Iterable<object>): Generator<string> {
  // Without this, a reader takes eastings for degrees.
  const name = sourceOf(spec)?.crs;
  const crs = name === undefined ? "" : `"crs":${JSON.stringify({ type: "name", properties: { name } })},`;
  yield `{"type":"FeatureCollection",${crs}"features":[\n`;
  let lead = "";
  for (const feature of features) {
    yield lead + JSON.stringify(feature);
    lead = ",\n";
  }
  yield "\n]}\n";
}

/** Each circle as a polygon, or as the streets or the points that it reaches, and as its centre; then any points and any ground that are not covered. */
export function reportGeoJson(spec: Spec, report: Report): string {
  const lonlat = spec.coordinates === "lonlat";
  const circles = everyCircle(report);
  const sides = sidesAmong(circles.length);
  const feature = (
    role: string,
    geometry: object | null,
    { x: _x, y: _y, ...properties }: Partial<Point> & { area?: number },
  ): object => ({ type: "Feature", properties: { role, ...properties }, geometry });
  const point = (role: string, at: Point): object => feature(role, pointGeometry(at), at);
  function* features(): Generator<object> {
    for (const circle of spec.reach ? [] : circles)
      yield feature("circle", geometryOf(circleRings(circle, lonlat, sides).map((ring) => [ring])), circle);
    for (const circle of circles) yield point("centre", circle);
    for (const [at, lines] of (reachedStreets(spec, report) ?? []).entries()) {
      const coordinates = lines.map((line) => cornersOf(line).map(toPair));
      if (lines.length > 0) yield feature("reached", { type: "MultiLineString", coordinates }, circles[at]);
    }
    for (const [at, points] of seenPoints(spec, report).entries())
      if (points.length > 0)
        yield feature("reached", { type: "MultiPoint", coordinates: points.map(toPair) }, circles[at]);
    for (const [at, lines] of (spec.assign && demandOf(spec)?.isPlaced
      ? spokes(spec, report)
      : []
    ).entries()) {
      const coordinates = lines.map((line) => cornersOf(line).map(toPair));
      if (lines.length > 0) yield feature("served", { type: "MultiLineString", coordinates }, circles[at]);
    }
    for (const at of uncoveredPoints(spec, report)) yield point("uncovered", at);
    // Programs take the role "uncovered" to mean a point.
    for (const { parts, area } of uncoveredGround(spec, report, sides))
      yield feature("uncovered-area", geometryOf(parts), { area });
  }
  return [...featureCollection(spec, features())].join("");
}
