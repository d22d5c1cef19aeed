// The Lagrangian bound on a whole cover. It is the only one that a model with thousands of circles gets.

import { withHardTargets } from "../../model/cover-matrix.js";
import { boundingAnywhere } from "../../model/discs/sampled-instances.js";
import { instanceOf } from "../../model/instance.js";
import type { Proof } from "../bounds/context.js";
import { lagrangianBounds } from "../bounds/lagrangian.js";
import type { MethodEntry, Steps } from "../schedule/context.js";
import { elapsed, sendBound } from "../schedule/context.js";
import { hasFreeCentres, isLarge, isWholeCover } from "../schedule/task.js";

const SETTINGS = {
  /** It gains little in its first steps and much after them, so those have this priority. */
  early: { steps: 250, priority: 7 },
  /** It stops if another bound is more than it could rise to, during those steps or after them. */
  rise: { early: 1.2, late: 1.03 },
  /** Layouts of fewer of the largest circles are left to row generation, which is exact. */
  leastCircles: 25,
  /** On a small problem, row generation waits for it for at most this share of the time. */
  first: { grid: 0.5, core: 0, free: 0.03, bound: 0.35 },
};

export const lagrangianBound: MethodEntry = {
  name: "Lagrangian bound",
  worker: "spare",
  applies: (task) => isWholeCover(task) && task.mode !== "core",
  make(context) {
    const { problem, known, goal, mode } = context;
    const large = isLarge(context);
    const ownSites = large && hasFreeCentres(context) && problem.demand !== undefined;
    const proof: Proof = mode === "grid" ? { method: "grid" } : { method: "grown", ownSites };
    let [best, taken] = [0, 0];
    const raise = (cost: number): number => {
      if (cost <= best) return 0;
      const gain = cost - Math.max(best, known.bound - goal.totals.unit);
      best = cost;
      sendBound(context, goal.totals.roundUp(best), proof);
      return Math.max(0, gain);
    };
    function* steps(): Steps {
      const instance = ownSites
        ? boundingAnywhere(problem)
        : instanceOf(problem, mode === "grid" ? "compiled" : "grown");
      for (const cost of lagrangianBounds(large ? withHardTargets(instance) : instance)) {
        taken++;
        yield raise(cost);
        // Its first weights are even ones, which show about how many circles it takes.
        if (!large && best < SETTINGS.leastCircles * problem.kinds[0].cost) return;
      }
    }
    const priority = (): number => {
      const { early, rise, first } = SETTINGS;
      if (!large && context.accompanied) return elapsed(context) < first[mode] ? Infinity : 0;
      if (taken > 0 && best * (taken < early.steps ? rise.early : rise.late) < known.bound) return 0;
      return taken < early.steps ? early.priority : 1;
    };
    return [{ priority, steps: steps() }];
  },
};
