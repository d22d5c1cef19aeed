// Published values for travel tables, and routes on two real extracts against reference tables.
// Usage: node scripts/check-travel.mjs FOLDER, with san-francisco/, tables/ and roads/ as docs/benchmarks/travel.md describes.

import { join, resolve } from "node:path";
import { leastRadius, parseSpec, solve } from "../dist/index.js";
import { tripsOf } from "../dist/spec/reach/stored.js";
import { rowsOf, table } from "./measure.mjs";

const file = (name) => join(resolve(process.argv[2]), name);
const rows = [];
const check = (what, known, found) => {
  rows.push([what, known, found]);
  if (String(known) !== String(found)) process.exitCode = 1;
};

const FRANCISCO = {
  demand: { file: file("san-francisco/tracts.csv"), id: "NAME", weight: "POP2000" },
  candidates: { file: file("san-francisco/stores.csv"), id: "NAME" },
  reach: {
    table: file("san-francisco/distances.csv"),
    site: "name",
    point: "DestinationName",
    value: "distance",
    unit: "m",
  },
  circles: ["5 km"],
};
const BRIGHTON = {
  demand: { file: file("tables/brighton-demand.csv"), id: "LSOA", weight: "demand" },
  candidates: { file: file("tables/brighton-sites.geojson"), id: "site" },
  reach: { table: file("tables/brighton-seconds.csv"), rows: "points", unit: "s" },
  circles: ["8 min"],
};
const DEVON = { reach: { table: file("tables/devon-minutes.csv"), rows: "points", unit: "min" } };

const BY_BUDGET = [
  ["San Francisco", FRANCISCO, [448255, 671938, 791499, 875247, 927402, 941462, 950428, 955113]],
  ["Brighton", BRIGHTON, [134366, 257751, 293643]],
];

for (const options of [{ solver: "highs" }, { solver: "cbc", cold: true }]) {
  const by = (what) => `${what}, by ${options.solver}`;
  const proved = (report, value) => (report.status === "optimal" ? value : report.status);
  const solved = (written) => solve(parseSpec(written), options);
  const fewest = await solved(FRANCISCO);
  check(by("San Francisco, fewest sites"), 8, proved(fewest, fewest.objective));
  for (const [name, written, weights] of BY_BUDGET) {
    const found = [];
    for (const at of weights.keys()) found.push(await solved({ ...written, budget: at + 1 }));
    check(
      by(`${name}, by budget`),
      weights,
      found.map((report) => proved(report, report.coverage.weight)),
    );
  }
  const least = await leastRadius(parseSpec(FRANCISCO), { ...options, count: 4 });
  check(by("San Francisco, radius for 4"), 7403.063810849859, proved(least, least.radius));
  check(
    by("San Francisco, points that cannot have k = 2"),
    22,
    (await solved({ ...FRANCISCO, k: 2 })).uncoverable?.length,
  );
  const hour = await solved({ ...DEVON, circles: [60] });
  check(by("Devon in 60 min"), 4, proved(hour, hour.objective));
  check(
    by("Devon in 45 min takes"),
    "54 min",
    /radius of (.*)\./.exec((await solved({ ...DEVON, circles: [45] })).notes[0])?.[1],
  );
}

const SPEEDS = {
  motorway: 100,
  trunk: 80,
  primary: 60,
  secondary: 50,
  tertiary: 40,
  unclassified: 30,
  residential: 30,
  service: 15,
  living_street: 10,
};

for (const [town, own, radius, best] of [
  ["monaco", { speeds: SPEEDS }, 2000, 143],
  ["helsinki", { by: "foot" }, 400, 164],
]) {
  const reference = rowsOf(file(`roads/${town}-od.csv`), ",");
  const written = (unit, more) => ({
    reach: { roads: file(`roads/${town}.osm.pbf`), ...own, unit },
    demand: file(`roads/${town}-points.csv`),
    candidates: file(`roads/${town}-sites.csv`),
    circles: [radius],
    ...more,
  });
  for (const [unit, column] of [
    ["m", "shortest_m"],
    ["s", "quickest_s"],
  ]) {
    const spec = parseSpec(written(unit));
    const ours = new Map(
      tripsOf(spec, Infinity).flatMap(({ points, costs }, site) =>
        Array.from(points, (point, at) => [
          `${spec.candidates[site].id} ${spec.demand[point].id}`,
          costs[at],
        ]),
      ),
    );
    const off = reference.filter(
      (pair) =>
        !(Math.abs(ours.get(`${pair.site} ${pair.point}`) - pair[column]) <= 0.01 * pair[column] + 0.01),
    );
    rows.push([`${town}, ${column}: routes within 1%`, reference.length, reference.length - off.length]);
    if (off.length > 0.05 * reference.length) process.exitCode = 1;
    for (const pair of off)
      console.error(
        town,
        column,
        pair.site,
        pair.point,
        pair[column],
        ours.get(`${pair.site} ${pair.point}`),
      );
  }
  const chosen = (await solve(parseSpec(written("m", { budget: 5 })))).circles.map(({ id }) => id);
  const reached = reference.filter(({ site, shortest_m }) => chosen.includes(site) && shortest_m <= radius);
  check(`${town}, best five sites by the reference`, best, new Set(reached.map(({ point }) => point)).size);
}

console.log(table(["Case", "Known", "kcover"], rows));
