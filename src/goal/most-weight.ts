import { memoised } from "../io/lazy.js";
import type { Problem } from "../spec/problem.js";
import { COST } from "../tolerances.js";
import type { Goal } from "./goal.js";
import { roundUpToStep } from "./steps.js";
import { totalsOf } from "./totals.js";

const greatestOf = memoised((weights: Float64Array) => weights.reduce((most, own) => Math.max(most, own), 0));

/** Leave the least weight uncovered, for at most the budget. */
export function mostWeight(problem: Problem): Goal {
  const { demand, question, lattice } = problem;
  const heaviest = demand ? greatestOf(demand.weights) : lattice ? lattice.step * lattice.rise : 0;
  return {
    totals: totalsOf(problem),
    coversEnough: () => true,
    objective: ({ weight }) => weight?.left ?? Infinity,
    costCeiling: () => (question.budget ?? Infinity) * (1 + COST.solver),
    costFloor: () => undefined,
    roundUp: (bound) => roundUpToStep(bound, 0),
    tolerance: (objective) =>
      objective > COST.unstepped * heaviest ? COST.unstepped * (objective + heaviest) : 0,
  };
}
