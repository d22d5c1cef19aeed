// Lines of sight on real ground, against a reference, GDAL and GRASS; and the best masts, by two solvers.
// Usage: node scripts/check-sight.mjs FOLDER, with terrain/ as docs/benchmarks/sight.md describes. It needs cbc, grass and python3-gdal.

import { parseSpec, solve } from "../dist/index.js";
import { tripsOf } from "../dist/spec/reach/stored.js";
import { rowsOf, table } from "./measure.mjs";
import { CASES, file, otherPrograms, viewshedOf } from "./tujunga.mjs";

const rows = [];
const check = (what, wanted, found, isGood) => {
  rows.push([what, wanted, found]);
  if (!isGood) process.exitCode = 1;
};

const tujunga = (crs, more) =>
  parseSpec({
    reach: { terrain: file("tujunga.tif"), target: 10 },
    demand: { file: file("tujunga-points.csv"), crs },
    candidates: { file: file("tujunga-sites.csv"), crs },
    circles: [{ radius: 5000, height: 20 }],
    ...more,
  });

const reference = new Set(
  rowsOf(file("tujunga-visible-pairs.csv"), ",").map(({ site, point }) => `${site} ${point}`),
);
for (const [where, crs] of [["in the raster's plane"], ["on the Earth", "EPSG:32611"]]) {
  const spec = tujunga(crs);
  const ours = tripsOf(spec).flatMap(({ points }, site) =>
    Array.from(points, (point) => `${spec.candidates[site].id} ${spec.demand[point].id}`),
  );
  const common = ours.filter((pair) => reference.has(pair)).length;
  const differing = ours.length + reference.size - 2 * common;
  check(
    `Visible pairs, ${where}`,
    reference.size,
    `${ours.length}, and ${differing} differ`,
    differing <= reference.size / 1000,
  );
}

for (const options of [{ solver: "highs" }, { solver: "cbc", cold: true }])
  for (const [budget, best] of [
    [5, 764],
    [10, 1095],
    [20, 1388],
  ]) {
    const began = performance.now();
    const { status, coverage } = await solve(tujunga(undefined, { budget }), { ...options, timeLimit: 1200 });
    const found = `${coverage.points}, ${status} in ${((performance.now() - began) / 1000).toFixed(1)} s`;
    check(
      `The best ${budget} masts, by ${options.solver}`,
      best,
      found,
      status === "optimal" && coverage.points === best,
    );
  }

const others = otherPrograms();
const results = CASES.map((own, at) => {
  const { look, cells, cellOf } = viewshedOf(own);
  const ours = Array.from(look(), cellOf);
  const overlap = (program) => {
    const seen = others.seen(program, at);
    const common = ours.filter((cell) => seen[cell]).length;
    return common / (ours.length + cells.filter((cell) => seen[cell]).length - common);
  };
  return {
    ...own,
    off: Math.abs(ours.length - own.visible_exact),
    gdal: overlap("gdal"),
    grass: overlap("grass"),
  };
});
const off = Math.max(...results.map((own) => own.off / own.visible_exact));
check(
  "Cells in each of 36 viewsheds, most off the reference",
  "0.1%",
  `${(100 * off).toFixed(3)}%`,
  off <= 0.001,
);
for (const target of [0, 2, 10])
  for (const program of ["grass", "gdal"]) {
    const overlaps = results.filter((own) => own.target_m === target).map((own) => own[program]);
    const mean = overlaps.reduce((sum, own) => sum + own) / overlaps.length;
    const found = `${mean.toFixed(3)}, from ${Math.min(...overlaps).toFixed(3)} to ${Math.max(...overlaps).toFixed(3)}`;
    const least = program === "grass" ? 0.95 : undefined;
    check(
      `Mean overlap with ${program.toUpperCase()}, targets at ${target} m`,
      least ?? "",
      found,
      !(mean < least),
    );
  }

console.log(table(["Case", "Wanted", "kcover"], rows));
