// A table's numbers, in whichever way its author marks decimals.

import { InputError, quote } from "../../errors.js";
import type { Cell, Row } from "../layer.js";
import { decimalMark, type Mark, plainNumber, readNumber } from "../numbers.js";
import { type Field, NUMERIC_FIELDS } from "../records.js";
import { isAmount } from "./fields.js";

/** Text is trimmed, and a missing cell is empty. */
export function cellAt({ cells }: Row, column: number): Cell {
  const cell = cells[column] ?? "";
  return typeof cell === "string" ? cell.trim() : cell;
}

/** How each column spells its numbers. `grouped` stands for thousands that are marked by commas. */
export type Marks = ReadonlyMap<number, Set<Mark | "grouped" | undefined>>;

export function noteMarks(marks: Marks, { cells }: Row): void {
  marks.forEach((own, column) => {
    const cell = cells[column] ?? "";
    if (typeof cell === "number") return;
    const mark = decimalMark(cell);
    own.add(mark);
    if (mark === "point" && cell.includes(",")) own.add("grouped");
  });
}

export type NumberReader = (cell: Cell, field: Field, line: number) => number;

/**
 * Settles `1,234` and `1.234` by the rest of the table where it can. `degrees` is whether x and y are angles.
 * `otherwise` may read a cell that is no plain number.
 */
export function numberReader(
  byColumn: Marks,
  columns: ReadonlyMap<Field, number>,
  delimiter: string | undefined,
  degrees = false,
  otherwise?: (cell: string, field: Field, line: number) => number | undefined,
): NumberReader {
  const byField = new Map(NUMERIC_FIELDS.map((field) => [field, byColumn.get(columns.get(field) ?? -1)]));
  const marks = new Set([...byField.values()].flatMap((own) => [...(own ?? [])]));
  const points = marks.has("point") || marks.has("point?");
  const commas = marks.has("comma") || (marks.has("comma?") && delimiter === ";");
  /** Whether a doubtful mark is for decimals. Undefined if nothing tells. */
  const isDecimal = (mark: "point?" | "comma?", field: Field): boolean | undefined => {
    // No angle is over a thousand.
    if (degrees && (field === "x" || field === "y")) return true;
    if (mark === "point?" ? !commas : commas && !points) return true;
    // Beside positions with decimal points, a population or a rent of 1,234 is over a thousand.
    if (mark === "comma?" && !commas && (marks.has("grouped") || (isAmount(field) && marks.has("point"))))
      return false;
    const [own, other]: Mark[] = mark === "point?" ? ["point", "comma"] : ["comma", "point"];
    if (isAmount(field) && marks.has(other) && !marks.has(own)) return false;
    return byField.get(field)?.has(own) && !byField.get(field)?.has(other) ? true : undefined;
  };
  return (cell, field, line) => {
    if (typeof cell === "number") return cell + 0;
    // With no commas in the table, a point is for decimals.
    const plain = commas ? NaN : plainNumber(cell);
    if (Number.isFinite(plain)) return plain;
    const mark = decimalMark(cell);
    const other = mark === undefined ? otherwise?.(cell, field, line) : undefined;
    if (other !== undefined) return other;
    const decimal = mark === "point?" || mark === "comma?" ? isDecimal(mark, field) : true;
    const value = readNumber(cell, mark?.startsWith("comma") === decimal);
    if (mark === undefined || !Number.isFinite(value)) {
      throw new InputError(
        `${field} is ${quote(cell)}, not a number.`,
        cell.startsWith("=")
          ? "Open the file in a spreadsheet and save it, so that it holds its formulas' values."
          : "Write it like 12.5, with no unit, or remove the row.",
        { line },
      );
    }
    if (decimal !== undefined) return value;
    throw new InputError(
      `${field} is ${quote(cell)}, whose mark could be for decimals or for thousands.`,
      "Write decimals with a point throughout, and no thousands mark.",
      { line },
    );
  };
}

/** For a column that may go unused: what is not plainly a number is NaN. */
export function leniently(read: NumberReader): NumberReader {
  return (cell, field, line) => {
    try {
      return decimalMark(String(cell)) ? read(cell, field, line) : NaN;
    } catch {
      return NaN;
    }
  };
}
