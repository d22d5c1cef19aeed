// Which column of a table is which field.

import { InputError, quote } from "../../errors.js";
import { requireColumns } from "../named-columns.js";
import { stating } from "../options.js";
import { type Field, fieldUnder, type Intake, NUMERIC_FIELDS, sameHeading, uses } from "../records.js";
import { type Header, saysDegrees } from "./header.js";

export const isAmount = (field: Field): boolean =>
  field === "weight" || field === "cost" || field === "capacity";

/** Naming a column does not help where another has the same heading. */
const namingFix = (headings: readonly string[], columns: readonly number[], fix: string): string =>
  columns.some((column) =>
    headings.some((own, other) => other !== column && sameHeading(own, headings[column])),
  )
    ? "Give the columns different headings."
    : fix;

/** Of a pair in degrees and a projected one, the one that suits. */
function axisColumns(
  { headings, xs, ys, head, guessed }: Header,
  file: string | undefined,
  intake: Intake,
  degrees: boolean,
): [Field, number][] {
  const [x, y] = [xs, ys].map((columns, axis) => {
    const suited =
      xs.length + ys.length === 2
        ? columns
        : columns.filter((column) => saysDegrees(headings[column]) === degrees);
    if (suited.length === 1) return suited[0];
    const pair = [xs, ys].map(
      (own) => own.find((column) => saysDegrees(headings[column]) === degrees) ?? own[0],
    );
    const rivals = suited.length > 1 ? suited : columns.length > 1 ? columns : axis === 0 ? ys : xs;
    throw new InputError(
      `columns ${quote(headings[rivals[0]])} and ${quote(headings[rivals[1]])} could both be ${xs.includes(rivals[0]) ? "x" : "y"}.`,
      namingFix(
        headings,
        pair,
        `Name the pair, as in ${stating(intake, file, { x: headings[pair[0]], y: headings[pair[1]] })}`,
      ),
      { line: head.line },
    );
  });
  if (guessed || xs.length > 1)
    intake.findings.warn(
      () => ({ file }),
      `columns ${quote(headings[x])} and ${quote(headings[y])} are taken as the position.`,
    );
  return [
    ["x", x],
    ["y", y],
  ];
}

/** `degrees` is whether the positions are wanted in degrees. */
export function fieldColumns(
  header: Header,
  file: string | undefined,
  intake: Intake,
  degrees: boolean,
): Map<Field, number> {
  const { role, lonlat, named } = intake;
  const { head, headings, positions } = header;
  const place = { line: head.line || undefined };
  requireColumns(named, headings, place);
  const axes =
    positions.length > 0 || header.xs.length === 0 ? [] : axisColumns(header, file, intake, degrees);
  const others = head.cells
    .map((cell, column) => ({ column, naming: fieldUnder(cell, named) }))
    .flatMap(({ column, naming }) =>
      naming && naming.field !== "x" && naming.field !== "y" ? [{ column, ...naming }] : [],
    )
    .sort((a, b) => b.rank - a.rank)
    .map(({ field, column }): [Field, number] => [field, column]);
  const columns = new Map([...axes, ...others]);
  for (const [field, column] of [
    ...axes,
    ...others.filter(([own]) => NUMERIC_FIELDS.includes(own) && uses(role, own)),
  ]) {
    const own = headings[column];
    if (columns.get(field) !== column) {
      const other = headings[columns.get(field) ?? column];
      const fix = namingFix(
        headings,
        [column],
        `Name one, as in ${stating(intake, file, { [field]: other })}`,
      );
      throw new InputError(`columns ${quote(other)} and ${quote(own)} could both be ${field}.`, fix, place);
    }
    const unit = /\b(km|ft|feet|mi|miles|cm|mm)\b/i.exec(own)?.[0];
    if (
      !unit ||
      isAmount(field) ||
      (intake.travel && (field === "radius" || field === "height")) ||
      (lonlat && (field === "radius" || !degrees))
    )
      continue;
    throw new InputError(
      `column ${quote(own)} is in ${unit}, and kcover converts no units here.`,
      lonlat
        ? `State the coordinate system, as in ${stating(intake, file, { crs: "EPSG:CODE" })}`
        : "Give it in the spec's unit, and drop the unit from the heading.",
      place,
    );
  }
  return columns;
}
