import type Proj4 from "proj4";
import { lazy, memoised } from "../io/lazy.js";
import { between, distance, nearestOnSegment, type Point, roundTo } from "./plane.js";
import type { Ring } from "./shape.js";

const proj4 = lazy<typeof Proj4>("proj4");

/** Converts between the user's coordinates and the plane in which the work is done. */
export interface Frame {
  toPlane(point: Point): Point;
  fromPlane(point: Point): Point;
}

/** The least radius of curvature of the WGS 84 ellipsoid, in metres. */
export const EARTH_RADIUS = 6_335_439;
export const MOST_HALVINGS = 16;

export function wrapLongitude(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : roundTo(degrees - 360 * Math.round(degrees / 360), 12);
}

export function projectionString([longitude, latitude]: readonly [number, number]): string {
  return `+proj=tmerc +lat_0=${latitude} +lon_0=${longitude} +k=1 +ellps=WGS84 +units=m`;
}

/** Transverse Mercator with scale 1 on its meridian. It never shortens, so a cover in the plane is one on the ground. */
export const transverseMercator = memoised((centre: readonly [number, number]): Frame => {
  const converter = proj4()("+proj=longlat +ellps=WGS84", projectionString(centre));
  return {
    toPlane(point) {
      const [x, y] = converter.forward([wrapLongitude(point.x), point.y]);
      // A tenth of a millimetre hides the last bits, in which platforms' trigonometry differs.
      return { x: roundTo(x, 4), y: roundTo(y, 4) };
    },
    fromPlane(point) {
      const [x, y] = converter.inverse([point.x, point.y]);
      return { x: roundTo(wrapLongitude(x), 9), y: roundTo(y, 9) };
    },
  };
});

/** An upper bound on the share by which the projection lengthens, up to `easting` metres from its meridian. */
export function stretchAt(easting: number): number {
  const angle = easting / EARTH_RADIUS;
  return (angle * angle * (1 + angle * angle)) / 2;
}

/** Whether an edge that is straight in degrees (RFC 7946) bends by more than `sag` in the plane. */
export function strays(
  a: Point,
  b: Point,
  frame: Frame,
  sag: number,
  from = frame.toPlane(a),
  to = frame.toPlane(b),
): boolean {
  // Two probes, as an edge across the equator bends both ways and may be true at its middle.
  return [1 / 3, 2 / 3].some((t) => {
    const probe = frame.toPlane(between(a, b, t));
    return distance(probe, nearestOnSegment(probe, from, to)) > sag / 2;
  });
}

/** Whether an edge is too short to stray. Within half a radius of the meridian, no second derivative of the map exceeds 8 radii. */
function isShort(a: Point, b: Point, from: Point, to: Point, sag: number): boolean {
  const angle = ((Math.abs(b.x - a.x) + Math.abs(b.y - a.y)) * Math.PI) / 180;
  const near = Math.abs(from.x) < EARTH_RADIUS / 2 && distance(from, to) < 2 * EARTH_RADIUS * angle + sag;
  return near && EARTH_RADIUS * angle * angle + 3e-4 < sag / 2;
}

/** A region is drawn several times, at different sags. */
const cornersIn = memoised((frame: Frame) =>
  memoised((ring: Ring) => ring.map((corner) => frame.toPlane(corner))),
);

/** Each edge is halved until it no longer strays. */
export function projectRing(ring: Ring, frame: Frame, sag: number): Point[] {
  const result: Point[] = [];
  const add = (a: Point, b: Point, from: Point, to: Point, depth: number): void => {
    if (depth < MOST_HALVINGS && !isShort(a, b, from, to, sag) && strays(a, b, frame, sag, from, to)) {
      const half = between(a, b, 0.5);
      const middle = frame.toPlane(half);
      add(a, half, from, middle, depth + 1);
      add(half, b, middle, to, depth + 1);
    } else if (distance(from, to) > 0) result.push(from);
  };
  const corners = cornersIn(frame)(ring);
  for (let at = 0; at < ring.length; at++) {
    const next = (at + 1) % ring.length;
    add(ring[at], ring[next], corners[at], corners[next], 0);
  }
  return result;
}
