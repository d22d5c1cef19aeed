// An angle whose minutes, seconds or hemisphere a table gives apart from its degrees.

import { roundTo } from "../../geometry/plane.js";
import { find, some } from "../../io/iterables.js";
import { once } from "../../io/lazy.js";
import type { Row } from "../layer.js";
import { listed } from "../named-columns.js";
import type { Intake } from "../records.js";
import type { Body } from "./body.js";
import { cellAt } from "./cells.js";
import { wordsOf } from "./header.js";

type Axis = "x" | "y";

/** `unit` is as in `Longitude (°W)`. A bare letter, as in `lon_w`, may be the side of a box. */
const AXES = {
  x: {
    other: "y",
    name: /\b(lon|lng|x\b)/,
    letters: /^(e|w|east|west)$/i,
    unit: /([°º(]\s*|deg(rees?)?[\s_.]+)(w|west)\W*$/i,
  },
  y: {
    other: "x",
    name: /\b(lat|y\b)/,
    letters: /^(n|s|north|south)$/i,
    unit: /([°º(]\s*|deg(rees?)?[\s_.]+)(s|south)\W*$/i,
  },
} as const;

/** The words for minutes, then for seconds. */
const PARTS = [
  /\b((lat|long?)?min(s|utes?|uten|utos)?|mm?)\b/,
  /\b((lat|long?)?(sec(s|onds?)?|sek(unden)?|seg(undos)?)|ss?)\b/,
];

const names = (axis: Axis, heading: string): boolean => AXES[axis].name.test(wordsOf(heading));

/** Of the minutes and the seconds. Each is next in line and names nothing else, or names the axis. */
function partColumns(axis: Axis, own: number, headings: readonly string[]): number[] {
  // Beside "lat_max", "lat_min" is the side of a box.
  if (headings.some((heading) => names(axis, heading) && /max/i.test(heading))) return [];
  const [minutes, seconds] = PARTS.map((part, at) => {
    const next = headings[own + at + 1];
    if (next !== undefined && wordsOf(next).replace(part, "").trim() === "") return own + at + 1;
    return headings.findIndex(
      (heading, column) => column !== own && names(axis, heading) && part.test(wordsOf(heading)),
    );
  });
  return minutes < 0 ? [] : seconds < 0 ? [minutes] : [minutes, seconds];
}

/** NaN unless it is a plain number up to 60. A blank is 0. */
function sixtieths(row: Row, column: number): number {
  const text = String(cellAt(row, column))
    .replace(",", ".")
    .replace(/\s*['"′″]+$/, "");
  return /^\d*\.?\d*$/.test(text) && Number(text) <= 60 ? Number(text) : NaN;
}

/** Beside the angle, such letters could be a road's direction. So they must name the axis, or have a twin for the other. */
function hemisphereColumn(
  axis: Axis,
  parts: readonly number[],
  { headings, rows }: Body,
): number | undefined {
  const lettered = (own: Axis): number[] =>
    [...headings.keys()].filter(
      (column) => !some(rows, (row) => !AXES[own].letters.test(String(cellAt(row, column)))),
    );
  const [columns, hasTwin] = [lettered(axis), lettered(AXES[axis].other).length > 0];
  return (
    columns.find(
      (column) => names(axis, headings[column]) || /^(n ?s|e ?w|hemis\w*)$/.test(wordsOf(headings[column])),
    ) ??
    [Math.max(...parts) + 1, Math.min(...parts) - 1].find((column) => hasTwin && columns.includes(column))
  );
}

/** Reads the whole angle of a row, given the `degrees` in its column. Undefined if those are all there is. */
export function wholeAngles(
  axis: Axis,
  column: number,
  degrees: (row: Row) => number,
  body: Body,
  file: string | undefined,
  { findings }: Intake,
): ((row: Row) => number) | undefined {
  const { headings, rows } = body;
  const warn = (text: string): void => findings.warn(() => ({ file }), text);
  const named = (columns: readonly number[]): string => listed(columns.map((own) => headings[own].trim()));
  const columns = partColumns(axis, column, headings);
  const likely = columns.length > 0 && !some(rows, (row) => !Number.isInteger(degrees(row))) ? columns : [];
  const wrong =
    likely.length > 0 && find(rows, (row) => likely.some((own) => Number.isNaN(sixtieths(row, own))));
  if (wrong)
    warn(
      `line ${wrong.line} has no minutes or seconds under ${named(likely)}, so whole degrees are read: positions may be off by up to 110 km.`,
    );
  const parts = wrong ? [] : likely;
  const unsigned = once(() => !some(rows, (row) => degrees(row) < 0));
  const lettered = hemisphereColumn(axis, [column, ...parts], body);
  const letters = lettered !== undefined && unsigned() ? lettered : undefined;
  const byUnit = letters === undefined && AXES[axis].unit.test(headings[column]) && unsigned();
  if (parts.length === 0 && letters === undefined && !byUnit) return undefined;
  const angleOf = (row: Row): number => {
    const given = degrees(row);
    const fraction = parts.reduce((sum, own, part) => sum + sixtieths(row, own) / 60 ** (part + 1), 0);
    const size = fraction > 0 ? roundTo(Math.abs(given) + fraction, 9) : Math.abs(given);
    // The text has the sign of "-0" too.
    const negative = byUnit || given < 0 || /^[-−sw]/i.test(String(cellAt(row, letters ?? column)));
    return (negative ? -size : size) + 0;
  };
  if (!some(rows, (row) => angleOf(row) !== degrees(row)) || !findings.corrects("angles")) return undefined;
  const read = [column, ...parts, ...(letters === undefined ? [] : [letters])];
  if (read.length > 1) warn(`columns ${named(read)} are read as one angle.`);
  if (byUnit) warn(`column ${named([column])} is read as degrees ${axis === "x" ? "west" : "south"}.`);
  return angleOf;
}
