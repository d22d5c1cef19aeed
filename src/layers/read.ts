// A file's layer as points or as polygons, in the spec's coordinates.

import { InputError, inFile } from "../errors.js";
import type { Polygon } from "../geometry/rings.js";
import { type Choice, chosenLayer } from "./choose.js";
import { heedColumns } from "./columns.js";
import { checkDegrees } from "./coordinates.js";
import { featurePolygons, featureRecords, wantedFeatures } from "./features.js";
import type { Where } from "./findings.js";
import type { Contents, Feature, FeatureLayer, Layer, Table } from "./layer.js";
import { listRecords } from "./lists.js";
import { stating } from "./options.js";
import { type Intake, type PointRecord, recordError } from "./records.js";
import { conversionOf, wantsDegrees } from "./systems/conversion.js";
import { noteSystem } from "./systems/in-plane.js";
import { headerOf } from "./tables/fields.js";
import { type Header, hasPolygons, headedInDegrees, isPlainCsv, locateHeader } from "./tables/header.js";
import { tableFeatures, tableRecords } from "./tables/table-records.js";

/** What a layer shows of its place: that it is on the Earth, only that its headings say degrees, or nothing. */
export function placeShown(contents: Contents, choice: Choice): "earth" | "headings" | undefined {
  const layer = inFile(contents.file, () => chosenLayer(contents, choice));
  if ((choice.crs ?? choice.order) !== undefined) return "earth";
  if (layer.type === "features") return (layer.crs ?? layer.inDegrees) === undefined ? undefined : "earth";
  const header = layer.type === "table" ? locateHeader(layer, choice) : undefined;
  if (layer.type !== "table" || !header) return undefined;
  const [first] = header.positions.length > 0 ? layer.sample(header.head) : [];
  if (/^\s*SRID=/i.test(String(first?.cells[header.positions[0]]))) return "earth";
  return headedInDegrees(header) ? (isPlainCsv(header) ? "headings" : "earth") : undefined;
}

/** Whether it has polygons, other than as the outlines of points. */
export function holdsPolygons(contents: Contents, choice: Choice): boolean {
  const layer = inFile(contents.file, () => chosenLayer(contents, choice));
  if (layer.type === "features") {
    const has =
      (wanted: string) =>
      ({ parts }: Feature): boolean =>
        parts.some(({ type }) => type === wanted);
    return layer.features.some(has("polygon")) && !layer.features.every(has("point"));
  }
  const header = layer.type === "table" ? locateHeader(layer, choice) : undefined;
  return (
    layer.type === "table" &&
    header !== undefined &&
    hasPolygons(layer.sample(header.head), header.positions[0])
  );
}

/** The layer's wanted features, and the layer as it then stands. */
function featuresOf(
  layer: FeatureLayer | Table,
  intake: Intake,
  header?: Header,
): [readonly Feature[], Layer] {
  if (layer.type === "features") return [wantedFeatures(layer, intake), layer];
  const degrees = wantsDegrees(layer, intake);
  const own = tableFeatures(layer, header ?? headerOf(layer, intake, degrees), intake, degrees);
  return [own.features, own];
}

function recordsOf(given: Layer, intake: Intake): [PointRecord[], Layer] {
  const header = given.type === "table" ? headerOf(given, intake, wantsDegrees(given, intake)) : undefined;
  const placed = (records: PointRecord[]): [PointRecord[], Layer] => {
    const conversion = conversionOf(given, intake);
    for (const record of records) Object.assign(record, conversion.point(record, record.where));
    return [records, given];
  };
  if (given.type === "list") return placed(listRecords(given, intake));
  if (given.type === "table" && header?.positions.length === 0)
    return placed(tableRecords(given, header, intake, wantsDegrees(given, intake)));
  const [features, layer] = featuresOf(given, intake, header);
  return [featureRecords(features, layer.file, intake, conversionOf(layer, intake)), layer];
}

/** The fix for coordinates that look projected. */
const crsFix = ({ file }: Layer, { role }: Intake): string =>
  `State their system, as in ${stating(role, file, { crs: "EPSG:32632" })}, or set "coordinates: plane".`;

export function readPoints(contents: Contents, intake: Intake): PointRecord[] {
  return inFile(contents.file, () => {
    const [records, layer] = recordsOf(chosenLayer(contents, intake, intake.findings), intake);
    const fix = crsFix(layer, intake);
    for (const record of records) {
      if (intake.lonlat) checkDegrees(record, record.where, fix);
      if (!(Math.abs(record.x) + Math.abs(record.y) < 1e15))
        throw recordError(record, "a coordinate is past 1e15.", "Check its units.");
    }
    noteSystem(layer, records[0], intake);
    return heedColumns(records, layer.file, intake);
  });
}

export function readPolygons(contents: Contents, intake: Intake): { polygon: Polygon; where: Where }[] {
  return inFile(contents.file, () => {
    const given = chosenLayer(contents, intake, intake.findings);
    if (given.type === "list")
      throw new InputError('this is not GeoJSON: it has no "type".', "Give a layer of polygons.");
    const [features, layer] = featuresOf(given, intake);
    const parts = featurePolygons(features, layer.file, intake, conversionOf(layer, intake));
    const fix = crsFix(layer, intake);
    for (const { polygon, where } of intake.lonlat ? parts : [])
      for (const point of polygon.flat()) checkDegrees(point, where, fix);
    noteSystem(layer, parts.find(({ polygon }) => polygon[0]?.length > 0)?.polygon[0][0], intake);
    return parts;
  });
}
