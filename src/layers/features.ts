// A layer's features as polygons, or as points with their fields.

import { InputError, quote } from "../errors.js";
import { type Point, roundTo } from "../geometry/plane.js";
import { wrapLongitude } from "../geometry/projection.js";
import { innerPoint, type Polygon } from "../geometry/rings.js";
import { signedArea } from "../geometry/shape.js";
import { reread } from "../io/iterables.js";
import { LIMITS } from "../limits.js";
import { unrolled } from "./antimeridian.js";
import { checkDegrees } from "./coordinates.js";
import type { Findings, Where } from "./findings.js";
import { Sightings } from "./findings.js";
import { list } from "./formats/geojson.js";
import type { Feature } from "./layer.js";
import { requireColumns } from "./named-columns.js";
import { looseNumber } from "./numbers.js";
import { stating } from "./options.js";
import { outlined } from "./outlines.js";
import type { AddRecord } from "./records.js";
import { type Intake, jsonFields, type PointRecord, recordError } from "./records.js";
import { pointCounter } from "./stream.js";
import type { Conversion } from "./systems/conversion.js";
import { headingsOf } from "./wanted.js";

const asNumber = (item: unknown): unknown => (typeof item === "string" ? looseNumber(item) : item);

export function position(value: unknown, where: Where): Point {
  const pair = list(value, "a position", where);
  const [x, y] = [asNumber(pair[0]), asNumber(pair[1])];
  if (typeof x !== "number" || typeof y !== "number" || !(Math.abs(x) + Math.abs(y) < 1e15)) {
    throw recordError(
      { where },
      `${quote(JSON.stringify(value))} is not a position.`,
      "Give [longitude, latitude].",
    );
  }
  return { x: x + 0, y: y + 0 };
}

export const partsOfType = ({ parts }: Feature, wanted: string): unknown[] =>
  parts.filter(({ type }) => type === wanted).map(({ coordinates }) => coordinates);

function polygonsIn(feature: Feature, { ring: converted }: Conversion): Polygon[] {
  const { where } = feature;
  return partsOfType(feature, "polygon").map((rings) =>
    list(rings, "coordinates", where).map((ring) =>
      converted(
        list(ring, "a ring", where).map((item) => position(item, where)),
        where,
      ),
    ),
  );
}

/** Counts what is left out of a layer of the `wanted` type, and refuses a file that has only other types. */
export class Account {
  private readonly empty = new Sightings();
  /** For each type that is met, the features in which it is left out. */
  private readonly unused = new Map<string, Sightings>();
  private hasUsed = false;

  constructor(private readonly wanted: string) {}

  /** `used` is the type of its parts that count. */
  add(feature: Feature, used = this.wanted): void {
    const { parts } = feature;
    if (parts.length === 0) this.empty.push(feature);
    for (let at = 0; at < parts.length; at++) {
      const { type } = parts[at];
      if (!this.unused.has(type)) this.unused.set(type, new Sightings());
      if (type === used) this.hasUsed = true;
      else if (parts.findIndex((part) => part.type === type) === at) this.unused.get(type)?.push(feature);
    }
  }

  settle(file: string | undefined, intake: Intake): void {
    const [{ wanted, unused }, { findings, role }] = [this, intake];
    const noun = wanted === "linestring" ? "line" : wanted;
    if (!this.hasUsed && (unused.size > 0 || wanted === "polygon")) {
      const others = [...unused.keys()].map(quote).join(", ");
      const fix = !unused.has("linestring")
        ? `Export a ${noun} layer${intake.every === undefined ? "" : ', or remove "every"'}.`
        : role === "demand"
          ? `To cover lines, say how far apart to take points on them, such as 50 m, in place of LENGTH: ${stating(intake, file, { every: "LENGTH" })}`
          : `Export a ${wanted} layer${wanted === "polygon" ? ", or end each line where it starts" : ""}.`;
      throw new InputError(`the file has no ${noun}s${others && `, only ${others}`}.`, fix, { file });
    }
    findings.warnOf(this.empty, "feature", "it has no geometry, and is left out.");
    for (const [type, features] of unused)
      findings.warnOf(features, "feature", `its ${quote(type)} is left out, as this is a layer of ${noun}s.`);
  }
}

/** Only in a layer with no polygons: beside those, a closed line is more likely a road or a contour. */
function withOutlines(all: readonly Feature[], findings: Findings): readonly Feature[] {
  if (all.some((feature) => partsOfType(feature, "polygon").length > 0)) return all;
  const found = all.map(outlined);
  const having = (gap: boolean): Feature[] => all.filter((_, at) => found[at]?.hasGap === gap);
  findings.warnOf(having(false), "feature", "it is a closed line, and is taken as an outline.");
  findings.warnOf(
    having(true),
    "feature",
    "it is a nearly closed line, and is taken as an outline with its ends joined.",
  );
  return all.map((feature, at) => found[at]?.feature ?? feature);
}

