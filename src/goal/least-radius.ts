import { hasDemand } from "../spec/demand-table.js";
import { coversRegion, type Problem } from "../spec/problem.js";
import { slackAt, toleranceAt } from "../spec/problem-of.js";
import { COST, LENGTH, RELATIVE } from "../tolerances.js";
import type { Goal } from "./goal.js";
import { totalsOf } from "./totals.js";

/** The unit in which radii near this one differ: mostly the check's tolerance there, or the last digit that is printed. */
export function radiusUnit(problem: Problem, radius: number): number {
  if (problem.spec.reach) return RELATIVE.tolerance * radius;
  // Beside the site, a radius this small is none.
  if (radius <= LENGTH.leastRadius * problem.tolerance) return problem.tolerance;
  const { spec, question } = problem;
  // A solver cannot tell areas apart that are any closer.
  const digits = question.share !== undefined && coversRegion(problem) ? COST.solver : RELATIVE.tolerance;
  // On the Earth, a region and its nodes are drawn anew for each radius, and move by up to the slack.
  const drawing = hasDemand(spec) && question.share !== 1 ? 0 : slackAt(spec, radius) / 2;
  return Math.max(toleranceAt(problem, radius), digits * radius, drawing);
}

export const radiusProved = (problem: Problem, bound: number, radius: number): boolean =>
  radius < Infinity && radius - bound <= LENGTH.leastRadius * radiusUnit(problem, radius);

/** A bound this high proves the radius. */
export const justUnder = (problem: Problem, radius: number): number =>
  radius - (LENGTH.leastRadius - LENGTH.freeAllowance) * radiusUnit(problem, radius);

/** Cover everything with the circles that are available, at the least radius. The problem's own radius is only a guess. */
export function leastRadius(problem: Problem): Goal {
  return {
    totals: totalsOf(problem),
    coversEnough: () => true,
    objective: ({ radius = Infinity }) => radius,
    costCeiling: () => Infinity,
    costFloor: () => undefined,
    roundUp: (bound) => bound,
    tolerance: (radius) => LENGTH.leastRadius * radiusUnit(problem, radius),
  };
}

/**
 * On the Earth, a smaller radius may be ruled out only by a model that asks a little more than the ground. The bound
 * that holds on the ground is then `within` that model's margin of the radius, or the two are `too-close` to tell.
 */
export type Margin = "within" | "too-close";
