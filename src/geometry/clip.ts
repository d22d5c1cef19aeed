// Cutting rings down to the site before they are projected. Far from its meridian the projection tears and folds,
// so a ring on the other side of the Earth could come to lie over the site.

import { boxesMeet, boxNear, grown, shiftedEast } from "./box-index.js";
import { TURNS } from "./geodesic.js";
import { type Box, between, boxAround, type Point } from "./plane.js";
import { type Frame, MOST_HALVINGS, strays, wrapLongitude } from "./projection.js";
import { boxRing, type Ring, ringEdges } from "./shape.js";

/** The projection is sound except within this latitude of the equator, and past this longitude from its meridian. */
const TORN = { latitude: 12, longitude: 75 };
const SAMPLES = 64;

/** Whether a box in degrees reaches the far stretch of the equator, along which the projection tears. */
export function reachesTear({ minX, minY, maxX, maxY }: Box, meridian: number): boolean {
  const farthest = Math.abs(wrapLongitude((minX + maxX) / 2 - meridian)) + (maxX - minX) / 2;
  return minY < TORN.latitude && maxY > -TORN.latitude && farthest > TORN.longitude;
}

/** A box in degrees around a box in the plane. Around a pole it has every longitude. */
export function windowAround(box: Box, frame: Frame, meridian: number): Box {
  const places = ringEdges(boxRing(box))
    .flatMap(([a, b]) =>
      Array.from({ length: SAMPLES }, (_, at) => frame.fromPlane(between(a, b, at / SAMPLES))),
    )
    .map(({ x, y }) => ({ x: meridian + wrapLongitude(x - meridian), y }));
  // The margin is for what lies between the samples.
  const around = boxAround(places);
  const window = grown(around, (around.maxY - around.minY) / SAMPLES);
  const [south, north] = [-90, 90].map((y) => boxesMeet(box, boxNear(frame.toPlane({ x: meridian, y }), 0)));
  const [minY, maxY] = [south ? -90 : Math.max(-90, window.minY), north ? 90 : Math.min(90, window.maxY)];
  const most = minY < TORN.latitude && maxY > -TORN.latitude ? TORN.longitude : Infinity;
  const [west, east] =
    south || north ? [Infinity, Infinity] : [meridian - window.minX, window.maxX - meridian];
  return { minX: meridian - Math.min(west, most), minY, maxX: meridian + Math.min(east, most), maxY };
}

function clamped({ x, y }: Point, { minX, minY, maxX, maxY }: Box): Point {
  return { x: Math.max(minX, Math.min(maxX, x)), y: Math.max(minY, Math.min(maxY, y)) };
}

/** Edges that reach the window are halved just as `projectRing` halves them. The rest are pressed onto its outline. */
function pressed(ring: Ring, window: Box, halves: (a: Point, b: Point) => boolean): Point[] {
  const result: Point[] = [];
  const push = (point: Point): void => {
    const [before, last] = [result.at(-2), result.at(-1)];
    if (last?.x === point.x && last.y === point.y) return;
    const along = (axis: "x" | "y", sides: number[]): boolean =>
      sides.includes(point[axis]) && before?.[axis] === point[axis] && last?.[axis] === point[axis];
    if (along("x", [window.minX, window.maxX]) || along("y", [window.minY, window.maxY])) result.pop();
    result.push(point);
  };
  const add = (a: Point, b: Point, depth: number): void => {
    const [from, to] = [clamped(a, window), clamped(b, window)];
    const inside = from.x === a.x && from.y === a.y && to.x === b.x && to.y === b.y;
    if (inside || !boxesMeet(boxAround([a, b]), window)) push(from);
    else if (depth < MOST_HALVINGS && halves(a, b)) {
      add(a, between(a, b, 0.5), depth + 1);
      add(between(a, b, 0.5), b, depth + 1);
    } else for (const point of [from, a, b]) push(point);
  };
  for (const [a, b] of ringEdges(ring)) add(a, b, 0);
  return result;
}

/** Rings that enclose just what this one does inside the window, and stay near it. */
export function clipRing(ring: Ring, window: Box, frame: Frame, meridian: number, sag: number): Ring[] {
  const box = boxAround(ring);
  const halves = (a: Point, b: Point): boolean =>
    reachesTear(boxAround([a, b]), meridian) || strays(a, b, frame, sag);
  const isWithin =
    box.minX > window.minX && box.maxX < window.maxX && box.minY > window.minY && box.maxY < window.maxY;
  if (isWithin && (window.minX === -Infinity || window.maxX - window.minX < 180)) return [ring];
  return (window.minX === -Infinity ? [0] : TURNS)
    .map((turn) => shiftedEast(window, turn))
    .filter((turned) => boxesMeet(box, turned))
    .map((turned) => pressed(ring, turned, halves));
}
