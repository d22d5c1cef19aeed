// An SRTM tile: one square degree of big-endian whole metres, whose name says where it lies.

import { basename } from "node:path";
import { grouped, InputError } from "../../errors.js";
import { type Bytes, fromCentre, type Raster } from "./raster.js";

/** Columns and rows. Far from the equator, the finer tiles may have every second column only. */
const SIZES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
];

export const isSrtm = (file: string): boolean => /\.hgt(\.gz)?$/i.test(file);

export function srtmRaster({ file, size, slice }: Bytes): Raster {
  const [, north, latitude, east, longitude] =
    /([NS])(\d\d)([EW])(\d{3})/.exec(basename(file).toUpperCase()) ?? [];
  if (!north)
    throw new InputError(
      "an SRTM tile is placed by its name, and this name has no place in it.",
      "Give it the name that it was downloaded with, such as N44W072.hgt.",
      { file },
    );
  const [columns, rows] = SIZES.find(([across, down]) => 2 * across * down === size) ?? [];
  if (!columns)
    throw new InputError(
      `it has ${grouped(size)} bytes, which no SRTM tile has, so it may be cut off.`,
      "Download it again.",
      { file },
    );
  const [x, y] = [Number(longitude) * (east === "E" ? 1 : -1), Number(latitude) * (north === "N" ? 1 : -1)];
  return {
    file,
    columns,
    rows,
    affine: fromCentre([x, 1 / (columns - 1), 0, y + 1, 0, -1 / (rows - 1)]),
    crs: "EPSG:4326",
    unit: "m",
    noData: -32768,
    read(window) {
      const values = new Float32Array(window.columns * window.rows);
      for (let row = 0, at = 0; row < window.rows; row++) {
        const line = slice(2 * ((window.top + row) * columns + window.left), 2 * window.columns);
        for (let from = 0; from < line.length; from += 2) values[at++] = line.readInt16BE(from);
      }
      return values;
    },
  };
}
