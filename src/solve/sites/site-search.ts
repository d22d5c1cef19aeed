import { Buckets, spreadOut } from "../../geometry/buckets.js";
import type { Need } from "../../geometry/cover-check.js";
import { distance, type Point } from "../../geometry/plane.js";
import { columnsOf, placedOf } from "../../model/columns.js";
import { shortTargets } from "../../model/depths.js";
import { barredSites, type Instance } from "../../model/instance.js";
import { LENGTH } from "../../tolerances.js";
import type { Random } from "../numerics/random.js";
import { CoverSearch, type Missed } from "./cover-search.js";
import type { KindSites } from "./cover-state.js";

function needAt({ targets, need }: Instance, target: number): Need {
  return { x: targets.x[target], y: targets.y[target], k: need[target] };
}

/** The targets that need any circle. */
export function needsOf(instance: Instance): Need[] {
  return instance.targets.points.map((_, target) => needAt(instance, target)).filter(({ k }) => k > 0);
}

/** The targets that the circles miss by most: one from each gap, or a few from a wide one. */
export function worstMissed(instance: Instance, columns: readonly number[]): number[] {
  const { targets, reach, need } = instance;
  const short = shortTargets(instance, columns);
  const circles = new Buckets<Point & { reach: number }>(2 * reach[0]);
  for (const { x, y, kind } of short.length > 0 ? placedOf(instance, columns) : [])
    circles.add({ x, y, reach: reach[kind] });
  const missed = short.map((target) => {
    const point = targets.points[target];
    const beyond = circles
      .within(point, 2 * reach[0])
      .map((circle) => distance(circle, point) - circle.reach);
    return { x: point.x, y: point.y, target, by: beyond.sort((a, b) => a - b)[need[target] - 1] ?? reach[0] };
  });
  const spacing = Math.max(reach[reach.length - 1], reach[0] / 8) / 2;
  const taken = new Buckets<Point>(spacing);
  return missed
    .sort((a, b) => b.by - a.by)
    .filter((point) => {
      const alone = taken.within(point, spacing).length === 0;
      if (alone) taken.add(point);
      return alone;
    })
    .map(({ target }) => target);
}

export function missedNodes(instance: Instance): Missed {
  return (choices) =>
    worstMissed(instance, columnsOf(instance, choices)).map((target) => needAt(instance, target));
}

/** The search on a model's own sites and rows. */
export function gridSearch(
  instance: Instance,
  random: Random,
  missed: Missed = missedNodes(instance),
): CoverSearch {
  const { sites, reach, conflict, shared, problem } = instance;
  const barred = barredSites(instance);
  const kinds = reach.map(
    (radius, kind): KindSites => ({
      sites,
      reach: radius,
      cost: problem.kinds[kind].cost,
      conflict: conflict[kind].map((within) =>
        shared ? -1 : Math.max(within, LENGTH.sameSite * problem.tolerance),
      ),
      barred: barred[kind],
    }),
  );
  const rows = spreadOut(needsOf(instance), Math.max(reach[reach.length - 1], reach[0] / 4) / 5);
  return new CoverSearch(kinds, rows, missed, random);
}
