// Instances that are made from another, with fewer or with other places.

import { picked } from "../geometry/order.js";
import type { PointLines } from "../geometry/point-lines.js";
import { once } from "../io/lazy.js";
import { discIncidence } from "../reach/discs.js";
import type { Instance } from "./instance.js";
import type { Spot } from "./spots.js";

function selected(all: PointLines<Spot>, kept: Iterable<number>) {
  const indices = Int32Array.from(kept)
    .sort()
    .filter((at, place, all) => at !== all[place - 1]);
  return { indices, places: all.select(indices) };
}

export function withTargets(instance: Instance, kept: Iterable<number>): Instance {
  const targets = selected(instance.targets, kept);
  return {
    ...instance,
    targets: targets.places,
    incidence: instance.incidence.restrict(undefined, targets),
    need: picked(instance.need, targets.indices),
    weights: once(() => picked(instance.weights(), targets.indices)),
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
