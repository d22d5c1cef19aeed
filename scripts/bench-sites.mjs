// How compile time grows with the detail of a boundary and with the number of listed points.

import { KCOVER, MACHINE, measure, saved, scratch, shown, table } from "./measure.mjs";

function coastline(vertices) {
  const ring = Array.from({ length: vertices }, (_, index) => {
    const angle = (2 * Math.PI * index) / vertices;
    const radius =
      0.1 * (1 + 0.2 * Math.sin(5 * angle) + 0.02 * Math.sin(97 * angle) + 0.002 * Math.sin(1511 * angle));
    return [10 + 1.5 * radius * Math.cos(angle), 48 + radius * Math.sin(angle)];
  });
  const file = saved("coast.geojson", { type: "Polygon", coordinates: [[...ring, ring[0]]] });
  return { region: { file }, circles: [2500, 1500], grid: { step: 250 } };
}

/** Evenly spread, by the R2 sequence, over a square whose area grows with the count. */
function scattered(name, count, side) {
  const rows = Array.from(
    { length: count },
    (_, n) => `${name}${n},${((n * 0.7548776662) % 1) * side},${((n * 0.569840291) % 1) * side}`,
  );
  return saved(`${name}.csv`, `id,x,y\n${rows.join("\n")}\n`);
}

function listed(count) {
  const side = 10 * Math.sqrt(count);
  return {
    demand: scattered("home", count, side),
    candidates: scattered("pole", count / 10, side),
    circles: [120, 70],
  };
}

const cases = [
  ...[2000, 20000, 200000].map((count) => [
    `Boundary of ${count} vertices, in degrees`,
    () => coastline(count),
  ]),
  ...[5000, 50000, 500000].map((count) => [
    `${count} demand points, ${count / 10} candidates`,
    () => listed(count),
  ]),
];
let before;
const rows = cases.map(([label, spec], index) => {
  const [file, writes] = [saved("spec.json", spec()), scratch("model.lp")];
  const run = measure([...KCOVER, "compile", file, "-o", writes, "--json"], { writes, runs: 3 });
  const ratio = index % 3 === 0 ? "" : `${(run.seconds / before.seconds).toFixed(1)}x`;
  before = run;
  return [label, JSON.parse(run.stdout).nodes, shown(run), ratio];
});
console.log(`${MACHINE}\n\n${table(["Input", "Cover rows", "Compile to LP", "Over the row above"], rows)}`);
