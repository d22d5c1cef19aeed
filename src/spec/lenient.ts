// On the Earth a model asks a little more than the ground does. A metre more of a separation can cost kilometres of
// radius, so "no layout at this radius" is proved on a spec whose model asks a little less instead.

import { LENGTH } from "../tolerances.js";
import { placedAt } from "./demand.js";
import { DemandTable } from "./demand-table.js";
import { siteStretch } from "./in-plane.js";
import { modelLimits } from "./model-limits.js";
import { groundOf } from "./on-ground.js";
import { coversRegion, type Problem } from "./problem.js";
import { problemOf, trueToGround } from "./problem-of.js";
import { specWith } from "./source.js";
import type { RegionSpec, Spec } from "./types.js";

/** Listed points are judged on the ground, so they need no drawing of the areas that they lie in. The problem is true to the ground. */
function withPointsJudged({ spec, frame, demand }: Problem): Spec {
  const { candidates, zones, forbidden } = spec;
  // Trips are stored by the candidates' places in their list, and a table's twins stand by it.
  const allowed =
    !spec.reach && forbidden ? candidates?.filter((site) => !groundOf(spec, frame).forbids(site)) : undefined;
  const needing =
    zones && demand && placedAt(new DemandTable({ ...demand.table.columns, k: demand.k }), demand.positions);
  return specWith(spec, {
    ...(allowed?.length && { candidates: allowed, forbidden: undefined }),
    ...(needing && { demand: needing, zones: undefined }),
  });
}

/** The region, if it is a disc that is only there to be covered: no centre stands on its rim. */
const coveredDisc = (problem: Problem): RegionSpec | undefined => {
  const { region, candidates } = problem.spec;
  return region && "disc" in region && candidates && coversRegion(problem) ? region : undefined;
};

/** About how much less radius the lenient model may need, where no separation or listed point decides it. */
export function leeway(problem: Problem): number {
  const areas = [coveredDisc(problem), ...(problem.spec.zones ?? []).map(({ region }) => region)];
  const widest = areas.reduce(
    (most, area) => Math.max(most, area && "disc" in area ? area.disc.radius : 0),
    0,
  );
  return modelLimits(problem).margin + widest * problem.stretch;
}

/** Its model allows what the ground does, but for the margin on the new circles' radius. Undefined if the problem's own does. */
export function lenientProblem(problem: Problem): Problem | undefined {
  const { spec, frame, slack, tolerance } = problem;
  const { projection, separation } = spec;
  const disc = coveredDisc(problem);
  if (!projection || !(disc || separation || (spec.fixed && !spec.reach) || spec.zones || spec.forbidden))
    return undefined;
  const room = slack + LENGTH.allowance * tolerance;
  const ground = trueToGround(problem);
  const fixed = ground.fixed.map(({ site, outerRadius }) => ({
    ...site,
    radius: outerRadius + room,
  }));
  const eased = specWith(withPointsJudged(ground), { fixed: spec.reach ? spec.fixed : spec.fixed && fixed });
  const stretch = spec.reach ? problem.stretch : siteStretch(eased, frame, projection.centre[0]);
  const shortened = (length: number, by: number): number =>
    Math.max(length / 2, (length - by) / (1 + stretch));
  const apart = (length: number): number => shortened(length, 2 * LENGTH.allowance * tolerance);
  const shrunk = (area: RegionSpec): RegionSpec =>
    "disc" in area ? { disc: { ...area.disc, radius: shortened(area.disc.radius, room) } } : area;
  return problemOf(
    specWith(eased, {
      separation:
        typeof separation === "number"
          ? apart(separation)
          : separation?.map((rule) => ({ ...rule, distance: apart(rule.distance) })),
      region: disc ? shrunk(disc) : spec.region,
      zones: eased.zones?.map((zone) => ({ ...zone, region: shrunk(zone.region) })),
      forbidden: eased.forbidden?.map(shrunk),
    }),
  );
}
