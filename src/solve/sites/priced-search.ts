// A local search with weights on the rows, for a stored set multicover in which each column has its own price. It uses
// no positions. After Gao et al., "An efficient local search heuristic with row weighting for the unicost set covering
// problem" (2015): make room, take the best column for a short row, and raise the weights of the rows that stay short.

import { type Lists, listed, transposed } from "../../geometry/lists.js";
import type { Random } from "../../io/random.js";
import { choiceOf } from "../../model/columns.js";
import type { CoverMatrix } from "../../model/cover-matrix.js";
import { circleCost } from "../../model/question-rows.js";
import { COST } from "../../tolerances.js";

const SETTINGS = {
  /** The column to let go is sought among at most so many. */
  sample: 256,
  /** Weights are cut to this share once their mean passes `at`. */
  fade: { at: 2000, to: 0.3 },
};

/** Indices in no order, to which one is added or from which one is taken at once. */
class IndexSet {
  readonly items: Int32Array;
  private readonly place: Int32Array;
  size = 0;

  constructor(room: number) {
    [this.items, this.place] = [new Int32Array(room), new Int32Array(room).fill(-1)];
  }

  has(item: number): boolean {
    return this.place[item] >= 0;
  }

  add(item: number): void {
    this.place[item] = this.size;
    this.items[this.size++] = item;
  }

  delete(item: number): void {
    const last = this.items[--this.size];
    this.items[this.place[item]] = last;
    this.place[last] = this.place[item];
    this.place[item] = -1;
  }
}

export class PricedSearch {
  private readonly rowsOf: Lists;
  private readonly columnsOf: Lists;
  private readonly chosen: IndexSet;
  private readonly short: IndexSet;
  /** By row: the columns that it lacks, or if negative has to spare; its weight; and its columns in use, combined by exclusive or. */
  private readonly lack: Int32Array;
  private readonly need: Int32Array;
  private readonly weight: Float64Array;
  private readonly holder: Int32Array;
  /** By column: the weight that taking it would gain, or that letting it go would lose. */
  private readonly score: Float64Array;
  private readonly costs: Float64Array;
  private readonly kinds: Int32Array;
  private readonly changed: Float64Array;
  /** One that was let go is not taken again until one of its rows has changed. */
  private readonly mayReturn: Uint8Array;
  /** By kind, how many more there are. */
  private readonly left: number[];
  private readonly cheapest: number;
  private cost = 0;
  private steps = 0;
  private latest = -1;
  private totalWeight: number;

  /** It keeps to the columns that are `open`. */
  constructor(
    private readonly matrix: CoverMatrix,
    open: (column: number) => boolean,
    private readonly random: Random,
  ) {
    const { instance, columns, targets, rowsOf } = matrix;
    this.rowsOf = listed(columns.length, (column, add) => {
      if (open(column))
        for (let at = rowsOf.starts[column]; at < rowsOf.starts[column + 1]; at++) add(rowsOf.items[at]);
    });
    this.columnsOf = transposed(this.rowsOf, targets.length);
    const choices = Array.from(columns, (column) => choiceOf(instance, column));
    this.kinds = Int32Array.from(choices, ({ kind }) => kind);
    this.costs = Float64Array.from(choices, ({ kind, site }) => circleCost(instance, kind, site));
    this.cheapest = this.costs.reduce((least, cost) => Math.min(least, cost), Infinity);
    this.left = instance.problem.kinds.map(({ available }) => available);
    [this.chosen, this.short] = [new IndexSet(columns.length), new IndexSet(targets.length)];
    this.need = targets.map((target) => instance.need[target]);
    this.lack = this.need.slice();
    this.holder = new Int32Array(targets.length);
    this.weight = new Float64Array(targets.length).fill(1);
    this.totalWeight = targets.length;
    for (let row = 0; row < targets.length; row++) this.short.add(row);
    this.score = Float64Array.from(columns, (_, at) => this.rowsOf.starts[at + 1] - this.rowsOf.starts[at]);
    this.changed = Float64Array.from(columns, () => -random());
    this.mayReturn = new Uint8Array(columns.length).fill(1);
  }

  /** The cheapest cover under the ceiling that so many steps meet, as columns of the instance. */
  improve(ceiling: number, steps: number): { columns: number[]; cost: number } | undefined {
    const { chosen, short, costs, score } = this;
    let [best, below] = [undefined as ReturnType<PricedSearch["improve"]>, ceiling * (1 - 4 * COST.same)];
    for (let step = 0; step < steps && below > 0; step++) {
      if (short.size > 0) this.step(below);
      else {
        const dearest = Array.from(chosen.items.subarray(0, chosen.size)).sort((a, b) => costs[b] - costs[a]);
        for (const column of dearest) if (score[column] === 0) this.release(column);
        const kept = dearest.filter((column) => chosen.has(column));
        this.cost = kept.reduce((sum, column) => sum + costs[column], 0);
        if (this.cost < below) {
          best = { columns: kept.map((column) => this.matrix.columns[column]), cost: this.cost };
          below = this.cost * (1 - 4 * COST.same);
        }
        this.latest = -1;
        if (!this.releaseOne(-1)) break;
      }
    }
    return best;
  }

