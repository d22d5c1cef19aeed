import type { Problem } from "../spec/problem.js";
import { coversAll, hasSiteCosts } from "../spec/problem.js";
import { mayLeave } from "../spec/weights.js";
import { COST } from "../tolerances.js";
import { type Goal, priceOf } from "./goal.js";
import { decimalStep, roundUpToStep } from "./steps.js";
import { totalsOf } from "./totals.js";

/** Every layout's cost is a whole number of these. It is 0 if there is no such step. */
export const costStep = ({ kinds, spec }: Problem): number =>
  decimalStep([...kinds, ...(spec.candidates ?? [])].map(({ cost = 0 }) => cost));

/** Cover everything, which is the paper's problem, or a share of it, at least cost. */
export function leastCost(problem: Problem): Goal {
  const totals = totalsOf(problem);
  const all = coversAll(problem);
  const goal: Goal = {
    totals,
    coversEnough: ({ covered, weight }) =>
      covered || (!all && weight !== undefined && weight.left <= mayLeave(problem, weight.total)),
    objective: (tally) => priceOf(goal, tally),
    costCeiling: (objective) => objective,
    costFloor: (bound) => bound,
    roundUp: (bound) => totals.roundUp(bound),
  };
  if (!hasSiteCosts(problem)) return goal;
  const step = costStep(problem);
  return {
    ...goal,
    // The circles alone may cost less than the bound.
    costFloor: () => undefined,
    roundUp: (bound) => roundUpToStep(bound, step),
    tolerance: (objective) => COST.unstepped * objective,
  };
}
