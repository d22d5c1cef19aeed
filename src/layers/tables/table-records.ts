// A table's rows as points, or as features where one column holds their geometry.

import { InputError, quote } from "../../errors.js";
import type { Cell, FeatureLayer, Row, Table } from "../layer.js";
import {
  type Field,
  type Intake,
  isTrue,
  looksMeaningful,
  NUMERIC_FIELDS,
  type PointRecord,
  radiusWithUnit,
  uses,
} from "../records.js";
import { radiusUnit } from "../units.js";
import { wholeAngles } from "./angle-parts.js";
import { type Body, bodyOf } from "./body.js";
import { cellAt, leniently, numberReader } from "./cells.js";
import { fieldColumns } from "./fields.js";
import { geometriesIn, positionColumn } from "./geometries.js";
import type { Header } from "./header.js";
import { readAngle } from "./positions.js";

function angleIn(text: string, field: Field, line: number): number | undefined {
  const angle = readAngle(text);
  if (!angle?.axis || angle.axis === field) return angle?.degrees;
  throw new InputError(
    `${field} is ${quote(text)}: longitude and latitude look swapped.`,
    "Exchange the two headings.",
    { line },
  );
}

/** Reads a row's fields. `degrees` is whether x and y are angles. */
function rowReader(
  { head }: Header,
  columns: ReadonlyMap<Field, number>,
  { headings, marks }: Body,
  file: string | undefined,
  intake: Intake,
  degrees: boolean,
): (row: Row) => PointRecord {
  const named = Object.fromEntries([...columns].map(([field, column]) => [field, headings[column]]));
  const isAxis = (field: Field): boolean => field === "x" || field === "y";
  const number = numberReader(marks, columns, head.delimiter, degrees, (text, field, line) => {
    if (field === "radius") return radiusWithUnit(text, named.radius, intake);
    return degrees && isAxis(field) ? angleIn(text, field, line) : undefined;
  });
  const others = [...headings.keys()]
    .filter((column) => ![...columns.values()].includes(column) && looksMeaningful(headings[column]))
    .map((column) => ({
      column,
      read: radiusUnit(headings[column])
        ? leniently(numberReader(marks, new Map([...columns, ["radius", column]]), head.delimiter))
        : undefined,
    }));
  const valueIn = (cell: Cell, field: Field, line: number): unknown => {
    if (!NUMERIC_FIELDS.includes(field)) return field === "fixed" ? isTrue(cell) : String(cell);
    return isAxis(field) || uses(intake.role, field) ? number(cell, field, line) : NaN;
  };
  return (row) => {
    const { line } = row;
    const record: Partial<Record<Field, unknown>> & Pick<PointRecord, "where" | "headings" | "unused"> = {
      where: () => ({ file, line }),
      headings: named,
    };
    const unused = others.filter(({ column }) => cellAt(row, column) !== "");
    if (unused.length > 0)
      record.unused = Object.fromEntries(
        unused.map(({ column, read }) => [
          headings[column],
          read?.(cellAt(row, column), "radius", line) ?? cellAt(row, column),
        ]),
      );
    for (const [field, column] of columns) {
      const cell = cellAt(row, column);
      if (cell !== "") record[field] = valueIn(cell, field, line);
    }
    return record as PointRecord;
  };
}

/** For a header with columns for x and y. */
export function tableRecords(table: Table, header: Header, intake: Intake, degrees: boolean): PointRecord[] {
  const columns = fieldColumns(header, table.file, intake, degrees);
  const body = bodyOf(table, header, columns, [columns.get("x") ?? 0, columns.get("y") ?? 0], intake);
  const records = body.rows.map(rowReader(header, columns, body, table.file, intake, degrees));
  for (const axis of degrees ? (["x", "y"] as const) : []) {
    const given = records.map((record) => record[axis]);
    const whole = wholeAngles(axis, columns.get(axis) ?? 0, given, body, table.file, intake);
    if (whole) for (const [at, record] of records.entries()) record[axis] = whole[at];
  }
  return records;
}

/** For a header with a column of positions. The filter has been applied. */
export function tableFeatures(table: Table, header: Header, intake: Intake, degrees: boolean): FeatureLayer {
  const { file } = table;
  const column = positionColumn(header, file, intake);
  const columns = fieldColumns(header, file, intake, degrees);
  const body = bodyOf(table, header, columns, [column], intake);
  const { parts, crs } = geometriesIn(body.rows, column, header.headings[column], file, intake, degrees);
  const read = rowReader(header, columns, body, file, intake, degrees);
  const features = body.rows.map((row, at) => {
    const fields = read(row);
    const properties = Object.fromEntries(
      [...columns].map(([field, own]) => [header.headings[own], fields[field]]),
    );
    return { properties: Object.assign(properties, fields.unused), parts: parts[at], where: fields.where };
  });
  return { type: "features", file, features, crs };
}
