import type * as CsvParse from "csv-parse/sync";
import { InputError } from "../../errors.js";
import { lazy } from "../../io/lazy.js";
import { HEADER_WITHIN, type HeadRow, type Row, SAMPLE_ROWS, type Table } from "../layer.js";

const csv = lazy<typeof CsvParse>("csv-parse/sync");

const DELIMITERS = [",", ";", "\t", "|"];
/** A longer line is a geometry, not a header. */
const LONGEST_HEADER = 200_000;

function splitRows(text: string, { delimiter, line: above }: HeadRow, lenient = false): Row[] {
  try {
    const options = {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      record_delimiter: "\n",
      skip_records_with_error: lenient,
    };
    let line = above + 1;
    return csv()
      .parse(text, options)
      .map((cells) => {
        const row = { line, cells };
        for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
        line++;
        return row;
      })
      .filter(({ cells }) => cells.length > 1 || !/^(#|```)/.test(cells[0]));
  } catch (error) {
    if (lenient) return [];
    const { records = 0 } = error as { records?: number };
    throw new InputError("a quote is opened and not closed.", "Close it, or save the file again as CSV.", {
      line: above + 1 + records,
    });
  }
}

/** Which delimiter the text has is settled by which one gives a header. */
export function csvTable(text: string, file: string | undefined): Table {
  const lines = text.split("\n", HEADER_WITHIN + SAMPLE_ROWS);
  return {
    type: "table",
    file,
    *heads() {
      for (const [index, line] of lines.slice(0, HEADER_WITHIN).entries()) {
        for (const delimiter of line.length > LONGEST_HEADER ? [] : DELIMITERS) {
          const cell = new RegExp(`(?<=^|[${delimiter}])(\\s*"[^"]*"|[^${delimiter}])*`, "g");
          yield { line: index + 1, delimiter, cells: line.match(cell) ?? [] };
        }
      }
    },
    sample: (head) => splitRows(lines.slice(head.line, head.line + SAMPLE_ROWS).join("\n"), head, true),
    under: (head) => splitRows(text.slice(lines.slice(0, head.line).join("\n").length + 1), head),
  };
}
