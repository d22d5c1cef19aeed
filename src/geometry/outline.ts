// A shape's boundary as plain rings, or as points along it.

import { regularRing } from "./hull.js";
import { between, distance, type Point } from "./plane.js";
import { isDetailed, polygonShape, type Ring, ringEdges, type Shape } from "./shape.js";

const CORNERS = { least: 16, most: 4096 };
const MOST_AREA_CHANGE = 0.01;

/** A disc becomes a polygon `around` it or `within` it, whose sides are about `side` long. */
export function ringsOf(
  { disc, rings, perimeter }: Shape,
  side: number,
  fit: "around" | "within",
): readonly Ring[] {
  if (!disc) return rings;
  const corners = Math.max(CORNERS.least, Math.min(CORNERS.most, Math.ceil(perimeter / side)));
  return [regularRing(disc, disc.radius / (fit === "around" ? Math.cos(Math.PI / corners) : 1), corners)];
}

/** Without the corners that are within `spacing` of the last one kept. */
export function thinned(ring: Ring, spacing: number): Ring {
  const kept = [ring[0]];
  for (const corner of ring) if (distance(corner, kept[kept.length - 1]) >= spacing) kept.push(corner);
  return kept;
}

/** A detailed shape without the corners that are within `spacing` of the one before. Its edges may then cross a little. */
export function coarsened(shape: Shape, spacing: number): Shape {
  if (!isDetailed(shape.edges)) return shape;
  const rings = shape.rings.map((ring) => thinned(ring, spacing)).filter(({ length }) => length >= 3);
  const coarse = rings.length > 0 ? polygonShape(rings) : shape;
  return Math.abs(coarse.area / shape.area - 1) < MOST_AREA_CHANGE ? coarse : shape;
}

/** With more corners, evenly spaced, on each edge that is longer than `longest`. */
export function subdivided(ring: Ring, longest: number): Point[] {
  return ringEdges(ring).flatMap(([a, b]) => {
    const parts = Math.ceil(distance(a, b) / longest) || 1;
    return Array.from({ length: parts }, (_, part) => between(a, b, part / parts));
  });
}

/** No point of the boundary is farther than about `spacing` from these. */
export function alongBoundary(shape: Shape, spacing: number): Point[] {
  return ringsOf(shape, spacing, "within").flatMap((ring) => subdivided(thinned(ring, spacing / 2), spacing));
}
