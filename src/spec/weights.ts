// What there is to cover: the weights of listed points, or area.

import { nodeAreas } from "../geometry/node-areas.js";
import { memoised } from "../io/lazy.js";
import { RELATIVE } from "../tolerances.js";
import type { Problem } from "./problem.js";
import type { Spec } from "./types.js";

/** The area that each of the problem's nodes stands for. */
export const nodeWeights = memoised(
  (problem: Problem): Float64Array =>
    problem.region && problem.lattice
      ? nodeAreas(problem.region.shape, problem.lattice, problem.nodes())
      : new Float64Array(0),
);

/** With the rounding of each step carried along, so that a million weights add up as they would on paper. */
export function sumOf(values: Iterable<number>): number {
  let [sum, lost] = [0, 0];
  for (const value of values) {
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** Weights that differ by less than this are equal. */
export const weightTolerance = ({ demand }: Spec, total: number): number =>
  total * (demand ? RELATIVE.weight : RELATIVE.area);

/** The most that may be left uncovered, of this total, and still meet the spec's share. */
export const mayLeave = (spec: Spec, total: number): number =>
  (spec.share ?? 1) === 1 ? 0 : total - (spec.share ?? 1) * total + weightTolerance(spec, total);

/** A share as a percentage, rounded down so that it is never more than was reached. */
export function percent(share: number, decimals = 2): string {
  const scale = 10 ** decimals;
  return `${Math.floor(100 * scale * share * (1 + (share < 1 - 1e-12 ? 1e-14 : 0))) / scale}%`;
}
