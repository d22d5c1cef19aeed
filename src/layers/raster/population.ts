// A raster as demand: each cell that has a value above 0 is a point of that weight.

import { basename } from "node:path";
import { brief, grouped, InputError, type Place, withCommas } from "../../errors.js";
import { boxAround, type Point } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";
import type { AddRecord, Intake } from "../records.js";
import { Mosaic, seemsInDegrees } from "./mosaic.js";
import { isRaster, openTiles } from "./open.js";

/** A region, in the spec's coordinates. */
export interface Within {
  readonly outline: readonly Point[];
  holds(place: Point): boolean;
}

export { isRaster };

export function isRasterOnEarth(file: string, { crs, band }: Pick<Intake, "crs" | "band">): boolean {
  const [tile] = openTiles(file, band);
  return (crs ?? tile.crs) !== undefined || seemsInDegrees(tile);
}

/** A warning is due if the raster lacks this share of the region, or the region's edge cuts off this share of the weight. */
const NOTABLE = 0.02;

/** By a lattice of places over the region's box. */
function shareOffRaster(mosaic: Mosaic, { outline, holds }: Within): number {
  const [{ minX, minY, maxX, maxY }, side] = [boxAround(outline), 40];
  const places = Array.from({ length: side * side }, (_, at) => ({
    x: minX + ((maxX - minX) * ((at % side) + 0.5)) / side,
    y: minY + ((maxY - minY) * (Math.floor(at / side) + 0.5)) / side,
  })).filter(holds);
  return places.filter((place) => !mosaic.holds(mosaic.cellOf(place))).length / places.length;
}

const CORNERS = [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].map((y) => ({ x, y })));

/** A raster may be of a whole country, so only the cells whose middles are in the region count. */
export function cellRecords(file: string, intake: Intake, region: Within | undefined, add: AddRecord): void {
  const mosaic = new Mosaic(openTiles(file, intake.band), intake);
  const { left, top, columns, rows } = mosaic.extent;
  const box = region
    ? boxAround(region.outline.map((place) => mosaic.cellOf(place)))
    : { minX: left, minY: top, maxX: left + columns, maxY: top + rows };
  const window = mosaic.windowAround(box);
  const values = window
    ? mosaic.read(window, new Float32Array(window.columns * window.rows))
    : new Float32Array();
  const where = (): Place => ({ file });
  const tooMany = (): InputError =>
    new InputError(
      `more of its cells have a value than the limit of ${grouped(LIMITS.demandPoints)} points.`,
      'Give a smaller "region", or make the cells larger, as with "gdalwarp -r sum".',
      where(),
    );
  // A region may fill little of its box, but hardly less than this.
  if (values.reduce((sum, value) => sum + Number(value > 0), 0) > (region ? 8 : 1) * LIMITS.demandPoints)
    throw tooMany();
  let [count, total, cutOff] = [0, 0, 0];
  for (let at = 0; window && at < values.length; at++) {
    if (!values[at]) continue;
    const cell = { x: window.left + (at % window.columns), y: window.top + Math.floor(at / window.columns) };
    const { x, y } = mosaic.placeOf(cell);
    if (region && !region.holds({ x, y })) {
      const isOnEdge = CORNERS.some((corner) =>
        region.holds(mosaic.placeOf({ x: cell.x + 0.99 * corner.x, y: cell.y + 0.99 * corner.y })),
      );
      if (isOnEdge && values[at] > 0) cutOff += values[at];
      continue;
    }
    if (values[at] < 0)
      throw new InputError(
        `the cell at (${x}, ${y}) has ${brief(values[at])}, and a weight is 0 or more.`,
        'If that marks a cell with no data, set it as the "no data" value in a GIS.',
        where(),
      );
    if (++count > LIMITS.demandPoints) throw tooMany();
    total += values[at];
    const weight = Number.isInteger(values[at]) ? values[at] : Number(values[at].toPrecision(7));
    add({ id: `c${cell.x}_${cell.y}`, x, y, weight, where });
  }
  if (count === 0)
    throw new InputError(
      `no cell ${region ? "whose middle is in the region " : ""}has a value above 0.`,
      `Check that it is the right file${region ? ", and that its cells are smaller than the region" : ""}. It spans ${mosaic.span}.`,
      where(),
    );
  const [off, { findings }] = [region ? shareOffRaster(mosaic, region) : 0, intake];
  if (off > NOTABLE)
    findings.warn(
      where,
      `about ${Math.round(100 * off)}% of the region is off the raster, and counts for nothing.`,
    );
  if (cutOff > NOTABLE * total)
    findings.warn(
      where,
      `cells with ${withCommas(brief(cutOff, 3))} in all lie partly in the region, and are left out, since their middles do not. To count them, widen the region.`,
    );
  if (/dens|_pd_/i.test(basename(file)))
    findings.warn(where, "its name suggests densities, but each value is taken as the count in its cell.");
}
