// Made-up tables and streets, with answers that are worked out apart from kcover.

import { features } from "./layers.js";
import { oneOf } from "./random.js";

export const range = (count) => Array.from({ length: count }, (_, at) => at);

/** From `{ site: { point: value } }`. */
export const longTable = (trips) =>
  `site,point,trip\n${Object.entries(trips)
    .flatMap(([site, own]) => Object.entries(own).map(([point, value]) => `${site},${point},${value}\n`))
    .join("")}`;

export const LONG = { table: "trips.csv", value: "trip" };

/** A ring, so that every corner leads to every other, and chords. Most streets are one way. */
export function anyStreets(random, count) {
  const corners = range(count).map(() => [1000 * random(), 1000 * random()]);
  const street = (from, to, ways) => ({
    from,
    to,
    oneway: oneOf(random, ways),
    speed: oneOf(random, [9, 18, 36, 72]),
  });
  const chords = range(count).map(() =>
    street(oneOf(random, range(count)), oneOf(random, range(count)), ["yes", "-1", "no"]),
  );
  const streets = [
    ...range(count).map((at) => street(at, (at + 1) % count, ["yes", "yes", "no"])),
    ...chords,
  ].filter(({ from, to }) => from !== to);
  const layer = features(
    ...streets.map(({ from, to, ...rest }) => ["LineString", [corners[from], corners[to]], rest]),
  );
  return { corners, streets, layer };
}

/** By Floyd and Warshall: from each corner to each, in units of length or in seconds. */
export function allRoutes({ corners, streets }, timed) {
  const costs = corners.map((_, from) => corners.map((_, to) => (from === to ? 0 : Infinity)));
  for (const { from, to, oneway, speed } of streets) {
    const length = Math.hypot(corners[from][0] - corners[to][0], corners[from][1] - corners[to][1]);
    const cost = timed ? (3.6 * length) / speed : length;
    if (oneway !== "-1") costs[from][to] = Math.min(costs[from][to], cost);
    if (oneway !== "yes") costs[to][from] = Math.min(costs[to][from], cost);
  }
  for (const via of corners.keys())
    for (const row of costs)
      for (const to of corners.keys()) row[to] = Math.min(row[to], row[via] + costs[via][to]);
  return costs;
}

/** OpenStreetMap's XML. Nodes are numbered from 1, and each way is `[nodes, tags]`. */
export const osm = (nodes, ways) =>
  `<?xml version="1.0"?>\n<osm version="0.6">\n${[
    ...nodes.map(([lon, lat], at) => `<node id="${at + 1}" lon="${lon}" lat="${lat}"/>`),
    ...ways.map(
      ([refs, tags], at) =>
        `<way id="${at + 1}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}${Object.entries(tags)
          .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
          .join("")}</way>`,
    ),
  ].join("\n")}\n</osm>\n`;
