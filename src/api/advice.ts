// For a spec that has no layout, what would have one.

import { supplyOf } from "../model/capacity/supply.js";
import { instanceOf } from "../model/instance.js";
import { shareFigure } from "../model/shortages.js";
import { hasCapacities } from "../spec/capacity.js";
import type { Problem } from "../spec/problem.js";
import { asking } from "../spec/problem-of.js";
import { hasLimitedKinds } from "../spec/question.js";
import { runBundled } from "./bundled.js";
import type { SolveOptions } from "./options.js";
import { shareOf } from "./referee.js";

/** The most that is spent, in milliseconds, on finding a share that can be reached. */
const MOST_TIME = 5000;

/** It buys every target all the circles that it needs, at the highest prices. */
export function ampleBudget(problem: Problem): number {
  const prices = [...problem.kinds, ...(problem.spec.candidates ?? [])].map(({ cost = 0 }) => cost);
  const instance = instanceOf(problem);
  // Under capacities, a point may need many more circles than hold it.
  const counts = hasCapacities(problem.spec) ? supplyOf(instance).copies : instance.need;
  const circles = counts.reduce((sum, count) => sum + count, 1);
  return 2 * circles * prices.reduce((most, price) => Math.max(most, price));
}

/** `outOfReach`: counting the centres in reach has shown that there is no layout, and has given its own advice. */
export async function adviceOn(
  problem: Problem,
  outOfReach: boolean,
  deadline: number,
  options: SolveOptions,
): Promise<string[]> {
  const { spec } = problem;
  const { threads, seed, signal, offGrid } = options;
  const limited = hasLimitedKinds(spec);
  // The share in reach can be had, unless some other rule stands in the way too.
  const isPlain =
    spec.share === undefined
      ? outOfReach || !limited
      : outOfReach && !offGrid && !spec.separation && !limited;
  if (isPlain && !hasCapacities(spec)) return [];
  const most = asking(problem, { kind: "budget", budget: ampleBudget(problem) });
  const until = Math.min(deadline, Date.now() + MOST_TIME);
  const { layout } = await runBundled({ problem: most, mode: offGrid ? "free" : "grid" }, until, {
    threads,
    seed,
    signal,
  });
  const share = layout ? shareOf(most, layout, offGrid) : 0;
  if (!(share > 0 && share < (spec.share ?? 1))) return [];
  const circles = limited ? "with the circles that are available" : "at any cost";
  return [
    `The most that kcover finds can be covered ${circles} is ${shareFigure(share)}, so "share: ${shareFigure(share)}" has a layout.`,
  ];
}
