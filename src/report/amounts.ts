// A judged layout's weights and areas, as a report gives them.

import { canOverflow } from "../capacity/network.js";
import { goalOf } from "../goal/goals.js";
import { memoised } from "../io/lazy.js";
import { extended } from "../io/objects.js";
import { tidy } from "../io/tidy.js";
import { hasCapacities } from "../spec/capacity.js";
import type { Problem } from "../spec/problem.js";
import { problemOf, trueToGround } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";
import { sumOf } from "../spec/weights.js";
import type { Step } from "./judge/build-order.js";
import { buildOrder } from "./judge/build-order.js";
import type { Judgement } from "./judge/judge.js";
import { judge } from "./judge/judge.js";
import { serviceSteps } from "./judge/service-order.js";
import type { Weighing } from "./judge/weighing.js";
import { rememberService, servedFigures, serviceFigures } from "./service.js";
import type { Amounts, Coverage, Report } from "./types.js";

/** `tidy` for a part of `whole`, whose noise is the whole's. */
const tidyPart = (value: number, whole: number): number =>
  Number.isSafeInteger(value) || value > 1e-13 * whole ? tidy(value) : 0;

export const discArea = ({ radius }: { readonly radius: number }): number => Math.PI * radius * radius;

function amountsOf(problem: Problem, judged: Judgement | undefined): Amounts {
  const { demand, region } = trueToGround(problem);
  const total = demand ? sumOf(demand.weights) : (region?.shape.area ?? 0);
  const covered = judged?.coverage.covered;
  const left = judged ? (covered ? 0 : (judged.service ?? judged.demand ?? judged.region()).left) : total;
  const missed =
    demand && (judged ? (covered ? 0 : (judged.service ?? judged.demand)?.missed.length) : demand.length);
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
  const { weight, share } = amountsOf(
    problem,
    judge(problem, goalOf(problem), [], { verdictOnly: !hasCapacities(spec) }),
  );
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

/** Each circle's step in the order of building, and what is lost without it. Capacities that cannot bind change neither. */
function stepsOf(
  problem: Problem,
  judged: Judgement,
  weighing: Weighing,
): { steps?: Step[]; alone: readonly number[]; exact?: boolean } {
  const { spec, kinds } = problem;
  if (judged.circles.length === 0) return { steps: [], alone: [] };
  const service =
    judged.service && (judged.service.isGiven || canOverflow(judged.service.network))
      ? judged.service
      : undefined;
  const cells = service ? undefined : weighing.cells();
  const priced = (cells?.circles ?? judged.circles).map(({ x, y, radius }, at) => {
    // One of no kind has no price, so it is given the largest kind's.
    const { cost } = kinds[judged.kinds[at]] ?? kinds[0];
    return { x, y, radius, cost, site: judged.sites[at] };
  });
  if (!service) return { steps: cells && buildOrder(cells, priced), alone: weighing.alone };
  const [{ network, left }, { amounts }, single] = [service, service.assignment(), spec.assign === "single"];
  return serviceSteps(network, amounts, priced, single, [weighing.total - coveredBefore(spec).weight, left]);
}

export function weighed(
  problem: Problem,
  judged: Judgement | undefined,
): Pick<Report, "circles" | "coverage" | "outside" | "fixed" | "service"> {
  const { demand, region, tolerance } = problem;
  const amounts = { ...amountsOf(problem, judged), before: coveredBefore(problem.spec) };
  if (!judged) {
    const of = demand ? "demand" : "region";
    return {
      circles: [],
      outside: null,
      fixed: problem.spec.fixed,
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
  const { holds, total } = weighing;
  const { steps, alone, exact = true } = stepsOf(problem, judged, weighing);
  const served = judged.service ? servedFigures(problem, judged.service) : [];
  const tidied = (weight: number): number => tidyPart(weight, demand ? 0 : total);
  const { covered, uncoveredPoint, of, ...verdict } = judged.coverage;
  const areas = sumOf(judged.circles.map(discArea));
  const outside = problem.reach ? undefined : region && tidyPart(areas - sumOf(judged.region().holds), areas);
  const circles = judged.circles.map((circle, at) => {
    const own = extended(circle, { holds: tidied(holds[at]), alone: tidied(alone[at]) });
    return Object.assign(own, steps && { order: steps[at].order, gain: tidied(steps[at].gain) }, served[at]);
  });
  if (judged.service) rememberService(circles, judged.service, served);
  return {
    circles,
    fixed: judged.service
      ? problem.spec.fixed?.map((own, at) => ({ ...own, ...served[circles.length + at] }))
      : problem.spec.fixed,
    service: judged.service && { ...serviceFigures(problem, judged.service), exactGains: exact },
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
