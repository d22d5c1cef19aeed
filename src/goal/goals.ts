import type { Problem } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { anyCover } from "./any-cover.js";
import type { Goal } from "./goal.js";
import { leastCost } from "./least-cost.js";
import { leastRadius } from "./least-radius.js";
import { mostWeight } from "./most-weight.js";

/** By name, since a name can be sent to a worker process. */
const GOALS = {
  "least-cost": leastCost,
  "most-weight": mostWeight,
  "least-radius": leastRadius,
  "any-cover": anyCover,
};

export type GoalName = keyof typeof GOALS;

/** That of the spec's own model. */
export const ownGoal = ({ budget }: Spec): GoalName => (budget === undefined ? "least-cost" : "most-weight");

export function goalOf(problem: Problem, name: GoalName = ownGoal(problem.spec)): Goal {
  return GOALS[name](problem);
}
