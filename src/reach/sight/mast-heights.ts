// How high masts must be to see the points that too few sites see.

import type { Listed } from "../reach.js";
import type { Mending } from "../travel.js";
import { origins, type Watch } from "./watch.js";

/** The heights that advice is given in: two digits, from 0.1 to 1,000. */
const LADDER = [
  ...Array.from({ length: 99 }, (_, at) => (at + 1) / 10),
  ...Array.from({ length: 90 }, (_, at) => at + 10),
  ...Array.from({ length: 91 }, (_, at) => 10 * (at + 10)),
];

export function heightsNeeded(
  watch: Watch,
  sites: readonly Listed[],
  radius: number,
  need: Int32Array,
): Map<number, Mending> {
  const { eyes, lookout } = watch.from(origins(sites, radius));
  /** For each point, the lowest rungs at which sites see it, in order. */
  const found = new Map<number, { rung: number; site: Listed }[]>();
  const seesFrom = (rung: number, at: number): boolean => {
    lookout.raiseTo(LADDER[rung]);
    return lookout.sees(at);
  };
  for (const [eye, site] of sites.entries())
    for (let at = 0, count = lookout.moveTo(eyes, eye, radius); at < count; at++) {
      const point = lookout.near[at];
      if (need[point] === 0) continue;
      const lowest = found.get(point) ?? [];
      found.set(point, lowest);
      let [low, high] = [0, (lowest[need[point] - 1]?.rung ?? LADDER.length) - 1];
      if (high < 0 || !seesFrom(high, at)) continue;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (seesFrom(middle, at)) high = middle;
        else low = middle + 1;
      }
      lowest.push({ rung: high, site });
      lowest.sort((a, b) => a.rung - b.rung).splice(need[point]);
    }
  return new Map(
    Array.from(found, ([point, lowest]): [number, Mending] => {
      const last = lowest[need[point] - 1];
      return [point, last ? { height: LADDER[last.rung], site: last.site } : { height: Infinity }];
    }),
  );
}
