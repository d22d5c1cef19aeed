// Real CBC and GLPK on the cores of the paper's Table 1, beside the whole models; then what `cover: exact` gains.
//
// Usage: node scripts/bench-cores.mjs [table] [exact] [--seed 0] [--centres shared] [--no-whole]

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadSpec } from "../dist/index.js";
import { KCOVER, MACHINE, measure, RECTANGLE, saved, scratch, TABLE_1, table } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "0" },
    centres: { type: "string", default: "shared" },
    "no-whole": { type: "boolean" },
  },
});
const wanted = (part) => positionals.length === 0 || positionals.includes(part);

/** Seconds for a solver by itself. */
const LIMIT = 30;

function kcover(...args) {
  const { seconds, stdout } = measure([...KCOVER, ...args, "--json"], { runs: 1, exits: [0, 1] });
  return { seconds, ...JSON.parse(stdout) };
}

const SOLVERS = {
  cbc: (model, solution) => ["cbc", model, "-solve", "-solu", solution],
  glpk: (model, solution) => ["glpsol", "--lp", model, "-w", solution],
};

/** The seconds that a solver with no options takes to prove the optimum, as `report` judges it; null past the limit. */
function timeToProve(solver, model, found) {
  const solution = scratch("solution.sol");
  rmSync(solution, { force: true });
  const [program, ...args] = SOLVERS[solver](model, solution);
  const began = performance.now();
  const run = spawnSync(program, args, { stdio: "ignore", timeout: 1000 * LIMIT, killSignal: "SIGKILL" });
  const seconds = (performance.now() - began) / 1000;
  if (run.error?.code === "ETIMEDOUT") return null;
  if (run.error) throw run.error;
  const { status, objective, provedBy } = kcover("report", model, solution);
  if (status !== "optimal" || provedBy !== "solver") return null;
  if (found.tight ? objective !== found.objective : objective > found.objective)
    throw new Error(`${solver} proved ${objective}, and kcover has ${found.objective}`);
  return seconds;
}

const shown = (seconds) => (seconds === null ? "-" : seconds.toFixed(seconds < 10 ? 2 : 1));

function progress(row) {
  process.stderr.write(`${row.join("  ")}\n`);
  return row;
}

function tableOne() {
  const proved = [];
  const rows = [1, 2].flatMap((k) =>
    TABLE_1.map(([circles]) => {
      const { centres, seed } = values;
      const spec = saved("spec.json", { region: RECTANGLE, circles, k, centres, grid: { step: 0.02 } });
      const [core, whole] = [scratch("core.lp"), scratch("whole.lp")];
      const found = kcover("core", spec, "-o", core, "--seed", seed);
      kcover("compile", spec, "-o", whole);
      const loop = kcover("solve", spec, "--solver", "cbc", "--seed", seed);
      const times = [
        found.tight ? found.seconds : null,
        timeToProve("cbc", core, found),
        timeToProve("glpk", core, found),
        loop.status === "optimal" && loop.provedBy === "solver" ? loop.seconds : null,
        ...(values["no-whole"] ? [] : [timeToProve("cbc", whole, found)]),
      ];
      proved.push(times.map((seconds) => seconds !== null));
      return progress([circles.join("/"), k, `${found.rows} x ${found.columns}`, ...times.map(shown)]);
    }),
  );
  const totals = proved[0].map((_, column) => proved.filter((cell) => cell[column]).length);
  const heading = ["`kcover core`", "CBC, core", "GLPK, core", "`solve --solver cbc`", "CBC, whole"];
  return table(
    ["Radii", "k", "Rows x columns", ...heading.slice(0, totals.length)],
    [...rows, ["Proved", "", "", ...totals]],
  );
}

const SQUARE = { rectangle: { width: 1, height: 1 } };
const shape = (region, circles, k, step) => ({ region, circles, k, centres: "shared", grid: { step } });

function exactCover() {
  const cases = [
    ["Unit square, 0.36, step 0.25", shape(SQUARE, [0.36], 1, 0.25)],
    ["Unit square, 0.55/0.20, step 0.1", shape(SQUARE, [0.55, 0.2], 1, 0.1)],
    [
      "1.2 x 0.8, 0.45/0.25, k = 2, step 0.1",
      shape({ rectangle: { width: 1.2, height: 0.8 } }, [0.45, 0.25], 2, 0.1),
    ],
    ["1.22 x 0.82, 0.55/0.20, step 0.02", shape(RECTANGLE, [0.55, 0.2], 1, 0.02)],
    ["1.22 x 0.82, 0.35/0.25, k = 2, step 0.02", shape(RECTANGLE, [0.35, 0.25], 2, 0.02)],
    ["The Marin sample", loadSpec(fileURLToPath(new URL("../samples/marin/site.yaml", import.meta.url)))],
  ];
  const figure = (value) => Number(value.toPrecision(7));
  const result = (spec, ...args) => {
    const { status, objective, bound, seconds } = kcover(
      "solve",
      saved("spec.json", spec),
      "--seed",
      values.seed,
      ...args,
    );
    const verdict =
      status === "optimal" ? `proved in ${Math.ceil(seconds)} s` : `bound ${figure(bound.objective)}`;
    return `${figure(objective)}, ${verdict}`;
  };
  return table(
    ["Case", "Radii less α", "`cover: exact`", "The same, `--solver cbc`"],
    cases.map(([name, spec]) => {
      const exact = { ...spec, cover: "exact" };
      return progress([name, result(spec), result(exact), result(exact, "--solver", "cbc")]);
    }),
  );
}

const version = /Version: (\S+)/.exec(spawnSync("cbc", ["-quit"], { encoding: "utf8" }).stdout ?? "")?.[1];
if (!version) throw new Error("This needs cbc and glpsol on PATH.");
console.log(`${MACHINE}, CBC ${version}\n`);
if (wanted("table")) console.log(tableOne());
if (wanted("exact")) console.log(exactCover());
