import { goalOf } from "../goal/goals.js";
import { tidy } from "../io/tidy.js";
import type { Model } from "../model/model.js";
import { modelInstance } from "../model/model.js";
import { type Claims, reportOf } from "../report/report.js";
import type { Report } from "../report/types.js";
import type { Placed } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { atLeast } from "../tolerances.js";
import { judged } from "./referee.js";
import { objectiveIn } from "./starts.js";
import { withUnreachable } from "./uncoverable.js";

/** The report of a solver's layout and claims. Unless those are for centres anywhere, the layout is on the model's sites. */
export function checkedReport(model: Model, layout: readonly Placed[] | undefined, claims: Claims): Report {
  const problem = problemOf(model.spec);
  const goal = goalOf(problem);
  const counted = layout && model.spec.budget !== undefined && claims.scope !== "anywhere";
  const { budget, k, circles } = model.spec;
  const forOnePoint = k * Math.min(...circles.map(({ cost }) => cost));
  const idle =
    layout?.length === 0 && budget && !atLeast(budget, forOnePoint)
      ? [
          `A point counts only once ${k} circles hold it, and those cost at least ${tidy(forOnePoint)}. Give a budget of that or more.`,
        ]
      : [];
  return reportOf(problem, goal, layout && judged(problem, goal, layout), {
    ...withUnreachable(modelInstance(model).problem, {
      ...claims,
      notes: [...idle, ...(claims.notes ?? [])],
    }),
    ...(counted && { modelObjective: objectiveIn(model, layout) }),
  });
}
