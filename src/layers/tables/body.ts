// The rows of a table that are data: not units, totals or blanks, and not filtered out.

import { grouped, InputError, quote } from "../../errors.js";
import { RELATIVE } from "../../tolerances.js";
import { filtered } from "../choose.js";
import type { Cell, Row, Table } from "../layer.js";
import { decimalMark, readNumber } from "../numbers.js";
import { stating } from "../options.js";
import type { Intake } from "../records.js";
import { metresIn } from "../units.js";
import { cellAt } from "./cells.js";
import type { Header } from "./header.js";

export interface Body {
  /** With any row of units taken in. */
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** Before any filter. */
  readonly all: readonly Row[];
}

/** Takes a row of units under the header into the headings. */
function withUnits(rows: readonly Row[], headings: readonly string[], x: number): Omit<Body, "all"> {
  const unit = (column: number): string =>
    String(cellAt(rows[0], column))
      .replace(/[()[\]]|^[-–]+$/g, "")
      .trim();
  const isUnit = (column: number): boolean => /^(m|metres|meters|deg|degrees|°)$/i.test(unit(column));
  // A dash stands for "no unit".
  const isBare = (column: number): boolean => unit(column) === "" || metresIn(unit(column)) !== undefined;
  if (!rows[0] || !(isUnit(x) || (unit(x) === "" && headings.every((_, column) => isBare(column)))))
    return { rows, headings };
  return {
    rows: rows.slice(1),
    headings: headings.map((heading, column) => (unit(column) ? `${heading} (${unit(column)})` : heading)),
  };
}

const TOTAL = /^\s*(grand )?(totals?|sum):?\s*$/i;

/** Drops a row of totals at the end. */
function withoutTotals(rows: readonly Row[], x: number): readonly Row[] {
  const last = rows.at(-1);
  if (!last?.cells.some((cell) => TOTAL.test(String(cell)))) return rows;
  const numberIn = (cell: Cell): number =>
    typeof cell === "number" ? cell : readNumber(cell, decimalMark(cell) === "comma");
  const sum = rows.slice(0, -1).reduce((total, row) => total + numberIn(cellAt(row, x)), 0);
  const own = cellAt(last, x);
  if (own === "" || TOTAL.test(String(own)) || Math.abs(sum - numberIn(own)) <= RELATIVE.sum * Math.abs(sum))
    return rows.slice(0, -1);
  throw new InputError(
    "the last row could be a point or a total.",
    "Remove the row, or give the point another id.",
    { line: last.line },
  );
}

/** What exports write where they have no value. */
const NOTHING = /^(|na|n\/a|#n\/a|nan|null|none|-+|\(\s*,\s*\)|,|point empty)$/i;

function withoutBlanks(
  rows: readonly Row[],
  placing: readonly number[],
  headings: readonly string[],
  file: string | undefined,
  intake: Intake,
): readonly Row[] {
  const lacked = (row: Row): number | undefined =>
    placing.find((column) => NOTHING.test(String(cellAt(row, column))));
  const blank = rows.filter((row) => lacked(row) !== undefined);
  if (blank.length === 0) return rows;
  if (intake.skip !== "blank") {
    const others =
      blank
        .slice(1, 6)
        .map(({ line }) => line)
        .join(", ") + (blank.length > 6 ? ", ..." : "");
    throw new InputError(
      `the row has no ${quote(headings[lacked(blank[0]) ?? 0])}. ${grouped(blank.length)} of ${grouped(rows.length)} rows ${blank.length > 1 ? `have no position (also line ${others})` : "has no position"}.`,
      `Fill in what is missing, or leave such rows out: ${stating(intake.role, file, { skip: "blank" })}`,
      { line: blank[0].line },
    );
  }
  intake.findings.warnOf(
    blank.map(({ line }) => ({ where: () => ({ file, line }) })),
    "row",
    "it has no position, and is left out.",
  );
  return rows.filter((row) => lacked(row) === undefined);
}

/** `placing` are the columns of the position. */
export function bodyOf(table: Table, header: Header, placing: readonly number[], intake: Intake): Body {
  const { file } = table;
  const { head } = header;
  const filled = table.under(head).filter((row) => row.cells.some((_, column) => cellAt(row, column) !== ""));
  const { rows: listed, headings } = withUnits(filled, header.headings, placing[0]);
  const all = withoutTotals(listed, placing[0]);
  for (const { line } of listed.slice(all.length))
    intake.findings.warn(() => ({ file, line }), "this row is taken as totals, and left out.");
  // In a workbook, a cell beside the table moves no other.
  const long =
    head.delimiter &&
    all.find(({ cells }) => cells.slice(headings.length).some((cell) => String(cell).trim() !== ""));
  if (long) {
    throw new InputError(
      `the row has ${long.cells.length} fields and the header ${headings.length}.`,
      "If it has decimal commas, write points or quote the numbers.",
      { line: long.line },
    );
  }
  const valueIn = (row: Row, heading: string): Cell => cellAt(row, header.headings.indexOf(heading));
  const wanted = filtered(all, intake, () => header.headings, valueIn, { line: head.line });
  return { headings, all, rows: withoutBlanks(wanted, placing, header.headings, file, intake) };
}
