// What every format of raster is read into.

/** A block of cells. Rows count from the first in the file, which is mostly the northernmost. */
export interface Window {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
}

/** In GDAL's order: x at the outer corner of the first cell, its change for a column and for a row, and the same for y. */
export type Affine = readonly [number, number, number, number, number, number];

/** What a file, or one beside it, says of its cells. */
export interface Described {
  readonly affine?: Affine;
  /** A code, well-known text or a PROJ string. */
  readonly crs?: string;
  /** Of the values. */
  readonly unit?: string;
  readonly noData?: number;
  readonly scale?: number;
  readonly offset?: number;
}

export interface Raster extends Described {
  readonly file: string;
  readonly columns: number;
  readonly rows: number;
  /** It states a system, in terms that kcover cannot follow. */
  readonly hasStrangeSystem?: boolean;
  /** Its values are 0 to 255, as a picture's are. */
  readonly isBytes?: boolean;
  /** Row by row, as they are stored, and NaN where the file masks or lacks them. */
  read(window: Window): Float32Array;
}

/** A file that need not fit in memory. */
export interface Bytes {
  readonly file: string;
  readonly size: number;
  /** Fewer come back if the file ends first. */
  slice(start: number, length: number): Buffer;
  /** The text of the file beside it whose name has this in place of the extension. */
  beside(ending: string): string | undefined;
}

export function commonWindow(a: Window, b: Window): Window | undefined {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const columns = Math.min(a.left + a.columns, b.left + b.columns) - left;
  const rows = Math.min(a.top + a.rows, b.top + b.rows) - top;
  return columns > 0 && rows > 0 ? { left, top, columns, rows } : undefined;
}

/** What the cells stand for. A void is NaN. */
export function valuesIn(raster: Raster, window: Window): Float32Array {
  const { noData = NaN, scale = 1, offset = 0 } = raster;
  const [values, blank] = [raster.read(window), Math.fround(noData)];
  for (let at = 0; at < values.length; at++)
    values[at] = values[at] === blank || !Number.isFinite(values[at]) ? NaN : values[at] * scale + offset;
  return values;
}

/** From one that places the middle of the first cell. */
export const fromCentre = ([x, xByColumn, xByRow, y, yByColumn, yByRow]: Affine): Affine => [
  x - (xByColumn + xByRow) / 2,
  xByColumn,
  xByRow,
  y - (yByColumn + yByRow) / 2,
  yByColumn,
  yByRow,
];
