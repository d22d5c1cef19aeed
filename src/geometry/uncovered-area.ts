// The area by which circles fall short of a cover, and its gradient: the inner loop of every search with free centres.
// Green's theorem turns the area into a sum over the arcs and edges that bound it. Moving a circle sweeps
// area along its own such arcs alone, which gives the gradient.

import { boxNear } from "./box-index.js";
import { type FlatEdges, flatEdges } from "./flat-edges.js";
import { type Lists, listsOf } from "./lists.js";
import type { MovingDiscs } from "./moving-discs.js";
import { doubled } from "./order.js";
import type { Shape } from "./shape.js";

/** Rises from 0 to `TURN` with the angle of (x, y), and takes no trigonometry. */
function turnTo(x: number, y: number): number {
  const slope = x / (Math.abs(x) + Math.abs(y));
  return y >= 0 ? 1 - slope : 3 + slope;
}
const TURN = 4;

/** Places along a curve at which the depth changes, kept in order. On a rim, x and y are from the centre. */
class Steps {
  count = 0;
  /** For each: its position, the change, x and y. */
  data: Float64Array = new Float64Array(256);

  add(at: number, change: number, x: number, y: number): void {
    if (4 * this.count === this.data.length) this.data = doubled(this.data);
    const { data } = this;
    let slot = 4 * this.count++;
    for (; slot > 0 && data[slot - 4] > at; slot -= 4) {
      data[slot] = data[slot - 4];
      data[slot + 1] = data[slot - 3];
      data[slot + 2] = data[slot - 2];
      data[slot + 3] = data[slot - 1];
    }
    data[slot] = at;
    data[slot + 1] = change;
    data[slot + 2] = x;
    data[slot + 3] = y;
  }

  /** Adds the arc of a rim that a disc at (dx, dy) from its centre holds, and gives the depth that it adds at angle 0. */
  addArc(radius: number, dx: number, dy: number, other: number, change: number): number {
    const square = dx * dx + dy * dy;
    if (square >= (radius + other) * (radius + other)) return 0;
    if (square <= (radius - other) * (radius - other)) return other > radius ? change : 0;
    const along = 0.5 + ((radius - other) * (radius + other)) / (2 * square);
    const across = Math.sqrt((radius * radius) / square - along * along);
    if (!(across > 0)) return along < 0 ? change : 0;
    const fromX = along * dx + across * dy;
    const fromY = along * dy - across * dx;
    const toX = along * dx - across * dy;
    const toY = along * dy + across * dx;
    const from = turnTo(fromX, fromY);
    const to = turnTo(toX, toY);
    this.add(from, change, fromX, fromY);
    this.add(to, -change, toX, toY);
    return from > to ? change : 0;
  }
}

const steps = new Steps();

/** The angle of a short arc, from the sine of its half: the first terms of the series. */
function shortAngle(sine: number): number {
  const square = sine * sine;
  return 2 * sine * (1 + square * (1 / 6 + square * (3 / 40 + square * (5 / 112 + (square * 35) / 1152))));
}
/** Below this sine, those terms are good to twelve digits. */
const SHORT = 0.1;

/** Each point counts once for each circle that it lacks of k. */
export const eachMissing = (k: number): number[] => Array.from({ length: k }, (_, depth) => k - depth);

export class UncoveredArea {
  /** After `evaluate`: how fast the area falls as the circles that have a gradient grow. */
  slope = 0;
  private readonly edges: FlatEdges;
  private readonly originX: number;
  private readonly originY: number;
  private readonly lack: Float64Array;
  private listedFor: Lists | undefined;
  private edgesNear: Lists = listsOf(0, [], []);
  private discsNear: Lists = this.edgesNear;
  private twice = 0;

  /** `lack` is what a point counts for at each depth. At any greater depth it counts for nothing. */
  constructor(
    private readonly shape: Shape,
    lack: readonly number[],
    private readonly discs: MovingDiscs,
  ) {
    this.edges = flatEdges(shape);
    this.originX = (shape.box.minX + shape.box.maxX) / 2;
    this.originY = (shape.box.minY + shape.box.maxY) / 2;
    this.lack = Float64Array.from([...lack, 0]);
  }

  /** The gradient is added for the discs that it has room for. */
  evaluate(gradient: Float64Array): number {
    const { discs, shape } = this;
    const { x, y, radius, neighbours } = discs;
    if (this.listedFor !== neighbours) this.listEdges();
    this.twice = this.slope = 0;
    for (let disc = 0; disc < discs.count; disc++) {
      let depth = 0;
      for (let at = neighbours.starts[disc]; at < neighbours.starts[disc + 1]; at++) {
        const other = neighbours.items[at];
        depth += steps.addArc(radius[disc], x[other] - x[disc], y[other] - y[disc], radius[other], 1);
      }
      this.cutAtBoundary(disc);
      this.walkRim(disc, x[disc], y[disc], radius[disc], depth, gradient);
    }
    if (shape.disc) {
      const rim = shape.disc;
      let depth = 0;
      for (let disc = 0; disc < discs.count; disc++)
        depth += steps.addArc(rim.radius, x[disc] - rim.x, y[disc] - rim.y, radius[disc], 1);
      this.walkRim(-1, rim.x, rim.y, rim.radius, depth, gradient);
    }
    for (let edge = 0; edge < shape.edges.length; edge++) this.walkEdge(edge);
    return Math.max(0, this.twice / 2);
  }

