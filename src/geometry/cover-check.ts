// The exact k-cover check. A gap is bounded by arcs of circles and by the boundaries of the region and its
// zones, so it is enough to walk along those curves and count the circles that hold each stretch.

import { memoised } from "../io/lazy.js";
import { joinedLists } from "../io/objects.js";
import { LENGTH, RELATIVE } from "../tolerances.js";
import { type BoxIndex, boxesMeet, boxNear, grown, indexBoxes, overlap } from "./box-index.js";
import { type Discs, excessRounding, type Stack, shortfall } from "./discs.js";
import {
  type Box,
  between,
  boxAround,
  chord,
  type Disc,
  diagonal,
  distance,
  largestCoordinate,
  type Point,
} from "./plane.js";
import {
  areasNear,
  boundaryCrossings,
  boxRing,
  clampTo,
  type Edge,
  holds,
  isDetailed,
  polygonShape,
  type Shape,
} from "./shape.js";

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

/** The radius at which a circle's rim is walked. One too large for the tolerance is shrunk, so that rounding hides no gap. */
function rimRadius({ radius }: Disc, tolerance: number): number {
  return radius + tolerance - excessRounding(radius, tolerance);
}

/** How many circles surely hold the point. A point on a walked rim is clear of that circle by this count. */
export function sureDepth(discs: Discs, point: Point, tolerance: number): number {
  return discs.depth(point, LENGTH.judge * tolerance, (radius) => -2 * excessRounding(radius, tolerance));
}

