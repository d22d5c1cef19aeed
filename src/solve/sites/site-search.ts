import { spreadOut } from "../../geometry/buckets.js";
import type { Goal } from "../../goal/goal.js";
import { columnsOf } from "../../model/columns.js";
import { missedBy, needsOf } from "../../model/core/witnesses.js";
import { barredSites, type Instance } from "../../model/instance.js";
import { LENGTH } from "../../tolerances.js";
import type { Random } from "../numerics/random.js";
import { CoverSearch, type Missed } from "./cover-search.js";
import type { KindSites } from "./cover-state.js";

/** The first rows stand this share of the smallest radius apart, or of `leastRadius` times the largest if that is more. */
const FIRST_ROWS = { spacing: 0.2, leastRadius: 0.25 };

/** The search for a cover of an instance's rows from its sites. */
export function siteSearch(instance: Instance, goal: Goal, random: Random): CoverSearch {
  const missed: Missed = (choices) => missedBy(instance, columnsOf(instance, choices));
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
  const radius = Math.max(reach[reach.length - 1], FIRST_ROWS.leastRadius * reach[0]);
  const rows = spreadOut(needsOf(instance), FIRST_ROWS.spacing * radius);
  return new CoverSearch(goal, kinds, rows, missed, random);
}
