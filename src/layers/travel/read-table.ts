// A travel table: long, with a row for each pair; wide, with a column for each site or point; or a routing service's JSON.

import { InputError, inFile, printable, quote } from "../../errors.js";
import { find } from "../../io/iterables.js";
import { LIMITS } from "../../limits.js";
import { withLayer } from "../choose.js";
import { filterOf } from "../filter.js";
import type { Contents, Row } from "../layer.js";
import { listed, requireColumns } from "../named-columns.js";
import { decimalMark } from "../numbers.js";
import { type Reader, recordError, sameHeading } from "../records.js";
import { cellAt } from "../tables/cells.js";
import { columnNumbered } from "../tables/headless.js";
import { converted } from "../units.js";
import { isMatrix, matrixPairs } from "./matrix.js";
import { PairTable, type TableChoice, tooManyPairs } from "./pairs.js";
import { type Sheet, sheetOf } from "./sheet.js";
import { NO_ROUTE, ValueReader } from "./values.js";

/** The headings that routing tools give to a trip's two ends, and to its value. They never choose a column. */
const LIKELY = [
  /^(site|from_?id|origin_?id|origin|source|facility)$/i,
  /^(point|to_?id|destination_?id|destination|target|demand)$/i,
  /time|dist|total_|cost|duration|minutes|seconds|length|value/i,
];

/** Adds one row's pairs. */
type RowReader = (row: Row, table: PairTable, values: ValueReader) => void;

const idAt = (row: Row, column: number): string => String(cellAt(row, column));

function columnOf({ headings, line }: Sheet, key: string, name: string): number {
  const wanted =
    line === undefined && columnNumbered(name) !== undefined ? `column ${name.replace(/\D/g, "")}` : name;
  requireColumns({ [key]: wanted }, headings, { line });
  return headings.includes(wanted)
    ? headings.indexOf(wanted)
    : headings.findIndex((own) => sameHeading(own, wanted));
}

function shapeUnknown({ headings, line }: Sheet): InputError {
  const [site, point, value] = LIKELY.map((pattern) => headings.find((own) => pattern.test(own)));
  const long = `site: ${site ?? "COLUMN"}, point: ${point ?? "COLUMN"}, value: ${value ?? "COLUMN"}`;
  return new InputError(
    `the spec does not say which are the table's sites, and which its points. Its columns are ${listed(headings, 8)}.`,
    `If each row is a pair, add to "reach": ${printable(long)}. If each is a point with a column for each site, add "rows: points"; for the other way round, "rows: sites".`,
    { line },
  );
}

function longRows(sheet: Sheet, choice: TableChoice, { findings }: Reader): RowReader {
  const { headings, rows, delimiter } = sheet;
  const [site, point] = (["site", "point"] as const).map((key) => {
    if (choice[key] === undefined && !headings.some((own) => sameHeading(own, key)))
      throw shapeUnknown(sheet);
    return columnOf(sheet, key, choice[key] ?? key);
  });
  if (site === point) throw new InputError('"site" and "point" name the same column.', "Name one for each.");
  const value = choice.value === undefined ? -1 : columnOf(sheet, "value", choice.value);
  const first = find(rows, ({ cells }) => cells.length > 1);
  const unused = headings.filter(
    (own, at) => own !== "" && at !== site && at !== point && first && decimalMark(idAt(first, at)),
  );
  if (value < 0 && unused.length > 0)
    findings.warn(
      () => ({ file: sheet.placeOf(0).file }),
      `no "value" is named, so every listed pair is in reach, whatever the radius. To use a column, add to "reach": value: ${quote(unused.find((own) => LIKELY[2].test(own)) ?? unused[0])}`,
    );
  const hinted = choice.value
    ?.split(/[^a-z]+/i)
    .findLast((word) => word.length > 1 && word !== "in" && converted(1, word, word));
  if (hinted && choice.unit !== undefined && converted(1, hinted, choice.unit) !== 1)
    findings.warn(
      () => ({ file: sheet.placeOf(0).file }),
      `the column ${quote(choice.value ?? "")} is read in ${quote(choice.unit)}, though its heading says ${quote(hinted)}. Check "unit".`,
    );
  return (row, table, values) => {
    if (delimiter) checkWidth(row, headings.length);
    const cost = value < 0 ? 0 : values.read(cellAt(row, value), row.line);
    table.add(table.sites.numberOf(idAt(row, site)), table.points.numberOf(idAt(row, point)), cost, row.line);
  };
}

