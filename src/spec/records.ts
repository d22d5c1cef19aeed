import { InputError, type Place, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { looseNumber } from "./numbers.js";

/** A point from a CSV row, a GeoJSON feature or a JSON list, with whichever known fields it has. */
export interface PointRecord {
  x: number;
  y: number;
  id?: string;
  name?: string;
  circle?: string;
  radius?: number;
  k?: number;
  fixed?: boolean;
  /** Where it stands, and what to call it if the place has no line. */
  where: () => Place & { item?: string };
}

export type Field = "x" | "y" | "id" | "name" | "circle" | "radius" | "k" | "fixed";
export const NUMERIC_FIELDS: readonly Field[] = ["x", "y", "radius", "k"];

/** In order of preference, for a table that has several. */
const SPELLINGS: Record<Field, readonly string[]> = {
  x: [
    "x",
    "lon",
    "lng",
    "long",
    "longitude",
    "longitud",
    "easting",
    "east",
    "xcoord",
    "xcoordinate",
    "pointx",
    "centrex",
    "centerx",
  ],
  y: [
    "y",
    "lat",
    "latitude",
    "latitud",
    "northing",
    "north",
    "ycoord",
    "ycoordinate",
    "pointy",
    "centrey",
    "centery",
  ],
  id: ["id", "identifier", "siteid", "pointid", "ref", "label", "fid", "objectid"],
  name: ["name"],
  circle: ["circle", "kind"],
  radius: ["radius", "r", "range"],
  k: ["k"],
  fixed: ["fixed"],
};
const FIELDS = new Map(
  Object.entries(SPELLINGS).flatMap(([field, words]) =>
    words.map((word, rank) => [word, { field: field as Field, rank }] as const),
  ),
);

/** The field that a heading names, in any case or spacing and with or without a unit. */
export function fieldNamed(heading: string): { field: Field; rank: number } | undefined {
  const bare = heading
    .toLowerCase()
    .replace(/[([].*[)\]]|[\s_](m|metres|meters|deg|degrees|dd|wgs84)\s*$/g, "");
  return FIELDS.get(bare.replace(/[^\p{L}\p{N}]/gu, ""));
}

export function recordError({ where }: Pick<PointRecord, "where">, problem: string, fix: string): InputError {
  const { item, ...place } = where();
  return new InputError(item ? `${item}: ${problem}` : problem, fix, place);
}

export function isTrue(value: unknown): boolean {
  return /^(true|yes|1)$/i.test(String(value).trim());
}

/** The known fields among a JSON object's keys. */
export function jsonFields(object: unknown, where: PointRecord["where"]): Partial<PointRecord> {
  const fields: Partial<Record<Field, unknown>> = {};
  const known = Object.entries(isRecord(object) ? object : {}).flatMap(([key, value]) => {
    const named = fieldNamed(key);
    return named && value !== null && value !== "" ? [{ ...named, value }] : [];
  });
  for (const { field, value } of known.sort((a, b) => b.rank - a.rank)) {
    if (!NUMERIC_FIELDS.includes(field)) {
      if (typeof value !== "object") fields[field] = field === "fixed" ? isTrue(value) : String(value);
      continue;
    }
    fields[field] = typeof value === "string" ? looseNumber(value) : value;
    if (!Number.isFinite(fields[field])) {
      const shown = quote(typeof value === "string" ? value : JSON.stringify(value));
      throw recordError(
        { where },
        `${field} is ${shown}, not a plain number.`,
        "Write it like 12.5, with no unit.",
      );
    }
  }
  return fields as Partial<PointRecord>;
}
