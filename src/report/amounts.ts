// A judged layout's weights and areas, as a report gives them.

import { extended } from "../io/objects.js";
import type { Problem } from "../spec/problem.js";
import { trueToGround } from "../spec/problem-of.js";
import { sumOf } from "../spec/weights.js";
import type { Judgement } from "./judge/judge.js";
import type { Amounts, Report } from "./types.js";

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

export function weighed(
  problem: Problem,
  judged: Judgement | undefined,
): Pick<Report, "circles" | "coverage" | "outside"> {
  const { demand, region, tolerance } = problem;
  const amounts = amountsOf(problem, judged);
  if (!judged) {
    const of = demand ? "demand" : "region";
    return {
      circles: [],
      outside: null,
      coverage: { covered: false, uncoveredPoint: null, of, ...amounts, tolerance, gaps: [] },
    };
  }
  const { holds, alone, total } = judged.demand ?? judged.region();
  const { covered, uncoveredPoint, of, ...verdict } = judged.coverage;
  const areas = sumOf(judged.circles.map(discArea));
  const outside = region && tidyPart(areas - sumOf(judged.region().holds), areas);
  return {
    circles: judged.circles.map((circle, at) =>
      extended(circle, {
        holds: tidyPart(holds[at], demand ? 0 : total),
        alone: tidyPart(alone[at], demand ? 0 : total),
      }),
    ),
    coverage: { covered, uncoveredPoint, of, ...amounts, ...verdict },
    outside:
      outside === undefined
        ? null
        : { area: Math.max(0, outside), share: tidy(Math.max(0, outside) / areas || 0) },
  };
}
