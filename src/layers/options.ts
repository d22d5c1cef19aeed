// The long form of a layer: how to read its file.

import { printable } from "../errors.js";
import { isRecord } from "../io/json.js";
import { commandLine } from "../io/shell.js";

export type PointRole = "demand" | "candidates" | "fixed" | "layout";
export type Role = PointRole | "region" | "forbidden" | "roads" | "table" | "terrain" | "walls";

export type FilterValue = string | number | boolean;
type FilterValues = FilterValue | readonly FilterValue[];

export interface LayerOptions {
  /** A layer, a sheet or a folder, where the file has several. */
  readonly layer?: string;
  /** The coordinate system, where the file states none: `EPSG:27700`, well-known text, or a PROJ string. */
  readonly crs?: string;
  /** Keeps the features that have these values, or any one in a list; under `not`, those that have none of them. */
  readonly where?: Readonly<Record<string, FilterValues | { readonly not: FilterValues }>>;
  /** Leaves out the rows that have no position. */
  readonly skip?: "blank";
  /** The column that holds whole positions. */
  readonly position?: string;
  /** Which number of a pair in that column comes first. */
  readonly order?: "lon-lat" | "lat-lon";
  /** The text encoding of a table or of a shapefile's columns, such as `shift_jis` or `windows-1250`. */
  readonly encoding?: string;
}

/** All that the user has said of a layer. */
export interface Stated extends LayerOptions {
  readonly role: Role;
  /** The layer is one of lines, which become points at most this far apart. */
  readonly every?: number;
  /** Of a raster, from 1. */
  readonly band?: number;
  /** A travel table knows the points by their ids, so they need no positions. */
  readonly byId?: boolean;
  /** The columns that are named, by field. */
  readonly named?: Readonly<Record<string, string | undefined>>;
  /** The file's path as the spec gives it. */
  readonly fileName?: string;
  /** Its place in a list, such as `entry 2 of "zones"`. */
  readonly entry?: string;
}

/** Keys to add to the long form of a layer. `COLUMN`, `LENGTH` and `EPSG:CODE` are for the user to fill in. */
export type Advice = Readonly<Record<string, string>>;

/** As YAML reads it back, whole and with no control codes. */
function inYaml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inYaml).join(", ")}]`;
  if (isRecord(value))
    return `{ ${Object.entries(value)
      .map(([key, own]) => `${inYaml(key)}: ${inYaml(own)}`)
      .join(", ")} }`;
  return JSON.stringify(value).replace(
    /[\p{Cc}\u00a0\u2028\u2029\ufffe\uffff]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const isBare = (key: string, value: unknown): boolean =>
  value === "COLUMN" ||
  value === "LENGTH" ||
  (/^(crs|skip|order|encoding|unit)$/.test(key) && /^[a-z][\w-]*(:\w+)?$/i.test(String(value)));

export function asFlags([key, value]: [string, unknown]): string[] {
  const values = isRecord(value)
    ? Object.entries(value).flatMap(([column, own]) =>
        isRecord(own)
          ? [own.not].flat().map((one) => `${column}!=${one}`)
          : [own].flat().map((one) => `${column}=${one}`),
      )
    : [String(value)];
  return values.flatMap((own) => (own.startsWith("-") ? [`--${key}=${own}`] : [`--${key}`, own]));
}

/** The keys that advice repeats, in order. */
const REPEATED = ["layer", "crs", "where", "skip", "position", "order", "encoding", "every", "band"] as const;

/**
 * How a user would state this layer with more keys, for the fix in a message. The new keys come first, and those
 * that were given stay. `file` is for a layer that no spec names.
 */
export function stating(given: Stated | Role, file: string | undefined, advice: Advice): string {
  const stated: Stated = typeof given === "string" ? { role: given } : given;
  const { role, fileName = file ?? "FILE", entry, named } = stated;
  const options = Object.fromEntries(REPEATED.map((key) => [key, stated[key]]));
  const kept = Object.entries({ ...options, ...named }).filter(
    ([key, value]) => value !== undefined && !(key in advice),
  );
  const entries = [...Object.entries(advice), ...kept];
  if (role === "layout") return `"kcover verify" with ${printable(commandLine(entries.flatMap(asFlags)))}`;
  const keys = entries
    .map(([key, value]) => `, ${key}: ${isBare(key, value) ? value : inYaml(value)}`)
    .join("");
  return `${role}: { file: ${inYaml(fileName)}${keys} }${entry ? ` for ${entry}` : ""}`;
}

/** The fix for coordinates that look projected. */
export const crsFix = (file: string | undefined, given: Stated): string =>
  `State their system, with its code in place of CODE, as in ${stating(given, file, { crs: "EPSG:CODE" })}, or set "coordinates: plane".`;
