// What each worker does, and for what share of the time.

import type { Plan } from "./messages.js";

export type Goal = "grid" | "free" | "bound";

const TWO_WORKERS: Record<Goal, readonly Plan[]> = {
  grid: [
    [["grid-search", 1]],
    [
      ["grid-proof", 1],
      ["grid-search", 1],
    ],
  ],
  free: [
    [
      ["grid-search", 0.02],
      ["free-search", 1],
    ],
    [
      ["grown-proof", 0.06],
      ["witness-proof", 0.6],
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

const ONE_WORKER: Record<Goal, Plan> = {
  grid: [
    ["grid-search", 0.05],
    ["grid-proof", 0.6],
    ["grid-search", 1],
  ],
  free: [
    ["grid-search", 0.02],
    ["free-search", 0.1],
    ["grown-proof", 0.15],
    ["witness-proof", 0.45],
    ["free-search", 1],
  ],
  bound: [
    ["grid-search", 0.02],
    ["free-search", 0.1],
    ["grown-proof", 0.25],
    ["witness-proof", 1],
  ],
};

/** `gridHasLayouts` is false where the grid is too coarse to cover the region, though free centres might. */
export function plansFor(goal: Goal, threads: number, gridHasLayouts = true): Plan[] {
  const searcher: Plan =
    goal === "grid"
      ? [["grid-search", 1]]
      : [
          ["grid-search", 0.02],
          ["free-search", 1],
        ];
  const more = Array.from({ length: Math.min(threads, 16) - 2 }, () => searcher);
  const plans = threads === 1 ? [ONE_WORKER[goal]] : [...TWO_WORKERS[goal], ...more];
  return plans.map((plan) => plan.filter(([phase]) => gridHasLayouts || phase !== "grid-search"));
}
