// `solve --solver cbc` with a core and with `--whole`, where a layout has tens or hundreds of circles.
// Usage: bench-reduced.mjs CITIES TSPLIB [--seconds N] [--only PATTERN]
// The folders are those of bench-cities.mjs, and of bench-scale.mjs --tsplib.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { MACHINE, measureSolve, rowsOf, saved, table } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: "string", default: "60" }, only: { type: "string", default: "" } },
});
const [cities, tsplib] = positionals;

const cases = [
  ...rowsOf(resolve(cities, "best.tsv")).map(({ city, circles, radius }) => [
    `${city} ${circles}`,
    {
      demand: { file: resolve(cities, `${city}.csv`), weight: "population" },
      circles: [Number(radius)],
      budget: Number(circles),
    },
  ]),
  ...rowsOf(resolve(tsplib, "best.tsv"))
    .filter(({ points }) => points === "u1817")
    .map(({ points, circles, radius }) => [
      `${points} ${circles}`,
      { demand: resolve(tsplib, `${points}.csv`), circles: [Number(radius) + 0.005] },
    ]),
].filter(([name]) => new RegExp(values.only).test(name));

const rows = [];
for (const [name, spec] of cases) {
  const file = saved("spec.json", { coordinates: "plane", ...spec });
  const run = async (...more) => {
    const { report } = await measureSolve([
      "solve",
      file,
      "--solver",
      "cbc",
      "--time-limit",
      values.seconds,
      ...more,
    ]);
    return [report.objective ?? Infinity, report.bound?.objective ?? -Infinity];
  };
  const [core, whole] = [await run(), await run("--whole")];
  const worse = [core[0] > whole[0] && "layout", core[1] < whole[1] && "bound"].filter(Boolean);
  rows.push([
    name,
    ...[...core, ...whole].map((value) => (Number.isFinite(value) ? value : "none")),
    worse.join(", "),
  ]);
  console.error(rows.at(-1).join("  "));
}
console.log(
  `${MACHINE}\n\n${table(["Case", "Core: objective", "Its bound", "Whole: objective", "Its bound", "The core's is worse"], rows)}`,
);
