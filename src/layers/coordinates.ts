// Tells degrees from metres, and longitude from latitude, where the numbers allow it.

import { brief, grouped } from "../errors.js";
import { boxesMeet, shiftedEast } from "../geometry/box-index.js";
import { TURNS } from "../geometry/geodesic.js";
import { type Box, boxAround, diagonal, norm, type Point, roundTo } from "../geometry/plane.js";
import { wrapLongitude } from "../geometry/projection.js";
import type { Pair } from "../geometry/rings.js";
import { mapped, some } from "../io/iterables.js";
import type { Where } from "./findings.js";
import { Sightings } from "./findings.js";
import { type PointRecord, recordError } from "./records.js";

const SWAP_FIX = "Give longitude first (x), then latitude (y).";

export const inDegrees = ({ x, y }: Point): boolean => Math.abs(y) <= 90 && Math.abs(x) <= 360;

export function checkDegrees(
  { x, y }: Point,
  where: Where,
  projectedFix = 'Give them in degrees, or set "coordinates: plane".',
): void {
  if (inDegrees({ x, y })) return;
  if (Math.abs(x) <= 90 && Math.abs(y) <= 180) {
    throw recordError(
      { where },
      `(${x}, ${y}) has latitude ${y}: longitude and latitude look swapped.`,
      SWAP_FIX,
    );
  }
  throw recordError(
    { where },
    `(${x}, ${y}) is not longitude and latitude: the coordinates look projected.`,
    projectedFix,
  );
}

/** Checks positions in degrees, once all are seen: among many that are, one that is not is mistyped. */
export class DegreeCheck {
  private readonly wrong = new Sightings<PointRecord>();
  private first: PointRecord | undefined;
  private count = 0;

  add(record: PointRecord): void {
    this.count++;
    if (inDegrees(record)) return;
    this.first ??= record;
    if (!(Math.abs(record.y) <= 180 && Math.abs(record.x) <= 360)) this.wrong.push(record);
  }

  /** `fix` is for coordinates that look projected. */
  settle(fix: string): void {
    const { wrong, first, count } = this;
    if (wrong.first && 2 * wrong.length < count)
      throw recordError(
        wrong.first,
        `(${wrong.first.x}, ${wrong.first.y}) is not longitude and latitude, though ${grouped(count - wrong.length)} of the ${grouped(count)} positions are.`,
        "Look for a lost decimal point, or for coordinates in another system. Correct it, or remove it.",
      );
    if (first) checkDegrees(first, first.where, fix);
  }
}

export const needsNoUnwrapping = ({ minX, maxX }: Box): boolean =>
  minX >= -180 && maxX <= 180 && maxX - minX <= 180;

/** Makes longitudes run on past 180 for a site that lies across the antimeridian; leaves others in ±180. */
export function unwrapper(points: Iterable<Point>): (point: Point) => Point {
  const western = ({ x, y }: Point): Point => ({ x: wrapLongitude(x), y });
  const eastern = ({ x, y }: Point): Point => ({ x: x < 0 ? roundTo(x + 360, 12) : x, y });
  const width = (box: Box): number => box.maxX - box.minX;
  const usual = width(boxAround(mapped(points, western)));
  return usual > 180 && width(boxAround(mapped(points, eastern))) < usual ? eastern : western;
}

/** Around points in degrees, the short way across the antimeridian. */
export function boxInDegrees(points: Iterable<Point>): Box {
  const box = boxAround(points);
  return needsNoUnwrapping(box) ? box : boxAround(mapped(points, unwrapper(points)));
}

function degreesApart(point: Point, box: Box): number {
  const across = Math.abs(wrapLongitude(point.x - (box.minX + box.maxX) / 2)) - (box.maxX - box.minX) / 2;
  return norm(Math.max(0, across), Math.max(0, box.minY - point.y, point.y - box.maxY));
}

/** Whether a box in degrees reaches the site, on either side of 180°. */
export function reachesSite(box: Box, site: Box): boolean {
  return TURNS.some((turn) => boxesMeet(shiftedEast(box, turn), site));
}

export const isNearSite = (point: Point, site: Box): boolean =>
  degreesApart(point, site) <= Math.max(0.05, diagonal(site));

/** Refuses points that are all far from the site but would be on it with x and y exchanged. */
export function checkNotSwapped(points: Iterable<Point>, site: Box, where: Where): void {
  const near = (point: Point): boolean => isNearSite(point, site);
  if (some(points, near) || !some(points, ({ x, y }) => Math.abs(x) <= 90 && near({ x: y, y: x }))) return;
  const [{ x, y }] = points;
  throw recordError(
    { where },
    `(${x}, ${y}) is far from the site, and (${y}, ${x}) is not: longitude and latitude look swapped.`,
    SWAP_FIX,
  );
}

/**
 * The whole degrees nearest the middle of the site, so that edits to a boundary leave the grid in place.
 * The rounding turns at an odd fraction, since sites are often drawn around round ones.
 */
export function projectionCentre({ minX, minY, maxX, maxY }: Box): Pair {
  const whole = (degrees: number): number => Math.floor(degrees + 0.5137) + 0;
  return [wrapLongitude(whole((minX + maxX) / 2)), Math.max(-90, Math.min(90, whole((minY + maxY) / 2)))];
}

/** Whether a box is small, and stands far from the origin but where degrees could. */
export function looksLikeDegrees(box: Box): boolean {
  const inRange = Math.max(-box.minX, box.maxX) <= 180 && Math.max(-box.minY, box.maxY) <= 90;
  return inRange && degreesApart({ x: 0, y: 0 }, box) > 5 * diagonal(box);
}

/** A plane site that is a speck beside its circles, and stands where degrees could. */
export function checkNotDegrees(box: Box, radius: number, statedPlane: boolean, where: Where): void {
  const size = diagonal(box);
  if (!looksLikeDegrees(box) || size === 0 || radius <= (statedPlane ? 100 : 5) * size) return;
  throw recordError(
    { where },
    `radius ${radius} dwarfs a site ${brief(size, 3)} across: the radius looks like metres and the coordinates like degrees.`,
    'Set "coordinates: lonlat", or give both in one unit.',
  );
}
