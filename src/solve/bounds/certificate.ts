// A linear program's duals are weights on the witnesses. The bound is worked out afresh from those, so it holds
// however loosely the engine solved.

import type { Core } from "../../model/core/core.js";
import type { Witness } from "../../reach/reach.js";
import { COST, SOLVER } from "../../tolerances.js";

/** Every cover has: sum over kinds of `load` × count >= `total`. */
export interface Certificate {
  /** The weight to be covered. */
  readonly total: number;
  /** For each kind, the most weight that one circle holds. */
  readonly load: readonly number[];
  /** The witnesses that have a weight. */
  readonly witnesses: readonly Witness[];
}

/** `mix` is the one that the core was made for, if any. */
export function certificateOf(
  { problem, witnesses, columns }: Core,
  duals: ArrayLike<number>,
  mix?: readonly number[],
): Certificate {
  const weights = witnesses.map((_, row) => (duals[row] > SOLVER.dual ? duals[row] : 0));
  const everything = weights.reduce((sum, weight) => sum + weight, 0);
  // A kind that the mix leaves out was not looked at, so it might hold every witness.
  const load = problem.kinds.map((_, kind): number => (mix?.[kind] === 0 ? everything : 0));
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

/** No cover costs less. */
export function certifiedCost({ total, load }: Certificate, costs: readonly number[]): number {
  return total > 0 ? total * Math.min(...costs.map((cost, kind) => cost / load[kind])) : 0;
}
