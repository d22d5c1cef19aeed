// Mends the slight faults that simplifying or digitising leaves in polygons from files.

import { brief, grouped } from "../errors.js";
import { grown } from "../geometry/box-index.js";
import { areaOf, untangled } from "../geometry/overlay.js";
import { boxAround, diagonal, type Point } from "../geometry/plane.js";
import type { Polygon } from "../geometry/rings.js";
import { boxRing, type Ring, signedArea } from "../geometry/shape.js";

/** A layer with more of its area in doubt is a tangle: what its author meant cannot be told. */
export const MOST_DOUBT = 0.01;

export interface Repair {
  readonly polygons: readonly Polygon[];
  /** The area that another reading of the rings would count otherwise. */
  readonly doubt: number;
}

const enclosed = (polygon: Polygon): number => areaOf(untangled(polygon) ?? [[[{ x: NaN, y: NaN }]]]);

/** The area that a ring winds round backwards, or more than once. `whole` is all that it encloses. */
function loopArea(given: Ring, whole: number): number {
  const ring = signedArea(given) < 0 ? given.toReversed() : given;
  const box = boxAround(ring);
  const frame = boxRing(grown(box, diagonal(box) / 10));
  // Inside a frame that winds backwards, just what the ring winds round once is not enclosed.
  const backwards = signedArea(frame) > 0 ? frame.toReversed() : frame;
  const once = Math.abs(signedArea(frame)) - enclosed([[...ring, ring[0], ...backwards, backwards[0]]]);
  return Math.max(0, whole - once);
}

/** Keeps every loop of the outline, and cuts each hole off at it. Undefined if that fails. */
export function repaired(polygon: Polygon): Repair | undefined {
  const polygons = untangled(polygon);
  if (!polygons) return undefined;
  const areas = polygon.map((ring) => enclosed([ring]));
  const [outer, ...holes] = areas;
  // What the holes enclose, less what they take from the outline.
  const strayed = Math.max(
    0,
    holes.reduce((sum, hole) => sum + hole, areaOf(polygons) - outer),
  );
  const doubt = polygon.reduce((sum, ring, at) => sum + loopArea(ring, areas[at]), strayed);
  return doubt >= 0 ? { polygons, doubt } : undefined;
}

/** About the square metres in a square degree on the equator. */
const SQUARE_DEGREE = 1.231e10;

export function areaWords(area: number, near: Point, lonlat: boolean): string {
  const own = lonlat ? area * SQUARE_DEGREE * Math.cos((near.y * Math.PI) / 180) : area;
  const rounded = brief(own, 2);
  return `${own >= 1000 ? grouped(Number(rounded)) : rounded}${lonlat ? " m2" : " in area"}`;
}
