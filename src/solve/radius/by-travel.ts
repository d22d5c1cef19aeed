// The radius that sites need under a reach by travel. It is always the length of some trip.

import { orderBy } from "../../geometry/order.js";
import { memoised } from "../../io/lazy.js";
import { seeded } from "../../io/random.js";
import { placedOf } from "../../model/columns.js";
import { barredColumns, instanceOf, openSites } from "../../model/instance.js";
import { brokenQuestion } from "../../model/objective.js";
import { isOutOfReach } from "../../model/shortages.js";
import type { Listed } from "../../reach/reach.js";
import { kthNearest } from "../../reach/travel.js";
import { hasCapacities } from "../../spec/capacity.js";
import type { Placed, Problem, RadiusProblem } from "../../spec/problem.js";
import { travelOf } from "../../spec/reach/travel-of.js";
import { mayLeave, sumOf } from "../../spec/weights.js";
import { LocationSearch } from "../capacity/location-search.js";
import { proposed } from "../capacity/offers.js";

/** A radius that proves too small is widened so many times, so often. */
const WIDENING = { factor: 1.4, most: 24 };

/** For each demand point, by its place in the spec: the new circles that it needs. */
export const newNeeds = memoised((problem: Problem): Int32Array => {
  const { targets, need } = instanceOf(problem);
  const needs = new Int32Array(need.length);
  for (const [target, own] of need.entries()) needs[targets.at(target).index ?? 0] = own;
  return needs;
});

/** At which these sites cover every point, or the share. Infinity if no radius is enough. */
export function tripRadius(
  problem: Problem,
  sites: readonly Listed[],
  guess: number,
  need = newNeeds(problem),
): number {
  const costs = kthNearest(travelOf(problem.spec), sites, need, guess);
  if (problem.question.share === undefined) return costs.reduce((most, cost) => Math.max(most, cost), 0);
  const weights = problem.demand?.weights ?? new Float64Array();
  let spare = mayLeave(problem, sumOf(weights));
  for (const point of orderBy(costs.map((cost) => Math.min(cost, Number.MAX_VALUE))).reverse()) {
    spare -= weights[point];
    if (spare < 0) return costs[point];
  }
  return 0;
}

/** No layout needs less: every site is open, and one of them is enough for each point. */
export const leastTrip = memoised((problem: Problem): number =>
  tripRadius(problem, openSites(instanceOf(problem)), 0, newNeeds(problem).map(Math.sign)),
);

/** Each circle in turn goes where it adds most. Undefined if that does not cover enough. It knows no separation. */
function greedyLayout(trial: Problem, count: number): Placed[] | undefined {
  const instance = instanceOf(trial);
  const { incidence, sites, shared } = instance;
  const [need, closed] = [instance.need.slice(), barredColumns(instance)];
  const weights =
    trial.question.share === undefined ? new Float64Array(need.length).fill(1) : instance.weights();
  const gainOf = (site: number): number =>
    closed[site]
      ? 0
      : incidence
          .targetsOf(0, site)
          .indices()
          .reduce((sum, target) => sum + (need[target] > 0 ? weights[target] : 0), 0);
  // Gains only fall, so one that is still the highest when worked out again is the best.
  const gains = Float64Array.from(sites.points, (_, site) => gainOf(site));
  const chosen: number[] = [];
  while (chosen.length < count && sites.length > 0) {
    const site = gains.reduce((best, gain, at) => (gain > gains[best] ? at : best), 0);
    const [before, gain] = [gains[site], gainOf(site)];
    gains[site] = gain;
    if (before === 0) break;
    if (gain < before) continue;
    for (const target of incidence.targetsOf(0, site).indices()) need[target]--;
    closed[site] = Number(!shared);
    chosen.push(site);
  }
  const left = sumOf(weights.filter((_, target) => need[target] > 0));
  return left <= mayLeave(trial, sumOf(weights)) ? placedOf(instance, chosen) : undefined;
}

/** In a short search under capacities. */
const SEARCH_WORK = 3e6;

function servingLayout(trial: Problem): Placed[] | undefined {
  const instance = instanceOf(trial);
  const found = isOutOfReach(trial, false)
    ? undefined
    : new LocationSearch(instance, seeded(0)).improve(SEARCH_WORK);
  // A search's own count of what is served is only about right where a part of a point needs several circles.
  const layout = found && proposed(instance, found);
  return layout && !brokenQuestion(instance, found.columns) ? layout : undefined;
}

/** A first layout, where trips are searched for. None need be searched for past its radius, `within`. */
export function firstBySearch(problem: RadiusProblem): { layout: Placed[]; within: number } | undefined {
  const { family, question, spec } = problem;
  const least = leastTrip(problem);
  if (spec.separation || least === Infinity) return undefined;
  const [anywhere] = instanceOf(problem).sites.points;
  const travel = travelOf(spec);
  const across = travel.sight
    ? Float64Array.of(travel.sight.span)
    : travel.nearest([anywhere.site ?? anywhere]).cost;
  const widest = across.reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 0);
  let within = Math.max(least, widest / 8 / Math.sqrt(question.count ?? 1), family.smallest);
  for (let round = 0; round < WIDENING.most && within < 4 * widest; round++, within *= WIDENING.factor) {
    const trial = family.trial(Math.min(within, family.largest));
    const layout = hasCapacities(spec) ? servingLayout(trial) : greedyLayout(trial, question.count ?? 0);
    if (layout) return { layout, within: Math.min(within, family.largest) };
    if (within > (travel.sight?.span ?? Infinity)) break;
  }
  return undefined;
}
