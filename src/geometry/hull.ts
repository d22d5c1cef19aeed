import type { Point } from "./plane.js";
import { byPosition } from "./rings.js";
import type { Ring } from "./shape.js";

/** Positive if the way from a through b to c turns left. */
const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Anticlockwise, by Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Ring {
  const sorted = points.toSorted(byPosition);
  const half = (run: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** A regular polygon with its corners on the circle. */
export function regularRing({ x, y }: Point, radius: number, corners: number): Ring {
  return Array.from({ length: corners }, (_, at) => ({
    x: x + radius * Math.cos((2 * Math.PI * at) / corners),
    y: y + radius * Math.sin((2 * Math.PI * at) / corners),
  }));
}
