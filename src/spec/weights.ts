// What there is to cover: the weights of listed points, or area.

import type { GridNode } from "../geometry/grid.js";
import { nodeAreas } from "../geometry/node-areas.js";
import { RELATIVE } from "../tolerances.js";
import type { Problem } from "./problem.js";

const areas = new WeakMap<readonly GridNode[], Float64Array>();

/** The area that each of the problem's nodes stands for. */
export function nodeWeights({ region, lattice, nodes }: Problem): Float64Array {
  if (!region || !lattice) return new Float64Array(0);
  const own = areas.get(nodes()) ?? nodeAreas(region.shape, lattice, nodes());
  areas.set(nodes(), own);
  return own;
}

/** With the rounding of each step carried along, so that a million weights add up as they would on paper. */
export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** Weights that differ by less than this are equal. */
export const weightTolerance = ({ demand }: Problem, total: number): number =>
  total * (demand ? RELATIVE.weight : RELATIVE.area);

/** The most that may be left uncovered, of this total, and still meet the question's share. */
export function mayLeave(problem: Problem, total: number): number {
  const { share = 1 } = problem.question;
  return share === 1 ? 0 : total - share * total + weightTolerance(problem, total);
}

/** A share as a percentage, rounded down so that it is never more than was reached. */
export function percent(share: number, decimals = 2): string {
  const scale = 10 ** decimals;
  return `${Math.floor(100 * scale * share * (1 + (share < 1 - 1e-12 ? 1e-14 : 0))) / scale}%`;
}
