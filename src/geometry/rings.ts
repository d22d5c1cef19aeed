import type PolygonClipping from "polygon-clipping";
import { orient2d } from "robust-predicates";
import { lazy } from "../io/lazy.js";
import { indexBoxes } from "./box-index.js";
import { boxAround, type Point } from "./plane.js";
import { type Edge, holds, polygonShape, type Ring, ringEdges, type Shape, signedArea } from "./shape.js";

const clipping = lazy<typeof PolygonClipping>("polygon-clipping");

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
  return [...points.slice(first), ...points.slice(0, first)];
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

function meeting([a, b]: Edge, [c, d]: Edge): "cross" | "touch" | undefined {
  const first = turn(a, b, c) * turn(a, b, d);
  const second = turn(c, d, a) * turn(c, d, b);
  if (first > 0 || second > 0) return undefined;
  if (first < 0 && second < 0) return "cross";
  const p = boxAround([a, b]);
  const q = boxAround([c, d]);
  return p.minX <= q.maxX && q.minX <= p.maxX && p.minY <= q.maxY && q.minY <= p.maxY ? "touch" : undefined;
}

/** Every meeting of two edges that are not neighbours in a ring, by exact predicates. */
export function* contacts(rings: readonly Ring[]): Generator<Contact> {
  const sides = rings.flatMap((points, ring) => ringEdges(points).map((edge, at) => ({ edge, ring, at })));
  const index = indexBoxes(sides, (side) => boxAround(side.edge));
  for (const a of sides) {
    for (const b of index.within(boxAround(a.edge))) {
      const gap = b.at - a.at;
      if (b.ring < a.ring || (b.ring === a.ring && (gap <= 1 || gap === rings[a.ring].length - 1))) continue;
      const kind = meeting(a.edge, b.edge);
      if (kind) yield { rings: [a.ring, b.ring], edges: [a.edge, b.edge], crosses: kind === "cross" };
    }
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

const toClipping = (polygon: Polygon): PolygonClipping.Polygon => polygon.map((ring) => ring.map(toPair));

function fromClipping(polygons: PolygonClipping.MultiPolygon): Polygon[] {
  return polygons
    .map((polygon) => polygon.map((ring) => trueCorners(ring.map(toPoint))))
    .filter(([outer]) => outer.length >= 3)
    .map((polygon) => polygon.filter((ring) => ring.length >= 3));
}

export function union(polygons: readonly Polygon[]): Polygon[] {
  return fromClipping(clipping().union(polygons.map(toClipping)));
}

export function intersection(a: Polygon, b: Polygon): Polygon[] {
  return fromClipping(clipping().intersection(toClipping(a), toClipping(b)));
}

const DISC_SIDES = 256;

function outline({ rings, disc }: Shape): PolygonClipping.MultiPolygon {
  if (!disc) return clipping().xor([], ...rings.map((ring) => toClipping([ring])));
  const radius = disc.radius / Math.cos(Math.PI / DISC_SIDES);
  const angles = Array.from({ length: DISC_SIDES }, (_, side) => (2 * Math.PI * side) / DISC_SIDES);
  return [[angles.map((angle) => [disc.x + radius * Math.cos(angle), disc.y + radius * Math.sin(angle)])]];
}

/** A polygon that holds all that two shapes share, and little more: a disc counts as a polygon around it. */
export function commonPart(a: Shape, b: Shape): Shape {
  try {
    return polygonShape(fromClipping(clipping().intersection(outline(a), outline(b))).flat());
  } catch {
    return a.area < b.area ? a : b;
  }
}
