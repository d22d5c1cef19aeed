// Unions and intersections of polygons. polygon-clipping is quick, and the models on file rest on its digits, but
// it can fail where edges nearly coincide. polyclip-ts is the same method in exact arithmetic, and much slower.

import type PolygonClipping from "polygon-clipping";
import { lazy } from "../io/lazy.js";
import { RELATIVE } from "../tolerances.js";
import { boxNear, grown, indexBoxes } from "./box-index.js";
import { dissolved } from "./dissolve.js";
import { regularRing } from "./hull.js";
import {
  type Box,
  boxAround,
  boxAroundAll,
  diagonal,
  distance,
  largestCoordinate,
  nearestOnSegment,
  type Point,
} from "./plane.js";
import { byPosition, innerPoint, type Polygon, toPair, toPoint, trueCorners } from "./rings.js";
import { holds, polygonShape, type Ring, ringEdges, type Shape, signedArea } from "./shape.js";
import { type Simplified, simplified } from "./simplify.js";

type Clipper = Pick<typeof PolygonClipping, "union" | "intersection" | "xor">;

const quick = lazy<Clipper>("polygon-clipping");
const exact = lazy<Clipper>("polyclip-ts");

const toClipping = (polygon: Polygon): PolygonClipping.Polygon => polygon.map((ring) => ring.map(toPair));

function withoutCollapsed(polygons: readonly Polygon[]): Polygon[] {
  return polygons
    .filter(([outer]) => outer.length >= 3)
    .map((polygon) => polygon.filter((ring) => ring.length >= 3));
}

function fromClipping(polygons: PolygonClipping.MultiPolygon, restored: Simplified["restored"]): Polygon[] {
  return withoutCollapsed(
    polygons.map((polygon) => polygon.map((ring) => trueCorners(restored(ring.map(toPoint))))),
  );
}

/** The quick clipper refuses more edges than this. */
const MOST_FOR_QUICK = 500_000;

interface Operands extends Pick<Simplified, "restored" | "troubled"> {
  /** With as few corners as a clipper needs. */
  readonly polygons: readonly Polygon[];
  /** The models on file have the exact clipper's digits wherever the quick one refused the whole input. */
  readonly needsExact: boolean;
}

function operands(polygons: readonly Polygon[]): Operands {
  const all = polygons.flat();
  const { rings, restored, troubled, crosses } = simplified(all);
  let next = 0;
  return {
    restored,
    troubled,
    polygons: polygons.map((polygon) => polygon.map(() => rings[next++])),
    needsExact: crosses && all.reduce((sum, { length }) => sum + length, 0) > MOST_FOR_QUICK,
  };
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
  const reach = RELATIVE.weld * largestCoordinate(boxAroundAll(polygons.flat()));
  const { polygons: apart, restored, troubled, needsExact } = operands(polygons);
  const simple = dissolved(apart, troubled);
  const merged = (clipper: Clipper, parts: readonly Polygon[]): Polygon[] | undefined => {
    try {
      return fromClipping(clipper.union(parts.map(toClipping)), restored);
    } catch {
      return undefined;
    }
  };
  const plain = needsExact ? undefined : merged(quick(), simple);
  if (plain && (isUnion(plain, polygons, 2 * reach) || !mend())) return plain;
  const parts = welded(simple, reach);
  const second = needsExact ? undefined : merged(quick(), parts);
  return second && isUnion(second, polygons, 2 * reach) ? second : merged(exact(), parts);
}

/** By the exact clipper, if the quick one fails. */
function clipped(
  given: readonly Polygon[],
  operation: (clipper: Clipper, polygons: PolygonClipping.MultiPolygon) => PolygonClipping.MultiPolygon,
): Polygon[] {
  const { polygons, restored, needsExact } = operands(given);
  const by = (clipper: Clipper): Polygon[] =>
    fromClipping(operation(clipper, polygons.map(toClipping)), restored);
  try {
    if (!needsExact) return by(quick());
  } catch {}
  return by(exact());
}

export const intersection = (a: Polygon, b: Polygon): Polygon[] =>
  clipped([a, b], (clipper, [first, second]) => clipper.intersection(first, second));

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
function outline({ rings, disc }: Shape, box: Box): readonly Ring[] {
  if (!disc) return rings.map((ring) => trimmed(ring, box)).filter(({ length }) => length > 2);
  return [regularRing(disc, disc.radius / Math.cos(Math.PI / DISC_SIDES), DISC_SIDES)];
}

/** A polygon that holds all that two shapes share, and little more: a disc counts as a polygon around it. */
export function commonPart(a: Shape, b: Shape): Shape {
  const around = ({ box }: Shape): Box => grown(box, diagonal(box) / 100);
  try {
    const { polygons, restored } = operands([outline(a, around(b)), outline(b, around(a))]);
    const [first, second] = polygons.map((rings) =>
      quick().xor([], ...rings.map((ring) => toClipping([ring]))),
    );
    return polygonShape(fromClipping(quick().intersection(first, second), restored).flat());
  } catch {
    return a.area < b.area ? a : b;
  }
}

/** Whatever a polygon's outline winds round, less what its holes do, as sound polygons. */
export function untangled(polygon: Polygon): Polygon[] | undefined {
  try {
    return clipped([polygon], (clipper, [own]) => clipper.union(own));
  } catch {
    return undefined;
  }
}
