import type * as CsvParse from "csv-parse/sync";
import { InputError } from "../../errors.js";
import { reread } from "../../io/iterables.js";
import { lazy, once } from "../../io/lazy.js";
import { HEADER_WITHIN, type HeadRow, type Row, SAMPLE_ROWS, type Table } from "../layer.js";

const csv = lazy<typeof CsvParse>("csv-parse/sync");

export const DELIMITERS = [",", ";", "\t", "|"];
/** A longer line is a geometry, not a header. */
const LONGEST_HEADER = 200_000;
/** About so many characters are parsed at a time. */
const PIECE = 1 << 16;

const split = (text: string, { delimiter }: HeadRow, lenient: boolean): string[][] =>
  csv().parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    record_delimiter: "\n",
    skip_records_with_error: lenient,
  });

const [QUOTE, SPACE, NEW_LINE] = [0x22, 0x20, 0x0a];

/** As `split`, at a tenth of the cost. Undefined unless each cell is bare, or is whole between two quotes. */
function splitTidy(text: string, { delimiter = "," }: HeadRow): string[][] | undefined {
  const between = delimiter.charCodeAt(0);
  const records: string[][] = [];
  for (let at = 0, cells: string[] = []; at < text.length || cells.length > 0; at++) {
    while (text.charCodeAt(at) === SPACE) at++;
    const from = at;
    let code = text.charCodeAt(at);
    if (code === QUOTE) {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text.charCodeAt(at) === QUOTE);
      code = text.charCodeAt(at);
      if (at === 0 || (at < text.length && code !== between && code !== NEW_LINE)) return undefined;
      const inside = text.slice(from + 1, at - 1);
      cells.push(inside.includes('"') ? inside.replaceAll('""', '"') : inside);
    } else {
      const isBlank = (code < SPACE || code > 0x7e) && /\s/.test(text[at]);
      if (isBlank && code !== between && code !== NEW_LINE) return undefined;
      while (at < text.length && code !== between && code !== NEW_LINE) code = text.charCodeAt(++at);
      cells.push(text.slice(from, at));
    }
    if (code === between) continue;
    records.push(cells);
    cells = [];
  }
  return records;
}

function* rowsIn(text: string, head: HeadRow, lenient = false): Generator<Row> {
  let line = head.line + 1;
  for (let from = 0, size = lenient ? text.length : PIECE; from < text.length; ) {
    const to = text.indexOf("\n", from + size) + 1 || text.length;
    let records: string[][];
    try {
      const piece = text.slice(from, to);
      records = splitTidy(piece, head) ?? split(piece, head, lenient);
    } catch (error) {
      if (lenient) return;
      // The piece may end inside a quoted cell.
      size = 2 * (to - from);
      if (to < text.length) continue;
      throw new InputError("a quote is opened and not closed.", "Close it, or save the file again as CSV.", {
        line: line + ((error as { records?: number }).records ?? 0),
      });
    }
    for (const cells of records) {
      if (cells.length > 1 || !/^(#|```)/.test(cells[0])) yield { line, cells };
      for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
      line++;
    }
    [from, size] = [to, PIECE];
  }
}

/** The row that starts the text, by RFC 4180: a quote counts only at the start of a cell, which may then span lines. */
function firstRow(text: string, delimiter: string): string[] {
  const cell = new RegExp(`( *"(?:[^"]|"")*"(?= *([${delimiter}\\n]|$)))?[^${delimiter}\\n]*`, "y");
  const cells = [];
  do cells.push(cell.exec(text)?.[0] ?? "");
  while (text[cell.lastIndex++] === delimiter);
  return cells;
}

/** `after` gives the text that follows a line. */
function* headsIn(lines: readonly string[], after: (line: number) => string): Generator<HeadRow> {
  for (const [index, line] of lines.slice(0, HEADER_WITHIN).entries()) {
    for (const delimiter of line.length > LONGEST_HEADER ? [] : DELIMITERS) {
      const cells = firstRow(after(index).slice(0, LONGEST_HEADER), delimiter);
      const span = Math.min(cells.join().split("\n").length, SAMPLE_ROWS);
      // Writers that know no better leave a quote in the middle of a cell, with delimiters inside it.
      const loose = line.match(new RegExp(`(?<=^|[${delimiter}])(\\s*"[^"]*"|[^${delimiter}])*`, "g")) ?? [];
      if (cells.join("\0") !== loose.join("\0") && span < SAMPLE_ROWS)
        yield { line: index + span, delimiter, cells, from: index + 1 };
      yield { line: index + 1, delimiter, cells: loose };
    }
  }
}

/** Which delimiter the text has is settled by which one gives a header. */
export function csvTable(text: string, file: string | undefined): Table {
  const lines = text.split("\n", HEADER_WITHIN + SAMPLE_ROWS);
  const after = (line: number): string =>
    text.slice(lines.slice(0, line).reduce((total, { length }) => total + length + 1, 0));
  return {
    type: "table",
    file,
    heads: once(() => [...headsIn(lines, after)]),
    sample: (head) => [...rowsIn(lines.slice(head.line, head.line + SAMPLE_ROWS).join("\n"), head, true)],
    under: (head) => reread(() => rowsIn(after(head.line), head)),
  };
}
