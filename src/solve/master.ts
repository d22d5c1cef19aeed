// One reduced model, put to HiGHS in one of two ways: at least cost, or with a given mix of circles.

import type { ModelData } from "highs";
import type { Need } from "../geometry/cover-check.js";
import type { ReducedColumn } from "./reduced.js";
import type { Space } from "./spaces.js";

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

/** After the circles come whole-number counts of each kind, on which HiGHS can branch; or, for a mix, its multiplier. */
export function modelData(
  { costs }: Space,
  { witnesses, columns, mix, unit }: Master,
  integer: boolean,
): ModelData {
  const extras = mix
    ? [{ kinds: [...costs.keys()], cost: 1 }]
    : costs.map((cost, kind) => ({ kinds: [kind], cost: cost / unit }));
  const numRows = witnesses.length + costs.length;
  const numCols = columns.length + extras.length;
  const size = columns.reduce((sum, { rows }) => sum + rows.length + 1, costs.length);
  const starts = new Int32Array(numCols + 1);
  const indices = new Int32Array(size);
  const values = new Float64Array(size).fill(1);
  let at = 0;
  columns.forEach(({ rows, kind }, column) => {
    indices.set(rows, at);
    at += rows.length;
    indices[at++] = witnesses.length + kind;
    starts[column + 1] = at;
  });
  extras.forEach(({ kinds }, extra) => {
    for (const kind of kinds.filter((other) => mix?.[other] !== 0)) {
      indices[at] = witnesses.length + kind;
      values[at++] = -(mix?.[kind] ?? 1);
    }
    starts[columns.length + extra + 1] = at;
  });
  const deepest = witnesses.reduce((most, { k }) => Math.max(most, k), 0);
  return {
    numCols,
    numRows,
    colCost: [...columns.map(() => 0), ...extras.map(({ cost }) => cost)],
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity).fill(integer ? deepest : Infinity, 0, columns.length),
    rowLower: [...witnesses.map(({ k }) => k), ...costs.map(() => -Infinity)],
    rowUpper: [...witnesses.map(() => Infinity), ...costs.map(() => 0)],
    matrix: {
      format: "csc",
      numRows,
      numCols,
      starts,
      indices: indices.subarray(0, at),
      values: values.subarray(0, at),
    },
    ...(integer && { integrality: new Int32Array(numCols).fill(1, 0, mix ? columns.length : numCols) }),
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
  const weights = witnesses.map((_, row) => (duals[row] > 1e-11 ? duals[row] : 0));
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
  return mix.reduce((sum, count, kind) => sum + count * load[kind], 0) < total * (1 - 1e-9);
}

export function leastCost({ total, load }: Certificate, costs: readonly number[]): number {
  return total > 0 ? total * Math.min(...costs.map((cost, kind) => cost / load[kind])) : 0;
}
