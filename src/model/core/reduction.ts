// Exact reductions. What is left of an instance has the same optimum, and each of its solutions is one of the whole.
// Which rows and sites are left is part of model format 4.

import { type Lists, listed, transposed } from "../../geometry/lists.js";
import { indicesWhere, picked, placesAmong, upTo } from "../../geometry/order.js";
import { hasCapacities } from "../../spec/capacity.js";
import { isPartial } from "../../spec/question.js";
import { sumOf } from "../../spec/weights.js";
import { choiceOf } from "../columns.js";
import { eachInclusion } from "../inclusions.js";
import { barredSites, type Instance } from "../instance.js";
import { MOST_MERGED, merged } from "../merged.js";
import { withSites, withTargets } from "../parts.js";
import { mostOnSite, siteCost } from "../question-rows.js";

const SETTINGS = {
  /** With more pairs of a circle and a target in it, they are not stored, so no dominance is looked for. */
  mostStored: 12e6,
  /** Fewer sites merge more targets, and fewer targets let more sites go. Later rounds gain little. */
  rounds: 4,
};

export interface Reduction {
  readonly kept: Instance;
  /** For each of its targets and sites, the index in the whole. */
  readonly targets: Int32Array;
  readonly sites: Int32Array;
  /** For each target of the whole, the one that has taken it in. It is -1 if it needs no row. */
  readonly rowOf: Int32Array;
  /** For each site of the whole, one that does as much for no more. It is -1 if a circle there is of no use. */
  readonly standIn: Int32Array;
}

const through = (first: Int32Array, second: Int32Array): Int32Array =>
  first.map((at) => (at < 0 ? -1 : second[at]));

/** How many pairs there are of a circle and a target in it, for each site. */
function pairsBySite({ sites, range, incidence }: Instance): Float64Array {
  return new Float64Array(sites.length).map((_, site) =>
    range.reduce((sum, _, kind) => sum + incidence.targetsOf(kind, site).size, 0),
  );
}

/** For each site, the targets of each kind of circle on it, kind after kind. */
function heldBySite({ sites, targets, range, incidence }: Instance): Lists {
  return listed(sites.length, (site, add) => {
    for (const kind of range.keys()) {
      const { count, first, end } = incidence.targetsOf(kind, site);
      for (let run = 0; run < count; run++)
        for (let target = first[run]; target < end[run]; target++) add(kind * targets.length + target);
    }
  });
}

/** For each target, the columns of the circles that hold it. */
function holdersByTarget(instance: Instance): [Lists, Lists] {
  const { sites, targets, range, incidence } = instance;
  const byColumn = listed(range.length * sites.length, (column, add) => {
    const { kind, site } = choiceOf(instance, column);
    const { count, first, end } = incidence.targetsOf(kind, site);
    for (let run = 0; run < count; run++)
      for (let target = first[run]; target < end[run]; target++) add(target);
  });
  return [transposed(byColumn, targets.length), byColumn];
}

function withMergedTargets(before: Reduction): Reduction {
  const { instance, firsts, mergedInto } = merged(before.kept);
  const [targets, rowOf] = [picked(before.targets, firsts), through(before.rowOf, mergedInto)];
  return { ...before, kept: instance, targets, rowOf };
}

/**
 * Where a part may be left out, a target that weighs nothing needs no row. Where none may, one needs none if it needs
 * no circle, or if it has all the circles of another target and needs no more. Under capacities, each weight is a load.
 */
function withoutNeedlessTargets(before: Reduction, stored: boolean): Reduction {
  const { kept } = before;
  const { need } = kept;
  const partial = isPartial(kept.problem.question);
  const isLoad = hasCapacities(kept.problem.spec);
  const needless = Uint8Array.from(kept.weights(), (weight, at) =>
    Number(partial ? weight === 0 : need[at] === 0 && !(isLoad && weight > 0)),
  );
  if (stored && !partial && !isLoad)
    eachInclusion(
      ...holdersByTarget(kept),
      (part, whole) => (whole < 0 ? !needless[part] : !needless[whole] && need[whole] <= need[part]),
      (_, whole) => {
        needless[whole] = 1;
      },
    );
  const rows = indicesWhere(need.length, (target) => !needless[target]);
  const rowOf = through(before.rowOf, placesAmong(need.length, rows));
  return { ...before, kept: withTargets(kept, rows), targets: picked(before.targets, rows), rowOf };
}

/** Whether any circle can move to a site that holds more. It cannot if centres keep apart, or if it may find that site taken or full. */
const mayMove = (instance: Instance): boolean =>
  !hasCapacities(instance.problem.spec) &&
  instance.conflict.flat().every((within) => within < 0) &&
  (instance.shared || mostOnSite(instance) === 1);

/** A site goes if no circle there is of use, or if another costs no more and holds all that it does, with each kind. */
function withoutNeedlessSites(before: Reduction, stored: boolean): Reduction {
  const { kept } = before;
  const { sites, targets, range } = kept;
  const [barred, pairs] = [barredSites(kept), pairsBySite(kept)];
  const isOpen = (site: number): boolean => pairs[site] > 0 && range.some((_, kind) => !barred[kind]?.[site]);
  // Each site itself while it stays, another that dominates it, or -1.
  const better = upTo(sites.length).map((site) => (isOpen(site) ? site : -1));
  if (stored && mayMove(kept)) {
    const held = heldBySite(kept);
    const costs = Float64Array.from(sites.x, (_, site) => siteCost(kept, site));
    eachInclusion(
      held,
      transposed(held, range.length * targets.length),
      (part, whole) =>
        better[part] === part && (whole < 0 || (better[whole] === whole && costs[whole] <= costs[part])),
      (part, whole) => {
        better[part] = whole;
      },
    );
  }
  const useful = indicesWhere(sites.length, (site) => better[site] === site);
  // A model must have a column.
  const staying = useful.length > 0 ? useful : Int32Array.of(0);
  const best = better.map((first) => {
    let site = first;
    while (site >= 0 && better[site] !== site) site = better[site];
    return site;
  });
  return {
    ...before,
    kept: withSites(kept, staying),
    sites: picked(before.sites, staying),
    standIn: through(through(before.standIn, best), placesAmong(sites.length, staying)),
  };
}

export function reductionOf(whole: Instance): Reduction {
  const [targets, sites] = [upTo(whole.targets.length), upTo(whole.sites.length)];
  let reduction: Reduction = { kept: whole, targets, sites, rowOf: targets, standIn: sites };
  const pairsIn = ({ kept }: Reduction): number => sumOf(pairsBySite(kept));
  if (pairsIn(reduction) > MOST_MERGED) return reduction;
  for (let round = 0; round < SETTINGS.rounds; round++) {
    const before = reduction.sites.length;
    reduction = withMergedTargets(reduction);
    const stored = pairsIn(reduction) <= SETTINGS.mostStored;
    reduction = withoutNeedlessSites(withoutNeedlessTargets(reduction, stored), stored);
    if (reduction.sites.length === before) break;
  }
  return reduction;
}
