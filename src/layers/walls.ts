// A layer of polygons or lines, as what blocks sight.

import { grouped, InputError, quote } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Obstacle } from "../reach/sight/scene.js";
import { checkDegrees } from "./coordinates.js";
import { partsOfType, position } from "./features.js";
import { Sightings } from "./findings.js";
import { list } from "./formats/geojson.js";
import type { Contents, Feature } from "./layer.js";
import { requireColumns } from "./named-columns.js";
import { looseNumber } from "./numbers.js";
import { crsFix, stating } from "./options.js";
import { readLines } from "./read.js";
import { type Intake, sameHeading } from "./records.js";
import { heightUnit, isHeightHeading, lengthInMetres, metresIn } from "./units.js";
import { headingsOf } from "./wanted.js";

/** Undefined unless it is above 0: files put 0 or -1 for a height that is not known. */
function heightIn(value: unknown, unit: number, metres: number): number | undefined {
  const number = typeof value === "string" ? looseNumber(value) : value;
  const height =
    (typeof number === "number" ? number * unit : (lengthInMetres(String(value)) ?? NaN)) / metres;
  return height > 0 && height < Infinity ? height : undefined;
}

interface WallChoice {
  /** A column, or the height of every wall. */
  readonly height?: string | number;
  /** Of the column's numbers: a unit, or a length such as that of a storey. */
  readonly unit?: string;
}

/** The metres in one unit of a column of heights. `across` is the same for the layer's positions, where they are converted. */
function unitOfColumn(
  column: string,
  { unit }: WallChoice,
  across: number,
  intake: Intake,
  file: string | undefined,
): number | undefined {
  const fix = (own: string): string => stating(intake, file, { height: column, unit: own });
  const metres = unit === undefined ? metresIn(heightUnit(column)) : (metresIn(unit) ?? lengthInMetres(unit));
  if (metres) return metres;
  if (unit !== undefined)
    throw new InputError(
      `the unit of the walls' heights is ${quote(unit)}.`,
      'Give m or ft, or a length such as "3 m".',
    );
  if (/level|floor|stor(e?y|ie)|etage/i.test(column))
    throw new InputError(
      `${quote(column)} seems to count storeys.`,
      `Give the height of one as its unit, or else m, as in ${fix("3 m")}`,
    );
  if (across === 1) return undefined;
  throw new InputError(
    `its positions are not in metres, and nothing says what ${quote(column)} is in.`,
    `State its unit, m or ft, as in ${fix("ft")}`,
  );
}

/** `metres` is the spec's unit of length. Polygons come as solid. */
export function readWalls(
  contents: Contents,
  intake: Intake,
  choice: WallChoice,
  metres: number,
): Obstacle[] {
  const [{ file }, { height }] = [contents, choice];
  const { findings, lonlat } = intake;
  const common =
    height === undefined ? Infinity : typeof height === "number" ? height : heightIn(height, metres, metres);
  return readLines(contents, intake, (features, conversion) => {
    const headings = [...headingsOf(features)];
    if (common === undefined) requireColumns({ height: String(height) }, headings, { file });
    const column =
      headings.find((own) => (common ? isHeightHeading(own) : sameHeading(own, String(height)))) ?? "";
    if (column && height === undefined)
      findings.warn(
        () => ({ file }),
        `column ${quote(column)} is not used, so no sight passes over a wall. To use it, write ${stating(intake, file, { height: column })}`,
      );
    const unit =
      (common === undefined && unitOfColumn(column, choice, conversion.metres ?? 1, intake, file)) || metres;
    const [obstacles, fix] = [[] as Obstacle[], crsFix(file, intake)];
    const [unmeasured, others] = [new Sightings(), new Sightings()];
    let corners = 0;
    const pathOf = (line: unknown, { where }: Feature, closes: boolean): number[] => {
      const path = list(line, "coordinates", where).flatMap((item) => {
        const point = conversion.point(position(item, where), where);
        if (lonlat) checkDegrees(point, where, fix);
        return [point.x, point.y];
      });
      corners += path.length / 2;
      if (corners > LIMITS.wallSegments)
        throw new InputError(
          `it has more corners than the limit of ${grouped(LIMITS.wallSegments)}.`,
          'Export only the walls near the site, or keep some with "where".',
        );
      return closes && (path[0] !== path.at(-2) || path[1] !== path.at(-1))
        ? [...path, path[0], path[1]]
        : path;
    };
    for (const feature of features) {
      const [polygons, lines] = [partsOfType(feature, "polygon"), partsOfType(feature, "linestring")];
      if (polygons.length + lines.length === 0) {
        others.push(feature);
        continue;
      }
      const own = common ?? heightIn(feature.properties[column] ?? feature.described?.[column], unit, metres);
      if (own === undefined) unmeasured.push(feature);
      const add = (paths: number[][], isSolid: boolean): void =>
        void (paths.length > 0 && obstacles.push({ paths, isSolid, height: own ?? Infinity }));
      for (const rings of polygons)
        add(
          list(rings, "coordinates", feature.where).map((ring) => pathOf(ring, feature, true)),
          true,
        );
      for (const line of lines) add([pathOf(line, feature, false)], false);
    }
    if (obstacles.length === 0)
      throw new InputError(
        "the file has no polygons and no lines.",
        "Export the outlines of the buildings, or the walls.",
      );
    findings.warnOf(others, "feature", "it has no polygon and no line, and blocks nothing.");
    findings.warnOf(
      unmeasured,
      "feature",
      `its ${quote(column)} is no height above 0, so no sight passes over it.`,
    );
    return obstacles;
  });
}
