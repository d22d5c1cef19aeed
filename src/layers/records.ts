import { InputError, quote } from "../errors.js";
import type { Box } from "../geometry/plane.js";
import { isRecord } from "../io/json.js";
import { memoised } from "../io/lazy.js";
import type { Findings, Where } from "./findings.js";
import { looseNumber } from "./numbers.js";
import type { PointRole, Role, Stated } from "./options.js";
import { heightUnit, lengthInMetres, quantityIn, radiusUnit, unitOf } from "./units.js";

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
  height?: number;
  capacity?: number;
  fixed?: boolean;
  /** As the file words each field. */
  headings?: Readonly<Partial<Record<Field, string>>>;
  /** By heading, the values that look as if they should matter but are no field. */
  unused?: Readonly<Record<string, unknown>>;
  where: Where;
}

/** Takes each of a layer's points as it is read, so that millions need not be held as objects. */
export type AddRecord = (record: PointRecord) => void;

/** What any layer is read with. */
export interface Reader {
  readonly lonlat: boolean;
  /** The spec says which coordinates it has, rather than leaving that to its files. */
  readonly stated: boolean;
  readonly findings: Findings;
  /** With a reach by travel, a radius is in its unit, if it has one. */
  readonly travel?: { readonly unit?: string };
}

/** What one layer is read with. */
export interface Intake extends Reader, Stated {
  readonly named?: NamedColumns;
  /** Under a reach by sight, a column that is headed as a height counts. */
  readonly readsHeights?: boolean;
  /** The spec has capacities, which its reports repeat for each circle. */
  readonly hasCapacities?: boolean;
  /** In degrees, around the site, if that has been read. It is seldom needed. */
  readonly site?: () => Box | undefined;
}

export type Field =
  "x" | "y" | "id" | "name" | "circle" | "radius" | "k" | "weight" | "cost" | "height" | "capacity" | "fixed";
export const NUMERIC_FIELDS: readonly Field[] = [
  "x",
  "y",
  "radius",
  "k",
  "weight",
  "cost",
  "height",
  "capacity",
];

const USED: Record<PointRole, readonly Field[]> = {
  demand: ["k", "weight"],
  candidates: ["cost", "height", "capacity"],
  fixed: ["radius", "circle", "height", "capacity", "fixed"],
  layout: ["radius", "circle", "height", "fixed"],
};

export const isPointRole = (role: Role): role is PointRole => role in USED;

/** Whether a field other than the position and the id matters in such a layer. */
export const uses = (role: Role, field: Field): boolean => isPointRole(role) && USED[role].includes(field);

/** On the Earth, a radius or a height may carry its own unit, unless its heading has one. */
export function lengthWithUnit(
  field: Field,
  text: string,
  heading: string,
  { lonlat, travel }: Reader,
): number | undefined {
  if (field !== "radius" && (field !== "height" || heightUnit(heading))) return undefined;
  if (travel) return unitOf(heading) === undefined ? quantityIn(text, travel.unit) : undefined;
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
  height: [],
  capacity: [],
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
export function fieldUnder(heading: string, named?: NamedColumns): Naming | undefined {
  const own = fieldNamed(heading);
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

const HEAD_COUNT = /\b(people|residents|households|pupils|students|patients|beds|seats)\b/;

function suggested(heading: string): "figure" | "heads" | undefined {
  const words = heading
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^a-z]+/g, " ")
    .trim();
  const isFigure =
    TELLING.test(words) ||
    radiusUnit(heading) !== undefined ||
    ["radius", "k", "circle"].includes(fieldNamed(heading)?.field ?? "");
  return isFigure ? "figure" : HEAD_COUNT.test(words) ? "heads" : undefined;
}

/** Whether a heading suggests a size, a cost, a weight or a count. */
export const looksMeaningful = (heading: string): boolean => suggested(heading) !== undefined;

export const onlyCountsHeads = (heading: string): boolean => suggested(heading) === "heads";

export function recordError({ where }: Pick<PointRecord, "where">, problem: string, fix: string): InputError {
  const { item, ...place } = where();
  return new InputError(item ? `${item}: ${problem}` : problem, fix, place);
}

export function isTrue(value: unknown): boolean {
  return /^(true|yes|1)$/i.test(String(value).trim());
}

interface Meaning {
  readonly naming: Naming | undefined;
  readonly telling: boolean;
}

/** Features nearly always repeat their keys. */
const keyMeanings = memoised((_: Intake) => new Map<string, Meaning>());

function meaningOf(key: string, meanings: Map<string, Meaning>, named: NamedColumns | undefined): Meaning {
  const known = meanings.get(key);
  if (known) return known;
  if (meanings.size > 1000) meanings.clear();
  const meaning = { naming: fieldUnder(key, named), telling: looksMeaningful(key) };
  meanings.set(key, meaning);
  return meaning;
}

/** A record with every field in place, so that all have one shape. */
export const blankRecord = (where: Where, headings: PointRecord["headings"]): Partial<PointRecord> => ({
  x: undefined,
  y: undefined,
  id: undefined,
  name: undefined,
  circle: undefined,
  radius: undefined,
  k: undefined,
  weight: undefined,
  cost: undefined,
  height: undefined,
  capacity: undefined,
  fixed: undefined,
  headings,
  unused: undefined,
  where,
});

/** The known fields among a JSON object's keys. If it is `placed` by a geometry, its own x and y are passed over. */
export function jsonFields(
  object: unknown,
  where: Where,
  intake: Intake,
  placed = false,
): Partial<PointRecord> {
  const { named, role } = intake;
  const meanings = keyMeanings(intake);
  const headings: Partial<Record<Field, string>> = {};
  const record = blankRecord(where, headings);
  const fields: Partial<Record<Field, unknown>> = record;
  const values = isRecord(object) ? object : {};
  const known: (Naming & { key: string })[] = [];
  const telling: string[] = [];
  for (const key of Object.keys(values)) {
    if ((values[key] ?? "") === "") continue;
    const meaning = meaningOf(key, meanings, named);
    const { naming } = meaning;
    if (meaning.telling) telling.push(key);
    if (!naming || (placed && (naming.field === "x" || naming.field === "y"))) continue;
    // The best spelling of a field comes last, and so counts.
    let at = known.length;
    for (; at > 0 && known[at - 1].rank < naming.rank; at--) known[at] = known[at - 1];
    known[at] = { field: naming.field, rank: naming.rank, key };
  }
  for (const { field, key } of known) {
    const value = values[key];
    headings[field] = key;
    if (!NUMERIC_FIELDS.includes(field)) {
      if (typeof value !== "object") fields[field] = field === "fixed" ? isTrue(value) : String(value);
      continue;
    }
    fields[field] = typeof value === "string" ? looseNumber(value) : value;
    if (typeof value === "string") fields[field] ??= lengthWithUnit(field, value, key, intake);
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
  const unused = telling.filter((key) => !Object.values(headings).includes(key));
  if (unused.length > 0) record.unused = Object.fromEntries(unused.map((key) => [key, values[key]]));
  return record;
}
