// Under capacities, a worker checks a layout against the model before it offers it, and sends its assignment along.

import { assignmentOf } from "../../capacity/allocation.js";
import { proposalsFor, propose } from "../../capacity/proposals.js";
import { namesFor } from "../../model/capacity/served.js";
import { supplyOf } from "../../model/capacity/supply.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { shortTargets } from "../../model/depths.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import { brokenQuestion, modelObjective } from "../../model/objective.js";
import { costOf, type Placed } from "../../spec/problem.js";
import { isPartial } from "../../spec/question.js";
import { type Context, offerIfBetter } from "../schedule/context.js";
import type { Found } from "./location-search.js";

export const columnsUnder = (instance: Instance, layout: readonly Placed[]): number[] =>
  layout
    .map((circle) => columnUnder(instance, circle, instance.problem.tolerance))
    .filter((column) => column >= 0);

/** Its circles. Its assignment is kept for whoever judges them next. */
export function proposed(instance: Instance, { columns, served }: Found): Placed[] {
  const { points } = supplyOf(instance);
  const lists = served?.map((own) => own.map((target) => points[target]));
  if (lists) propose(instance.problem.spec, assignmentOf(namesFor(instance, columns), lists));
  return placedOf(instance, columns);
}

/** Gives the gain. One that does not serve enough becomes a hint, which the search may be able to mend. */
export function offerServed(context: Context, layout: readonly Placed[]): number {
  const { problem, known, goal, send } = context;
  if (costOf(problem, layout) >= goal.costCeiling(known.objective)) return 0;
  const instance = instanceOf(problem);
  const columns = columnsUnder(instance, layout);
  if (
    (!isPartial(problem.question) && shortTargets(instance, columns).length > 0) ||
    brokenQuestion(instance, columns)
  ) {
    known.hint = layout;
    return 0;
  }
  const objective = modelObjective(instance, columns);
  if (!(objective < known.objective)) return 0;
  const [assignment] =
    problem.spec.assign === "single" ? proposalsFor(problem.spec, namesFor(instance, columns)) : [];
  if (assignment) send({ type: "assignment", assignment });
  return offerIfBetter(context, layout, objective);
}