  private step(below: number): void {
    const { short, left, kinds, matrix } = this;
    this.steps++;
    while (this.cost + this.cheapest >= below && this.releaseOne(-1));
    if (left.length === 1 && left[0] === 0) this.releaseOne(0);
    const column = this.bestFor(short.items[Math.floor(this.random() * short.size)]);
    if (column >= 0) {
      const { conflicts } = matrix;
      for (const other of conflicts?.items.subarray(conflicts.starts[column], conflicts.starts[column + 1]) ??
        [])
        if (this.chosen.has(other)) this.release(other);
      if (left[kinds[column]] === 0) this.releaseOne(kinds[column]);
      while (this.cost + this.costs[column] >= below && this.releaseOne(-1));
      this.take(column);
    }
    this.raise();
  }

  /** Of those that gain most for their cost, the one that has stood longest. */
  private bestFor(row: number): number {
    const { score, costs, changed, mayReturn, chosen, kinds, matrix } = this;
    const { starts, items } = this.columnsOf;
    const available = matrix.instance.problem.kinds;
    let [best, most] = [-1, -Infinity];
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const column = items[at];
      const value = mayReturn[column] ? score[column] / costs[column] : 0;
      if (value < most || chosen.has(column) || available[kinds[column]].available === 0) continue;
      if (value === most && changed[column] >= changed[best]) continue;
      best = column;
      most = value;
    }
    return best;
  }

  /** Lets go the column of this kind, or with -1 of any, that is least needed for its cost. The latest goes only if no other can. */
  private releaseOne(kind: number): boolean {
    const { score, costs, changed, kinds, latest } = this;
    const { items, size } = this.chosen;
    const count = kind < 0 ? Math.min(size, SETTINGS.sample) : size;
    let [best, least] = [-1, Infinity];
    for (
      let seen = 0, at = Math.floor(this.random() * size);
      seen < count;
      seen++, at = at + 1 < size ? at + 1 : 0
    ) {
      const column = items[at];
      const value = column === latest ? Number.MAX_VALUE : score[column] / costs[column];
      if (value > least || (kind >= 0 && kinds[column] !== kind)) continue;
      if (value === least && changed[column] >= changed[best]) continue;
      best = column;
      least = value;
    }
    if (best >= 0) this.release(best);
    return best >= 0;
  }

  private take(column: number): void {
    const { lack, weight, holder, score } = this;
    const { starts, items } = this.rowsOf;
    const gain = score[column];
    for (let at = starts[column], end = starts[column + 1]; at < end; at++) {
      const row = items[at];
      const now = --lack[row];
      if (now === 0) {
        this.short.delete(row);
        this.credit(row, -weight[row], false);
      } else if (now === -1) this.charge(row, -weight[row]);
      holder[row] ^= column;
    }
    // The rows that it was to gain are those that it would now lose.
    score[column] = gain;
    this.chosen.add(column);
    this.note(column, 1);
    this.latest = column;
  }

  private release(column: number): void {
    const { lack, weight, holder, score } = this;
    const { starts, items } = this.rowsOf;
    const loss = score[column];
    this.chosen.delete(column);
    for (let at = starts[column], end = starts[column + 1]; at < end; at++) {
      const row = items[at];
      const now = ++lack[row];
      holder[row] ^= column;
      if (now === 1) {
        this.short.add(row);
        this.credit(row, weight[row], false);
      } else if (now === 0) this.charge(row, weight[row]);
    }
    score[column] = loss;
    this.mayReturn[column] = 0;
    this.note(column, -1);
  }

  private note(column: number, count: 1 | -1): void {
    this.cost += count * this.costs[column];
    this.left[this.kinds[column]] -= count;
    this.changed[column] = this.steps;
  }

  /** Adds to the scores of the row's columns that are not in use, and with `all` to the others' too. */
  private credit(row: number, change: number, all: boolean): void {
    const { score, mayReturn, chosen } = this;
    const { starts, items } = this.columnsOf;
    const isPlain = all || this.need[row] === 1;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const column = items[at];
      if (isPlain || !chosen.has(column)) score[column] += change;
      if (!all) mayReturn[column] = 1;
    }
  }

  /** Adds to the scores of its columns in use, which are just as many as it needs. */
  private charge(row: number, change: number): void {
    const { score, chosen } = this;
    const { starts, items } = this.columnsOf;
    if (this.need[row] === 1) score[this.holder[row]] += change;
    else
      for (let at = starts[row]; at < starts[row + 1]; at++)
        if (chosen.has(items[at])) score[items[at]] += change;
  }

  private raise(): void {
    const { weight, lack, short } = this;
    // While it is still building a first cover, every row is short, and none is the harder for that.
    if (short.size > 50 && this.steps < 2 * this.chosen.size) return;
    for (let at = 0; at < short.size; at++) {
      weight[short.items[at]]++;
      this.credit(short.items[at], 1, true);
    }
    this.totalWeight += short.size;
    if (this.totalWeight < SETTINGS.fade.at * weight.length) return;
    for (let row = 0; row < weight.length; row++) {
      const change = Math.ceil(SETTINGS.fade.to * weight[row]) - weight[row];
      weight[row] += change;
      this.totalWeight += change;
      if (lack[row] > 0) this.credit(row, change, true);
      else if (lack[row] === 0) this.charge(row, change);
    }
  }
}
