// Lengths and places on the WGS 84 ellipsoid itself. A point's x is its longitude and its y its latitude.

import type Geodesic from "geographiclib-geodesic";
import { lazy } from "../io/lazy.js";
import { indexBoxes, shiftedEast } from "./box-index.js";
import type { Box, Point } from "./plane.js";
import { wrapLongitude } from "./projection.js";

const library = lazy<typeof Geodesic>("geographiclib-geodesic");

/** No degree of latitude, and no degree of longitude on the equator, is shorter. */
const METRES_PER_DEGREE = 110_574;
/** A geodesic is the shortest way for at least this far. */
export const HALF_WAY_ROUND = 19_970_000;
/** One meridian has these longitudes more. */
export const TURNS = [0, 360, -360];

/** The shortest way on the ground, and its direction at `from` in degrees east of north. */
export function geodesic(from: Point, to: Point): { metres: number; azimuth: number } {
  const { s12 = NaN, azi1 = NaN } = library().Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x);
  return { metres: s12, azimuth: azi1 };
}

export function destination(from: Point, azimuth: number, metres: number): Point {
  const { lon2 = NaN, lat2 = NaN } = library().Geodesic.WGS84.Direct(from.y, from.x, azimuth, metres);
  return { x: lon2, y: lat2 };
}

/** A box in degrees that holds every place within `metres` of the centre. Longitudes run on past ±180. */
export function boxOnGround({ x, y }: Point, metres: number): Box {
  const north = metres / METRES_PER_DEGREE;
  const farthest = Math.abs(y) + north;
  const east = farthest >= 90 ? 180 : Math.min(180, north / Math.cos((farthest * Math.PI) / 180));
  return { minX: wrapLongitude(x) - east, minY: y - north, maxX: wrapLongitude(x) + east, maxY: y + north };
}

/** Finds the items whose boxes, in degrees, may come within some metres of a place, on either side of 180°. */
export function indexOnGround<T>(
  items: readonly T[],
  boxOf: (item: T) => Box,
): (place: Point, metres?: number) => T[] {
  const index = indexBoxes(items, boxOf);
  return (place, metres = 0) => {
    const box = boxOnGround(place, metres);
    const found = TURNS.flatMap((turn) => index.within(shiftedEast(box, turn)));
    return [...new Set(found)];
  };
}
