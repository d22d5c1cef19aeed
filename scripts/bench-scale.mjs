// Thousands of circles, each case beside its baseline.
// Usage: bench-scale.mjs [--tsplib FOLDER] [--only PATTERN] [--seed N] [squares] [counties] [points] [tsplib] [table]
// The folder has NAME.csv from TSPLIB (Reinelt), and best.tsv with points, circles, radius and published_seconds from
// Zhang et al., "Vertex Weighting-Based Tabu Search for p-Center Problem" (IJCAI 2020), Table 2.

import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { feature } from "topojson-client";
import { loadSpec, parseSpec, solve } from "../dist/index.js";
import { seeded } from "../dist/io/random.js";
import { problemOf } from "../dist/spec/problem-of.js";
import { MACHINE, measureSolve, RECTANGLE, rowsOf, saved, TABLE_1, table } from "./measure.mjs";
import { bestClipped, rowsOnSquare } from "./plain-patterns.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tsplib: { type: "string" },
    only: { type: "string", default: "" },
    seed: { type: "string", default: "0" },
  },
});

/** A row for each case that `--only` picks. */
async function rows(cases, rowOf) {
  const all = [];
  for (const [name, ...rest] of cases.filter(([own]) => new RegExp(values.only).test(own))) {
    all.push([name, ...(await rowOf(...rest))]);
    console.error(all.at(-1).join("  "));
  }
  return all;
}

const HEADINGS = ["Circles", "Bound", "Gap", "Limit", "Took"];

async function run(spec, seconds, ...more) {
  const result = await measureSolve(["solve", spec, "--time-limit", seconds, "--seed", values.seed, ...more]);
  const { circles, objective, bound } = result.report;
  const gap = 1 - bound.objective / objective;
  const took = `${result.seconds.toFixed(1)} s, ${result.megabytes.toFixed(0)} MB`;
  const cells = [
    circles.length,
    Math.round(circles.length * (1 - gap)),
    `${(100 * gap).toFixed(1)}%`,
    `${seconds} s`,
    took,
  ];
  return { ...result.report, cells };
}

const beside = (pattern, { circles, density, cells }) => [
  pattern,
  (circles.length / pattern).toFixed(4),
  density.toFixed(3),
  ...cells,
];
const BESIDE = ["Case", "Pattern", "kcover over it", "Density", ...HEADINGS];

async function squares() {
  const cases = [
    ["Side 10", 10, 1, 10],
    ["Side 30", 30, 1, 10],
    ["Side 80", 80, 1, 30],
    ["Side 250", 250, 1, 60],
    ["Side 250, writing SVG and GeoJSON", 250, 1, 15, ["layout.svg", "layout.geojson"]],
    ["Side 30, k = 3", 30, 3, 30],
  ];
  const rowOf = async (side, k, seconds, files = []) => {
    const outputs = files.flatMap((name) => ["-o", saved(name, "")]);
    const region = { rectangle: { width: side, height: side } };
    const spec = saved("spec.json", { region, circles: [0.5], k, grid: { step: side > 90 ? 0.3 : 0.1 } });
    return beside(k * rowsOnSquare(side, 0.5), await run(spec, seconds, "--off-grid", ...outputs));
  };
  return table(BESIDE, await rows(cases, rowOf));
}

