// A table's header, or the error that says how to name its columns.

import { InputError, quote } from "../../errors.js";
import type { Choice } from "../choose.js";
import type { HeadRow, Table } from "../layer.js";
import { listed, requireColumns } from "../named-columns.js";
import { stating } from "../options.js";
import { type Intake, isPointRole } from "../records.js";
import { type Header, locateHeader, placingOf } from "./header.js";
import { headingsOf, isData, rowsSplitAs } from "./headless.js";
import { likelyAxes } from "./likely-axes.js";

/** `unplaced`: the spec's lengths have units, and nothing has shown it to be on the Earth. */
export function noHeader(table: Table, choice: Choice, degrees: boolean, unplaced = false): InputError {
  const { role, named, position } = choice;
  const heads = table.heads().slice(0, 12);
  const widest = heads.reduce(
    (a, b) => (b.cells.length > a.cells.length ? b : a),
    heads[0] ?? { line: 1, cells: [] },
  );
  const [headings, place] = [headingsOf(widest).filter(Boolean), { line: widest.line }];
  const axes = isPointRole(role) ? likelyAxes(table, degrees) : undefined;
  if (!axes?.headless || position !== undefined)
    requireColumns({ x: named?.x, y: named?.y, position }, headings, place);
  if (position !== undefined)
    return new InputError(
      `the rows under ${quote(position)} have more fields than the header.`,
      "Put each position in quotes.",
      place,
    );
  if (role === "roads")
    return new InputError(
      "the file has no lines: no column holds WKT.",
      "Give an OpenStreetMap extract, a layer of lines, or a table with a column of WKT.",
      place,
    );
  const shapes = role === "walls" ? "polygons or lines" : "polygons";
  if (!isPointRole(role))
    return new InputError(
      `the file has no ${shapes}: no column holds WKT.`,
      `Give a layer of ${shapes}, or a table with a column of WKT.`,
      place,
    );
  const { x = "COLUMN", y = "COLUMN", headless, angles, sure } = axes ?? {};
  const crs = unplaced && axes && !sure ? { crs: angles ? "EPSG:4326" : "EPSG:CODE" } : undefined;
  const how = headless ? "name x and y by their numbers" : `name x and y among ${listed(headings)}`;
  const check = axes && !sure ? " (check which is which)" : "";
  const naming = `, or ${how}${check}, as in ${stating(choice, table.file, { x, y, ...crs })}`;
  return new InputError(
    "no header row names the coordinate columns.",
    `Start the table with a row such as "id,x,y" or "id,lon,lat"${headings.length > 1 ? naming : "."}`,
    place,
  );
}

/** No row that has a position is left out unsaid. */
function warnOfRowsAbove(table: Table, header: Header, { findings }: Intake): void {
  const { file } = table;
  const { line, from = line, delimiter, made } = header.head;
  const rows = rowsSplitAs(table, delimiter);
  const placed = (row: HeadRow): boolean => isData(row, placingOf(header));
  const above = rows
    .filter((row) => (made ? row.line <= line && row.cells.some(Boolean) : row.line < from && placed(row)))
    .map((row) => ({ where: () => ({ file, line: row.line }) }));
  const problem = made
    ? "it stands above the first position"
    : "it has a position, but stands above the header";
  findings.warnOf(above, "row", `${problem}, and is left out.`);
  if (!made && placed(header.head))
    findings.warn(() => ({ file, line }), "this row is taken as the header, though it could be a point.");
}

/** `degrees` is whether the positions are wanted in degrees. */
export function headerOf(table: Table, intake: Intake, degrees: boolean): Header {
  const { findings, lonlat } = intake;
  const found = locateHeader(table, { ...intake, projected: lonlat && !degrees });
  if (!found) throw noHeader(table, intake, degrees);
  const header = found.misread && !findings.corrects("header") ? found.misread : found;
  if (header.head.made && header.misread)
    findings.warn(
      () => ({ file: table.file }),
      "the table has no header, so its first row is read as a point too.",
    );
  warnOfRowsAbove(table, header, intake);
  return header;
}
