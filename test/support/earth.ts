// Sites anywhere on the globe, and their meaning on the ground, with no code of kcover's.

import geographiclib from "geographiclib-geodesic";
import { oneOf } from "./random.js";

const { WGS84 } = geographiclib.Geodesic;

export const metres = (a, b) => WGS84.Inverse(a.y, a.x, b.y, b.x).s12;
export const wrapped = (x) => x - 360 * Math.round(x / 360);
export const pair = ({ x, y }) => [x, y];

export function moved(from, azimuth, length) {
  const { lon2, lat2 } = WGS84.Direct(from.y, from.x, azimuth, length);
  return { x: lon2, y: lat2 };
}

/** Often on the antimeridian, the prime meridian or the equator, or near a pole. */
export function anyPlace(random, farthest = 88) {
  const near = (value) => value + 0.1 * (random() - 0.5);
  const x = oneOf(random, [near(180), near(0), 360 * random(), 360 * random()]);
  const y = oneOf(random, [
    near(0),
    near(farthest),
    near(-farthest),
    ...[0, 1, 2].map(() => farthest * (2 * random() - 1)),
  ]);
  return { x: wrapped(x), y };
}

/** A region as a spec writes it, and whether it holds a place. */
export const discArea = (centre, radius) => ({
  region: { disc: { radius, at: pair(centre) } },
  holds: (place) => metres(centre, place) <= radius + 0.001,
});

/** A box in degrees. Its longitudes are written within ±180, with corners enough that no edge is in doubt. */
export function boxArea(west, south, width, height) {
  const [low, high] = [Math.max(-90, south), Math.min(90, south + height)];
  const steps = Math.ceil(width / 100);
  const along = Array.from({ length: steps + 1 }, (_, at) => wrapped(west + (width * at) / steps));
  return {
    region: { polygon: [...along.map((x) => [x, low]), ...along.toReversed().map((x) => [x, high])] },
    holds: ({ x, y }) =>
      Math.abs(wrapped(x - west - width / 2)) <= width / 2 + 1e-8 && y >= low - 1e-8 && y <= high + 1e-8,
  };
}

/** Small or most of the world, near the place or on its far side; often with an edge that passes within `reach` of it. */
export function anyArea(random, place, reach) {
  const size = 10 ** (7.25 * random() ** 0.3);
  const edge = moved(place, 360 * random(), reach * random());
  const far = moved(place, 360 * random(), oneOf(random, [2e7, 1e7, 2e7 * random()]));
  const [width, height] = [Math.min(340, size / 5e4), Math.min(160, size / 1e5)].map((side) =>
    Math.max(side, 0.001),
  );
  const around = ({ x, y }) => boxArea(x - width / 2, y - height / 2, width, height);
  return oneOf(random, [
    () => discArea(moved(edge, 360 * random(), size), size),
    () => discArea(far, size),
    () => boxArea(edge.x - oneOf(random, [0, width]), edge.y - height * random(), width, height),
    () => around(far),
  ])();
}

/** Several areas as one layer, if they are all polygons. */
export function layered(areas) {
  if (areas.some(({ region }) => region.disc)) return areas;
  return [
    {
      region: { polygons: areas.map(({ region }) => region) },
      holds: (place) => areas.some(({ holds }) => holds(place)),
    },
  ];
}

export const depthOn = (circles, place, margin = 0) =>
  circles.filter((circle) => metres(circle, place) <= circle.radius + margin).length;