function checkWidth(row: Row, width: number): void {
  if (
    row.cells.length > width &&
    row.cells.some((_, column) => column >= width && cellAt(row, column) !== "")
  )
    throw new InputError(
      `the row has ${row.cells.length} fields and the header ${width}.`,
      "If it has decimal commas, write points or quote the numbers.",
    );
}

/** Signs that the first row or the first column of a wide table is not its ids. */
function shapeDoubt(headings: readonly string[], rows: Iterable<Row>, key: string): string | undefined {
  if (decimalMark(headings[0]))
    return "its first row is taken as ids, but looks like values. Give it a header, and a first column of ids.";
  const start: Row[] = [];
  for (const row of rows) if (row.cells.length > 1 && start.push(row) === 50) break;
  const isIndexed = start.every(
    (row, at) =>
      idAt(row, 0) === String(at) &&
      /^\d+$/.test(idAt(row, 1)) &&
      (at === 0 || Number(idAt(row, 1)) > Number(idAt(start[at - 1], 1))),
  );
  return headings[0] === "" && start.length > 1 && isIndexed && !/\d/.test(headings[1])
    ? `its first column only numbers the rows. If ${quote(headings[1])} has the ids, add to "reach": ${key}: ${quote(headings[1])}`
    : undefined;
}

function wideRows(sheet: Sheet, choice: TableChoice, { findings }: Reader): RowReader {
  const bySite = choice.rows === "sites";
  const key = bySite ? "site" : "point";
  const first = find(sheet.rows, ({ cells }) => cells.length > 1);
  // R writes no heading over the rows' names.
  const isShort =
    first?.cells.length === sheet.headings.length + 1 && idAt(first, sheet.headings.length) !== "";
  const headings =
    isShort && sheet.delimiter && sheet.headings[0] !== "" ? ["", ...sheet.headings] : sheet.headings;
  const own = choice[key] === undefined ? 0 : columnOf({ ...sheet, headings }, key, choice[key]);
  const width = headings.findLastIndex((heading) => heading !== "") + 1;
  if (width <= own + 1)
    throw new InputError(`the table has no column after that of its ${key}s.`, 'Check "rows".', {
      line: sheet.line,
    });
  const doubt = choice[key] === undefined && shapeDoubt(headings, sheet.rows, key);
  if (doubt) findings.warn(() => sheet.placeOf(sheet.line ?? 1), doubt);
  const stray = headings.find(
    (_, at) =>
      at > own &&
      first &&
      /[a-z]/i.test(idAt(first, at)) &&
      !decimalMark(idAt(first, at)) &&
      !NO_ROUTE.test(idAt(first, at)),
  );
  if (stray !== undefined)
    throw new InputError(
      `the column ${quote(stray)} has text, and "rows" says that it has trips.`,
      `If it has the ids, add to "reach": ${key}: ${quote(stray)}. If each row is one pair, name "site", "point" and "value" in place of "rows". Otherwise remove it.`,
      { line: first?.line },
    );
  let [numbered, across]: [PairTable | undefined, number[]] = [undefined, []];
  return (row, table, values) => {
    checkWidth(row, width);
    if (sheet.delimiter && row.cells.length < width)
      throw new InputError(
        `the row has ${row.cells.length} fields and the header ${width}.`,
        "If the file is cut off, copy it again. For no route, leave a cell empty between its delimiters.",
      );
    const [down, side] = bySite ? [table.sites, table.points] : [table.points, table.sites];
    if (numbered !== table) {
      const at = headings.indexOf("", own + 1);
      if (at >= 0 && at < width)
        throw new InputError(`column ${at + 1} has no heading.`, "Give it its id.", { line: sheet.line });
      [numbered, across] = [table, headings.slice(own + 1, width).map((id) => side.numberOf(id))];
    }
    // pandas may give the name of its index a row of its own.
    if (
      row.line === first?.line &&
      LIKELY.some((name) => name.test(idAt(row, own))) &&
      across.every((_, at) => idAt(row, own + 1 + at) === "")
    )
      return;
    const id = down.numberOf(idAt(row, own));
    for (let at = 0; at < across.length; at++) {
      const cost = values.read(cellAt(row, own + 1 + at), row.line);
      if (cost < Infinity) table.add(bySite ? id : across[at], bySite ? across[at] : id, cost, row.line);
    }
  };
}

