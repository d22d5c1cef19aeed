// GeoJSON, to whose geometries the other formats' parsers lead too.

import { isRecord } from "../../io/json.js";
import type { Where } from "../findings.js";
import type { Feature } from "../layer.js";
import { recordError } from "../records.js";
import { replayable } from "../stream.js";

const EXPORT_FIX = "Export the layer again.";

export function list(value: unknown, what: string, where: Where): unknown[] {
  if (!Array.isArray(value)) throw recordError({ where }, `${what} must be a list.`, EXPORT_FIX);
  return value;
}

export const numbered =
  (file: string | undefined, index: number): Where =>
  () => ({ file, item: `feature ${index + 1}` });

export const partsOf = (geometry: unknown, where: Where): Feature["parts"] =>
  geometry ? [...featuresIn(geometry, where)].flatMap(({ parts }) => parts) : [];

/** A collection's are made one at a time. Coordinates are checked only where they are used. */
export function featuresIn(value: unknown, where: Where): Iterable<Feature> {
  if (!isRecord(value) || typeof value.type !== "string") {
    throw recordError({ where }, 'this is not GeoJSON: it has no "type".', EXPORT_FIX);
  }
  const type = value.type.trim().toLowerCase();
  if (type === "featurecollection") {
    const items = list(value.features, "features", where);
    return replayable(function* () {
      for (const [index, item] of items.entries())
        yield* featuresIn(item, () => ({ ...where(), item: `feature ${index + 1}` }));
    });
  }
  if (type === "feature") {
    const properties = isRecord(value.properties) ? value.properties : {};
    return [{ id: value.id, properties, parts: partsOf(value.geometry, where), where }];
  }
  if (type === "geometrycollection") {
    const members = list(value.geometries, "geometries", where);
    return [{ properties: {}, parts: members.flatMap((member) => partsOf(member, where)), where }];
  }
  const { coordinates } = value;
  const members = type.startsWith("multi") && Array.isArray(coordinates) ? coordinates : [coordinates];
  const single = type.replace(/^multi/, "");
  return [{ properties: {}, parts: members.map((member) => ({ type: single, coordinates: member })), where }];
}

/** The system in the `crs` member, which GeoJSON had until 2016, as it is written. */
export function statedSystem(json: unknown): string | undefined {
  const properties = isRecord(json) && isRecord(json.crs) ? json.crs.properties : undefined;
  if (!isRecord(properties)) return undefined;
  const name = properties.name ?? properties.code;
  if (typeof name !== "string" && typeof name !== "number") return undefined;
  return /^\d+$/.test(String(name)) ? `EPSG:${name}` : String(name);
}
