// Distances for lines of sight, by arithmetic alone, since a model's bytes rest on them.

import type { Point } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import { cosineOfLatitude, sine } from "../../geometry/sphere.js";

/** WGS 84, in metres. */
export const EQUATORIAL_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.006_694_379_990_14;

export type Vector = readonly [number, number, number];

/** Straight up from a place. */
function upAt({ x, y }: Point): Vector {
  const [longitude, level] = [wrapLongitude(x), cosineOfLatitude(y)];
  const east = Math.sign(longitude) * cosineOfLatitude(Math.abs(longitude) - 90);
  return [level * cosineOfLatitude(longitude), level * east, sine(y)];
}

/** On the ellipsoid, from the Earth's centre. */
export function inSpace(place: Point): Vector {
  const [x, y, z] = upAt(place);
  const radius = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * z * z);
  return [radius * x, radius * y, radius * (1 - ECCENTRICITY_SQUARED) * z];
}

/** From the square of a chord. On the Earth it is the arc, which is within a centimetre of the geodesic up to 100 km. */
export const distanceFor = (square: number, onEarth: boolean): number =>
  Math.sqrt(square) * (onEarth ? 1 + square / (24 * EQUATORIAL_RADIUS * EQUATORIAL_RADIUS) : 1);

/** To a hundredth, or in a plane to six digits if that is finer. Upwards, so that a point out of range stays so. */
export function roundedUp(distance: number, onEarth: boolean): number {
  let parts = 100;
  while (!onEarth && distance * parts < 1e5 && parts < 1e20) parts *= 10;
  return Math.max(0, Math.ceil(distance * parts - 1e-4)) / parts;
}

/** A gnomonic map around a place, in about metres. Straight lines on the Earth are straight on it. Far away it gives NaN. */
export function gnomonic(centre: Point): (place: Point) => Point {
  const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const [up, east] = [upAt(centre), upAt({ x: centre.x + 90, y: 0 })];
  const north: Vector = [-up[2] * east[1], up[2] * east[0], up[0] * east[1] - up[1] * east[0]];
  return (place) => {
    const own = inSpace(place);
    const scale = dot(own, up) > EQUATORIAL_RADIUS / 2 ? EQUATORIAL_RADIUS / dot(own, up) : NaN;
    return { x: scale * dot(own, east), y: scale * dot(own, north) };
  };
}
