// The circles' areas must add up to k times what they cover.

import { totalsOf } from "../../goal/totals.js";
import { countColumns, limitRows } from "../../model/core/core.js";
import type { Program, RowFamily } from "../../model/program.js";
import { smallGroup, smallProgram } from "../../model/small-program.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { mayLeave } from "../../spec/weights.js";
import { COST, LENGTH } from "../../tolerances.js";

/** The area that new circles must make up, and each kind's own. Nothing if only points must be covered. */
function areas(problem: Problem): { needed: number; each: number[] } {
  const { spec, region, fixed, kinds, tolerance } = trueToGround(problem);
  const whole = region && coversRegion(problem) ? region.shape.area : 0;
  const area = ({ outerRadius }: { outerRadius: number }): number =>
    Math.PI * (outerRadius + LENGTH.allowance * tolerance) ** 2;
  const needed = fixed.reduce(
    (left, circle) => left - area(circle),
    (whole - mayLeave(problem, whole)) * spec.k,
  );
  return { needed: Math.max(0, needed), each: kinds.map(area) };
}

/** On the objective of the problem's goal. */
export function areaBound(problem: Problem): number {
  const { spec, question, kinds } = problem;
  const { needed, each } = areas(problem);
  const thriftiest = [...kinds.keys()].sort((a, b) => kinds[a].cost / each[a] - kinds[b].cost / each[b]);
  let [lacking, spent] = [needed, 0];
  for (const kind of thriftiest) {
    const { cost, available } = kinds[kind];
    const count = Math.max(
      0,
      Math.min(available, lacking / each[kind], ((question.budget ?? Infinity) - spent) / cost),
    );
    [lacking, spent] = [lacking - count * each[kind], spent + count * cost];
  }
  const short = Math.max(0, lacking - COST.certificate * needed);
  if (question.budget !== undefined) return short / spec.k;
  return short > 0 ? Infinity : totalsOf(problem).roundUp(spent);
}

/** The least radius in the plane at which all the circles of a problem with one kind have area enough. */
export function areaRadius(problem: Problem): number {
  const radius = Math.sqrt(areas(problem).needed / Math.PI / problem.kinds[0].available);
  return Math.max(0, radius - LENGTH.allowance * problem.tolerance);
}

export function areaProgram(problem: Problem): Program {
  const [{ budget }, { k }] = [problem.question, problem.spec];
  const { needed, each } = areas(problem);
  const { costs } = totalsOf(problem);
  const row = (name: string, sense: ">=" | "<=", rhs: number, values: readonly number[]): RowFamily => ({
    count: 1,
    sense,
    name: () => name,
    rhs: () => rhs,
    terms(_, out) {
      for (const [column, value] of values.entries()) out.push(column, column + 1, value);
    },
  });
  const cover = (values: readonly number[]): RowFamily =>
    row(
      "cover_area",
      ">=",
      needed / each[0],
      values.map((area) => area / each[0]),
    );
  if (budget === undefined)
    return smallProgram(countColumns(problem, costs, "integer"), [cover(each), limitRows(problem, 0)]);
  const left = smallGroup("u_", 1, () => ["area"], 1, { type: "continuous" });
  return smallProgram(
    [
      ...countColumns(
        problem,
        costs.map(() => 0),
        "integer",
      ),
      left,
    ],
    [cover([...each, k]), row("budget", "<=", budget, costs), limitRows(problem, 0)],
  );
}
