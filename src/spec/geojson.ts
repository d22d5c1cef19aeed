import { InputError, quote } from "../errors.js";
import { type Point, roundTo } from "../geometry/plane.js";
import { wrapLongitude } from "../geometry/projection.js";
import { innerPoint, type Polygon } from "../geometry/rings.js";
import { signedArea } from "../geometry/shape.js";
import { isRecord } from "../io/json.js";
import { LIMITS } from "../limits.js";
import { unrolled } from "./antimeridian.js";
import { checkDegrees } from "./coordinates.js";
import type { Findings, Where } from "./findings.js";
import { keysAmong, requireColumns } from "./named-columns.js";
import { looseNumber } from "./numbers.js";
import { type Intake, jsonFields, type PointRecord, recordError } from "./records.js";

/** A feature, or a geometry that stands alone. */
interface Feature {
  readonly id?: unknown;
  readonly properties: Record<string, unknown>;
  /** Its single geometries: a Multi... gives one for each member. */
  readonly parts: readonly { readonly type: string; readonly coordinates: unknown }[];
  readonly where: Where;
}

const EXPORT_FIX = "Export the layer as GeoJSON again.";

function list(value: unknown, what: string, where: Where): unknown[] {
  if (!Array.isArray(value)) throw recordError({ where }, `${what} must be a list.`, EXPORT_FIX);
  return value;
}

/** Only geometries of the `wanted` type must be well formed. */
function features(value: unknown, wanted: string, where: Where): Feature[] {
  if (!isRecord(value) || typeof value.type !== "string") {
    throw recordError({ where }, 'this is not GeoJSON: it has no "type".', EXPORT_FIX);
  }
  const type = value.type.trim().toLowerCase();
  if (type === "topology") throw recordError({ where }, "this is TopoJSON.", "Convert it to GeoJSON.");
  if (type === "featurecollection") {
    return list(value.features, "features", where).flatMap((item, index) =>
      features(item, wanted, () => ({ ...where(), item: `feature ${index + 1}` })),
    );
  }
  const partsOf = (items: readonly unknown[]): Feature["parts"] =>
    items.flatMap((item) => features(item, wanted, where)).flatMap(({ parts }) => parts);
  if (type === "feature") {
    const properties = isRecord(value.properties) ? value.properties : {};
    return [{ id: value.id, properties, parts: partsOf(value.geometry ? [value.geometry] : []), where }];
  }
  if (type === "geometrycollection")
    return [{ properties: {}, parts: partsOf(list(value.geometries, "geometries", where)), where }];
  const { coordinates } = value;
  const multi = type === `multi${wanted}` || (type.startsWith("multi") && Array.isArray(coordinates));
  const parts = multi
    ? list(coordinates, "coordinates", where).map((member) => ({ type: type.slice(5), coordinates: member }))
    : [{ type, coordinates }];
  return [{ properties: {}, parts, where }];
}

function position(value: unknown, where: Where): Point {
  const [x, y] = list(value, "a position", where).map((item) =>
    typeof item === "string" ? looseNumber(item) : item,
  );
  if (typeof x !== "number" || typeof y !== "number" || !(Math.abs(x) + Math.abs(y) < 1e15)) {
    throw recordError(
      { where },
      `${quote(JSON.stringify(value))} is not a position.`,
      "Give [longitude, latitude].",
    );
  }
  return { x: x + 0, y: y + 0 };
}

const partsOfType = ({ parts }: Feature, wanted: string): unknown[] =>
  parts.filter(({ type }) => type === wanted).map(({ coordinates }) => coordinates);

function polygonsIn(feature: Feature): Polygon[] {
  const { where } = feature;
  return partsOfType(feature, "polygon").map((rings) =>
    list(rings, "coordinates", where).map((ring) =>
      list(ring, "a ring", where).map((item) => position(item, where)),
    ),
  );
}

/** Counts what is left out of a layer of this type, and refuses a file that has only other types. */
function accountFor(
  all: readonly Feature[],
  used: (feature: Feature) => string,
  wanted: string,
  file: string | undefined,
  findings: Findings,
): void {
  const types = new Set(all.flatMap(({ parts }) => parts.map(({ type }) => type)));
  if (
    !all.some((feature) => partsOfType(feature, used(feature)).length > 0) &&
    (types.size > 0 || wanted === "polygon")
  ) {
    const others = [...types].map(quote).join(", ");
    throw new InputError(
      `the file has no ${wanted}s${others && `, only ${others}`}.`,
      `Export a ${wanted} layer.`,
      { file },
    );
  }
  findings.warnOf(
    all.filter(({ parts }) => parts.length === 0),
    "feature",
    "it has no geometry, and is left out.",
  );
  for (const type of types) {
    const unused = all.filter((feature) => used(feature) !== type && partsOfType(feature, type).length > 0);
    findings.warnOf(unused, "feature", `its ${quote(type)} is left out, as this is a layer of ${wanted}s.`);
  }
}

