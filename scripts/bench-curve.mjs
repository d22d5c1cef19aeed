// A curve of 12 budgets for each city, beside the best known values. FOLDER is as for bench-cities.mjs.
// Usage: bench-curve.mjs FOLDER [--seconds N] [--only PATTERN] [--seed N]

import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { KCOVER, MACHINE, measure, rowsOf, saved, table } from "./measure.mjs";

const options = {
  seconds: { type: "string", default: "120" },
  only: { type: "string", default: "NewYork" },
  seed: { type: "string", default: "0" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = resolve(positionals[0]);
const known = rowsOf(join(folder, "best.tsv")).filter(({ city }) => new RegExp(values.only).test(city));

const rows = [...new Set(known.map(({ city }) => city))].flatMap((city) => {
  const cases = known.filter((row) => row.city === city);
  const demand = { file: join(folder, `${city}.csv`), weight: "population" };
  const spec = saved("spec.json", { coordinates: "plane", demand, circles: [cases[0].radius] });
  const flags = ["--budgets", "10..120:10", "--time-limit", values.seconds, "--seed", values.seed, "--json"];
  const { stdout, seconds } = measure([...KCOVER, "curve", spec, ...flags], { runs: 1 });
  const { points } = JSON.parse(stdout);
  return cases.map(({ circles, population_covered: best }) => {
    const { weight, bound } = points.find(({ budget }) => budget === Number(circles));
    return [
      `${city} ${circles}`,
      best,
      weight,
      (weight / best).toFixed(5),
      (bound / best).toFixed(5),
      seconds.toFixed(0),
    ];
  });
});
console.log(
  `${MACHINE}\n\n${table(["Case", "Best known", "The curve", "Over the best", "Its bound", "s, for all 12"], rows)}`,
);
