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
function heightIn(value: unknown, heading: string, metres: number): number | undefined {
  const number = typeof value === "string" ? looseNumber(value) : value;
  const unit = metresIn(heightUnit(heading)) ?? metres;
  const height =
    (typeof number === "number" ? number * unit : (lengthInMetres(String(value)) ?? NaN)) / metres;
  return height > 0 && height < Infinity ? height : undefined;
}

/** `height` is a column, or that of every wall. `metres` is the spec's unit of length. Polygons come as solid. */
export function readWalls(
  contents: Contents,
  intake: Intake,
  height: string | number | undefined,
  metres: number,
): Obstacle[] {
  const { file } = contents;
  const { findings, lonlat } = intake;
  const common =
    height === undefined ? Infinity : typeof height === "number" ? height : heightIn(height, "", metres);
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
      const own =
        common ?? heightIn(feature.properties[column] ?? feature.described?.[column], column, metres);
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
