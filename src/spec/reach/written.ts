// The key `reach`, as a user writes it: what it may hold, and what else the spec may then say.

import { InputError, quote } from "../../errors.js";
import { isRecord } from "../../io/json.js";
import { metresIn, secondsIn } from "../../layers/units.js";
import type { Written } from "../schema.js";
import type { Locate } from "../source.js";
import type { ReachSpec } from "../types.js";

const OWN_KEYS = {
  table: ["site", "point", "value", "rows"],
  roads: ["by", "direction", "speeds", "speed", "oneway", "every", "sites", "crs", "position"],
} as const;

/** A model's bytes depend on this order. */
const ORDER = [
  "table",
  "roads",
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

export function inOrder(reach: ReachSpec): ReachSpec {
  return Object.fromEntries(
    ORDER.flatMap((key) => (reach[key] === undefined ? [] : [[key, sortedKeys(reach[key])]])),
  );
}

/** `table: { file: x.csv, site: name }` is `table: x.csv` with `site: name` beside it. */
export function flattened(spec: unknown): unknown {
  if (!isRecord(spec) || !isRecord(spec.reach)) return spec;
  const entries = Object.entries(spec.reach).flatMap(([key, value]): [string, unknown][] =>
    key in OWN_KEYS && isRecord(value)
      ? Object.entries(value).map(([own, item]) => [own === "file" ? key : own, item])
      : [[key, value]],
  );
  return { ...spec, reach: Object.fromEntries(entries) };
}

const DISCS_ONLY = "is for circles that cover discs, and this spec has a reach by travel.";

export function checkReach(written: Written, locate: Locate): void {
  const { reach } = written;
  if (!reach) return;
  const fault = (path: string[], problem: string, fix: string): InputError =>
    new InputError(problem, fix, locate(path, "key"));
  if ((reach.table === undefined) === (reach.roads === undefined))
    throw fault(
      ["reach"],
      'reach needs one of "table" and "roads".',
      "For example, reach: { roads: town.osm.pbf }",
    );
  const key = sourceKey(reach);
  const other = key === "roads" ? "table" : "roads";
  const stray = OWN_KEYS[other].find((own) => reach[own] !== undefined);
  if (stray)
    throw fault(
      ["reach", stray],
      `"${stray}" goes with "${other}", and this reach has "${key}".`,
      "Remove it.",
    );
  const { unit, every } = reach;
  if (key === "roads" && unit !== undefined && unit !== "m" && unit !== "s")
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
  const own = (["sites", "trips"] as const).find((name) => reach[name] !== undefined);
  if (own && !isStored(reach))
    throw fault(["reach", own], `"${own}" is kcover's own, in a spec that it has stored.`, "Remove it.");
  if (written.grid)
    throw fault(
      ["grid"],
      `a grid ${DISCS_ONLY}`,
      'Remove it. To choose where centres may stand, give "candidates".',
    );
  if (written.cover === "exact")
    throw fault(
      ["cover"],
      `"cover: exact" ${DISCS_ONLY}`,
      "Remove it: no radius is shrunk, and each point is checked.",
    );
  if (written.placement === "anywhere")
    throw fault(
      ["placement"],
      `"placement: anywhere" ${DISCS_ONLY}`,
      'Remove it, and give more "candidates".',
    );
}

/** Whether it names its source by a hash, as a model or an archive does. The trips are then stored with it. */
export const isStored = ({ table, roads }: ReachSpec): boolean =>
  /^sha256:[0-9a-f]{64}$/.test(table ?? roads ?? "");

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
