import type { Problem } from "../spec/problem.js";
import { LENGTH } from "../tolerances.js";
import type { Goal } from "./goal.js";
import { totalsOf } from "./totals.js";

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
    tolerance: () => LENGTH.leastRadius * problem.tolerance,
  };
}
