// How far an external solver's word goes.

import type { Reading } from "../../../formats/solutions/dialect.js";
import { dearestOf, objectiveOf, type Program } from "../../../model/program.js";
import { COST, SOLVER } from "../../../tolerances.js";
import type { Answer } from "../engine.js";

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

/** The solver is not told of the cutoff: its "infeasible" would then be worth less. It is applied here. */
export function answerFrom(
  program: Program,
  reading: Reading,
  values: Float64Array | undefined,
  cutoff: number,
): Answer {
  const { status, caveat } = reading;
  if (status === "infeasible" || status === "unbounded") {
    // No objective here is unbounded, so "infeasible or unbounded" means the first.
    const sure = status === "infeasible" ? caveat === undefined : caveat === "or-infeasible";
    return sure ? { outcome: "exhausted", bound: cutoff } : { outcome: "stopped", bound: 0 };
  }
  const objective = values ? objectiveOf(program, values) : Infinity;
  const optimal = status === "optimal" && optimality(reading, objective) === "optimal";
  const dearest = dearestOf(program);
  const bound = Math.max(
    0,
    sureBound(optimal ? objective : Math.min(objective, reading.bound ?? 0), dearest),
  );
  if (bound >= cutoff) return { outcome: "exhausted", bound: cutoff };
  return objective < cutoff
    ? { outcome: optimal ? "optimal" : "stopped", bound, values }
    : { outcome: "stopped", bound };
}
