// ESRI shapefiles. Of the parsers on npm, one is asynchronous, and the other gives holes to islands by their boxes alone.

import { grouped, InputError } from "../../errors.js";
import { indexBoxes } from "../../geometry/box-index.js";
import { boxAround } from "../../geometry/plane.js";
import { innerPoint, type Pair, toPoint } from "../../geometry/rings.js";
import { holds, polygonShape, signedArea } from "../../geometry/shape.js";
import { reread } from "../../io/iterables.js";
import { once } from "../../io/lazy.js";
import { decodeCharacters } from "../../io/read.js";
import type { Feature, FeatureLayer, Reading, Sidecar } from "../layer.js";
import { damaged, parsing } from "./damage.js";
import { dbaseTable } from "./dbase.js";
import { numbered } from "./geojson.js";
import { asBuffer } from "./zip.js";

const FORMAT = "shapefile";
const HEADER = 100;

/** An index, the `.shx`, starts in the same way. */
export const isShapefile = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 && asBuffer(bytes).readInt32BE(0) === 9994;

/** Outlines run clockwise. A hole belongs to the least outline around it; one in no outline is an outline drawn backwards. */
function polygonsOf(rings: readonly Pair[][]): Pair[][][] {
  if (rings.length === 1) return [[rings[0]]];
  const all = rings.map((pairs) => {
    const ring = pairs.map(toPoint);
    return { ring, area: signedArea(ring), shape: once(() => polygonShape([ring])), polygon: [pairs] };
  });
  const isClockwise = ({ area }: (typeof all)[number]): boolean => area < 0;
  // Some writers turn every ring the other way, so the largest says which way outlines run.
  const way = isClockwise(all.reduce((a, b) => (Math.abs(b.area) > Math.abs(a.area) ? b : a)));
  const outlines = all.filter((own) => isClockwise(own) === way);
  const index = indexBoxes(outlines, ({ ring }) => boxAround(ring));
  const polygons = outlines.map(({ polygon }) => polygon);
  for (const hole of all.filter((own) => isClockwise(own) !== way)) {
    const point = innerPoint([hole.ring]);
    const [around] = index
      .within(boxAround([point]))
      .filter(({ area, shape }) => Math.abs(area) >= Math.abs(hole.area) && holds(shape(), point, 0))
      .sort((a, b) => Math.abs(a.area) - Math.abs(b.area));
    if (around) around.polygon.push(hole.polygon[0]);
    else polygons.push(hole.polygon);
  }
  return polygons;
}

/** ArcGIS writes an empty point as NaN, or as the least number. */
const isPlace = (x: number): boolean => x > -1e38;

/** Heights and measures, which follow the positions, are left out. */
function partsIn(shapes: Buffer, start: number, size: number): Feature["parts"] {
  if (size >= 20 && shapes.readInt32LE(start) % 10 === 1 && shapes.readInt32LE(start) !== 31) {
    const coordinates = [shapes.readDoubleLE(start + 4), shapes.readDoubleLE(start + 12)];
    return isPlace(coordinates[0]) ? [{ type: "point", coordinates }] : [];
  }
  const record = shapes.subarray(start, start + size);
  const type = record.readInt32LE(0);
  const pairs = (base: number, from: number, to: number): Pair[] => {
    if (from < 0 || to < from || base + 16 * to > record.length) throw new RangeError();
    return Array.from({ length: to - from }, (_, at) => {
      const offset = base + 16 * (from + at);
      return [record.readDoubleLE(offset), record.readDoubleLE(offset + 8)];
    });
  };
  if (type === 0) return [];
  if (type === 31) return [{ type: "multipatch", coordinates: [] }];
  if (type % 10 === 8)
    return pairs(40, 0, record.readInt32LE(36))
      .filter(([x]) => isPlace(x))
      .map((coordinates) => ({ type: "point", coordinates }));
  const [parts, total] = [record.readInt32LE(36), record.readInt32LE(40)];
  if ((type % 10 !== 3 && type % 10 !== 5) || 44 + 4 * parts > record.length) throw new RangeError();
  const first = (part: number): number => (part < parts ? record.readInt32LE(44 + 4 * part) : total);
  const rings = Array.from({ length: parts }, (_, part) =>
    pairs(44 + 4 * parts, first(part), first(part + 1)),
  );
  const drawn = rings.filter(({ length }) => length > 0);
  if (type % 10 === 3) return drawn.map((coordinates) => ({ type: "linestring", coordinates }));
  return drawn.length === 0 ? [] : polygonsOf(drawn).map((coordinates) => ({ type: "polygon", coordinates }));
}

/** Where each record starts. An editor can leave dead records in the file, which only the index passes over. */
function offsetsIn(shapes: Buffer, index: Buffer | undefined): number[] {
  const offsets: number[] = [];
  const end = 2 * (index ?? shapes).readUInt32BE(24);
  for (let at = HEADER; at < end; at += 8 + (index ? 0 : 2 * shapes.readUInt32BE(at + 4)))
    offsets.push(index ? 2 * index.readUInt32BE(at) : at);
  return offsets;
}

export function shapefileLayer(
  bytes: Uint8Array,
  file: string | undefined,
  beside: Sidecar,
  reading: Reading,
): FeatureLayer {
  const shapes = asBuffer(bytes);
  const [index, table] = ["shx", "dbf"].map(beside).map((own) => own && asBuffer(own));
  const [crs, cpg] = ["prj", "cpg"]
    .map(beside)
    .map((own) => (own && decodeCharacters(own).trim()) || undefined);
  if (shapes.length < HEADER || shapes.length < 2 * shapes.readUInt32BE(24)) throw damaged(FORMAT, file);
  const offsets = parsing(index ? "shapefile's .shx" : FORMAT, file, () => offsetsIn(shapes, index));
  const rows = table && parsing("shapefile's .dbf", file, () => dbaseTable(table, cpg ?? "", file, reading));
  const warnings = rows
    ? [...rows.warnings]
    : ["the shapefile has no .dbf beside it, so its features have no columns."];
  if (rows && rows.count !== offsets.length) {
    throw new InputError(
      `the shapefile has ${grouped(offsets.length)} shapes, and its .dbf ${grouped(rows.count)} rows.`,
      "Export it again, and keep its files together.",
      { file },
    );
  }
  const features = reread(function* (): Generator<Feature> {
    for (let at = 0; at < offsets.length; at++) {
      const offset = offsets[at];
      if (rows?.isDeleted(at)) continue;
      const parts = parsing(FORMAT, file, () =>
        partsIn(shapes, offset + 8, 2 * shapes.readUInt32BE(offset + 4)),
      );
      yield { properties: rows?.values(at) ?? {}, parts, where: numbered(file, at) };
    }
  });
  const deleted = offsets.filter((_, at) => rows?.isDeleted(at)).length;
  if (deleted > 0)
    warnings.push(`its .dbf marks ${grouped(deleted)} of its features as deleted, and they are left out.`);
  return { type: "features", file, features, crs, warnings };
}
