// A travel table, matched by id to a spec's sites and points.

import { grouped, InputError, quote } from "../../errors.js";
import { transposed } from "../../geometry/lists.js";
import { upTo } from "../../geometry/order.js";
import type { Point } from "../../geometry/plane.js";
import { greatCircle } from "../../geometry/sphere.js";
import { TextPacker, textAt } from "../../io/texts.js";
import type { Contents } from "../../layers/layer.js";
import { type PointRecord, recordError } from "../../layers/records.js";
import type { PairTable, Side } from "../../layers/travel/pairs.js";
import { readTravelTable } from "../../layers/travel/read-table.js";
import { NO_TRIPS, storedTravel, type Trips } from "../../reach/travel.js";
import { choiceOf } from "../data-files.js";
import { type DemandLayer, demandFrom } from "../demand-layer.js";
import { DemandTable, demandOf } from "../demand-table.js";
import type { Spec } from "../types.js";
import { checkIds } from "./mismatch.js";
import { isPlaced, onlyListsPairs, someOf } from "./places.js";
import type { Lists, Request, Sourced } from "./source.js";
import { sitesOf } from "./stored.js";

type TableRequest = Request & { readonly contents: Contents };

const idOf = ({ id, name }: PointRecord): string | undefined => id ?? name;

function demandIds({ table }: DemandLayer): (string | undefined)[] {
  return Array.from(table.columns.row, (row) => textAt(table.columns.ids, row));
}

function withIds({ table, records }: DemandLayer, ids: readonly string[]): DemandLayer {
  const packer = new TextPacker();
  for (const id of ids) packer.push(id);
  return { records, table: new DemandTable({ ...table.columns, ids: packer.finish() }) };
}

/** Every one must have an id of its own. */
function idSet(
  ids: readonly (string | undefined)[],
  key: string,
  recordAt: (at: number) => PointRecord,
): Set<string> {
  const seen = new Set<string>();
  for (const [at, id] of ids.entries()) {
    if (id === undefined)
      throw recordError(
        recordAt(at),
        "it has no id, by which to find it in the table.",
        `Give it one, or name their column: ${key}: { file: FILE, id: COLUMN }`,
      );
    if (seen.size === seen.add(id).size)
      throw recordError(
        recordAt(at),
        `the id ${quote(id)} is given twice, and the table goes by ids.`,
        "Give each its own, or remove one.",
      );
  }
  return seen;
}

/** A routing service's matrix has no ids, so it goes by the order of the layers, and takes their ids. */
function byOrder(pairs: PairTable, { demand, candidates, fixed = [], contents }: TableRequest): Lists {
  const { sites, points } = pairs;
  const numbered = (
    list: string[],
    ids: readonly (string | undefined)[],
    side: Side,
    key: string,
  ): string[] => {
    if (ids.length !== list.length)
      throw new InputError(
        `the table has ${grouped(list.length)} ${side}s and "${key}" ${grouped(ids.length)}, and it goes by their order.`,
        'Give the layers that it was made from, unfiltered, and check "rows": "sites" if each source is a site, else "points".',
        { file: contents.file },
      );
    for (const [at, id] of ids.entries()) list[at] = id ?? list[at];
    return list;
  };
  const withFixed =
    candidates && candidates.length < sites.list.length ? [...candidates, ...fixed] : candidates;
  const ids = withFixed && numbered(sites.list, withFixed.map(idOf), "site", "candidates");
  const named = withFixed?.map((record, at) => ({ ...record, id: ids?.[at] }));
  return {
    demand: demand && withIds(demand, numbered(points.list, demandIds(demand), "point", "demand")),
    candidates: named?.slice(0, candidates?.length),
    fixed: named && withFixed !== candidates ? named.slice(candidates?.length) : fixed,
  };
}

/** In metres. A routing service moves a place to its street, but seldom this far. */
const MOVED = 500;

/** Only its own positions can show that a matrix was made from other layers, or from these in another order. */
function noteMoved(
  { matrix, sites, points }: PairTable,
  { demand, candidates }: Lists,
  { context, contents }: TableRequest,
): void {
  const listed: Record<Side, readonly Point[]> = {
    site: candidates ?? [],
    point: [...(demand?.table ?? [])],
  };
  for (const side of matrix?.places && context.lonlat ? (["site", "point"] as const) : []) {
    const apart = listed[side].map(({ x, y }, at) => {
      const own = matrix?.places?.[side][at] as Point;
      return greatCircle(x, y, own.x, own.y);
    });
    const moved = [...apart.keys()].filter((at) => apart[at] > MOVED);
    const names = someOf(
      moved,
      (at) => `${quote((side === "site" ? sites : points).list[at])} (${grouped(apart[at])} m)`,
    );
    if (moved.length > 0)
      context.findings.warn(
        () => ({ file: contents.file }),
        `the table puts ${grouped(moved.length)} of the ${side}s far from where the spec does: ${names}. It goes by their order, so check that, and "rows".`,
      );
  }
}

