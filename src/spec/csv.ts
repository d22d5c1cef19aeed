import type * as CsvParse from "csv-parse/sync";
import { InputError, quote } from "../errors.js";
import { lazy } from "../io/lazy.js";
import { RELATIVE } from "../tolerances.js";
import { requireColumns } from "./named-columns.js";
import { decimalMark, type Mark, readNumber } from "./numbers.js";
import {
  type Field,
  fieldUnder,
  type Intake,
  isTrue,
  looksMeaningful,
  NUMERIC_FIELDS,
  type PointRecord,
} from "./records.js";
import { radiusUnit } from "./units.js";

const csv = lazy<typeof CsvParse>("csv-parse/sync");

const DELIMITERS = [",", ";", "\t", "|"];
/** How far down a title block may push the header. */
const HEADER_WITHIN = 50;

interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly headings: readonly string[];
  readonly columns: ReadonlyMap<Field, number>;
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

function splitRows(text: string, delimiter: string, firstLine: number): Row[] {
  try {
    const options = {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      record_delimiter: "\n",
    };
    let line = firstLine;
    return csv()
      .parse(text, options)
      .map((cells) => {
        const row = { line, cells };
        for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
        line++;
        return row;
      });
  } catch (error) {
    const { records = 0 } = error as { records?: number };
    throw new InputError("a quote is opened and not closed.", "Close it, or save the file again as CSV.", {
      line: firstLine + records,
    });
  }
}

const isAmount = (field: Field): boolean => field === "weight" || field === "cost";

function headerColumns(
  cells: readonly string[],
  line: number,
  { lonlat, named: given }: Intake,
): Map<Field, number> | undefined {
  const named = cells
    .flatMap((cell, column) => {
      const field = fieldUnder(cell, given);
      return field ? [{ ...field, column }] : [];
    })
    .sort((a, b) => b.rank - a.rank);
  const columns = new Map(named.map(({ field, column }) => [field, column]));
  if (!columns.has("x") || !columns.has("y")) return undefined;
  for (const { field, column } of named) {
    const [own, other] = [cells[column], cells[columns.get(field) ?? column]];
    if (NUMERIC_FIELDS.includes(field) && columns.get(field) !== column) {
      throw new InputError(
        `columns ${quote(other)} and ${quote(own)} could both be ${field}.`,
        "Rename or remove one.",
        { line },
      );
    }
    const unit = /\b(km|ft|feet|mi|miles|cm|mm)\b/i.exec(own)?.[0];
    if (unit && NUMERIC_FIELDS.includes(field) && !isAmount(field) && !(lonlat && field === "radius")) {
      throw new InputError(
        `column ${quote(own)} is in ${unit}, and kcover converts no units here.`,
        "Give it in the spec's unit, and drop the unit from the heading.",
        { line },
      );
    }
  }
  return columns;
}

function findHeader(lines: readonly string[], intake: Intake): Header {
  for (const [index, text] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = text.match(new RegExp(`(?<=^|[${delimiter}])(\\s*"[^"]*"|[^${delimiter}])*`, "g")) ?? [];
      const columns = headerColumns(cells, index + 1, intake);
      const headings = cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
      if (columns) return { line: index + 1, delimiter, headings, columns };
    }
  }
  const { x, y } = intake.named ?? {};
  if (x !== undefined || y !== undefined)
    requireColumns({ ...(x && { x }), ...(y && { y }) }, lines[0].split(/[,;\t|]/), { line: 1 });
  throw new InputError(
    "no header row names the coordinate columns.",
    'Start the table with a row such as "id,x,y" or "id,lon,lat".',
    { line: 1 },
  );
}

/** Reads numbers, settling `1,234` and `1.234` by the rest of the table where it can. */
function numberReader(
  rows: readonly Row[],
  { columns, delimiter }: Header,
): (cell: string, field: Field, line: number) => number {
  const marks = new Set<Mark | undefined>();
  let groupsByComma = false;
  for (const field of NUMERIC_FIELDS) {
    for (const { cells } of columns.has(field) ? rows : []) {
      const cell = cells[columns.get(field) ?? 0] ?? "";
      const mark = decimalMark(cell);
      marks.add(mark);
      groupsByComma ||= mark === "point" && cell.includes(",");
    }
  }
  const points = marks.has("point") || marks.has("point?");
  const commas = marks.has("comma") || (marks.has("comma?") && delimiter === ";");
  return (cell, field, line) => {
    const mark = decimalMark(cell);
    const value = readNumber(cell, mark === "comma" || (mark === "comma?" && commas));
    if (mark === undefined || !Number.isFinite(value)) {
      throw new InputError(
        `${field} is ${quote(cell)}, not a number.`,
        "Write it like 12.5, with no unit, or remove the row.",
        { line },
      );
    }
    // Beside positions with decimal points, a population or a rent of 1,234 is over a thousand.
    const settled = commas ? !points : groupsByComma || (isAmount(field) && marks.has("point"));
    if ((mark === "comma?" && !settled) || (mark === "point?" && commas)) {
      throw new InputError(
        `${field} is ${quote(cell)}, whose mark could be for decimals or for thousands.`,
        "Write decimals with a point throughout, and no thousands mark.",
        { line },
      );
    }
    return value;
  };
}

