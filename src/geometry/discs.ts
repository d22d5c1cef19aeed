import { type BoxIndex, boxNear, indexBoxes } from "./box-index.js";
import { type Box, type Disc, distance, type Point } from "./plane.js";

/** Coincident circles, taken together. */
export interface Stack extends Disc {
  readonly count: number;
}

export function stacked<T extends Disc>(discs: readonly T[]): (T & Stack)[] {
  const stacks = new Map<string, T & { count: number }>();
  for (const disc of discs) {
    const key = `${disc.x} ${disc.y} ${disc.radius}`;
    const stack = stacks.get(key);
    if (stack) stack.count++;
    else stacks.set(key, { ...disc, count: 1 });
  }
  return [...stacks.values()];
}

/** A layout's circles, indexed for asking how deeply a point is covered. */
export class Discs {
  readonly stacks: readonly Stack[];
  private readonly index: BoxIndex<Stack>;

  constructor(discs: readonly Disc[]) {
    this.stacks = stacked(discs);
    this.index = indexBoxes(this.stacks, (stack) => boxNear(stack, stack.radius));
  }

  near({ minX, minY, maxX, maxY }: Box, margin: number): readonly Stack[] {
    return this.index.within({
      minX: minX - margin,
      minY: minY - margin,
      maxX: maxX + margin,
      maxY: maxY + margin,
    });
  }

  /** How many circles hold the point, with each radius grown by `margin`. */
  depth(point: Point, margin: number): number {
    let depth = 0;
    for (const stack of this.index.within(boxNear(point, Math.max(0, margin)))) {
      if (distance(stack, point) <= stack.radius + margin) depth += stack.count;
    }
    return depth;
  }
}

/** How much every radius must grow for k of these circles to hold the point; `most` if that is less. */
export function shortfall(stacks: readonly Stack[], point: Point, k: number, most: number): number {
  let level = 0;
  for (;;) {
    let depth = 0;
    let next = most;
    for (const stack of stacks) {
      const beyond = distance(stack, point) - stack.radius;
      if (beyond <= level) depth += stack.count;
      else if (beyond < next) next = beyond;
    }
    if (depth >= k) return level;
    if (depth === k - 1 || next === most) return next;
    level = next;
  }
}
