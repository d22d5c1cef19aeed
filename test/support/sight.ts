// Made-up ground and walls, with lines of sight that are worked out apart from kcover.

import { departuresOf, tripsOf } from "../../src/spec/reach/stored.js";
import { range } from "./travel.js";

/** Rows run from the north. `x` and `y` are of the middle of the south-western cell. */
export function ground(rows, { x = 0, y = 0, size = 1 } = {}) {
  const heightAt = (place) => {
    const [u, v] = [(place.x - x) / size, rows.length - 1 - (place.y - y) / size];
    const [column, row] = [
      Math.min(Math.floor(u), rows[0].length - 2),
      Math.min(Math.floor(v), rows.length - 2),
    ];
    const along = (own) => own[column] * (1 - u + column) + own[column + 1] * (u - column);
    return along(rows[row]) * (1 - v + row) + along(rows[row + 1]) * (v - row);
  };
  const head = `ncols ${rows[0].length}\nnrows ${rows.length}\nxllcenter ${x}\nyllcenter ${y}\ncellsize ${size}\nNODATA_value -9999\n`;
  const text = `${head}${rows.map((row) => row.map((height) => (Number.isNaN(height) ? -9999 : height)).join(" ")).join("\n")}\n`;
  return { text, heightAt };
}

export const level = (columns, rows, height = 0) => range(rows).map(() => range(columns).map(() => height));

/** Waves, and some roughness, in sixteenths, which 32 bits hold. */
export function hills(random, columns, rows, height) {
  const waves = range(5).map(() => [random() - 0.5, random() - 0.5, 7 * random()]);
  const at = (u, v) =>
    waves.reduce((sum, [a, b, c]) => sum + Math.sin(0.6 * (a * u + b * v) + c), 0.4 * random());
  return range(rows).map((v) => range(columns).map((u) => Math.round((16 * height * at(u, v)) / 5) / 16));
}

export const straight = (from, to) => (t) => ({
  x: from.x + t * (to.x - from.x),
  y: from.y + t * (to.y - from.y),
});

/** The least height of a line above the ground, at so many places along it. The ground has dropped by `drop` at its end. NaN over a void. */
export function clearance({ heightAt }, path, eye, target, drop = 0, samples = 2000) {
  const [start, end] = [heightAt(path(0)) + eye, heightAt(path(1)) + target - drop];
  let least = Infinity;
  for (let at = 1; at < samples; at++) {
    const t = at / samples;
    least = Math.min(least, start + t * (end - start) - (heightAt(path(t)) - drop * t * t));
  }
  return least;
}

/** By each site's id: the ids of the points that it sees, from its first height. */
export function seenBy(spec) {
  const trips = tripsOf(spec);
  const entries = departuresOf(spec).map(({ site }, at) => [
    site.id,
    Array.from(trips[at].points, (point) => spec.demand[point].id),
  ]);
  return Object.fromEntries(entries.reverse());
}

export const named = (prefix, places) =>
  places.map((place, at) => ({
    id: prefix + at,
    ...(Array.isArray(place) ? { x: place[0], y: place[1] } : place),
  }));
