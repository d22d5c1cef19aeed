// What a layer's headings say beyond its numbers: units, degrees, and columns that kcover does not use.

import { quote } from "../errors.js";
import { listed } from "./named-columns.js";
import { decimalMark, looseNumber } from "./numbers.js";
import { stating } from "./options.js";
import { type Field, type Intake, onlyCountsHeads, type PointRecord, recordError, uses } from "./records.js";
import {
  converted,
  DEGREE_HEADING,
  heightUnit,
  LENGTH_HEADING,
  metresIn,
  radiusUnit,
  unitOf,
} from "./units.js";

const isAmount = (value: unknown): boolean =>
  typeof value === "string" ? decimalMark(value) !== undefined && !value.startsWith("-") : Number(value) >= 0;

const ROOM = /capacity|beds|seats/i;

/** What holds in place of the unused columns, and how to use one where that is possible. */
function instead(
  intake: Intake,
  file: string | undefined,
  unused: readonly string[],
  hasAmounts: (heading: string) => boolean,
): string {
  const { role, named = {} } = intake;
  const longForm = (field: string, likely: RegExp): string => {
    const columns = unused.filter((heading) => likely.test(heading));
    const column = columns.find(hasAmounts);
    const first = columns.length > 0 && !column ? "give every row a number of 0 or more, and " : "";
    return `${first}write ${stating(intake, file, { [field]: column ?? columns[0] ?? "COLUMN" })}`;
  };
  const limit =
    !named.capacity && unused.some((heading) => ROOM.test(heading))
      ? ` To limit what each can serve, ${longForm("capacity", unused.some((heading) => /capacity/i.test(heading)) ? /capacity/i : ROOM)}`
      : "";
  if (role === "fixed")
    return `Each row is one circle that costs nothing, sized by its "radius" or its "circle".${limit}`;
  if (role === "layout")
    return 'Each row is one circle, sized by its "radius" or its "circle", at the cost of its kind.';
  if (role === "demand") {
    return named.weight
      ? `Every demand point counts for its ${quote(named.weight)}.`
      : `${intake.every === undefined ? "Every demand point counts alike" : "The lines count by their lengths"}. To weigh them, ${longForm("weight", /weight|pop|demand|priority|count|people|residents|households|pupils|students|patients/i)}`;
  }
  const kinds = 'Every candidate may hold any kind under "circles", at that kind\'s radius and cost.';
  if (named.cost || (limit && !unused.some((heading) => /cost|price|rent/i.test(heading))))
    return kinds + limit;
  return `${kinds} To add a cost for each site, ${longForm("cost", /cost|price|rent/i)}${limit && `.${limit}`}`;
}

const positive = (value: unknown): number | undefined => {
  const number = typeof value === "string" ? looseNumber(value) : value;
  return typeof number === "number" && number > 0 && number < Infinity ? number : undefined;
};

/** Takes the radius from a heading such as `radius_ft`, where there is no plain one. */
function withUnitRadius(record: PointRecord, { findings, travel }: Intake): PointRecord {
  const entry =
    record.radius === undefined &&
    Object.entries(record.unused ?? {}).find(
      ([heading, value]) => radiusUnit(heading, !!travel) && positive(value),
    );
  if (!entry || !findings.corrects("units")) return record;
  const { [entry[0]]: value, ...unused } = record.unused ?? {};
  return { ...record, unused, radius: positive(value), headings: { ...record.headings, radius: entry[0] } };
}

function inTravelUnit(record: PointRecord, field: "radius" | "height", to: string | undefined): PointRecord {
  const [heading, given] = [record.headings?.[field] ?? "", record[field]];
  if (given === undefined) return record;
  const from = field === "height" ? heightUnit(heading) : (unitOf(heading) ?? radiusUnit(heading, true));
  const value = from === undefined ? given : converted(given, from, to);
  if (value !== undefined) return { ...record, [field]: value };
  throw recordError(
    record,
    `column ${quote(heading)} is in ${quote(from ?? "")}, and reach is measured in ${to ?? "plain numbers"}.`,
    `Give the ${field === "radius" ? "radii" : "heights"} in the same measure, under the heading "${field}".`,
  );
}

