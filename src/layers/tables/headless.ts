// Tables that have no header. Their columns are "column 1", "column 2" and so on.

import type { HeadRow, Table } from "../layer.js";
import { decimalMark } from "../numbers.js";
import { isGeometry, readAngle, readPair } from "./positions.js";

export const headingsOf = ({ cells }: HeadRow): string[] =>
  cells.map((cell) => cell.trim().replace(/^"(.*)"$/s, (_, inside: string) => inside.replaceAll('""', '"')));

export const columnName = (column: number): string => `column ${column + 1}`;

/** Of `column 2`, or of plain `2`. */
export function columnNumbered(name: string | undefined): number | undefined {
  const digits = /^(?:column\s*)?([1-9]\d*)$/i.exec(name?.trim() ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits) - 1;
}

export const isCoordinate = (text = ""): boolean =>
  decimalMark(text) !== undefined || readAngle(text) !== undefined;

export const isPosition = (text = ""): boolean => isGeometry(text) || readPair(text) !== undefined;

/** Whether a row has a position in these columns: an x and a y, or one that holds both. */
export function isData(head: HeadRow, placing: readonly number[]): boolean {
  const cells = headingsOf(head);
  return placing.every((column) => (placing.length > 1 ? isCoordinate : isPosition)(cells[column]));
}

/** The top rows. Where a line is read in two ways, the first keeps its quoted cells whole. */
export function rowsSplitAs(table: Table, delimiter: string | undefined): HeadRow[] {
  const rows: HeadRow[] = [];
  for (const head of table.heads())
    if (head.delimiter === delimiter && head.line > (rows.at(-1)?.line ?? 0)) rows.push(head);
  return rows;
}

/** The top rows, as each delimiter splits them. A comma comes last, since it may be a decimal one. */
export const splittings = (table: Table): HeadRow[][] =>
  [";", "\t", "|", ",", undefined].map((delimiter) => rowsSplitAs(table, delimiter));

/** A header to stand above the first row that has a position in these columns. `names` are by column. */
export function headAbove(
  rows: readonly HeadRow[],
  placing: readonly number[],
  names: (column: number) => string | undefined,
): HeadRow | undefined {
  const data = rows.filter((row) => isData(row, placing));
  if (data.length === 0) return undefined;
  const length = Math.max(...data.map(({ cells }) => cells.length));
  const { line, from = line, delimiter } = data[0];
  const cells = Array.from({ length }, (_, column) => names(column) ?? columnName(column));
  return { line: from - 1, delimiter, cells, made: true };
}
