// Edges and circles, and the parts of them that lie inside a disc or a polygon.
//
// An area is a sum around a closed chain of these parts, so where two curves cross, both must say so, and at the same
// point. A gap in the chain costs its length times the size of the site, however thin it is. So nothing here tests a
// point near a boundary: each answer follows from the crossings, and one function finds those for both curves.

import { orient2d } from "robust-predicates";
import { boxesMeet, boxNear } from "./box-index.js";
import { crossingShare, halfChordSquared, reachToSpare } from "./exact.js";
import { type Box, between, boxAround, type Disc, distance, type Point } from "./plane.js";
import type { Edge, Shape } from "./shape.js";

const TURN = 2 * Math.PI;

/** Positions between 0 and 1 that are well spread, and that no symmetric layout singles out. */
export const PROBES: readonly number[] = Array.from({ length: 8 }, (_, at) => ((at + 1) * 0.381966) % 1);

/** Along a curve: where it enters something (1), or leaves it (-1). A curve that starts inside enters at 0. */
export type Crossing = readonly [position: number, change: number];

/**
 * An edge, or a circle that runs anticlockwise, with positions from 0 to 1. Of two curves that coincide, one is taken
 * to lie a hair to one side. So each is told whether the other `outranks` it, and the two must be told opposite things.
 */
export interface Curve {
  readonly box: Box;
  readonly radius?: number;
  /** `side` is how far to the left. */
  at(position: number, side: number): Point;
  /** Its term in Green's theorem. */
  area(from: number, to: number, origin: Point): number;
  inDisc(disc: Disc, outranks: boolean): readonly Crossing[];
  /** `startsInside` may be given, if it is known. */
  inPolygon(shape: Shape, outranks: boolean, startsInside?: number): readonly Crossing[];
}

const NEVER: readonly Crossing[] = [];
const ALWAYS: readonly Crossing[] = [[0, 1]];

const holdsCorner = (disc: Disc, corner: Point): boolean => reachToSpare(disc, corner, disc.radius, 0) >= 0;

/** Where the edge enters and leaves the disc. A corner is inside or not by itself, so that its two edges agree. */
function rimCrossings(
  edge: Edge,
  disc: Disc,
  startsInside = holdsCorner(disc, edge[0]),
): readonly Crossing[] {
  const [a, b] = edge;
  const endsInside = holdsCorner(disc, b);
  if (startsInside && endsInside) return NEVER;
  const length = distance(a, b);
  const along = ((disc.x - a.x) * (b.x - a.x) + (disc.y - a.y) * (b.y - a.y)) / length;
  if (!startsInside && !endsInside && !(along > 0 && along < length)) return NEVER;
  const half = Math.sqrt(Math.max(0, halfChordSquared(edge, disc)));
  const crossing = (change: number): Crossing => [
    Math.max(0, Math.min(1, (along - change * half) / length)),
    change,
  ];
  if (startsInside || endsInside) return [crossing(startsInside ? -1 : 1)];
  return half > 0 ? [crossing(1), crossing(-1)] : NEVER;
}

/** 1 if the point is left of the edge, else -1. One on its line counts as moved a hair east, and far less north, times `shift`. */
function sideOf([a, b]: Edge, point: Point, shift: number): number {
  const turn = orient2d(a.x, a.y, b.x, b.y, point.x, point.y);
  return turn === 0 ? shift * Math.sign(a.y - b.y || b.x - a.x) : -Math.sign(turn);
}

/** 1 if the first edge crosses the second from its right to its left, -1 the other way, and 0 if it does not. */
function crossingWay(edge: Edge, other: Edge, shift: number): number {
  const way = sideOf(other, edge[1], -shift);
  const crosses =
    way !== sideOf(other, edge[0], -shift) && sideOf(edge, other[0], shift) !== sideOf(edge, other[1], shift);
  return crosses ? way : 0;
}

export class Segment implements Curve {
  readonly box: Box;

  constructor(private readonly edge: Edge) {
    this.box = boxAround(edge);
  }

  at(position: number, side: number): Point {
    const [a, b] = this.edge;
    const { x, y } = between(a, b, position);
    const length = distance(a, b);
    return { x: x - (side * (b.y - a.y)) / length, y: y + (side * (b.x - a.x)) / length };
  }

  area(from: number, to: number, { x, y }: Point): number {
    const [a, b] = this.edge;
    return ((to - from) * ((a.x - x) * (b.y - y) - (b.x - x) * (a.y - y))) / 2;
  }

