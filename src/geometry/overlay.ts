// Unions and intersections of polygons. polygon-clipping is quick, and the models on file rest on its digits, but
// it can fail where edges nearly coincide. polyclip-ts is the same method in exact arithmetic, and much slower.

import type PolygonClipping from "polygon-clipping";
import { lazy } from "../io/lazy.js";
import { RELATIVE } from "../tolerances.js";
import { boxNear, grown, indexBoxes } from "./box-index.js";
import { regularRing } from "./hull.js";
import {
  type Box,
  boxAround,
  diagonal,
  distance,
  largestCoordinate,
  nearestOnSegment,
  type Point,
} from "./plane.js";
import { byPosition, innerPoint, type Polygon, toPair, toPoint, trueCorners } from "./rings.js";
import { holds, polygonShape, type Ring, ringEdges, type Shape, signedArea } from "./shape.js";

type Clipper = Pick<typeof PolygonClipping, "union" | "intersection" | "xor">;

const quick = lazy<Clipper>("polygon-clipping");
const exact = lazy<Clipper>("polyclip-ts");

const toClipping = (polygon: Polygon): PolygonClipping.Polygon => polygon.map((ring) => ring.map(toPair));

function withoutCollapsed(polygons: readonly Polygon[]): Polygon[] {
  return polygons
    .filter(([outer]) => outer.length >= 3)
    .map((polygon) => polygon.filter((ring) => ring.length >= 3));
}

function fromClipping(polygons: PolygonClipping.MultiPolygon): Polygon[] {
  return withoutCollapsed(polygons.map((polygon) => polygon.map((ring) => trueCorners(ring.map(toPoint)))));
}

/** Makes one point of corners that differ by rounding, and bends each edge through the corners that lie on it. */
function welded(polygons: readonly Polygon[], reach: number): Polygon[] {
  const corners = polygons.flat(2).sort(byPosition);
  const all = indexBoxes(corners, (corner) => boxNear(corner, 0));
  const joined = new Map<Point, Point>();
  for (const corner of corners) {
    if (joined.has(corner)) continue;
    for (const other of all.within(boxNear(corner, reach)))
      if (!joined.has(other) && distance(corner, other) <= reach) joined.set(other, corner);
  }
  const kept = indexBoxes([...new Set(joined.values())], (corner) => boxNear(corner, 0));
  const weld = (ring: Ring): Ring =>
    ringEdges(ring.map((corner) => joined.get(corner) ?? corner)).flatMap(([a, b]) =>
      kept
        .within(grown(boxAround([a, b]), reach))
        .filter((corner) => corner !== b && distance(corner, nearestOnSegment(corner, a, b)) <= reach)
        .sort((p, q) => distance(a, p) - distance(a, q)),
    );
  return withoutCollapsed(polygons.map((polygon) => polygon.map(weld)));
}

export const areaOf = (polygons: readonly Polygon[]): number =>
  polygons.flat().reduce((sum, ring) => sum + signedArea(ring), 0);

/** A failed sweep does not always throw: it may lose a part, or fill a hole. */
function isUnion(merged: readonly Polygon[], parts: readonly Polygon[], reach: number): boolean {
  const shape = polygonShape(merged.flat());
  const outlines = parts.reduce((sum, [outer]) => sum + signedArea(outer), 0);
  // Holes that overlap make a part's own area, and its inner point, unreliable.
  const simple = parts.every((part) => part.length <= 2);
  return (
    areaOf(merged) <= (simple ? areaOf(parts) : outlines) * (1 + RELATIVE.sum) &&
    parts.every((part) => part.length > 2 || holds(shape, innerPoint(part), reach))
  );
}

/**
 * The polygons must be canonical. Undefined if every way of merging them fails. `mend` is asked whether to go on
 * when the quick way gives a wrong answer.
 */
export function union(polygons: readonly Polygon[], mend: () => boolean): Polygon[] | undefined {
  const reach = RELATIVE.weld * largestCoordinate(boxAround(polygons.flat(2)));
  const merged = (clipper: Clipper, parts: readonly Polygon[]): Polygon[] | undefined => {
    try {
      return fromClipping(clipper.union(parts.map(toClipping)));
    } catch {
      return undefined;
    }
  };
  const plain = merged(quick(), polygons);
  if (plain && (isUnion(plain, polygons, 2 * reach) || !mend())) return plain;
  const parts = welded(polygons, reach);
  const second = merged(quick(), parts);
  return second && isUnion(second, polygons, 2 * reach) ? second : merged(exact(), parts);
}

/** By the exact clipper, if the quick one fails. */
function clipped(operation: (clipper: Clipper) => PolygonClipping.MultiPolygon): Polygon[] {
  try {
    return fromClipping(operation(quick()));
  } catch {
    return fromClipping(operation(exact()));
  }
}

export const intersection = (a: Polygon, b: Polygon): Polygon[] =>
  clipped((clipper) => clipper.intersection(toClipping(a), toClipping(b)));

const DISC_SIDES = 256;

/** The same ring as seen from inside the box: a corner goes if it and its neighbours are beyond one side. */
function trimmed(ring: Ring, { minX, minY, maxX, maxY }: Box): Ring {
  const beyond = ({ x, y }: Point): number =>
    (x < minX ? 1 : x > maxX ? 2 : 0) | (y < minY ? 4 : y > maxY ? 8 : 0);
  const kept = [ring[0]];
  for (let at = 1; at < ring.length; at++) {
    const next = ring[(at + 1) % ring.length];
    if (!(beyond(kept[kept.length - 1]) & beyond(ring[at]) & beyond(next))) kept.push(ring[at]);
  }
  return kept;
}

/** True within the box, so that a small box makes little work of a long boundary. */
function outline({ rings, disc }: Shape, box: Box): PolygonClipping.MultiPolygon {
  if (!disc) {
    const near = rings.map((ring) => trimmed(ring, box)).filter(({ length }) => length > 2);
    return quick().xor([], ...near.map((ring) => toClipping([ring])));
  }
  const radius = disc.radius / Math.cos(Math.PI / DISC_SIDES);
  return [[regularRing(disc, radius, DISC_SIDES).map(toPair)]];
}

/** A polygon that holds all that two shapes share, and little more: a disc counts as a polygon around it. */
export function commonPart(a: Shape, b: Shape): Shape {
  const around = ({ box }: Shape): Box => grown(box, diagonal(box) / 100);
  try {
    const [first, second] = [outline(a, around(b)), outline(b, around(a))];
    return polygonShape(fromClipping(quick().intersection(first, second)).flat());
  } catch {
    return a.area < b.area ? a : b;
  }
}

/** Whatever a polygon's outline winds round, less what its holes do, as sound polygons. */
export function untangled(polygon: Polygon): Polygon[] | undefined {
  try {
    return clipped((clipper) => clipper.union(toClipping(polygon)));
  } catch {
    return undefined;
  }
}
