// What a proof is about: where centres may stand, and which points must be covered.

import { spreadOut } from "../../geometry/buckets.js";
import { deepen, findGaps, type Need } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import type { Disc } from "../../geometry/plane.js";
import { missedNodes } from "../../solve/sites/site-search.js";
import { withStep } from "../../spec/derived.js";
import { coversRegion, type Placed, type Problem, trueToGround } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import { barredSites, type Instance, instanceOf, type Variant } from "../instance.js";
import { type Candidate, freeCandidates, type ReducedColumn, siteCandidates, unbeaten } from "./dominance.js";

export interface Space {
  readonly costs: readonly number[];
  readonly reach: readonly number[];
  /** Points that must be covered, from which witnesses are drawn. */
  readonly pool: Pick<Instance, "targets" | "need">;
  /** For these witnesses, a circle of this kind that is as good as any given one. */
  columns(kind: number, witnesses: readonly Need[]): ReducedColumn[];
  /** Points that must be covered and that these circles miss. */
  missed(circles: readonly Candidate[]): Need[];
}

/** The compiled model's own sites and rows. */
export function gridSpace(instance: Instance): Space {
  const { sites, reach, problem } = instance;
  const barred = barredSites(instance);
  const missed = missedNodes(instance);
  return {
    costs: problem.kinds.map(({ cost }) => cost),
    reach,
    pool: instance,
    columns: (kind, witnesses) =>
      unbeaten(witnesses, siteCandidates(sites, barred[kind], kind, reach[kind], witnesses), reach[kind]),
    missed: (circles) => missed(circles.map(({ kind, site = 0 }) => ({ kind, site }))),
  };
}

/** The deepest points of the gaps that new circles leave beside the fixed ones, with the new circles each needs. */
export function gapsLeft(
  problem: Problem,
  circles: readonly Disc[],
  fixed: readonly Disc[],
  tolerance: number,
): Need[] {
  const { region, zones, kinds } = problem;
  if (!region) return [];
  const all = new Discs([...circles, ...fixed]);
  const existing = new Discs(fixed);
  const reach = kinds[kinds.length - 1].radius;
  const rims = spreadOut([...findGaps(region, zones, all, tolerance)], reach / 8);
  const gaps = rims
    .map((rim) => deepen(rim, region, zones, all, reach))
    .sort((a, b) => b.shortfall - a.shortfall);
  return spreadOut(gaps, reach / 3).map(({ x, y, k }) => ({
    x,
    y,
    k: k - existing.depth({ x, y }, LENGTH.judge * tolerance),
  }));
}

/** The points to cover, with a grid of about this step in place of the spec's own, and at most about `most` nodes. */
export function sampleInstance(problem: Problem, wanted: number, most: number, variant: Variant): Instance {
  const { region, tolerance } = problem;
  if (!region || !coversRegion(problem)) return instanceOf(problem, variant);
  const { area, perimeter } = region.shape;
  const step = Math.max(
    Math.min(wanted, Math.sqrt(area) / 10),
    Math.sqrt(area / most),
    perimeter / most,
    LENGTH.leastSampleStep * tolerance,
  );
  return instanceOf(withStep(problem, step), variant);
}

/** The paper's P1. Radii are grown by more than the check's tolerance, so rounding can only lower a bound. */
export function freeSpace(drawn: Problem): Space {
  const problem = trueToGround(drawn);
  const { kinds, tolerance, candidates } = problem;
  const pool = sampleInstance(problem, kinds[kinds.length - 1].radius / 25, 12_000, "grown");
  const reach = candidates
    ? pool.reach
    : kinds.map(({ outerRadius }) => outerRadius + LENGTH.freeAllowance * tolerance);
  const fixed = problem.fixed.map(({ x, y, outerRadius }) => ({ x, y, radius: outerRadius + tolerance }));
  const discs = (circles: readonly Placed[]): Disc[] =>
    circles.map(({ x, y, kind }) => ({ x, y, radius: reach[kind] }));
  const onSites = gridSpace(pool);
  const space: Space = {
    ...onSites,
    reach,
    columns: candidates
      ? onSites.columns
      : (kind, witnesses) =>
          unbeaten(witnesses, freeCandidates(kind, reach[kind] - tolerance, witnesses), reach[kind]),
    missed(circles) {
      if (coversRegion(problem)) return gapsLeft(problem, discs(circles), fixed, tolerance);
      return spreadOut(
        shortOf(
          space,
          circles.map((circle) => ({ ...circle, share: 1 })),
          0,
        ),
        reach[reach.length - 1] / 2,
      );
    },
  };
  return space;
}

/** The pool's points that lack more than `slack` of their need, the worst first, when circles may be fractions. */
export function shortOf(
  { pool: { targets, need }, reach }: Space,
  circles: readonly (Placed & { share: number })[],
  slack: number,
): Need[] {
  const change = new Float64Array(targets.length + 1);
  for (const { x, y, kind, share } of circles) {
    const { count, first, end } = targets.disc(x, y, reach[kind]);
    for (let run = 0; run < count; run++) {
      change[first[run]] += share;
      change[end[run]] -= share;
    }
  }
  const short: (Need & { lack: number })[] = [];
  for (let target = 0, depth = 0; target < targets.length; target++) {
    depth += change[target];
    const lack = 1 - depth / need[target];
    if (need[target] > 0 && lack > slack)
      short.push({ x: targets.x[target], y: targets.y[target], k: need[target], lack });
  }
  return short.sort((a, b) => b.lack - a.lack);
}
