// The rows of a table that are data: not units, totals or blanks, and not filtered out.

import { grouped, InputError, quote } from "../../errors.js";
import { reread } from "../../io/iterables.js";
import { RELATIVE } from "../../tolerances.js";
import { filterOf } from "../filter.js";
import { Sightings } from "../findings.js";
import type { Cell, Row, Table } from "../layer.js";
import { decimalMark, readNumber } from "../numbers.js";
import { stating } from "../options.js";
import { type Field, type Intake, NUMERIC_FIELDS } from "../records.js";
import { pointCounter } from "../stream.js";
import { metresIn, radiusUnit } from "../units.js";
import { cellAt, type Marks, noteMarks } from "./cells.js";
import type { Header } from "./header.js";

export interface Body {
  /** With any row of units taken in. */
  readonly headings: readonly string[];
  /** They are read anew on each pass. */
  readonly rows: Iterable<Row>;
  /** Of all rows, before any filter. */
  readonly marks: Marks;
}

/** The headings with the units that the first row gives. Undefined if it is no row of units. */
function withUnits(first: Row, headings: readonly string[], x: number): string[] | undefined {
  const unit = (column: number): string =>
    String(cellAt(first, column))
      .replace(/[()[\]]|^[-–]+$/g, "")
      .trim();
  const isUnit = (column: number): boolean => /^(m|metres|meters|deg|degrees|°)$/i.test(unit(column));
  // A dash stands for "no unit".
  const isBare = (column: number): boolean => unit(column) === "" || metresIn(unit(column)) !== undefined;
  if (!(isUnit(x) || (unit(x) === "" && headings.every((_, column) => isBare(column))))) return undefined;
  return headings.map((heading, column) => (unit(column) ? `${heading} (${unit(column)})` : heading));
}

export const TOTAL = /^\s*(grand )?(totals?|sum):?\s*$/i;

/** Whether the last of the rows is one of totals. */
function isTotals(last: Row, rows: Iterable<Row>, x: number): boolean {
  if (!last.cells.some((cell) => TOTAL.test(String(cell)))) return false;
  const numberIn = (cell: Cell): number =>
    typeof cell === "number" ? cell : readNumber(cell, decimalMark(cell) === "comma");
  const own = cellAt(last, x);
  if (own === "" || TOTAL.test(String(own))) return true;
  let sum = 0;
  for (const row of rows) if (row.line !== last.line) sum += numberIn(cellAt(row, x));
  if (Math.abs(sum - numberIn(own)) <= RELATIVE.sum * Math.abs(sum)) return true;
  throw new InputError(
    "the last row could be a point or a total.",
    "Remove the row, or give the point another id.",
    { line: last.line },
  );
}