  inDisc(disc: Disc): readonly Crossing[] {
    const startsInside = holdsCorner(disc, this.edge[0]);
    const crossings = rimCrossings(this.edge, disc, startsInside);
    if (!startsInside) return crossings;
    return crossings.length === 0 ? ALWAYS : [...ALWAYS, ...crossings];
  }

  inPolygon(shape: Shape, outranks: boolean, startsInside?: number): readonly Crossing[] {
    const { edge } = this;
    const shift = outranks ? 1 : -1;
    const found: Crossing[] = [[0, startsInside ?? windingAt(edge[0], shape, shift)]];
    for (const other of shape.edgesWithin(this.box)) {
      const way = crossingWay(edge, other, shift);
      if (way !== 0) found.push([Math.max(0, Math.min(1, crossingShare(edge, other))), way]);
    }
    return found;
  }
}

/** By the crossings on the way there from outside. */
function windingAt(point: Point, shape: Shape, shift: number): number {
  const { box } = shape;
  if (!boxesMeet(box, boxNear(point, 0))) return 0;
  const ray: Edge = [{ x: box.minX - (box.maxX - box.minX), y: point.y }, point];
  return shape.edgesWithin(boxAround(ray)).reduce((sum, edge) => sum + crossingWay(ray, edge, shift), 0);
}

export class Circle implements Curve {
  readonly box: Box;
  readonly radius: number;

  /** `clearance` is a distance from a boundary at which a point is surely on one side. */
  constructor(
    private readonly disc: Disc,
    private readonly clearance: number,
  ) {
    this.radius = disc.radius;
    this.box = boxNear(disc, disc.radius);
  }

  at(position: number, side: number): Point {
    const { x, y, radius } = this.disc;
    return {
      x: x + (radius - side) * Math.cos(TURN * position),
      y: y + (radius - side) * Math.sin(TURN * position),
    };
  }

  /** The chord's triangle and the segment beyond it, which keeps its digits on a circle that dwarfs the region. */
  area(from: number, to: number, origin: Point): number {
    const { x, y, radius } = this.disc;
    const [half, middle] = [(TURN * (to - from)) / 2, (TURN * (from + to)) / 2];
    const height =
      (x - origin.x) * Math.cos(middle) + (y - origin.y) * Math.sin(middle) + radius * Math.cos(half);
    return radius * Math.sin(half) * height + radius * radius * (half - Math.sin(2 * half) / 2);
  }

  inDisc(other: Disc, outranks: boolean): readonly Crossing[] {
    const { disc, radius } = this;
    const overlap = reachToSpare(disc, other, radius, other.radius);
    if (overlap <= 0) return NEVER;
    const overhang = -reachToSpare(disc, other, radius, -other.radius);
    if (overhang <= 0) return other.radius > radius || (other.radius === radius && outranks) ? ALWAYS : NEVER;
    const half =
      Math.atan2(Math.sqrt(overlap * overhang), overhang + 2 * radius * (radius - other.radius)) / TURN;
    const from = (this.towards(other.x - disc.x, other.y - disc.y) - half + 1) % 1;
    const to = from + 2 * half;
    return to > 1
      ? [...ALWAYS, [to - 1, -1], [from, 1]]
      : [
          [from, 1],
          [to, -1],
        ];
  }

  inPolygon(shape: Shape): readonly Crossing[] {
    const { disc } = this;
    const found: Crossing[] = [];
    // The polygon lies left of its edges, so the circle leaves it where an edge enters the disc.
    for (const edge of shape.edgesWithin(this.box)) {
      const [a, b] = edge;
      for (const [share, change] of rimCrossings(edge, disc))
        found.push([
          this.towards(a.x - disc.x + share * (b.x - a.x), a.y - disc.y + share * (b.y - a.y)),
          -change,
        ]);
    }
    const probe =
      PROBES.find((position) => !shape.nearestEdgePoint(this.at(position, 0), this.clearance)) ?? PROBES[0];
    const before = found.reduce((sum, [position, change]) => (position < probe ? sum + change : sum), 0);
    found.push([0, Number(shape.encloses(this.at(probe, 0))) - before]);
    return found;
  }

  private towards(dx: number, dy: number): number {
    return (Math.atan2(dy, dx) / TURN + 1) % 1;
  }
}
