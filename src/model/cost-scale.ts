import type { Totals } from "../goal/totals.js";
import type { Spec } from "../spec/types.js";
import { SOLVER } from "../tolerances.js";
import type { Program } from "./program.js";

/** The power of ten that brings the costs to where solvers' absolute tolerances suit them; 1 if they are there. */
export function costScale({ circles }: Spec): number {
  const costs = circles.map(({ cost }) => cost);
  const [least, greatest] = [Math.min(...costs), Math.max(...costs)];
  if (least >= SOLVER.leastCost && greatest <= SOLVER.greatestCost) return 1;
  const exponent = (value: number): number => Number(value.toExponential().split("e")[1]);
  // Where both ends cannot be suited, the greatest wins: a solver may refuse it, but only overlooks the least.
  return Number(
    `1e${Math.min(-exponent(least), exponent(SOLVER.greatestCost) - exponent(greatest) - 1, 300)}`,
  );
}

export function withScaledCosts(program: Program, scale: number): Program {
  return { ...program, groups: program.groups.map((group) => ({ ...group, cost: group.cost * scale })) };
}

/** Engines' tolerances are absolute, so the cheapest circle costs 1 whatever the currency. The cap can only lower a bound. */
export function relativeCosts({ costs, unit }: Totals): number[] {
  return costs.map((cost) => Math.min(cost / unit, SOLVER.greatestCost));
}
