// The columns that most likely hold the positions, in a table whose header does not say. They are only ever suggested.

import { boxAround } from "../../geometry/plane.js";
import { looksLikeDegrees } from "../coordinates.js";
import type { Table } from "../layer.js";
import { decimalMark, readNumber } from "../numbers.js";
import { columnName, headingsOf, isCoordinate, splittings } from "./headless.js";
import { readAngle } from "./positions.js";

/** Longitude and latitude in other languages. */
export const FOREIGN_LONGITUDE =
  /[経經经]度|東[経經]|东经|경도|долгот|довгот|délka|długo|dužin|hosszúság|boylam|länge|lengte|lengde|längd|pituus|μήκος|الطول|אורך|kinh độ|bujur/i;
const FOREIGN_LATITUDE =
  /[緯纬]度|北[緯纬]|위도|широт|šířka|szeroko|širin|szélesség|enlem|breite|breedte|bredd|leveys|πλάτος|العرض|רוחב|vĩ độ|lintang/i;

/** Nearly everyone lives between these latitudes. */
const [SOUTHMOST, NORTHMOST] = [-56, 72];

export interface Axes {
  readonly x: string;
  readonly y: string;
  readonly headless: boolean;
  /** The numbers could be angles. */
  readonly angles: boolean;
  /** The headings tell which is which. */
  readonly sure: boolean;
}

function numberIn(text: string): number {
  const mark = decimalMark(text);
  return mark ? readNumber(text, mark.startsWith("comma")) : (readAngle(text)?.degrees ?? NaN);
}

/** Two columns side by side: those with the most decimals, or else the largest numbers. */
function likeliestPair(rows: readonly string[][], headless: boolean): number | undefined {
  const least = (column: number, measure: (text: string) => number): number =>
    Math.min(...[column, column + 1].map((own) => Math.max(...rows.map((row) => measure(row[own] ?? "")))));
  const decimals = (text: string): number =>
    /[°NSEW]/.test(text) ? 6 : (/[.,](\d+)/.exec(text)?.[1].length ?? 0);
  const isNumeric = (column: number): boolean =>
    2 * rows.filter((row) => isCoordinate(row[column])).length > rows.length;
  const [best] = [...rows[0].keys()]
    .filter((column) => isNumeric(column) && isNumeric(column + 1))
    .map((column) => ({
      column,
      score: least(column, decimals) + (least(column, (text) => Math.abs(numberIn(text)) || 0) > 1e4 ? 4 : 0),
    }))
    .sort((a, b) => b.score - a.score || b.column - a.column);
  return best && (best.score > 0 || headless) ? best.column : undefined;
}

/** Degrees are most often written with the latitude first, unless that makes no place where people live. */
function isLatitudeFirst(pairs: readonly string[][], degrees: boolean): boolean {
  if (pairs.some(([first]) => readAngle(first)?.axis))
    return pairs.some(([first]) => readAngle(first)?.axis === "y");
  const points = pairs.map(([x, y]) => ({ x: numberIn(x), y: numberIn(y) }));
  const fits = (axis: "x" | "y", least: number, most: number): boolean =>
    points.every((point) => point[axis] >= least && point[axis] <= most);
  const swapped = boxAround(points.map(({ x, y }) => ({ x: y, y: x })));
  if (!fits("x", -90, 90) || !fits("y", -180, 360) || !(degrees || looksLikeDegrees(swapped))) return false;
  return fits("x", SOUTHMOST, NORTHMOST) || !fits("y", SOUTHMOST, NORTHMOST);
}

/** `degrees` is whether the positions are known to be wanted in degrees. */
export function likelyAxes(table: Table, degrees: boolean): Axes | undefined {
  for (const heads of splittings(table)) {
    const all = heads.map(headingsOf);
    const start = all.findIndex((cells) => cells.filter((cell) => isCoordinate(cell)).length >= 2);
    if (start < 0) continue;
    const rows = all.slice(start).filter(({ length }) => length > 1);
    const above = all.slice(0, start).findLast((cells) => cells.filter(Boolean).length > 1);
    const [x, y] = [FOREIGN_LONGITUDE, FOREIGN_LATITUDE].map((word) => above?.find((own) => word.test(own)));
    if (x && y && x !== y) return { x, y, headless: false, angles: true, sure: true };
    const first = likeliestPair(rows, !above);
    if (first === undefined) continue;
    const pairs = rows
      .map((row) => row.slice(first, first + 2))
      .filter(([a, b]) => isCoordinate(a) && isCoordinate(b));
    const columns = isLatitudeFirst(pairs, degrees) ? [first + 1, first] : [first, first + 1];
    const isName = (name?: string): boolean => !!name && above?.filter((own) => own === name).length === 1;
    const headless = !columns.every((column) => isName(above?.[column]));
    const names = columns.map((column) => (above && !headless ? above[column] : columnName(column)));
    const angles = pairs.flat().every((text) => Math.abs(numberIn(text)) <= 360);
    return { x: names[0], y: names[1], headless, angles, sure: false };
  }
  return undefined;
}
