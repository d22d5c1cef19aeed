// How the time of each command grows with a boundary's corners, from a projected shapefile to the result.
// Usage: bench-boundaries.mjs [CORNERS...]. It needs ogr2ogr.

import { execFileSync } from "node:child_process";
import { KCOVER, MACHINE, measure, saved, scratch, table } from "./measure.mjs";

const SIDE = 10;
const range = (count) => Array.from({ length: count }, (_, at) => at);

/** A hundred districts of 10 km that share wavy borders. A tenth of their corners are on the outline. */
function districts(corners) {
  const steps = Math.round(corners / (4 * SIDE * SIDE));
  const wave = (at) => 300 * Math.sin((18 * at) / steps) + 8 * Math.sin((900 * at) / steps);
  const place = (u, v) => [(1e4 * u) / steps + wave(v), (1e4 * v) / steps + wave(u)];
  return range(SIDE * SIDE).map((cell) => {
    const [u, v] = [steps * (cell % SIDE), steps * Math.floor(cell / SIDE)];
    return [
      (at) => place(u + at, v),
      (at) => place(u + steps, v + at),
      (at) => place(u + steps - at, v + steps),
      (at) => place(u, v + steps - at),
    ].flatMap((side) => range(steps).map(side));
  });
}

/** One island, 100 km across, with bays at every scale down to its edges. All its corners are on the outline. */
function island(corners) {
  const bays = range(40)
    .map((level) => Math.round(3 * 1.7 ** level))
    .filter((count) => count < corners / 6);
  const ring = range(corners).map((at) => {
    const angle = (2 * Math.PI * at) / corners;
    const radius = bays.reduce((sum, count) => sum + (9000 / count) * Math.sin(count * (angle + 1)), 5e4);
    return [5e4 + radius * Math.cos(angle), 5e4 + radius * Math.sin(angle)];
  });
  return [ring];
}

function specOf(rings) {
  const text = (ring) =>
    [...ring, ring[0]].map(([x, y]) => `[${(15e4 + x).toFixed(3)},${(85e4 + y).toFixed(3)}]`);
  const features = rings.map(
    (ring) => `{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[${text(ring)}]]}}`,
  );
  const source = saved("site.geojson", `{"type":"FeatureCollection","features":[${features}]}`);
  const options = ["--config", "OGR_GEOJSON_MAX_OBJ_SIZE", "0", "-a_srs", "EPSG:26986"];
  execFileSync("ogr2ogr", [...options, scratch("site.shp"), source]);
  return saved("spec.json", { region: "site.shp", circles: ["25 km"] });
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [4e4, 4e5, 4e6];
const rows = Object.entries({ districts, island }).flatMap(([name, ringsOf]) => {
  let before = [];
  return sizes.map((corners) => {
    const spec = specOf(ringsOf(corners));
    // So wide a gap ends the search at its first checked layout.
    const runs = [
      ["compile", spec, "-o", scratch("model.lp")],
      ["solve", spec, "--gap", 0.99, "--time-limit", 600, "-o", scratch("layout.json")],
      ["verify", spec, scratch("layout.json")],
    ].map((args) => measure([...KCOVER, ...args], { runs: 3 }));
    const cells = runs.map(
      ({ seconds }, at) =>
        `${seconds.toFixed(1)} s${before[at] ? ` (${(seconds / before[at].seconds).toFixed(1)}x)` : ""}`,
    );
    before = runs;
    return [name, corners.toLocaleString("en"), ...cells, `${runs[0].megabytes.toFixed(0)} MB`];
  });
});
console.log(`${MACHINE}\n`);
console.log(
  table(
    ["Boundary", "Corners", "`compile`", "`solve`, to a first layout", "`verify`", "Memory of `compile`"],
    rows,
  ),
);
