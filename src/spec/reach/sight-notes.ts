// What the terrain or the walls hide for want of data, or by a likely slip. None of it goes unsaid.

import { grouped, InputError } from "../../errors.js";
import { indicesWhere } from "../../geometry/order.js";
import type { Box } from "../../geometry/plane.js";
import type { Elevation } from "../../layers/raster/elevation.js";
import type { Heights } from "../../reach/sight/scene.js";
import type { Watch } from "../../reach/sight/sight.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import type { Site, Spec } from "../types.js";
import { percent } from "../weights.js";
import { raised } from "./heights.js";
import { siteWords, someOf } from "./places.js";
import type { Request } from "./source.js";

const VOIDS_FIX =
  "Add the tiles that are missing, or give such ground a height, as the sea has with terrain: { file: FILE, voids: 0 }";

/** In metres. The shore of the Dead Sea is higher. */
const SEA_FLOOR = -450;

function tally(
  { left, top, columns, rows, values }: Heights,
  { minX, minY, maxX, maxY }: Box,
): { cells: number; voids: number; lowest: number } {
  let [cells, voids, lowest] = [0, 0, Infinity];
  for (let row = Math.max(0, Math.floor(minY) - top); row <= Math.min(rows - 1, Math.ceil(maxY) - top); row++)
    for (
      let column = Math.max(0, Math.floor(minX) - left);
      column <= Math.min(columns - 1, Math.ceil(maxX) - left);
      column++
    ) {
      const height = values[row * columns + column];
      cells++;
      if (Number.isNaN(height)) voids++;
      else if (height < lowest) lowest = height;
    }
  return { cells, voids, lowest };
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
  const { eyes, scene, lookout, extent } = watch.from(origins);
  const isNear = (at: number): boolean => watch.mayReach(eyes, at, origins[at].radius);
  const points = { noun: reach?.step ? "node" : "point", count: demand.length, at: demand.at };
  const sites = { noun: "site", count: origins.length, at: (at: number): Site => origins[at].site };
  const warn = (key: string, text: string): void =>
    context.findings.warn(() => context.locate(["reach", key]), text);
  const name = (
    key: string,
    { noun, count, at }: typeof sites,
    test: (at: number) => boolean,
    what: string,
  ): number => {
    const found = indicesWhere(count, test);
    if (found.length > 0)
      warn(
        key,
        `${grouped(found.length)} of ${grouped(count)} ${noun}s ${found.length === 1 ? "is" : "are"} ${what}: ${someOf(found, (own) => siteWords(at(own)))}.`,
      );
    return found.length;
  };
  if (elevation && scene.ground) {
    const { file, span } = elevation.mosaic;
    if (lookout.grounds.every(Number.isNaN))
      throw new InputError(
        `it has no height for any ${points.noun}, such as ${siteWords(demand.at(0))}. It spans ${span}.`,
        `Check that it is of the same place${context.lonlat ? ", and that x is longitude" : '. If the positions are degrees, or in another system, set "coordinates: lonlat"'}.`,
        { file },
      );
    const where = "off the terrain or in a void, where nothing is seen";
    const isLost = (at: number): boolean => Number.isNaN(lookout.groundUnder(eyes, at)) && isNear(at);
    const lost =
      name("terrain", points, (at) => Number.isNaN(lookout.grounds[at]), where) +
      name("terrain", sites, (at) => isLost(at) && !(reach?.sites && at < candidates.length), where);
    const { cells, voids, lowest } = tally(scene.ground.heights, extent.cells);
    const share =
      voids > 0
        ? `${grouped(voids)} of the terrain's cells around the site (${percent(voids / cells, 2).replace(/^0%/, "under 0.01%")}) have no height, and sight`
        : "Sight";
    if (voids + lost > 0)
      warn(
        "terrain",
        `${share} across ground that is not known counts as blocked. ${VOIDS_FIX}`.replace(/^S/, "s"),
      );
    if (lowest * (elevation.metres ?? 0) < SEA_FLOOR)
      warn(
        "terrain",
        "it goes far below the sea. If that is the sea floor, sight passes through the water: use terrain that has the sea at 0.",
      );
  }
  const { walls } = lookout;
  if (reach?.walls === undefined) return;
  if (!walls) {
    warn(
      "walls",
      "none of the walls is near the site, so they block nothing. Check that the file is of the same place.",
    );
    return;
  }
  const { flat } = scene.targets;
  const standOf = (at: number) => walls.stand(eyes.flat[2 * at], eyes.flat[2 * at + 1], eyes.heights[at]);
  name(
    "walls",
    points,
    (at) => walls.stand(flat[2 * at], flat[2 * at + 1], scene.target).indoors >= 0,
    "inside a building, and cannot be seen from outside it",
  );
  name(
    "walls",
    sites,
    (at) => standOf(at).indoors >= 0,
    "inside a building and under its roof, with no sight out",
  );
  name(
    "walls",
    sites,
    (at) => walls.isOnLine(standOf(at)),
    "on a wall that has no outside, and may see both sides of it. Move a site off the wall to choose one",
  );
}
