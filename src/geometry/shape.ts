import { once } from "../io/lazy.js";
import { joinedLists } from "../io/objects.js";
import { RELATIVE } from "../tolerances.js";
import { type BoxIndex, boxNear, indexBoxes, indexOnce, isFiniteBox } from "./box-index.js";
import {
  type Box,
  between,
  boxAround,
  boxAroundAll,
  chord,
  circleCrossings,
  type Disc,
  discCorners,
  distance,
  nearestOnSegment,
  type Point,
} from "./plane.js";

const FEW_RINGS = 16;
const MANY_EDGES = 4096;

export const isDetailed = (edges: readonly Edge[]): boolean => edges.length > MANY_EDGES;

export type Ring = readonly Point[];
export type Edge = readonly [Point, Point];

/** A closed set in the plane, bounded by straight rings or by one circle. */
export interface Shape {
  readonly box: Box;
  readonly area: number;
  readonly perimeter: number;
  /** Each runs with the inside on its left. */
  readonly rings: readonly Ring[];
  readonly edges: readonly Edge[];
  readonly disc?: Disc;
  /** Either answer may come for a point on the boundary; `holds` decides those. */
  encloses(point: Point): boolean;
  edgesWithin(box: Box): readonly Edge[];
  /** The nearest point of the boundary, if it is within `reach`. */
  nearestEdgePoint(point: Point, reach?: number): Point | undefined;
}

export function ringEdges(ring: Ring): Edge[] {
  return ring.map((point, index) => [point, ring[(index + 1) % ring.length]]);
}

export function boxRing({ minX, minY, maxX, maxY }: Box): Ring {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

/** Positive for a ring that runs anticlockwise. */
export function signedArea(ring: Ring): number {
  const { x, y } = ring[0]; // Measured from a vertex, so that large coordinates do not cancel.
  let twice = 0;
  for (let at = 0; at < ring.length; at++) {
    const [a, b] = [ring[at], ring[(at + 1) % ring.length]];
    twice += (a.x - x) * (b.y - y) - (b.x - x) * (a.y - y);
  }
  return twice / 2;
}

/** Whether a ray from the point to the right crosses an odd number of the edges. */
function oddCrossings(edges: BoxIndex<Edge>, box: Box, { x, y }: Point): boolean {
  if (x < box.minX || x > box.maxX || y < box.minY || y > box.maxY) return false;
  let odd = false;
  for (const [a, b] of edges.within({ minX: x, minY: y, maxX: box.maxX, maxY: y })) {
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) odd = !odd;
  }
  return odd;
}

/** One ray would cross a whole row of parts, so only the rings around the point are asked. */
function ringByRing(rings: readonly Ring[]): Shape["encloses"] {
  const parts = rings.map((ring): { ring: Ring; box: Box; edges?: BoxIndex<Edge> } => ({
    ring,
    box: boxAround(ring),
  }));
  const index = indexBoxes(parts, ({ box }) => box);
  return (point) => {
    let odd = false;
    for (const part of index.within(boxNear(point, 0))) {
      part.edges ??= indexBoxes(ringEdges(part.ring), boxAround);
      odd = odd !== oddCrossings(part.edges, part.box, point);
    }
    return odd;
  };
}

function lengthAround(rings: readonly Ring[]): number {
  let sum = 0;
  for (const ring of rings)
    for (let at = 0; at < ring.length; at++) sum += distance(ring[at], ring[(at + 1) % ring.length]);
  return sum;
}

