// How far an external solver's word goes.

import type { Reading } from "../../../formats/solutions/dialect.js";
import { COST, SOLVER } from "../../../tolerances.js";

/** A value in the solver's own numbers, less what its tolerances may hide. `dearest` is the greatest cost. */
export const sureBound = (value: number, dearest: number): number =>
  value - SOLVER.objective - COST.dearest * dearest;

/**
 * What "optimal" comes to, for a solution with this objective.
 * - `within-gap`: the solver says that it stopped within its gap tolerance.
 * - `bound-lower`: its own bound shows that it did.
 * - `any-gap`: it says optimal within any gap tolerance, and gives no bound.
 */
export function optimality(
  { bound, caveat }: Reading,
  objective: number,
): "within-gap" | "bound-lower" | "any-gap" | "optimal" {
  if (caveat === "within-gap") return caveat;
  if (bound === undefined) return caveat === "any-gap" ? caveat : "optimal";
  return bound < objective * (1 - COST.loggedGap) ? "bound-lower" : "optimal";
}
