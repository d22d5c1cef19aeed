import Flatbush from "flatbush";
import { memoised } from "../io/lazy.js";
import type { Box, Point } from "./plane.js";

export interface BoxIndex<T> {
  /** The items whose boxes may meet this one. */
  within(box: Box): readonly T[];
  /** The items whose boxes may come within `reach` of the point. */
  around(point: Point, reach: number): readonly T[];
  /** An item whose box is about the nearest. */
  nearest(point: Point): T;
}

export function boxNear({ x, y }: Point, reach: number): Box {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}

export function grown({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function shiftedEast(box: Box, by: number): Box {
  return { ...box, minX: box.minX + by, maxX: box.maxX + by };
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function overlap(a: Box, b: Box): Box | undefined {
  if (!boxesMeet(a, b)) return undefined;
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}

export function isFiniteBox({ minX, minY, maxX, maxY }: Box): boolean {
  return Number.isFinite(maxX - minX + (maxY - minY));
}

export function indexBoxes<T>(items: readonly T[], boxOf: (item: T) => Box): BoxIndex<T> {
  // Scanning a few items beats walking a tree.
  if (items.length <= 16) return { within: () => items, around: () => items, nearest: () => items[0] };
  const tree = new Flatbush(items.length);
  for (const item of items) {
    const { minX, minY, maxX, maxY } = boxOf(item);
    tree.add(minX, minY, maxX, maxY);
  }
  tree.finish();
  return {
    within: (box) => tree.search(box.minX, box.minY, box.maxX, box.maxY).map((index) => items[index]),
    around: ({ x, y }, reach) => tree.neighbors(x, y, Infinity, reach).map((index) => items[index]),
    nearest: ({ x, y }) => items[tree.neighbors(x, y, 1)[0]],
  };
}

/** For lists that never change: each is indexed when it is first asked about. */
export function indexOnce<T>(boxOf: (item: T) => Box): <U extends T>(items: readonly U[]) => BoxIndex<U> {
  const indexOf = memoised((items: readonly T[]) => indexBoxes(items, boxOf));
  return <U extends T>(items: readonly U[]) => indexOf(items) as BoxIndex<U>;
}

export const pointIndex = indexOnce((point: Point) => boxNear(point, 0));

/** The points of a list that never changes which lie in the box, in no order. */
export function pointsWithin<T extends Point>(points: readonly T[], box: Box): T[] {
  return pointIndex(points)
    .within(box)
    .filter((point) => boxesMeet(box, boxNear(point, 0)));
}
