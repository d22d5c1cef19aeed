// An Esri ASCII grid: a few named numbers, and then the values, row by row from the north.

import { grouped, InputError, quote } from "../../errors.js";
import { decodeCharacters } from "../../io/read.js";
import type { Bytes, Raster, Window } from "./raster.js";

const KEYS = "ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata_value";
const CHUNK = 1 << 22;

export const isAsciiGrid = (start: Buffer): boolean =>
  new RegExp(`^\\s*((${KEYS})[ \\t]+\\S+\\s+){4}`, "i").test(decodeCharacters(start.subarray(0, 512)));

/** Some programs write a decimal comma. */
const numberIn = (text: string): number => Number(text.replace(",", "."));

/** Hands on each word from `start`, with its place among them, and gives their number. */
function eachWord(
  bytes: Bytes,
  start: number,
  use: (at: number, text: Buffer, from: number, to: number) => void,
): number {
  let count = 0;
  for (let offset = start; offset < bytes.size; ) {
    const text = bytes.slice(offset, CHUNK);
    let end = text.length;
    if (offset + end < bytes.size) while (end > 1 && text[end - 1] > 32) end--;
    for (let at = 0; at < end; at++) {
      const from = at;
      while (at < end && text[at] > 32) at++;
      if (at > from) use(count++, text, from, at);
    }
    offset += end || Infinity;
  }
  return count;
}

export function asciiGrid(bytes: Bytes): Raster {
  const { file } = bytes;
  const fault = (problem: string): InputError =>
    new InputError(problem, "Download or export it again.", { file });
  const head = new RegExp(`^(\xef\xbb\xbf)?(\\s*(${KEYS})[ \\t]+\\S+)+`, "i").exec(
    bytes.slice(0, 1024).toString("latin1"),
  );
  if (!head) throw new InputError("the grid is not plain text.", "Save it as UTF-8 or ASCII.", { file });
  const stated = new Map(
    Array.from(head[0].toLowerCase().matchAll(/([a-z_]+)[ \t]+(\S+)/g), ([, key, value]) => [
      key.replace("centre", "center"),
      numberIn(value),
    ]),
  );
  const required = (...keys: string[]): number => {
    const value = keys.map((key) => stated.get(key)).find(Number.isFinite);
    if (value === undefined) throw fault(`the grid's header has no number for ${keys[0]}.`);
    return value;
  };
  const [columns, rows] = [required("ncols"), required("nrows")];
  const [across, down] = [required("cellsize", "dx"), required("cellsize", "dy")];
  if (![columns, rows].every(Number.isInteger) || Math.min(columns, rows, across, down) <= 0)
    throw fault("the grid's header gives it no size.");
  const edge = (axis: string, size: number): number =>
    required(`${axis}llcorner`, `${axis}llcenter`) - (stated.has(`${axis}llcorner`) ? 0 : size / 2);
  const read = (window: Window): Float32Array => {
    const values = new Float32Array(window.columns * window.rows);
    // Some programs write notes after the values.
    let hasNotes = false;
    const count = eachWord(bytes, head[0].length, (at, text, from, to) => {
      if (at === columns * rows) hasNotes = Number.isNaN(numberIn(text.toString("latin1", from, to)));
      const [row, column] = [Math.floor(at / columns) - window.top, (at % columns) - window.left];
      if (row < 0 || row >= window.rows || column < 0 || column >= window.columns) return;
      const word = text.toString("latin1", from, to);
      const value = numberIn(word);
      if (Number.isNaN(value) && !/^(-?nan|null|\*)$/i.test(word))
        throw fault(`row ${row + window.top + 1} of the grid has ${quote(word)}, which is not a number.`);
      values[row * window.columns + column] = value;
    });
    if (count !== columns * rows && !hasNotes)
      throw fault(
        `the grid has ${grouped(count)} values, and its header says ${grouped(columns)} by ${grouped(rows)}.`,
      );
    return values;
  };
  return {
    file,
    columns,
    rows,
    affine: [edge("x", across), across, 0, edge("y", down) + rows * down, 0, -down],
    noData: stated.get("nodata_value"),
    read,
  };
}
