// Reach by sight, as travel: a site has a trip to each point that it sees, as long as the distance to it.

import type { Listed } from "../reach.js";
import { searchedTrips } from "../search.js";
import type { Footing, Nearest, Origin, Travel } from "../travel.js";
import { roundedUp } from "./distances.js";
import { heightsNeeded } from "./mast-heights.js";
import { survey } from "./survey.js";
import { origins, type Watch } from "./watch.js";

export function footingsOf(watch: Watch, all: readonly Origin[]): (Footing | undefined)[] {
  const { eyes, lookout } = watch.from(all);
  return all.map(({ radius }, at) => {
    if (!watch.mayReach(eyes, at, radius)) return undefined;
    if (Number.isNaN(lookout.groundUnder(eyes, at))) return "void";
    const stand = lookout.walls?.stand(eyes.flat[2 * at], eyes.flat[2 * at + 1], eyes.heights[at]);
    return stand && (stand.indoors >= 0 ? "indoors" : lookout.walls?.isOnLine(stand) ? "line" : undefined);
  });
}

function nearestSeeing(watch: Watch, sites: readonly Listed[]): Nearest {
  const { eyes, scene, lookout } = watch.from(origins(sites, Infinity));
  const { length } = lookout.near;
  const nearest = { origin: new Int32Array(length).fill(-1), cost: new Float64Array(length).fill(Infinity) };
  // In a scattered order, a near site is soon found, and few lines need testing.
  const order = Array.from(sites.keys()).sort(
    (a, b) => (Math.imul(a, 0x9e3779b1) >>> 0) - (Math.imul(b, 0x9e3779b1) >>> 0),
  );
  for (const site of order)
    for (let at = 0, count = lookout.moveTo(eyes, site, Infinity); at < count; at++) {
      const [point, cost] = [lookout.near[at], roundedUp(lookout.distances[at], scene.onEarth)];
      const isBetter =
        cost < nearest.cost[point] || (cost === nearest.cost[point] && site < nearest.origin[point]);
      if (!isBetter || !lookout.sees(at)) continue;
      nearest.cost[point] = cost;
      nearest.origin[point] = site;
    }
  return nearest;
}

/** `tooMany` words the refusal of so many pairs. */
export function sightTravel(watch: Watch, tooMany: (pairs: number) => Error): Travel {
  const { landscape } = watch;
  const travel: Travel = {
    horizon: Infinity,
    tripsFrom: searchedTrips({
      least: 0,
      tooMany,
      threads: () => travel.threads,
      sitesOf: (some) => landscape.eyesOf(some.map(({ site }) => site)),
      searchFor(all) {
        const { scene, lookout } = watch.from(all);
        return { measure: "sight", map: scene, searcher: lookout };
      },
    }),
    nearest: (sites) => nearestSeeing(watch, sites),
    sight: {
      span: watch.span,
      obstacles: landscape.setting.obstacles ?? [],
      heightsNeeded: (sites, radius, need) => heightsNeeded(watch, sites, radius, need),
      footingsOf: (all) => footingsOf(watch, all),
      survey: (columns, rows, placeAt) => survey(landscape, columns, rows, placeAt),
    },
  };
  return travel;
}
