import Flatbush from "flatbush";
import type { Box, Point } from "./plane.js";

export interface BoxIndex<T> {
  /** The items whose boxes may meet this one. */
  within(box: Box): readonly T[];
  /** An item whose box is about the nearest. */
  nearest(point: Point): T;
}

export function boxNear({ x, y }: Point, reach: number): Box {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}

export function indexBoxes<T>(items: readonly T[], boxOf: (item: T) => Box): BoxIndex<T> {
  // Scanning a few items beats walking a tree.
  if (items.length <= 16) return { within: () => items, nearest: () => items[0] };
  const tree = new Flatbush(items.length);
  for (const item of items) {
    const { minX, minY, maxX, maxY } = boxOf(item);
    tree.add(minX, minY, maxX, maxY);
  }
  tree.finish();
  return {
    within: (box) => tree.search(box.minX, box.minY, box.maxX, box.maxY).map((index) => items[index]),
    nearest: ({ x, y }) => items[tree.neighbors(x, y, 1)[0]],
  };
}
