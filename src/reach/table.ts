// Any reach, as stored lists of who covers whom. Columns run kind by kind, and within a kind site by site.

import { type Lists, listed, transposed } from "../geometry/lists.js";
import { firstAtLeast } from "../geometry/order.js";
import { distance } from "../geometry/plane.js";
import { Runs } from "../geometry/point-lines.js";
import { once } from "../io/lazy.js";
import type { Facility, Incidence, Place, PlaceLines, Reach, Witness } from "./reach.js";

export const tabulate = (reach: Reach, facilities: readonly Facility[], targets: readonly Place[]): Lists =>
  reach.table?.(facilities, targets) ??
  listed(facilities.length, (facility, add) => {
    for (const [at, target] of targets.entries()) if (reach.covers(facilities[facility], target)) add(at);
  });

const listOf = ({ starts, items }: Lists, owner: number): Int32Array =>
  items.subarray(starts[owner], starts[owner + 1]);

/** The longest straight line from a site to a target that it covers. */
export function longestLink(sites: PlaceLines, targets: PlaceLines, byColumn: Lists): number {
  let longest = 0;
  for (let column = 0; column < byColumn.starts.length - 1; column++)
    for (const target of listOf(byColumn, column))
      longest = Math.max(longest, distance(sites.points[column % sites.length], targets.points[target]));
  return longest;
}

/** The places `from` up to `to` that are in the list, whose items are `offset` more than their indices. */
function runsOf(
  list: Int32Array,
  { lineOf }: PlaceLines,
  out: Runs,
  from: number,
  to: number,
  offset = 0,
): Runs {
  out.count = 0;
  for (let at = firstAtLeast(list, offset + from); at < list.length && list[at] < offset + to; at++) {
    const place = list[at] - offset;
    if (out.end[out.count - 1] === place && lineOf[place] === lineOf[place - 1]) out.end[out.count - 1]++;
    else out.add(place, place + 1);
  }
  return out;
}

function targetOf({ x, y, target }: Witness): number {
  if (target === undefined) throw new Error(`the witness at (${x}, ${y}) names no target`);
  return target;
}

export function tableIncidence(
  sites: PlaceLines,
  targets: PlaceLines,
  kinds: number,
  byColumn: Lists,
): Incidence {
  const byTarget = transposed(byColumn, targets.length);
  const siteAt = once(() => new Map(sites.points.map(({ x, y }, site) => [`${x} ${y}`, site])));
  const [siteRuns, targetRuns] = [new Runs(), new Runs()];
  const targetsOf: Incidence["targetsOf"] = (kind, site) =>
    runsOf(listOf(byColumn, kind * sites.length + site), targets, targetRuns, 0, targets.length);
  const sitesOver: Incidence["sitesOver"] = (target, kind, line = -1) => {
    const [from, to] = line < 0 ? [0, sites.length] : sites.starts.subarray(line, line + 2);
    return runsOf(listOf(byTarget, target), sites, siteRuns, from, to, kind * sites.length);
  };
  return {
    targetsOf,
    sitesOver,
    targetsFrom({ x, y, kind }) {
      const site = siteAt().get(`${x} ${y}`);
      if (site === undefined) throw new Error(`the circle at (${x}, ${y}) is on no site`);
      return targetsOf(kind, site);
    },
    holdersOf: (witness, kind) => sitesOver(targetOf(witness), kind),
    holds(kind, site, witness) {
      const [columns, column] = [listOf(byTarget, targetOf(witness)), kind * sites.length + site];
      return columns[firstAtLeast(columns, column)] === column;
    },
    restrict(ownSites, ownTargets) {
      const [kept, covered] = [ownSites?.places ?? sites, ownTargets?.places ?? targets];
      const renumbered = new Int32Array(sites.length).fill(-1);
      for (let site = 0; site < kept.length; site++) renumbered[ownSites?.indices[site] ?? site] = site;
      const columns = listed(covered.length, (target, add) => {
        for (const column of listOf(byTarget, ownTargets?.indices[target] ?? target)) {
          const site = renumbered[column % sites.length];
          if (site >= 0) add(Math.floor(column / sites.length) * kept.length + site);
        }
      });
      return tableIncidence(kept, covered, kinds, transposed(columns, kinds * kept.length));
    },
  };
}
