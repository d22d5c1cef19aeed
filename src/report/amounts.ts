// A judged layout's weights and areas, as a report gives them.

import { goalOf } from "../goal/goals.js";
import { memoised } from "../io/lazy.js";
import { extended } from "../io/objects.js";
import type { Problem } from "../spec/problem.js";
import { problemOf, trueToGround } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";
import { sumOf } from "../spec/weights.js";
import type { Step } from "./judge/build-order.js";
import { buildOrder } from "./judge/build-order.js";
import type { Judgement } from "./judge/judge.js";
import { judge } from "./judge/judge.js";
import type { Weighing } from "./judge/weighing.js";
import type { Amounts, Coverage, Report } from "./types.js";

/** Drops the noise of binary sums, of which sums of whole numbers have none. */
export const tidy = (value: number): number =>
  Number.isSafeInteger(value) ? value : Number(value.toPrecision(13));

/** The same for a part of `whole`, whose noise is the whole's. */
const tidyPart = (value: number, whole: number): number =>
  Number.isSafeInteger(value) || value > 1e-13 * whole ? tidy(value) : 0;

export const discArea = ({ radius }: { readonly radius: number }): number => Math.PI * radius * radius;

function amountsOf(problem: Problem, judged: Judgement | undefined): Amounts {
  const { demand, region } = trueToGround(problem);
  const total = demand ? sumOf(demand.weights) : (region?.shape.area ?? 0);
  const covered = judged?.coverage.covered;
  const left = judged ? (covered ? 0 : (judged.demand ?? judged.region()).left) : total;
  const missed = demand && (judged ? (covered ? 0 : judged.demand?.missed.length) : demand.length);
  return {
    weight: tidyPart(total - left, total),
    totalWeight: tidy(total),
    // With no weight at all, there is only the verdict to go by.
    share: total > 0 ? tidyPart((total - left) / total, 1) : Number(covered === true),
    ...(demand && { points: demand.length - (missed ?? 0), totalPoints: demand.length }),
  };
}

/** Questions about one site share it. */
const coveredBefore = memoised((spec: Spec): Coverage["before"] => {
  if (!spec.fixed) return { weight: 0, share: 0 };
  const problem = problemOf(spec);
  const { weight, share } = amountsOf(problem, judge(problem, goalOf(problem), [], { verdictOnly: true }));
  return { weight, share };
});

const shareOf = (weight: number, total: number): number =>
  Math.max(0, Math.min(1, tidyPart(weight / total || 0, 1)));

/** A region that the exact check finds covered is so, whatever rounding has left of its area. */
function depthShares({ spec, demand }: Problem, { byDepth, total }: Weighing, covered: boolean): number[] {
  const shares = byDepth.map((weight, at) =>
    covered && !demand && at < spec.k ? 1 : shareOf(weight, total),
  );
  return shares.slice(0, shares.findLastIndex((share) => share > 0) + 1);
}

function stepsOf({ kinds }: Problem, judged: Judgement, weighing: Weighing): Step[] | undefined {
  if (judged.circles.length === 0) return [];
  const cells = weighing.cells();
  const priced = (cells?.circles ?? judged.circles).map(({ x, y, radius }, at) => {
    // One of no kind has no price, so it is given the largest kind's.
    const { cost } = kinds[judged.kinds[at]] ?? kinds[0];
    return { x, y, radius, cost, site: judged.sites[at] };
  });
  return cells && buildOrder(cells, priced);
}

export function weighed(
  problem: Problem,
  judged: Judgement | undefined,
): Pick<Report, "circles" | "coverage" | "outside"> {
  const { demand, region, tolerance } = problem;
  const amounts = { ...amountsOf(problem, judged), before: coveredBefore(problem.spec) };
  if (!judged) {
    const of = demand ? "demand" : "region";
    return {
      circles: [],
      outside: null,
      coverage: {
        covered: false,
        uncoveredPoint: null,
        of,
        ...amounts,
        byDepth: [],
        backup: 0,
        tolerance,
        gaps: [],
      },
    };
  }
  const weighing = judged.demand ?? judged.region();
  const { holds, alone, total } = weighing;
  const steps = stepsOf(problem, judged, weighing);
  const tidied = (weight: number): number => tidyPart(weight, demand ? 0 : total);
  const { covered, uncoveredPoint, of, ...verdict } = judged.coverage;
  const areas = sumOf(judged.circles.map(discArea));
  const outside = problem.reach ? undefined : region && tidyPart(areas - sumOf(judged.region().holds), areas);
  return {
    circles: judged.circles.map((circle, at) => {
      const own = extended(circle, { holds: tidied(holds[at]), alone: tidied(alone[at]) });
      return steps ? Object.assign(own, { order: steps[at].order, gain: tidied(steps[at].gain) }) : own;
    }),
    coverage: {
      covered,
      uncoveredPoint,
      of,
      ...amounts,
      byDepth: depthShares(problem, weighing, covered),
      backup: shareOf(weighing.backup, total),
      ...verdict,
    },
    outside:
      outside === undefined
        ? null
        : { area: Math.max(0, outside), share: tidy(Math.max(0, outside) / areas || 0) },
  };
}
