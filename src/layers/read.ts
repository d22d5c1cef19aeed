// A file's layer as points or as polygons, in the spec's coordinates.

import { InputError, inFile, quote } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import type { Polygon } from "../geometry/rings.js";
import { find, some } from "../io/iterables.js";
import { once } from "../io/lazy.js";
import { type Choice, withLayer } from "./choose.js";
import { ColumnCheck } from "./columns.js";
import { checkDegrees, DegreeCheck } from "./coordinates.js";
import { featurePolygons, featureRecords } from "./features.js";
import type { Findings, Where } from "./findings.js";
import { hasPositions, idRecords } from "./ids.js";
import type { Contents, Feature, FeatureLayer, Layer, Table } from "./layer.js";
import { lineRecords } from "./lines.js";
import { listRecords } from "./lists.js";
import { keysAmong } from "./named-columns.js";
import { crsFix, stating } from "./options.js";
import { outlined } from "./outlines.js";
import type { AddRecord } from "./records.js";
import { type Intake, type PointRecord, recordError } from "./records.js";
import { type Conversion, conversionOf, wantsDegrees, warnOfUnit } from "./systems/conversion.js";
import { noteSystem } from "./systems/in-plane.js";
import { type Header, hasPolygons, headedInDegrees, isPlainCsv, locateHeader } from "./tables/header.js";
import { FOREIGN_LONGITUDE } from "./tables/likely-axes.js";
import { headerOf, noHeader } from "./tables/require-header.js";
import { tableFeatures, tableRecords } from "./tables/table-records.js";
import { WESTERN } from "./text/languages.js";
import { isHeightHeading } from "./units.js";
import { headingsOf, wantedFeatures } from "./wanted.js";

export { cellRecords, isRaster, isRasterOnEarth } from "./raster/population.js";

type Shown = "earth" | "headings" | undefined;

function shownBy(layer: Layer, choice: Choice): Shown {
  if ((choice.crs ?? choice.order) !== undefined) return "earth";
  if (layer.type === "features") return (layer.crs ?? layer.inDegrees) === undefined ? undefined : "earth";
  const header = layer.type === "table" ? locateHeader(layer, choice) : undefined;
  if (layer.type !== "table" || !header) return undefined;
  const [first] = header.positions.length > 0 ? layer.sample(header.head) : [];
  if (/^\s*SRID=/i.test(String(first?.cells[header.positions[0]]))) return "earth";
  if (headedInDegrees(header)) return isPlainCsv(header) ? "headings" : "earth";
  return header.xs.some((x) => FOREIGN_LONGITUDE.test(header.headings[x])) ? "headings" : undefined;
}

/** What a layer shows of its place: that it is on the Earth, only that its headings say degrees, or nothing. */
export const placeShown = (contents: Contents, choice: Choice, findings?: Findings): Shown =>
  withLayer(contents, choice, findings, (layer) => shownBy(layer, choice));

/** For a spec whose lengths have units: a table that shows no place because its positions are not found is refused for that. */
export function requirePositions(contents: Contents, choice: Choice): void {
  withLayer(contents, choice, undefined, (layer) => {
    if (layer.type === "table" && !locateHeader(layer, choice)) throw noHeader(layer, choice, true, true);
  });
}

function hasAreas(layer: Layer, choice: Choice): boolean {
  if (layer.type === "features") {
    const has = ({ parts }: Feature, wanted: string): boolean => parts.some(({ type }) => type === wanted);
    const { features } = layer;
    if (some(features, (feature) => has(feature, "polygon")))
      return some(features, (feature) => !has(feature, "point"));
    return (
      !some(features, (feature) => has(feature, "point")) && some(features, (feature) => !!outlined(feature))
    );
  }
  const header = layer.type === "table" ? locateHeader(layer, choice) : undefined;
  return (
    layer.type === "table" &&
    header !== undefined &&
    hasPolygons(layer.sample(header.head), header.positions[0], /LINE|CURVE|CIRCULAR/)
  );
}

/** Whether it has polygons or closed lines, other than as the outlines of points. */
export function holdsPolygons(contents: Contents, choice: Choice): boolean {
  const { entries } = inFile(contents.file, () => contents.list(choice.encoding, []));
  const role =
    entries.every(({ holds, spare }) => spare || holds === "lines") && entries[0].holds
      ? "region"
      : choice.role;
  return withLayer(contents, { ...choice, role }, undefined, (layer) => hasAreas(layer, choice));
}

/** A spec may name a heading or a value as Windows-1252 garbles it. Then the file is read so. */
function reading<T>(contents: Contents, intake: Intake, read: (layer: Layer) => T): T {
  const { findings, encoding } = intake;
  try {
    return withLayer(contents, intake, findings, read);
  } catch (error) {
    const words = JSON.stringify([intake.named, intake.where, intake.position, intake.layer]);
    if (encoding !== undefined || !findings.corrected.has("encodings") || !/[^ -~]/.test(words)) throw error;
    try {
      const result = withLayer(contents, { ...intake, encoding: WESTERN }, findings, read);
      findings.warn(
        () => ({ file: contents.file }),
        "it is read as Windows-1252 after all, since the spec names its columns or values so.",
      );
      return result;
    } catch {
      throw error;
    }
  }
}

