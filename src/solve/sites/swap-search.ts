// A tabu search with weights on the rows of a stored matrix, after Zhang et al., "Vertex Weighting-Based Tabu Search for
// p-Center Problem" (IJCAI 2020). Each step takes a short row and makes the best move onto it, even one that loses.

import { type Disc, distance } from "../../geometry/plane.js";
import type { Totals } from "../../goal/totals.js";
import type { Random } from "../../io/random.js";
import type { CoverMatrix } from "../../model/cover-matrix.js";
import { COST } from "../../tolerances.js";
import { SwapState } from "./swap-state.js";

const SETTINGS = {
  /** Circles within this many reaches of the row are tried on it, and the least needed of all. */
  near: 2.3,
  /** For how many steps a column that was taken up or let go stays so. More would stir the layout too much. */
  tabu: 1,
  /** All weights are halved once their mean is this. */
  fadeAt: 1000,
  /** The share of their weights that the rows in a window lose before it is tried. */
  windowFade: 0.4,
  /** The way back to a cover at the old cost may take this many times the steps, and is looked at this often. */
  wayBack: 1.5,
  glance: 20,
};

/** So that any sum of weights fits in 31 bits. */
const MOST_WEIGHT = 2 ** 29;

export class SwapSearch {
  readonly state: SwapState;
  private steps = 0;
  private confined = false;
  /** By column: the step at which it last changed, and the first at which it may again. */
  private readonly changed: Float64Array;
  private readonly frozen: Float64Array;
  private readonly open: Int32Array;
  private readonly costs: Float64Array;
  private readonly nearSquare: number;
  private totalWeight: number;
  /** What more the circles may cost. */
  private room = 0;
  private readonly best = { value: 0, slot: -1, column: -1, age: 0 };

  constructor(
    readonly matrix: CoverMatrix,
    private readonly totals: Totals,
    private readonly random: Random,
  ) {
    this.state = new SwapState(matrix);
    const { length } = matrix.columns;
    this.changed = new Float64Array(length);
    this.frozen = new Float64Array(length);
    this.open = new Int32Array(length);
    this.costs = Float64Array.from(this.state.kind, (kind) => totals.costs[kind]);
    this.nearSquare = (SETTINGS.near * matrix.instance.range[0]) ** 2;
    this.totalWeight = matrix.targets.length;
  }

  /** Goes on from these columns of the instance, as far as its rules allow. The weights stay. */
  load(columns: readonly number[]): void {
    const { state, matrix } = this;
    const wanted = new Set<number>();
    for (const own of columns) {
      let column = matrix.standIn[own];
      while (wanted.has(column) && matrix.columns[column + 1] === own) column++;
      if (column >= 0) wanted.add(column);
    }
    for (const column of state.chosen()) if (!wanted.delete(column)) state.remove(state.slotOf[column]);
    for (const column of wanted) if (state.blockers[column] === 0) state.add(column);
  }

  /** The cheapest cover under the ceiling that so many steps meet, as columns of the instance. */
  improve(ceiling: number, steps: number): number[] | undefined {
    const { state, totals } = this;
    let cover: number[] | undefined;
    let below = ceiling;
    for (let left = steps; left > 0 && below > 0; left--) {
      this.room = below * (1 - 4 * COST.same) - totals.of(state.counts);
      const spare = this.room < 0 ? this.leastNeeded() : undefined;
      if (spare === -1) break;
      if (spare !== undefined) state.remove(spare);
      else if (state.shortCount > 0) left -= this.walk(left) - 1;
      else {
        for (const column of state.chosen().sort((a, b) => this.costs[b] - this.costs[a]))
          if (state.loss[state.slotOf[column]] === 0) state.remove(state.slotOf[column]);
        cover = state.chosen();
        below = totals.of(state.counts);
      }
    }
    return cover?.map((column) => this.matrix.columns[column]);
  }

  /**
   * Tries so many steps for a cheaper cover that differs from this one only in the disc. Failing that, it takes another
   * that costs the same if it soon meets one, so that later tries start afresh.
   */
  rework(cover: readonly number[], disc: Disc, steps: number): readonly number[] {
    const { instance, columns, targets } = this.matrix;
    this.load(cover);
    this.confined = true;
    for (let column = 0; column < columns.length; column++) {
      const site = instance.sites.points[columns[column] % instance.sites.length];
      this.frozen[column] = distance(site, disc) > disc.radius ? Infinity : 0;
    }
    const reach = (disc.radius + instance.range[0]) ** 2;
    const { x, y } = instance.targets;
    for (let row = 0; row < targets.length; row++)
      if ((x[targets[row]] - disc.x) ** 2 + (y[targets[row]] - disc.y) ** 2 <= reach)
        this.fade(row, SETTINGS.windowFade);
    const cost = this.totals.of(this.state.counts);
    let found = this.improve(cost, steps);
    for (let left = SETTINGS.wayBack * steps; !found && left > 0; left -= SETTINGS.glance)
      found = this.improve(cost * (1 + 8 * COST.same), SETTINGS.glance);
    return found ?? cover;
  }

