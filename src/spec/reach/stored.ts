// A spec's trips apart from their source, as a model file holds them and a worker is sent them.

import { InputError } from "../../errors.js";
import type { Listed } from "../../reach/reach.js";
import {
  NO_TRIPS,
  type Origin,
  placeKey,
  storedTravel,
  type Travel,
  type Trips,
  tripsInReach,
} from "../../reach/travel.js";
import { demandOf } from "../demand-table.js";
import type { Site, Spec } from "../types.js";
import { raised } from "./heights.js";
import { bySight, goesById, siteWords, sourceWords } from "./places.js";
import { travelOf } from "./travel-of.js";

/** The candidates, and then the fixed circles. */
export const sitesOf = ({ candidates = [], fixed = [] }: Spec): (Site & { readonly radius?: number })[] => [
  ...candidates,
  ...fixed,
];

/** A site, by its list and its place in that, as far as any circle there reaches. */
export interface Departure extends Origin {
  readonly list: "candidates" | "fixed";
  readonly index: number;
}

/** Each candidate as far as the horizon, and then each fixed circle. Under sight, a candidate comes once for each height of a kind. */
export function departuresOf(spec: Spec, horizon = spec.circles[0].radius): Departure[] {
  const { candidates = [], fixed = [], circles } = spec;
  const largest = [...circles.keys()].filter(
    (kind) => circles.findIndex(({ height }) => height === circles[kind].height) === kind,
  );
  return [
    ...candidates.flatMap((site, index) =>
      (site.height === undefined ? largest : [0]).map(
        (kind): Departure => ({
          list: "candidates",
          index,
          site: raised(spec, site, kind),
          radius: kind === 0 ? horizon : circles[kind].radius,
        }),
      ),
    ),
    ...fixed.map((site, index): Departure => ({ list: "fixed", index, site, radius: site.radius })),
  ];
}

/** From each of `departuresOf`. */
export const tripsOf = (spec: Spec, horizon?: number): Trips[] =>
  tripsInReach(travelOf(spec), departuresOf(spec, horizon));

/** The travel that `tripsOf` stands for. */
export function storedTrips(spec: Spec, trips: readonly Trips[], horizon = spec.circles[0].radius): Travel {
  const keyOf = (site: Listed): string | undefined => (goesById(spec) ? site.id : placeKey(site));
  const known = new Map<string | undefined, { trips: Trips; limit: number }>();
  for (const [at, { site, radius: limit }] of departuresOf(spec, horizon).entries())
    if (limit > (known.get(keyOf(site))?.limit ?? -1)) known.set(keyOf(site), { trips: trips[at], limit });
  const [what, fix] = [
    bySight(spec) ? "lines of sight" : "trips",
    `Use the spec that names ${sourceWords(spec)}.`,
  ];
  const tripsFrom = (site: Listed, radius = 0): Trips => {
    const own = known.get(keyOf(site));
    if (!own && !goesById(spec))
      throw new InputError(
        `only the ${what} from the spec's own sites are stored, and ${siteWords(site)} is not one.`,
        fix,
      );
    if (own && radius > own.limit)
      throw new InputError(
        `${what} are stored as far as ${own.limit} only, and ${radius} is asked for.`,
        fix,
      );
    return own?.trips ?? NO_TRIPS;
  };
  return storedTravel(tripsFrom, demandOf(spec)?.length ?? 0, horizon);
}
