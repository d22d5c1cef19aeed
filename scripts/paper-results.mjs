// Reruns Table 1, Figure 1 and the step study of Khorkov and Galiev (2021), and prints kcover's results beside
// the paper's. Every case goes through the same three calls; nothing here helps the solver.
//
// Usage: node scripts/paper-results.mjs [--seconds 60] [--pictures FOLDER] [table] [figure] [steps] [large]

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { lowerBound, parseSpec, renderReport, solve } from "../dist/index.js";
import { MACHINE, RECTANGLE, TABLE_1, table } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: "string", default: "60" }, pictures: { type: "string" } },
});
const timeLimit = Number(values.seconds);

const STEPS = [
  [0.1, "2/6"],
  [0.05, "1/7"],
  [0.025, "0/14"],
  [0.0125, "1/6"],
  [0.01, "1/4"],
];

/** From the paper's counts, since its printed densities are out by up to 0.002. */
function density({ region: { rectangle }, circles }, counts) {
  const area = counts.split("/").reduce((sum, count, kind) => sum + count * Math.PI * circles[kind] ** 2, 0);
  return area / (rectangle.width * rectangle.height);
}

const printed = (spec, counts) => `${density(spec, counts).toFixed(3)} (${counts})`;

async function run(written, offGrid, picture) {
  const spec = parseSpec(written);
  const began = performance.now();
  const report = await solve(spec, { timeLimit, offGrid });
  const seconds = (performance.now() - began) / 1000;
  if (picture && values.pictures) {
    mkdirSync(values.pictures, { recursive: true });
    writeFileSync(join(values.pictures, `${picture}.svg`), renderReport(spec, report, "svg"));
  }
  const proof =
    report.status === "optimal"
      ? `proved in ${seconds.toFixed(0)} s`
      : `bound ${report.bound?.density.toFixed(3)}`;
  const text = `${report.density?.toFixed(3)} (${Object.values(report.counts).join("/")}), ${proof}`;
  process.stderr.write(`${JSON.stringify(written)} ${offGrid ? "off" : "on"} the grid: ${text}\n`);
  return { ...report, text };
}

async function tableOne() {
  const rows = [];
  const tally = {
    "proved on the grid": 0,
    "covers better than the paper's": 0,
    "covers worse": 0,
    "bounds at least the paper's": 0,
    "bounds that meet the cover": 0,
  };
  for (const k of [1, 2]) {
    for (const cell of TABLE_1) {
      const spec = { region: RECTANGLE, circles: cell[0], k, centres: "shared", grid: { step: 0.02 } };
      const [theirBound, theirCover] = cell[k].split(" ");
      const grid = await run(spec, false);
      const free = await run(spec, true, `table-${cell[0].join("-")}-k${k}`);
      const { bound } = await lowerBound(parseSpec(spec), { timeLimit: 2 * timeLimit });
      const gain = density(spec, theirCover) - free.density;
      const results = [
        grid.status === "optimal",
        gain > 1e-9,
        gain < -1e-9,
        bound.density > density(spec, theirBound) - 1e-9,
        bound.density > free.density - 1e-9,
      ];
      for (const [index, name] of Object.keys(tally).entries()) tally[name] += results[index];
      const cover = free.text.split(",")[0];
      rows.push([
        cell[0].join("/"),
        k,
        printed(spec, theirCover),
        grid.text,
        gain > 1e-9 ? `**${cover}**` : cover,
        printed(spec, theirBound),
        `${bound.density.toFixed(3)}${results[4] ? ", met" : ""}`,
      ]);
    }
  }
  const heading = [
    "Radii",
    "k",
    "Paper's cover",
    "On the grid",
    "Off the grid",
    "Paper's bound",
    "`kcover bound`",
  ];
  return `${table(heading, rows)}\nOf 16 cells: ${Object.entries(tally)
    .map(([name, count]) => `${count} ${name}`)
    .join(", ")}.\n`;
}

async function figureOne() {
  const rows = [];
  for (const [part, rule, counts] of [
    ["a", {}, "3/1"],
    ["b", { centres: "shared" }, "2/2"],
    ["c", { separation: 0.276 }, "0/6"],
  ]) {
    const spec = { region: RECTANGLE, circles: [0.58, 0.46], k: 2, grid: { step: 0.02 }, ...rule };
    rows.push([
      `1(${part})`,
      printed(spec, counts),
      (await run(spec, false)).text,
      (await run(spec, true, `figure-1${part}`)).text,
    ]);
  }
  return table(["Figure", "Paper", "On the grid", "Off the grid"], rows);
}

async function stepStudy() {
  const square = (step) => ({
    region: { rectangle: { width: 1, height: 1 } },
    circles: [0.55, 0.2],
    grid: { step },
  });
  const rows = [];
  for (const [step, counts] of STEPS)
    rows.push([step, printed(square(step), counts), (await run(square(step), false)).text]);
  return table(
    ["Step", "Paper", "kcover"],
    [...rows, ["off the grid", "", (await run(square(0.02), true)).text]],
  );
}

async function large() {
  const cases = {
    "The rectangle, 0.55/0.30, step 0.005": {
      region: RECTANGLE,
      circles: [0.55, 0.3],
      grid: { step: 0.005 },
    },
    "A square of side 11, 0.50/0.35, k = 2, separation 0.2, step 0.1": {
      region: { rectangle: { width: 11, height: 11 } },
      circles: [0.5, 0.35],
      k: 2,
      separation: 0.2,
      grid: { step: 0.1 },
    },
  };
  const rows = [];
  for (const [name, spec] of Object.entries(cases))
    rows.push([name, (await run(spec, false)).text, (await run(spec, true)).text]);
  return table(["Case", "On the grid", "Off the grid"], rows);
}

const PARTS = { table: tableOne, figure: figureOne, steps: stepStudy, large };
console.log(`${MACHINE}; ${timeLimit} s a solve, ${2 * timeLimit} s a bound\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
  console.log(await PARTS[name]());