  /** For its cost, of those that may move; -1 if there is none. */
  private leastNeeded(): number {
    const { column, loss, slots } = this.state;
    let [found, least] = [-1, Infinity];
    for (let slot = 0; slot < slots; slot++) {
      if (column[slot] < 0 || this.frozen[column[slot]] === Infinity) continue;
      if (loss[slot] / this.costs[column[slot]] >= least) continue;
      found = slot;
      least = loss[slot] / this.costs[column[slot]];
    }
    return found;
  }

  /** Takes steps until there is a cover, and says how many. */
  private walk(most: number): number {
    const { state, best, random, costs } = this;
    let taken = 0;
    for (; taken < most && state.shortCount > 0; taken++) {
      this.steps++;
      const row = state.short[Math.floor(random() * state.shortCount)];
      const before = state.shortCount;
      this.choose(row);
      if (best.column >= 0) {
        this.room -= costs[best.column];
        this.freeze(best.column);
        if (best.slot < 0) state.add(best.column);
        else {
          this.room += costs[state.column[best.slot]];
          this.freeze(state.column[best.slot]);
          state.move(best.slot, best.column);
        }
      }
      if (state.shortCount >= before) this.raise();
    }
    return taken;
  }

  private freeze(column: number): void {
    this.changed[column] = this.steps;
    this.frozen[column] = this.steps + 1 + SETTINGS.tabu;
  }

  /** In a window, one short row gains weight and not all: that is cheaper, and stirs less. */
  private raise(): void {
    const { state } = this;
    if (this.confined) state.reweigh(state.short[Math.floor(this.random() * state.shortCount)], 1);
    else for (let at = 0; at < state.shortCount; at++) state.reweigh(state.short[at], 1);
    this.totalWeight += this.confined ? 1 : state.shortCount;
    if (this.totalWeight < Math.min(MOST_WEIGHT, SETTINGS.fadeAt * state.weight.length)) return;
    for (let row = 0; row < state.weight.length; row++) this.fade(row, 0.5);
  }

  private fade(row: number, share: number): void {
    const change = Math.floor(share * this.state.weight[row]);
    if (change > 0) this.state.reweigh(row, -change);
    this.totalWeight -= change;
  }

  /** Leaves the best move onto the row in `best`. Its slot is -1 for a new circle, and its column -1 if there is none. */
  private choose(row: number): void {
    const { state, best, open, frozen, steps, nearSquare } = this;
    const { instance, columnsOf, targets } = this.matrix;
    const { slotOf, blockers, column, x, y, loss } = state;
    let count = 0;
    for (let at = columnsOf.starts[row], end = columnsOf.starts[row + 1]; at < end; at++) {
      const other = columnsOf.items[at];
      if (slotOf[other] < 0 && frozen[other] <= steps && blockers[other] < 2) open[count++] = other;
    }
    best.value = -Infinity;
    best.column = -1;
    if (this.room >= this.totals.unit) this.tryAdding(count);
    if (best.column >= 0) return;
    const rowX = instance.targets.x[targets[row]];
    const rowY = instance.targets.y[targets[row]];
    let idle = -1;
    let least = 0x7fffffff;
    for (let slot = 0, slots = state.slots; slot < slots; slot++) {
      const dx = x[slot] - rowX;
      const dy = y[slot] - rowY;
      const near = dx * dx + dy * dy <= nearSquare;
      if ((!near && loss[slot] > least) || column[slot] < 0 || frozen[column[slot]] > steps) continue;
      if (near) this.tryMoving(slot, count);
      else if (loss[slot] < least || this.changed[column[slot]] < this.changed[column[idle]]) {
        idle = slot;
        least = loss[slot];
      }
    }
    if (idle >= 0) this.tryMoving(idle, count);
  }

  private tryAdding(count: number): void {
    const { state, best, open, costs } = this;
    for (let at = 0; at < count; at++) {
      const column = open[at];
      const kind = state.kind[column];
      const value = state.gain[column] / costs[column];
      if (value < best.value || costs[column] > this.room || state.blockers[column] > 0) continue;
      if (state.counts[kind] < this.totals.available[kind]) this.consider(value, -1, column, this.random());
    }
  }

  private tryMoving(slot: number, count: number): void {
    const { state, best, open, costs, changed } = this;
    const { gain, kind } = state;
    const saved = state.saved[slot];
    const loss = state.loss[slot];
    const from = state.column[slot];
    let enough = best.column < 0 ? -0x40000000 : (best.value + loss) | 0;
    for (let at = 0; at < count; at++) {
      const column = open[at];
      const value = gain[column] + saved[column];
      if (value < enough || (state.blockers[column] > 0 && state.blocker[column] !== slot)) continue;
      const own = kind[column];
      if (own !== kind[from] && costs[column] - costs[from] > this.room) continue;
      if (own !== kind[from] && state.counts[own] >= this.totals.available[own]) continue;
      enough = value;
      this.consider(value - loss, slot, column, changed[column] + changed[from]);
    }
  }

  /** Of moves that gain the same, the one that changes what has stood longest is taken. */
  private consider(value: number, slot: number, column: number, age: number): void {
    const { best } = this;
    if (value === best.value && age >= best.age) return;
    best.value = value;
    best.slot = slot;
    best.column = column;
    best.age = age;
  }
}
