// Smaller instances with the same solutions: targets that the same circles hold become one, with their summed weight.

import { upTo } from "../geometry/order.js";
import type { Runs } from "../geometry/point-lines.js";
import { memoised, once } from "../io/lazy.js";
import { NO_TEXTS } from "../io/texts.js";
import { hasCapacities } from "../spec/capacity.js";
import { Demand } from "../spec/demand.js";
import { DemandTable } from "../spec/demand-table.js";
import { problemOf } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";
import { supplyOf } from "./capacity/supply.js";
import { type Instance, instanceOf } from "./instance.js";
import { withTargets } from "./parts.js";
import { estimateNonzeros } from "./size.js";

export interface Merged {
  /** Each target is the first of those that it stands for. */
  readonly instance: Instance;
  /** For each of them its index before, and for each target before, the one that stands for it. */
  readonly firsts: Int32Array;
  readonly mergedInto: Int32Array;
}

/** By partition refinement: the targets start in a class for each need, and each circle splits the classes that it meets. */
function classesOf(instance: Instance): Int32Array {
  const { problem, sites, incidence, range } = instance;
  // Under capacities, it matters which fixed circles hold a target, and one that they all hold still loads them.
  const supply = hasCapacities(problem.spec) ? supplyOf(instance) : undefined;
  const need = supply?.k ?? instance.need;
  const classOf = need.slice();
  const room = need.length + need.reduce((most, own) => Math.max(most, own), 0) + 2;
  const [sizes, splitBy, splitInto] = [0, 1, 2].map(() => new Int32Array(room));
  for (let target = 0; target < need.length; target++) sizes[need[target]]++;
  // The numbers of classes that have emptied are used again.
  const spare: number[] = [];
  let next = room - need.length - 1;
  let circle = 0;
  const split = ({ count, first, end }: Pick<Runs, "count" | "first" | "end">): void => {
    circle++;
    for (let run = 0; run < count; run++) {
      for (let target = first[run]; target < end[run]; target++) {
        const own = classOf[target];
        // Targets that need nothing stay together, and one that is alone has nothing to part from.
        if (own === 0 || (sizes[own] === 1 && splitBy[own] !== circle)) continue;
        if (splitBy[own] !== circle) {
          splitBy[own] = circle;
          splitInto[own] = spare.pop() ?? next++;
        }
        classOf[target] = splitInto[own];
        sizes[splitInto[own]]++;
        if (--sizes[own] === 0) spare.push(own);
      }
    }
  };
  for (const kind of range.keys())
    for (let site = 0; site < sites.length; site++) split(incidence.targetsOf(kind, site));
  for (const { points } of supply?.fixed ?? [])
    split({ count: points.length, first: points, end: points.map((at) => at + 1) });
  return classOf;
}

/** One heavy point is not two light ones, if it must be served whole. */
const mayMerge = ({ assign }: Spec): boolean => assign !== "single";

export function merged(whole: Instance): Merged {
  const mergedInto = mayMerge(whole.problem.spec) ? classesOf(whole) : upTo(whole.targets.length);
  const places = new Int32Array(mergedInto.reduce((most, own) => Math.max(most, own), 0) + 1).fill(-1);
  const kept: number[] = [];
  for (let target = 0; target < mergedInto.length; target++) {
    if (places[mergedInto[target]] < 0) places[mergedInto[target]] = kept.push(target) - 1;
    mergedInto[target] = places[mergedInto[target]];
  }
  const weights = once(() => sumsBy(whole.weights(), mergedInto, kept.length));
  const firsts = Int32Array.from(kept);
  return { instance: { ...withTargets(whole, firsts), weights }, firsts, mergedInto };
}

/** As on paper: with each step's rounding carried along, and cut to the digits that a double is sure of. */
function sumsBy(values: Float64Array, owners: Int32Array, count: number): Float64Array {
  const [sums, lost] = [new Float64Array(count), new Float64Array(count)];
  for (let at = 0; at < values.length; at++) {
    const owner = owners[at];
    const sum = sums[owner] + values[at];
    lost[owner] += Math.max(sums[owner], values[at]) - sum + Math.min(sums[owner], values[at]);
    sums[owner] = sum;
  }
  return sums.map((sum, owner) =>
    Number.isInteger(sum + lost[owner]) ? sum + lost[owner] : Number((sum + lost[owner]).toPrecision(15)),
  );
}

/** Past this many pairs of a circle and a point in it, merging would take longer than a few seconds. */
export const MOST_MERGED = 1e9;

/**
 * Demand points that stand for the spec's own, as long as centres stay on its sites. Points that are sites themselves,
 * or that a reach knows by their ids, stay as they are.
 */
export const mergedDemand = memoised((spec: Spec): Demand | undefined => {
  const problem = problemOf(spec);
  const { demand, candidates, lattice, reach } = problem;
  if (!demand || reach || !mayMerge(spec) || !(candidates || lattice)) return demand;
  const whole = instanceOf(problem);
  if (estimateNonzeros(whole, false) > MOST_MERGED) return demand;
  const { instance } = merged(whole);
  const { table, positions, k } = demand.select(Int32Array.from(instance.targets, ({ index = 0 }) => index));
  return new Demand(
    new DemandTable({ ...table.columns, weight: instance.weights(), ids: NO_TEXTS }),
    positions,
    k,
  );
});
