// Streets as they are read, one corner at a time.

import { grouped, InputError } from "../../errors.js";
import { doubled } from "../../geometry/order.js";
import { LIMITS } from "../../limits.js";
import type { Streets } from "../../reach/roads/network.js";
import type { Speeds } from "./rules.js";

/** Numbers pairs of numbers as they come. A `Map` would need millions of them as text. */
export class Numbering {
  length = 0;
  first: Float64Array = new Float64Array(1024);
  second: Float64Array = new Float64Array(1024);
  /** Open addressing: each holds a number plus 1, and at least half are empty. */
  private slots = new Int32Array(2048);
  private readonly key = new Float64Array(2);
  private readonly bits = new Int32Array(this.key.buffer);

  private slotOf(a: number, b: number): number {
    const { key, bits, slots, first, second } = this;
    key[0] = a + 0;
    key[1] = b + 0;
    let hash = 0;
    for (let at = 0; at < 4; at++) {
      hash = Math.imul(hash ^ bits[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    let slot = (Math.imul(hash, 0x85ebca6b) >>> 4) & mask;
    while (slots[slot] !== 0 && (first[slots[slot] - 1] !== a || second[slots[slot] - 1] !== b))
      slot = (slot + 1) & mask;
    return slot;
  }

  /** -1 if it has none. */
  find(a: number, b = 0): number {
    return this.slots[this.slotOf(a, b)] - 1;
  }

  add(a: number, b = 0): number {
    const slot = this.slotOf(a, b);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.first[this.length] = a;
    this.second[this.length] = b;
    this.slots[slot] = ++this.length;
    if (this.length === this.first.length) {
      [this.first, this.second] = [doubled(this.first), doubled(this.second)];
      this.slots = new Int32Array(2 * this.first.length);
      for (let at = 0; at < this.length; at++)
        this.slots[this.slotOf(this.first[at], this.second[at])] = at + 1;
    }
    return this.length - 1;
  }
}

export class StreetList {
  private length = 0;
  private size = 0;
  private starts: Int32Array = new Int32Array(1024);
  private items: Int32Array = new Int32Array(1024);
  private forward: Float64Array = new Float64Array(1024);
  private backward: Float64Array = new Float64Array(1024);

  corner(corner: number): void {
    if (this.size > this.starts[this.length] && this.items[this.size - 1] === corner) return;
    if (this.size === this.items.length) this.items = doubled(this.items);
    this.items[this.size++] = corner;
    if (this.size - this.length > LIMITS.streetSegments + 1)
      throw new InputError(
        `it has more street segments than the limit of ${grouped(LIMITS.streetSegments)}.`,
        'Cut it down to the site and its surroundings, as with "osmium extract".',
      );
  }

  /** Ends the street whose corners were just given. A lone corner is none. */
  end(forward: number, backward: number): void {
    if (this.size - this.starts[this.length] < 2) {
      this.size = this.starts[this.length];
      return;
    }
    if (this.length + 1 === this.starts.length)
      [this.starts, this.forward, this.backward] = [
        doubled(this.starts),
        doubled(this.forward),
        doubled(this.backward),
      ];
    this.forward[this.length] = forward;
    this.backward[this.length] = backward;
    this.starts[++this.length] = this.size;
  }

  finish(corners: Pick<Streets, "x" | "y" | "ids">): Streets {
    const { length, size } = this;
    return {
      ...corners,
      lines: { starts: this.starts.subarray(0, length + 1), items: this.items.subarray(0, size) },
      forward: this.forward.subarray(0, length),
      backward: this.backward.subarray(0, length),
    };
  }
}

export const isOpen = ([forward, backward]: Speeds): boolean => forward > 0 || backward > 0;