export function geoJsonPolygons(
  value: unknown,
  file: string | undefined,
  findings: Findings,
): { polygon: Polygon; where: Where }[] {
  const all = features(value, "polygon", () => ({ file }));
  accountFor(all, () => "polygon", "polygon", file, findings);
  const deep = all.filter(({ properties }) =>
    Object.entries(properties).some(([key, k]) => /^\s*k\s*$/i.test(key) && k !== null),
  );
  findings.warnOf(deep, "feature", 'its "k" is not used: give each k its own entry under "zones".');
  return all.flatMap((feature) => polygonsIn(feature).map((polygon) => ({ polygon, where: feature.where })));
}

function recordAt(
  point: Point,
  { id, properties, where }: Feature,
  { findings, named }: Intake,
): PointRecord {
  const fields = jsonFields(properties, where, named);
  // The geometry gives the position, whatever the properties say.
  const record: PointRecord = {
    ...jsonFields({ id }, where),
    ...fields,
    ...point,
    headings: { ...fields.headings, x: undefined },
    where,
  };
  if (id !== undefined || record.id !== undefined) return record;
  // A name can be prose, which the first release never looked at.
  return findings.corrects("ids")
    ? { ...record, name: record.name?.slice(0, LIMITS.idLength) }
    : { ...record, id: "undefined" };
}

/** At a point inside its largest polygon. Undefined if it has no sound one, so that it is counted as left out. */
function areaRecord(feature: Feature, intake: Intake): PointRecord | undefined {
  const { lonlat, findings, named } = intake;
  // A fault in a column that the spec names is no fault of the polygon's, and is not to be passed over.
  if (named) jsonFields(feature.properties, feature.where, named);
  try {
    const polygons = polygonsIn(feature).filter(([outer]) => outer?.length > 0);
    if (polygons.length === 0 || !findings.corrects("areas")) return undefined;
    const size = ([outer]: Polygon): number => Math.abs(signedArea(outer));
    const whole = lonlat ? polygons.map(unrolled) : polygons;
    const { x, y } = innerPoint(whole.reduce((a, b) => (size(b) > size(a) ? b : a)));
    const point = lonlat ? { x: roundTo(wrapLongitude(x), 9), y: roundTo(y, 9) } : { x, y };
    if (lonlat) checkDegrees({ x, y }, feature.where);
    return recordAt(point, feature, intake);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function geoJsonRecords(value: unknown, file: string | undefined, intake: Intake): PointRecord[] {
  const { role, findings, named } = intake;
  const every = features(value, "point", () => ({ file }));
  // kcover's own output also draws each circle, and marks uncovered points.
  const isDrawing = ({ properties, parts }: Feature): boolean =>
    properties.role === "uncovered" ||
    (properties.role === "circle" && parts.every(({ type }) => type === "polygon"));
  const all = every.filter((feature) => !isDrawing(feature));
  const circles = role === "fixed" || role === "layout";
  if (!circles)
    findings.warnOf(
      every.filter(isDrawing),
      "feature",
      "its role marks it as part of a drawing, so it is left out.",
    );
  // A polygon taken for a circle would add cover that may not be there.
  const areas = new Map<Feature, PointRecord>();
  for (const feature of circles ? [] : all) {
    const record = partsOfType(feature, "point").length === 0 && areaRecord(feature, intake);
    if (record) areas.set(feature, record);
  }
  accountFor(all, (feature) => (areas.has(feature) ? "polygon" : "point"), "point", file, findings);
  findings.warnOf([...areas.keys()], "feature", "it is a polygon, and counts at one point inside it.");
  if (named) {
    const keys = keysAmong(all.map(({ properties }) => properties));
    requireColumns(named, all.some(({ id }) => id !== undefined) ? [...keys, "id"] : keys, { file });
  }
  if (named?.weight !== undefined) {
    const several = all.filter((feature) => partsOfType(feature, "point").length > 1);
    findings.warnOf(several, "feature", "its weight is split evenly among its points.");
  }
  return all.flatMap(
    (feature) =>
      areas.get(feature) ??
      partsOfType(feature, "point").map((at, _, { length }) => {
        const record = recordAt(position(at, feature.where), feature, intake);
        return record.weight ? { ...record, weight: record.weight / length } : record;
      }),
  );
}
