// Travel at scale: a million street segments beside networkx, a table of ten million pairs, and how soon limits are met.
// It needs osmium, and networkx for /usr/bin/python3. With --no-networkx, that part is left out.

import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { seeded } from "../dist/io/random.js";
import { KCOVER, MACHINE, measure, saved, scratch, shown, table } from "./measure.mjs";

const [SIDE, POINTS, SITES, SECONDS] = [708, 100_000, 5000, 408];
const random = seeded(1);
const range = (count) => Array.from({ length: count }, (_, at) => at);

// A bent grid in which every corner is a junction, so that no two segments can be searched as one.
const corners = range(SIDE * SIDE).map((at) =>
  [at % SIDE, Math.floor(at / SIDE)].map((steps) => Number((0.0009 * (steps + 0.5 * random())).toFixed(7))),
);
const streets = range(SIDE).flatMap((line) => {
  const [highway, speed] = line % 10 === 0 ? ["secondary", 50] : ["residential", 30];
  const oneway = line % 10 === 3 ? "yes" : line % 10 === 7 ? "-1" : "no";
  return [range(SIDE).map((at) => line * SIDE + at), range(SIDE).map((at) => at * SIDE + line)].map(
    (nodes) => ({ nodes, highway, speed, oneway }),
  );
});

function some(count) {
  const chosen = new Set();
  while (chosen.size < count) chosen.add(Math.floor(random() * corners.length));
  return [...chosen];
}

const [points, sites] = [some(POINTS), some(SITES)];
const layer = (name, nodes) =>
  saved(name, `id,lon,lat\n${nodes.map((node) => `${node},${corners[node]}\n`).join("")}`);
const opl = [
  ...corners.map(([lon, lat], node) => `n${node + 1} x${lon.toFixed(7)} y${lat.toFixed(7)}`),
  ...streets.map(
    ({ nodes, highway, oneway }, at) =>
      `w${at + 1} Thighway=${highway},oneway=${oneway} N${nodes.map((node) => `n${node + 1}`)}`,
  ),
];
execFileSync("osmium", ["cat", saved("town.opl", `${opl.join("\n")}\n`), "-o", scratch("town.osm.pbf")]);
const town = {
  reach: { roads: "town.osm.pbf" },
  demand: layer("points.csv", points),
  candidates: layer("sites.csv", sites),
  budget: 50,
};
const compiled = (spec, more = [], options = {}) =>
  measure([...KCOVER, "compile", saved("spec.json", spec), "-o", scratch("model.lp"), ...more], {
    runs: 3,
    writes: scratch("model.lp"),
    ...options,
  });

const rows = [];
const note = (what, run, more = "") => rows.push([what, shown(run), more]);
const [one, two] = [1, 2].map((threads) =>
  compiled({ ...town, circles: [`${SECONDS} s`] }, ["--threads", threads]),
);
const model = readFileSync(scratch("model.lp"), "latin1");
const pairs = model
  .slice(model.indexOf("\\ ~ site"))
  .match(/^\\ ~ {2}.*/gm)
  .reduce((sum, line) => sum + line.split(" ").length - 3, 0);
note("Compile, one thread", one, `${pairs} pairs`);
note("Compile, two threads", two);

if (!process.argv.includes("--no-networkx")) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const metres = (from, to) => {
    const [[lonA, latA], [lonB, latB]] = [from, to].map((node) => corners[node].map(radians));
    const half =
      Math.sin((latB - latA) / 2) ** 2 + Math.cos(latA) * Math.cos(latB) * Math.sin((lonB - lonA) / 2) ** 2;
    return 2 * 6_371_008.8 * Math.asin(Math.sqrt(half));
  };
  const arcs = streets.flatMap(({ nodes, speed, oneway }) =>
    nodes.slice(1).flatMap((to, at) => {
      const seconds = (3.6 * metres(nodes[at], to)) / speed;
      return [
        oneway !== "-1" && [nodes[at], to, seconds],
        oneway !== "yes" && [to, nodes[at], seconds],
      ].filter(Boolean);
    }),
  );
  const script = fileURLToPath(new URL("networkx_routes.py", import.meta.url));
  // kcover rounds a trip to a hundredth of a second.
  const run = measure(
    ["/usr/bin/python3", script, saved("graph.json", { arcs, points, sites }), SECONDS + 0.005],
    { runs: 1 },
  );
  const theirs = JSON.parse(run.stdout);
  const ratios = [one, two].map(({ seconds }) => (theirs.seconds / seconds).toFixed(1));
  note(
    "networkx, the search alone",
    { ...run, ...theirs },
    `${theirs.pairs} pairs; ${ratios.join(" and ")} times as long`,
  );
}

const refused = { runs: 1, exits: [2] };
note("Refuse a radius of an hour", compiled({ ...town, circles: ["1 h"] }, [], refused));
const whole = readFileSync(scratch("town.osm.pbf"));
writeFileSync(scratch("town.osm.pbf"), whole.subarray(0, 0.9 * whole.length));
note("Refuse a cut-off extract", compiled({ ...town, circles: ["5 min"] }, [], refused));

const long = saved("long.csv", "from_id,to_id,minutes\n");
for (const site of range(1000))
  appendFileSync(
    long,
    range(10_000)
      .map((point) => `site ${site},E${1e7 + point},${(100 * random()).toFixed(2)}\n`)
      .join(""),
  );
const reach = { table: long, site: "from_id", point: "to_id", value: "minutes" };
note("Compile from a table of ten million pairs", compiled({ reach, circles: [2] }, [], { runs: 1 }));

console.log(`${MACHINE}\n\n${table(["Task", "Time and memory", "Notes"], rows)}`);
