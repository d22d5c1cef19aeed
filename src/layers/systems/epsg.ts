// The EPSG's coordinate systems, from the table that the build makes. It is read on first use.

import { readFileSync } from "node:fs";
import type { Box } from "../../geometry/plane.js";
import { builtFile } from "../../io/built.js";
import { once } from "../../io/lazy.js";

export interface Datum {
  readonly name: string;
  /** As well-known text spells it and its system in degrees. */
  readonly spellings: readonly string[];
  /** Of its ellipsoid, in metres. */
  readonly semiMajorAxis: number;
  /** Helmert's three or seven parameters to WGS 84, if any are known. */
  readonly shift?: string;
}

export interface Registered {
  readonly code: string;
  readonly name: string;
  /** A PROJ string with no datum. */
  readonly projection: string;
  readonly datum: Datum;
  /** Where it is meant for. If that is across 180°, `maxX` is less than `minX`. */
  readonly area: Box;
}

interface Table {
  readonly datums: Record<string, Datum>;
  readonly systems: Record<string, [name: string, projection: string, datum: string, area: number[]]>;
}

const table = once((): Table => JSON.parse(readFileSync(builtFile("layers/systems/epsg.json"), "utf8")));

/** Numbers that Google and Esri gave to web Mercator. */
const WEB_MERCATOR = ["900913", "102100", "102113", "3785"];

export function registered(given: string): Registered | undefined {
  const code = WEB_MERCATOR.includes(given) ? "3857" : given;
  const { systems, datums } = table();
  if (!Object.hasOwn(systems, code)) return undefined;
  const [name, projection, datum, [minX, minY, maxX, maxY]] = systems[code];
  return { code, name, projection, datum: datums[datum], area: { minX, minY, maxX, maxY } };
}

export const allRegistered = once((): Registered[] =>
  Object.keys(table().systems).flatMap((code) => registered(code) ?? []),
);

/** Esri writes `D_North_American_1983` for `North_American_Datum_1983`. */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(d|gcs)_|datum|ensemble|geodetic|adj/g, "")
    .replace(/(?<!\d)19(?=\d\d(?!\d))/g, "")
    .replace(/[^a-z\d+]/g, "")
    .replace("northamerican", "nad");

export function datumNamed(names: readonly string[], semiMajorAxis: number): Datum | undefined {
  const datums = Object.values(table().datums).filter(
    (own) => Math.abs(own.semiMajorAxis - semiMajorAxis) < 0.01,
  );
  return names.flatMap(
    (name) =>
      datums.find(({ spellings }) => spellings.some((own) => plainName(own) === plainName(name))) ?? [],
  )[0];
}
