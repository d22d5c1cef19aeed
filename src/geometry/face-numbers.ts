// A face is all the ground that the same circles hold, and that needs as many. Each gets a number as it is first met.

import type { Stretch } from "./arrangement.js";
import { doubled } from "./order.js";

/** Two well-mixed words for each circle. Their exclusive or over a set of circles names that set, to 64 bits. */
function mark(circle: number, word: 0 | 1): number {
  let mixed = Math.imul(2 * circle + word + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export class FaceNumbers {
  count = 0;
  /** For each face, its two words and its need. */
  private names: Int32Array = new Int32Array(3 * 64);
  /** A hash table of face numbers plus 1, since there may be millions and a Map would need a string for each. */
  private slots = new Int32Array(256);

  /** Of the faces on a stretch's left and right. Outside the region it is -1. */
  beside({ holders, own, left, right }: Stretch): [left: number, right: number] {
    let [low, high] = [0, 0];
    for (let at = 0; at < holders.length; at++) {
      low ^= mark(holders[at], 0);
      high ^= mark(holders[at], 1);
    }
    return [
      own < 0 ? this.numberOf(low, high, left) : this.numberOf(low ^ mark(own, 0), high ^ mark(own, 1), left),
      right > 0 ? this.numberOf(low, high, right) : -1,
    ];
  }

  /** The slot that has this face, or else the empty one in which it belongs. */
  private slotOf(low: number, high: number, need: number): number {
    const { names, slots } = this;
    for (let slot = low + need; ; slot++) {
      slot &= slots.length - 1;
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (names[at] === low && names[at + 1] === high && names[at + 2] === need)) return slot;
    }
  }

  private numberOf(low: number, high: number, need: number): number {
    const slot = this.slotOf(low, high, need);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    if (3 * this.count === this.names.length) this.names = doubled(this.names);
    const { names } = this;
    names.set([low, high, need], 3 * this.count);
    this.slots[slot] = ++this.count;
    if (2 * this.count > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      for (let face = 0; face < this.count; face++)
        this.slots[this.slotOf(names[3 * face], names[3 * face + 1], names[3 * face + 2])] = face + 1;
    }
    return this.count - 1;
  }
}