export function polygonShape(rings: readonly Ring[]): Shape {
  // Many shapes are asked only for their size.
  const edges = once(() => (rings.length === 1 ? ringEdges(rings[0]) : joinedLists(rings.map(ringEdges))));
  const index = once(() => indexBoxes(edges(), boxAround));
  const box = boxAroundAll(rings);
  const byRing = rings.length > FEW_RINGS && isFiniteBox(box) ? once(() => ringByRing(rings)) : undefined;
  return {
    box,
    rings,
    get edges() {
      return edges();
    },
    area: rings.reduce((sum, ring) => sum + signedArea(ring), 0),
    perimeter: lengthAround(rings),
    edgesWithin: (near) => index().within(near),
    encloses: (point) => (byRing ? byRing()(point) : oddCrossings(index(), box, point)),
    nearestEdgePoint(point, reach = Infinity) {
      let best = reach === Infinity ? nearestOnSegment(point, ...index().nearest(point)) : undefined;
      let least = best ? distance(point, best) : reach;
      // From afar, a box around the point would take in a long stretch of a detailed boundary.
      const near =
        best && isDetailed(edges())
          ? index().around(point, least * (1 + RELATIVE.rounding))
          : index().within(boxNear(point, least));
      for (const [a, b] of near) {
        const foot = nearestOnSegment(point, a, b);
        if (distance(point, foot) > least) continue;
        best = foot;
        least = distance(point, foot);
      }
      return best;
    },
  };
}

export function discShape(disc: Disc): Shape {
  return {
    box: boxAround(discCorners(disc)),
    rings: [],
    edges: [],
    disc,
    area: Math.PI * disc.radius * disc.radius,
    perimeter: 2 * Math.PI * disc.radius,
    edgesWithin: () => [],
    encloses: (point) => distance(point, disc) <= disc.radius,
    nearestEdgePoint(point, reach = Infinity) {
      const d = distance(point, disc);
      if (Math.abs(d - disc.radius) > reach) return undefined;
      return d > 0 ? between(disc, point, disc.radius / d) : { x: disc.x + disc.radius, y: disc.y };
    },
  };
}

/** Whether the point is in the shape grown by `margin`, or shrunk if that is negative. */
export function holds(shape: Shape, point: Point, margin: number): boolean {
  return margin >= 0
    ? shape.encloses(point) || shape.nearestEdgePoint(point, margin) !== undefined
    : shape.encloses(point) && shape.nearestEdgePoint(point, -margin) === undefined;
}

const EVERYWHERE = boxNear({ x: 0, y: 0 }, Number.MAX_VALUE / 4);
const areaIndex = indexOnce(({ shape }: { readonly shape: Shape }) =>
  isFiniteBox(shape.box) ? shape.box : EVERYWHERE,
);

/** Those of the areas that may come within `margin` of the point. */
export function areasNear<T extends { readonly shape: Shape }>(
  areas: readonly T[],
  point: Point,
  margin: number,
): readonly T[] {
  if (areas.length === 0) return areas;
  // Twice the margin, so that rounding leaves the last word to `holds`.
  return areaIndex(areas).within(boxNear(point, 2 * Math.max(0, margin)));
}

export function inAny(areas: readonly { readonly shape: Shape }[], point: Point, margin: number): boolean {
  return areasNear(areas, point, margin).some(({ shape }) => holds(shape, point, margin));
}

/** The point itself if it is in the shape, else the nearest one that is. */
export function clampTo(shape: Shape, point: Point): Point {
  return shape.encloses(point) ? point : (shape.nearestEdgePoint(point) ?? point);
}

export function edgeCrossings([a, b]: Edge, shape: Shape): Point[] {
  const along = shape.disc
    ? (chord(a, b, shape.disc) ?? [])
    : shape.edgesWithin(boxAround([a, b])).map(([c, d]) => {
        const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
        const s = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
        return s >= 0 && s <= 1 ? ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn : NaN;
      });
  return along.filter((t) => t >= 0 && t <= 1).map((t) => between(a, b, t));
}

/** The points where two shapes' boundaries cross: at least those in the box, if there is one. */
export function boundaryCrossings(a: Shape, b: Shape, box?: Box): Point[] {
  if (a.disc && b.disc) return circleCrossings(a.disc, b.disc);
  const [straight, other] = a.disc ? [b, a] : [a, b];
  return straight.edgesWithin(box ?? other.box).flatMap((edge) => edgeCrossings(edge, other));
}
