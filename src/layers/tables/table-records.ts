// A table's rows as points, or as features where one column holds their geometry.

import { InputError, quote } from "../../errors.js";
import { reread } from "../../io/iterables.js";
import type { Cell, FeatureLayer, HeadRow, Row, Table } from "../layer.js";
import type { AddRecord } from "../records.js";
import {
  blankRecord,
  type Field,
  type Intake,
  isTrue,
  lengthWithUnit,
  looksMeaningful,
  NUMERIC_FIELDS,
  type PointRecord,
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
    return degrees && isAxis(field)
      ? angleIn(text, field, line)
      : lengthWithUnit(field, text, named[field], intake);
  });
  const others = [...headings.keys()]
    .filter((column) => ![...columns.values()].includes(column) && looksMeaningful(headings[column]))
    .map((column) => ({
      column,
      read: radiusUnit(headings[column])
        ? leniently(numberReader(marks, new Map([...columns, ["radius", column]]), head.delimiter))
        : undefined,
    }));
  const readerOf = (field: Field): ((cell: Cell, field: Field, line: number) => unknown) => {
    if (!NUMERIC_FIELDS.includes(field)) return field === "fixed" ? isTrue : String;
    return isAxis(field) || uses(intake.role, field) ? number : () => NaN;
  };
  const readers = [...columns].map(([field, column]) => ({ field, column, read: readerOf(field) }));
  return (row) => {
    const { line } = row;
    const record = blankRecord(() => ({ file, line }), named);
    const fields: Partial<Record<Field, unknown>> = record;
    for (const { column, read } of others) {
      const cell = cellAt(row, column);
      if (cell !== "")
        record.unused = Object.assign(record.unused ?? {}, {
          [headings[column]]: read?.(cell, "radius", line) ?? cell,
        });
    }
    for (const { field, column, read } of readers) {
      const cell = cellAt(row, column);
      if (cell !== "") fields[field] = read(cell, field, line);
    }
    return record as PointRecord;
  };
}

/** For a header with columns for x and y. */
export function tableRecords(
  table: Table,
  header: Header,
  intake: Intake,
  degrees: boolean,
  add: AddRecord,
): void {
  const columns = fieldColumns(header, table.file, intake, degrees);
  const body = bodyOf(table, header, columns, [columns.get("x") ?? 0, columns.get("y") ?? 0], intake);
  const read = rowReader(header, columns, body, table.file, intake, degrees);
  const [x, y] = (degrees ? (["x", "y"] as const) : []).map((axis) =>
    wholeAngles(axis, columns.get(axis) ?? 0, (row) => read(row)[axis], body, table.file, intake),
  );
  for (const row of body.rows) {
    const record = read(row);
    if (x) record.x = x(row);
    if (y) record.y = y(row);
    add(record);
  }
}

/** For a table of ids. */
export function unplacedRecords(table: Table, head: HeadRow, intake: Intake, add: AddRecord): void {
  const header: Header = { head, headings: head.cells, xs: [], ys: [], positions: [] };
  const columns = fieldColumns(header, table.file, intake, false);
  const body = bodyOf(table, header, columns, [], intake);
  const read = rowReader(header, columns, body, table.file, intake, false);
  for (const row of body.rows)
    if (row.cells.some((_, column) => cellAt(row, column) !== ""))
      add(Object.assign(read(row), { x: NaN, y: NaN }));
}

/** For a header with a column of positions. The filter has been applied. */
export function tableFeatures(table: Table, header: Header, intake: Intake, degrees: boolean): FeatureLayer {
  const { file } = table;
  const column = positionColumn(header, file, intake);
  const columns = fieldColumns(header, file, intake, degrees);
  const body = bodyOf(table, header, columns, [column], intake);
  const { partsIn, crs } = geometriesIn(body.rows, column, header.headings[column], file, intake, degrees);
  const read = rowReader(header, columns, body, file, intake, degrees);
  const features = reread(function* () {
    for (const row of body.rows) {
      // A street's or a wall's columns are read by rules of their own.
      if (intake.role === "roads" || intake.role === "walls") {
        const cells = header.headings.map((heading, at) => [heading, at === column ? "" : cellAt(row, at)]);
        yield {
          properties: Object.fromEntries(cells),
          parts: partsIn(row),
          where: () => ({ file, line: row.line }),
        };
        continue;
      }
      const fields = read(row);
      const properties = Object.fromEntries(
        [...columns].map(([field, own]) => [header.headings[own], fields[field]]),
      );
      yield {
        properties: Object.assign(properties, fields.unused),
        parts: partsIn(row),
        where: fields.where,
      };
    }
  });
  return { type: "features", file, features, crs };
}
