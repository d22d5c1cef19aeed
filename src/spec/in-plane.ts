// A spec's regions as shapes in the plane, and what projecting them costs.

import { grouped } from "../errors.js";
import { boxAround, SQRT3 } from "../geometry/plane.js";
import { type Frame, projectRing, stretchAt, wrapLongitude } from "../geometry/projection.js";
import { discShape, polygonShape, type Shape } from "../geometry/shape.js";
import { separationTable } from "./circles.js";
import { polygonsOf, regionPoints } from "./regions.js";
import { specError } from "./source.js";
import type { RegionSpec, Spec } from "./types.js";

const MOST_STRETCH = 0.005;

/** `sag` is how far a projected edge may stray; without one, coordinates are plane already. */
export function shapeOf(region: RegionSpec, frame: Frame, sag: number | undefined, stretch: number): Shape {
  if ("polygon" in region || "polygons" in region) {
    const rings = polygonsOf(region).flat();
    return polygonShape(
      sag === undefined
        ? rings
        : rings.map((ring) => projectRing(ring, frame, sag)).filter((ring) => ring.length >= 3),
    );
  }
  const { x, y } = frame.toPlane(regionPoints(region)[0]);
  if ("disc" in region) return discShape({ x, y, radius: region.disc.radius * (1 + stretch) });
  const corners: [number, number][] =
    "triangle" in region
      ? [
          [0, 0],
          [region.triangle.side, 0],
          [region.triangle.side / 2, (region.triangle.side * SQRT3) / 2],
        ]
      : [
          [0, 0],
          [region.rectangle.width, 0],
          [region.rectangle.width, region.rectangle.height],
          [0, region.rectangle.height],
        ];
  return polygonShape([corners.map(([dx, dy]) => ({ x: x + dx, y: y + dy }))]);
}

/** Rounded up to a doubling of a millionth, so that small edits to the site leave it as it is. */
export function siteStretch(spec: Spec, frame: Frame, meridian: number): number {
  const stated = spec.region ? regionPoints(spec.region) : (spec.demand ?? []);
  const wide = stated.some(({ x, y }) => Math.abs(wrapLongitude(x - meridian)) > 45 && Math.abs(y) < 80);
  const box = wide
    ? boxAround([{ x: Infinity, y: 0 }])
    : spec.region
      ? shapeOf(spec.region, frame, 10, 0).box
      : boxAround(stated.map(frame.toPlane));
  const own = spec.circles[0].radius + Math.max(...separationTable(spec).flat());
  const reach = (spec.fixed ?? []).reduce((most, { radius }) => Math.max(most, radius), own);
  const easting = Math.max(-box.minX, box.maxX) + reach;
  if (!(stretchAt(easting) <= MOST_STRETCH)) {
    throw specError(
      spec,
      [spec.region ? "region" : "demand"],
      `the site is too large for one projection: with its circles it reaches ${wide ? "thousands of" : grouped(easting / 1000)} km from longitude ${meridian}, and lengths would be out by over ${100 * MOST_STRETCH}%.`,
      "Split it into parts under about 1,000 km from west to east.",
    );
  }
  let stretch = 1e-6;
  while (stretch < stretchAt(easting)) stretch *= 2;
  return Math.min(stretch, MOST_STRETCH);
}