/** What exports write where they have no value. */
const NOTHING = /^(|na|n\/a|#n\/a|nan|null|none|-+|\(\s*,\s*\)|,|point empty)$/i;

/** The first of these columns in which the row has no value. */
function lacked(row: Row, placing: readonly number[]): number | undefined {
  for (const column of placing) {
    const text = String(cellAt(row, column));
    const last = text.charCodeAt(text.length - 1);
    if (!(last >= 0x30 && last <= 0x39) && NOTHING.test(text)) return column;
  }
  return undefined;
}

/** Counts the rows as they come, and refuses or warns of those that have no position. */
function countRows(
  rows: Iterable<Row>,
  placing: readonly number[],
  headings: readonly string[],
  file: string | undefined,
  intake: Intake,
): void {
  const count = pointCounter(intake.role);
  const [blank, places] = [[] as Row[], new Sightings()];
  let total = 0;
  for (const row of rows) {
    total++;
    if (lacked(row, placing) === undefined) count();
    else {
      if (blank.length < 6) blank.push(row);
      places.push({ where: () => ({ file, line: row.line }) });
    }
  }
  const blanks = places.length;
  if (blanks > 0 && intake.skip !== "blank") {
    const others =
      blank
        .slice(1)
        .map(({ line }) => line)
        .join(", ") + (blanks > 6 ? ", ..." : "");
    throw new InputError(
      `the row has no ${quote(headings[lacked(blank[0], placing) ?? 0])}. ${grouped(blanks)} of ${grouped(total)} rows ${blanks > 1 ? `have no position (also line ${others})` : "has no position"}.`,
      `Fill in what is missing, or leave such rows out: ${stating(intake, file, { skip: "blank" })}`,
      { line: blank[0].line },
    );
  }
  intake.findings.warnOf(places, "row", "it has no position, and is left out.");
}

/** Two stray quotes make one cell of all that stands between them. */
const holdsRows = (cell: Cell, delimiter: string): boolean =>
  typeof cell === "string" &&
  cell.includes("\n") &&
  cell.split("\n").some((line) => line.split(delimiter).filter((own) => decimalMark(own)).length > 1);

/** For a row of text. In a workbook, a cell beside the table moves no other. */
function checkFields({ cells, line }: Row, width: number): void {
  if (cells.length > width && cells.slice(width).some((cell) => String(cell).trim() !== ""))
    throw new InputError(
      `the row has ${cells.length} fields and the header ${width}.`,
      "If it has decimal commas, write points or quote the numbers.",
      { line },
    );
}

function isFilled(row: Row): boolean {
  for (let column = 0; column < row.cells.length; column++) if (cellAt(row, column) !== "") return true;
  return false;
}

/** `placing` are the columns of the position. A first pass checks every row, and settles how numbers are written. */
export function bodyOf(
  table: Table,
  header: Header,
  columns: ReadonlyMap<Field, number>,
  placing: readonly number[],
  intake: Intake,
): Body {
  const { file } = table;
  const { head } = header;
  const { delimiter } = head;
  const under = table.under(head);
  function* filled(after = 0): Generator<Row> {
    for (const row of under) if (row.line > after && isFilled(row)) yield row;
  }
  const [first] = filled();
  const united = first && placing.length > 0 ? withUnits(first, header.headings, placing[0]) : undefined;
  const [headings, top] = united ? [united, first.line] : [header.headings, 0];
  const numeric = [
    ...NUMERIC_FIELDS.flatMap((field) => columns.get(field) ?? []),
    ...[...headings.keys()].filter((column) => radiusUnit(headings[column])),
  ];
  const marks: Marks = new Map(numeric.map((column) => [column, new Set()]));
  const warn = ({ line }: Row, text: string): void => intake.findings.warn(() => ({ file, line }), text);
  let doubted: Row | undefined;
  let totals = Infinity;
  const checked = (row: Row): Row => {
    noteMarks(marks, row);
    if (!delimiter) return row;
    checkFields(row, headings.length);
    for (const cell of row.cells) if (placing.length > 1 && holdsRows(cell, delimiter)) doubted ??= row;
    return row;
  };
  const all = reread(function* () {
    let last: Row | undefined;
    for (const row of filled(top)) {
      if (last) yield checked(last);
      last = row;
    }
    if (last && isTotals(last, filled(top), placing[0])) {
      warn(last, "this row is taken as totals, and left out.");
      totals = last.line;
    } else if (last) yield checked(last);
  });
  const valueIn = (row: Row, heading: string): Cell => cellAt(row, header.headings.indexOf(heading));
  const filter = filterOf(all, intake, header.headings, valueIn, {
    file: table.file,
    line: head.line || undefined,
  });
  countRows(filter.passing(), placing, header.headings, file, intake);
  const rows = reread(function* () {
    for (const row of under)
      if (row.line > top && row.line < totals && lacked(row, placing) === undefined && filter.passes(row))
        yield row;
  });
  if (doubted)
    warn(doubted, "a quoted cell here runs over lines that look like rows. If they are, remove its quotes.");
  return { headings, marks, rows };
}
