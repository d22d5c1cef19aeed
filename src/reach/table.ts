// Any reach, as stored lists of who covers whom. Columns run kind by kind, and within a kind site by site.

import { type Lists, listed, transposed } from "../geometry/lists.js";
import { firstAtLeast } from "../geometry/order.js";
import { Runs } from "../geometry/point-lines.js";
import { once } from "../io/lazy.js";
import type { Incidence, PlaceLines, Witness } from "./reach.js";

export interface CoverTable {
  readonly byColumn: Lists;
  readonly byTarget: Lists;
}

/** From each column's demand points, and each point's place among the targets. */
export function coverTable(covered: readonly Int32Array[], targetOf: Int32Array): CoverTable {
  const starts = new Int32Array(covered.length + 1);
  for (const [column, { length }] of covered.entries()) starts[column + 1] = starts[column] + length;
  const items = new Int32Array(starts[covered.length]);
  for (const [column, points] of covered.entries())
    for (let at = 0, to = starts[column]; at < points.length; at++) items[to++] = targetOf[points[at]];
  // Transposing twice puts each list in order.
  const byTarget = transposed({ starts, items }, targetOf.length);
  return { byTarget, byColumn: transposed(byTarget, covered.length) };
}

const listOf = ({ starts, items }: Lists, owner: number): Int32Array =>
  items.subarray(starts[owner], starts[owner + 1]);

/** The longest straight line from a site to a target that it covers. */
export function longestLink(sites: PlaceLines, { x, y }: PlaceLines, { starts, items }: Lists): number {
  let longest = 0;
  for (let column = 0; column < starts.length - 1; column++) {
    const [siteX, siteY] = [sites.x[column % sites.length], sites.y[column % sites.length]];
    for (let at = starts[column]; at < starts[column + 1]; at++)
      longest = Math.max(longest, (x[items[at]] - siteX) ** 2 + (y[items[at]] - siteY) ** 2);
  }
  return Math.sqrt(longest);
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
  out.reserve(list.length);
  const { first, end } = out;
  let count = 0;
  for (
    let at = firstAtLeast(list, offset + from), next = -1;
    at < list.length && list[at] < offset + to;
    at++
  ) {
    const place = list[at] - offset;
    if (place !== next || lineOf[place] !== lineOf[place - 1]) first[count++] = place;
    end[count - 1] = next = place + 1;
  }
  out.count = count;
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
  { byColumn, byTarget }: CoverTable,
): Incidence {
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
      const table = { byTarget: columns, byColumn: transposed(columns, kinds * kept.length) };
      return tableIncidence(kept, covered, kinds, table);
    },
  };
}
