// What a model makes of some circles on its sites: the weight that they leave out, its objective, and every column's value.

import { areaLeft } from "../geometry/arrangement.js";
import { stacked } from "../geometry/discs.js";
import { picked } from "../geometry/order.js";
import { countsOf } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { roundUpToStep } from "../goal/steps.js";
import { hasCapacities } from "../spec/capacity.js";
import { costOf, discOf, type Placed, type Problem } from "../spec/problem.js";
import { mayLeave, sumOf } from "../spec/weights.js";
import { atLeast, RELATIVE } from "../tolerances.js";
import { fillServed, unserved } from "./capacity/served.js";
import { choiceOf, placedOf } from "./columns.js";
import { shortTargets } from "./depths.js";
import type { Instance } from "./instance.js";
import { columnCount } from "./program.js";
import { otherColumns, weightStep } from "./question-rows.js";
import { siteColumns } from "./site-program.js";

/** The region's area that these circles and the fixed ones leave uncovered, at their radii in the plane. */
export function areaLeftBy(problem: Problem, circles: readonly Placed[]): number {
  const { region, zones, fixed, tolerance } = problem;
  const discs = [...circles.map((circle) => discOf(problem, circle)), ...fixed];
  const left = region ? areaLeft(region, zones, stacked(discs), tolerance) : 0;
  return left > RELATIVE.weight * (region?.shape.area ?? 0) ? left : 0;
}

export function weightOf(instance: Instance, columns: readonly number[]): { left: number; total: number } {
  const { problem, exact } = instance;
  if (exact)
    return { left: areaLeftBy(problem, placedOf(instance, columns)), total: problem.region?.shape.area ?? 0 };
  const weights = instance.weights();
  return {
    left: sumOf(
      hasCapacities(problem.spec)
        ? unserved(instance, columns)
        : picked(weights, shortTargets(instance, columns)),
    ),
    total: sumOf(weights),
  };
}

export function modelObjective(instance: Instance, columns: readonly number[]): number {
  const { problem } = instance;
  return problem.question.kind !== "budget"
    ? costOf(problem, placedOf(instance, columns))
    : weightOf(instance, columns).left;
}

/** The name of the first of the rows `budget`, `share`, `serve_` and `available_` that the circles break. */
export function brokenQuestion(instance: Instance, columns: readonly number[]): string | undefined {
  const { problem, tokens } = instance;
  const { question, kinds } = problem;
  const placed = placedOf(instance, columns);
  if (question.budget !== undefined && !atLeast(question.budget, costOf(problem, placed))) return "budget";
  if (question.share !== undefined) {
    const { left, total } = weightOf(instance, columns);
    if (left > mayLeave(problem, total)) return "share";
  }
  if (question.kind === "cover" && hasCapacities(problem.spec)) {
    const short = unserved(instance, columns).findIndex((left) => left > 0);
    if (short >= 0) return `serve_${instance.targets.at(short).label}`;
  }
  const kind = countsOf(kinds.length, placed).findIndex((count, at) => count > kinds[at].available);
  return kind < 0 ? undefined : `available_${tokens[kind]}`;
}

/** The least objective that a solution can have, and that a solver's bound does not rule out. */
export function roundedUp(instance: Instance, bound: number): number {
  const { problem } = instance;
  return problem.question.kind !== "budget"
    ? goalOf(problem).roundUp(bound)
    : roundUpToStep(bound, weightStep(instance));
}

/** Every column's value, in the instance's program with or without running `sums`. */
export function valuesOf(instance: Instance, sums: boolean, circles: readonly number[]): Float64Array {
  const columns = siteColumns(instance, sums);
  const others = otherColumns(instance, sums);
  const { leftOut, paid, served } = others;
  const values = new Float64Array(columnCount(columns));
  for (const column of circles) {
    values[column]++;
    if (paid !== undefined) values[paid + choiceOf(instance, column).site] = 1;
  }
  if (leftOut !== undefined)
    for (const target of shortTargets(instance, circles)) values[leftOut + target] = 1;
  if (served !== undefined) fillServed(instance, others, circles, values);
  return columns.runningSums?.filledIn(values) ?? values;
}
