// Tiles as one grid, and where its cells lie in a spec's coordinates.

import { brief, grouped, InputError, inFile, quote } from "../../errors.js";
import { type Box, boxAround, type Point, roundTo } from "../../geometry/plane.js";
import { wrapLongitude } from "../../geometry/projection.js";
import { commandLine } from "../../io/shell.js";
import { LIMITS } from "../../limits.js";
import { SIGHT } from "../../tolerances.js";
import type { FeatureLayer } from "../layer.js";
import { stating } from "../options.js";
import type { Intake } from "../records.js";
import { conversionOf, isSameSystem } from "../systems/conversion.js";
import { noteSystem } from "../systems/in-plane.js";
import { type System, systemOf } from "../systems/system.js";
import type { Tile } from "./open.js";
import { type Affine, commonWindow, valuesIn, type Window } from "./raster.js";

/** In cells: how far two tiles' grids may be out of step, since their headers print only so many digits. */
const OUT_OF_STEP = 0.01;

const cellIn = ([x0, a, b, y0, c, d]: Affine, { x, y }: Point): Point => ({
  x: (d * (x - x0) - b * (y - y0)) / (a * d - b * c),
  y: (a * (y - y0) - c * (x - x0)) / (a * d - b * c),
});

const placeIn = ([x0, a, b, y0, c, d]: Affine, { x, y }: Point): Point => ({
  x: x0 + a * x + b * y,
  y: y0 + c * x + d * y,
});

