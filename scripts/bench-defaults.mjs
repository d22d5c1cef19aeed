// What a new user gets: `init` on a real boundary and `solve` with no flags, beside --off-grid and beside the grid.
// Each spec is also compiled, and solved by CBC. Usage: bench-defaults.mjs [--seconds N]

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { feature } from "topojson-client";
import { KCOVER, MACHINE, measure, saved, scratch, table } from "./measure.mjs";

const { seconds } = parseArgs({ options: { seconds: { type: "string", default: "10" } } }).values;
const atlas = createRequire(import.meta.url)("us-atlas/counties-10m.json");

/** Without a radius, `init` picks one. */
const PLACES = [
  ["Marin, California", "06041", "3km"],
  ["Travis, Texas", "48453", "5km"],
  ["Cook, Illinois", "17031", "4km"],
  ["Albemarle, Virginia", "51003", "6km"],
  ["Honolulu, Hawaii", "15003", "5km"],
  ["King, Washington", "53033", "3km"],
  ["Barnstable, Massachusetts", "25001", "2km"],
  ["Denver, Colorado", "08031"],
  ["Rhode Island", "44", "8km"],
  ["West Virginia", "54"],
];

const run = (...args) => measure([...KCOVER, ...args], { runs: 1 }).stdout;
const circles = (spec, ...flags) =>
  JSON.parse(run("solve", spec, "--time-limit", seconds, "--json", ...flags)).circles.length;

const rows = PLACES.map(([name, id, radius]) => {
  const { geometries } = atlas.objects[id.length === 2 ? "states" : "counties"];
  const boundary = saved(
    "site.geojson",
    feature(
      atlas,
      geometries.find((own) => own.id === id),
    ),
  );
  const spec = scratch("site.yaml");
  run("init", spec, "--from", boundary, "--force", ...(radius ? ["--radius", radius] : []));
  const text = readFileSync(spec, "utf8");
  const plain = saved("plain.yaml", text.replace("placement: anywhere\n", ""));
  run("compile", spec, "-o", scratch("model.lp"));
  const row = [
    name,
    /radius: ([^,}]+) }]/.exec(text)[1].replace(/\s*km/, " km"),
    circles(spec),
    circles(plain, "--off-grid"),
    circles(plain),
    circles(spec, "--solver", "cbc"),
  ];
  console.error(row.join("  "));
  return row;
});
const headings = ["Boundary", "Radius", "No flags", "`--off-grid`", "On the grid", "`--solver cbc`"];
console.log(`${MACHINE}\n\n${table(headings, rows)}`);
