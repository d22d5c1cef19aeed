// The area by which circles fall short of a k-cover, counted once for each missing circle, and its gradient.
// Green's theorem turns the area into a sum over the arcs and edges that bound it. Moving a circle sweeps
// area along its own such arcs alone, which gives the gradient.

import { boxNear } from "./box-index.js";
import type { Zone } from "./cover-check.js";
import { between, chord, type Disc, distance, type Point } from "./plane.js";
import type { Shape } from "./shape.js";

const TURN = 2 * Math.PI;

/** Positions along a curve at which the depth changes, kept in order. */
class Steps {
  count = 0;
  readonly at: number[] = [];
  readonly change: number[] = [];

  add(at: number, change: number): void {
    let slot = this.count++;
    for (; slot > 0 && this.at[slot - 1] > at; slot--) {
      this.at[slot] = this.at[slot - 1];
      this.change[slot] = this.change[slot - 1];
    }
    this.at[slot] = at;
    this.change[slot] = change;
  }

  /** Calls `visit` for each stretch of [0, end] that lacks circles, and forgets the steps. */
  thin(
    depthAtStart: number,
    end: number,
    k: number,
    visit: (from: number, to: number, lack: number) => void,
  ): void {
    this.add(end, 0);
    for (let slot = 0, from = 0, depth = depthAtStart; slot < this.count; slot++) {
      if (depth < k && this.at[slot] > from) visit(from, this.at[slot], k - depth);
      depth += this.change[slot];
      from = this.at[slot];
    }
    this.count = 0;
  }
}

const steps = new Steps();

function angleTo(from: Point, to: Point): number {
  return (Math.atan2(to.y - from.y, to.x - from.x) + TURN) % TURN;
}

/** Adds the arc of `circle` that `disc` holds, and gives the depth that it adds at angle 0. */
function addArc(circle: Disc, disc: Disc, change: number): number {
  const square = (disc.x - circle.x) ** 2 + (disc.y - circle.y) ** 2;
  if (square >= (circle.radius + disc.radius) ** 2) return 0;
  const apart = Math.sqrt(square);
  if (apart <= Math.abs(disc.radius - circle.radius)) return disc.radius > circle.radius ? change : 0;
  const cosine =
    (square + (circle.radius - disc.radius) * (circle.radius + disc.radius)) / (2 * apart * circle.radius);
  const half = Math.acos(Math.max(-1, Math.min(1, cosine)));
  const from = (angleTo(circle, disc) - half + TURN) % TURN;
  const wraps = from + 2 * half > TURN;
  steps.add(from, change);
  steps.add(from + 2 * half - (wraps ? TURN : 0), -change);
  return wraps ? change : 0;
}

function cutAtBoundary(circle: Disc, shape: Shape): void {
  if (shape.disc) addArc(circle, shape.disc, 0);
  for (const [a, b] of shape.edgesWithin(boxNear(circle, circle.radius))) {
    for (const t of chord(a, b, circle) ?? [])
      if (t >= 0 && t <= 1) steps.add(angleTo(circle, between(a, b, t)), 0);
  }
}

/** `near` gives the discs that may meet a given one. The gradient is added for those it has room for. */
export function uncoveredArea(
  { shape, k }: Zone,
  discs: readonly Disc[],
  near: (disc: Disc) => readonly Disc[],
  gradient: Float64Array,
): number {
  const origin = { x: (shape.box.minX + shape.box.maxX) / 2, y: (shape.box.minY + shape.box.maxY) / 2 };
  let twice = 0;
  /** Walks a circle, and gives the sum of its outward normals over the thin arcs. */
  const walk = (circle: Disc, others: readonly Disc[], boundary: boolean): Point => {
    const { x, y, radius } = circle;
    let depth = 0;
    for (const other of others) if (other !== circle) depth += addArc(circle, other, 1);
    if (!boundary) cutAtBoundary(circle, shape);
    const normal = { x: 0, y: 0 };
    steps.thin(depth, TURN, k, (from, to, lack) => {
      const middle = (from + to) / 2;
      const [cos, sin] = [Math.cos(middle), Math.sin(middle)];
      if (!boundary && !shape.encloses({ x: x + radius * cos, y: y + radius * sin })) return;
      const width = 2 * radius * Math.sin((to - from) / 2);
      twice +=
        (boundary ? lack : -1) *
        (radius * radius * (to - from) + width * ((x - origin.x) * cos + (y - origin.y) * sin));
      normal.x += width * cos;
      normal.y += width * sin;
    });
    return normal;
  };
  discs.forEach((circle, index) => {
    const normal = walk(circle, near(circle), false);
    if (2 * index >= gradient.length) return;
    gradient[2 * index] -= normal.x;
    gradient[2 * index + 1] -= normal.y;
  });
  if (shape.disc) walk(shape.disc, discs, true);
  for (const [a, b] of shape.edges) {
    for (const disc of near({ x: a.x, y: a.y, radius: distance(a, b) })) {
      const span = chord(a, b, disc);
      if (!span || span[0] >= 1 || span[1] <= 0) continue;
      steps.add(Math.max(0, span[0]), 1);
      steps.add(Math.min(1, span[1]), -1);
    }
    const moment = (a.x - origin.x) * (b.y - origin.y) - (b.x - origin.x) * (a.y - origin.y);
    steps.thin(0, 1, k, (from, to, lack) => {
      twice += lack * (to - from) * moment;
    });
  }
  return Math.max(0, twice / 2);
}
