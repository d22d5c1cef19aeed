// Tables that have no positions, by which a header could be known: travel tables, and lists of ids.

import { InputError } from "../../errors.js";
import { DELIMITERS } from "../formats/csv.js";
import { HEADER_WITHIN, type HeadRow, type Row, type Table } from "../layer.js";
import { sameHeading } from "../records.js";
import { cellAt } from "./cells.js";

const filledIn = (row: Row): number => row.cells.filter((_, column) => cellAt(row, column) !== "").length;

/** Under this, the first row too is data. */
export const aboveAll = (delimiter: string | undefined): HeadRow => ({ line: 0, cells: [], delimiter });

function topRows(table: Table, delimiter: string | undefined): Row[] {
  const rows: Row[] = [];
  try {
    for (const row of table.under(aboveAll(delimiter))) {
      if (row.line > HEADER_WITHIN) break;
      if (filledIn(row) > 0) rows.push(row);
    }
  } catch (error) {
    // Quotes that are sound look broken under the wrong delimiter.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/**
 * The row that has the most of the `wanted` headings. Among equals it is the first that is about as wide as the row
 * under it, which a title is not, split by the delimiter that gives it the most cells.
 */
export function plainHeader(table: Table, wanted: readonly string[]): HeadRow {
  const isText = !table.isSheet;
  const heads = (isText ? DELIMITERS : [undefined]).flatMap((delimiter) =>
    topRows(table, delimiter).map((row, at, rows) => {
      const cells = Array.from(row.cells, (_, column) => String(cellAt(row, column)));
      const [filled, next] = [filledIn(row), rows[at + 1]];
      const named = wanted.filter((name) => cells.some((cell) => sameHeading(cell, name))).length;
      // The corner of a wide table may be empty, or missing.
      const fits =
        cells.length > 1 &&
        (!next || (filled >= filledIn(next) - 1 && (!isText || next.cells.length >= cells.length))) &&
        (filled > 1 || cells[0] === "");
      const line = row.line + row.cells.join().split("\n").length - 1;
      return { head: { line: isText ? line : row.line, cells, delimiter }, named, fits, filled };
    }),
  );
  const [best] = heads.sort(
    (a, b) =>
      b.named - a.named ||
      Number(b.fits) - Number(a.fits) ||
      a.head.line - b.head.line ||
      b.filled - a.filled,
  );
  if (best) return best.head;
  // A fault that every delimiter met is told now.
  for (const _ of table.under(aboveAll(isText ? DELIMITERS[0] : undefined)));
  throw new InputError("the table is empty.", "Export it again.");
}
