// A face is all the ground that the same circles hold, and that needs as many. Each gets a number as it is first met.

import type { Stretch } from "./arrangement.js";

/** Two well-mixed words for each circle. Their exclusive or over a set of circles names that set, to 64 bits. */
function mark(circle: number, word: 0 | 1): number {
  let mixed = Math.imul(2 * circle + word + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** The slot that has this face, or else the empty one in which it belongs. */
function slotOf(slots: Int32Array, low: number, high: number, need: number): number {
  for (let at = (low + need) << 2; ; at += 4) {
    at &= slots.length - 1;
    if (slots[at + 3] === 0 || (slots[at] === low && slots[at + 1] === high && slots[at + 2] === need))
      return at;
  }
}

export class FaceNumbers {
  count = 0;
  /** A hash table, since there may be millions of faces. A slot has a face's two words, its need, and its number plus 1. */
  private slots: Int32Array = new Int32Array(4 * 256);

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

  private numberOf(low: number, high: number, need: number): number {
    const { slots } = this;
    const at = slotOf(slots, low, high, need);
    if (slots[at + 3] > 0) return slots[at + 3] - 1;
    [slots[at], slots[at + 1], slots[at + 2], slots[at + 3]] = [low, high, need, ++this.count];
    if (6 * this.count > slots.length) {
      this.slots = new Int32Array(2 * slots.length);
      for (let from = 0; from < slots.length; from += 4) {
        if (slots[from + 3] === 0) continue;
        const to = slotOf(this.slots, slots[from], slots[from + 1], slots[from + 2]);
        for (let word = 0; word < 4; word++) this.slots[to + word] = slots[from + word];
      }
    }
    return this.count - 1;
  }
}
