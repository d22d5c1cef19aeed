import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { cityCases, notebookCase, radiusCases, sanFranciscoCases } from "./capacity-cases.mjs";
import { MACHINE, measure, measureSolve, saved, table } from "./measure.mjs";

const options = {
  seconds: { type: "string", default: "60" },
  only: { type: "string", default: "" },
  seed: { type: "string", default: "0" },
  "skip-pulp": { type: "boolean" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = resolve(positionals[0]);
const PULP = ["/usr/bin/python3", fileURLToPath(new URL("pulp_capacity.py", import.meta.url))];

function byPulp({ demand, circles: [{ radius, capacity }], assign, budget }, total) {
  const run = measure(
    [...PULP, demand.file, radius, capacity, assign, values.seconds, ...(budget ? [budget] : [])],
    { runs: 1 },
  );
  const { objective, bound } = JSON.parse(run.stdout);
  const shown = (value) => (value === null ? "none" : Number((budget ? total - value : value).toFixed(1)));
  return `${shown(objective)}, bound ${shown(bound)}, ${run.seconds.toFixed(0)} s`;
}

const rows = [];
for (const { name, spec, count, known = "" } of [
  sanFranciscoCases,
  notebookCase,
  radiusCases,
  cityCases,
].flatMap((cases) => cases(folder))) {
  if (!new RegExp(values.only).test(name)) continue;
  const command = count ? ["radius", "--count", count] : ["solve"];
  const { report, seconds } = await measureSolve([
    ...command,
    saved("spec.json", spec),
    "--time-limit",
    values.seconds,
    "--seed",
    values.seed,
  ]);
  const { status, radius, radiusBound, coverage, bound, objective } = report;
  const [found, limit] = count
    ? [radius, radiusBound]
    : spec.budget
      ? [coverage.weight, coverage.totalWeight - bound?.objective]
      : [objective, bound?.objective];
  const pulp = name.startsWith("New York") && !values["skip-pulp"] ? byPulp(spec, coverage.totalWeight) : "";
  rows.push([name, known, found, status === "optimal" ? "proved" : limit, seconds.toFixed(1), pulp]);
  console.error(rows.at(-1).join("  "));
}
console.log(`${MACHINE}\n\n${table(["Case", "Known", "kcover", "Its bound", "s", "PuLP and CBC"], rows)}`);
