import { InputError, quote } from "../errors.js";
import type { Box } from "../geometry/plane.js";
import { isRecord } from "../io/json.js";
import type { Findings, Where } from "./findings.js";
import { looseNumber } from "./numbers.js";
import type { PointRole, Role, Stated } from "./options.js";
import { lengthInMetres, radiusUnit, unitOf } from "./units.js";

/** A point from a row, a feature or a JSON list, with whichever known fields it has. */
export interface PointRecord {
  x: number;
  y: number;
  id?: string;
  name?: string;
  circle?: string;
  radius?: number;
  k?: number;
  weight?: number;
  cost?: number;
  fixed?: boolean;
  /** As the file words each field. */
  headings?: Readonly<Partial<Record<Field, string>>>;
  /** By heading, the values that look as if they should matter but are no field. */
  unused?: Readonly<Record<string, unknown>>;
  where: Where;
}

/** What any layer is read with. */
export interface Reader {
  readonly lonlat: boolean;
  /** The spec says which coordinates it has, rather than leaving that to its files. */
  readonly stated: boolean;
  readonly findings: Findings;
}

/** What one layer is read with. */
export interface Intake extends Reader, Stated {
  readonly named?: NamedColumns;
  /** In degrees, around the site, if that has been read. It is seldom needed. */
  readonly site?: () => Box | undefined;
}

export type Field = "x" | "y" | "id" | "name" | "circle" | "radius" | "k" | "weight" | "cost" | "fixed";
export const NUMERIC_FIELDS: readonly Field[] = ["x", "y", "radius", "k", "weight", "cost"];

const USED: Record<PointRole, readonly Field[]> = {
  demand: ["k", "weight"],
  candidates: ["cost"],
  fixed: ["radius", "circle", "fixed"],
  layout: ["radius", "circle", "fixed"],
};

export const isPointRole = (role: Role): role is PointRole => role in USED;

/** Whether a field other than the position and the id matters in such a layer. */
export const uses = (role: Role, field: Field): boolean => isPointRole(role) && USED[role].includes(field);

/** On the Earth, a radius may carry its own unit, unless its heading has one. */
export function radiusWithUnit(text: string, heading: string, { lonlat }: Reader): number | undefined {
  return lonlat && unitOf(heading) === undefined ? lengthInMetres(text) : undefined;
}

/** The headings that the long form of a layer gives for its fields. */
export type NamedColumns = Readonly<Partial<Record<Field, string>>>;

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
  // Older specs ignore such columns, so they count only where the spec names them.
  weight: [],
  cost: [],
  fixed: ["fixed"],
};
const FIELDS = new Map(
  Object.entries(SPELLINGS).flatMap(([field, words]) =>
    words.map((word, rank) => [word, { field: field as Field, rank }] as const),
  ),
);

interface Naming {
  readonly field: Field;
  readonly rank: number;
}

export function sameHeading(a: string, b: string): boolean {
  const plain = (heading: string): string =>
    heading
      .trim()
      .replace(/^"(.*)"$/s, "$1")
      .replaceAll('""', '"')
      .replace(/\s*\n\s*/g, " ")
      .trim()
      .toLowerCase();
  return plain(a) === plain(b);
}

/** What the spec says of a heading outranks what it would mean by itself. */
export function fieldUnder(
  heading: string,
  named?: NamedColumns,
  own = fieldNamed(heading),
): Naming | undefined {
  if (!named) return own;
  const field = (Object.keys(named) as Field[]).find((key) => sameHeading(named[key] ?? "", heading));
  if (field) return { field, rank: -1 };
  return own && named[own.field] === undefined ? own : undefined;
}

/** The field that a heading names, in any case or spacing and with or without a unit. */
function fieldNamed(heading: string): Naming | undefined {
  const bare = heading
    .toLowerCase()
    .replace(/[([].*[)\]]|[\s_](m|metres|meters|deg|degrees|dd|wgs84)\s*$/g, "");
  return FIELDS.get(bare.replace(/[^\p{L}\p{N}]/gu, ""));
}

const TELLING =
  /radi[ui]|diameter|\brange\b|\breach|costs?\b|price|\brent|weight|\bpop(ulation)?\b|demand|priority|capacity|^(count|quantity|qty|active|enabled|excluded?|required)$/;

/** Whether a heading suggests a size, a cost, a weight or a count. */
export function looksMeaningful(heading: string): boolean {
  const words = heading
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
  return (
    TELLING.test(words) ||
    radiusUnit(heading) !== undefined ||
    ["radius", "k", "circle"].includes(fieldNamed(heading)?.field ?? "")
  );
}

export function recordError({ where }: Pick<PointRecord, "where">, problem: string, fix: string): InputError {
  const { item, ...place } = where();
  return new InputError(item ? `${item}: ${problem}` : problem, fix, place);
}

export function isTrue(value: unknown): boolean {
  return /^(true|yes|1)$/i.test(String(value).trim());
}

/** Features nearly always repeat their keys. */
const keyMeanings = new Map<string, { own: Naming | undefined; telling: boolean }>();

function meaningOf(key: string): { own: Naming | undefined; telling: boolean } {
  if (keyMeanings.size > 1000) keyMeanings.clear();
  const meaning = keyMeanings.get(key) ?? { own: fieldNamed(key), telling: looksMeaningful(key) };
  keyMeanings.set(key, meaning);
  return meaning;
}

/** The known fields among a JSON object's keys. If it is `placed` by a geometry, its own x and y are passed over. */
export function jsonFields(
  object: unknown,
  where: Where,
  intake: Intake,
  placed = false,
): Partial<PointRecord> {
  const { named, role } = intake;
  const fields: Partial<Record<Field, unknown>> = {};
  const headings: Partial<Record<Field, string>> = {};
  const filled = Object.entries(isRecord(object) ? object : {}).filter(([, value]) => (value ?? "") !== "");
  const known = filled.flatMap(([key, value]) => {
    const { own } = meaningOf(key);
    const naming = named ? fieldUnder(key, named, own) : own;
    const needless = placed && (naming?.field === "x" || naming?.field === "y");
    return naming && !needless ? [{ field: naming.field, rank: naming.rank, key, value }] : [];
  });
  for (const { field, key, value } of known.sort((a, b) => b.rank - a.rank)) {
    headings[field] = key;
    if (!NUMERIC_FIELDS.includes(field)) {
      if (typeof value !== "object") fields[field] = field === "fixed" ? isTrue(value) : String(value);
      continue;
    }
    fields[field] = typeof value === "string" ? looseNumber(value) : value;
    if (field === "radius" && typeof value === "string") fields.radius ??= radiusWithUnit(value, key, intake);
    if (!Number.isFinite(fields[field])) {
      fields[field] = NaN;
      if (field !== "x" && field !== "y" && !uses(role, field)) continue;
      const shown = quote(typeof value === "string" ? value : JSON.stringify(value));
      throw recordError(
        { where },
        `${field} is ${shown}, not a plain number.`,
        "Write it like 12.5, with no unit.",
      );
    }
  }
  const unused = filled.filter(([key]) => meaningOf(key).telling && !Object.values(headings).includes(key));
  const record = fields as Partial<PointRecord>;
  record.headings = headings;
  if (unused.length > 0) record.unused = Object.fromEntries(unused);
  return record;
}
