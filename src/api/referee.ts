// The judge as the bundled solver uses it: on layouts just as they would be printed, and against the clock.

import { boxesMeet, boxNear } from "../geometry/box-index.js";
import { type Box, between, diagonal } from "../geometry/plane.js";
import type { Goal, Tally } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { columnUnder } from "../model/columns.js";
import { instanceOf } from "../model/instance.js";
import { weightOf } from "../model/objective.js";
import { keepsApart } from "../model/separation.js";
import { judgeChange } from "../report/judge/change.js";
import { type Judgement, judge } from "../report/judge/judge.js";
import { printed } from "../report/printed.js";
import type { Referee } from "../solve/run/incumbent.js";
import { hasCapacities } from "../spec/capacity.js";
import type { LayoutCircle } from "../spec/layout.js";
import type { Placed, Problem } from "../spec/problem.js";
import { isSetCover } from "../spec/problem.js";
import { isPartial } from "../spec/question.js";

/** The clock is read once in this many calls, since reading it takes longer than most of them. */
const CALLS_PER_LOOK = 64;

class OutOfTime extends Error {}

/** Undefined if the check is not through by the deadline. */
function inTime<T>(deadline: number, check: (watch: () => void) => T): T | undefined {
  let calls = 0;
  try {
    return check(() => {
      if (++calls % CALLS_PER_LOOK === 0 && Date.now() > deadline) throw new OutOfTime();
    });
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** Of the layouts that passed, so that a report takes no second check. A list serves one problem and one goal. */
const judgements = new WeakMap<readonly Placed[], Judgement>();

function tallyOf(
  problem: Problem,
  goal: Goal,
  layout: readonly Placed[],
  deadline: number,
): Tally | undefined {
  const judgement =
    judgements.get(layout) ??
    inTime(deadline, (watch) => judge(problem, goal, printed(problem, layout), { verdictOnly: true, watch }));
  if (!judgement || judgement.violations.length > 0) return undefined;
  // A quick verdict lists only the first gap.
  if (judgement.tally.covered) judgements.set(layout, judgement);
  return judgement.tally;
}

export function judged(problem: Problem, goal: Goal, layout: readonly Placed[]): Judgement {
  return judgements.get(layout) ?? judge(problem, goal, printed(problem, layout));
}

/** Whether the layout is valid for the spec's own goal. Past the deadline it is not. */
export function passes(problem: Problem, layout: readonly Placed[], deadline = Infinity): boolean {
  return tallyOf(problem, goalOf(problem), layout, deadline) !== undefined;
}

/** In the plane, the judge's word on the separation is the model's too. */
export const keepsModelSeparation = (problem: Problem, layout: readonly Placed[]): boolean =>
  !problem.spec.projection || !problem.spec.separation || keepsApart(problem, layout);

/** With the weight that the compiled model leaves out. Undefined unless the circles are on its sites, and cover enough there. */
function modelTally(
  problem: Problem,
  goal: Goal,
  layout: readonly Placed[],
  tally: Tally,
): Tally | undefined {
  const instance = instanceOf(problem);
  const columns = layout.map((circle) => columnUnder(instance, circle, problem.tolerance));
  if (columns.includes(-1)) return undefined;
  const weight = weightOf(instance, columns);
  const own = { ...tally, weight, covered: weight.left === 0 };
  return goal.coversEnough(own) ? own : undefined;
}

/**
 * Under capacities, a report seeks the least travel, which takes as long as about so many checks. A check that takes
 * a linear program is nearly as slow already.
 */
function reportChecks({ spec, question, demand }: Problem): number | undefined {
  if (spec.assign === "single") return 30;
  return spec.assign && !(isPartial(question) && demand?.k.some((k) => k > 1)) ? 15 : undefined;
}

/** With `grid`, a layout must also be a solution of the compiled model, given that a whole cover meets its cover rows. */
export function refereeOf(problem: Problem, scope: "grid" | "anywhere"): Referee {
  const goal = goalOf(problem);
  const allowed = (circles: readonly Placed[]): boolean =>
    scope === "anywhere" || keepsModelSeparation(problem, circles);
  const longest = Math.max(...problem.separation.flat());
  const layout: Referee["layout"] = (circles, until) => {
    const tally = allowed(circles) ? tallyOf(problem, goal, circles, until) : undefined;
    return tally && scope === "grid" && (isPartial(problem.question) || hasCapacities(problem.spec))
      ? modelTally(problem, goal, circles, tally)
      : tally;
  };
  if (!isSetCover(problem) || problem.reach) return { layout, report: reportChecks(problem) };
  return {
    layout,
    change(before, { removed, added }, after, until) {
      if (!added.every((circle) => allowed(after.within(circle, longest)))) return undefined;
      const within = (box: Box): LayoutCircle[] => {
        const middle = between({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);
        const near = after.within(middle, diagonal(box) / 2);
        return printed(
          problem,
          near.filter((circle) => boxesMeet(box, boxNear(circle, 0))),
        );
      };
      const change = { removed: printed(problem, removed), added: printed(problem, added), within };
      return inTime(until, (watch) => judgeChange(problem, goal, before, change, { watch }));
    },
  };
}

/** With a budget or a share: how much of the weight a valid layout covers, as the model counts it unless `offGrid`. */
export function shareOf(problem: Problem, layout: readonly Placed[], offGrid = false): number {
  const weight = refereeOf(problem, offGrid ? "anywhere" : "grid").layout(layout, Infinity)?.weight;
  return weight ? 1 - weight.left / weight.total : 0;
}
