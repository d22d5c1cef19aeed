// The speed of the test of sight: whole viewsheds beside GDAL's and GRASS's, a large model, and cameras among buildings.
// Usage: node scripts/bench-sight.mjs FOLDER [viewsheds|compile|cameras], with terrain/ and roads/ as docs/benchmarks/sight.md describes.

import { readFileSync } from "node:fs";
import { parseSpec } from "../dist/index.js";
import { seeded } from "../dist/io/random.js";
import { KCOVER, MACHINE, measure, measureSolve, saved, scratch, shown, table } from "./measure.mjs";
import { CASES, file, middleOf, otherPrograms, RASTER, viewshedOf } from "./tujunga.mjs";

const wanted = (part) => (process.argv[3] ?? part) === part;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rows = [];

if (wanted("viewsheds")) {
  const timed = (run) => {
    const began = performance.now();
    run();
    return (performance.now() - began) / 1000;
  };
  const ours = median(
    CASES.map((own) => {
      const { look } = viewshedOf(own);
      return median([look, look, look].map(timed));
    }),
  );
  const { seconds } = otherPrograms();
  rows.push(["A viewshed of 85,501 cells, on one thread", `${(1000 * ours).toFixed(1)} ms`, ""]);
  for (const [name, own] of [
    ["GDAL, in process", median(seconds.gdal)],
    ["GRASS, as a command", median(seconds.grass)],
  ])
    rows.push([
      `The same by ${name}`,
      `${(1000 * own).toFixed(1)} ms`,
      `${(own / ours).toPrecision(2)} times as long`,
    ]);
}

if (wanted("compile")) {
  const random = seeded(1);
  for (const [what, columns, down] of [
    ["all of the raster", RASTER.columns - 1, RASTER.rows - 1],
    ["a square of 10 km", 333, 333],
  ]) {
    const layer = (name, count) => {
      const place = (_, at) => {
        const { x, y } = middleOf(
          (RASTER.columns - 1) / 2 + (random() - 0.5) * columns,
          (RASTER.rows - 1) / 2 + (random() - 0.5) * down,
        );
        return `${name}${at},${x.toFixed(1)},${y.toFixed(1)}\n`;
      };
      return {
        file: saved(`${name}.csv`, `id,x,y\n${Array.from({ length: count }, place).join("")}`),
        crs: "EPSG:32611",
      };
    };
    const spec = saved("spec.json", {
      reach: { terrain: RASTER.file, target: 10 },
      demand: layer("p", 100_000),
      candidates: layer("s", 1000),
      circles: [{ radius: 5000, height: 20 }],
      budget: 20,
    });
    for (const threads of [1, 2]) {
      const model = scratch("model.lp");
      const run = measure([...KCOVER, "compile", spec, "-o", model, "--threads", threads], {
        runs: 3,
        writes: model,
      });
      const text = readFileSync(model);
      let pairs = 0;
      for (let at = text.indexOf("\\ ~ site"); at < text.length; at++) if (text[at] === 61) pairs++;
      rows.push([
        `Compile 1,000 sites by 100,000 points in ${what}, on ${threads} of the threads`,
        shown(run),
        `${pairs} pairs in sight`,
      ]);
    }
  }
}

if (wanted("cameras")) {
  const region = {
    polygon: [
      [24.9355, 60.1645],
      [24.953, 60.1645],
      [24.953, 60.179],
      [24.9355, 60.179],
    ],
  };
  const walls = file("helsinki-buildings.geojson");
  const streets = parseSpec({
    reach: { roads: file("../roads/helsinki.osm.pbf"), by: "foot" },
    region,
    circles: [80],
  });
  for (const [where, sites] of [
    ["street junctions", { reach: { walls }, candidates: streets.candidates }],
    ["corners of buildings", { reach: { walls, sites: "corners" } }],
  ])
    for (const question of [{ budget: 50 }, { share: "75%" }]) {
      const spec = saved("cameras.json", { region, circles: ["80 m"], ...sites, ...question });
      const { report, ...run } = await measureSolve(["solve", spec, "--time-limit", 55]);
      const { coverage, circles, bound, status } = report;
      const percent = (share) => `${(100 * share).toFixed(1)}%`;
      const limit = question.budget
        ? `at most ${percent(1 - bound.objective / coverage.totalWeight)}`
        : `at least ${bound.objective}`;
      rows.push([
        `Helsinki, cameras on ${where}, ${Object.entries(question)[0].join(" ")}`,
        shown(run),
        `${circles.length} see ${percent(coverage.share)}; ${status === "optimal" ? "proved" : limit}`,
      ]);
    }
}

console.log(`${MACHINE}\n\n${table(["Task", "Time and memory", "Notes"], rows)}`);
