// The books of the swap search. Circles stand in slots. What moving any of them to any column would gain is kept up to
// date (Resende and Werneck, 2007), and a move costs only the rows that it takes up or lets go.

import { doubled } from "../../geometry/order.js";
import { choiceOf } from "../../model/columns.js";
import type { CoverMatrix } from "../../model/cover-matrix.js";

export class SwapState {
  /** By column: its kind, its slot or -1, the weight of the short rows that it holds, and how many circles rule it out. */
  readonly kind: Int32Array;
  readonly slotOf: Int32Array;
  readonly gain: Int32Array;
  readonly blockers: Int32Array;
  /** The slots of those circles, combined by exclusive or: the slot itself if there is just one. */
  readonly blocker: Int32Array;
  /** How many slots there are. Some may be empty. */
  slots = 0;
  /** By slot: its column or -1, its centre, and the weight of the rows that would lack one more circle without it. */
  column: Int32Array = new Int32Array(16);
  x: Float64Array = new Float64Array(16);
  y: Float64Array = new Float64Array(16);
  loss: Int32Array = new Int32Array(16);
  /** By slot, then column: the part of that loss, in rows that are just met, which the column would make good. */
  readonly saved: Int32Array[] = [];
  readonly counts: number[];
  readonly weight: Int32Array;
  /** The rows that lack circles come first. */
  readonly short: Int32Array;
  shortCount: number;
  private readonly place: Int32Array;
  private readonly need: Int32Array;
  /** By row: its circles less its need, and their slots combined as in `blocker`. */
  private readonly excess: Int32Array;
  private readonly holder: Int32Array;
  private readonly empty: number[] = [];

  constructor(readonly matrix: CoverMatrix) {
    const { instance, columns, targets, rowsOf } = matrix;
    this.kind = columns.map((column) => choiceOf(instance, column).kind);
    this.slotOf = columns.map(() => -1);
    this.gain = columns.map((_, column) => rowsOf.starts[column + 1] - rowsOf.starts[column]);
    this.blockers = new Int32Array(columns.length);
    this.blocker = new Int32Array(columns.length);
    this.counts = instance.range.map(() => 0);
    this.need = targets.map((target) => instance.need[target]);
    this.excess = this.need.map((need) => -need);
    this.holder = new Int32Array(targets.length);
    this.weight = targets.map(() => 1);
    this.short = targets.map((_, row) => row);
    this.place = this.short.slice();
    this.shortCount = targets.length;
  }

  /** The columns in use. */
  chosen(): number[] {
    return [...this.column.subarray(0, this.slots)].filter((column) => column >= 0);
  }

  add(column: number): number {
    const slot = this.empty.pop() ?? this.newSlot();
    this.move(slot, column);
    return slot;
  }

  remove(slot: number): void {
    this.move(slot, -1);
    this.empty.push(slot);
  }

  /** Either the slot's column or the new one may be -1. */
  move(slot: number, to: number): void {
    const { instance, columns, rowsOf } = this.matrix;
    const { starts, items } = rowsOf;
    const from = this.column[slot];
    let old = from < 0 ? 0 : starts[from];
    let next = to < 0 ? 0 : starts[to];
    const oldEnd = from < 0 ? 0 : starts[from + 1];
    const nextEnd = to < 0 ? 0 : starts[to + 1];
    while (old < oldEnd && next < nextEnd) {
      if (items[old] === items[next]) {
        old++;
        next++;
      } else if (items[old] < items[next]) this.leave(items[old++], slot);
      else this.enter(items[next++], slot);
    }
    while (old < oldEnd) this.leave(items[old++], slot);
    while (next < nextEnd) this.enter(items[next++], slot);
    this.column[slot] = to;
    if (from >= 0) this.occupy(from, slot, -1);
    if (to < 0) return;
    this.occupy(to, slot, 1);
    const site = columns[to] % instance.sites.length;
    this.x[slot] = instance.sites.x[site];
    this.y[slot] = instance.sites.y[site];
  }

  reweigh(row: number, change: number): void {
    const excess = this.excess[row];
    this.weight[row] += change;
    if (excess < 0) this.spread(this.gain, row, change);
    if (excess <= 0) this.charge(row, -1, this.need[row] + excess, change, excess === 0 ? change : 0);
  }

  private newSlot(): number {
    if (this.slots === this.column.length)
      [this.column, this.x, this.y, this.loss] = [
        doubled(this.column),
        doubled(this.x),
        doubled(this.y),
        doubled(this.loss),
      ];
    this.saved.push(new Int32Array(this.kind.length));
    this.column[this.slots] = -1;
    return this.slots++;
  }

  private occupy(column: number, slot: number, step: 1 | -1): void {
    const { conflicts } = this.matrix;
    this.slotOf[column] = step > 0 ? slot : -1;
    this.counts[this.kind[column]] += step;
    if (!conflicts) return;
    for (let at = conflicts.starts[column]; at < conflicts.starts[column + 1]; at++) {
      this.blockers[conflicts.items[at]] += step;
      this.blocker[conflicts.items[at]] ^= slot;
    }
  }

  private enter(row: number, slot: number): void {
    const excess = this.excess[row]++;
    const weight = this.weight[row];
    if (excess < 0) this.loss[slot] += weight;
    if (excess === 0) this.charge(row, slot, this.need[row], -weight, -weight);
    else if (excess === -1) {
      this.shift(row, slot, weight);
      const last = this.short[--this.shortCount];
      this.short[this.place[row]] = last;
      this.place[last] = this.place[row];
    }
    this.holder[row] ^= slot;
  }

  private leave(row: number, slot: number): void {
    const excess = --this.excess[row];
    const weight = this.weight[row];
    this.holder[row] ^= slot;
    if (excess < 0) this.loss[slot] -= weight;
    if (excess === 0) this.charge(row, slot, this.need[row], weight, weight);
    else if (excess === -1) {
      this.shift(row, slot, -weight);
      this.place[row] = this.shortCount;
      this.short[this.shortCount++] = row;
    }
  }

  /** The row is now just met, thanks to this slot; or, with a negative weight, it no longer is. */
  private shift(row: number, slot: number, weight: number): void {
    const { starts, items } = this.matrix.columnsOf;
    const { gain } = this;
    const saved = this.saved[slot];
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const column = items[at];
      gain[column] -= weight;
      saved[column] += weight;
    }
    this.charge(row, slot, this.need[row] - 1, 0, weight);
  }

  /** Adds to the `loss` and the `saved` of the row's holders, of which there are `count` beside the slot `except`. */
  private charge(row: number, except: number, count: number, loss: number, saved: number): void {
    if (count === 1) {
      this.loss[this.holder[row]] += loss;
      if (saved !== 0) this.spread(this.saved[this.holder[row]], row, saved);
      return;
    }
    const { starts, items } = this.matrix.columnsOf;
    for (let at = starts[row], left = count; left > 0; at++) {
      const slot = this.slotOf[items[at]];
      if (slot < 0 || slot === except) continue;
      left--;
      this.loss[slot] += loss;
      if (saved !== 0) this.spread(this.saved[slot], row, saved);
    }
  }

  private spread(byColumn: Int32Array, row: number, change: number): void {
    const { starts, items } = this.matrix.columnsOf;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) byColumn[items[at]] += change;
  }
}
