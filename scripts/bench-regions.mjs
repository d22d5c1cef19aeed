// `kcover radius` on the regions of Birgin, Gardenghi and Laurain, Mathematics of Operations Research 49(3), 2024
// (github.com/johngardenghi/bglcovering), beside the radius that their centres need.
// Usage: bench-regions.mjs FOLDER [--seconds N] [--only PATTERN]
// The folder has NAME.geojson in plane coordinates, and best.tsv: region, circles, radius_printed, radius_needed.

import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { KCOVER, MACHINE, measure, rowsOf, saved, scratch, table } from "./measure.mjs";

const options = { seconds: { type: "string", default: "60" }, only: { type: "string", default: "" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = resolve(positionals[0]);

const cases = rowsOf(join(folder, "best.tsv")).filter(({ region, circles }) =>
  new RegExp(values.only).test(`${region} ${circles}`),
);
const results = cases.map(({ region, circles, radius_printed, radius_needed }) => {
  const site = { coordinates: "plane", region: { file: join(folder, `${region}.geojson`) }, outside: true };
  const layout = scratch("layout.json");
  const command = [
    "radius",
    saved("spec.json", site),
    "--count",
    circles,
    "--time-limit",
    values.seconds,
    "--json",
    "-o",
    layout,
  ];
  const { stdout, seconds } = measure([...KCOVER, ...command], { runs: 1 });
  const { radius, radiusBound } = JSON.parse(stdout);
  const sized = saved("sized.json", { ...site, circles: [radius], grid: { step: radius / 2 } });
  measure([...KCOVER, "verify", sized, layout], { runs: 1 });
  const ratio = radius / radius_needed;
  console.error(region, circles, radius, ratio.toFixed(5), radiusBound, `${seconds.toFixed(1)} s`);
  return { region, circles, radius, radiusBound, ratio, seconds, record: radius < Number(radius_printed) };
});

const distinct = (key) => [...new Set(results.map((result) => result[key]))];
const cell = (region, circles) => {
  const found = results.find((result) => result.region === region && result.circles === circles);
  return found ? `${found.radius.toFixed(6)} (${found.ratio.toFixed(4)})` : "";
};
const count = (test) => results.filter(test).length;
const range = (of, digits) =>
  [Math.min, Math.max].map((end) => end(...results.map(of)).toFixed(digits)).join(" to ");
console.log(`${MACHINE}

${table(
  ["Circles", ...distinct("region")],
  distinct("circles").map((circles) => [
    circles,
    ...distinct("region").map((region) => cell(region, circles)),
  ]),
)}
At most the radius needed in ${count(({ ratio }) => ratio <= 1)} of ${results.length}, and under the printed one in ${count(({ record }) => record)}.
Ratios ${range(({ ratio }) => ratio, 5)}. Bounds ${range(({ radius, radiusBound }) => radiusBound / radius, 2)} of the radius. ${range(({ seconds }) => seconds, 1)} s.`);
