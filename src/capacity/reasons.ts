// An overload as a report gives it, and in words.

import { grouped, quote, withCommas } from "../errors.js";
import { roundTo } from "../geometry/plane.js";
import { tidy, tidyGap } from "../io/tidy.js";
import { capacityUnit } from "../spec/measure.js";
import { siteWords, someOf } from "../spec/reach/places.js";
import type { Site, Spec } from "../spec/types.js";
import type { Overload } from "./overloads.js";

/** A group of points that needs more than all the sites in its reach can serve. */
export interface Bottleneck {
  /** `points`: as said. `point`: no site can take this one whole. `available`: all the circles that there are serve too little. */
  readonly cause: "points" | "point" | "available";
  /** The heaviest first. */
  readonly points: readonly Site[];
  /** By their names in the report, or else by their ids or positions. */
  readonly sites: readonly string[];
  readonly weight: number;
  /** The weight times each point's k, the most of that which can be served, and the difference. */
  readonly needed: number;
  readonly capacity: number;
  readonly excess: number;
}

export const MOST_BOTTLENECKS = 20;

export function bottleneckOf(
  cause: Bottleneck["cause"],
  { points, circles, weight, needed, capacity }: Overload,
  pointAt: (point: number) => Site,
  nameOf: (circle: number) => string,
): Bottleneck {
  return {
    cause,
    points: points.map(pointAt).map(({ id, x, y }) => (id === undefined ? { x, y } : { id, x, y })),
    sites: [...new Set(circles.map(nameOf))],
    weight: tidy(weight),
    needed: tidy(needed),
    capacity: tidy(capacity),
    excess: tidyGap(needed, capacity),
  };
}

/** In a list, an id is enough. */
export const pointWords = (point: Site): string =>
  point.id === undefined ? siteWords(point) : quote(point.id);

/** A sentence or two, with a small first letter. */
export function bottleneckWords(
  spec: Spec,
  { cause, points, sites, weight, needed, capacity, excess }: Bottleneck,
): string {
  const isOne = points.length === 1;
  const group = isOne ? `the point ${siteWords(points[0])}` : `${grouped(points.length)} points`;
  // Enough decimals for three digits of the difference.
  const places = Math.max(3, 2 - Math.floor(Math.log10(excess || 1)));
  const [asked, most, short] = [needed, capacity, excess].map(
    (value) => withCommas(tidy(roundTo(value, places))) + capacityUnit(spec),
  );
  if (cause === "point") {
    const others =
      sites.length === 1
        ? `the only site in its reach serves ${most}`
        : `too few sites in its reach serve more than ${most}`;
    return `${group} needs a capacity of ${asked} and may not be split, but ${others}, which is ${short} short.`;
  }
  const asks = `${group} need${isOne ? "s" : ""} a capacity of ${asked}${needed > weight ? " with the extra cover" : ""}`;
  if (cause === "available")
    return `${asks}, but all the circles that are available can serve at most ${most}, which is ${short} short.`;
  const reach = `${sites.length === 1 ? "the only site" : `the ${grouped(sites.length)} sites`} in ${isOne ? "its" : "their"} reach`;
  const names = someOf(sites, (name) => (name.startsWith("(") ? name : quote(name)));
  const named = isOne ? "" : ` The points are ${someOf(points, pointWords)}.`;
  return `${asks}, but ${reach} (${names}) can give ${isOne ? "it" : "them"} at most ${most}, which is ${short} short.${named}`;
}
