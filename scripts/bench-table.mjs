// Time to prove the 16 cells of the paper's Table 1 on the grid, beside another build of kcover.
//
// Usage: node scripts/bench-table.mjs OTHER_CHECKOUT [--seeds 3]

import { join } from "node:path";
import { parseArgs } from "node:util";
import { KCOVER, MACHINE, measure, RECTANGLE, saved, TABLE_1, table } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: "string", default: "3" } },
});
if (positionals.length !== 1) throw new Error("Give the folder of another checkout, built with npm ci.");
const builds = [KCOVER, [process.execPath, join(positionals[0], "dist/cli/launch.js")]];
const seeds = Array.from({ length: Number(values.seeds) }, (_, seed) => seed);

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const totals = seeds.map(() => [0, 0]);
const proved = [0, 0];
const rows = [];
for (const k of [1, 2]) {
  for (const [circles] of TABLE_1) {
    const spec = saved("spec.json", {
      region: RECTANGLE,
      circles,
      k,
      centres: "shared",
      grid: { step: 0.02 },
    });
    const seconds = [0, 0];
    const objectives = new Set();
    for (const seed of seeds) {
      // In turns, and each first as often as the other, since the machine's speed drifts.
      for (const build of (rows.length + seed) % 2 === 0 ? [0, 1] : [1, 0]) {
        const run = measure([...builds[build], "solve", spec, "--seed", seed, "--json"], { runs: 1 });
        const { status, objective } = JSON.parse(run.stdout);
        proved[build] += status === "optimal";
        objectives.add(objective);
        seconds[build] += run.seconds / seeds.length;
        totals[seed][build] += run.seconds;
      }
    }
    rows.push([circles.join("/"), k, [...objectives].join(", "), ...seconds.map((mean) => mean.toFixed(2))]);
    process.stderr.write(`${rows.at(-1).join("  ")}\n`);
  }
}

console.log(`${MACHINE}\n\n${table(["Radii", "k", "Objective", "This build, s", "The other, s"], rows)}`);
const line = (name, [own, other]) => [name, own.toFixed(1), other.toFixed(1), (own / other).toFixed(2)];
const mean = [0, 1].map((build) => sum(totals.map((pair) => pair[build])) / seeds.length);
console.log(
  table(
    ["Seed", "This build, s", "The other, s", "Ratio"],
    [...totals.map((pair, seed) => line(seed, pair)), line("Mean", mean)],
  ),
);
console.log(
  `Proved, of ${rows.length * seeds.length} runs: ${proved[0]} by this build, ${proved[1]} by the other.`,
);
