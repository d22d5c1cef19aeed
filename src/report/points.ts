// Each demand point under a layout: how many circles hold it, and which site is nearest.

import { boxNear, indexBoxes } from "../geometry/box-index.js";
import { geodesic } from "../geometry/geodesic.js";
import { orderBy } from "../geometry/order.js";
import { type Disc, distance, type Point, roundTo } from "../geometry/plane.js";
import { stretchAt } from "../geometry/projection.js";
import { once } from "../io/lazy.js";
import { extended } from "../io/objects.js";
import { tidy } from "../io/tidy.js";
import { hasCapacities } from "../spec/capacity.js";
import { hasDemand } from "../spec/demand-table.js";
import type { Problem } from "../spec/problem.js";
import { problemOf, trueToGround } from "../spec/problem-of.js";
import { bySight } from "../spec/reach/places.js";
import { nearestInReach, travelOf } from "../spec/reach/travel-of.js";
import { specError } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { weighByReach } from "./judge/by-reach.js";
import { FAR, gaugeOf } from "./judge/gauge.js";
import { facilityOf, placedCircles } from "./judge/judge.js";
import { type PointWeighing, weighPoints } from "./judge/weighing.js";
import { siteNames } from "./names.js";
import { serviceOf, sharesOf } from "./service.js";
import type { PointRow, Report } from "./types.js";

export function requireDemand(spec: Spec): void {
  if (!hasDemand(spec))
    throw specError(
      spec,
      [],
      "there are no points to list: the spec covers an area.",
      'Give "demand", or write the uncovered ground with -o FILE.geojson.',
    );
}

/** The problem must be true to the ground, and have demand. */
export function weighedAgain(
  problem: Problem,
  demand: NonNullable<Problem["demand"]>,
  { circles }: Pick<Report, "circles">,
): PointWeighing {
  return problem.reach
    ? weighByReach(problem, problem.reach, placedCircles(problem, circles).map(facilityOf), demand)
    : weighPoints(gaugeOf(problem, circles), circles, demand);
}

interface Centre extends Point {
  readonly stated: Disc;
  readonly name: string;
  /** Of two that are as near, the one that is listed first counts. */
  readonly rank: number;
}

/** Finds the nearest of the centres to a point, by the true distance. */
function nearestOf(
  { spec, slack, tolerance }: Problem,
  centres: readonly Centre[],
): (point: Point & { site: Point }) => { centre?: Centre; apart: number } {
  const isDrawn = ({ x, y }: Point): boolean =>
    Number.isFinite(x + y) && (!spec.projection || Math.abs(x) < FAR);
  const [drawn, far] = [centres.filter(isDrawn), centres.filter((centre) => !isDrawn(centre))];
  const index = indexBoxes(drawn, (centre) => boxNear(centre, 0));
  const rivals = (point: Point): readonly Centre[] => {
    if (drawn.length === 0) return far;
    const first = distance(point, index.nearest(point));
    const near = index.within(boxNear(point, first + tolerance));
    const least = near.reduce((most, centre) => Math.min(most, distance(point, centre)), first);
    if (!spec.projection) return near;
    // The plane lengthens, so one that is a little farther there may be nearer on the ground.
    const reach = least * (1 + stretchAt(Math.abs(point.x) + 3 * least)) + slack;
    if (Math.abs(point.x) + reach > FAR) return centres;
    return [
      ...index.within(boxNear(point, reach)).filter((centre) => distance(point, centre) <= reach),
      ...far,
    ];
  };
  return (point) => {
    let best: { centre?: Centre; apart: number } = { apart: Infinity };
    for (const centre of rivals(point)) {
      const apart = spec.projection ? geodesic(point.site, centre.stated).metres : distance(point, centre);
      if (apart < best.apart || (apart === best.apart && centre.rank < (best.centre?.rank ?? 0)))
        best = { centre, apart };
    }
    return best;
  };
}

/** For each demand point, by its place in the spec: the nearest of the centres, and how far that is. */
function nearestSites(
  problem: Problem,
  centres: readonly Centre[],
): (at: number) => { centre?: Centre; apart: number } {
  const { spec, demand } = problem;
  if (spec.reach) {
    const sites = centres.map(({ stated }) => stated);
    // Sight goes no farther than a site's range, since the ground to a distant one may not fit in memory.
    const { origin, cost } = bySight(spec)
      ? nearestInReach(
          spec,
          sites.map((site) => ({ site, radius: site.radius })),
        )
      : travelOf(spec).nearest(sites);
    return (at) => ({ centre: centres[origin[at]], apart: cost[at] });
  }
  const nearest = nearestOf(problem, centres);
  return (at) => {
    const { centre, apart } = nearest((demand as NonNullable<Problem["demand"]>).at(at));
    return { centre, apart: centre && spec.projection ? roundTo(apart, 3) : tidy(apart) };
  };
}

/** A row for each demand point, or under capacities for each share of one, in the order of their file. The spec must have the report's radii. */
export function* pointRows(spec: Spec, report: Report): Generator<PointRow> {
  const problem = trueToGround(problemOf(spec));
  const { demand, frame } = problem;
  if (!demand) return requireDemand(spec);
  const { depth } = weighedAgain(problem, demand, report);
  const names = siteNames(spec, report.circles);
  const named = [
    ...report.circles.map((stated, at) => ({ stated, name: names.chosen[at] })),
    ...(spec.fixed ?? []).map((stated, at) => ({ stated, name: names.fixed[at] })),
  ];
  const service = hasCapacities(spec) ? serviceOf(problem, report) : undefined;
  const missed = new Set(service?.missed);
  const nearest = once(() =>
    nearestSites(
      problem,
      named.map((own, rank) => extended(frame.toPlane(own.stated), { ...own, rank })),
    ),
  );
  for (const at of orderBy(Float64Array.from(demand.table.columns.row))) {
    const point = demand.at(at);
    const { id = null, x, y, weight = 1 } = point.site;
    if (service) {
      const [row, shares] = [
        { id, x, y, weight, depth: depth[at], covered: !missed.has(at) },
        sharesOf(service, at),
      ];
      for (const { circle, trip, amount } of shares)
        yield { ...row, site: named[circle].name, distance: trip, amount };
      if (shares.length === 0) yield { ...row, site: null, distance: null, amount: 0 };
      continue;
    }
    const { centre, apart } = nearest()(at);
    yield {
      id,
      x,
      y,
      weight,
      depth: depth[at],
      covered: depth[at] >= point.k,
      site: centre?.name ?? null,
      distance: centre ? apart : null,
    };
  }
}
