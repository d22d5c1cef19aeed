// Small differences of large numbers, on which it depends whether two curves that almost touch cross, and where.
// robust-predicates gives exact signs only, and nothing for circles.

import type { Disc, Point } from "./plane.js";
import type { Edge } from "./shape.js";

/** A difference under this share of its terms has lost too many digits, and is worked out again in whole numbers. */
const CANCELLED = 1e-6;
const BITS = 200;

/** The numbers as whole ones, and the unit in which they then count. */
function whole(...numbers: number[]): [unit: number, ...bigint[]] {
  const unit = 2 ** (Math.ceil(Math.log2(Math.max(...numbers.map(Math.abs)) || 1)) - BITS);
  return [unit, ...numbers.map((value) => BigInt(Math.round(value / unit)))];
}

/** The square of the sum of two lengths, less that of the distance between two points. */
export function reachToSpare(p: Point, q: Point, first: number, second: number): number {
  const [reach, apart] = [(first + second) ** 2, (p.x - q.x) ** 2 + (p.y - q.y) ** 2];
  if (!(Math.abs(reach - apart) < CANCELLED * apart)) return reach - apart;
  const [unit, px, py, qx, qy, a, b] = whole(p.x, p.y, q.x, q.y, first, second);
  return Number((a + b) ** 2n - (px - qx) ** 2n - (py - qy) ** 2n) * unit * unit;
}

/** The square of half the chord that the edge's line cuts from the disc. It is negative if the line passes by. */
export function halfChordSquared([a, b]: Edge, disc: Disc): number {
  const [dx, dy, east, north] = [b.x - a.x, b.y - a.y, disc.x - a.x, disc.y - a.y];
  const square = disc.radius ** 2 - (east * dy - north * dx) ** 2 / (dx * dx + dy * dy);
  if (!(Math.abs(square) < CANCELLED * disc.radius * (Math.abs(east) + Math.abs(north)))) return square;
  const [unit, ax, ay, bx, by, x, y, radius] = whole(a.x, a.y, b.x, b.y, disc.x, disc.y, disc.radius);
  const length = (bx - ax) ** 2n + (by - ay) ** 2n;
  const across = (x - ax) * (by - ay) - (y - ay) * (bx - ax);
  return (Number(radius ** 2n * length - across ** 2n) / Number(length)) * unit * unit;
}

/** The share of the first edge at which the second one's line crosses it. They may be parallel to the last digit. */
export function crossingShare([a, b]: Edge, [c, d]: Edge): number {
  const [, ax, ay, bx, by, cx, cy, dx, dy] = whole(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y);
  const start = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
  const end = (dx - cx) * (by - cy) - (dy - cy) * (bx - cx);
  return Number(start) / Number(start - end) || 0;
}
