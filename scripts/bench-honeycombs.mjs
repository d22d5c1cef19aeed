// A budget, a share and a least radius for a share, with 5,000 to 10,000 free circles, beside the best of 100 honeycombs.
// Usage: bench-honeycombs.mjs [--seconds N] [--only PATTERN] [--seed N] [--share 0.95]

import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { feature } from "topojson-client";
import { loadSpec } from "../dist/index.js";
import { seeded } from "../dist/io/random.js";
import { problemOf } from "../dist/spec/problem-of.js";
import { MACHINE, measureSolve, saved, table } from "./measure.mjs";
import { bestHoneycombShare } from "./plain-patterns.mjs";

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "10" },
    only: { type: "string", default: "" },
    seed: { type: "string", default: "0" },
    share: { type: "string", default: "0.95" },
  },
});
const share = Number(values.share);

const atlas = createRequire(import.meta.url)("us-atlas/counties-10m.json");
const travis = feature(
  atlas,
  atlas.objects.counties.geometries.find(({ id }) => id === "48453"),
);
/** Each with its radius for k = 1 and k = 2. */
const REGIONS = [
  ["Square", { rectangle: { width: 130, height: 130 } }, [1, 1.05]],
  ["Disc", { disc: { radius: 85 } }, [1, 1.3]],
  ["Travis County", { file: saved("county.geojson", travis) }, [380, 450]],
];

const rows = [];
for (const [place, region, radii] of REGIONS) {
  for (const k of [1, 2]) {
    const site = { region, circles: [radii[k - 1]], k };
    const { shape } = problemOf(await loadSpec(saved("spec.json", site))).region;
    const count = 100 * Math.round((k * share * shape.area) / radii[k - 1] ** 2 / 305);
    const questions = {
      share: [{ share }, "solve"],
      budget: [{ circles: [{ radius: radii[k - 1], cost: 1 }], budget: count }, "solve"],
      radius: [{ share }, "radius", "--count", count],
    };
    for (const [question, [keys, command, ...more]] of Object.entries(questions)) {
      const name = `${place}, k = ${k}, ${question}`;
      if (!new RegExp(values.only).test(name)) continue;
      const spec = saved("spec.json", { ...site, ...keys });
      const { report, seconds } = await measureSolve([
        command,
        spec,
        "--off-grid",
        "--time-limit",
        values.seconds,
        "--seed",
        values.seed,
        ...more,
      ]);
      const { circles, coverage } = report;
      const theirs =
        circles.length > 0
          ? bestHoneycombShare(shape, circles[0].radius, Math.ceil(circles.length / k), seeded(1))
          : NaN;
      const percent = (value) => `${(100 * value).toFixed(3)}%`;
      rows.push([
        name,
        circles.length,
        circles[0]?.radius.toPrecision(6),
        percent(coverage?.share),
        percent(theirs),
        seconds.toFixed(1),
      ]);
      console.error(rows.at(-1).join("  "));
    }
  }
}
console.log(
  `${MACHINE}\n\n${table(["Case", "Circles", "Radius", "kcover covers", "The best honeycomb", "s"], rows)}`,
);