function thinOnEdge([a, b]: Edge, discs: Discs, k: number, tolerance: number): Point[] {
  const steps: Step[] = [];
  for (const stack of discs.near(boxAround([a, b]), tolerance)) {
    const span = chord(a, b, { x: stack.x, y: stack.y, radius: rimRadius(stack, tolerance) });
    if (span && span[0] < 1 && span[1] > 0)
      steps.push([Math.max(0, span[0]), stack.count], [Math.min(1, span[1]), -stack.count]);
  }
  return [a, ...thinStretches(steps, 0, 1, k).map((t) => between(a, b, t))];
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
    const reach = rimRadius(other, tolerance);
    // Differences of radii come first, or a tiny d would be lost and twin circles would each hide the other.
    if (d <= reach - radius) {
      // Twins whose radii differ only by rounding must not both count as the outer one.
      if (self === undefined || d > 0 || other.radius > self.radius) whole += other.count;
      if (whole >= k) return [];
    } else if (d < radius + reach && d > radius - reach) {
      // The half-angle formula, as a cosine would lose the short arc that a small circle holds of a huge one.
      const opposite = (reach - radius + d) * (radius + reach - d);
      const adjacent = (radius - reach + d) * (radius + reach + d);
      const half = 2 * Math.atan2(Math.sqrt(opposite), Math.sqrt(adjacent));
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

/** An edge, the rim of a disc-shaped area, or one of the circles. */
type Curve = Edge | Disc | Stack;

function thinOn(curve: Curve, discs: Discs, k: number, tolerance: number): Point[] {
  if (!("radius" in curve)) return thinOnEdge(curve, discs, k, tolerance);
  if (!("count" in curve)) return thinOnCircle(curve, discs, k, tolerance);
  return thinOnCircle(
    { x: curve.x, y: curve.y, radius: rimRadius(curve, tolerance) },
    discs,
    k,
    tolerance,
    curve,
  );
}

/** So many edges in a row are passed over together where they are well covered. */
const BLOCK = 64;

const blocksOf = memoised(({ edges }: Shape): BoxIndex<{ edges: Edge[]; box: Box }> => {
  const blocks = Array.from({ length: Math.ceil(edges.length / BLOCK) }, (_, at) => {
    const own = edges.slice(at * BLOCK, (at + 1) * BLOCK);
    return { edges: own, box: boxAround(joinedLists(own)) };
  });
  return indexBoxes(blocks, ({ box }) => box);
});

/** The edges of a detailed boundary that meet the box, less runs of them that k circles hold whole. */
function* doubtfulEdges(
  shape: Shape,
  within: Box,
  discs: Discs,
  k: number,
  tolerance: number,
): Generator<Edge> {
  for (const { edges, box } of blocksOf(shape).within(within)) {
    const middle = between({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);
    const room = (radius: number): number => -diagonal(box) / 2 - 2 * excessRounding(radius, tolerance);
    if (discs.depth(middle, 0, room) < k) yield* edges.filter((edge) => boxesMeet(boxAround(edge), within));
  }
}

/** The curves that may bound a gap in the common part of the shapes. */
function* curves(
  shapes: readonly Shape[],
  box: Box,
  discs: Discs,
  k: number,
  tolerance: number,
): Generator<Curve> {
  const middle = between({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);
  for (const shape of shapes) {
    if (isDetailed(shape.edges)) yield* doubtfulEdges(shape, box, discs, k, tolerance);
    else if (shapes.length === 1) yield* shape.edges;
    else yield* shape.edgesWithin(box).filter((edge) => boxesMeet(boxAround(edge), box));
    if (shape.disc && shape.nearestEdgePoint(middle, diagonal(box))) yield shape.disc;
  }
  // A thin arc that leaves the shapes passes a thin stretch of their boundaries, so its middle need not be in them.
  yield* discs.near(box, tolerance);
}

const crossingsOf = memoised((a: Shape) => memoised((b: Shape) => boundaryCrossings(a, b)));

/** How far off a shape a computed point of its boundary may lie. */
function edgeMargin({ box }: Shape, tolerance: number): number {
  const size = largestCoordinate(box);
  return LENGTH.onEdge * tolerance + (size * RELATIVE.farOut > tolerance ? RELATIVE.rounding * size : 0);
}

/**
 * Points of the region that too few circles surely hold. There are none if circles grown by half the tolerance
 * cover it, and some if circles grown by the whole tolerance do not. `watch` is called often, and may throw.
 * Given a `window`, it is about the region's part in that box, and needs only the circles that reach there.
 */
export function* findGaps(
  region: Zone,
  zones: readonly Zone[],
  discs: Discs,
  tolerance: number,
  { watch, window }: { readonly watch?: () => void; readonly window?: Box } = {},
): Generator<Need> {
  // Zones share the region's boundary and the circles, so each of those is walked once for each k.
  const walked = new Map<number, Map<Curve, Point[]>>();
  const regionMargin = edgeMargin(region.shape, tolerance);
  // A window is one more shape to be inside, and so one more boundary to walk.
  const frames = window ? [polygonShape([boxRing(window)])] : [];
  const bounds = grown(window ?? region.shape.box, tolerance);
  const near = window ? areasNear(zones, { x: window.minX, y: window.minY }, diagonal(window)) : zones;
  for (const zone of [region, ...near.filter(({ k }) => k > region.k)]) {
    const { shape, k } = zone;
    const margin = edgeMargin(shape, tolerance);
    const box = overlap(grown(shape.box, margin + tolerance), bounds);
    if (!box) continue;
    // Counting again, directly, weeds out stretches that only rounding opened.
    const open = (point: Point): boolean =>
      boxesMeet(box, boxNear(point, 0)) &&
      sureDepth(discs, point, tolerance) < k &&
      holds(shape, point, margin) &&
      (zone === region || holds(region.shape, point, Math.max(margin, regionMargin)));
    const needs = (points: readonly Point[]): Need[] => points.filter(open).map(({ x, y }) => ({ x, y, k }));
    const known = walked.get(k) ?? new Map<Curve, Point[]>();
    walked.set(k, known);
    const shapes = [region.shape, ...(zone === region ? [] : [shape]), ...frames];
    for (const [at, later] of shapes.entries())
      for (const earlier of shapes.slice(0, at))
        yield* needs(window ? boundaryCrossings(earlier, later, window) : crossingsOf(earlier)(later));
    for (const curve of curves(shapes, box, discs, k, tolerance)) {
      watch?.();
      const points = known.get(curve) ?? thinOn(curve, discs, k, tolerance);
      if (zone !== region) known.set(curve, points);
      yield* needs(points);
    }
  }
}

/** The highest k among the zones that come within `margin` of the point, or the base k. */
export function depthNeeded(point: Point, k: number, zones: readonly Zone[], margin: number): number {
  let needed = k;
  for (const zone of areasNear(zones, point, margin))
    if (zone.k > needed && holds(zone.shape, point, margin)) needed = zone.k;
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
