// A raster as demand: each cell that has a value above 0 is a point of that weight.

import { brief, grouped, InputError } from "../../errors.js";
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
  const tooMany = (): InputError =>
    new InputError(
      `more of its cells have a value than the limit of ${grouped(LIMITS.demandPoints)} points.`,
      'Give a smaller "region", or make the cells larger, as with "gdalwarp -r sum".',
      { file },
    );
  // A region may fill little of its box, but hardly less than this.
  if (values.reduce((sum, value) => sum + Number(value > 0), 0) > (region ? 8 : 1) * LIMITS.demandPoints)
    throw tooMany();
  let count = 0;
  for (let at = 0; window && at < values.length; at++) {
    if (!values[at]) continue;
    const cell = { x: window.left + (at % window.columns), y: window.top + Math.floor(at / window.columns) };
    const { x, y } = mosaic.placeOf(cell);
    if (region && !region.holds({ x, y })) continue;
    if (values[at] < 0)
      throw new InputError(
        `the cell at (${x}, ${y}) has ${brief(values[at])}, and a weight is 0 or more.`,
        'If that marks a cell with no data, set it as the "no data" value in a GIS.',
        { file },
      );
    if (++count > LIMITS.demandPoints) throw tooMany();
    const weight = Number.isInteger(values[at]) ? values[at] : Number(values[at].toPrecision(7));
    add({ id: `c${cell.x}_${cell.y}`, x, y, weight, where: () => ({ file }) });
  }
  if (count === 0)
    throw new InputError(
      `none of its cells${region ? " in the region" : ""} has a value above 0.`,
      `Check that it is the right file. It spans ${mosaic.span}.`,
      { file },
    );
}
