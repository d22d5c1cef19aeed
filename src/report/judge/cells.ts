// What must be covered, in parts that each circle holds whole or not at all: listed points, or the faces of a region.

import type { Stretch } from "../../geometry/arrangement.js";
import type { Stack } from "../../geometry/discs.js";
import { FaceNumbers } from "../../geometry/face-numbers.js";
import { type Lists, transposed } from "../../geometry/lists.js";
import { doubled } from "../../geometry/order.js";
import type { Disc } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";

export interface Cells {
  readonly stacks: readonly Stack[];
  /** The new circles as the stacks have them, where that may not be as the layout does. */
  readonly circles?: readonly Disc[];
  /** For each stack, its cells. */
  readonly held: Lists;
  readonly need: Int32Array;
  readonly weights: Float64Array;
}

/** Gathers the faces from the stretches around them, unless the circles overlap too much for that. */
export class FaceCells {
  private readonly numbers = new FaceNumbers();
  private need: Int32Array = new Int32Array(64);
  private areas: Float64Array = new Float64Array(64);
  /** The stacks over each face. */
  private starts: Int32Array = new Int32Array(65);
  private items: Int32Array = new Int32Array(64);
  private count = 0;
  private work = 0;

  constructor(private readonly stacks: readonly Stack[]) {}

  /** A face has about four stretches around it. */
  get hasGivenUp(): boolean {
    return this.work > 4 * LIMITS.overlaps;
  }

  add(stretch: Stretch): void {
    const { holders, own, left, right, area } = stretch;
    this.work += 2 * holders.length + 1;
    if (this.hasGivenUp) return;
    const [onLeft, onRight] = this.numbers.beside(stretch);
    if (onLeft === this.count) this.open(holders, own, left);
    if (onRight === this.count) this.open(holders, -1, right);
    this.areas[onLeft] += area;
    if (onRight >= 0) this.areas[onRight] -= area;
  }

  private open(holders: readonly number[], own: number, need: number): void {
    const face = this.count++;
    if (face === this.need.length)
      [this.need, this.areas, this.starts] = [doubled(this.need), doubled(this.areas), doubled(this.starts)];
    let end = this.starts[face];
    while (end + holders.length >= this.items.length) this.items = doubled(this.items);
    for (const stack of holders) this.items[end++] = stack;
    if (own >= 0) this.items[end++] = own;
    this.starts[face + 1] = end;
    this.need[face] = need;
  }

  finish(): Cells | undefined {
    const { stacks, count, starts, items } = this;
    if (this.hasGivenUp) return undefined;
    const holders = { starts: starts.subarray(0, count + 1), items: items.subarray(0, starts[count]) };
    const held = transposed(holders, stacks.length);
    return { stacks, held, need: this.need.subarray(0, count), weights: this.areas.subarray(0, count) };
  }
}