function pairsIn(sheet: Sheet, rows: Iterable<Row>, read: RowReader, values: ValueReader): PairTable {
  const table = new PairTable(sheet.placeOf);
  for (const row of rows) {
    if (cellAt(row, 0) === "" && row.cells.every((_, column) => cellAt(row, column) === "")) continue;
    try {
      read(row, table, values);
    } catch (error) {
      if (!(error instanceof InputError) || error.place.line !== undefined) throw error;
      throw recordError({ where: () => sheet.placeOf(row.line) }, error.problem, error.fix);
    }
  }
  if (table.sites.list.length === 0) throw new InputError("the table has no rows.", "Export it again.");
  return table;
}

/** Whether plain text has more lines with something on them than a table may have rows, which is far quicker to tell than to read. */
function hasTooManyLines({ bytes }: Contents): boolean {
  let count = 0;
  for (let at = 2; at < bytes.length && bytes.length > 4 * LIMITS.pairs; at++)
    if (bytes[at] === 10 && bytes[at - 1] !== 10 && bytes[at - 2] !== 10) count++;
  return count > LIMITS.pairs + 100;
}

function matrixIn(contents: Contents, { encoding }: TableChoice): Record<string, unknown> | undefined {
  const { json } = inFile(contents.file, () => contents.list(encoding, []));
  return isMatrix(json) ? json : undefined;
}

/** Whether it is a routing service's table that says where its sites and points are. */
export const placesItsOwn = (contents: Contents, choice: TableChoice): boolean =>
  matrixIn(contents, choice)?.sources !== undefined;

export function readTravelTable(contents: Contents, choice: TableChoice, reader: Reader): PairTable {
  const json = matrixIn(contents, choice);
  if (json) return inFile(contents.file, () => matrixPairs(json, contents.file, choice));
  return withLayer(contents, choice, reader.findings, (layer) => {
    const isLong = choice.rows === undefined;
    if (isLong && !choice.where && layer.type === "table" && hasTooManyLines(contents)) throw tooManyPairs();
    if (!isLong && choice.value !== undefined)
      throw new InputError(
        'a wide table has a value in every cell, and no column "value".',
        'Remove "value", or "rows".',
      );
    const { site, point, value } = isLong
      ? { ...choice, site: choice.site ?? "site", point: choice.point ?? "point" }
      : choice;
    const sheet = sheetOf(
      layer,
      [site, point, value].filter((name) => name !== undefined),
      isLong,
    );
    const read = isLong ? longRows(sheet, choice, reader) : wideRows(sheet, choice, reader);
    const valueIn = (row: Row, heading: string): unknown => cellAt(row, sheet.headings.indexOf(heading));
    const { passing } = filterOf(
      sheet.rows,
      { ...reader, role: choice.role, where: choice.where },
      sheet.headings,
      valueIn,
      { file: layer.file },
    );
    const values = new ValueReader();
    const table = pairsIn(sheet, passing(), read, values);
    if (
      (!isLong || value !== undefined) &&
      table.value.subarray(0, table.length).every((own) => own === 0 || own === 1)
    )
      reader.findings.warn(
        () => ({ file: layer.file }),
        'its values are all 0 or 1, and are read as trips, so a 0 is in reach. If 1 means "covers", list only those pairs, with no "value".',
      );
    return values.hasCommas(sheet.delimiter) ? pairsIn(sheet, passing(), read, new ValueReader(true)) : table;
  });
}
