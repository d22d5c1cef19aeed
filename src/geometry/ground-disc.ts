// A disc on the ground, as it lies in the projection: nearly a disc, but longer and off its centre.

import { GROUND } from "../tolerances.js";
import { grown } from "./box-index.js";
import { destination, geodesic, HALF_WAY_ROUND } from "./geodesic.js";
import {
  type Box,
  between,
  boxCorners,
  diagonal,
  distance,
  nearestOnSegment,
  type Point,
  roundTo,
} from "./plane.js";
import { EARTH_RADIUS, type Frame, MOST_HALVINGS, stretchAt } from "./projection.js";
import { boxRing, type Ring, signedArea } from "./shape.js";

const RIM_POINTS = 12;
/** Past this, in metres, a rim is too far from round for so few points to bound it. */
const LARGEST_FITTED = 1.5e6;

/** Two circles in the plane, with the rim of the disc between them. */
export interface Annulus extends Point {
  readonly inner: number;
  readonly outer: number;
}

/** About the centre's own image, which takes no work: the projection never shortens, and lengthens by a known share. */
function roughAnnulus(centre: Point, radius: number, frame: Frame): Annulus {
  const { x, y } = frame.toPlane(centre);
  return { x, y, inner: radius, outer: radius * (1 + stretchAt(Math.abs(x) + 2 * radius)) };
}

/** Fitted to points of the rim, unless the rough one is already no wider than `width`. */
export function annulus(centre: Point, radius: number, frame: Frame, width: number): Annulus {
  const rough = roughAnnulus(centre, radius, frame);
  if (!(rough.outer - rough.inner > width && Math.abs(rough.x) + radius < LARGEST_FITTED)) return rough;
  const rim = Array.from({ length: RIM_POINTS }, (_, at) =>
    frame.toPlane(destination(centre, (360 * at) / RIM_POINTS, radius)),
  );
  let { x, y } = rough;
  for (let round = 0; round < 3; round++) {
    const from = { x, y };
    const mean = rim.reduce((sum, point) => sum + distance(point, from), 0) / RIM_POINTS;
    for (const point of rim) {
      const pull = (2 * (1 - mean / distance(point, from))) / RIM_POINTS;
      x += pull * (point.x - from.x);
      y += pull * (point.y - from.y);
    }
  }
  const middle = { x: roundTo(x, 4), y: roundTo(y, 4) };
  const radii = rim.map((point) => distance(point, middle));
  const [least, most] = [Math.min(...radii), Math.max(...radii)];
  // What is left is mostly an ellipse, whose ends may fall between the points.
  const pad = (most - least) / 4 + GROUND.tolerance / 4;
  const fitted = { ...middle, inner: least - pad, outer: most + pad };
  return fitted.outer - fitted.inner < rough.outer - rough.inner ? fitted : rough;
}

/** Points of the circle, from one azimuth to another, so close that no chord strays by more than `sag`. */
function arc(
  centre: Point,
  radius: number,
  [from, to]: readonly number[],
  frame: Frame,
  sag: number,
): Point[] {
  const at = (azimuth: number): Point => frame.toPlane(destination(centre, azimuth, radius));
  const points = [at(from)];
  const add = (start: number, end: number, last: Point, depth: number): void => {
    const middle = at((start + end) / 2);
    const first = points[points.length - 1];
    const bent = distance(middle, nearestOnSegment(middle, first, last)) > sag / 2;
    // The first few halvings are for an arc that bends both ways.
    if (depth < 3 || (bent && depth < MOST_HALVINGS)) {
      add(start, (start + end) / 2, middle, depth + 1);
      add((start + end) / 2, end, last, depth + 1);
    } else if (distance(first, last) > 0) points.push(last);
  };
  add(from, to, at(to), 0);
  return points;
}

/** Rings that enclose, within `sag`, what the disc does in a box of the plane. None of them is far from the box. */
export function ringsNear(centre: Point, radius: number, box: Box, frame: Frame, sag: number): Ring[] {
  const [low, high] = boxCorners(box);
  const reach = diagonal(box) / 2;
  const { metres, azimuth } = geodesic(centre, frame.fromPlane(between(low, high, 0.5)));
  if (metres - reach >= radius) return [];
  if (radius >= Math.min(metres + reach, HALF_WAY_ROUND)) return [boxRing(box)];
  const anticlockwise = (ring: Ring): Ring => (signedArea(ring) > 0 ? ring : ring.toReversed());
  const sine = Math.sin(reach / EARTH_RADIUS) / Math.sin(metres / EARTH_RADIUS);
  if (!(sine > 0 && sine < 1)) {
    const rim = anticlockwise(arc(centre, radius, [0, 360], frame, sag).slice(1));
    // Near the centre's antipode, the rim is a hole.
    return metres < HALF_WAY_ROUND / 2 ? [rim] : [boxRing(grown(box, 4 * reach)), rim.toReversed()];
  }
  // Rounded, so that the last bits of the sine cannot move a corner.
  const half = roundTo((180 * Math.asin(sine)) / Math.PI, 6);
  const sides = [roundTo(azimuth, 6) - half, roundTo(azimuth, 6) + half];
  const back = arc(centre, metres - reach, sides.toReversed(), frame, reach / 100);
  return [anticlockwise([...arc(centre, radius, sides, frame, sag), ...back])];
}
