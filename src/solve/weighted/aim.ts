// A budget, a share and a whole cover as one question: leave out no more than `enough`, or failing that as little as
// the `budget` allows, and then pay the least.

import type { Instance } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import { isPartial } from "../../spec/question.js";
import { mayLeave, sumOf, weightTolerance } from "../../spec/weights.js";
import { COST } from "../../tolerances.js";

export interface Aim {
  /** Of each target that new circles could cover. The others have 0. */
  readonly weights: Float64Array;
  /** The weight that no layout covers, and all that there is. */
  readonly lost: number;
  readonly total: number;
  /** Weights that differ by less than this are equal. */
  readonly tolerance: number;
  /** Beside `lost`. It is negative if the share is out of reach. */
  readonly enough: number;
  readonly budget: number;
}

/** Where centres are `free`, every target is in reach. */
export function aimOf(instance: Instance, free = false): Aim {
  const { problem, need } = instance;
  const { question } = problem;
  const all = isPartial(question) ? instance.weights() : new Float64Array(need.length).fill(1);
  const weights = all.map((weight, target) => (need[target] > 0 ? weight : 0));
  const unreachable = free ? [] : shortages(instance).map(({ index }) => index);
  for (const target of unreachable) weights[target] = 0;
  const [lost, total] = [sumOf(unreachable.map((target) => all[target])), sumOf(all)];
  return {
    weights,
    lost,
    total,
    tolerance: weightTolerance(problem, total),
    enough: question.budget === undefined ? mayLeave(problem, total) - lost : 0,
    budget: (question.budget ?? Infinity) * (1 + COST.same * 0.75),
  };
}
