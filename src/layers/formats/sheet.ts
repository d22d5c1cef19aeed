// One sheet of a workbook, as a table.

import { grouped } from "../../errors.js";
import { type Cell, HEADER_WITHIN, type Reading, type Row, SAMPLE_ROWS, type Table } from "../layer.js";
import { damaged } from "./damage.js";
import type { Attributes, Visitor } from "./xml.js";

const MOST_COLUMNS = 16_384;

export interface Book {
  readonly file: string | undefined;
  readonly reading: Reading;
  /** Its writer did not work out its formulas, or says that they need it again. */
  readonly uncomputed: boolean;
  strings(): readonly string[];
  styles(): readonly ((value: number) => Cell)[];
}

export const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function placeOf(reference: string): { column: number; line: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return { column: column - 1, line: Number(reference.slice(at)) };
}

function cellValue(book: Book, { t: type = "n", s: style }: Attributes, text: string): Cell {
  if (type === "s") return book.strings()[Number(text)] ?? "#REF!";
  if (type === "b") return text === "1" ? "true" : "false";
  if (type !== "n" || text.trim() === "" || !Number.isFinite(Number(text))) return unescaped(text);
  return book.styles()[Number(style ?? 0)]?.(Number(text)) ?? Number(text);
}

interface Sheet {
  readonly rows: { readonly line: number; readonly cells: Cell[] }[];
  readonly merged: string[];
  hidden: number;
  /** The formulas that hold what writers put in place of a value: how many, and the first. */
  placeholders: number;
  placeholder?: string;
}

function parsed(book: Book, walk: (visitor: Visitor) => void): Sheet {
  const { corrects } = book.reading;
  const sheet: Sheet = { rows: [], merged: [], hidden: 0, placeholders: 0 };
  let [cells, cell, column, line] = [[] as Cell[], {} as Attributes, -1, 0];
  let [ended, phonetic, computed] = [false, false, false];
  walk({
    open(name, attributes) {
      if (name === "c") {
        [cell, computed] = [attributes(), false];
        column = cell.r ? placeOf(cell.r).column : column + 1;
        if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged("workbook", book.file);
      } else if (name === "row") {
        const row = attributes();
        [cells, column, line] = [[], -1, Number(row.r ?? line + 1)];
        if (/^(1|true)$/.test(row.hidden ?? "")) sheet.hidden++;
      } else if (name === "mergeCell") sheet.merged.push(attributes().ref ?? "");
      phonetic ||= name === "rPh";
    },
    close(name, text) {
      if (name === "row" && cells.length > 0) sheet.rows.push({ line, cells });
      ended ||= name === "sheetData";
      phonetic &&= name !== "rPh";
      if (name !== "f" && name !== "v" && name !== "t") return;
      // Drop-downs, sparklines and conditional formats have formulas too, and Japanese text has its pronunciation.
      if ((ended || phonetic) && (column < 0 || corrects("cells"))) return;
      if (name === "t") cells[column] = `${cells[column] ?? ""}${unescaped(text)}`;
      // A formula that was never worked out has no value, and must not pass for a blank.
      else if (name === "f") [cells[column], computed] = [`=${text}`, true];
      else if (text !== "" || cell.t === "str") {
        cells[column] = cellValue(book, cell, text);
        if (!computed || !book.uncomputed || Number(text) !== 0) return;
        sheet.placeholders++;
        sheet.placeholder ??= cell.r ?? `row ${line}`;
      }
    },
  });
  if (!ended) throw damaged("workbook", book.file);
  return sheet;
}

function warningsOf({ hidden, placeholders, placeholder }: Sheet): string[] {
  const others = placeholders > 1 ? `, like ${grouped(placeholders - 1)} more` : "";
  return [
    hidden > 0 && `the sheet hides ${grouped(hidden)} of its rows, and they are read like the others.`,
    placeholders > 0 &&
      `the formula in ${placeholder} is read as 0 or as blank${others}, but may never have been computed. Open the file in a spreadsheet, recalculate it and save it.`,
  ].filter((warning) => warning !== false);
}

export function sheetTable(book: Book, walk: (visitor: Visitor) => void): Table {
  const sheet = parsed(book, walk);
  const { rows, merged } = sheet;
  // A value merged down a column belongs to each of its rows.
  const indexOf = new Map(merged.length > 0 ? rows.map((row, at) => [row.line, at]) : []);
  for (const [from, to = from] of merged.map((range) => range.split(":").map(placeOf))) {
    const top = indexOf.get(from.line) ?? rows.length;
    for (let at = top + 1; at < rows.length && rows[at].line <= to.line; at++)
      rows[at].cells[from.column] ??= rows[top].cells[from.column];
  }
  const under = (head: { line: number }, among: readonly Row[] = rows): Row[] =>
    among.filter((row) => row.line > head.line);
  return {
    type: "table",
    isSheet: true,
    file: book.file,
    warnings: warningsOf(sheet),
    heads: () =>
      rows
        .slice(0, HEADER_WITHIN)
        .map((row) => ({ line: row.line, cells: Array.from(row.cells, (own) => String(own ?? "")) })),
    sample: (head) => under(head, rows.slice(0, HEADER_WITHIN + SAMPLE_ROWS)).slice(0, SAMPLE_ROWS),
    under,
  };
}
