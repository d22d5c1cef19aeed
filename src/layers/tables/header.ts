// Finds a table's header, by the columns that hold positions.

import { wellKnownType } from "../formats/well-known.js";
import type { HeadRow, Row, Table } from "../layer.js";
import type { Role } from "../options.js";
import { fieldUnder, isPointRole, type NamedColumns, sameHeading } from "../records.js";
import { DEGREE_HEADING } from "../units.js";
import {
  columnNumbered,
  headAbove,
  headingsOf,
  isData,
  isPosition,
  rowsSplitAs,
  splittings,
} from "./headless.js";
import { isGeometry, orderInHeading, readPair } from "./positions.js";

export interface Header {
  readonly head: HeadRow;
  readonly headings: readonly string[];
  /** The columns that could be x, and y. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** Their headings only resemble the known ones. */
  readonly guessed?: boolean;
  /** In place of those, the columns that could hold whole positions. */
  readonly positions: readonly number[];
  /** What a release took for the header, where that was another. */
  readonly misread?: Header;
}

/** The columns of the position. */
export const placingOf = ({ xs, ys, positions }: Header): number[] =>
  positions.length > 0 ? [positions[0]] : [xs[0], ys[0]];

interface Sought {
  readonly role?: Role;
  readonly named?: NamedColumns;
  readonly position?: string;
  readonly where?: object;
  /** The positions are known not to be degrees. */
  readonly projected?: boolean;
}

const columnsWhere = <T>(cells: readonly T[], test: (cell: T, column: number) => boolean): number[] =>
  [...cells.keys()].filter((column) => test(cells[column], column));

function byNames(head: HeadRow, { named }: Sought): Header | undefined {
  const [xs, ys] = ["x", "y"].map((field) =>
    columnsWhere(head.cells, (cell) => fieldUnder(cell, named)?.field === field),
  );
  return xs.length > 0 && ys.length > 0
    ? { head, headings: headingsOf(head), xs, ys, positions: [] }
    : undefined;
}

export const wordsOf = (heading: string): string =>
  heading
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();

const LONGITUDE = /\b(lon|lng|long)\b|longitud|l(ä|ae?)ngengrad|ptlong?$/;
const LATITUDE = /\blat\b|latitud|breitengrad|ptlat$/;
const LIKE = {
  x: [LONGITUDE, /\b(x|eastings?|rechtswert|ostwert)\b/],
  y: [LATITUDE, /\b(y|northings?|hochwert|nordwert)\b/],
};

export const saysDegrees = (heading: string): boolean =>
  DEGREE_HEADING.test(heading) || LONGITUDE.test(wordsOf(heading)) || LATITUDE.test(wordsOf(heading));

/** Such as `stop_lon` and `stop_lat`, over numbers. */
function byLikeness(head: HeadRow, { named }: Sought, table: Table): Header | undefined {
  const headings = headingsOf(head);
  const [xs, ys] = (["x", "y"] as const).map((field) => {
    const name = named?.[field];
    const like = (heading: string, own: "x" | "y"): boolean =>
      LIKE[own].some((pattern) => pattern.test(wordsOf(heading)));
    return columnsWhere(headings, (heading) =>
      name === undefined
        ? like(heading, field) && !like(heading, field === "x" ? "y" : "x")
        : sameHeading(heading, name),
    );
  });
  if (xs.length === 0 || ys.length === 0) return undefined;
  const rows = table.sample(head);
  const numeric = (column: number): boolean =>
    rows.some(({ cells }) => /^\W*[NSEW]?\s*\d/.test(String(cells[column] ?? "")));
  const header = {
    head,
    headings,
    xs: xs.filter(numeric),
    ys: ys.filter(numeric),
    positions: [],
    guessed: true,
  };
  return header.xs.length > 0 && header.ys.length > 0 ? header : undefined;
}

const PLACE_HEADING = /point|locati|position|coord|geo|gps|shape|lat.*(lon|lng)|(lon|lng).*lat/i;

/** `outlines` are other types of well-known geometry that count. */
export const hasPolygons = (rows: readonly Row[], column: number, outlines?: RegExp): boolean =>
  rows.some(({ cells }) => {
    const text = String(cells[column] ?? "").trim();
    const type = wellKnownType(text) ?? "";
    return /polygon/i.test(text) || /POLYGON|SURFACE|TIN|TRIANGLE/.test(type) || outlines?.test(type);
  });

