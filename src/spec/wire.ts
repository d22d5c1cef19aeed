// A spec as it is sent to another process, with what is slow to work out again.

import type { Trips } from "../reach/travel.js";
import { type Demand, type Positions, placedAt } from "./demand.js";
import { type DemandColumns, DemandTable, dataOf, specFrom } from "./demand-table.js";
import { sitesOf, storedTrips, tripsOf } from "./reach/stored.js";
import { setTravel } from "./reach/travel-of.js";
import type { Spec } from "./types.js";

export interface SentSpec {
  /** All but the demand points, as JSON: cloning millions of small lists takes more than linear time. */
  readonly text: string;
  readonly demand?: { readonly columns: DemandColumns; readonly positions: Positions };
  /** With a reach by travel: from each candidate and then each fixed circle, as far as the horizon. */
  readonly travel?: { readonly trips: readonly Trips[]; readonly horizon: number };
}

/** `demand` is the spec's own, or stands for it. `horizon` is the largest radius that will be asked about. */
export function sentSpec(spec: Spec, demand: Demand | undefined, horizon = spec.circles[0].radius): SentSpec {
  return {
    text: JSON.stringify({ ...dataOf(spec), demand: demand && null }),
    demand: demand && { columns: demand.table.columns, positions: demand.positions },
    travel: spec.reach && { trips: tripsOf(spec, horizon), horizon },
  };
}

export function receivedSpec({ text, demand, travel }: SentSpec): Spec {
  const table = demand && placedAt(new DemandTable(demand.columns), demand.positions);
  const spec = specFrom({ ...JSON.parse(text), demand: table });
  if (!travel) return spec;
  // JSON has no NaN.
  for (const site of sitesOf(spec)) if (site.x === null) Object.assign(site, { x: NaN, y: NaN });
  return setTravel(spec, storedTrips(spec, travel.trips, travel.horizon));
}
