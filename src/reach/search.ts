// Trips that are searched for when they are first wanted, and kept.

import { DEFAULT_THREADS, LIMITS } from "../limits.js";
import { type Search, searchAll } from "./threads.js";
import { type Origin, placeKey, type Travel, type Trips } from "./travel.js";

const SETTINGS = {
  /** Of many sites, so many are searched from first, to show what all of them would take. */
  sample: 32,
  /** In milliseconds: less work is not worth a thread's start. */
  leastShared: 200,
};

export interface Searching<Sites> {
  /** Gets ready for these origins. */
  searchFor(origins: readonly Origin[]): Search<Sites>;
  sitesOf(origins: readonly Origin[]): Sites;
  /** Every search goes at least so far, so that one serves all kinds. */
  readonly least: number;
  /** Words the refusal of so many trips. */
  tooMany(pairs: number): Error;
  threads(): number | undefined;
}

export function searchedTrips<Sites>(how: Searching<Sites>): Travel["tripsFrom"] {
  const known = new Map<string, { readonly trips: Trips; readonly limit: number }>();
  const run = (search: Search<Sites>, origins: readonly Origin[], threads: number): number => {
    let pairs = 0;
    const limits = Float64Array.from(origins, ({ radius }) => radius);
    searchAll(search, { sites: how.sitesOf(origins), limits }, threads, (trips) => {
      pairs += trips.points.length;
      if (pairs > LIMITS.pairs) throw how.tooMany(pairs);
    }).forEach((trips, at) => void known.set(placeKey(origins[at].site), { trips, limit: limits[at] }));
    return pairs;
  };
  return (origins) => {
    const wanted = new Map<string, Origin>();
    for (const { site, radius } of origins) {
      const key = placeKey(site);
      if (radius > Math.max(known.get(key)?.limit ?? -1, wanted.get(key)?.radius ?? -1))
        wanted.set(key, { site, radius: Math.max(radius, how.least) });
    }
    if (wanted.size > 0) {
      const [all, stride] = [[...wanted.values()], Math.ceil(wanted.size / SETTINGS.sample)];
      const sampled = (is: boolean): Origin[] => all.filter((_, at) => (at % stride === stride >> 1) === is);
      const [search, began] = [how.searchFor(all), Date.now()];
      const likely = stride * run(search, sampled(true), 1);
      if (likely > 1.5 * LIMITS.pairs) throw how.tooMany(likely);
      const isLong = stride * (Date.now() - began) > SETTINGS.leastShared;
      run(search, sampled(false), isLong ? (how.threads() ?? DEFAULT_THREADS) : 1);
    }
    return origins.map(({ site }) => known.get(placeKey(site))?.trips as Trips);
  };
}
