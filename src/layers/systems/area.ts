// Areas of use: boxes in degrees. Across 180°, `maxX` is less than `minX`.

import type { Box, Point } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import { DEGREE } from "./definition.js";

/** In degrees of arc. A system is often used beyond its area by the area's own size, as in the next UTM zone. */
const OVERHANG = { least: 3, most: 6 };

const widthOf = ({ minX, maxX }: Box): number => maxX - minX + (maxX < minX ? 360 : 0);

export function isInside(area: Box, { x, y }: Point, east = 0, north = 0): boolean {
  const half = widthOf(area) / 2;
  return (
    Math.abs(wrapLongitude(x - area.minX - half)) <= half + east &&
    y >= area.minY - north &&
    y <= area.maxY + north
  );
}

export function isNear(area: Box, place: Point): boolean {
  const overhang = (size: number): number => Math.min(Math.max(size, OVERHANG.least), OVERHANG.most);
  return isInside(
    area,
    place,
    overhang(widthOf(area)) / Math.cos(place.y * DEGREE),
    overhang(area.maxY - area.minY),
  );
}
