// Any layer as headings and rows, for a travel table that has no use for geometry.

import { InputError } from "../../errors.js";
import { reread } from "../../io/iterables.js";
import { isRecord } from "../../io/json.js";
import type { Cell, Layer, Row, Table } from "../layer.js";
import { keysAmong } from "../named-columns.js";
import { columnName, columnNumbered } from "../tables/headless.js";
import { aboveAll, plainHeader } from "../tables/plain.js";
import type { PairTable } from "./pairs.js";

export interface Sheet {
  readonly headings: readonly string[];
  /** Of the header. */
  readonly line?: number;
  readonly delimiter?: string;
  /** They are read anew on each pass. */
  readonly rows: Iterable<Row>;
  readonly placeOf: PairTable["placeOf"];
}

/** QNEAT3 quotes a cell between vertical bars, with semicolons between the cells. */
function unbarred(row: Row, delimiter: string): Row {
  if (delimiter === ";" && !row.cells.some((cell) => String(cell).startsWith("|"))) return row;
  const cells = Array.from(
    row.cells.join(delimiter).matchAll(/(?<=^|;)(?:\|((?:[^|]|\|\|)*)\|(?=;|$)|[^;]*)/g),
  );
  return { line: row.line, cells: cells.map(([whole, inside]) => inside?.replaceAll("||", "|") ?? whole) };
}

function ofTable(table: Table, wanted: readonly string[], isLong: boolean): Sheet {
  const found = plainHeader(table, wanted);
  const { delimiter } = found;
  // Columns that are named by their numbers have no header.
  const numbered = isLong && wanted.every((name) => columnNumbered(name) !== undefined);
  const head = numbered
    ? { ...aboveAll(delimiter), cells: found.cells.map((_, at) => columnName(at)) }
    : found;
  const rows = table.under(head);
  const barred = delimiter === ";" || (delimiter === "|" && head.cells.includes(";")) ? delimiter : undefined;
  return {
    headings: barred ? unbarred(head, barred).cells.map(String) : head.cells,
    line: head.line || undefined,
    delimiter: barred ? ";" : delimiter,
    placeOf: (line) => ({ file: table.file, line }),
    rows: barred
      ? reread(function* () {
          for (const row of rows) yield unbarred(row, barred);
        })
      : rows,
  };
}

const cellOf = (value: unknown): Cell => (typeof value === "number" ? value : String(value ?? ""));

/** `wanted` are the headings that the spec names. */
export function sheetOf(layer: Layer, wanted: readonly string[], isLong: boolean): Sheet {
  if (layer.type === "table") return ofTable(layer, wanted, isLong);
  const [noun, records] =
    layer.type === "list"
      ? ["item", layer.items]
      : [
          "feature",
          reread(function* () {
            for (const { properties } of layer.features) yield properties;
          }),
        ];
  const headings = [...keysAmong(records, (record) => [record])];
  if (headings.length === 0) throw new InputError("the file has no columns.", "Give a table with a header.");
  const rows = reread(function* () {
    let line = 0;
    for (const record of records)
      yield { line: ++line, cells: headings.map((key) => cellOf(isRecord(record) ? record[key] : "")) };
  });
  return { headings, rows, placeOf: (row) => ({ file: layer.file, item: `${noun} ${row}` }) };
}
