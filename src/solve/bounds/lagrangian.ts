// A Lagrangian bound, for models with too many circles for an engine. Give each node a multiplier, or weight: if no
// circle holds more than w per unit of cost, a cover costs at least the total weight over w. Any weights are valid;
// descent on a smooth stand-in for that maximum brings them close to the linear relaxation's duals.

import type { Instance } from "../../model/instance.js";
import { estimateNonzeros } from "../../model/size.js";
import { minimise } from "../numerics/lbfgs.js";
import { eachColumn, storedColumns } from "./stored-columns.js";

const SETTINGS = {
  /** Past these, one pass takes too long, and the runs take too much memory. */
  mostNonzeros: 100e6,
  mostRuns: 20e6,
  /** Layouts of fewer of the largest circles are left to row generation, which is exact. */
  leastCircles: 25,
  /** The powers of the p-norm that stands in for the maximum: smooth at first, then ever closer to it. */
  sharpness: [30, 100, 400, 1600, 6400],
  /** A circle whose term in that norm has a lower logarithm adds nothing worth its time. */
  leastExponent: -20,
  /** A descent stops when a few steps gain less than this share. */
  patience: 2e-5,
};

/** With equal weights, which needs one pass and no memory. Also gives the number of runs in the model. */
function evenBound(instance: Instance): { bound: number; runs: number } {
  let most = 0;
  let runs = 0;
  eachColumn(instance, (cost, held) => {
    most = Math.max(most, held.size / cost);
    runs += held.count;
  });
  return { bound: instance.need.reduce((sum, need) => sum + need, 0) / most || 0, runs };
}

/** Tells `onBound` of better bounds until they settle or `running` says stop. */
export function lagrangianBounds(
  instance: Instance,
  running: () => boolean,
  onBound: (bound: number) => void,
): void {
  const { need, problem } = instance;
  if (estimateNonzeros(instance, true) > SETTINGS.mostNonzeros) return;
  const even = evenBound(instance);
  onBound(even.bound);
  if (even.runs > SETTINGS.mostRuns || even.bound < SETTINGS.leastCircles * problem.kinds[0].cost) return;
  const { costs, starts, runs } = storedColumns(instance);
  const [weights, before, pull] = [0, 1, 1].map((extra) => new Float64Array(need.length + extra));
  const ratios = new Float64Array(costs.length);
  let best = 0;
  const objective =
    (power: number) =>
    (logWeights: Float64Array, gradient: Float64Array): number => {
      let total = 0;
      for (let row = 0; row < need.length; row++) {
        weights[row] = Math.exp(logWeights[row]);
        before[row + 1] = before[row] + weights[row];
        total += weights[row] * need[row];
      }
      let most = 0;
      for (let column = 0; column < costs.length; column++) {
        let held = 0;
        for (let at = starts[column]; at < starts[column + 1]; at += 2)
          held += before[runs[at + 1]] - before[runs[at]];
        ratios[column] = held / costs[column];
        most = Math.max(most, ratios[column]);
      }
      best = Math.max(best, total / most || 0);
      let sum = 0;
      pull.fill(0);
      for (let column = 0; column < costs.length; column++) {
        const exponent = power * Math.log(ratios[column] / most);
        if (!(exponent > SETTINGS.leastExponent)) continue;
        sum += Math.exp(exponent);
        const share = Math.exp(exponent) / (ratios[column] * costs[column]);
        for (let at = starts[column]; at < starts[column + 1]; at += 2) {
          pull[runs[at]] += share;
          pull[runs[at + 1]] -= share;
        }
      }
      const value = (even.bound * most * sum ** (1 / power)) / total;
      for (let row = 0, held = 0; row < need.length; row++) {
        held += pull[row];
        gradient[row] = value * weights[row] * (held / sum - need[row] / total);
      }
      return value;
    };
  const logWeights = new Float64Array(need.length);
  for (const power of SETTINGS.sharpness) {
    if (!running()) return;
    minimise(objective(power), logWeights, 1, SETTINGS.patience, running);
    onBound(best);
  }
}
