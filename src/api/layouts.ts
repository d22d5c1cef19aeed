// Between circles in the plane, circles as they are printed, and a model's columns.

import { InfeasibleError, InputError } from "../errors.js";
import { type StartFormat, startText } from "../formats/starts.js";
import { siteSpacing } from "../model/instance.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { judge } from "../report/judge.js";
import { shortTargets } from "../solve/depths.js";
import { columnUnder, columnValues, placedOf } from "../solve/read-back.js";
import type { LayoutCircle } from "../spec/layout.js";
import { costOf, describePoint, type Placed, type Problem } from "../spec/problem.js";
import type { Site } from "../spec/types.js";

/** In the spec's coordinates, rounded for print, largest kind first. A listed point keeps its own digits. */
export function printed(
  { spec, frame, candidates, demand }: Problem,
  layout: readonly Placed[],
): LayoutCircle[] {
  const listed = new Map<string, Site>(
    (candidates ?? demand ?? []).toReversed().map(({ x, y, site }) => [`${x} ${y}`, site]),
  );
  return layout
    .toSorted((a, b) => a.kind - b.kind || a.y - b.y || a.x - b.x)
    .map((circle) => {
      const { x, y } = listed.get(`${circle.x} ${circle.y}`) ?? frame.fromPlane(circle);
      const { name, radius } = spec.circles[circle.kind];
      return { name, x, y, radius };
    });
}

/** Whether the layout passes the exact check just as it would be printed. */
export function passes(problem: Problem, layout: readonly Placed[]): boolean {
  return judge(problem, printed(problem, layout)).violations.length === 0;
}

export function inPlane(problem: Problem, layout: readonly LayoutCircle[]): Placed[] {
  const { kinds, violations } = judge(problem, layout);
  const stray = violations.find(({ rule }) => rule === "radius");
  if (stray) throw new InputError(`in the start, ${stray.message}`, "Use the spec's radii.");
  return layout.map((circle, index) => ({ ...problem.frame.toPlane(circle), kind: kinds[index] }));
}

/** The layout as a solution of the model. Throws if it is none, since a solver would only discard it. */
export function startColumns(model: Model, layout: readonly LayoutCircle[]): number[] {
  const instance = modelInstance(model);
  const { problem } = instance;
  const within = siteSpacing(instance) / 1000;
  const columns = inPlane(problem, layout).map((circle, index) => {
    const column = columnUnder(instance, circle, within);
    if (column >= 0) return column;
    throw new InputError(
      `circle ${index + 1} of the start, at (${layout[index].x}, ${layout[index].y}), is not on a node that may hold a centre.`,
      'Start from a layout made on this grid, or use "solve --off-grid".',
    );
  });
  const [short] = shortTargets(instance, columns);
  const [broken] = model.bound
    ? []
    : judge(problem, printed(problem, placedOf(instance, columns))).violations;
  if (short === undefined && !broken) return columns;
  const node = instance.targets.points[short];
  const reason =
    broken?.message ??
    `row cover_${node.label}, at ${describePoint(problem, node)}, is short with the model's shrunken radii.`;
  throw new InfeasibleError(
    `the start is not a solution of the model: ${reason}\n  Mend the layout, or take one from "kcover solve".`,
  );
}

export function columnsText(model: Model, columns: readonly number[], solver: StartFormat): string {
  const instance = modelInstance(model);
  const objective = Number(costOf(instance.problem, placedOf(instance, columns)).toPrecision(15));
  return startText(modelProgram(model), columnValues(model, columns), objective, solver);
}

/** A layout as one solver's MIP start, running sums included. */
export function mipStart(model: Model, layout: readonly LayoutCircle[], solver: StartFormat): string {
  return columnsText(model, startColumns(model, layout), solver);
}