/** Boundaries are the US Census Bureau's. A made-up road crosses each, too narrow to leave anything out of reach. */
async function counties() {
  const atlas = createRequire(import.meta.url)("us-atlas/counties-10m.json");
  const cases = [
    ["Travis, Texas", "48453", 450, 1],
    ["Marin, California", "06041", 330, 1],
    ["Albemarle, Virginia, k = 2, separation 250 m", "51003", 550, 2, 250],
  ];
  const rowOf = async (id, radius, k, separation) => {
    const county = feature(
      atlas,
      atlas.objects.counties.geometries.find((own) => own.id === id),
    );
    const corners = county.geometry.coordinates.flat(Infinity);
    const [xs, ys] = [0, 1].map((axis) => corners.filter((_, at) => at % 2 === axis));
    const [west, east, south, north] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const at = (share, x, side) => [x, south + share * (north - south) + (side * 0.4 * radius) / 111_000];
    const road = [at(0.35, west, -1), at(0.65, east, -1), at(0.65, east, 1), at(0.35, west, 1)];
    const spec = saved("spec.json", {
      region: { file: saved("county.geojson", county) },
      forbidden: { file: saved("road.geojson", { type: "Polygon", coordinates: [[...road, road[0]]] }) },
      circles: [radius],
      k,
      separation,
      grid: { step: radius / 4 },
    });
    const { shape } = problemOf(await loadSpec(spec)).region;
    return beside(bestClipped(shape, radius, k, seeded(1)), await run(spec, 60, "--off-grid"));
  };
  return table(BESIDE, await rows(cases, rowOf));
}

async function points() {
  const random = seeded(1);
  const uniform = (name, count, side) => {
    const lines = Array.from(
      { length: count },
      () => `${(side * random()).toFixed(3)},${(side * random()).toFixed(3)}`,
    );
    return saved(name, `x,y\n${lines.join("\n")}\n`);
  };
  const rowOf = async (count, side) => {
    const [demand, candidates] = [uniform("demand.csv", count, side), uniform("sites.csv", count / 10, side)];
    return (await run(saved("spec.json", { coordinates: "plane", demand, candidates, circles: [6.5] }), 30))
      .cells;
  };
  const cases = [
    ["200000 points, 20000 candidates", 200_000, 316],
    ["20000 points, 2000 candidates", 20_000, 100],
  ];
  return table(["Case", ...HEADINGS], await rows(cases, rowOf));
}

/** Each run stops at the published number of circles. */
async function tsplib() {
  const folder = resolve(values.tsplib ?? ".");
  const cases = rowsOf(join(folder, "best.tsv")).map((row) => [`${row.points} ${row.circles}`, row]);
  const rowOf = async ({ points: name, circles, radius, published_seconds: published }) => {
    const demand = join(folder, `${name}.csv`);
    const spec = await loadSpec(
      saved("spec.json", { coordinates: "plane", demand, circles: [radius + 0.005] }),
    );
    const [enough, began] = [new AbortController(), performance.now()];
    const report = await solve(spec, {
      timeLimit: name === "u1817" ? 10 : 60,
      seed: Number(values.seed),
      signal: enough.signal,
      onProgress: ({ objective }) => objective !== null && objective <= circles && enough.abort(),
    });
    return [report.circles.length, ((performance.now() - began) / 1000).toFixed(1), published];
  };
  const numbered = cases.map(([name, row]) => [name, { ...row, radius: Number(row.radius) }]);
  return table(
    ["Points and circles", "kcover", "Its seconds", "Published seconds"],
    await rows(numbered, rowOf),
  );
}

async function tableOne() {
  const cases = [1, 2].flatMap((k) =>
    TABLE_1.map(([circles]) => [`${circles.join("/")}, k = ${k}`, circles, k]),
  );
  const rowOf = async (circles, k) => {
    const spec = parseSpec({ region: RECTANGLE, circles, k, centres: "shared", grid: { step: 0.02 } });
    const began = performance.now();
    const { density, bound, status } = await solve(spec, { offGrid: true, seed: Number(values.seed) });
    return [
      density.toFixed(3),
      bound.density.toFixed(3),
      status,
      ((performance.now() - began) / 1000).toFixed(1),
    ];
  };
  return table(["Radii", "Density", "Bound", "Status", "s"], await rows(cases, rowOf));
}

const PARTS = { squares, counties, points, ...(values.tsplib && { tsplib }), table: tableOne };
console.log(`${MACHINE}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
  console.log(await PARTS[name]());