export function featurePolygons(
  given: readonly Feature[],
  file: string | undefined,
  intake: Intake,
  conversion: Conversion,
): { polygon: Polygon; where: Where }[] {
  const { findings } = intake;
  const all = withOutlines(given, findings);
  const account = new Account("polygon");
  for (const feature of all) account.add(feature);
  account.settle(file, intake);
  const deep = all.filter(({ properties }) =>
    Object.entries(properties).some(([key, k]) => /^\s*k\s*$/i.test(key) && k !== null),
  );
  findings.warnOf(deep, "feature", 'its "k" is not used: give each k its own entry under "zones".');
  return all.flatMap((feature) =>
    polygonsIn(feature, conversion).map((polygon) => ({ polygon, where: feature.where })),
  );
}

export function recordAt({ x, y }: Point, { id, properties, where }: Feature, intake: Intake): PointRecord {
  const record = jsonFields(properties, where, intake, true) as PointRecord;
  record.x = x;
  record.y = y;
  if ((id ?? "") !== "" && typeof id !== "object") record.id ??= String(id);
  if (id !== undefined || record.id !== undefined) return record;
  // A name can be prose, which the first release never looked at.
  if (intake.findings.corrects("ids")) record.name = record.name?.slice(0, LIMITS.idLength);
  else record.id = "undefined";
  return record;
}

/** At a point inside its largest polygon. Undefined if it has no sound one, so that it is counted as left out. */
function areaRecord(feature: Feature, intake: Intake, conversion: Conversion): PointRecord | undefined {
  const { lonlat, findings, named } = intake;
  // A fault in a column that the spec names is no fault of the polygon's, and is not to be passed over.
  if (named) jsonFields(feature.properties, feature.where, intake, true);
  try {
    const polygons = polygonsIn(feature, conversion).filter(([outer]) => outer?.length > 0);
    if (polygons.length === 0 || !findings.corrects("areas")) return undefined;
    const size = ([outer]: Polygon): number => Math.abs(signedArea(outer));
    const whole = lonlat ? polygons.map(unrolled) : polygons;
    const { x, y } = innerPoint(whole.reduce((a, b) => (size(b) > size(a) ? b : a)));
    const point = lonlat ? { x: roundTo(wrapLongitude(x), 9), y: roundTo(y, 9) } : { x, y };
    if (lonlat) checkDegrees({ x, y }, feature.where);
    return recordAt(point, feature, intake);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function featureRecords(
  features: Iterable<Feature>,
  file: string | undefined,
  intake: Intake,
  conversion: Conversion,
  add: AddRecord,
): void {
  const { role, findings, named } = intake;
  const circles = role === "fixed" || role === "layout";
  // kcover's own output also draws each circle and the site, and marks uncovered points.
  const isDrawing = ({ properties, parts }: Feature): boolean =>
    properties.role === "uncovered" ||
    properties.role === "uncovered-area" ||
    (circles && properties.role === "outline") ||
    ((properties.role === "reached" || properties.role === "served") && (circles || "fixed" in properties)) ||
    (properties.role === "circle" && parts.every(({ type }) => type === "polygon"));
  const [account, count] = [new Account("point"), pointCounter(role)];
  const [drawings, areas, several] = [new Sightings(), new Sightings(), new Sightings()];
  for (const feature of features) {
    if (isDrawing(feature)) {
      drawings.push(feature);
      continue;
    }
    const { where, parts } = feature;
    let points = 0;
    for (const { type } of parts) if (type === "point") points++;
    // A polygon taken for a circle would add cover that may not be there.
    const area = !circles && points === 0 && areaRecord(feature, intake, conversion);
    account.add(feature, area ? "polygon" : "point");
    count(area ? 1 : points);
    if (area) {
      areas.push(feature);
      add(area);
    }
    if (points > 1) several.push(feature);
    for (const { type, coordinates } of parts) {
      if (type !== "point") continue;
      const record = recordAt(conversion.point(position(coordinates, where), where), feature, intake);
      if (record.weight) record.weight /= points;
      add(record);
    }
  }
  if (!circles)
    findings.warnOf(drawings, "feature", "its role marks it as part of a drawing, so it is left out.");
  account.settle(file, intake);
  findings.warnOf(areas, "feature", "it is a polygon, and counts at one point inside it.");
  const kept = reread(function* () {
    for (const feature of features) if (!isDrawing(feature)) yield feature;
  });
  if (named) requireColumns(named, headingsOf(kept), { file });
  if (named?.weight !== undefined)
    findings.warnOf(several, "feature", "its weight is split evenly among its points.");
}
