// Reads one of a spec's lists of points, from the spec or from a file, and checks each record.

import { grouped, InputError, quote } from "../errors.js";
import type { Box } from "../geometry/plane.js";
import { isRecord } from "../io/json.js";
import { extended } from "../io/objects.js";
import { checkDegrees } from "../layers/coordinates.js";
import type { Where } from "../layers/findings.js";
import { Sightings } from "../layers/findings.js";
import { warnOfThirds } from "../layers/lists.js";
import { cellRecords, isRaster, readPoints } from "../layers/read.js";
import type { AddRecord } from "../layers/records.js";
import { type PointRecord, recordError } from "../layers/records.js";
import { LIMITS } from "../limits.js";
import { choiceOf, type DataFiles, fileNamed } from "./data-files.js";
import { regionOutline, regionTest } from "./on-ground.js";
import { checkHeight, heightsCount } from "./reach/heights.js";
import { goesById } from "./reach/places.js";
import type { Context } from "./regions.js";
import type { Written } from "./schema.js";
import type { RegionSpec } from "./types.js";

export type PointKey = "fixed" | "candidates" | "demand";
const RASTER_KEYS = ["file", "crs", "band"];
export const POINT_KEYS: readonly PointKey[] = ["demand", "candidates", "fixed"];

/** The path of the demand's file, if that is a raster. */
export function demandRaster({ demand }: Written, files: DataFiles): string | undefined {
  const name = fileNamed(demand);
  const file = name === undefined ? undefined : files.find(name, ["demand", "file"]);
  return file !== undefined && isRaster(file) ? file : undefined;
}

/** `site` gives a box around the region or the demand points, in degrees, if those have been read. */
export function readList<List extends { push: AddRecord; length: number }>(
  written: Written,
  key: PointKey,
  context: Context,
  site: () => Box | undefined,
  start: () => List,
  region?: RegionSpec,
): List {
  const { files, locate, lonlat } = context;
  const value = written[key];
  const choice = { ...choiceOf(value, key), byId: goesById(written) };
  const capacity = isRecord(value) && "capacity" in value ? value.capacity : undefined;
  const checked = () => {
    const list = start();
    const checks = (["weight", "cost", "capacity"] as const).map((field) => new AmountCheck(field));
    const push: AddRecord = (record) => {
      if (typeof capacity === "number") record.capacity = capacity;
      checks[0].add(record, record.weight);
      checks[1].add(record, record.cost);
      checks[2].add(record, record.capacity);
      if (record.height !== undefined) checkHeight(record);
      list.push(record);
    };
    return { list, checks, push };
  };
  const raster = key === "demand" ? demandRaster(written, files) : undefined;
  const intake = { ...context, ...choice, site, readsHeights: heightsCount(written) };
  const { list, checks, push } =
    Array.isArray(value) || raster
      ? checked()
      : readPoints(files.open(fileNamed(value) ?? "", [key, "file"]), intake, checked);
  const [unused] = Object.keys(isRecord(value) ? value : {}).filter((own) =>
    raster ? !RASTER_KEYS.includes(own) : own === "band",
  );
  if (unused)
    throw new InputError(
      `"${unused}" is ${raster ? "not for" : "only for"} a raster, and the demand is ${raster ? "one" : "none"}.`,
      "Remove it.",
      locate([key, unused], "key"),
    );
  if (raster)
    cellRecords(
      raster,
      intake,
      region && { outline: regionOutline(region, lonlat), holds: regionTest(region, lonlat) },
      push,
    );
  if (Array.isArray(value)) {
    warnOfThirds(value, (index) => locate([key, index]), context);
    const most = key === "demand" ? LIMITS.demandPoints : LIMITS.nodes;
    if (value.length > most)
      throw new InputError(
        `${key} has ${value.length} points, past the limit of ${most}.`,
        "Thin them out.",
        locate([key]),
      );
    value.forEach((item, index) => {
      const where: Where = () => locate([key, index]);
      const { x = NaN, y = NaN, ...rest } = Array.isArray(item) ? { x: item[0], y: item[1] } : item;
      const record: PointRecord = extended(rest, { x, y, where });
      const isNamed =
        choice.byId && (record.id ?? record.name) !== undefined && Number.isNaN(x) && Number.isNaN(y);
      if (Number.isNaN(x + y) && !isNamed)
        throw new InputError(
          `${key}[${index}].${Number.isNaN(x) ? "x" : "y"} is missing.`,
          "For example, { x: 1, y: 2 }. Only under a travel table is an id enough.",
          where(),
        );
      if (lonlat && !isNamed) checkDegrees(record, where);
      push(record);
    });
  }
  if (list.length === 0 && key !== "fixed") {
    throw new InputError(`${key} has no points.`, `Add some, or remove "${key}".`, locate([key]));
  }
  for (const check of checks) check.settle(choice.named?.[check.field], context);
  return list;
}

export const readRecords = (
  written: Written,
  key: "fixed" | "candidates",
  context: Context,
  site: () => Box | undefined,
): PointRecord[] =>
  written[key] === undefined ? [] : readList(written, key, context, site, (): PointRecord[] => []);

const AMOUNTS = {
  weight: { usual: 1, fix: "Give 0 or more: a point of weight 0 counts for nothing, and 1 is the default." },
  cost: { usual: 0, fix: "Give 0 or more: a site of cost 0 adds nothing to its circles' costs." },
  capacity: {
    usual: Infinity,
    fix: 'Give 0 or more: a site of capacity 0 serves nothing. To pass over such rows, filter them with "where".',
  },
};

class AmountCheck {
  private readonly blank = new Sightings();
  private wrong: PointRecord | undefined;
  private given = false;

  constructor(readonly field: keyof typeof AMOUNTS) {}

  add(record: PointRecord, amount: number | undefined): void {
    if (amount === undefined) this.blank.push(record);
    else if (amount >= 0 && amount <= 1e15) this.given = true;
    else this.wrong ??= record;
  }

  /** A blank in a file's `column` may be a gap in the data, so it is refused. In a list it takes the default. */
  settle(column: string | undefined, { findings, resolved }: Context): void {
    const { field, wrong, blank } = this;
    const { usual, fix } = AMOUNTS[field];
    if (wrong)
      throw recordError(
        wrong,
        `the ${field} is ${wrong[field]}.`,
        (wrong[field] ?? 0) < 0 ? fix : "Give at most 1e15.",
      );
    if (column !== undefined && blank.first) {
      const more = blank.length > 1 ? `, here and for ${grouped(blank.length - 1)} more` : "";
      throw recordError(blank.first, `the ${field} (${quote(column)}) is missing${more}.`, fix);
    }
    if (field === "weight" && !resolved && this.given)
      findings.warnOf(blank, "point", `it has no weight, though others do, and counts ${usual}.`);
  }
}

export function checkId(record: PointRecord, id: string | undefined): void {
  if (id !== undefined && id.length > LIMITS.idLength) {
    throw recordError(
      record,
      `the id ${quote(id)} is longer than ${LIMITS.idLength} characters.`,
      "Shorten it.",
    );
  }
}
