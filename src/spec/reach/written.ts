// The key `reach`, as a user writes it: what it may hold, and what else the spec may then say.

import { InputError, quote } from "../../errors.js";
import { isRecord } from "../../io/json.js";
import { metresIn, secondsIn } from "../../layers/units.js";
import type { Written } from "../schema.js";
import type { Locate } from "../source.js";
import type { ReachSpec, TerrainSpec, WallsSpec } from "../types.js";
import { bySight } from "./places.js";

const OWN_KEYS = {
  table: ["site", "point", "value", "rows"],
  roads: ["by", "direction", "speeds", "speed", "oneway", "every", "sites", "crs", "position"],
  terrain: ["target", "refraction", "sites", "step"],
  walls: ["target", "sites", "step"],
} as const;

/** Under sight, each source has these in its own long form. A model's bytes depend on their order. */
const LONG_FORMS = {
  terrain: ["file", "crs", "unit", "band", "voids"],
  walls: ["file", "height", "unit", "solid", "layer", "crs", "where", "position", "encoding"],
} as const;

type Source = keyof typeof OWN_KEYS;
const SOURCES = Object.keys(OWN_KEYS) as Source[];

export const terrainOf = ({ terrain }: ReachSpec): TerrainSpec | undefined =>
  terrain === undefined || isRecord(terrain)
    ? (terrain as TerrainSpec | undefined)
    : { file: terrain as string };

export const wallsOf = ({ walls }: ReachSpec): WallsSpec | undefined =>
  typeof walls === "string" ? { file: walls } : walls;

/** A model's bytes depend on this order. */
const ORDER = [
  "table",
  "roads",
  "terrain",
  "walls",
  "target",
  "refraction",
  "step",
  ...OWN_KEYS.table,
  ...OWN_KEYS.roads,
  "unit",
  "layer",
  "where",
  "encoding",
] as const;

const sortedKeys = (value: unknown): unknown =>
  isRecord(value)
    ? Object.fromEntries(
        Object.keys(value)
          .sort()
          .map((key) => [key, value[key]]),
      )
    : value;

const ordered = (value: object, keys: readonly string[]): object =>
  Object.fromEntries(
    keys.flatMap((key) => {
      const own = (value as Record<string, unknown>)[key];
      const form = LONG_FORMS[key as keyof typeof LONG_FORMS];
      return own === undefined ? [] : [[key, form && isRecord(own) ? ordered(own, form) : sortedKeys(own)]];
    }),
  );

export const inOrder = (reach: ReachSpec): ReachSpec => ordered(reach, ORDER);

/** `table: { file: x.csv, site: name }` is `table: x.csv` with `site: name` beside it. */
export function flattened(spec: unknown): unknown {
  if (!isRecord(spec) || !isRecord(spec.reach)) return spec;
  const entries = Object.entries(spec.reach).flatMap(([key, value]): [string, unknown][] =>
    (key === "table" || key === "roads") && isRecord(value)
      ? Object.entries(value).map(([own, item]) => [own === "file" ? key : own, item])
      : [[key, value]],
  );
  return { ...spec, reach: Object.fromEntries(entries) };
}

type Fault = (path: string[], problem: string, fix: string) => InputError;

function checkKeys(reach: NonNullable<Written["reach"]>, fault: Fault): void {
  const given = SOURCES.filter((source) => reach[source] !== undefined);
  if (given.length !== 1 && given.join() !== "terrain,walls")
    throw fault(
      ["reach"],
      'reach needs one of "table", "roads", "terrain" and "walls". Only the last two go together.',
      "For example, reach: { roads: town.osm.pbf }",
    );
  const has = (keys: readonly string[], key: string): boolean => keys.includes(key);
  for (const [key, value] of Object.entries(reach)) {
    if (value === undefined || has(given, key) || given.some((source) => has(OWN_KEYS[source], key)))
      continue;
    const holder = given.find((source) => has(LONG_FORMS[source as "walls"] ?? [], key));
    if (holder && !isStored(reach))
      throw fault(
        ["reach", key],
        `"${key}" says how to read a file, and belongs beside its name.`,
        `Write ${holder}: { file: FILE, ${key}: ... }`,
      );
    const other = SOURCES.find((source) => has(OWN_KEYS[source], key));
    if (other || (bySight({ reach }) && key !== "trips" && !isStored(reach)))
      throw fault(
        ["reach", key],
        `"${key}" goes with "${other ?? "table"}", and this reach has "${given[0]}".`,
        "Remove it.",
      );
  }
}

