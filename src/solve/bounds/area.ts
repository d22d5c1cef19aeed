// The circles' areas must add up to k times the region's.

import { totalsOf } from "../../goal/totals.js";
import { countColumns } from "../../model/core/core.js";
import type { Program, RowFamily } from "../../model/program.js";
import { smallProgram } from "../../model/small-program.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { LENGTH } from "../../tolerances.js";

/** The area that new circles must cover, and each kind's own. Nothing if only points must be covered. */
function areas(problem: Problem): { needed: number; each: number[] } {
  const { region, fixed, kinds, tolerance } = trueToGround(problem);
  const whole = region && coversRegion(problem) ? region.shape.area : 0;
  const area = ({ outerRadius }: { outerRadius: number }): number =>
    Math.PI * (outerRadius + LENGTH.allowance * tolerance) ** 2;
  const needed = fixed.reduce((left, circle) => left - area(circle), whole * (region?.k ?? 0));
  return { needed: Math.max(0, needed), each: kinds.map(area) };
}

export function areaBound(problem: Problem): number {
  const { needed, each } = areas(problem);
  const totals = totalsOf(problem);
  return totals.roundUp(needed * Math.min(...totals.costs.map((cost, kind) => cost / each[kind])));
}

export function areaProgram(problem: Problem): Program {
  const { needed, each } = areas(problem);
  const terms: RowFamily["terms"] = (_, out) => {
    for (const [kind, area] of each.entries()) out.push(kind, kind + 1, area / each[0]);
  };
  return smallProgram(countColumns(problem, totalsOf(problem).costs, "integer"), [
    { count: 1, sense: ">=", name: () => "cover_area", rhs: () => needed / each[0], terms },
  ]);
}
