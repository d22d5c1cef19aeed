// The built-in systems and datums, from the two tables that the build makes. Each is read on first use.

import { readFileSync } from "node:fs";
import type { Box } from "../../geometry/plane.js";
import { builtFile } from "../../io/built.js";
import { memoised, once } from "../../io/lazy.js";

/** West, south, east and north. Across 180°, the east is less than the west. */
type Edges = readonly [number, number, number, number];
type Entry = readonly [name: string, definition: string, datum: string, area: Edges];

/** From epsg-index. */
interface Index {
  readonly datums: Record<
    string,
    { name: string; spellings: string[]; semiMajorAxis: number; shift?: string }
  >;
  readonly systems: Record<string, Entry>;
}

/** From PROJ's database: every datum, and the systems that the index lacks or has otherwise. */
interface Extract {
  readonly datums: Record<
    string,
    [
      name: string,
      spellings: string[],
      axis: number,
      area: Edges,
      shifts: [string, number | null, Edges, 1?][],
    ]
  >;
  readonly systems: Record<string, Entry>;
  readonly aliases: Record<string, string>;
  readonly successors: Record<string, string>;
}

const table = <T>(name: string): (() => T) =>
  once(() => JSON.parse(readFileSync(builtFile(`layers/systems/${name}.json`), "utf8")));

export const epsgIndex = table<Index>("epsg");
const extract = table<Extract>("proj");

export interface Shift {
  /** Helmert's three or seven, to WGS 84. */
  readonly parameters: string;
  /** In metres, if it is recorded. */
  readonly accuracy?: number;
  readonly area: Box;
  readonly offshore: boolean;
}

export interface Datum {
  /** Of its usual system in degrees. */
  readonly code: string;
  readonly name: string;
  readonly spellings: readonly string[];
  /** Of its ellipsoid, in metres. */
  readonly semiMajorAxis: number;
  readonly area?: Box;
  /** In the order in which PROJ tries them. */
  readonly shifts: readonly Shift[];
}

export interface Registered {
  readonly code: string;
  readonly name: string;
  /** A PROJ string with no datum, or well-known text. */
  readonly definition: string;
  readonly datum: Datum;
  readonly area: Box;
  /** The code that replaced it, with another definition. */
  readonly successor?: string;
}

const boxOf = ([minX, minY, maxX, maxY]: Edges): Box => ({ minX, minY, maxX, maxY });

export const datums = once((): ReadonlyMap<string, Datum> => {
  const all = new Map<string, Datum>();
  for (const [code, { name, spellings, semiMajorAxis }] of Object.entries(epsgIndex().datums))
    all.set(code, { code, name, spellings, semiMajorAxis, shifts: [] });
  for (const [code, [name, spellings, semiMajorAxis, area, rows]] of Object.entries(extract().datums)) {
    const shifts = rows.map(([parameters, accuracy, edges, offshore]) => ({
      parameters,
      accuracy: accuracy ?? undefined,
      area: boxOf(edges),
      offshore: offshore === 1,
    }));
    all.set(code, { code, name, spellings, semiMajorAxis, area: boxOf(area), shifts });
  }
  return all;
});

/** Numbers that Google and Esri gave to web Mercator. */
export const WEB_MERCATOR = ["900913", "102100", "102113", "3785"];

/** `code` is all digits. */
export function registered(code: string): Registered | undefined {
  const { systems, aliases, successors } = extract();
  const alias = WEB_MERCATOR.includes(code) ? "3857" : aliases[code];
  const same = alias === undefined ? undefined : registered(alias);
  if (same) return { ...same, successor: successors[code] ?? same.successor };
  const entry = systems[code] ?? epsgIndex().systems[code];
  if (!entry) return undefined;
  const [name, definition, datum, area] = entry;
  return {
    code,
    name,
    definition,
    datum: datums().get(datum) as Datum,
    area: boxOf(area),
    successor: successors[code],
  };
}

export const allCodes = (): string[] =>
  Object.keys({ ...epsgIndex().systems, ...extract().systems, ...extract().aliases });

export const registeredOn = memoised((datum: Datum): Registered[] => {
  const tables = [epsgIndex().systems, extract().systems];
  const codes = tables.flatMap((systems) =>
    Object.keys(systems).filter((code) => systems[code][2] === datum.code),
  );
  return [...new Set(codes)]
    .flatMap((code) => registered(code) ?? [])
    .filter((entry) => entry.datum === datum);
});

/** The EPSG counts "NTF (Paris)" as another datum than "NTF". Esri has one name for both. */
export const withOtherMeridians = (datum: Datum): Datum[] => [
  datum,
  ...[...datums().values()].filter(({ name }) => name.replace(/ \([A-Z][a-z]+\)$/, "?") === `${datum.name}?`),
];

/** Esri's codes lie above the EPSG's, but for some old ones of eight digits. */
export const withAuthority = (code: string): string =>
  `${Number(code) > 32767 && code.length < 8 ? "ESRI" : "EPSG"}:${code}`;

/** The code in `27700`, `EPSG:27700`, a URN or an address. Of a compound system, that of its first part. */
export function codeIn(crs: string): string | undefined {
  if (/[[(]|proj\s*=/.test(crs)) return undefined;
  const first =
    /^urn:[\w:-]*crs,(crs:[^,]*)/i.exec(crs)?.[1] ??
    /crs-compound\?1=([^&]*)/i.exec(crs)?.[1] ??
    /^(?:\+?init=)?(\w+:+\d+)(?:\s*\+\s*(?:\w+:+)?\d+|(?:\s+\+(?:no_defs|wktext|type=crs))*)$/i.exec(
      crs,
    )?.[1] ??
    crs;
  if (/(CRS:?84h?|^WGS ?84)$/i.test(first)) return "4326";
  if (/CRS:?(83|27)$/i.test(first)) return first.endsWith("83") ? "4269" : "4267";
  return /^(?:[^+]*(?:EPSG|ESRI)[^+]*?[:/\s]?)??(\d+)$/i.exec(first)?.[1];
}

/** Esri writes `D_North_American_1983` for `North_American_Datum_1983`. */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(d|gcs)_|datum|ensemble|geodetic|adj/g, "")
    .replace(/(?<!\d)19(?=\d\d(?!\d))/g, "")
    .replace(/[^a-z\d+]/g, "")
    .replace("northamerican", "nad");
