import { orient2d } from "robust-predicates";
import { boxesMeet, indexBoxes } from "./box-index.js";
import { nearPairs } from "./paths.js";
import { between, boxAround, type Point } from "./plane.js";
import { type Edge, holds, polygonShape, type Ring, signedArea } from "./shape.js";

/** An outer ring, then its holes. */
export type Polygon = readonly Ring[];

export type Pair = readonly [number, number];
export const toPoint = ([x, y]: Pair): Point => ({ x, y });
export const toPair = ({ x, y }: Point): [number, number] => [x, y];

const turn = (a: Point, b: Point, c: Point): number => Math.sign(orient2d(a.x, a.y, b.x, b.y, c.x, c.y));
export const byPosition = (a: Point, b: Point): number => a.x - b.x || a.y - b.y;

/** Drops repeated points, points on a straight stretch, and spikes of no width. */
export function trueCorners(ring: Ring): Point[] {
  const kept: Point[] = [];
  for (const point of ring) {
    while (kept.length >= 2 && turn(kept[kept.length - 2], kept[kept.length - 1], point) === 0) kept.pop();
    if (kept.length === 0 || byPosition(kept[kept.length - 1], point) !== 0) kept.push(point);
  }
  let first = 0;
  while (kept.length - first >= 3) {
    const last = kept.length - 1;
    if (turn(kept[last - 1], kept[last], kept[first]) === 0) kept.pop();
    else if (turn(kept[last], kept[first], kept[first + 1]) === 0) first++;
    else break;
  }
  return kept.slice(first);
}

function canonicalRing(ring: Ring, outer: boolean): Ring {
  const points = signedArea(ring) > 0 === outer ? ring : ring.toReversed();
  const first = points.reduce(
    (best, point, index) => (byPosition(point, points[best]) < 0 ? index : best),
    0,
  );
  return first === 0 ? points : points.slice(first).concat(points.slice(0, first));
}

/** One spelling for one set of polygons, whatever the order, direction and first vertex of its rings. */
export function canonicalPolygons(polygons: readonly Polygon[]): Polygon[] {
  const byStart = (a: Ring, b: Ring): number => byPosition(a[0], b[0]) || byPosition(a[1], b[1]);
  return polygons
    .map(([outer, ...holes]) => [
      canonicalRing(outer, true),
      ...holes.map((hole) => canonicalRing(hole, false)).sort(byStart),
    ])
    .sort((a, b) => byStart(a[0], b[0]));
}

export interface Contact {
  /** Indices of the two rings, the same for a ring that meets itself. */
  readonly rings: readonly [number, number];
  readonly edges: readonly [Edge, Edge];
  /** The edges pass through each other, rather than touch. */
  readonly crosses: boolean;
}

/** How the edge from a to b meets the one from c to d, if it does. */
export function meeting(a: Point, b: Point, c: Point, d: Point): "cross" | "touch" | undefined {
  const first = turn(a, b, c) * turn(a, b, d);
  const second = turn(c, d, a) * turn(c, d, b);
  if (first > 0 || second > 0) return undefined;
  if (first < 0 && second < 0) return "cross";
  return boxesMeet(boxAround([a, b]), boxAround([c, d])) ? "touch" : undefined;
}

/** Of two edges that meet. */
export function crossing([a, b]: Edge, [c, d]: Edge): Point {
  const side = ({ x, y }: Point): number => (d.x - c.x) * (y - c.y) - (d.y - c.y) * (x - c.x);
  return between(a, b, side(a) / (side(a) - side(b)) || 0);
}

/** Every meeting of two edges that are not neighbours in a ring, by exact predicates. */
export function* contacts(rings: readonly Ring[]): Generator<Contact> {
  const paths = rings.map((ring) => ring.concat(ring.slice(0, 1)));
  const meets = (ring: number, at: number, other: number, otherAt: number): boolean =>
    (other !== ring || (otherAt - at > 1 && otherAt - at < rings[ring].length - 1)) &&
    meeting(paths[ring][at], paths[ring][at + 1], paths[other][otherAt], paths[other][otherAt + 1]) !==
      undefined;
  for (const [ring, at, other, otherAt] of nearPairs(paths, 0, meets)) {
    const [a, b]: Edge[] = [
      [paths[ring][at], paths[ring][at + 1]],
      [paths[other][otherAt], paths[other][otherAt + 1]],
    ];
    yield { rings: [ring, other], edges: [a, b], crosses: meeting(...a, ...b) === "cross" };
  }
}

/** Whether any of these rings, which do not meet, lies inside another. */
export function anyNested(rings: readonly Ring[]): boolean {
  if (rings.length < 2) return false;
  const shapes = rings.map((ring) => polygonShape([ring]));
  const index = indexBoxes(shapes, (shape) => shape.box);
  return rings.some((ring, at) =>
    index.within(boxAround([ring[0]])).some((shape) => shape !== shapes[at] && holds(shape, ring[0], 0)),
  );
}

/** A point well inside the polygon: the middle of its widest stretch on a line between two rows of corners. */
export function innerPoint(polygon: Polygon): Point {
  const { minY, maxY } = boxAround(polygon[0]);
  let [below, above] = [minY, maxY];
  for (const ring of polygon) {
    for (const { y } of ring) {
      if (y <= (minY + maxY) / 2) below = Math.max(below, y);
      else above = Math.min(above, y);
    }
  }
  const y = (below + above) / 2;
  const crossings: number[] = [];
  for (const ring of polygon) {
    ring.forEach((a, at) => {
      const b = ring[(at + 1) % ring.length];
      if (a.y > y !== b.y > y) crossings.push(a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
    });
  }
  crossings.sort((a, b) => a - b);
  let widest = 0;
  for (let at = 2; at + 1 < crossings.length; at += 2)
    if (crossings[at + 1] - crossings[at] > crossings[widest + 1] - crossings[widest]) widest = at;
  return crossings.length < 2 ? polygon[0][0] : { x: (crossings[widest] + crossings[widest + 1]) / 2, y };
}
