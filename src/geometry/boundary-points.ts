// The paper's boundary nodes (section 2). They cut the boundary of each cell's share of the region into
// stretches of at most one step. Every point of that share is within the cell's inradius of such a stretch,
// and so within α of one of its ends, whether or not the region is convex.

import type { Lattice } from "./lattice.js";
import { between, chord, type Disc, distance, type Point } from "./plane.js";
import type { Edge, Shape } from "./shape.js";

/** A cell with more stretches than this gets one node per corner instead, so detail adds no nodes. */
const MOST_STRETCHES = 6;

function* wholeNumbersBetween(a: number, b: number): Generator<number> {
  for (let n = Math.ceil(Math.min(a, b)); n <= Math.max(a, b); n++) yield n;
}

function stretches(edge: Edge, lattice: Lattice, snap: number): Edge[] {
  const [a, b] = edge;
  const length = distance(a, b);
  const cuts: number[] = [];
  for (const level of lattice.families) {
    const from = level(a);
    const to = level(b);
    // An edge that runs along a grid line crosses it only through rounding.
    if (Math.abs(to - from) * lattice.rise <= snap) continue;
    for (let n = Math.ceil(Math.min(from, to)); n <= Math.max(from, to); n++)
      cuts.push((n - from) / (to - from));
  }
  if (cuts.length === 0 && length <= lattice.step) return [edge];
  const inner = cuts.filter((t) => (1 - t) * length > snap).sort((s, t) => s - t);
  const result: Edge[] = [];
  let start = a;
  for (const end of [...inner.map((t) => between(a, b, t)), b]) {
    if (end !== b && distance(start, end) <= snap) continue;
    const middle = between(start, end, 0.5);
    if (distance(start, end) > lattice.step + snap) result.push([start, middle], [middle, end]);
    else result.push([start, end]);
    start = end;
  }
  return result;
}

/** The ends of the part of a stretch that is nearer to `corner` than to the cell's other corners. */
function partNearest([a, b]: Edge, corner: Point, corners: readonly Point[]): Point[] {
  let from = 0;
  let to = 1;
  for (const other of corners) {
    const { x, y } = between(corner, other, 0.5);
    const start = (a.x - x) * (other.x - corner.x) + (a.y - y) * (other.y - corner.y);
    const end = (b.x - x) * (other.x - corner.x) + (b.y - y) * (other.y - corner.y);
    if (start > 0 && end > 0) return [];
    if (start > 0) from = Math.max(from, start / (start - end));
    if (end > 0) to = Math.min(to, start / (start - end));
  }
  return from <= to ? [between(a, b, from), between(a, b, to)] : [];
}

/** The part of a cell nearest to one corner is α across, so any one point of the region in it serves all of it. */
function thinned(cell: readonly Edge[], corners: readonly Point[], shape: Shape): Point[] {
  return corners.flatMap((corner) => {
    // A cell may hold many thousands of stretches, so their parts are not listed.
    let best: Point | undefined;
    for (const stretch of cell)
      for (const point of partNearest(stretch, corner, corners)) {
        if (!best && shape.encloses(corner)) return [corner];
        if (!best || distance(point, corner) < distance(best, corner)) best = point;
      }
    return best ? [best] : [];
  });
}

interface Cell {
  readonly corners: [number, number][];
  readonly stretches: Edge[];
}

const isSame = (a: readonly number[], b: readonly number[]): boolean => a[0] === b[0] && a[1] === b[1];

function polygonPoints(shape: Shape, lattice: Lattice, snap: number): Point[] {
  const cells = new Map<string, Cell>();
  // On a detailed boundary, the next stretch is nearly always in the same cell.
  let cell: Cell | undefined;
  for (const edge of shape.edges) {
    const [a, b] = edge;
    const nudge = (2 * snap) / distance(a, b);
    for (const stretch of stretches(edge, lattice, snap)) {
      // A stretch along a grid line belongs to the cell on the region's side.
      const { x, y } = between(...stretch, 0.5);
      const corners = lattice.cellCorners({ x: x - (b.y - a.y) * nudge, y: y + (b.x - a.x) * nudge });
      if (!cell || !isSame(cell.corners[0], corners[0]) || !isSame(cell.corners[1], corners[1])) {
        const key = `${corners[0]} ${corners[1]}`;
        cell = cells.get(key) ?? { corners, stretches: [] };
        cells.set(key, cell);
      }
      cell.stretches.push(stretch);
    }
  }
  return [...cells.values()].flatMap((cell) =>
    cell.stretches.length <= MOST_STRETCHES
      ? cell.stretches.flat()
      : thinned(
          cell.stretches,
          cell.corners.map(([u, v]) => lattice.at(u, v)),
          shape,
        ),
  );
}

function discPoints(disc: Disc, lattice: Lattice, snap: number): Point[] {
  const { x, y, radius } = disc;
  const lines: ((n: number) => Edge)[] = [
    (n) => [lattice.at(Math.round(lattice.u(disc)), n), lattice.at(Math.round(lattice.u(disc)) + 1, n)],
    (n) => [lattice.at(n, Math.round(lattice.v(disc))), lattice.at(n, Math.round(lattice.v(disc)) + 1)],
    (n) =>
      [0, 1].map((d) => Math.round(lattice.v(disc)) + d).map((v) => lattice.at(n - v, v)) as [Point, Point],
  ];
  // The four extreme points keep every arc under a half turn.
  const points: Point[] = [
    { x: x + radius, y },
    { x, y: y + radius },
    { x: x - radius, y },
    { x, y: y - radius },
  ];
  lattice.families.forEach((level, family) => {
    const reach = (radius + snap) / lattice.rise;
    for (const n of wholeNumbersBetween(level(disc) - reach, level(disc) + reach)) {
      const [a, b] = lines[family](n);
      const span = chord(a, b, { x, y, radius: radius + snap });
      if (!span) continue;
      // Rounding would split a tangent into two points, or lose it.
      const tangent = radius - Math.abs(n - level(disc)) * lattice.rise <= snap;
      for (const t of tangent ? [(span[0] + span[1]) / 2] : (chord(a, b, disc) ?? []))
        points.push(between(a, b, t));
    }
  });
  // Rises with the angle, and needs no trigonometry.
  const bearing = (p: Point): number => {
    const slope = (p.x - x) / (Math.abs(p.x - x) + Math.abs(p.y - y));
    return p.y >= y ? 1 - slope : 3 + slope;
  };
  const divided = (a: Point, b: Point): Point[] => {
    const inner = between(a, b, 0.5);
    const middle = between(disc, inner, radius / distance(disc, inner));
    return distance(a, middle) > lattice.step / 2 + snap
      ? [...divided(a, middle), ...divided(middle, b)]
      : [a];
  };
  points.sort((a, b) => bearing(a) - bearing(b));
  return points.flatMap((point, index) => divided(point, points[(index + 1) % points.length]));
}

/** The nodes on the boundary, with repeats. Points closer than `snap` count as one. */
export function boundaryPoints(shape: Shape, lattice: Lattice, snap: number): Point[] {
  return shape.disc ? discPoints(shape.disc, lattice, snap) : polygonPoints(shape, lattice, snap);
}
