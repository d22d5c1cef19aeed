import type { Problem } from "../spec/problem.js";
import { anyCover } from "./any-cover.js";
import type { Goal } from "./goal.js";
import { leastCost } from "./least-cost.js";
import { totalsOf } from "./totals.js";

/** By name, since a name can be sent to a worker process. */
const GOALS = { "least-cost": leastCost, "any-cover": anyCover };

export type GoalName = keyof typeof GOALS;

/** The goal of a spec's own model is the default. */
export function goalOf(problem: Problem, name: GoalName = "least-cost"): Goal {
  return GOALS[name](totalsOf(problem));
}
