// A Lagrangian bound, for models with too many circles for an engine. Give each node a multiplier, or weight: if no
// circle holds more than w per unit of cost, a cover costs at least the total weight over w.

import { totalsOf } from "../../goal/totals.js";
import type { Instance } from "../../model/instance.js";
import { estimateNonzeros } from "../../model/size.js";
import { atLeast } from "../../tolerances.js";
import { PrimalDual } from "./primal-dual.js";

const SETTINGS = {
  /** Past this, one pass takes too long. */
  mostNonzeros: 100e6,
  /** The bound is worked out once in so many steps, or in this share of those taken. */
  measure: { least: 12, share: 0.1 },
  /** It has settled within this share of the relaxation's optimum, or if the later half of its steps gained no more. */
  settled: 1e-4,
  leastSteps: 500,
};

/** Gives the bound so far after each step, until it has settled. */
export function* lagrangianBounds(instance: Instance): Generator<number> {
  if (estimateNonzeros(instance, true) > SETTINGS.mostNonzeros) return;
  const totals = totalsOf(instance.problem);
  const method = new PrimalDual(instance);
  const { measure, settled, leastSteps } = SETTINGS;
  let earlier = { steps: leastSteps / 2, bound: 0 };
  for (;;) {
    for (let left = Math.max(measure.least, measure.share * method.steps); left > 0; left--) {
      yield method.bound;
      method.step();
    }
    method.measure();
    const { bound, ceiling, steps } = method;
    const late = steps >= 2 * earlier.steps;
    const close = (other: number): boolean => atLeast(bound, other * (1 - settled));
    if (close(ceiling) || atLeast(totals.roundUp(bound), ceiling)) break;
    if (late && earlier.bound >= bound * (1 - settled)) break;
    if (late) earlier = { steps, bound };
  }
  yield method.bound;
}
