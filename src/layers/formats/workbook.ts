// Excel workbooks. The readers on npm are asynchronous, or set no limit on what they unzip.

import { posix } from "node:path";
import { grouped } from "../../errors.js";
import { once } from "../../io/lazy.js";
import { decodeCharacters } from "../../io/read.js";
import { type Cell, type Contents, HEADER_WITHIN, type Row, SAMPLE_ROWS, type Table } from "../layer.js";
import { damaged, parsing } from "./damage.js";
import { type Attributes, type Visitor, walkXml } from "./xml.js";
import type { Archive } from "./zip.js";

const FORMAT = "workbook";
const MOST_COLUMNS = 16_384;

/** A part that is absent has no tags. */
function walk(archive: Archive, part: string, visitor: Visitor): void {
  const bytes = archive.read(part);
  if (bytes) parsing(FORMAT, archive.file, () => walkXml(decodeCharacters(bytes), visitor));
}

const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function sharedStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  let phonetic = false;
  walk(archive, part, {
    open(name) {
      if (name === "si") strings.push("");
      phonetic ||= name === "rPh";
    },
    close(name, text) {
      if (name === "t" && !phonetic) strings[strings.length - 1] += unescaped(text);
      phonetic &&= name !== "rPh";
    },
  });
  return strings;
}

/**
 * For each style, what a number in it stands for. A date stays text, so that a 10.5 which Excel has turned into
 * 10 May is refused, not read as 45,422. An id such as 00123 keeps its zeros.
 */
function numberStyles(archive: Archive, part: string, epoch: number): ((value: number) => Cell)[] {
  const codes = new Map<number, string>();
  const styles: number[] = [];
  let inCells = false;
  walk(archive, part, {
    open(name, attributes, decode) {
      if (name === "numFmt") codes.set(Number(attributes().numFmtId), decode(attributes().formatCode ?? ""));
      if (name === "xf" && inCells) styles.push(Number(attributes().numFmtId ?? 0));
      inCells ||= name === "cellXfs";
    },
    close(name) {
      inCells &&= name !== "cellXfs";
    },
  });
  return styles.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi, "");
    const isDate =
      code === undefined ? (id >= 14 && id <= 22) || (id >= 45 && id <= 47) : /[dmyhs]/i.test(code);
    if (isDate)
      return (days) =>
        new Date(epoch + Math.round(days * 86_400) * 1000).toJSON()?.replace(/(T00:00:00)?\.000Z/, "") ??
        "#DATE";
    return (value) =>
      code && /^00+$/.test(code) && Number.isInteger(value) && value >= 0
        ? String(value).padStart(code.length, "0")
        : value;
  });
}

function placeOf(reference: string): { column: number; line: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return { column: column - 1, line: Number(reference.slice(at)) };
}

interface Book {
  readonly archive: Archive;
  strings(): readonly string[];
  styles(): ReturnType<typeof numberStyles>;
}

function cellValue(book: Book, { t: type = "n", s: style }: Attributes, text: string): Cell {
  if (type === "s") return book.strings()[Number(text)] ?? "#REF!";
  if (type === "b") return text === "1" ? "true" : "false";
  if (type !== "n" || text.trim() === "" || !Number.isFinite(Number(text))) return unescaped(text);
  return book.styles()[Number(style ?? 0)]?.(Number(text)) ?? Number(text);
}

function sheetTable(book: Book, part: string): Table {
  const { archive } = book;
  const rows: { line: number; cells: Cell[] }[] = [];
  const merged: string[] = [];
  let [cells, cell, column, line, hidden] = [[] as Cell[], {} as Attributes, -1, 0, 0];
  let ended = false;
  walk(archive, part, {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes();
        column = cell.r ? placeOf(cell.r).column : column + 1;
        if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged(FORMAT, archive.file);
      } else if (name === "row") {
        const row = attributes();
        [cells, column, line] = [[], -1, Number(row.r ?? line + 1)];
        if (/^(1|true)$/.test(row.hidden ?? "")) hidden++;
      } else if (name === "mergeCell") merged.push(attributes().ref ?? "");
    },
    close(name, text) {
      // A formula that was never worked out has no value, and must not pass for a blank.
      if (name === "f") cells[column] = `=${text}`;
      else if (name === "v" && (text !== "" || cell.t === "str")) cells[column] = cellValue(book, cell, text);
      else if (name === "t") cells[column] = `${cells[column] ?? ""}${unescaped(text)}`;
      else if (name === "row" && cells.length > 0) rows.push({ line, cells });
      ended ||= name === "sheetData";
    },
  });
  if (!ended) throw damaged(FORMAT, archive.file);
  // A value merged down a column belongs to each of its rows.
  const indexOf = new Map(rows.map((row, at) => [row.line, at]));
  for (const [from, to = from] of merged.map((range) => range.split(":").map(placeOf))) {
    const top = indexOf.get(from.line) ?? rows.length;
    for (let at = top + 1; at < rows.length && rows[at].line <= to.line; at++)
      rows[at].cells[from.column] ??= rows[top].cells[from.column];
  }
  const under = (head: { line: number }, among: readonly Row[] = rows): Row[] =>
    among.filter((row) => row.line > head.line);
  return {
    type: "table",
    file: archive.file,
    warnings:
      hidden > 0
        ? [`the sheet hides ${grouped(hidden)} of its rows, and they are read like the others.`]
        : [],
    heads: () =>
      rows
        .slice(0, HEADER_WITHIN)
        .map((row) => ({ line: row.line, cells: Array.from(row.cells, (own) => String(own ?? "")) })),
    sample: (head) => under(head, rows.slice(0, HEADER_WITHIN + SAMPLE_ROWS)).slice(0, SAMPLE_ROWS),
    under,
  };
}

export function workbookContents(archive: Archive): Contents {
  const parts = new Map<string | undefined, { type: string; path: string }>();
  walk(archive, "xl/_rels/workbook.xml.rels", {
    open(name, attributes) {
      const { Id, Type = "", Target = "" } = attributes();
      if (name === "Relationship")
        parts.set(Id, { type: posix.basename(Type), path: posix.resolve("/xl", Target).slice(1) });
    },
  });
  const partOf = (type: string): string =>
    [...parts.values()].find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  let epoch = Date.UTC(1899, 11, 30);
  const book: Book = {
    archive,
    strings: once(() => sharedStrings(archive, partOf("sharedStrings"))),
    styles: once(() => numberStyles(archive, partOf("styles"), epoch)),
  };
  const entries: Contents["entries"][number][] = [];
  walk(archive, "xl/workbook.xml", {
    open(name, attributes, decode) {
      const own = attributes();
      if (name === "workbookPr" && /^(1|true)$/.test(own.date1904 ?? "")) epoch = Date.UTC(1904, 0, 1);
      const part = parts.get(Object.entries(own).find(([key]) => key.endsWith(":id"))?.[1]);
      if (name !== "sheet" || part?.type !== "worksheet") return;
      const spare = (own.state ?? "visible") !== "visible";
      entries.push({ name: decode(own.name ?? ""), spare, read: once(() => sheetTable(book, part.path)) });
    },
  });
  if (entries.length === 0) throw damaged(FORMAT, archive.file);
  return { file: archive.file, format: FORMAT, entries };
}
