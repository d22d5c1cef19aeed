// A spec's trips apart from their source, as a model file holds them and a worker is sent them.

import { InputError } from "../../errors.js";
import type { Listed } from "../../reach/reach.js";
import { NO_TRIPS, storedTravel, type Travel, type Trips, tripsInReach } from "../../reach/travel.js";
import { demandOf } from "../demand-table.js";
import type { Site, Spec } from "../types.js";
import { goesById, siteWords } from "./places.js";
import { travelOf } from "./travel-of.js";

/** The candidates, and then the fixed circles. */
export const sitesOf = ({ candidates = [], fixed = [] }: Spec): (Site & { readonly radius?: number })[] => [
  ...candidates,
  ...fixed,
];

/** From each of `sitesOf`: a candidate's as far as the horizon, and a fixed circle's as far as its own radius. */
export function tripsOf(spec: Spec, horizon = spec.circles[0].radius): Trips[] {
  const origins = sitesOf(spec).map((site) => ({ site, radius: site.radius ?? horizon }));
  return tripsInReach(travelOf(spec), origins);
}

/** The travel that `tripsOf` stands for. */
export function storedTrips(spec: Spec, trips: readonly Trips[], horizon = spec.circles[0].radius): Travel {
  const keyOf = ({ id, x, y }: Listed): string | undefined => (goesById(spec) ? id : `${x} ${y}`);
  const known = new Map<string | undefined, { trips: Trips; limit: number }>();
  for (const [at, site] of sitesOf(spec).entries()) {
    const limit = site.radius ?? horizon;
    if (limit > (known.get(keyOf(site))?.limit ?? -1)) known.set(keyOf(site), { trips: trips[at], limit });
  }
  const fix = "Use the spec that names the table or the roads.";
  const tripsFrom = (site: Listed, radius = 0): Trips => {
    const own = known.get(keyOf(site));
    if (!own && !goesById(spec))
      throw new InputError(
        `only the trips from the spec's own sites are stored, and ${siteWords(site)} is not one.`,
        fix,
      );
    if (own && radius > own.limit)
      throw new InputError(`trips are stored as far as ${own.limit} only, and ${radius} is asked for.`, fix);
    return own?.trips ?? NO_TRIPS;
  };
  return storedTravel(tripsFrom, demandOf(spec)?.length ?? 0, horizon);
}
