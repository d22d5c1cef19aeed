import { coversRegion, type Problem } from "../spec/problem.js";
import { toleranceAt } from "../spec/problem-of.js";
import { COST, LENGTH, RELATIVE } from "../tolerances.js";
import type { Goal } from "./goal.js";
import { totalsOf } from "./totals.js";

/** The unit in which radii near this one differ: the check's tolerance there, or the last digit that is printed. */
export function radiusUnit(problem: Problem, radius: number): number {
  // Beside the site, a radius this small is none.
  if (radius <= LENGTH.leastRadius * problem.tolerance) return problem.tolerance;
  // A solver cannot tell areas apart that are any closer.
  const ofArea = problem.spec.share !== undefined && coversRegion(problem);
  return Math.max(toleranceAt(problem, radius), (ofArea ? COST.solver : RELATIVE.tolerance) * radius);
}

export const radiusProved = (problem: Problem, bound: number, radius: number): boolean =>
  radius < Infinity && radius - bound <= LENGTH.leastRadius * radiusUnit(problem, radius);

/** Cover everything with the circles that are available, at the least radius. The problem's own radius is only a guess. */
export function leastRadius(problem: Problem): Goal {
  return {
    totals: totalsOf(problem),
    coversEnough: () => true,
    objective: ({ radius = Infinity }) => radius,
    costCeiling: () => Infinity,
    costFloor: () => undefined,
    boundFrom: () => 0,
    roundUp: (bound) => bound,
    tolerance: (radius) => LENGTH.leastRadius * radiusUnit(problem, radius),
  };
}
