// Between circles in the plane, circles as they are printed, and a model's columns.

import { InfeasibleError, InputError } from "../errors.js";
import { columnValues } from "../formats/read-back.js";
import { type StartFormat, startText } from "../formats/starts.js";
import { Buckets } from "../geometry/buckets.js";
import { distance, type Point } from "../geometry/plane.js";
import { columnUnder, placedOf } from "../model/columns.js";
import { shortTargets } from "../model/depths.js";
import { siteSpacing } from "../model/instance.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { type Judgement, judge, placedCircles } from "../report/judge/judge.js";
import { misplaced } from "../report/judge/placement.js";
import type { LayoutCircle } from "../spec/layout.js";
import { costOf, describePoint, type Placed, type Problem, problemOf } from "../spec/problem.js";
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

/** Of the layouts that passed, so that a report takes no second check. */
const judgements = new WeakMap<readonly Placed[], Judgement>();

class OutOfTime extends Error {}

/** Whether the layout passes the exact check just as it would be printed. Past the deadline it does not. */
export function passes(problem: Problem, layout: readonly Placed[], deadline = Infinity): boolean {
  let calls = 0;
  const watch = (): void => {
    if (++calls % 64 === 0 && Date.now() > deadline) throw new OutOfTime();
  };
  try {
    const judgement =
      judgements.get(layout) ?? judge(problem, printed(problem, layout), { verdictOnly: true, watch });
    if (judgement.violations.length === 0) judgements.set(layout, judgement);
    return judgement.violations.length === 0;
  } catch (error) {
    if (error instanceof OutOfTime) return false;
    throw error;
  }
}

/** On the Earth a model keeps centres a little farther apart than the judge asks. */
function keepsModelSeparation({ spec, separation, fixed, tie }: Problem, layout: readonly Placed[]): boolean {
  if (!spec.projection || !spec.separation) return true;
  const longest = Math.max(...separation.flat());
  const earlier = new Buckets<Point & { readonly separation: readonly number[] }>(longest);
  for (const circle of fixed) earlier.add(circle);
  return layout.every((circle) => {
    const clear = earlier
      .within(circle, longest)
      .every((other) => distance(other, circle) > other.separation[circle.kind] - tie);
    earlier.add({ ...circle, separation: separation[circle.kind] });
    return clear;
  });
}

/** Whether a layout that meets a model's cover rows is a solution of it, and passes the exact check. */
export function solves(problem: Problem, layout: readonly Placed[], deadline?: number): boolean {
  return keepsModelSeparation(problem, layout) && passes(problem, layout, deadline);
}

export function judged(problem: Problem, layout: readonly Placed[]): Judgement {
  return judgements.get(layout) ?? judge(problem, printed(problem, layout));
}

export function inPlane(problem: Problem, layout: readonly LayoutCircle[]): Placed[] {
  return placedCircles(problem, layout).map((circle) => {
    const [stray] = circle.kind < 0 ? misplaced(problem, circle) : [];
    if (stray) throw new InputError(`in the start, ${stray.message}`, "Use the spec's radii.");
    return { x: circle.x, y: circle.y, kind: circle.kind };
  });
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
  const placed = placedOf(instance, columns);
  if (short === undefined && (model.bound || solves(problemOf(model.spec), placed))) return columns;
  const [broken] = model.bound ? [] : judged(problemOf(model.spec), placed).violations;
  const node = instance.targets.points[short];
  const reason =
    broken?.message ??
    (node
      ? `row cover_${node.label}, at ${describePoint(problem, node)}, is short with the model's shrunken radii.`
      : "two centres keep their separation on the ground, but not with the model's margin for the projection.");
  throw new InfeasibleError(
    `the start is not a solution of the model: ${reason}\n  Mend the layout, or take one from "kcover solve".`,
  );
}

export function columnsText(
  model: Model,
  columns: readonly number[],
  solver: StartFormat,
  scale = 1,
): string {
  const instance = modelInstance(model);
  const objective = Number((scale * costOf(instance.problem, placedOf(instance, columns))).toPrecision(15));
  return startText(modelProgram(model), columnValues(model, columns), objective, solver);
}

/** A layout as one solver's MIP start, running sums included. */
export function mipStart(model: Model, layout: readonly LayoutCircle[], solver: StartFormat): string {
  return columnsText(model, startColumns(model, layout), solver);
}
