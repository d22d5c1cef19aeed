import type { Goal } from "./goal.js";
import type { Totals } from "./totals.js";

/** Cover everything, at least cost: the paper's problem. */
export function leastCost(totals: Totals): Goal {
  return {
    totals,
    coversEnough: ({ covered }) => covered,
    objective: ({ counts }) => totals.of(counts),
    costCeiling: (objective) => objective,
    costFloor: (bound) => bound,
    boundFrom: (cost) => cost,
    roundUp: (bound) => totals.roundUp(bound),
  };
}