function byContent(head: HeadRow, { role, position }: Sought, table: Table): Header | undefined {
  const headings = headingsOf(head);
  const header = (positions: number[]): Header | undefined =>
    positions.length > 0 ? { head, headings, xs: [], ys: [], positions } : undefined;
  const named = columnsWhere(headings, (heading) => position !== undefined && sameHeading(heading, position));
  if (position !== undefined && named.length === 0) return undefined;
  const isUnsplit = head.delimiter && head.cells.length === 1 && /^[^"]*[,;\t|]/.test(head.cells[0]);
  if (isUnsplit && named.length === 0) return undefined;
  const rows = table.sample(head).filter(({ cells }) => cells.some((cell) => cell !== ""));
  const textsIn = (column: number): string[] =>
    rows.map(({ cells }) => String(cells[column] ?? "").trim()).filter(Boolean);
  // The wrong delimiter cuts a position in two.
  if (rows.some(({ cells }) => cells.slice(headings.length).some((cell) => cell !== "") && head.delimiter))
    return undefined;
  if (position !== undefined) return header(named.slice(0, 1));
  const geometries = columnsWhere(
    headings,
    (heading, column) => !isGeometry(heading) && isGeometry(textsIn(column)[0] ?? ""),
  );
  const areas = geometries.filter((column) => hasPolygons(rows, column));
  if (role && !isPointRole(role)) return header(areas.length > 0 ? areas : geometries);
  const pairs = columnsWhere(headings, (heading, column) => {
    const [text = ""] = textsIn(column);
    const twoDecimals = /\d\.\d{3}.*\d\.\d{3}/.test(text);
    return (
      (PLACE_HEADING.test(heading) || twoDecimals) &&
      !readPair(heading) &&
      !/^[-\d,]*$/.test(text) &&
      readPair(text) !== undefined
    );
  });
  const points = geometries.filter((column) => !areas.includes(column));
  return header(points) ?? header(pairs) ?? header(areas);
}

/** A header that the known words give comes first, wherever it stands. */
function headerAmong(heads: readonly HeadRow[], table: Table, sought: Sought): Header | undefined {
  const { role, position, named } = sought;
  const ways =
    position !== undefined || (role && !isPointRole(role))
      ? [byContent]
      : named?.x !== undefined || named?.y !== undefined
        ? [byNames, byLikeness]
        : [byNames, byLikeness, byContent];
  for (const way of ways) {
    for (const head of heads) {
      const header = way(head, sought, table);
      if (!header) continue;
      // An export in a projected system often keeps its old longitudes beside the geometry.
      const unsuited =
        sought.projected && named?.x === undefined && header.xs.every((x) => saysDegrees(header.headings[x]));
      return (unsuited && byContent(head, sought, table)) || header;
    }
  }
  return undefined;
}

/** As pandas and others head a table that has no headings. */
const isNumbering = (cells: readonly string[]): boolean =>
  /^(0,1|1,2|,0,1)\b/.test(cells.join()) &&
  cells.every((cell, at) => at < 2 || Number(cell) === Number(cells[at - 1]) + 1);

/** The same columns of a table whose first rows are data, if this header is one of them. */
function asData(header: Header, table: Table, { named, position, where }: Sought): Header | undefined {
  const { head, headings, positions } = header;
  const placing = placingOf(header);
  const rows = rowsSplitAs(table, head.delimiter);
  // Among rows of geometries, one that has none can pass for a header.
  const isAmongData =
    positions.length > 0 &&
    /^\W*(na|n\/a|null|none|nan)?$/i.test(headings[positions[0]]) &&
    rows.some((row) => row.line < head.line && isData(row, placing));
  if (!isAmongData && (!isData(head, placing) || isNumbering(headings))) return undefined;
  const names = [...Object.values(named ?? {}), ...Object.keys(where ?? {}), position];
  const kept = (column: number): string | undefined =>
    names.find((name) => name !== undefined && sameHeading(name, headings[column] ?? ""));
  const above = headAbove(rows, placing, kept);
  return above && { ...header, head: above, headings: above.cells, misread: header };
}

/** By the numbers of the columns that the spec names, or else by a column of whole positions. */
function withoutHeader(table: Table, sought: Sought): Header | undefined {
  const { named = {}, position, where = {} } = sought;
  const names = [...Object.values(named), ...Object.keys(where), position];
  const nameOf = (column: number): string | undefined =>
    names.find((name) => columnNumbered(name) === column);
  const given = (position === undefined ? [named.x, named.y] : [position]).filter(
    (name) => name !== undefined,
  );
  const numbered = given.flatMap((name) => columnNumbered(name) ?? []);
  if (numbered.length < given.length) return undefined;
  for (const rows of splittings(table)) {
    const [top] = rows.filter(({ cells }) => cells.some(Boolean));
    const geometry = top ? headingsOf(top).findIndex(isPosition) : -1;
    const head = headAbove(rows, given.length > 0 ? numbered : [geometry], nameOf);
    const header = head && headerAmong([head], table, sought);
    if (header) return header;
  }
  return undefined;
}

/** With `headed`, a table that has no header counts only if the spec numbers its columns. */
export function locateHeader(table: Table, sought: Sought, headed = false): Header | undefined {
  const heads = table.heads();
  const loose = headerAmong(
    heads.filter(({ from }) => from === undefined),
    table,
    sought,
  );
  const isRival = ({ from = Infinity, line, delimiter }: HeadRow): boolean =>
    loose
      ? delimiter === loose.head.delimiter && from <= loose.head.line && loose.head.line <= line
      : from <= line;
  const strict = headerAmong(heads.filter(isRival), table, sought);
  const header = strict ? { ...strict, misread: loose } : loose;
  if (header) return asData(header, table, sought) ?? header;
  return headed && (sought.position ?? sought.named?.x) === undefined
    ? undefined
    : withoutHeader(table, sought);
}

/** Whether its headings say longitude and latitude. */
export function headedInDegrees({ headings, xs, positions }: Header): boolean {
  return (
    xs.some((x) => saysDegrees(headings[x])) || positions.some((column) => orderInHeading(headings[column]))
  );
}

/** A CSV with just one x and one y, by their usual words. A spec that names only such files is plane by default. */
export const isPlainCsv = ({ head, xs, ys, guessed }: Header): boolean =>
  head.delimiter !== undefined && xs.length === 1 && ys.length === 1 && !guessed;
