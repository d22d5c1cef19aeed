// A spec's trips. They are kept beside its `reach`, which every variant of the spec shares.

import { InputError } from "../../errors.js";
import { memoised } from "../../io/lazy.js";
import type { Reach } from "../../reach/reach.js";
import {
  type Nearest,
  nearestAmong,
  type Origin,
  reachOf,
  type Sight,
  type Travel,
  tripsInReach,
} from "../../reach/travel.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import { reaches } from "../source.js";
import type { ReachSpec, Spec } from "../types.js";
import { raised } from "./heights.js";

/** Trips name points by their places in `demand`. */
const travels = new WeakMap<ReachSpec, { readonly travel: Travel; readonly demand?: DemandTable }>();

export function setTravel(spec: Spec, travel: Travel): Spec {
  if (spec.reach) travels.set(spec.reach, { travel, demand: demandOf(spec) });
  return spec;
}

const samePoints = (a: DemandTable | undefined, b: DemandTable | undefined): boolean =>
  a === b ||
  (a !== undefined &&
    a.length === b?.length &&
    Array.from(a).every(({ id, x, y }, at) => {
      const other = b.at(at);
      return id === other.id && Object.is(x, other.x) && Object.is(y, other.y);
    }));

/** The spec must have a `reach`. */
export const travelOf = memoised((spec: Spec): Travel => {
  const known = spec.reach && travels.get(spec.reach);
  if (known && samePoints(known.demand, demandOf(spec))) return known.travel;
  throw new InputError(
    "this copy of a spec has lost its trips, since its reach or its points are not those that were read.",
    "Change the spec as it is written, and read it with parseSpec or loadSpec.",
  );
});

/** Undefined unless the terrain and the walls are at hand, as they are not in a model file. */
export const sightOf = (spec: Spec): Sight | undefined => spec.reach && travelOf(spec).sight;

/** For each demand point, the nearest of the origins that reach it. */
export const nearestInReach = (spec: Spec, origins: readonly Origin[]): Nearest =>
  nearestAmong(tripsInReach(travelOf(spec), origins), demandOf(spec)?.length ?? 0);

/** Undefined for discs. A model file gives a spec its trips only after the spec is read, so they are looked up late. */
export const reachFor = (spec: Spec): Reach | undefined =>
  reaches.get(spec) ??
  (spec.reach && {
    covered: (facilities) =>
      reachOf(travelOf(spec)).covered(
        facilities.map((own) => ({ ...own, site: raised(spec, own.site, own.kind) })),
      ),
  });

/** How many threads may search for the spec's routes. */
export function useThreads(spec: Spec, threads: number | undefined): void {
  if (spec.reach) travelOf(spec).threads = threads;
}
