import type { Problem } from "../spec/problem.js";
import type { Goal } from "./goal.js";
import { leastCost } from "./least-cost.js";

/** Is there a layout that covers enough at all? Every one has objective 0, so the first that is found ends a run. */
export function anyCover(problem: Problem): Goal {
  const { totals, coversEnough, boundFrom } = leastCost(problem);
  const infinityOrZero = (value: number): number => (value === Infinity ? value : 0);
  return {
    totals,
    coversEnough,
    objective: () => 0,
    costCeiling: infinityOrZero,
    costFloor: () => undefined,
    boundFrom: (cost) => infinityOrZero(boundFrom(cost)),
    roundUp: infinityOrZero,
  };
}
