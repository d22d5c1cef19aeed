// What the terrain or the walls hide for want of data, or by a likely slip. None of it goes unsaid.

import { grouped, InputError } from "../../errors.js";
import { indicesWhere } from "../../geometry/order.js";
import type { Box } from "../../geometry/plane.js";
import type { Elevation } from "../../layers/raster/elevation.js";
import type { Heights } from "../../reach/sight/scene.js";
import { footingsOf } from "../../reach/sight/sight.js";
import type { Watch } from "../../reach/sight/watch.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import type { Spec } from "../types.js";
import { percent } from "../weights.js";
import { footingNotes, raised } from "./heights.js";
import { siteWords, someAre } from "./places.js";
import type { Request } from "./source.js";

/** In metres. The shore of the Dead Sea is higher than the first. Ground beside a filled void is seldom so far from the sea's level. */
const [SEA_FLOOR, CLIFF] = [-450, 100];

interface Tally {
  readonly cells: number;
  /** Filled or not. */
  readonly voids: number;
  readonly lowest: number;
  /** The mean height of the known cells that are next to filled ones. */
  readonly shore: number;
}

function tally(
  { left, top, columns, rows, values, filled }: Heights,
  { minX, minY, maxX, maxY }: Box,
): Tally {
  let [cells, voids, lowest, sum, beside] = [0, 0, Infinity, 0, 0];
  const [first, last] = [Math.max(0, Math.floor(minX) - left), Math.min(columns - 1, Math.ceil(maxX) - left)];
  for (let row = Math.max(0, Math.floor(minY) - top); row <= Math.min(rows - 1, Math.ceil(maxY) - top); row++)
    for (let at = row * columns + first; at <= row * columns + last; at++) {
      cells++;
      if (Number.isNaN(values[at]) || filled?.[at]) {
        voids++;
        continue;
      }
      if (values[at] < lowest) lowest = values[at];
      if (filled && (filled[at - 1] || filled[at + 1] || filled[at - columns] || filled[at + columns])) {
        sum += values[at];
        beside++;
      }
    }
  return { cells, voids, lowest, shore: sum / beside };
}

function voidWords({ cells, voids, shore }: Tally, { fill, metres = 1 }: Elevation): string {
  const share = percent(voids / cells, 2).replace(/^0%/, "under 0.01%");
  const lead = `${grouped(voids)} of the terrain's cells around the site (${share}) have no height`;
  if (fill === undefined)
    return `${voids > 0 ? `${lead}, and ` : ""}sight across ground that is not known counts as blocked. Add the tiles that are missing, or if it is the sea, write terrain: { file: FILE, voids: 0 }`;
  const doubt =
    Math.abs(shore - fill) * metres > CLIFF
      ? ` The ground beside them is about ${grouped(shore)} high, so a tile may be missing.`
      : "";
  return `${lead}, and are taken to be at ${fill}, as "voids" says.${doubt}`;
}

export function noteBlind(
  spec: Spec,
  watch: Watch,
  elevation: Elevation | undefined,
  { context, sized }: Request,
): void {
  const { candidates = [], fixed = [], circles, reach } = spec;
  const demand = demandOf(spec) as DemandTable;
  const tallest = circles.reduce(
    (most, { height = 0 }, kind) => (height > (circles[most].height ?? 0) ? kind : most),
    0,
  );
  const origins = [
    ...candidates.map((site) => ({
      site: raised(spec, site, tallest),
      radius: sized ? circles[0].radius : Infinity,
    })),
    ...fixed.map((site) => ({ site, radius: site.radius })),
  ];
  const { scene, lookout, extent } = watch.from(origins);
  const noun = reach?.step ? "node" : "point";
  const warn = (text: string): void => context.findings.warn(() => context.locate(["reach"]), text);
  const name = (test: (at: number) => boolean, what: string): number => {
    const found = indicesWhere(demand.length, test);
    if (found.length > 0) warn(someAre(found, demand.length, noun, what, demand.at));
    return found.length;
  };
  if (elevation && scene.ground) {
    const found = tally(scene.ground.heights, extent.cells);
    if (found.voids === found.cells || lookout.grounds.every(Number.isNaN))
      throw new InputError(
        `it has no height for any ${noun}, such as ${siteWords(demand.at(0))}. It spans ${elevation.mosaic.span}.`,
        `Check that it is of the same place${context.lonlat ? ", and that x is longitude" : '. If the positions are degrees, or in another system, set "coordinates: lonlat"'}.`,
        { file: elevation.mosaic.file },
      );
    const lost = name(
      (at) => Number.isNaN(lookout.grounds[at]),
      "off the terrain or in a void, and cannot be seen",
    );
    if (found.voids + lost > 0) warn(voidWords(found, elevation));
    if (found.lowest * (elevation.metres ?? 0) < SEA_FLOOR)
      warn(
        "the terrain goes far below the sea. If that is the sea floor, sight passes through the water: use terrain that has the sea at 0.",
      );
  }
  const [{ walls }, { flat }] = [lookout, scene.targets];
  if (walls)
    name(
      (at) => walls.stand(flat[2 * at], flat[2 * at + 1], scene.target).indoors >= 0,
      "inside a building, and cannot be seen from outside it",
    );
  else if (reach?.walls)
    warn(
      "none of the walls is near the site, so they block nothing. Check that the file is of the same place.",
    );
  // Sites that kcover chose are on or near the points, which have been named.
  const own = origins.slice(reach?.sites ? candidates.length : 0);
  footingNotes(own, footingsOf(watch, own)).forEach(warn);
}
