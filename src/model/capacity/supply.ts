// An instance's circles as suppliers: the targets that each column could serve, and how much.

import type { Load } from "../../capacity/network.js";
import { grouped, quote } from "../../errors.js";
import { type Lists, listed } from "../../geometry/lists.js";
import { memoised } from "../../io/lazy.js";
import { LIMITS } from "../../limits.js";
import { capacityOf } from "../../spec/capacity.js";
import { specError } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { choiceOf } from "../columns.js";
import { barredColumns, fixedTargets, type Instance } from "../instance.js";

export interface Supply extends Load {
  /** For each target, its place in the spec's demand. */
  readonly points: Int32Array;
  /** For each column, its targets. It has none if it cannot be used. */
  readonly held: Lists;
  /** For each column: what one circle can serve, and how many of them can be of use. */
  readonly capacity: Float64Array;
  readonly copies: Int32Array;
  /** For each site, what all its circles can serve together. */
  readonly siteCapacity: Float64Array;
  readonly fixed: readonly { readonly points: Int32Array; readonly capacity: number }[];
}

export const heldBy = ({ held }: Pick<Supply, "held">, column: number): Int32Array =>
  held.items.subarray(held.starts[column], held.starts[column + 1]);

export function refuseManyPairs(spec: Spec, pairs: number): void {
  if (pairs > LIMITS.servedPairs)
    throw specError(
      spec,
      ["demand"],
      `there are ${grouped(pairs)} pairs of a circle and a point in its reach, past the limit of ${grouped(LIMITS.servedPairs)} with capacities.`,
      `Use fewer candidates, or merge nearby points${spec.centres === "shared" ? ', or limit the kinds by "available"' : ""}.`,
    );
}

/** So many circles can serve all these weights once, or as much of them as the site allows. */
function circlesFor(weights: Float64Array, each: number, site: number, single: boolean): number {
  const total = Math.min(
    site,
    weights.reduce((sum, weight) => sum + weight, 0),
  );
  if (each === 0 || each >= total) return 1;
  if (!single) return Math.ceil(total / each);
  let [count, room] = [0, 0];
  for (const weight of weights
    .filter((own) => own <= each)
    .sort()
    .reverse()) {
    if (weight > room) [count, room] = [count + 1, each];
    room -= weight;
  }
  // Two circles that are each half empty could be one.
  return Math.max(1, Math.min(count, 2 * Math.ceil(total / each)));
}

export const supplyOf = memoised((instance: Instance): Supply => {
  const { problem, sites, targets, incidence, range, shared } = instance;
  const { spec, kinds } = problem;
  const [k, points] = [0, 1].map(() => new Int32Array(targets.length));
  for (let at = 0; at < targets.length; at++) ({ k: k[at] = 1, index: points[at] = at } = targets.at(at));
  const [weights, barred] = [instance.weights(), barredColumns(instance)];
  const choices = Array.from({ length: range.length * sites.length }, (_, column) =>
    choiceOf(instance, column),
  );
  const isUsable = (column: number): boolean => !barred[column] && kinds[choices[column].kind].available > 0;
  refuseManyPairs(
    spec,
    choices.reduce(
      (sum, { kind, site }, column) => sum + (isUsable(column) ? incidence.targetsOf(kind, site).size : 0),
      0,
    ),
  );
  const held = listed(choices.length, (column, add) => {
    if (isUsable(column))
      incidence.targetsOf(choices[column].kind, choices[column].site).indices().forEach(add);
  });
  const siteCapacity = Float64Array.from(sites.points, ({ site }) => capacityOf(undefined, site));
  const copiesOf = (column: number): number => {
    const [{ kind, site }, own] = [choices[column], heldBy({ held }, column)];
    if (!shared || own.length === 0) return Math.sign(own.length);
    const deepest = own.reduce((most, target) => Math.max(most, k[target]), 1);
    const each = capacityOf(spec.circles[kind], undefined);
    const once = circlesFor(
      Float64Array.from(own, (target) => weights[target]),
      each,
      siteCapacity[site],
      spec.assign === "single",
    );
    const copies = Math.min(kinds[kind].available, deepest * once);
    if (Math.min(copies, (problem.question.budget ?? Infinity) / kinds[kind].cost) > LIMITS.layoutCircles)
      throw specError(
        spec,
        ["circles"],
        `one site could take ${grouped(copies)} circles of the kind ${quote(kinds[kind].name)}, past the limit of ${grouped(LIMITS.layoutCircles)} in a layout.`,
        'Check that the capacity is in the unit of the weights, or limit the kind by "available".',
      );
    return Math.min(copies, LIMITS.layoutCircles);
  };
  return {
    weights,
    k,
    points,
    held,
    siteCapacity,
    capacity: Float64Array.from(choices, ({ kind, site }) =>
      capacityOf(spec.circles[kind], sites.points[site].site),
    ),
    copies: Int32Array.from(choices.keys(), copiesOf),
    fixed: fixedTargets(instance).map((own, at) => ({
      points: own,
      capacity: capacityOf(undefined, problem.fixed[at].site),
    })),
  };
});

export const weightIn = ({ weights }: Load, targets: Int32Array): number =>
  targets.reduce((sum, target) => sum + weights[target], 0);

/** The most that one circle of the column can set aside. */
export const roomOf = (supply: Supply, column: number): number =>
  Math.min(supply.capacity[column], weightIn(supply, heldBy(supply, column)));

/** Every capacity in the instance. */
export const capacitiesOf = ({ capacity, siteCapacity, fixed }: Supply): number[] => [
  ...new Set([...capacity, ...siteCapacity, ...fixed.map((own) => own.capacity)]),
];
