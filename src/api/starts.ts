// A user's layout as a start: as circles in the plane, as a model's columns, and as a solver's file.

import { InfeasibleError, InputError, quote } from "../errors.js";
import { type StartFormat, startText } from "../formats/starts.js";
import { goalOf } from "../goal/goals.js";
import { columnUnder, placedOf } from "../model/columns.js";
import { fileProgram, fileValues, isCore, layoutIn } from "../model/core/core-model.js";
import { missedBy } from "../model/core/witnesses.js";
import { withScaledCosts } from "../model/cost-scale.js";
import { shortTargets } from "../model/depths.js";
import { type Instance, siteSpacing } from "../model/instance.js";
import { type Model, modelInstance } from "../model/model.js";
import { brokenQuestion, modelObjective } from "../model/objective.js";
import { judge, placedCircles } from "../report/judge/judge.js";
import { misplaced } from "../report/judge/placement.js";
import type { LayoutCircle } from "../spec/layout.js";
import { describePoint, type Placed, type Problem } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { isPartial, questionOf } from "../spec/question.js";
import { isPlaced } from "../spec/reach/places.js";
import type { SolveOptions } from "./options.js";
import { judged, keepsModelSeparation, passes } from "./referee.js";

/** Any assignment that comes with the layout is checked, and then kept for whoever judges these circles next. */
export function inPlane(problem: Problem, layout: readonly LayoutCircle[]): Placed[] {
  if (layout.some(({ serves }) => serves)) judge(problem, goalOf(problem), layout, { verdictOnly: true });
  return placedCircles(problem, layout).map((circle) => {
    const [stray] = circle.kind < 0 ? misplaced(problem, circle) : [];
    if (stray) throw new InputError(`in the start, ${stray.message}`, "Use the spec's radii.");
    return { x: circle.x, y: circle.y, kind: circle.kind };
  });
}

/** Whether the circles meet every row of the whole model, and pass the exact check. */
export function solvesModel(instance: Instance, columns: readonly number[]): boolean {
  const own = problemOf(instance.problem.spec);
  const placed = placedOf(instance, columns);
  const coversEnough = isPartial(own.question) || missedBy(instance, columns).length === 0;
  return (
    coversEnough &&
    !brokenQuestion(instance, columns) &&
    keepsModelSeparation(own, placed) &&
    passes(own, placed)
  );
}

/** The layout as a solution of the model. Throws if it is none, since a solver would only discard it. */
function startOnSites(
  model: Model,
  layout: readonly LayoutCircle[],
): { columns: number[]; placed: Placed[] } {
  const instance = modelInstance(model);
  const { problem } = instance;
  // The judge has already put each circle of a travel spec on its site, if it has one.
  const within = model.spec.reach ? problem.tolerance : siteSpacing(instance) / 1000;
  const columns = inPlane(problem, layout).map((circle, index) => {
    const column = columnUnder(instance, circle, within);
    if (column >= 0) return column;
    throw new InputError(
      `circle ${index + 1} of the start, ${isPlaced(layout[index]) ? `at (${layout[index].x}, ${layout[index].y})` : quote(layout[index].id ?? "")}, is not on a node that may hold a centre.`,
      model.spec.reach
        ? 'Move it onto one of the model\'s sites, or list it in "candidates".'
        : 'Start from a layout made on this grid, or use "solve --off-grid".',
    );
  });
  const [short] = isPartial(questionOf(model.spec)) ? [] : shortTargets(instance, columns);
  const row = brokenQuestion(instance, columns);
  const placed = placedOf(instance, columns);
  const own = problemOf(model.spec);
  if (model.bound ? short === undefined && !row : solvesModel(instance, columns)) return { columns, placed };
  const [broken] = model.bound ? [] : judged(own, goalOf(own), placed).violations;
  const node = short === undefined ? undefined : instance.targets.at(short);
  const margin = "on the ground, but not with the model's margin for the projection.";
  const reason =
    broken?.message ??
    (row && `it breaks row ${row}, as the model counts with its smaller radii.`) ??
    (node && !instance.exact
      ? `row cover_${node.label}, at ${describePoint(problem, node)}, is short with the model's shrunken radii.`
      : keepsModelSeparation(own, placed)
        ? `the circles cover the region ${margin}`
        : `two centres keep their separation ${margin}`);
  throw new InfeasibleError(
    `the start is not a solution of the model: ${reason}\n  Mend the layout, or take one from "kcover solve".`,
  );
}

/** `scale` multiplies its objective, as it did the costs that a solver was given. */
export function columnsText(
  model: Model,
  columns: readonly number[],
  solver: StartFormat,
  { optimal = false, scale = 1 } = {},
): string {
  return startText(withScaledCosts(fileProgram(model), scale), fileValues(model, columns), solver, optimal);
}

/** A layout as one solver's MIP start, running sums included. Given none, a core's own. */
export function mipStart(
  model: Model,
  layout: readonly LayoutCircle[] | undefined,
  solver: StartFormat,
): string {
  if (layout) return columnsText(model, startOnSites(model, layout).columns, solver);
  const columns = isCore(model) ? layoutIn(model) : undefined;
  if (columns && solvesModel(modelInstance(model), columns)) return columnsText(model, columns, solver);
  throw new InputError(
    isCore(model)
      ? "the core's header holds no layout."
      : "the layout is missing: only a core carries its own.",
    `Give one, such as a report from "kcover solve"${isCore(model) ? ', or run "kcover core" with a longer --time-limit' : ""}.`,
  );
}

export function startOf(model: Model, { start, offGrid }: SolveOptions): Placed[] | undefined {
  const instance = modelInstance(model);
  if (!start) return undefined;
  const layout = offGrid ? inPlane(instance.problem, start) : [];
  return offGrid && passes(instance.problem, layout) ? layout : startOnSites(model, start).placed;
}

export function columnsOfLayout(model: Model, layout: readonly Placed[]): number[] {
  const instance = modelInstance(model);
  return layout.map((circle) => columnUnder(instance, circle, instance.problem.tolerance));
}

/** What the model makes of a layout on its sites. */
export const objectiveIn = (model: Model, layout: readonly Placed[]): number =>
  modelObjective(modelInstance(model), columnsOfLayout(model, layout));
