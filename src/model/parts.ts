// Instances that are made from another, with fewer or with other places.

import { PointLines } from "../geometry/point-lines.js";
import { once } from "../io/lazy.js";
import { discIncidence } from "../reach/discs.js";
import type { Instance } from "./instance.js";
import type { Spot } from "./spots.js";

function selected({ points }: PointLines<Spot>, kept: Iterable<number>) {
  const indices = Int32Array.from(new Set(kept)).sort();
  return { indices, places: new PointLines(Array.from(indices, (at) => points[at])) };
}

export function withTargets(instance: Instance, kept: Iterable<number>): Instance {
  const targets = selected(instance.targets, kept);
  return {
    ...instance,
    targets: targets.places,
    incidence: instance.incidence.restrict(undefined, targets),
    need: targets.indices.map((target) => instance.need[target]),
    weights: once(() => Float64Array.from(targets.indices, (target) => instance.weights()[target])),
  };
}

export function withSites(instance: Instance, kept: Iterable<number>): Instance {
  const sites = selected(instance.sites, kept);
  return { ...instance, sites: sites.places, incidence: instance.incidence.restrict(sites, undefined) };
}

/** Discs can take any places and any radii, where another reach has only those that it was worked out for. */
export function withDiscs(instance: Instance, changes: Partial<Instance>): Instance {
  const changed = { ...instance, ...changes };
  return { ...changed, incidence: discIncidence(changed.sites, changed.targets, changed.range) };
}
