// What is settled before a search for the least radius under a reach by travel.

import { grouped } from "../../errors.js";
import { instanceOf } from "../../model/instance.js";
import { isSearched } from "../../reach/travel.js";
import { firstBySearch, leastTrip, newNeeds } from "../../solve/radius/by-travel.js";
import { hasCapacities } from "../../spec/capacity.js";
import type { RadiusProblem } from "../../spec/problem.js";
import { problemFor } from "../../spec/radius-family.js";
import { raised } from "../../spec/reach/heights.js";
import { bySight, siteWords, someOf } from "../../spec/reach/places.js";
import { travelOf } from "../../spec/reach/travel-of.js";
import type { Layout } from "../answer.js";

/** Along roads, by sight or under capacities: the same problem, but with trips only as far as a first layout needs them. */
export function withinFirstLayout(problem: RadiusProblem): { problem: RadiusProblem; first?: Layout } {
  const { family, question } = problem;
  const found =
    family.spec.reach &&
    (isSearched(travelOf(family.spec)) || hasCapacities(family.spec)) &&
    firstBySearch(problem);
  if (!found) return { problem };
  const nearer = problemFor(family.spec, { ...question, within: found.within }, false) as RadiusProblem;
  return { problem: nearer, first: found.layout };
}

/** Why no radius is enough, if that is since no site has a trip to some points. */
export function unreachedNote(problem: RadiusProblem): string | undefined {
  const { spec, demand } = problem;
  if (!demand || leastTrip(problem) < Infinity) return undefined;
  const { origin } = travelOf(spec).nearest(
    instanceOf(problem).sites.points.flatMap(({ site }) => (site ? raised(spec, site, 0) : [])),
  );
  const lost = Array.from(newNeeds(problem).keys()).filter(
    (at) => newNeeds(problem)[at] > 0 && origin[at] < 0,
  );
  if (lost.length === 0)
    return "No radius is enough: some points can be reached only from sites that are taken.";
  const names = someOf(lost, (at) => siteWords(demand.table.at(at)));
  return `No radius is enough: no allowed site ${bySight(spec) ? "sees" : "has a trip to"} ${grouped(lost.length)} point${lost.length === 1 ? "" : "s"}: ${names}.`;
}