/** On the Earth, in metres. In the plane the spec's unit is not known, so a number stays as it is. */
function inMetres(record: PointRecord, { lonlat, findings }: Intake): PointRecord {
  const metres = lonlat && record.radius !== undefined && metresIn(unitOf(record.headings?.radius ?? ""));
  if (!metres || metres === 1 || !findings.corrects("units")) return record;
  return { ...record, radius: Number(((record.radius ?? 0) * metres).toPrecision(12)) };
}

function headingWarning(
  field: Field,
  heading: string,
  { lonlat, stated, crs, travel }: Intake,
): string | undefined {
  const unit = unitOf(heading);
  const metres = metresIn(unit);
  if (field === "radius") {
    if (unit === undefined || metres === 1 || travel) return undefined;
    if (lonlat && metres) return `column ${quote(heading)} is converted to metres.`;
    return `column ${quote(heading)} is not converted: its numbers are taken as ${lonlat ? "metres" : "lengths in the spec's unit"}.`;
  }
  if (field !== "x" || (lonlat && crs !== undefined)) return undefined;
  if (lonlat)
    return metres || LENGTH_HEADING.test(heading) || /^(rad|grad|gon|dms)/i.test(unit ?? "")
      ? `column ${quote(heading)} is taken as degrees of longitude.`
      : undefined;
  if (DEGREE_HEADING.test(heading)) return stated ? undefined : degreesWarning(`column ${quote(heading)}`);
  return metres && metres !== 1
    ? `column ${quote(heading)} is not converted: its numbers are taken as lengths in the spec's unit.`
    : undefined;
}

export function degreesWarning(what: string): string {
  return `${what} says degrees, but they are taken as plane lengths, and so are the radii. Set "coordinates: lonlat" with radii in metres, or "coordinates: plane" to keep this.`;
}

/** Brings radii to the spec's unit, and at the end warns of every heading that is not taken at its word. */
export class ColumnCheck {
  /** By heading, how many records have an amount there. */
  private readonly unused = new Map<string, number>();
  private readonly used = new Map<string, Field>();
  private readonly hasRadii: boolean;
  private count = 0;

  constructor(private readonly intake: Intake) {
    this.hasRadii = uses(intake.role, "radius");
  }

  heeded(given: PointRecord): PointRecord {
    const { intake, unused } = this;
    const read = given.height === undefined ? given : inTravelUnit(given, "height", intake.travel?.unit);
    const sized = this.hasRadii && withUnitRadius(read, intake);
    const record = !sized
      ? read
      : intake.travel
        ? inTravelUnit(sized, "radius", intake.travel.unit)
        : inMetres(sized, intake);
    const { headings, radius, k, circle, fixed } = record;
    this.count++;
    if (record.unused)
      for (const heading of Object.keys(record.unused))
        unused.set(heading, (unused.get(heading) ?? 0) + Number(isAmount(record.unused[heading])));
    this.note("x", headings?.x);
    if (radius !== undefined) this.note("radius", headings?.radius);
    if (k !== undefined) this.note("k", headings?.k);
    if (circle !== undefined) this.note("circle", headings?.circle);
    if (fixed !== undefined) this.note("fixed", headings?.fixed);
    return record;
  }

  private note(field: Field, heading: string | undefined): void {
    if (!heading) return;
    if (field === "x" || uses(this.intake.role, field)) this.used.set(heading, field);
    else if (!this.unused.has(heading)) this.unused.set(heading, 0);
  }

  settle(file: string | undefined): void {
    const { intake, unused } = this;
    const warn = (text: string | undefined): void =>
      void (text && intake.findings.warn(() => ({ file }), text));
    for (const [heading, field] of this.used) warn(headingWarning(field, heading, intake));
    if (intake.hasCapacities) unused.delete("capacity");
    // A census has many counts of heads, and one has been chosen.
    if (intake.named?.weight || intake.named?.capacity)
      for (const heading of unused.keys()) if (onlyCountsHeads(heading)) unused.delete(heading);
    if (unused.size === 0) return;
    const names = listed(unused.keys(), 10);
    const advice = instead(intake, file, [...unused.keys()], (heading) => unused.get(heading) === this.count);
    warn(`${unused.size > 1 ? `columns ${names} are` : `column ${names} is`} not used. ${advice}`);
  }
}