function isKnown(crs: string): boolean {
  try {
    return systemOf(crs) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Of a point in the tile's own system. */
export function spans({ affine, columns, rows }: Tile, point: Point): boolean {
  const { x, y } = cellIn(affine, point);
  return x >= 0 && x <= columns && y >= 0 && y <= rows;
}

/** Whether its cells are so small, and lie where they do, that it is hardly in anything but degrees. */
export function seemsInDegrees({ affine, columns, rows }: Tile): boolean {
  const corners = [placeIn(affine, { x: 0, y: 0 }), placeIn(affine, { x: columns, y: rows })];
  const inRange = corners.every(({ x, y }) => Math.abs(x) <= 361 && Math.abs(y) <= 91);
  return inRange && Math.abs(affine[1]) < 0.05 && corners.every(({ x, y }) => Math.abs(x) + Math.abs(y) > 2);
}

/** A cell is given by its column as x and its row as y, and its middle has whole numbers. */
export class Mosaic {
  readonly file: string;
  readonly extent: Window;
  /** Undefined if neither the file nor the spec states one. */
  readonly system: System | undefined;
  private readonly parts: { readonly tile: Tile; readonly window: Window }[];
  private readonly affine: Affine;
  private readonly middle: Point;
  private readonly converted: (point: Point) => Point;

  constructor(
    given: readonly Tile[],
    private readonly intake: Intake,
  ) {
    // The order of the tiles means nothing.
    const tiles = given.toSorted((a, b) => b.affine[3] - a.affine[3] || a.affine[0] - b.affine[0]);
    const [first] = tiles;
    const { file } = first;
    const crs = this.systemNamed(first);
    this.file = file;
    this.system = crs === undefined ? undefined : inFile(file, () => systemOf(crs));
    this.affine = first.affine;
    this.middle = placeIn(first.affine, { x: first.columns / 2, y: first.rows / 2 });
    this.parts = tiles.map((tile) => ({ tile, window: this.windowOf(tile, first) }));
    const { minX, minY, maxX, maxY } = boxAround(
      this.parts.flatMap(({ window: { left, top, columns, rows } }) => [
        { x: left, y: top },
        { x: left + columns, y: top + rows },
      ]),
    );
    this.extent = { left: minX, top: minY, columns: maxX - minX, rows: maxY - minY };
    const layer: FeatureLayer = { type: "features", file, features: [], crs: first.crs ?? crs };
    const { point } = conversionOf(layer, intake);
    this.converted = (own) => point(own, () => ({ file }));
    if (crs !== undefined) noteSystem(layer, this.middle, intake);
  }

  private systemNamed(tile: Tile): string | undefined {
    const { intake } = this;
    const { file, hasStrangeSystem } = tile;
    const crs = intake.crs ?? tile.crs;
    if (
      !intake.lonlat &&
      intake.stated &&
      intake.crs === undefined &&
      (crs === undefined ? hasStrangeSystem : !isKnown(crs))
    ) {
      intake.findings.warn(
        () => ({ file }),
        "kcover cannot follow its coordinate system, so it is taken as a plane, with no curvature.",
      );
      return undefined;
    }
    if (crs !== undefined || (!intake.lonlat && !hasStrangeSystem)) return crs;
    const fix = `State it, with its code in place of CODE, as in ${stating(intake, file, { crs: "EPSG:CODE" })}`;
    if (hasStrangeSystem)
      throw new InputError("its coordinate system is written in a way that kcover cannot follow.", fix, {
        file,
      });
    if (!seemsInDegrees(tile))
      throw new InputError("it states no coordinate system, and the site is on the Earth.", fix, { file });
    intake.findings.warn(
      () => ({ file }),
      "it states no coordinate system, and is taken to be in degrees on WGS 84.",
    );
    return "EPSG:4326";
  }

  /** In degrees, a longitude is taken on the grid's side of 180°. */
  private cellAt({ x, y }: Point): Point {
    const turns = this.system?.inDegrees ? Math.round((x - this.middle.x) / 360) : 0;
    return cellIn(this.affine, { x: x - 360 * turns, y });
  }

  private windowOf(tile: Tile, first: Tile): Window {
    const { columns, rows, affine, crs, file } = tile;
    const middle = this.cellAt(placeIn(affine, { x: columns / 2, y: rows / 2 }));
    const [left, top] = [Math.round(middle.x - columns / 2), Math.round(middle.y - rows / 2)];
    const slips = [
      middle.x - columns / 2 - left,
      middle.y - rows / 2 - top,
      ...[1, 2, 4, 5].map((term) => ((affine[term] - first.affine[term]) * (columns + rows)) / this.cellSize),
    ];
    const isAlike = this.intake.crs !== undefined || isSameSystem(crs ?? "", first.crs ?? "");
    if (isAlike && slips.every((slip) => Math.abs(slip) <= OUT_OF_STEP)) return { left, top, columns, rows };
    throw new InputError(
      isAlike
        ? `its cells do not line up with those of ${quote(first.file)}.`
        : `it is in another coordinate system than ${quote(first.file)}.`,
      `Merge the tiles with GDAL, and name the new file: ${commandLine(["gdalwarp", "-r", "bilinear", first.file, file, "merged.tif"])}`,
      { file },
    );
  }

  /** Whether a place among the cells is within the outer edge of the tiles. */
  holds({ x, y }: Point): boolean {
    const { left, top, columns, rows } = this.extent;
    return x >= left - 0.5 && x <= left + columns - 0.5 && y >= top - 0.5 && y <= top + rows - 0.5;
  }

  /** In the grid's own unit. */
  get cellSize(): number {
    const [, a, b, , c, d] = this.affine;
    return Math.sqrt(Math.abs(a * d - b * c));
  }

  /** For a message. */
  get span(): string {
    const { left, top, columns, rows } = this.extent;
    const corners = [
      placeIn(this.affine, { x: left, y: top + rows }),
      placeIn(this.affine, { x: left + columns, y: top }),
    ];
    const words = corners.map(({ x, y }) => `(${brief(x, 7)}, ${brief(y, 7)})`).join(" to ");
    return this.system ? `${words} in ${quote(this.system.name)}` : words;
  }

  /** In the spec's coordinates. */
  placeOf({ x, y }: Point): Point {
    const place = this.converted(placeIn(this.affine, { x: x + 0.5, y: y + 0.5 }));
    return this.intake.lonlat
      ? { x: roundTo(wrapLongitude(place.x), 9), y: roundTo(place.y, 9) }
      : { x: Number(place.x.toPrecision(13)), y: Number(place.y.toPrecision(13)) };
  }

  /** From degrees on the grid's own datum. */
  private projected(place: Point): Point {
    const { meaning, name } = this.system as System;
    if (typeof meaning === "string")
      throw new InputError(
        `its coordinate system ${quote(name)} ${meaning}.`,
        `Convert it with GDAL, and name the new file: ${commandLine(["gdalwarp", "-t_srs", "EPSG:4326", "-r", "bilinear", this.file, "degrees.tif"])}`,
        { file: this.file },
      );
    return meaning.projection.forward(place);
  }

  /** With no shift of datum, and no rounding. */
  roughCellOf(place: Point): Point {
    return this.cellAt(this.projected(place));
  }

  /** The point in the grid's system that would be read as this place. Datum shifts are known one way only, so it is closed in on. */
  private inSystem(place: Point): Point {
    let point = this.projected(place);
    const { x, y } = this.cellAt(point);
    const { left, top, columns, rows } = this.extent;
    // Far from the grid, its system may not hold, and no shift matters.
    const room = (this.system?.inDegrees ? 0.02 : 5000) / this.cellSize;
    if (!(x > left - room && x < left + columns + room && y > top - room && y < top + rows + room))
      return point;
    for (let round = 0, guess = place; round < 4; round++) {
      const found = this.converted(point);
      const [east, north] = [wrapLongitude(place.x - found.x), place.y - found.y];
      if (Math.abs(east) + Math.abs(north) < SIGHT.degrees) break;
      guess = { x: guess.x + east, y: guess.y + north };
      point = this.projected(guess);
    }
    return point;
  }

  /** Of a place in the spec's coordinates. It is NaN if the grid's system has no such place. */
  cellOf(place: Point): Point {
    const { x, y } = this.cellAt(this.intake.lonlat ? this.inSystem(place) : place);
    const rounded = (value: number): number => Math.round((value - 0.5) / SIGHT.cell) * SIGHT.cell + 0;
    return { x: rounded(x), y: rounded(y) };
  }

  /** The cells around a box of them, as far as the tiles go and `past` more. It refuses too many. */
  windowAround({ minX, minY, maxX, maxY }: Box, past = 0): Window | undefined {
    const [left, top] = [Math.floor(minX), Math.floor(minY)];
    const { extent } = this;
    const window = commonWindow(
      { left, top, columns: Math.floor(maxX) + 2 - left, rows: Math.floor(maxY) + 2 - top },
      {
        left: extent.left - past,
        top: extent.top - past,
        columns: extent.columns + 2 * past,
        rows: extent.rows + 2 * past,
      },
    );
    if (!window || window.columns * window.rows <= LIMITS.rasterCells) return window;
    const size = brief(
      1.2 * this.cellSize * Math.sqrt((window.columns * window.rows) / LIMITS.rasterCells),
      2,
    );
    throw new InputError(
      `the site spans ${grouped(window.columns)} by ${grouped(window.rows)} of its cells, past the limit of ${grouped(LIMITS.rasterCells)}.`,
      `Give a smaller region, or make the cells larger with GDAL: ${commandLine(["gdalwarp", "-tr", size, size, "-r", this.intake.role === "demand" ? "sum" : "max", this.file, "coarse.tif"])}`,
      { file: this.file },
    );
  }

  /** Fills `out` row by row, with NaN where no tile has a value. Where tiles overlap, the greater counts. `amend` may change a tile's values. */
  read(window: Window, out: Float32Array, amend?: (values: Float32Array, tile: Tile) => void): Float32Array {
    out.fill(NaN);
    for (const { tile, window: own } of this.parts) {
      const part = commonWindow(window, own);
      if (!part) continue;
      const values = valuesIn(tile, { ...part, left: part.left - own.left, top: part.top - own.top });
      amend?.(values, tile);
      for (let row = 0, from = 0; row < part.rows; row++) {
        const start = (part.top + row - window.top) * window.columns + part.left - window.left;
        for (let at = start; at < start + part.columns; at++, from++)
          if (!(values[from] <= out[at]) && !Number.isNaN(values[from])) out[at] = values[from];
      }
    }
    return out;
  }
}
