// Which question is asked of a site. A spec states one, and a caller may ask another of the same problem.

import { brief, InputError, quote } from "../errors.js";
import { memoised } from "../io/lazy.js";
import { looseNumber } from "../layers/numbers.js";
import { atLeast } from "../tolerances.js";
import { demandOf } from "./demand-table.js";
import type { Written } from "./schema.js";
import type { Locate } from "./source.js";
import type { Spec } from "./types.js";

/**
 * - `cover`: set covering. Cover everything at least cost.
 * - `share`: partial set covering. Cover this `share` of the weight at least cost.
 * - `budget`: maximal covering. Cover the most weight for this `budget`.
 * - `radius`: the p-centre problem. Find the least radius at which `count` circles cover everything, or the `share`.
 */
export interface Question {
  readonly kind: "cover" | "share" | "budget" | "radius";
  readonly share?: number;
  readonly budget?: number;
  readonly count?: number;
  /** With `radius` and a reach by travel: some layout is known to need no more. */
  readonly within?: number;
}

export const questionOf = memoised(({ budget, share }: Spec): Question => {
  if (budget !== undefined) return { kind: "budget", budget };
  return share === undefined ? { kind: "cover" } : { kind: "share", share };
});

/** Whether cover is measured by weight. It is so even for a share of 100%, which may leave out points that weigh nothing. */
export const isPartial = ({ budget, share }: Question): boolean =>
  budget !== undefined || share !== undefined;

export const hasWeights = (spec: Spec): boolean =>
  demandOf(spec)?.columns.weight.some((weight) => weight !== 1) ?? false;

export const hasLimitedKinds = ({ circles }: Spec): boolean =>
  circles.some(({ available }) => available !== undefined);

/** Whether every circle costs the same, so that the cheapest layout is the one with the fewest. */
export const hasOnePrice = ({ circles, candidates }: Spec): boolean =>
  circles.every(({ cost }) => cost === circles[0].cost) && !candidates?.some(({ cost }) => cost);

export function resolveShare({ share }: Written, locate: Locate): number | undefined {
  if (share === undefined) return undefined;
  const percent =
    typeof share === "string" ? looseNumber(/^(.*?)\s*%\s*$/.exec(share)?.[1] ?? "") : undefined;
  const value = typeof share === "number" ? share : Number(((percent ?? NaN) / 100).toPrecision(15));
  if (value > 0 && value <= 1) return value;
  const meant = typeof share === "number" && share > 1 && share <= 100 ? share : 95;
  throw new InputError(
    `share must be above 0 and at most 1, or 100%, not ${typeof share === "number" ? share : quote(share)}.`,
    `For example, share: ${brief(meant / 100, 12)} or share: ${meant}%`,
    locate(["share"]),
  );
}

/** The cheapest kind that is available, and its cost with the cheapest site. */
export function cheapestCircle({
  circles,
  candidates,
}: Spec): { name: string; cost: number; site: number } | undefined {
  const [kind] = circles.filter(({ available }) => available !== 0).sort((a, b) => a.cost - b.cost);
  const site = candidates?.reduce((least, { cost = 0 }) => Math.min(least, cost), Infinity) ?? 0;
  return kind && { name: kind.name, cost: Number((kind.cost + site).toPrecision(15)), site };
}

export const buysNothing = ({ spec, question: { budget } }: { spec: Spec; question: Question }): boolean =>
  budget !== undefined && !atLeast(budget, cheapestCircle(spec)?.cost ?? Infinity);

export function checkQuestion(spec: Spec, locate: Locate): void {
  const { budget, share } = spec;
  if (budget !== undefined && share !== undefined) {
    throw new InputError(
      "budget and share ask two different questions, and a spec asks one.",
      `Keep "budget: ${budget}" to cover the most for that cost, or "share: ${share}" to cover that much at least cost.`,
      locate(["share"], "key"),
    );
  }
  if (isPartial(questionOf(spec)) && demandOf(spec)?.columns.weight.every((weight) => weight === 0)) {
    throw new InputError(
      "every weight is 0, so there is nothing to cover.",
      "Give some point a weight above 0, such as 1.",
      locate(["demand"]),
    );
  }
  if (budget === undefined || budget === 0) return;
  const kind = cheapestCircle(spec);
  if (!kind) {
    throw new InputError(
      "no kind of circle is available, so the budget can buy nothing.",
      'Give some kind "available: 1" or more.',
      locate(["circles"]),
    );
  }
  const { cost: least, site } = kind;
  if (atLeast(budget, least)) return;
  throw new InputError(
    `a budget of ${budget} buys no circle: the cheapest, ${quote(kind.name)}, costs ${least}${site > 0 ? " with the cheapest site" : ""}.`,
    `Give a budget of at least ${least}${spec.fixed ? ", or 0 to see what the fixed circles cover" : ""}.`,
    locate(["budget"]),
  );
}
