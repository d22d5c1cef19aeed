// OR-Library's p-centre and set-cover instances as travel tables, solved by kcover and by plain CBC.
// Usage: node scripts/bench-set-cover.mjs FOLDER [PATTERN] [--no-cbc]
// FOLDER has pmed/ and set-cover/, as docs/benchmarks/travel.md describes. PATTERN picks instances by name.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { MACHINE, measureSolve, rowsOf, saved, table } from "./measure.mjs";

const [folder, pattern = ""] = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const withCbc = !process.argv.includes("--no-cbc");
const LIMITS = { radius: 20, cover: 60 };

const range = (count) => Array.from({ length: count }, (_, at) => at);
const wanted = (file) =>
  rowsOf(join(folder, file), ",").filter(({ instance }) => new RegExp(pattern).test(instance));

function numbersIn(file) {
  const numbers = gunzipSync(readFileSync(join(folder, file)))
    .toString()
    .trim()
    .split(/\s+/)
    .map(Number);
  let at = 0;
  return (count) => (count === undefined ? numbers[at++] : range(count).map(() => numbers[at++]));
}

/** The textbook model, with CBC's own settings. Each row lists its columns. */
function byCbc(costs, rows, k, seconds) {
  const model = [
    `Minimize\n cost:${costs.map((cost, column) => ` + ${cost} x${column}`).join("\n")}\nSubject To`,
    ...rows.map((row, at) => ` r${at}:${row.map((column) => ` + x${column}`).join("\n")} >= ${k}`),
    `Binaries\n${costs.map((_, column) => ` x${column}`).join("\n")}\nEnd\n`,
  ];
  const [file, began] = [saved("plain.lp", model.join("\n")), performance.now()];
  const { stdout } = spawnSync("cbc", [file, "timeMode", "elapsed", "sec", String(seconds), "solve"], {
    encoding: "utf8",
  });
  return {
    cost: Number(/Objective value:\s+(\S+)/.exec(stdout)?.[1] ?? Infinity),
    proved: stdout.includes("Optimal solution found"),
    seconds: (performance.now() - began) / 1000,
  };
}

/** Bisection on the distances, with a set cover for each. */
function radiusByCbc(distances, count) {
  const radii = [...new Set(distances.flat())].sort((a, b) => a - b);
  let [low, high, seconds] = [0, radii.length - 1, 0];
  while (low < high && seconds < LIMITS.radius) {
    const middle = (low + high) >> 1;
    const rows = distances.map((row) => range(row.length).filter((site) => row[site] <= radii[middle]));
    const run = byCbc(
      distances.map(() => 1),
      rows,
      1,
      LIMITS.radius - seconds,
    );
    seconds += run.seconds;
    if (run.cost <= count) high = middle;
    else if (run.proved) low = middle + 1;
    else break;
  }
  return { cost: radii[high], proved: low === high, seconds };
}

const cell = ({ cost, proved, seconds }) => `${cost}${proved ? ", proved" : ""} (${seconds.toFixed(1)} s)`;

async function byKcover(args, key) {
  const { report, seconds } = await measureSolve(args);
  return { cost: report[key], proved: report.status === "optimal", seconds };
}

const results = [];
function record(name, known, ours, theirs) {
  results.push([name, known, cell(ours), theirs ? cell(theirs) : ""]);
  console.error(results.at(-1).join("  "));
}

for (const { instance, radius } of wanted("pmed/optima.csv")) {
  const next = numbersIn(`pmed/${instance}.txt.gz`);
  const [nodes, edges, count] = next(3);
  const distances = range(nodes).map((from) => range(nodes).map((to) => (from === to ? 0 : Infinity)));
  for (const [from, to, length] of range(edges).map(() => next(3)))
    distances[from - 1][to - 1] = distances[to - 1][from - 1] = length;
  for (const [via, through] of distances.entries())
    for (const row of distances)
      for (let to = 0; to < nodes; to++) row[to] = Math.min(row[to], row[via] + through[to]);
  const lines = [["point", ...range(nodes)], ...distances.map((row, at) => [at, ...row])];
  const spec = saved("spec.json", { reach: { table: saved("table.csv", lines.join("\n")), rows: "points" } });
  const ours = await byKcover(["radius", spec, "--count", count, "--time-limit", LIMITS.radius], "radius");
  record(instance, radius, ours, withCbc && radiusByCbc(distances, count));
}

for (const { instance, best_known, optimum_for_k2 } of wanted("set-cover/best.csv")) {
  const next = numbersIn(`set-cover/${instance}.txt.gz`);
  const [height, width] = next(2);
  const isByColumn = instance.startsWith("rail");
  const costs = isByColumn ? [] : next(width);
  const rows = range(height).map(() => (isByColumn ? [] : next(next()).map((column) => column - 1)));
  for (const column of isByColumn ? range(width) : []) {
    costs.push(next());
    for (const row of next(next())) rows[row - 1].push(column);
  }
  const pairs = rows.flatMap((row, point) => row.map((site) => `${site},${point}`));
  const files = {
    reach: { table: saved("pairs.csv", `site,point\n${pairs.join("\n")}\n`) },
    candidates: {
      file: saved("sites.csv", `id,cost\n${costs.map((cost, site) => `${site},${cost}\n`).join("")}`),
      cost: "cost",
    },
  };
  for (const [k, known] of [
    [1, best_known],
    [2, optimum_for_k2],
  ].filter(([, value]) => value)) {
    const ours = await byKcover(
      ["solve", saved("spec.json", { ...files, k }), "--time-limit", LIMITS.cover],
      "objective",
    );
    record(
      instance + (k > 1 ? `, k = ${k}` : ""),
      known,
      ours,
      withCbc && byCbc(costs, rows, k, LIMITS.cover),
    );
  }
}

console.log(`${MACHINE}\n\n${table(["Instance", "Best known", "kcover", "Plain CBC"], results)}`);
