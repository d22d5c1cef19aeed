// Many points: the maximal covering test of Cordeau, Furini and Ljubić (European Journal of Operational Research, 2019).
// Usage: bench-points.mjs [solving] [loading] [--release CHECKOUT] [--pulp] [--points 1e5,1e6] [--radius R] [--sites N]
//   [--budget N] [--share 90%] [--seconds N] [--seed N]
// CHECKOUT is a built checkout of another version. Loading needs GDAL's ogr2ogr.

import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { seeded } from "../dist/io/random.js";
import { MACHINE, measure, measureSolve, saved, scratch, shown, table } from "./measure.mjs";

const DEFAULTS = {
  points: "1e5,1e6",
  radius: "4.5",
  sites: "100",
  budget: "15",
  share: "90%",
  seconds: "60",
  seed: "1",
};
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(
      Object.entries(DEFAULTS).map(([name, value]) => [name, { type: "string", default: value }]),
    ),
    release: { type: "string" },
    pulp: { type: "boolean" },
  },
});
const SIZES = values.points.split(",").map(Number);
const HERE = fileURLToPath(new URL("..", import.meta.url));
const RELEASE = values.release && [process.execPath, join(resolve(values.release), "dist/cli/launch.js")];
const PULP = ["/usr/bin/python3", fileURLToPath(new URL("pulp_budget.py", import.meta.url))];
/** The most points that the release takes. */
const RELEASE_LIMIT = 1e6;

/** Uniform on a square of side 30, with whole weights from 1 to 100. */
function scattered(name, count, seed, weighted) {
  const [random, file] = [seeded(seed), openSync(scratch(name), "w")];
  const row = (at) =>
    `${name[0]}${at},${(30 * random()).toFixed(6)},${(30 * random()).toFixed(6)}${weighted ? `,${1 + Math.floor(100 * random())}` : ""}\n`;
  writeSync(file, `id,x,y${weighted ? ",population" : ""}\n`);
  for (let from = 0; from < count; from += 1e4)
    writeSync(file, Array.from({ length: Math.min(1e4, count - from) }, (_, at) => row(from + at)).join(""));
  closeSync(file);
  return scratch(name);
}

const sites = scattered("sites.csv", Number(values.sites), 2 * values.seed, false);
const pointsOf = (count) => scattered("points.csv", count, 2 * values.seed + 1, true);
const specOf = (file, question) =>
  saved("spec.json", {
    coordinates: "plane",
    demand: { file, weight: "population" },
    candidates: sites,
    circles: [Number(values.radius)],
    ...question,
  });

/** How far a run's answer is from the optimum, and whether it was proved. */
function verdict(run, optimum) {
  const { objective = null, status, bound, coverage } = run.report ?? {};
  const short = optimum.isWeight
    ? `${((100 * (objective - optimum.value)) / coverage?.totalWeight).toFixed(2)} points short`
    : `${objective - optimum.value} circles more`;
  const answer = objective === null ? "no layout" : objective === optimum.value ? "optimum" : short;
  return `${shown(run)}: ${status === "optimal" && answer === "optimum" ? "proved" : `${answer}, ${bound ? "not proved" : "no bound"}`}`;
}

async function solving() {
  const rows = [];
  for (const count of SIZES) {
    const points = pointsOf(count);
    for (const question of [{ budget: Number(values.budget) }, { share: values.share }]) {
      const [spec, core, solution] = [specOf(points, question), scratch("core.lp"), scratch("core.sol")];
      const made = await measureSolve(["core", spec, "-o", core]);
      const cbc = measure(["cbc", core, "-solve", "-solu", solution], { runs: 1 });
      const value = Math.round(/^Optimal - objective value (\S+)/.exec(readFileSync(solution, "utf8"))?.[1]);
      const optimum = { value, isWeight: "budget" in question };
      const limit = ["--time-limit", values.seconds];
      const bundled = await measureSolve(["solve", spec, ...limit]);
      const inRelease = async (...more) =>
        RELEASE && count <= RELEASE_LIMIT
          ? verdict(await measureSolve(["solve", spec, ...limit, ...more], RELEASE), optimum)
          : "";
      const inPulp = () => {
        const run = measure(
          [...PULP, points, values.radius, question.budget ?? question.share, values.seconds, sites],
          { runs: 1 },
        );
        const [found, { coverage }] = [Number(run.stdout), bundled.report];
        const objective = found === 0 ? null : optimum.isWeight ? coverage.totalWeight - found : found;
        return verdict({ ...run, report: { objective, coverage, bound: true } }, optimum).replace(
          ", not proved",
          "",
        );
      };
      rows.push([
        `${count.toLocaleString("en")}, ${question.budget ? "budget" : "share"}`,
        made.report.rows,
        shown(made),
        `${cbc.seconds.toFixed(2)} s`,
        verdict(bundled, optimum),
        verdict(await measureSolve(["solve", spec, ...limit, "--solver", "cbc"]), optimum),
        await inRelease(),
        await inRelease("--solver", "cbc"),
        values.pulp ? inPulp() : "",
      ]);
      console.error(rows.at(-1).join(" | "));
    }
  }
  return table(
    [
      "Points",
      "Rows",
      "`core`",
      "Then CBC",
      "`solve`",
      "`solve --solver cbc`",
      "Release: `solve`",
      "Release: `--solver cbc`",
      "PuLP and CBC",
    ],
    rows,
  );
}

function loaded(checkout, spec) {
  const library = JSON.stringify(pathToFileURL(join(checkout, "dist/index.js")));
  const program = `import(${library}).then(({ loadSpec }) => loadSpec(process.argv[1]))`;
  return measure([process.execPath, "-e", program, spec], { runs: 3 });
}

function loading() {
  const rows = SIZES.flatMap((count) => {
    const [csv, shapes] = [pointsOf(count), scratch(`points-${count}.shp`)];
    const columns = [
      "X_POSSIBLE_NAMES=x",
      "Y_POSSIBLE_NAMES=y",
      "KEEP_GEOM_COLUMNS=NO",
      "AUTODETECT_TYPE=YES",
    ];
    measure(["ogr2ogr", shapes, csv, ...columns.flatMap((option) => ["-oo", option])], { runs: 1 });
    return [
      ["CSV", csv],
      ["Shapefile", shapes],
    ].map(([format, file]) => {
      const spec = specOf(file, { budget: 1 });
      const own = loaded(HERE, spec);
      const other = RELEASE && count <= RELEASE_LIMIT && loaded(resolve(values.release), spec);
      const ratios = other && ["seconds", "megabytes"].map((key) => (own[key] / other[key]).toFixed(2));
      return [
        format,
        count.toLocaleString("en"),
        shown(own),
        other ? shown(other) : "",
        ratios ? ratios.join(", ") : "",
      ];
    });
  });
  return table(
    ["Format", "Points", "`loadSpec`", "Release", "Ratios of time and memory"],
    rows.sort(([a], [b]) => a.localeCompare(b)),
  );
}

const PARTS = { solving, loading };
console.log(`${MACHINE}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
  console.log(await PARTS[name]());
