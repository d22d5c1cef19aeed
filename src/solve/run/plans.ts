// What each worker does, and for what share of the time.

import { spreadOut } from "../../geometry/buckets.js";
import type { Instance } from "../../model/instance.js";
import { shortages } from "../../model/reach.js";
import { coversRegion } from "../../spec/problem.js";
import { FEW_CIRCLES } from "../layouts/mixes.js";
import { needsOf } from "../sites/site-search.js";
import type { Plan } from "./messages.js";

export type Goal = "grid" | "free" | "bound";

/** With many circles no proof is in sight, and both searches gain to the end. */
type Schedule = Goal | "many-on-region" | "many-on-points";

const TWO_WORKERS: Record<Schedule, readonly Plan[]> = {
  grid: [
    [["grid-search", 1]],
    [
      ["grid-proof", 1],
      ["grid-search", 1],
    ],
  ],
  free: [
    [["both-searches", 1]],
    [
      ["grown-proof", 0.06],
      ["witness-proof", 0.6],
      ["free-search", 1],
    ],
  ],
  "many-on-region": [
    [["both-searches", 1]],
    [
      ["grown-proof", 0.06],
      ["grid-search", 0.06],
      ["free-search", 0.9],
      ["witness-proof", 1],
      ["free-search", 1],
    ],
  ],
  "many-on-points": [
    [["both-searches", 1]],
    [
      ["grid-search", 0.02],
      ["free-search", 0.35],
      ["grown-proof", 0.41],
      ["witness-proof", 0.85],
      ["free-search", 1],
    ],
  ],
  // A layout that meets the bound ends the run early.
  bound: [
    [
      ["grid-search", 0.02],
      ["free-search", 0.2],
      ["grown-proof", 0.7],
      ["free-search", 1],
    ],
    [["witness-proof", 1]],
  ],
};

/** The grid search gets as long as it does in a run on the grid. */
const MANY_ALONE: Plan = [
  ["both-searches", 0.46],
  ["free-search", 0.85],
  ["grown-proof", 0.92],
  ["witness-proof", 1],
  ["free-search", 1],
];

const ONE_WORKER: Record<Schedule, Plan> = {
  grid: [
    ["grid-search", 0.05],
    ["grid-proof", 0.6],
    ["grid-search", 1],
  ],
  free: [
    ["both-searches", 0.1],
    ["grown-proof", 0.15],
    ["witness-proof", 0.45],
    ["both-searches", 0.85],
    ["free-search", 1],
  ],
  "many-on-region": MANY_ALONE,
  "many-on-points": MANY_ALONE,
  bound: [
    ["grid-search", 0.02],
    ["free-search", 0.1],
    ["grown-proof", 0.25],
    ["witness-proof", 1],
  ],
};

/** From how many squares, each as large as the largest circle can hold, the targets take up. */
function hasManyCircles(instance: Instance): boolean {
  const squares = spreadOut(needsOf(instance), Math.SQRT2 * instance.problem.kinds[0].radius);
  return squares.reduce((sum, { k }) => sum + k, 0) > FEW_CIRCLES;
}

/** `grid` is the spec's own model, which a goal off the grid needs. */
export function plansFor(goal: Goal, threads: number, grid?: Instance): Plan[] {
  const many = goal === "free" && grid && hasManyCircles(grid);
  const schedule = many ? (coversRegion(grid.problem) ? "many-on-region" : "many-on-points") : goal;
  const searcher = (at: number): Plan => {
    if (goal === "grid") return [["grid-search", 1]];
    return goal === "free" && at % 2 === 1
      ? [["both-searches", 1]]
      : [
          ["grid-search", 0.02],
          ["free-search", 1],
        ];
  };
  const more = Array.from({ length: Math.min(threads, 16) - 2 }, (_, at) => searcher(at));
  const plans = threads === 1 ? [ONE_WORKER[schedule]] : [...TWO_WORKERS[schedule], ...more];
  if (!grid || shortages(grid).length === 0) return plans;
  // The grid is too coarse to cover the region, though free centres might.
  return plans.map((plan) =>
    plan
      .filter(([phase]) => phase !== "grid-search")
      .map(([phase, share]) => [phase === "both-searches" ? "free-search" : phase, share]),
  );
}
