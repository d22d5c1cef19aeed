import { RELATIVE } from "../tolerances.js";
import { type BoxIndex, boxNear, grown, indexBoxes } from "./box-index.js";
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

  near(box: Box, margin: number): readonly Stack[] {
    return this.index.within(grown(box, margin));
  }

  /** How many circles hold the point, with each radius grown by `margin`, and by `more` for that radius. */
  depth(point: Point, margin: number, more?: (radius: number) => number): number {
    let depth = 0;
    for (const stack of this.index.within(boxNear(point, Math.max(0, margin)))) {
      if (distance(stack, point) <= stack.radius + margin + (more?.(stack.radius) ?? 0)) depth += stack.count;
    }
    return depth;
  }
}

/** By how much rounding along a curve of this size may exceed the tolerance. It is 0 unless the curve dwarfs the site. */
export function excessRounding(size: number, tolerance: number): number {
  return Math.max(0, RELATIVE.rounding * size - tolerance);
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
