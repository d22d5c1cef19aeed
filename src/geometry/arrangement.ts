// Exact areas in an arrangement of circles over a region and its zones. By Green's theorem, an area is a sum over the
// arcs and edges around it. So each stretch between two crossings is given a signed area, which counts for the
// ground on its left and against that on its right.

import { LENGTH } from "../tolerances.js";
import { boxesMeet, boxNear, grown, indexBoxes } from "./box-index.js";
import { depthNeeded, type Zone } from "./cover-check.js";
import type { Stack } from "./discs.js";
import {
  type Box,
  between,
  boxAround,
  chord,
  circleCrossings,
  type Disc,
  diagonal,
  distance,
  nearestOnSegment,
  type Point,
} from "./plane.js";
import { areasNear, type Edge, edgeCrossings, type Shape } from "./shape.js";

const TURN = 2 * Math.PI;
/** A stretch is tested this far along. Its middle is just where a symmetric layout touches a boundary. */
export const PROBE = 0.381966;
/** A rim with over this many neighbours for each circle that it needs is first tried with a sample of them. */
const CROWD = 40;

export interface Stretch {
  /** The stacks over both of its sides, and how many circles they have. The next stretch overwrites the list. */
  readonly holders: readonly number[];
  readonly depth: number;
  /** On a rim, the stack that holds its left side too. Otherwise -1. */
  readonly own: number;
  /** How many circles each side needs: 0 outside the region. */
  readonly left: number;
  readonly right: number;
  readonly area: number;
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

/** An edge, or a circle that runs anticlockwise, with positions from 0 to 1. */
export interface Curve {
  readonly box: Box;
  readonly radius?: number;
  /** `side` is how far to the left. */
  at(position: number, side: number): Point;
  area(from: number, to: number): number;
  /** The positions between which the disc holds it. They wrap round if the first is the greater. */
  within(disc: Disc): readonly [number, number] | undefined;
  /** Where the shape's boundary crosses it, joins it or leaves it. */
  cuts(shape: Shape): number[];
}

function straight(edge: Edge, origin: Point, tolerance: number): Curve {
  const [a, b] = edge;
  const length = distance(a, b);
  const box = grown(boxAround(edge), tolerance);
  const moment = ((a.x - origin.x) * (b.y - origin.y) - (b.x - origin.x) * (a.y - origin.y)) / 2;
  return {
    box,
    at(position, side) {
      const { x, y } = between(a, b, position);
      return { x: x - (side * (b.y - a.y)) / length, y: y + (side * (b.x - a.x)) / length };
    },
    area: (from, to) => (to - from) * moment,
    within(disc) {
      const span = chord(a, b, disc);
      return span && span[0] < 1 && span[1] > 0 ? [Math.max(0, span[0]), Math.min(1, span[1])] : undefined;
    },
    cuts(shape) {
      const corners = shape.edgesWithin(box).map(([corner]) => corner);
      const touching = corners.filter(
        (corner) => distance(corner, nearestOnSegment(corner, a, b)) <= tolerance,
      );
      return [...edgeCrossings(edge, shape), ...touching].map((point) =>
        Math.min(1, distance(a, point) / length),
      );
    },
  };
}

function round(circle: Disc, origin: Point): Curve {
  const { x, y, radius } = circle;
  const box = boxNear(circle, radius);
  const positionOf = (point: Point): number => (Math.atan2(point.y - y, point.x - x) / TURN + 1) % 1;
  return {
    box,
    radius,
    at: (position, side) => ({
      x: x + (radius - side) * Math.cos(TURN * position),
      y: y + (radius - side) * Math.sin(TURN * position),
    }),
    // The chord's triangle and the segment beyond it, which keeps its digits on a circle that dwarfs the region.
    area(from, to) {
      const [half, middle] = [(TURN * (to - from)) / 2, (TURN * (from + to)) / 2];
      const height =
        (x - origin.x) * Math.cos(middle) + (y - origin.y) * Math.sin(middle) + radius * Math.cos(half);
      return radius * Math.sin(half) * height + radius * radius * (half - Math.sin(2 * half) / 2);
    },
    within(disc) {
      const [d, reach] = [distance(circle, disc), disc.radius];
      if (d <= reach - radius) return [0, 1];
      if (d >= radius + reach || d <= radius - reach) return undefined;
      const opposite = (reach - radius + d) * (radius + reach - d);
      const adjacent = (radius - reach + d) * (radius + reach + d);
      const half = (2 * Math.atan2(Math.sqrt(opposite), Math.sqrt(adjacent))) / TURN;
      const from = (positionOf(disc) - half + 1) % 1;
      return [from, from + 2 * half > 1 ? from + 2 * half - 1 : from + 2 * half];
    },
    cuts: (shape) =>
      (shape.disc
        ? circleCrossings(circle, shape.disc)
        : shape.edgesWithin(box).flatMap(([a, b]) =>
            // Past the ends too, since rounding may lose a crossing at a corner, and a needless cut does no harm.
            (chord(a, b, circle) ?? []).filter((t) => t > -0.01 && t < 1.01).map((t) => between(a, b, t)),
          )
      ).map(positionOf),
  };
}

/** What the two sides of a stretch need, and the share of it that counts: shapes that run along it each have one. */
type Sides = (curve: Curve, position: number) => readonly [left: number, right: number, share: number];

/** At this position a stack begins to hold the curve (1) or ceases to (-1), or the need may change (0). */
type Event = readonly [position: number, change: number, stack: number];

function walk(
  curve: Curve,
  own: number,
  stacks: readonly Stack[],
  near: readonly number[],
  cuts: readonly number[],
  sides: Sides,
  visit: (stretch: Stretch) => void,
): void {
  const marks = [0, ...cuts.toSorted((a, b) => a - b), 1];
  const events: Event[] = marks.slice(1).map((position) => [position, 0, -1]);
  for (const stack of near) {
    const span = stack === own ? undefined : curve.within(stacks[stack]);
    if (!span || span[0] === span[1]) continue;
    events.push([span[0], 1, stack], [span[1], -1, stack]);
    if (span[0] > span[1]) events.push([0, 1, stack]);
  }
  events.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  const holders: number[] = [];
  const slots = new Map<number, number>();
  let [from, depth, mark] = [0, 0, 0];
  let known: ReturnType<Sides> | undefined;
  for (const [to, change, stack] of events) {
    if (to > from) {
      known ??= sides(curve, marks[mark] + PROBE * (marks[mark + 1] - marks[mark]));
      const [left, right, share] = known;
      if (share > 0)
        visit({ holders, depth, own, left, right, area: share * curve.area(from, to), curve, from, to });
    }
    from = to;
    if (change === 0) [known, mark] = [undefined, mark + 1];
    else if (change > 0) slots.set(stack, holders.push(stack) - 1);
    else {
      const [slot, last] = [slots.get(stack) ?? 0, holders.pop() ?? stack];
      if (last !== stack) holders[slot] = last;
      slots.set(last, slot);
    }
    if (change !== 0) depth += change * stacks[stack].count;
  }
}

/**
 * Visits every stretch that has the region on either side. With `shallow`, a rim that is everywhere deeper than any
 * point needs may be given only enough holders to show that.
 */
export function eachStretch(
  region: Zone,
  allZones: readonly Zone[],
  given: readonly Stack[],
  { tolerance, shallow }: { readonly tolerance: number; readonly shallow: boolean },
  visit: (stretch: Stretch) => void,
): void {
  const { box } = region.shape;
  const origin = between({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);
  const zones = allZones.filter(({ k, shape }) => k > region.k && boxesMeet(shape.box, box));
  const deepest = zones.reduce((most, { k }) => Math.max(most, k), region.k);
  const shapesNear = (around: Box): Shape[] =>
    [region, ...areasNear(zones, { x: around.minX, y: around.minY }, diagonal(around) / 2)].map(
      ({ shape }) => shape,
    );
  // A rim that lies along a disc's boundary would be on neither side of it.
  const stacks = given.map((stack) => {
    const gaps = shapesNear(boxNear(stack, 0)).map(({ disc }) =>
      disc ? distance(disc, stack) + Math.abs(disc.radius - stack.radius) : Infinity,
    );
    const gap = Math.min(...gaps);
    return gap < tolerance ? { ...stack, radius: stack.radius + gap + LENGTH.onEdge * tolerance } : stack;
  });
  const index = indexBoxes([...stacks.keys()], (stack) => boxNear(stacks[stack], stacks[stack].radius));
  const needAt = (point: Point): number =>
    region.shape.encloses(point) ? depthNeeded(point, region.k, zones, 0) : 0;

  const onRim: Sides = (curve, position) => {
    const need = needAt(curve.at(position, 0));
    return [need, need, Number(need > 0)];
  };
  stacks.forEach((stack, own) => {
    const curve = round(stack, origin);
    if (!boxesMeet(curve.box, box)) return;
    let near = index.within(curve.box);
    const stride = Math.floor(near.length / (CROWD * (deepest + 1)));
    if (shallow && stride > 2) {
      const few = near.filter((_, at) => at % stride === 0);
      let least = Infinity;
      walk(
        curve,
        own,
        stacks,
        few,
        [],
        () => [1, 1, 1],
        ({ depth }) => {
          least = Math.min(least, depth);
        },
      );
      if (least > deepest) near = few;
    }
    walk(curve, own, stacks, near, shapesNear(curve.box).flatMap(curve.cuts), onRim, visit);
  });

  const onBoundary: Sides = (curve, position) => {
    if (zones.length === 0) return [region.k, 0, 1];
    const [inner, outer] = [curve.at(position, tolerance), curve.at(position, -tolerance)];
    const [left, right] = [needAt(inner), needAt(outer)];
    if (left === right) return [left, right, 0];
    const along = shapesNear(boxAround([inner, outer])).filter(
      (shape) => shape.encloses(inner) !== shape.encloses(outer),
    );
    return [left, right, 1 / Math.max(1, along.length)];
  };
  for (const { shape } of [region, ...zones]) {
    const edges = shape === region.shape ? shape.edges : shape.edgesWithin(grown(box, tolerance));
    const curves = shape.disc
      ? [round(shape.disc, origin)]
      : edges.map((edge) => straight(edge, origin, tolerance));
    for (const curve of curves) {
      const others = shapesNear(curve.box).filter((other) => other !== shape);
      walk(curve, -1, stacks, index.within(curve.box), others.flatMap(curve.cuts), onBoundary, visit);
    }
  }
}

/** 1 if the stretch has ground that lacks circles on its left alone, -1 if on its right alone, and otherwise 0. */
export function shortSide({ depth, own, left, right }: Stretch, stacks: readonly Stack[]): number {
  return Number(depth + (stacks[own]?.count ?? 0) < left) - Number(depth < right);
}

/** The area of the region that too few circles hold. */
export function areaLeft(
  region: Zone,
  zones: readonly Zone[],
  stacks: readonly Stack[],
  tolerance: number,
): number {
  let area = 0;
  eachStretch(region, zones, stacks, { tolerance, shallow: true }, (stretch) => {
    area += shortSide(stretch, stacks) * stretch.area;
  });
  return Math.max(0, area);
}