export function checkReach(written: Written, locate: Locate): void {
  const { reach } = written;
  if (!reach) return;
  const fault: Fault = (path, problem, fix) => new InputError(problem, fix, locate(path, "key"));
  checkKeys(reach, fault);
  const sight = bySight(written);
  const discsOnly = `is for circles that cover discs, and this spec has a reach by ${sight ? "sight" : "travel"}.`;
  if (sight && !written.region && !written.demand)
    throw fault(
      ["reach"],
      "a reach by sight needs something to see.",
      'Give a "region", or points as "demand".',
    );
  const { unit, every } = reach;
  if (reach.roads !== undefined && unit !== undefined && unit !== "m" && unit !== "s")
    throw fault(
      ["reach", "unit"],
      `trips along roads are kept in m or in s, not in ${quote(unit)}.`,
      `Write "unit: ${secondsIn(unit) || !metresIn(unit) ? "s" : "m"}" or remove it, and give each radius its own unit, as in "8 min" or "2 km".`,
    );
  if (every !== undefined && written.demand && !isStored(reach))
    throw fault(
      ["reach", "every"],
      '"every" makes points of the streets, and the spec has its own "demand".',
      "Remove one of them.",
    );
  const asksForCorners = reach.sites === "corners" && reach.walls !== undefined;
  if (asksForCorners && written.candidates && !isStored(reach))
    throw fault(
      ["reach", "sites"],
      '"sites: corners" proposes sites, and the spec has its own "candidates".',
      "Remove one of them.",
    );
  const own = (["sites", "trips", "step"] as const).find(
    (name) => reach[name] !== undefined && !(name === "sites" && asksForCorners),
  );
  if (own && !isStored(reach))
    throw fault(
      ["reach", own],
      `"${own}" is kcover's own, in a spec that it has stored.`,
      own === "step" ? "Write grid: { step: ... } in its place." : "Remove it.",
    );
  if (written.grid && !sight)
    throw fault(
      ["grid"],
      `a grid ${discsOnly}`,
      'Remove it. To choose where centres may stand, give "candidates".',
    );
  if (written.cover === "exact")
    throw fault(
      ["cover"],
      `"cover: exact" ${discsOnly}`,
      "Remove it: no radius is shrunk, and each point is checked.",
    );
  if (written.placement === "anywhere")
    throw fault(
      ["placement"],
      `"placement: anywhere" ${discsOnly}`,
      'Remove it, and give more "candidates".',
    );
}

/** Whether it names its source by a hash, as a model or an archive does. The trips are then stored with it. */
export const isStored = (reach: ReachSpec): boolean =>
  /^sha256:[0-9a-f]{64}$/.test(
    reach.table ?? reach.roads ?? [(terrainOf(reach) ?? wallsOf(reach))?.file].flat()[0] ?? "",
  );

/** The key that names the file of trips or streets. */
export const sourceKey = ({ table }: ReachSpec): "roads" | "table" =>
  table === undefined ? "roads" : "table";

/** Under a table, a list of points may be a list of their ids. */
export function withListedIds(spec: unknown): unknown {
  const keys = isRecord(spec) ? Object.keys(spec) : [];
  if (!isRecord(spec) || !keys.some((key) => key.toLowerCase() === "reach")) return spec;
  const entry = (item: unknown): unknown =>
    typeof item === "string" || typeof item === "number" ? { id: item } : item;
  const lists = keys.filter((key) => LISTS.test(key) && Array.isArray(spec[key]));
  return { ...spec, ...Object.fromEntries(lists.map((key) => [key, (spec[key] as unknown[]).map(entry)])) };
}

export const LISTS = /^(demand|candidates|fixed)$/i;
