// Shared by check-sight.mjs and bench-sight.mjs: the 36 viewsheds of Big Tujunga, by kcover, GDAL and GRASS.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseSpec } from "../dist/index.js";
import { openTiles } from "../dist/layers/raster/open.js";
import { travelOf } from "../dist/spec/reach/travel-of.js";
import { rowsOf, saved, scratch } from "./measure.mjs";

export const file = (name) => join(resolve(process.argv[2]), "terrain", name);
export const [RASTER] = openTiles(file("tujunga.tif"));
export const CASES = rowsOf(file("tujunga-viewsheds.csv"), ",").map((row) =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Number(value)])),
);

const [left, size, , top] = RASTER.affine;
export const middleOf = (column, row) => ({ x: left + (column + 0.5) * size, y: top - (row + 0.5) * size });

/** A spec whose points are the cells in range. `look` finds those that are seen, anew each time, by their places in the raster. */
export function viewshedOf({ col, row, radius_m: radius, observer_m: height, target_m: target }) {
  const far = Math.floor(radius / size);
  const demand = [];
  for (let down = -far; down <= far; down++)
    for (let across = -far; across <= far; across++)
      if (Math.hypot(across, down) * size <= radius)
        demand.push({
          id: `${(row + down) * RASTER.columns + col + across}`,
          ...middleOf(col + across, row + down),
        });
  const site = middleOf(col, row);
  const spec = parseSpec({
    reach: { terrain: RASTER.file, target },
    demand,
    candidates: [site],
    circles: [{ radius, height }],
  });
  let calls = 0;
  // Another height, by far less than any tolerance, is not in the cache.
  const look = () =>
    travelOf(spec).tripsFrom([{ site: { ...site, height: height + 1e-12 * calls++ }, radius }])[0].points;
  return {
    look,
    cells: demand.map(({ id }) => Number(id)),
    cellOf: (point) => Number(spec.demand[point].id),
  };
}

/** For each program, the seconds that each case took, and a way to read its viewshed. */
export function otherPrograms() {
  const cases = CASES.map(({ x, y, radius_m, observer_m, target_m }) => [
    x,
    y,
    radius_m,
    observer_m,
    target_m,
  ]);
  const script = fileURLToPath(new URL("viewsheds.py", import.meta.url));
  const printed = execFileSync("/usr/bin/python3", [
    script,
    RASTER.file,
    saved("cases.json", cases),
    scratch(""),
  ]);
  return { seconds: JSON.parse(printed), seen: (program, at) => readFileSync(scratch(`${program}-${at}`)) };
}
