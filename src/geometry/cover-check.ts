// The exact k-cover check. A gap is bounded by arcs of circles and by the boundaries of the region and its
// zones, so it is enough to walk along those curves and count the circles that hold each stretch.

import { boxNear } from "./box-index.js";
import { type Discs, type Stack, shortfall } from "./discs.js";
import { between, boxAround, chord, type Disc, distance, type Point } from "./plane.js";
import { boundaryCrossings, clampTo, type Edge, holds, type Shape } from "./shape.js";

export interface Zone {
  readonly shape: Shape;
  readonly k: number;
}

/** A point, and how many circles must hold it. */
export interface Need extends Point {
  readonly k: number;
}

/** A position along a curve, and the change of depth there. */
type Step = [number, number];

const TURN = 2 * Math.PI;

/** The middles of the stretches of [0, end] where the depth is under k. */
function thinStretches(steps: Step[], depthAtStart: number, end: number, k: number): number[] {
  const middles: number[] = [];
  let depth = depthAtStart;
  let from = 0;
  steps.sort((a, b) => a[0] - b[0]).push([end, 0]);
  for (const [at, change] of steps) {
    if (depth < k && at > from) middles.push((from + at) / 2);
    depth += change;
    from = at;
  }
  return middles;
}

function thinOnEdge([a, b]: Edge, discs: Discs, k: number, tolerance: number): Point[] {
  const steps: Step[] = [];
  for (const { x, y, radius, count } of discs.near(boxAround([a, b]), tolerance)) {
    const span = chord(a, b, { x, y, radius: radius + tolerance });
    if (span && span[0] < 1 && span[1] > 0)
      steps.push([Math.max(0, span[0]), count], [Math.min(1, span[1]), -count]);
  }
  return thinStretches(steps, 0, 1, k).map((t) => between(a, b, t));
}

/** Leaving `self` out of the count gives the depth just outside that circle. */
function thinOnCircle(circle: Disc, discs: Discs, k: number, tolerance: number, self?: Stack): Point[] {
  const near = discs.near(boxNear(circle, circle.radius), tolerance);
  // In a dense layout, a few of the neighbours nearly always cover the circle by themselves.
  const stride = Math.floor(near.length / (40 * k));
  const few = stride > 2 ? near.filter((_, index) => index % stride === 0) : undefined;
  return few && thinArcs(circle, few, k, tolerance, self).length === 0
    ? []
    : thinArcs(circle, near, k, tolerance, self);
}

function thinArcs(
  circle: Disc,
  others: readonly Stack[],
  k: number,
  tolerance: number,
  self?: Stack,
): Point[] {
  const { radius } = circle;
  const steps: Step[] = [];
  let whole = 0;
  let wrapped = 0;
  for (const other of others) {
    if (other === self) continue;
    const d = distance(circle, other);
    const reach = other.radius + tolerance;
    // Differences of radii come first, or a tiny d would be lost and twin circles would each hide the other.
    if (d <= reach - radius) {
      // Twins whose radii differ only by rounding must not both count as the outer one.
      if (self === undefined || d > 0 || other.radius > self.radius) whole += other.count;
      if (whole >= k) return [];
    } else if (d < radius + reach && d > radius - reach) {
      const cosine = (d * d + (radius - reach) * (radius + reach)) / (2 * d * radius);
      const half = Math.acos(Math.max(-1, Math.min(1, cosine)));
      const from = (Math.atan2(other.y - circle.y, other.x - circle.x) - half + 2 * TURN) % TURN;
      const to = from + 2 * half;
      if (to > TURN) wrapped += other.count;
      steps.push([from, other.count], [to > TURN ? to - TURN : to, -other.count]);
    }
  }
  return thinStretches(steps, whole + wrapped, TURN, k).map((angle) => ({
    x: circle.x + radius * Math.cos(angle),
    y: circle.y + radius * Math.sin(angle),
  }));
}

/** Points of which at least one lies in each gap in the common part of the shapes, if there is a gap. */
function* suspects(shapes: readonly Shape[], discs: Discs, k: number, tolerance: number): Generator<Point> {
  if (shapes.length === 2) yield* boundaryCrossings(shapes[0], shapes[1]);
  for (const shape of shapes) {
    for (const edge of shape.edges) yield* [edge[0], ...thinOnEdge(edge, discs, k, tolerance)];
    if (shape.disc) yield* thinOnCircle(shape.disc, discs, k, tolerance);
  }
  // A thin arc that leaves the shapes passes one of the thin stretches above, so its middle need not be in them.
  for (const stack of discs.near(shapes[shapes.length - 1].box, tolerance)) {
    yield* thinOnCircle(
      { x: stack.x, y: stack.y, radius: stack.radius + tolerance },
      discs,
      k,
      tolerance,
      stack,
    );
  }
}

/**
 * Points of the region that too few circles hold. There are none if circles grown by half the tolerance
 * cover it, and some if circles grown by the whole tolerance do not.
 */
export function* findGaps(
  region: Zone,
  zones: readonly Zone[],
  discs: Discs,
  tolerance: number,
): Generator<Need> {
  for (const zone of [region, ...zones.filter(({ k }) => k > region.k)]) {
    const shapes = zone === region ? [region.shape] : [region.shape, zone.shape];
    for (const point of suspects(shapes, discs, zone.k, tolerance)) {
      // Counting again, directly, weeds out stretches that only rounding opened.
      if (discs.depth(point, tolerance / 2) >= zone.k) continue;
      if (shapes.every((shape) => holds(shape, point, tolerance / 16)))
        yield { x: point.x, y: point.y, k: zone.k };
    }
  }
}

/** The highest k among the zones that come within `margin` of the point, or the base k. */
export function depthNeeded(point: Point, k: number, zones: readonly Zone[], margin: number): number {
  let needed = k;
  for (const zone of zones) if (zone.k > needed && holds(zone.shape, point, margin)) needed = zone.k;
  return needed;
}

export interface Gap extends Need {
  /** How much every radius must grow to close the gap here. */
  readonly shortfall: number;
}

/** Walks from a point at the rim of a gap towards its deepest point, taking steps of `reach` at most. */
export function deepen(start: Need, region: Zone, zones: readonly Zone[], discs: Discs, reach: number): Gap {
  const near = discs
    .near(boxNear(start, 0), 2 * reach)
    .filter((stack) => distance(stack, start) <= stack.radius + 2 * reach);
  let best: Gap = { x: start.x, y: start.y, k: start.k, shortfall: shortfall(near, start, start.k, reach) };
  let stride = reach / 4;
  for (let round = 0; round < 60 && stride > best.shortfall / 50; round++) {
    const from = best;
    for (let side = 0; side < 5; side++) {
      // Directions turn from round to round, since fixed ones stall on the ridge between two circles.
      const angle = round * 2.4 + (side * TURN) / 5;
      const point = clampTo(region.shape, {
        x: from.x + stride * Math.cos(angle),
        y: from.y + stride * Math.sin(angle),
      });
      const lack = distance(point, start) < reach ? shortfall(near, point, start.k, reach) : 0;
      if (lack <= best.shortfall || depthNeeded(point, region.k, zones, 0) < start.k) continue;
      best = { x: point.x, y: point.y, k: start.k, shortfall: lack };
    }
    if (best === from) stride *= stride > 20 * best.shortfall ? 0.4 : 0.65;
  }
  return best;
}