/** A fixed circle may give only its id, or only its position, if it stands on a candidate. */
function onCandidates(
  fixed: readonly PointRecord[],
  candidates: readonly PointRecord[],
  kinds: Request["context"]["kindNames"],
): PointRecord[] {
  if (fixed.length === 0) return [];
  const byId = new Map(candidates.map((record) => [idOf(record), record]));
  const byPlace = new Map(candidates.toReversed().map((record) => [`${record.x} ${record.y}`, record]));
  return fixed.map((record) => {
    const id = record.id ?? (kinds?.includes(record.name?.toLowerCase() ?? "") ? undefined : record.name);
    const on = id === undefined ? isPlaced(record) && byPlace.get(`${record.x} ${record.y}`) : byId.get(id);
    if (on) return { ...record, id: idOf(on), ...(isPlaced(on) && { x: on.x, y: on.y }) };
    if (id !== undefined) return { ...record, id };
    throw recordError(
      record,
      "it has no id, by which to find it in the table, and is on no candidate.",
      "Give it the id that the table has for it.",
    );
  });
}

function conflict(pairs: PairTable, first: number, second: number): InputError {
  const { sites, points, site, point, value, row } = pairs;
  const shown = (at: number): string => (value[at] === Infinity ? "no route" : String(value[at]));
  const { line, item } = pairs.placeOf(row[first]);
  return recordError(
    { where: () => pairs.placeOf(row[second]) },
    `the pair of ${quote(sites.list[site[first]])} and ${quote(points.list[point[first]])} has ${shown(second)} here, and ${shown(first)} ${line === undefined ? `at ${item ?? "an earlier row"}` : `on line ${line}`}.`,
    'Keep one of them. If the table has several times or modes, choose one with "where".',
  );
}

/** By id, the trips from each of the spec's sites. */
function tripsById(pairs: PairTable, spec: Spec): Map<string | undefined, Trips> {
  const { columns, length } = demandOf(spec) as DemandTable;
  const { sites, points, site, point, value } = pairs;
  const places = new Map(Array.from(columns.row, (row, at) => [textAt(columns.ids, row), at]));
  const placeOf = Int32Array.from(points.list, (id) => places.get(id) ?? -1);
  const wanted = new Set(sitesOf(spec).map(({ id }) => id));
  const { starts, items } = transposed(
    { starts: upTo(pairs.length + 1), items: site.subarray(0, pairs.length) },
    sites.list.length,
  );
  const [latest, reached, costOf] = [
    new Int32Array(points.list.length).fill(-1),
    new Int32Array(length),
    new Float64Array(length),
  ];
  const trips = new Map<string | undefined, Trips>();
  for (const [own, id] of sites.list.entries()) {
    let count = 0;
    for (const pair of items.subarray(starts[own], starts[own + 1])) {
      const before = latest[point[pair]];
      if (before >= 0 && site[before] === own) {
        if (value[before] !== value[pair]) throw conflict(pairs, before, pair);
        continue;
      }
      latest[point[pair]] = pair;
      const place = placeOf[point[pair]];
      if (place < 0 || value[pair] === Infinity) continue;
      reached[count++] = place;
      costOf[place] = value[pair];
    }
    if (!wanted.has(id)) continue;
    const [sorted, costs] = [reached.slice(0, count).sort(), new Float64Array(count)];
    for (let at = 0; at < count; at++) costs[at] = costOf[sorted[at]];
    trips.set(id, { points: sorted, costs });
  }
  return trips;
}

export function fromTable(contents: Contents, stated: Request): Sourced {
  const request = { ...stated, contents };
  const { reach, radiusUnit, context } = request;
  const pairs = readTravelTable(
    contents,
    { ...choiceOf(reach, "table"), ...reach, named: undefined, unit: reach.unit ?? radiusUnit?.unit },
    context,
  );
  const { matrix } = pairs;
  const isBare = !matrix && onlyListsPairs(request);
  if (radiusUnit && !matrix && !isBare && reach.unit === undefined)
    throw new InputError(
      "this radius has a unit, and the spec does not say which the table's values have.",
      `Add it to "reach", as in "unit: ${radiusUnit.unit === "s" ? "min" : "m"}". Or give the radius as a plain number, in the table's unit.`,
      context.locate(radiusUnit.at),
    );
  const where = () => ({ file: contents.file });
  const given = matrix ? byOrder(pairs, request) : request;
  if (matrix) noteMoved(pairs, given, request);
  const own = (side: Side, ids: readonly string[]): PointRecord[] =>
    ids.map((id, at) => ({
      id,
      where,
      ...((context.lonlat && matrix?.places?.[side][at]) || { x: NaN, y: NaN }),
    }));
  const candidates = given.candidates ?? own("site", pairs.sites.list);
  const demand = given.demand ?? demandFrom(own("point", pairs.points.list));
  const fixed = onCandidates(given.fixed ?? [], candidates, context.kindNames);
  const sites = idSet(candidates.map(idOf), "candidates", (at) => candidates[at]);
  for (const { id = "" } of fixed) sites.add(id);
  checkIds(
    {
      site: { inTable: pairs.sites.list, inSpec: (given.candidates ?? fixed[0]) && sites },
      point: {
        inTable: pairs.points.list,
        inSpec: given.demand && idSet(demandIds(demand), "demand", demand.records.at),
      },
    },
    reach.rows
      ? `write "rows: ${reach.rows === "sites" ? "points" : "sites"}"`
      : 'exchange "site" and "point"',
    where,
    context.findings,
  );
  return {
    demand,
    candidates,
    fixed,
    reach: { ...reach, ...(matrix && { value: matrix.value, unit: matrix.unit }) },
    travel(spec) {
      const trips = tripsById(pairs, spec);
      return storedTravel(({ id }) => trips.get(id) ?? NO_TRIPS, demand.table.length);
    },
  };
}
