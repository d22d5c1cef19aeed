// The linear relaxation of an instance's cover rows, by the primal-dual hybrid gradient method with Halpern's anchor
// and restarts (Lu and Yang, arXiv:2407.16144). A step is two passes over the circles, each of which holds a few runs
// of targets, so no matrix is held. The bound comes from the weights on the targets, and any weights give a true one.

import { type ColumnRuns, columnRuns } from "../../model/column-runs.js";
import type { Instance } from "../../model/instance.js";

const SETTINGS = {
  /** The anchor moves once this share of all steps has been taken from it, and at least so many. */
  restart: { share: 0.3, least: 20 },
  /** The share of the way by which a restart moves the balance between the two step sizes. */
  rebalance: 0.5,
  /** The weights are scaled row by row if that takes at most so many nonzeros. */
  mostScaled: 30e6,
};

export class PrimalDual {
  /** No cover costs less. */
  bound = 0;
  /** Some fractions of circles that cover cost this much, so the bound can rise no higher. */
  ceiling = Infinity;
  steps = 0;
  private sinceRestart = 0;
  private balance: number;
  private readonly columns: ColumnRuns;
  /** No circle is of use more often than this. */
  private readonly most: number;
  /** By column: the fraction, where it was at the last restart, its latest projection, and how many rows it has. */
  private readonly x: Record<"now" | "anchor" | "latest" | "size", Float64Array>;
  /** The same by target, for its weight. */
  private readonly y: Record<"now" | "anchor" | "latest" | "size", Float64Array>;
  private readonly held: Float64Array;
  private readonly byTarget: Float64Array;

  constructor(private readonly instance: Instance) {
    const { need, shared } = instance;
    const vectors = (length: number): PrimalDual["x"] => {
      const [now, anchor, latest, size] = [0, 1, 2, 3].map(() => new Float64Array(length));
      return { now, anchor, latest, size };
    };
    const columns = columnRuns(instance);
    this.columns = columns;
    const [x, y] = [vectors(columns.costs.length), vectors(need.length)];
    [this.x, this.y] = [x, y];
    this.held = new Float64Array(columns.costs.length);
    this.byTarget = new Float64Array(need.length + 1);
    this.most = shared ? need.reduce((most, own) => Math.max(most, own), 1) : 1;
    const needy = Float64Array.from(need, (own) => Number(own > 0));
    columns.gather(needy, x.size);
    columns.scatter(this.held.fill(1), this.byTarget);
    y.size.set(this.byTarget.subarray(0, need.length));
    // Even weights and even fractions are the optimum far from any boundary.
    const thrift = x.size.reduce((most, size, at) => Math.max(most, size / columns.costs[at]), 0) || 1;
    y.now.set(needy.map((own) => own / thrift));
    x.now.fill(sum(need) / (sum(x.size) || 1));
    for (const side of [x, y]) for (const copy of [side.anchor, side.latest]) copy.set(side.now);
    this.balance = length(y.now, y.size) / length(x.now, x.size) || 1;
    this.measure();
  }

  step(): void {
    const { x, y, columns, held, byTarget, balance, most } = this;
    const { need } = this.instance;
    const { costs } = columns;
    const pull = 1 / (++this.sinceRestart + 1);
    columns.scatter(x.now, byTarget);
    for (let row = 0; row < need.length; row++) {
      const old = y.now[row];
      const moved =
        need[row] > 0 && y.size[row] > 0 ? old + (balance * (need[row] - byTarget[row])) / y.size[row] : 0;
      const own = Math.max(0, moved);
      y.latest[row] = own;
      byTarget[row] = 2 * own - old;
      y.now[row] = (1 - pull) * byTarget[row] + pull * y.anchor[row];
    }
    columns.gather(byTarget, held);
    for (let column = 0; column < costs.length; column++) {
      const old = x.now[column];
      const moved =
        x.size[column] > 0 ? old + (held[column] - costs[column]) / (balance * x.size[column]) : 0;
      const own = Math.max(0, Math.min(most, moved));
      x.latest[column] = own;
      x.now[column] = (1 - pull) * (2 * own - old) + pull * x.anchor[column];
    }
    const { share, least } = SETTINGS.restart;
    if (this.sinceRestart >= Math.max(least, share * ++this.steps)) this.restart();
  }

  /** Brings `bound` and `ceiling` up to date. */
  measure(): void {
    const { x, y, columns, held, byTarget, most } = this;
    const { need } = this.instance;
    const { costs } = columns;
    const worth = (weights: Float64Array): number =>
      need.reduce((total, own, row) => total + own * weights[row], 0);
    columns.gather(y.latest, held);
    const total = worth(y.latest);
    const over = held.reduce((all, own, column) => all + Math.max(0, own - costs[column]), 0);
    const loads = held.map((own, column) => own / costs[column]);
    const bounds = [total - most * over, total / loads.reduce((top, own) => Math.max(top, own), 0)];
    const nonzeros = y.size.reduce((all, size, row) => all + (y.latest[row] > 0 ? size : 0), 0);
    if (nonzeros <= SETTINGS.mostScaled) bounds.push(worth(columns.scaleToDualFeasible(y.latest, loads)));
    this.bound = Math.max(this.bound, ...bounds.filter(Number.isFinite));

    columns.scatter(x.latest, byTarget);
    const met = need.reduce((least, own, row) => (own > 0 ? Math.min(least, byTarget[row] / own) : least), 1);
    const spent = x.latest.reduce((all, own, column) => all + own * costs[column], 0);
    if (met > 0) this.ceiling = Math.min(this.ceiling, spent / met);
  }

  private restart(): void {
    const [primal, dual] = [this.x, this.y].map(({ now, anchor, latest, size }) => {
      const moved = length(
        latest.map((own, at) => own - anchor[at]),
        size,
      );
      now.set(latest);
      anchor.set(latest);
      return moved;
    });
    if (primal > 0 && dual > 0) this.balance *= (dual / primal / this.balance) ** SETTINGS.rebalance;
    this.sinceRestart = 0;
  }
}

function sum(values: Int32Array | Float64Array): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

function length(vector: Float64Array, sizes: Float64Array): number {
  return Math.sqrt(vector.reduce((total, own, at) => total + own * own * sizes[at], 0));
}
