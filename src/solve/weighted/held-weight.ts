// The weight that circles hold, kept up as they come and go: the inner loop of the search for a budget or a share.

import type { Random } from "../../io/random.js";
import type { Held, Shifts } from "./shifts.js";

export class HeldWeight {
  /** The weight of the targets that lack circles. */
  left = 0;
  /** How many of those there are. They come first in `short`. */
  shortCount = 0;
  private readonly short: Int32Array;
  private readonly slots: Int32Array;
  private readonly lack: Int32Array;
  /** For each target, what one more circle is worth, and what one fewer would lose. */
  private readonly gain: Float64Array;
  private readonly loss: Float64Array;
  private credit = 0;

  constructor(
    private readonly weights: Float64Array,
    private readonly need: Int32Array,
  ) {
    const { length } = need;
    [this.short, this.slots, this.lack] = [new Int32Array(length), new Int32Array(length), need.slice()];
    [this.gain, this.loss] = [new Float64Array(length), new Float64Array(length)];
    for (let target = 0; target < length; target++) if (weights[target] > 0) this.fallShort(target);
    for (let target = 0; target < length; target++) this.revalue(target);
  }

  /** A target that has some of its circles counts for this share of what they would earn, were it paid for by the circle. */
  setCredit(credit: number): void {
    if (credit === this.credit) return;
    this.credit = credit;
    for (let target = 0; target < this.need.length; target++) this.revalue(target);
  }

  private worth(target: number, lack: number): number {
    const need = this.need[target];
    if (lack < 1 || lack > need) return 0;
    const each = this.credit / need;
    return this.weights[target] * (lack > 1 ? each : 1 - each * (need - 1));
  }

  private revalue(target: number): void {
    this.gain[target] = this.worth(target, this.lack[target]);
    this.loss[target] = this.worth(target, this.lack[target] + 1);
  }

  private fallShort(target: number): void {
    this.short[this.shortCount] = target;
    this.slots[target] = this.shortCount++;
    this.left += this.weights[target];
  }

  private meet(target: number): void {
    const last = this.short[--this.shortCount];
    this.short[this.slots[target]] = last;
    this.slots[last] = this.slots[target];
    this.left = this.shortCount === 0 ? 0 : this.left - this.weights[target];
  }

  isShort(target: number): boolean {
    return this.lack[target] > 0;
  }

  /** There must be one. */
  anyShort(random: Random): number {
    return this.short[Math.floor(random() * this.shortCount)];
  }

  /** What a circle gains by leaving `from` for `to`. Either may be empty. Targets in both are passed over. */
  gainOf(from: Held, to: Held): number {
    const { gain, loss } = this;
    let sum = 0;
    for (let a = 0, b = 0, at = 0; a < from.length || b < to.length; ) {
      const nextFrom = a < from.length ? from[a] : 0x7fffffff;
      const nextTo = b < to.length ? to[b] : 0x7fffffff;
      const next = Math.min(nextFrom, nextTo);
      // An odd place in a list is inside one of its runs.
      const side = (b & 1) - (a & 1);
      if (side > 0) for (; at < next; at++) sum += gain[at];
      else if (side < 0) for (; at < next; at++) sum -= loss[at];
      at = next;
      a += Number(nextFrom === next);
      b += Number(nextTo === next);
    }
    return sum;
  }

  gainOfShift({ ends, targets }: Shifts, shift: number): number {
    const { gain, loss } = this;
    let sum = 0;
    let at = ends[2 * shift];
    for (const end = ends[2 * shift + 1]; at < end; at++) sum -= loss[targets[at]];
    for (const end = ends[2 * shift + 2]; at < end; at++) sum += gain[targets[at]];
    return sum;
  }

  /** What would be left after each of these circles in turn had come (1) or gone (-1). */
  leftAlong(changes: readonly (readonly [Held, number])[]): number[] {
    const { lack, weights } = this;
    let { left } = this;
    const change = (held: Held, step: number): number => {
      const edge = step > 0 ? 1 : 0;
      for (let run = 0; run < held.length; run += 2)
        for (let at = held[run], end = held[run + 1]; at < end; at++) {
          if (lack[at] === edge) left -= step * weights[at];
          lack[at] -= step;
        }
      return left;
    };
    const along = changes.map(([held, step]) => change(held, step));
    for (const [held, step] of changes) change(held, -step);
    return along;
  }

  move(from: Held, to: Held): void {
    const { lack, weights } = this;
    for (let a = 0, b = 0, at = 0; a < from.length || b < to.length; ) {
      const nextFrom = a < from.length ? from[a] : 0x7fffffff;
      const nextTo = b < to.length ? to[b] : 0x7fffffff;
      const next = Math.min(nextFrom, nextTo);
      const side = (b & 1) - (a & 1);
      for (; side !== 0 && at < next; at++) {
        const lacking = lack[at] - side;
        lack[at] = lacking;
        if (lacking < -1 || weights[at] === 0) continue;
        if (side > 0 && lacking === 0) this.meet(at);
        else if (side < 0 && lacking === 1) this.fallShort(at);
        this.revalue(at);
      }
      at = next;
      a += Number(nextFrom === next);
      b += Number(nextTo === next);
    }
  }
}
