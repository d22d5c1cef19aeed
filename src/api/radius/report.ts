// What the search for the least radius has found, as a checked report.

import { quote } from "../../errors.js";
import { goalOf } from "../../goal/goals.js";
import { reportOf } from "../../report/report.js";
import type { Report } from "../../report/types.js";
import { smallestRadius, specOfRadius } from "../../spec/equal-circles.js";
import { layoutWarnings } from "../../spec/layout.js";
import { modelLimits } from "../../spec/model-limits.js";
import type { Problem } from "../../spec/problem.js";
import { problemOf, trueToGround } from "../../spec/problem-of.js";
import { specWith } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import type { SolveOptions } from "../options.js";
import { judged } from "../referee.js";
import { checkedRadius, forPrint } from "./measure.js";
import type { Outcome } from "./searches.js";

/** The user's spec at that radius, on the grid of the problem that was searched. */
export const specAt = (given: Spec, { spec }: Problem, radius: number | null): Spec =>
  specWith(specOfRadius(given, radius), { grid: spec.grid });

/** The least that a length in the plane can be on the ground. */
function shortest(problem: Problem, length: number): number {
  const { slack, stretch } = trueToGround(problem);
  return Math.max(0, length - slack) / (1 + stretch);
}

export function reportOfOutcome(
  given: Spec,
  problem: Problem,
  outcome: Outcome,
  options: SolveOptions,
): Report {
  const { layout, bound, proved, provedBy, solver } = outcome;
  const radius = layout
    ? checkedRadius(problem, layout, shortest(problem, outcome.radius), outcome.radius + problem.slack)
    : null;
  const sized = problemOf(specAt(given, problem, radius));
  const goal = goalOf(sized);
  const notes = [
    given.circles.length > 1 &&
      `The circles are all of the spec's largest kind, ${quote(given.circles[0].name)}.`,
    layout?.length === 0 && "The fixed circles cover enough by themselves, so any radius will do.",
    layout?.length &&
      outcome.radius <= smallestRadius(problem.spec) &&
      "A circle stands on each point that needs one, so any radius will do.",
    !layout &&
      bound === Infinity &&
      "No radius is enough: too few centres are allowed, or can keep their separation.",
    !layout &&
      bound < Infinity &&
      problem.spec.separation &&
      `No ${problem.kinds[0].available} centres were found that keep their separation. Try a smaller count.`,
    ...outcome.notes,
  ];
  const { version, name, status, ...rest } = reportOf(
    sized,
    goal,
    layout && judged(sized, goal, [...layout]),
    {
      solver,
      notes: notes.filter((note) => typeof note === "string"),
      warnings: layoutWarnings(options.start),
    },
  );
  return {
    version,
    ...(name !== undefined && { name }),
    status: bound === Infinity ? "infeasible" : status === "feasible" && proved ? "optimal" : status,
    radius,
    radiusBound:
      bound < Infinity
        ? Math.min(
            radius ?? Infinity,
            forPrint(problem, Math.min(shortest(problem, bound), shortest(sized, bound)), -1),
          )
        : null,
    ...rest,
    provedBy,
    holdsFor: { ...modelLimits(sized), ...(options.offGrid && { centres: "anywhere" }) },
  };
}