  private listEdges(): void {
    const { discs, shape, edges } = this;
    const { x, y, reach } = discs.listed;
    const pairs: number[] = [];
    for (let disc = 0; disc < discs.count; disc++)
      for (const edge of shape.edgesWithin(boxNear({ x: x[disc], y: y[disc] }, reach[disc]))) {
        const number = edges.numbers.get(edge) ?? 0;
        if (this.chord(number, x[disc], y[disc], reach[disc])) pairs.push(disc, number);
      }
    this.edgesNear = listsOf(discs.count, pairs, [0]);
    this.discsNear = listsOf(shape.edges.length, pairs, [1]);
    this.listedFor = discs.neighbours;
  }

  private enters = 0;
  private leaves = 0;

  /** Whether the disc holds any of the edge. If so, its line `enters` and `leaves` at these shares of the edge. */
  private chord(edge: number, x: number, y: number, radius: number): boolean {
    const { ends } = this.edges;
    const dx = ends[4 * edge + 2] - ends[4 * edge];
    const dy = ends[4 * edge + 3] - ends[4 * edge + 1];
    const px = x - ends[4 * edge];
    const py = y - ends[4 * edge + 1];
    const square = dx * dx + dy * dy;
    const across = px * dy - py * dx;
    const room = radius * radius * square - across * across;
    if (!(room > 0)) return false;
    const half = Math.sqrt(room);
    this.enters = (px * dx + py * dy - half) / square;
    this.leaves = (px * dx + py * dy + half) / square;
    return this.enters <= 1 && this.leaves >= 0;
  }

  private cutAtBoundary(disc: number): void {
    const { shape, edgesNear } = this;
    const { ends } = this.edges;
    const x = this.discs.x[disc];
    const y = this.discs.y[disc];
    const radius = this.discs.radius[disc];
    if (shape.disc) steps.addArc(radius, shape.disc.x - x, shape.disc.y - y, shape.disc.radius, 0);
    for (let at = edgesNear.starts[disc]; at < edgesNear.starts[disc + 1]; at++) {
      const edge = 4 * edgesNear.items[at];
      if (!this.chord(edge / 4, x, y, radius)) continue;
      for (let side = 0; side < 2; side++) {
        const share = side === 0 ? this.enters : this.leaves;
        if (share < 0 || share > 1) continue;
        const px = ends[edge] + share * (ends[edge + 2] - ends[edge]) - x;
        const py = ends[edge + 1] + share * (ends[edge + 3] - ends[edge + 1]) - y;
        steps.add(turnTo(px, py), 0, px, py);
      }
    }
  }

  private encloses(x: number, y: number): boolean {
    const { disc } = this.shape;
    return disc ? (x - disc.x) ** 2 + (y - disc.y) ** 2 <= disc.radius ** 2 : this.edges.encloses(x, y);
  }

  /** Sums over the thin arcs between the steps, and forgets those. A `disc` of -1 is the shape's own rim. */
  private walkRim(
    disc: number,
    x: number,
    y: number,
    radius: number,
    start: number,
    gradient: Float64Array,
  ): void {
    if (steps.count === 0) steps.add(0, 0, radius, 0);
    const { lack } = this;
    const { data, count } = steps;
    steps.count = 0;
    for (
      let to = 0, from = 4 * count - 4, depth = start;
      to < 4 * count;
      depth += data[to + 1], from = to, to += 4
    ) {
      if (depth >= lack.length - 1 || depth < 0) continue;
      const span = data[to] - data[from] + (to === 0 ? TURN : 0);
      const weight = disc < 0 ? lack[depth] : lack[depth + 1] - lack[depth];
      if (span <= 0 || weight === 0) continue;
      const fromX = data[from + 2];
      const fromY = data[from + 3];
      const toX = data[to + 2];
      const toY = data[to + 3];
      // The sum of the outward normals along the arc. It points to the arc's middle.
      const normalX = toY - fromY;
      const normalY = fromX - toX;
      const width = Math.sqrt(normalX * normalX + normalY * normalY);
      // A whole rim is tested at an angle where it is unlikely to touch an edge.
      const middleX = radius * (width > 0 ? normalX / width : -0.28);
      const middleY = radius * (width > 0 ? normalY / width : 0.96);
      if (disc >= 0 && !this.encloses(x + middleX, y + middleY)) continue;
      const sine = width / (2 * radius);
      const least =
        sine < SHORT
          ? shortAngle(sine)
          : Math.abs(Math.atan2(fromX * toY - fromY * toX, fromX * toX + fromY * toY));
      const angle = span > TURN / 2 ? 2 * Math.PI - least : least;
      this.twice +=
        weight * (radius * radius * angle + (x - this.originX) * normalX + (y - this.originY) * normalY);
      if (disc < 0 || 2 * disc >= gradient.length) continue;
      gradient[2 * disc] += weight * normalX;
      gradient[2 * disc + 1] += weight * normalY;
      this.slope -= weight * radius * angle;
    }
  }

  private walkEdge(edge: number): void {
    const { discsNear, lack } = this;
    const { x, y, radius } = this.discs;
    const { ends } = this.edges;
    for (let at = discsNear.starts[edge]; at < discsNear.starts[edge + 1]; at++) {
      const disc = discsNear.items[at];
      if (!this.chord(edge, x[disc], y[disc], radius[disc])) continue;
      steps.add(Math.max(0, this.enters), 1, 0, 0);
      steps.add(Math.min(1, this.leaves), -1, 0, 0);
    }
    steps.add(1, 0, 0, 0);
    const { data, count } = steps;
    steps.count = 0;
    let lacking = 0;
    for (
      let slot = 0, from = 0, depth = 0;
      slot < 4 * count;
      from = data[slot], depth += data[slot + 1], slot += 4
    )
      if (depth < lack.length) lacking += lack[depth] * (data[slot] - from);
    this.twice +=
      lacking *
      ((ends[4 * edge] - this.originX) * (ends[4 * edge + 3] - this.originY) -
        (ends[4 * edge + 2] - this.originX) * (ends[4 * edge + 1] - this.originY));
  }
}
