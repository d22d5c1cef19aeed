// What each worker does, and for what share of the time.

import { instanceOf } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import type { Problem } from "../../spec/problem.js";
import { coversAll, hasSiteCosts } from "../../spec/problem.js";
import { hasManyCircles, likelyCircles, MOST_FOR_ENGINE } from "../layouts/size.js";

export type PhaseName =
  | "grid-search"
  | "free-search"
  | "both-searches"
  | `large-${"grid" | "free"}${"" | "-bound"}`
  | "grid-bound"
  | "core-bound"
  | "grown-bound"
  | "witness-bound"
  | `weighted-${"" | "free-"}${"search" | "bound" | "proof"}`
  | "radius-search"
  | "radius-bound";

/** A phase runs until its work is done, or until this share of the whole time has passed. */
export type Plan = readonly (readonly [PhaseName, number])[];

/** What a run is for: a layout on the grid, that and a core, one with free centres, or a bound for centres anywhere. */
export type Mode = "grid" | "core" | "free" | "bound";

export const staysOnGrid = (mode: Mode): boolean => mode === "grid" || mode === "core";

/** Each has a seed of its own, and its own copy of the problem in memory. */
export const MOST_WORKERS = 16;

const TWO_WORKERS: Record<Mode, readonly Plan[]> = {
  grid: [
    [["grid-search", 1]],
    [
      ["grid-bound", 1],
      ["grid-search", 1],
    ],
  ],
  core: [
    [["grid-search", 1]],
    [
      ["core-bound", 1],
      ["grid-search", 1],
    ],
  ],
  free: [
    [["both-searches", 1]],
    [
      ["grown-bound", 0.06],
      ["witness-bound", 0.6],
      ["free-search", 1],
    ],
  ],
  // A layout that meets the bound ends the run early.
  bound: [
    [
      ["grid-search", 0.02],
      ["free-search", 0.2],
      ["grown-bound", 0.7],
      ["free-search", 1],
    ],
    [["witness-bound", 1]],
  ],
};

const ONE_WORKER: Record<Mode, Plan> = {
  grid: [
    ["grid-search", 0.05],
    ["grid-bound", 0.6],
    ["grid-search", 1],
  ],
  core: [
    ["grid-search", 0.05],
    ["core-bound", 0.75],
    ["grid-search", 1],
  ],
  free: [
    ["both-searches", 0.1],
    ["grown-bound", 0.15],
    ["witness-bound", 0.45],
    ["both-searches", 0.85],
    ["free-search", 1],
  ],
  bound: [
    ["grid-search", 0.02],
    ["free-search", 0.1],
    ["grown-bound", 0.25],
    ["witness-bound", 1],
  ],
};

/** The last worker has the bounds. The others only search. */
function withSearchers(threads: number, search: PhaseName, last: Plan): Plan[] {
  const searchers = Array.from({ length: Math.min(threads, MOST_WORKERS) - 1 }, (): Plan => [[search, 1]]);
  return [...searchers, last];
}

function weightedPlans(mode: Mode, threads: number): Plan[] {
  const where = staysOnGrid(mode) ? "" : "free-";
  const search = `weighted-${where}search` as const;
  return withSearchers(threads, search, [
    // A bound takes its steps by the best layout, and a proof needs a good one to rule sites out.
    [search, threads === 1 ? 0.02 : 0],
    [`weighted-${where}bound`, mode === "bound" ? 0.6 : 0.2],
    [search, mode === "bound" ? 0 : 0.55],
    [`weighted-${where}proof`, threads === 1 ? 0.85 : 1],
    [search, 1],
  ]);
}

/** For the least radius with free centres. */
export function radiusPlans(threads: number): Plan[] {
  return withSearchers(threads, "radius-search", [
    ["radius-search", 0.02],
    ["radius-bound", 0.17],
    ["radius-search", 1],
  ]);
}

/** With this many points to cover from listed sites, even a few circles are hard to place. */
const MANY_POINTS = 500;

function isLarge(problem: Problem, mode: Mode): boolean {
  const { demand = [], candidates, lattice } = problem;
  const listed = candidates !== undefined || (!lattice && staysOnGrid(mode));
  return (listed && demand.length > MANY_POINTS && mode !== "bound") || hasManyCircles(problem);
}

/** These phases share out their own time. */
function largePlans(problem: Problem, mode: Mode, threads: number): Plan[] {
  const search = staysOnGrid(mode) ? "large-grid" : "large-free";
  if (mode === "bound" && threads > 1 && likelyCircles(problem) <= MOST_FOR_ENGINE)
    return [
      [["witness-bound", 1]],
      ...withSearchers(Math.min(threads, MOST_WORKERS) - 1, search, [["large-free-bound", 1]]),
    ];
  if (mode !== "core") return withSearchers(threads, search, [[`${search}-bound`, 1]]);
  const first: Plan = threads === 1 ? [[search, 0.15]] : [];
  return withSearchers(threads, search, [...first, ["core-bound", threads === 1 ? 0.75 : 1], [search, 1]]);
}

export function plansFor(problem: Problem, mode: Mode, threads: number): Plan[] {
  if (!coversAll(problem) || hasSiteCosts(problem)) return weightedPlans(mode, threads);
  if (isLarge(problem, mode)) return largePlans(problem, mode, threads);
  const grid = staysOnGrid(mode) ? undefined : instanceOf(problem);
  const searcher = (at: number): Plan => {
    if (staysOnGrid(mode)) return [["grid-search", 1]];
    return mode === "free" && at % 2 === 1
      ? [["both-searches", 1]]
      : [
          ["grid-search", 0.02],
          ["free-search", 1],
        ];
  };
  const more = Array.from({ length: Math.min(threads, MOST_WORKERS) - 2 }, (_, at) => searcher(at));
  const plans = threads === 1 ? [ONE_WORKER[mode]] : [...TWO_WORKERS[mode], ...more];
  if (!grid || shortages(grid).length === 0) return plans;
  // The grid is too coarse to cover the region, though free centres might.
  return plans.map((plan) =>
    plan
      .filter(([phase]) => phase !== "grid-search")
      .map(([phase, share]) => [phase === "both-searches" ? "free-search" : phase, share]),
  );
}
