import { InputError, quote } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import type { Polygon } from "../geometry/rings.js";
import { isRecord } from "../io/json.js";
import { looseNumber } from "./numbers.js";
import { jsonFields, type PointRecord, recordError } from "./records.js";

type Where = PointRecord["where"];

interface Geometry {
  readonly type: string;
  readonly coordinates: unknown;
  readonly feature: Record<string, unknown>;
  readonly where: Where;
}

const EXPORT_FIX = "Export the layer as GeoJSON again.";

function list(value: unknown, what: string, where: Where): unknown[] {
  if (!Array.isArray(value)) throw recordError({ where }, `${what} must be a list.`, EXPORT_FIX);
  return value;
}

function geometries(value: unknown, where: Where, feature: Record<string, unknown> = {}): Geometry[] {
  if (!isRecord(value) || typeof value.type !== "string") {
    throw recordError({ where }, 'this is not GeoJSON: it has no "type".', EXPORT_FIX);
  }
  const type = value.type.trim().toLowerCase();
  if (type === "topology") throw recordError({ where }, "this is TopoJSON.", "Convert it to GeoJSON.");
  if (type === "feature") return value.geometry ? geometries(value.geometry, where, value) : [];
  if (type === "featurecollection") {
    return list(value.features, "features", where).flatMap((item, index) =>
      geometries(item, () => ({ ...where(), item: `feature ${index + 1}` })),
    );
  }
  if (type === "geometrycollection") {
    return list(value.geometries, "geometries", where).flatMap((item) => geometries(item, where, feature));
  }
  return [{ type, coordinates: value.coordinates, feature, where }];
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

/** The members of a Multi... geometry, or the single geometry, of one type; refuses a file that has none. */
function members(value: unknown, file: string | undefined, type: string): Geometry[] {
  const all = geometries(value, () => ({ file }));
  const found = all.flatMap((geometry) => {
    if (geometry.type !== `multi${type}`) return geometry.type === type ? [geometry] : [];
    return list(geometry.coordinates, "coordinates", geometry.where).map((coordinates) => ({
      ...geometry,
      coordinates,
    }));
  });
  if (found.length === 0 && (all.length > 0 || type === "polygon")) {
    const others = [...new Set(all.map((geometry) => quote(geometry.type)))].join(", ");
    throw new InputError(
      `the file has no ${type}s${others && `, only ${others}`}.`,
      `Export a ${type} layer.`,
      { file },
    );
  }
  return found;
}

export function geoJsonPolygons(
  value: unknown,
  file: string | undefined,
): { polygon: Polygon; where: Where }[] {
  return members(value, file, "polygon").map(({ coordinates, where }) => ({
    where,
    polygon: list(coordinates, "coordinates", where).map((ring) =>
      list(ring, "a ring", where).map((item) => position(item, where)),
    ),
  }));
}

export function geoJsonRecords(value: unknown, file: string | undefined): PointRecord[] {
  // kcover's own output marks uncovered points, which are not circles.
  const isMark = ({ feature }: Geometry): boolean =>
    isRecord(feature.properties) && feature.properties.role === "uncovered";
  return members(value, file, "point")
    .filter((point) => !isMark(point))
    .map(({ coordinates, feature, where }) => ({
      ...jsonFields({ id: feature.id }, where),
      ...jsonFields(feature.properties, where),
      ...position(coordinates, where),
      where,
    }));
}

/** The name in a legacy `crs` member, unless it is longitude and latitude on WGS 84 or its near twins. */
export function foreignCrs(value: unknown): string | undefined {
  const properties = isRecord(value) && isRecord(value.crs) ? value.crs.properties : undefined;
  const name = isRecord(properties) ? (properties.name ?? properties.code) : undefined;
  if (typeof name !== "string" && typeof name !== "number") return undefined;
  return /(CRS:?8[34]h?|WGS ?84|\b(4326|4979|4269|4258|4283|7844|4617|4167|4674|6668))$/i.test(String(name))
    ? undefined
    : String(name);
}