/** The layer's wanted features, and the layer as it then stands. */
function featuresOf(
  layer: FeatureLayer | Table,
  intake: Intake,
  header?: Header,
): [Iterable<Feature>, Layer] {
  if (layer.type === "features") return [wantedFeatures(layer, intake), layer];
  const degrees = wantsDegrees(layer, intake);
  const own = tableFeatures(layer, header ?? headerOf(layer, intake, degrees), intake, degrees);
  return [own.features, own];
}

/** Gives the layer as it then stands. */
function eachRecord(given: Layer, intake: Intake, add: AddRecord): Layer {
  const header = given.type === "table" ? headerOf(given, intake, wantsDegrees(given, intake)) : undefined;
  const conversion = once(() => conversionOf(given, intake));
  const addPlaced: AddRecord = (record) => {
    const { x, y } = conversion().point(record, record.where);
    record.x = x;
    record.y = y;
    add(record);
  };
  const { every } = intake;
  if (every !== undefined) {
    if (given.type === "list" || header?.positions.length === 0)
      throw new InputError("the file has no lines, only points.", 'Remove "every".');
    const [features, layer] = featuresOf(given, intake, header);
    lineRecords(features, layer.file, { ...intake, every }, conversionOf(layer, intake), add);
    return layer;
  }
  if (given.type === "list") listRecords(given, intake, addPlaced);
  else if (given.type === "table" && header?.positions.length === 0) {
    let count = 0;
    tableRecords(given, header, intake, wantsDegrees(given, intake), (record) => {
      if (count++ === 0) warnOfUnit(record.headings?.x, given, intake);
      addPlaced(record);
    });
  } else {
    const [features, layer] = featuresOf(given, intake, header);
    featureRecords(features, layer.file, intake, conversionOf(layer, intake), add);
    return layer;
  }
  return given;
}

/** Other specs pass over a column of heights, so it counts only as one that is named. */
function withHeights(layer: Layer, intake: Intake): Intake {
  if (!intake.readsHeights || intake.named?.height !== undefined) return intake;
  const headings =
    layer.type === "table"
      ? (locateHeader(layer, intake)?.headings ?? [])
      : layer.type === "list"
        ? keysAmong(layer.items, (item) => [item])
        : headingsOf(layer.features);
  const height = intake.role === "demand" ? undefined : find(headings, isHeightHeading);
  const other =
    height === undefined && find(headings, (heading) => /height|\bagl\b/i.test(heading.replaceAll("_", " ")));
  if (other)
    intake.findings.warn(
      () => ({ file: layer.file }),
      `column ${quote(other)} is not used. ${intake.role === "demand" ? 'Every point is seen at the height of "target".' : `If it is the height above the ground, write ${stating(intake, layer.file, { height: other })}`}`,
    );
  return height === undefined ? intake : { ...intake, named: { ...intake.named, height } };
}

/** Pushes the points to a list that `start` makes. It makes another if the file must be read again. */
export function readPoints<List extends { push: AddRecord }>(
  contents: Contents,
  stated: Intake,
  start: () => List,
): List {
  return reading(contents, stated, (given) => {
    const intake = withHeights(given, stated);
    const [list, degrees, columns] = [start(), new DegreeCheck(), new ColumnCheck(intake)];
    if (intake.byId && !hasPositions(given, intake)) {
      idRecords(given, intake, (record) => list.push(columns.heeded(record)));
      columns.settle(given.file);
      return list;
    }
    let first: PointRecord | undefined;
    let huge: PointRecord | undefined;
    const layer = eachRecord(given, intake, (record) => {
      first ??= record;
      if (intake.lonlat) degrees.add(record);
      if (!(Math.abs(record.x) + Math.abs(record.y) < 1e15)) huge ??= record;
      list.push(columns.heeded(record));
    });
    degrees.settle(crsFix(layer.file, intake));
    if (huge) throw recordError(huge, "a coordinate is past 1e15.", "Check its units.");
    noteSystem(layer, first, intake);
    columns.settle(layer.file);
    return list;
  });
}

/** Hands the layer's features to `read`, with what brings their corners to the spec's coordinates. */
export function readLines<T>(
  contents: Contents,
  intake: Intake,
  read: (features: Iterable<Feature>, conversion: Conversion) => T,
): T {
  return reading(contents, intake, (given) => {
    if (given.type === "list")
      throw new InputError('this is not GeoJSON: it has no "type".', "Give a layer of lines.");
    const [features, layer] = featuresOf(given, intake);
    const conversion = conversionOf(layer, intake);
    let first: Point | undefined;
    const point: Conversion["point"] = (corner, where) => {
      first ??= corner;
      return conversion.point(corner, where);
    };
    const result = read(features, { ...conversion, point });
    noteSystem(layer, first, intake);
    return result;
  });
}

export function readPolygons(contents: Contents, intake: Intake): { polygon: Polygon; where: Where }[] {
  return reading(contents, intake, (given) => {
    if (given.type === "list")
      throw new InputError('this is not GeoJSON: it has no "type".', "Give a layer of polygons.");
    const [features, layer] = featuresOf(given, intake);
    const parts = featurePolygons([...features], layer.file, intake, conversionOf(layer, intake));
    const fix = crsFix(layer.file, intake);
    for (const { polygon, where } of intake.lonlat ? parts : [])
      for (const point of polygon.flat()) checkDegrees(point, where, fix);
    noteSystem(layer, parts.find(({ polygon }) => polygon[0]?.length > 0)?.polygon[0][0], intake);
    return parts;
  });
}
