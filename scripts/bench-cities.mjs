// A budget on the cities of Máximo, Cordeau and Nascimento, International Transactions in Operational Research, 2023
// (github.com/vinymax10/AILS-MCLP), beside their best values and beside PuLP with CBC.
// Usage: bench-cities.mjs FOLDER [--seconds N] [--only PATTERN] [--seed N] [--skip-pulp]
// The folder has CITY.csv with x, y and population, and best.tsv: city, circles, radius, population_covered, proved.

import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { KCOVER, MACHINE, measure, rowsOf, saved, table } from "./measure.mjs";

const options = {
  seconds: { type: "string", default: "60" },
  only: { type: "string", default: "" },
  seed: { type: "string", default: "0" },
  "skip-pulp": { type: "boolean" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = resolve(positionals[0]);
const PULP = ["/usr/bin/python3", fileURLToPath(new URL("pulp_budget.py", import.meta.url))];

const cases = rowsOf(join(folder, "best.tsv")).filter(({ city, circles }) =>
  new RegExp(values.only).test(`${city} ${circles}`),
);
const rows = cases.map(({ city, circles, radius, population_covered: best, proved }) => {
  const file = join(folder, `${city}.csv`);
  const spec = saved("spec.json", {
    coordinates: "plane",
    demand: { file, weight: "population" },
    circles: [radius],
    budget: circles,
  });
  const own = measure(
    [...KCOVER, "solve", spec, "--time-limit", values.seconds, "--seed", values.seed, "--json"],
    { runs: 1 },
  );
  const { coverage, bound, cost } = JSON.parse(own.stdout);
  const over = (covered) => `${(covered / best).toFixed(5)}`;
  const pulp = values["skip-pulp"]
    ? undefined
    : measure([...PULP, file, radius, circles, values.seconds], { runs: 1 });
  const row = [
    `${city} ${circles}`,
    `${best}${proved === "true" ? "*" : ""}`,
    `${coverage.weight}${cost < circles ? `, with ${cost} circles` : ""}`,
    over(coverage.weight),
    over(coverage.totalWeight - bound.objective),
    own.seconds.toFixed(0),
    pulp ? (Number(pulp.stdout) > 0 ? over(Number(pulp.stdout)) : "none") : "",
    pulp?.seconds.toFixed(0) ?? "",
  ];
  console.error(row.join("  "));
  return row;
});
console.log(
  `${MACHINE}\n\n${table(["Case", "Best known", "kcover", "Over the best", "Its bound", "s", "PuLP and CBC", "s"], rows)}`,
);
