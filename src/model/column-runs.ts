// Products with an instance's cover rows. A circle holds a few runs of targets, so running sums make each cheap.
// The runs of the first circles are kept, and the others are found again each time.

import { doubled } from "../geometry/order.js";
import { choiceOf } from "./columns.js";
import { barredColumns, type Instance } from "./instance.js";

/** Eight bytes each. */
const MOST_RUNS = 16e6;

export interface ColumnRuns {
  /** For each of the instance's columns. One that a fixed circle bars holds nothing. */
  readonly costs: Float64Array;
  /** For each column, the sum of the weights of its targets. */
  gather(weights: Float64Array, out: Float64Array): void;
  /** For each target, the sum of the values of its columns. `out` has one place to spare. */
  scatter(values: Float64Array, out: Float64Array): void;
  /** Each weight over the greatest load of a column that holds its target, so that no load is then over 1. */
  scaleToDualFeasible(weights: Float64Array, loads: Float64Array): Float64Array;
}

export function columnRuns(instance: Instance, mostRuns = MOST_RUNS): ColumnRuns {
  const { targets, incidence, problem } = instance;
  const barred = barredColumns(instance);
  const starts = new Int32Array(barred.length + 1);
  let ends: Int32Array = new Int32Array(1024);
  /** Writes the column's runs from this place in `ends`, and gives the place after them. */
  const find = (column: number, from: number): number => {
    if (barred[column]) return from;
    const { kind, site } = choiceOf(instance, column);
    const { count, first, end } = incidence.targetsOf(kind, site);
    while (from + 2 * count > ends.length) ends = doubled(ends);
    let at = from;
    for (let run = 0; run < count; run++) {
      ends[at++] = first[run];
      ends[at++] = end[run];
    }
    return at;
  };
  let kept = 0;
  for (; kept < barred.length && starts[kept] < 2 * mostRuns; kept++)
    starts[kept + 1] = find(kept, starts[kept]);
  starts.fill(starts[kept], kept);
  const endOf = (column: number): number => (column < kept ? starts[column + 1] : find(column, starts[kept]));
  const before = new Float64Array(targets.length + 1);
  return {
    costs: Float64Array.from(barred, (_, column) => problem.kinds[choiceOf(instance, column).kind].cost),
    gather(weights, out) {
      for (let row = 0; row < targets.length; row++) before[row + 1] = before[row] + weights[row];
      for (let column = 0; column < out.length; column++) {
        let held = 0;
        const end = endOf(column);
        const own = ends;
        for (let at = starts[column]; at < end; at += 2) held += before[own[at + 1]] - before[own[at]];
        out[column] = held;
      }
    },
    scatter(values, out) {
      out.fill(0);
      for (let column = 0; column < values.length; column++) {
        const value = values[column];
        const end = value === 0 ? 0 : endOf(column);
        const own = ends;
        for (let at = starts[column]; at < end; at += 2) {
          out[own[at]] += value;
          out[own[at + 1]] -= value;
        }
      }
      for (let row = 1; row < out.length; row++) out[row] += out[row - 1];
    },
    scaleToDualFeasible(weights, loads) {
      const greatest = new Float64Array(targets.length);
      const weighty = new Int32Array(targets.length + 1).fill(targets.length);
      for (let row = targets.length - 1; row >= 0; row--)
        weighty[row] = weights[row] > 0 ? row : weighty[row + 1];
      for (let column = 0; column < loads.length; column++) {
        for (let at = starts[column], end = endOf(column); at < end; at += 2)
          for (let row = weighty[ends[at]]; row < ends[at + 1]; row = weighty[row + 1])
            if (loads[column] > greatest[row]) greatest[row] = loads[column];
      }
      return weights.map((weight, row) => (greatest[row] > 0 ? weight / greatest[row] : 0));
    },
  };
}
