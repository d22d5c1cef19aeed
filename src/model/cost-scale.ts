import { decimalStep } from "../goal/steps.js";
import type { Totals } from "../goal/totals.js";
import { hasSiteCosts } from "../spec/problem.js";
import { SOLVER } from "../tolerances.js";
import type { Instance } from "./instance.js";
import type { Program } from "./program.js";
import { weightStep } from "./question-rows.js";

const exponent = (value: number): number => Number(value.toExponential().split("e")[1]);

/** For weights or site costs. Where their sums lie close together, only large numbers leave a solver's word worth a proof. */
function scaleOfMany(values: Float64Array | readonly number[], step = decimalStep(values)): number {
  let greatest = 0;
  for (const value of values) greatest = Math.max(greatest, value);
  const apart = step >= SOLVER.leastCost || greatest >= 1 / SOLVER.leastCost;
  return apart && greatest <= SOLVER.greatestCost
    ? 1
    : Number(`1e${Math.min(300, -exponent(SOLVER.leastCost) - exponent(greatest))}`);
}

/** The power of ten that brings the costs to where solvers' absolute tolerances suit them; 1 if they are there. */
export function costScale(instance: Instance): number {
  const { problem, weights } = instance;
  const { budget, circles, candidates = [] } = problem.spec;
  const costs = circles.map(({ cost }) => cost);
  if (budget !== undefined) return scaleOfMany(weights(), problem.spec.assign && weightStep(instance));
  if (hasSiteCosts(problem)) return scaleOfMany([...costs, ...candidates.map(({ cost = 0 }) => cost)]);
  const [least, greatest] = [Math.min(...costs), Math.max(...costs)];
  if (least >= SOLVER.leastCost && greatest <= SOLVER.greatestCost) return 1;
  // Where both ends cannot be suited, the greatest wins: a solver may refuse it, but only overlooks the least.
  return Number(
    `1e${Math.min(-exponent(least), exponent(SOLVER.greatestCost) - exponent(greatest) - 1, 300)}`,
  );
}

/** The power of ten by which the rows of capacities count weight. CBC 2.10 gives wrong optima with weights of 1e8. */
export function loadScale(weights: Float64Array): number {
  const greatest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const { least, most } = SOLVER.load;
  return greatest === 0 || (greatest >= least && greatest < most)
    ? 1
    : Number(`1e${Math.min(300, 2 - exponent(greatest))}`);
}

export function withScaledCosts(program: Program, scale: number): Program {
  return {
    ...program,
    groups: program.groups.map((group) => ({
      ...group,
      cost: group.cost * scale,
      costs: group.costs?.map((cost) => cost * scale),
    })),
  };
}

/** Engines' tolerances are absolute, so the cheapest circle costs 1 whatever the currency. The cap can only lower a bound. */
export function relativeCosts({ costs, unit }: Totals): number[] {
  return costs.map((cost) => Math.min(cost / unit, SOLVER.greatestCost));
}
