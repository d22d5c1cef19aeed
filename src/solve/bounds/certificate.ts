// One reduced model, put to HiGHS in one of two ways: at least cost, or with a given mix of circles.

import type { ModelData } from "highs";
import type { Need } from "../../geometry/cover-check.js";
import type { ReducedColumn } from "../../model/core/dominance.js";
import type { Space } from "../../model/core/set-cover.js";
import { SparseRows } from "../../model/matrix.js";
import { COST, SOLVER } from "../../tolerances.js";
import { byRows } from "../engines/highs.js";

export interface Master {
  readonly witnesses: readonly Need[];
  readonly columns: readonly ReducedColumn[];
  /** Without a mix, the objective is the cost over `unit`. With one, it is how many times that mix is needed. */
  readonly mix?: readonly number[];
  readonly unit: number;
}

export function masterOf(space: Space, witnesses: readonly Need[], mix?: readonly number[]): Master {
  const columns = space.costs.flatMap((_, kind) => (mix?.[kind] === 0 ? [] : space.columns(kind, witnesses)));
  // HiGHS's tolerances are absolute, so the cheapest circle costs 1 whatever the currency.
  return { witnesses, columns, mix, unit: mix ? 1 : Math.min(...space.costs) };
}

/** A cost as HiGHS is given it. Capping one can only lower a bound. */
export const relativeCost = (cost: number, unit: number): number =>
  Math.min(cost / unit, SOLVER.greatestCost);

/** After the circles come whole-number counts of each kind, on which HiGHS can branch; or, for a mix, its multiplier. */
export function modelData(
  { costs }: Space,
  { witnesses, columns, mix, unit }: Master,
  integer: boolean,
): ModelData {
  const ofKind = costs.map((_, kind) =>
    [...columns.keys()].filter((column) => columns[column].kind === kind),
  );
  const entries = new SparseRows();
  const holders = witnesses.map((): number[] => []);
  for (const [column, { rows }] of columns.entries()) for (const row of rows) holders[row].push(column);
  const addRow = (members: readonly number[], total?: number, share = 1): void => {
    for (const column of members) entries.add(column, 1);
    if (total !== undefined && share > 0) entries.add(columns.length + total, -share);
    entries.endRow();
  };
  const totals = mix ? [1] : costs.map((cost) => relativeCost(cost, unit));
  for (const members of holders) addRow(members);
  for (const [kind, members] of ofKind.entries()) addRow(members, mix ? 0 : kind, mix?.[kind]);
  const numCols = columns.length + totals.length;
  const deepest = witnesses.reduce((most, { k }) => Math.max(most, k), 0);
  const integrality = new Int32Array(numCols).fill(1);
  if (mix) integrality[columns.length] = 0;
  return {
    numCols,
    numRows: entries.starts.length - 1,
    colCost: [...columns.map(() => 0), ...totals],
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity).fill(integer ? deepest : Infinity, 0, columns.length),
    rowLower: [...witnesses.map(({ k }) => k), ...costs.map(() => -Infinity)],
    rowUpper: [...witnesses.map(() => Infinity), ...costs.map(() => 0)],
    matrix: byRows(entries, numCols),
    ...(integer && { integrality }),
  };
}

/** Weights on the witnesses show that every cover has: sum over kinds of `load` × count >= `total`. */
export interface Certificate {
  readonly total: number;
  readonly load: readonly number[];
  /** The witnesses that have a weight. */
  readonly witnesses: readonly Need[];
}

/** Worked out afresh from the weights, so it holds however loosely HiGHS solved. */
export function certificateOf(
  { costs }: Space,
  { witnesses, columns, mix }: Master,
  duals: ArrayLike<number>,
): Certificate {
  const weights = witnesses.map((_, row) => (duals[row] > SOLVER.dual ? duals[row] : 0));
  const everything = weights.reduce((sum, weight) => sum + weight, 0);
  // A kind that the mix leaves out was not looked at, so it might hold every witness.
  const load = costs.map((_, kind): number => (mix?.[kind] === 0 ? everything : 0));
  for (const { rows, kind } of columns) {
    let held = 0;
    for (const row of rows) held += weights[row];
    load[kind] = Math.max(load[kind], held);
  }
  return {
    total: witnesses.reduce((sum, { k }, row) => sum + k * weights[row], 0),
    load,
    witnesses: witnesses.filter((_, row) => weights[row] > 0),
  };
}

export function rulesOut({ total, load }: Certificate, mix: readonly number[]): boolean {
  return mix.reduce((sum, count, kind) => sum + count * load[kind], 0) < total * (1 - COST.certificate);
}

export function leastCost({ total, load }: Certificate, costs: readonly number[]): number {
  return total > 0 ? total * Math.min(...costs.map((cost, kind) => cost / load[kind])) : 0;
}
