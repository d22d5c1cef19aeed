import type { Goal } from "./goal.js";
import type { Totals } from "./totals.js";

/** Is there a cover at all? Every one has objective 0, so the first that is found ends a run. */
export function anyCover(totals: Totals): Goal {
  const infinityOrZero = (value: number): number => (value === Infinity ? value : 0);
  return {
    totals,
    coversEnough: ({ covered }) => covered,
    objective: () => 0,
    costCeiling: infinityOrZero,
    costFloor: () => undefined,
    boundFrom: infinityOrZero,
    roundUp: infinityOrZero,
  };
}