/** For a column such as `radius_ft`. What is not plainly a number is NaN, and leaves the column unused. */
function radiusReader(rows: readonly Row[], header: Header, column: number): (cell: string) => number {
  const number = numberReader(rows, { ...header, columns: new Map([...header.columns, ["radius", column]]) });
  return (cell) => {
    try {
      return number(cell.trim(), "radius", 0);
    } catch {
      return NaN;
    }
  };
}

const xCell = (row: Row | undefined, { columns }: Header): string =>
  row?.cells[columns.get("x") ?? 0]?.trim() ?? "";

/** Takes a row of units under the header into the headings. */
function withUnits(
  rows: readonly Row[],
  header: Header,
): { body: readonly Row[]; headings: readonly string[] } {
  const { headings } = header;
  if (!/^[([]?(m|metres|meters|deg|degrees|°)[)\]]?$/i.test(xCell(rows[0], header)))
    return { body: rows, headings };
  const unit = (column: number): string => rows[0].cells[column]?.replace(/[()[\]]/g, "").trim() ?? "";
  return {
    body: rows.slice(1),
    headings: headings.map((heading, column) => (unit(column) ? `${heading} (${unit(column)})` : heading)),
  };
}

/** Drops a row of totals at the end. */
function withoutTotals(body: readonly Row[], header: Header): readonly Row[] {
  const xOf = (row: Row): string => xCell(row, header);
  const last = body.at(-1);
  if (!last?.cells.some((cell) => /^\s*(grand )?(totals?|sum):?\s*$/i.test(cell))) return body;
  const number = (row: Row): number => readNumber(xOf(row), decimalMark(xOf(row)) === "comma");
  const sum = body.slice(0, -1).reduce((total, row) => total + number(row), 0);
  if (xOf(last) === "" || Math.abs(sum - number(last)) <= RELATIVE.sum * Math.abs(sum))
    return body.slice(0, -1);
  throw new InputError(
    "the last row could be a point or a total.",
    "Remove the row, or give the point another id.",
    { line: last.line },
  );
}

/** The points of a table as spreadsheets save it. */
export function csvRecords(text: string, file: string | undefined, intake: Intake): PointRecord[] {
  const { findings } = intake;
  const lines = text.split("\n", HEADER_WITHIN);
  const header = findHeader(lines, intake);
  requireColumns(intake.named, header.headings, { line: header.line });
  const rest = text.slice(lines.slice(0, header.line).join("\n").length + 1);
  const isComment = (cells: readonly string[]): boolean => cells.length === 1 && cells[0].startsWith("#");
  const filled = splitRows(rest, header.delimiter, header.line + 1).filter(
    ({ cells }) => cells.some((cell) => cell.trim() !== "") && !isComment(cells),
  );
  const { body, headings } = withUnits(filled, header);
  const rows = withoutTotals(body, header);
  for (const { line } of body.slice(rows.length))
    findings.warn(() => ({ file, line }), "this row is taken as totals, and left out.");
  const named = Object.fromEntries([...header.columns].map(([field, column]) => [field, headings[column]]));
  const telling = [...headings.keys()].filter(
    (column) => ![...header.columns.values()].includes(column) && looksMeaningful(headings[column]),
  );
  const number = numberReader(rows, header);
  const others = telling.map((column) => ({
    column,
    read: radiusUnit(headings[column]) ? radiusReader(rows, header, column) : undefined,
  }));
  return rows.map(({ line, cells }) => {
    if (cells.slice(headings.length).some((cell) => cell.trim() !== "")) {
      throw new InputError(
        `the row has ${cells.length} fields and the header ${headings.length}.`,
        "If it has decimal commas, write points or quote the numbers.",
        { line },
      );
    }
    const record: Partial<Record<Field, unknown>> & Pick<PointRecord, "where" | "headings" | "unused"> = {
      where: () => ({ file, line }),
      headings: named,
    };
    const unused = others.filter(({ column }) => cells[column]?.trim());
    if (unused.length > 0)
      record.unused = Object.fromEntries(
        unused.map(({ column, read }) => [headings[column], read?.(cells[column]) ?? cells[column]]),
      );
    for (const [field, column] of header.columns) {
      const cell = cells[column]?.trim() ?? "";
      if (cell === "" && (field === "x" || field === "y")) {
        throw new InputError(`the row has no ${field}.`, "Fill it in, or remove the row.", { line });
      }
      if (cell === "") continue;
      record[field] = NUMERIC_FIELDS.includes(field)
        ? number(cell, field, line)
        : field === "fixed"
          ? isTrue(cell)
          : cell;
    }
    return record as PointRecord;
  });
}
