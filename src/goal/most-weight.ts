import type { Problem } from "../spec/problem.js";
import { COST } from "../tolerances.js";
import type { Goal } from "./goal.js";
import { roundUpToStep } from "./steps.js";
import { totalsOf } from "./totals.js";

/** Leave the least weight uncovered, for at most the budget. */
export function mostWeight(problem: Problem): Goal {
  const { spec, question, lattice } = problem;
  const heaviest =
    spec.demand?.reduce((most, { weight = 1 }) => Math.max(most, weight), 0) ??
    (lattice ? lattice.step * lattice.rise : 0);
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
