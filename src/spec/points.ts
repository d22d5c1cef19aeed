import { grouped, InputError, quote } from "../errors.js";
import type { Box } from "../geometry/plane.js";
import { PointTable } from "../geometry/point-table.js";
import { byPosition } from "../geometry/rings.js";
import { isRecord } from "../io/json.js";
import { extended } from "../io/objects.js";
import { byText } from "../io/texts.js";
import { boxInDegrees, checkDegrees } from "../layers/coordinates.js";
import type { Findings, Where } from "../layers/findings.js";
import { Sightings } from "../layers/findings.js";
import { warnOfThirds } from "../layers/lists.js";
import { cellRecords, isRaster, readPoints } from "../layers/read.js";
import type { AddRecord } from "../layers/records.js";
import { type PointRecord, recordError } from "../layers/records.js";
import { LIMITS } from "../limits.js";
import { capacityOf } from "./capacity.js";
import { kindNamed, sameRadius } from "./circles.js";
import { choiceOf, type DataFiles, fileNamed } from "./data-files.js";
import { DemandPacker, type DemandTable } from "./demand-table.js";
import { regionOutline, regionTest } from "./on-ground.js";
import { checkHeight, heightAmong, heightsCount } from "./reach/heights.js";
import { goesById, isPlaced, sortKey } from "./reach/places.js";
import { type Context, regionPoints } from "./regions.js";
import type { Written } from "./schema.js";
import type { CandidateSite, CircleKind, FixedCircle, RegionSpec, Site } from "./types.js";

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
function readList<List extends { push: AddRecord; length: number }>(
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

function checkId(record: PointRecord, id: string | undefined): void {
  if (id !== undefined && id.length > LIMITS.idLength) {
    throw recordError(
      record,
      `the id ${quote(id)} is longer than ${LIMITS.idLength} characters.`,
      "Shorten it.",
    );
  }
}

function site(record: PointRecord, id: string | undefined): Site {
  checkId(record, id);
  const [x, y] = [record.x + 0, record.y + 0];
  return id === undefined ? { x, y } : { id, x, y };
}

/** By position, so that the order of a file's rows means nothing. Of candidates in one place, the cheapest is first, and then the one that serves most. */
function sorted<T extends CandidateSite>(sites: T[]): T[] {
  if (!sites.every(isPlaced)) {
    const keyed = sites.map((site) => ({ site, key: `${sortKey(site.id)}\0${JSON.stringify(site)}` }));
    return keyed.sort((a, b) => byText(a.key, b.key)).map(({ site }) => site);
  }
  const texts = new Map<T, string>();
  const text = (site: T): string =>
    texts.get(site) ?? (texts.set(site, JSON.stringify(site)).get(site) as string);
  return sites.sort(
    (a, b) =>
      byPosition(a, b) ||
      (a.cost ?? 0) - (b.cost ?? 0) ||
      (b.capacity ?? Infinity) - (a.capacity ?? Infinity) ||
      byText(text(a), text(b)),
  );
}

/** Without `findings`, candidates in one place are different sites. */
export function candidateSites(records: readonly PointRecord[], findings?: Findings): CandidateSite[] {
  const places = new Set<string>();
  const repeats = records.filter(({ x, y }) => places.size === places.add(`${x} ${y}`).size);
  findings?.warnOf(
    repeats,
    "candidate",
    `a candidate stands where an earlier one does, and together they are one centre.${
      records.some(({ capacity }) => capacity !== undefined)
        ? " Capacities are not added: only the cheapest counts, or of those the largest. To use them all, add them up in one row, or move one a little."
        : ""
    }`,
  );
  return sorted(
    records.map((record) =>
      extended(site(record, record.id ?? record.name), {
        ...(record.cost ? { cost: record.cost } : {}),
        ...(record.height !== undefined && { height: record.height }),
        ...(record.capacity !== undefined && { capacity: record.capacity }),
      }),
    ),
  );
}

function checkDemand(record: PointRecord): void {
  const { k } = record;
  if (k !== undefined && !(Number.isInteger(k) && k >= 1 && k <= LIMITS.k))
    throw recordError(record, `k is ${k}.`, `Give a whole number from 1 to ${LIMITS.k}, or leave it empty.`);
  checkId(record, record.id ?? record.name);
}

class DemandList extends DemandPacker {
  /** The first that `checkDemand` refuses. A fault in the layer as a whole is told before it. */
  fault: unknown;

  push(record: PointRecord): void {
    try {
      if (!this.fault) checkDemand(record);
    } catch (error) {
      this.fault = error;
    }
    this.add(record, record.id ?? record.name);
  }
}

export interface DemandLayer {
  readonly table: DemandTable;
  /** The same points, for messages. */
  readonly records: PointTable<PointRecord>;
}

function demandLayer(table: DemandTable, whereIs: (index: number) => ReturnType<Where>): DemandLayer {
  const { x, y } = table.columns;
  const at = (index: number): PointRecord => ({ x: x[index], y: y[index], where: () => whereIs(index) });
  return { table, records: new PointTable(table.columns, at) };
}

/** Of points that kcover made. */
export function demandFrom(records: readonly PointRecord[]): DemandLayer {
  const packer = new DemandPacker();
  for (const record of records) packer.add(record, record.id);
  return demandLayer(packer.finish(), records[0].where);
}

export const storedDemand = (table: DemandTable, { locate }: Context): DemandLayer =>
  demandLayer(table, () => locate(["demand"]));

/** In the order of their file. */
export function readDemand(written: Written, context: Context, region: RegionSpec | undefined): DemandLayer {
  const site = (): Box | undefined => region && boxInDegrees(regionPoints(region));
  const list = readList(written, "demand", context, site, () => new DemandList(), region);
  if (list.fault) throw list.fault;
  // Where a point stands in its file is seldom asked, so the file is read again for it.
  const whereIs = (index: number): ReturnType<Where> => {
    const seeker = () => ({
      length: 0,
      where: (): ReturnType<Where> => ({}),
      push(record: PointRecord) {
        if (this.length++ === index) this.where = record.where;
      },
    });
    return readList(written, "demand", context, site, seeker, region).where();
  };
  return demandLayer(list.finish(), whereIs);
}

/**
 * A record's radius, its height under sight, and its kind (-1 for none): by name if it has a known one, else the
 * cheapest of that radius and height.
 * With neither it has the `usual` radius, unless that is NaN.
 */
export function circleOf(
  record: PointRecord,
  kinds: readonly CircleKind[],
  usual = kinds.length === 1 ? kinds[0].radius : NaN,
): { radius: number; kind: number; height?: number } {
  const named = Math.max(
    kindNamed(kinds, record.circle),
    record.circle === undefined ? kindNamed(kinds, record.name) : -1,
  );
  const asHigh = kinds.filter(({ height }) => height !== undefined && height === record.height);
  const radius =
    record.radius ??
    kinds[named]?.radius ??
    (asHigh.length === 1 && kinds.length > 1 ? asHigh[0].radius : usual);
  if (Number.isNaN(radius)) {
    throw recordError(
      record,
      "the circle has no radius.",
      `Give its radius, or its kind's name: ${kinds.map(({ name }) => quote(name)).join(", ")}.`,
    );
  }
  if (!(radius > 0 && radius <= 1e15))
    throw recordError(record, `the radius is ${radius}.`, "Give a radius above 0.");
  const rivals = named >= 0 ? [kinds[named]] : kinds.filter((kind) => sameRadius(kind.radius, radius));
  const height = heightAmong(record, rivals.length > 0 ? rivals : kinds);
  return { radius, height, kind: kinds.indexOf(rivals.find((kind) => kind.height === height) ?? rivals[0]) };
}

/** A circle's name is its kind's, if there is one so called, and else its own. */
export const circleId = ({ id, name }: PointRecord, kinds: readonly CircleKind[]): string | undefined =>
  id ?? (kindNamed(kinds, name) < 0 ? name : undefined);

export function warnOfUnknownKinds(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  findings: Findings,
): void {
  const unknown = records.filter(({ circle }) => circle !== undefined && kindNamed(kinds, circle) < 0);
  findings.warnOf(
    unknown,
    "circle",
    `the spec has no kind ${quote(unknown[0]?.circle ?? "")}, so that name is not used.`,
  );
  const isUnclear = ({ circle, name, radius, height }: PointRecord): boolean => {
    const isNamed = kindNamed(kinds, circle ?? name) >= 0;
    const rivals = kinds.filter(
      (kind) => sameRadius(kind.radius, radius ?? 0) && kind.height === (height ?? kind.height),
    );
    return !isNamed && rivals.some(({ capacity }) => capacity !== rivals[0].capacity);
  };
  findings.warnOf(
    kinds.some(({ capacity }) => capacity !== undefined) ? records.filter(isUnclear) : [],
    "circle",
    'kinds of different capacities have its radius, and it is taken as the cheapest. Name its kind in a column "circle".',
  );
}

/** Unless the kinds are `sized`, their radius only stands in for one that is sought. `under` gives the candidate that one stands on. */
export function fixedCircles(
  records: readonly PointRecord[],
  kinds: readonly CircleKind[],
  sized: boolean,
  under: (site: Site) => CandidateSite | undefined,
): FixedCircle[] {
  return sorted(
    records.map((record) => {
      const { radius, kind, height } = circleOf(record, kinds, sized ? undefined : NaN);
      const place = site(record, circleId(record, kinds));
      const capacity = record.capacity ?? capacityOf(kinds[kind], under(place));
      return {
        ...place,
        radius,
        ...(kind >= 0 && { circle: kinds[kind].name }),
        ...(height !== undefined && { height }),
        ...(capacity < Infinity && { capacity }),
      };
    }),
  );
}
