// A raster's values as heights of the ground.

import { brief, InputError, quote } from "../../errors.js";
import { destination } from "../../geometry/geodesic.js";
import type { Box, Point } from "../../geometry/plane.js";
import type { Bend, Heights, Relief } from "../../reach/sight/scene.js";
import { stating } from "../options.js";
import type { Intake } from "../records.js";
import { metresIn } from "../units.js";
import { Mosaic } from "./mosaic.js";
import type { Tile } from "./open.js";

export interface ElevationChoice {
  /** Of the heights, in place of the file's. */
  readonly unit?: string;
  /** The height of all ground that the file has none for. */
  readonly voids?: number;
}

/** In metres. Past these, a value is no height on the Earth: it marks a void, or is in another unit. */
const [HIGHEST, DEEPEST] = [9000, -12_000];
/** Files mark voids with these, and do not always say so. */
const MARKS = [-99_999, -32_768, -32_767, -9999, 32_767, 65_535];

/** In metres, each way: the length of the lines whose bend is measured. */
const PROBE = 10_000;

/** The unit that a system in well-known text gives its heights. */
function verticalUnit(crs = ""): number | undefined {
  const metres = /\bVERT(?:_?CS|CRS)\b.*?UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.]+)/s.exec(crs)?.[1];
  return metres === undefined ? undefined : Number(metres);
}

export class Elevation implements Relief {
  readonly mosaic: Mosaic;
  /** In one unit of the spec's lengths. Undefined in a plane whose unit is not known. */
  readonly metres: number | undefined;
  /** The height that the spec gives to voids. */
  readonly fill: number | undefined;
  private readonly factors: Map<Tile, number>;

  constructor(
    tiles: readonly Tile[],
    private readonly intake: Intake,
    private readonly choice: ElevationChoice,
  ) {
    this.mosaic = new Mosaic(tiles, intake);
    this.fill = choice.voids;
    const { system, file } = this.mosaic;
    if (system?.inDegrees && !intake.lonlat)
      throw new InputError(
        "the terrain is in degrees, and the site is in a plane.",
        'Set "coordinates: lonlat".',
        { file },
      );
    const across =
      system && !system.inDegrees && typeof system.meaning !== "string"
        ? system.meaning.definition.unit
        : undefined;
    this.metres = intake.lonlat ? 1 : across;
    this.factors = new Map(
      tiles.map((tile) => [tile, this.metresOf(tile, across ?? 1) / (this.metres ?? 1)]),
    );
    if (tiles.some(({ isBytes, scale = 1 }) => isBytes && scale === 1))
      intake.findings.warn(
        () => ({ file }),
        "its values are 0 to 255, as in a picture of shaded relief. Check that they are heights.",
      );
  }

  /** In one unit of its heights. `across` is the same for its positions. */
  private metresOf({ file, crs, unit: own }: Tile, across: number): number {
    const { intake, choice } = this;
    const unit = choice.unit ?? own;
    const metres =
      unit === undefined
        ? verticalUnit(intake.crs ?? crs)
        : metresIn(unit.replace(/^(foot_us|us-ft)$/i, "usft"));
    if (metres !== undefined) return metres;
    if (unit === undefined && across === 1) return 1;
    throw new InputError(
      unit === undefined
        ? "its positions are not in metres, and it does not say what its heights are in."
        : `its heights are in ${quote(unit)}, which is no length that kcover knows.`,
      `State their unit, m or ft, as in ${stating(intake, file, { unit: "ft" })}`,
      { file },
    );
  }

  private readonly amend = (values: Float32Array, tile: Tile): void => {
    const [factor, metres] = [this.factors.get(tile) as number, this.metres];
    const [least, most] = [DEEPEST / (metres ?? 0), HIGHEST / (metres ?? 0)];
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      const isMark = Math.abs(value) >= 9999 && (MARKS.includes(value) || Math.abs(value) > 1e9);
      values[at] = isMark ? NaN : value * factor;
      if (values[at] > most || values[at] < least)
        throw new InputError(
          `it has a height of ${brief(values[at] * (metres ?? 1))} m, which no ground has.`,
          `If its heights are in feet or centimetres, say so, as in ${stating(this.intake, tile.file, { unit: "ft" })}. If ${brief(value)} marks a void, set that as its "no data" value in a GIS.`,
          { file: tile.file },
        );
    }
  };

  cellOf(place: Point): Point {
    const cell = this.mosaic.cellOf(place);
    const isKnown = this.fill === undefined ? this.mosaic.holds(cell) : Number.isFinite(cell.x + cell.y);
    return isKnown ? cell : { x: NaN, y: NaN };
  }

  /** From three geodesics through the place. Three digits are enough, and hide how platforms differ. */
  bendAt(place: Point): Bend | undefined {
    if (!this.intake.lonlat) return undefined;
    const { mosaic } = this;
    const middle = mosaic.roughCellOf(place);
    const probes = [0, 60, 120].map((azimuth) => {
      const [a, b] = [azimuth, azimuth + 180].map((way) =>
        mosaic.roughCellOf(destination(place, way, PROBE)),
      );
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      return {
        terms: [dx * dx, dx * dy, dy * dy],
        off: [middle.x - (a.x + b.x) / 2, middle.y - (a.y + b.y) / 2],
      };
    });
    // By Cramer's rule.
    const determinant = (axis: number, swapped: number): number => {
      const [p, q, r] = probes.map(({ terms, off }) =>
        terms.map((term, at) => (at === swapped ? off[axis] : term)),
      );
      return (
        p[0] * (q[1] * r[2] - q[2] * r[1]) -
        p[1] * (q[0] * r[2] - q[2] * r[0]) +
        p[2] * (q[0] * r[1] - q[1] * r[0])
      );
    };
    const bend = [0, 1].flatMap((axis) =>
      [0, 1, 2].map((term) => determinant(axis, term) / determinant(axis, -1)),
    );
    const unit = Number(Math.max(...bend.map(Math.abs)).toExponential(0)) / 1000;
    return unit > 0 ? bend.map((term) => Math.round(term / unit) * unit) : undefined;
  }

  heightsAround(box: Box): Heights | undefined {
    const { mosaic, fill } = this;
    const window = mosaic.windowAround(box, fill === undefined ? 1 : 1e9);
    if (!window) return undefined;
    const { left, top, columns, rows } = window;
    const values = mosaic.read(
      window,
      new Float32Array(new SharedArrayBuffer(4 * columns * rows)),
      this.amend,
    );
    // The outer half of each cell at the edge is level, so the cells just past the edge repeat it.
    const { extent } = mosaic;
    for (const [edge, past] of [
      [extent.left - left, -1],
      [extent.left + extent.columns - 1 - left, 1],
    ])
      if (Math.min(edge, edge + past) >= 0 && Math.max(edge, edge + past) < columns)
        for (let at = edge; at < values.length; at += columns) values[at + past] = values[at];
    for (const [edge, past] of [
      [extent.top - top, -1],
      [extent.top + extent.rows - 1 - top, 1],
    ])
      if (Math.min(edge, edge + past) >= 0 && Math.max(edge, edge + past) < rows)
        values.copyWithin((edge + past) * columns, edge * columns, (edge + 1) * columns);
    if (fill === undefined) return { ...window, values };
    const filled = new Uint8Array(new SharedArrayBuffer(values.length));
    for (let at = 0; at < values.length; at++) {
      filled[at] = Number(Number.isNaN(values[at]));
      if (filled[at]) values[at] = fill;
    }
    return { ...window, values, filled };
  }
}
