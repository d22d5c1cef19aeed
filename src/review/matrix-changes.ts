import type { Column, Matrix, Row } from "../model/matrix.js";

export interface Counts {
  added: number;
  removed: number;
  changed: number;
}

export interface Detail {
  readonly type: "row" | "column";
  readonly name: string;
  readonly change: keyof Counts;
  /** For a changed row or column, the first few of its differences, in words. */
  readonly differences: readonly string[];
}

export interface MatrixChanges {
  /** By family: the part of a name before its first underscore. */
  readonly rows: Record<string, Counts>;
  readonly columns: Record<string, Counts>;
  readonly details: Detail[];
}

export type Same = (a: number, b: number) => boolean;

const MOST_DIFFERENCES = 6;

function sides({ lower, upper }: Row): string {
  if (lower === upper) return `= ${lower}`;
  return upper === Infinity
    ? `>= ${lower}`
    : lower === -Infinity
      ? `<= ${upper}`
      : `between ${lower} and ${upper}`;
}

function columnDifferences(a: Column, b: Column, same: Same): string[] {
  const type = ({ integer }: Column): string => (integer ? "integer" : "continuous");
  return [
    !same(a.cost, b.cost) && `cost ${a.cost} -> ${b.cost}`,
    !(same(a.lower, b.lower) && same(a.upper, b.upper)) &&
      `bounds [${a.lower}, ${a.upper}] -> [${b.lower}, ${b.upper}]`,
    a.integer !== b.integer && `${type(a)} -> ${type(b)}`,
  ].filter((text) => text !== false);
}

/** For each of `items`, its index among `others`, or -1. A repeated name matches once. */
function matches(items: readonly { name: string }[], others: readonly { name: string }[]): Int32Array {
  const indices = new Map(others.map(({ name }, index) => [name, index]));
  return Int32Array.from(items, ({ name }) => {
    const index = indices.get(name) ?? -1;
    indices.delete(name);
    return index;
  });
}

/** Compares rows whatever the order of their terms. A term with coefficient 0 is no term. */
function rowComparer(
  a: Matrix,
  b: Matrix,
  inB: Int32Array,
  same: Same,
): (rowA: number, rowB: number) => string[] {
  const unmatched = new Float64Array(b.columns.length);
  return (rowA, rowB) => {
    const differences: string[] = [];
    let more = 0;
    const note = (name: string, before: number, after: number): void => {
      if (differences.length >= MOST_DIFFERENCES) more++;
      else differences.push(`coefficient of ${name} ${before} -> ${after}`);
    };
    const [first, second] = [a.rows[rowA], b.rows[rowB]];
    if (!same(first.lower, second.lower) || !same(first.upper, second.upper))
      differences.push(`side ${sides(first)} -> ${sides(second)}`);
    const { starts, columns, values } = b.entries;
    for (let at = starts[rowB]; at < starts[rowB + 1]; at++) unmatched[columns[at]] = values[at];
    for (let at = a.entries.starts[rowA]; at < a.entries.starts[rowA + 1]; at++) {
      const column = a.entries.columns[at];
      const after = inB[column] < 0 ? 0 : unmatched[inB[column]];
      if (!same(a.entries.values[at], after)) note(a.columns[column].name, a.entries.values[at], after);
      if (inB[column] >= 0) unmatched[inB[column]] = 0;
    }
    for (let at = starts[rowB]; at < starts[rowB + 1]; at++) {
      if (unmatched[columns[at]] !== 0) note(b.columns[columns[at]].name, 0, values[at]);
      unmatched[columns[at]] = 0;
    }
    return more > 0 ? [...differences, `${more} more`] : differences;
  };
}

function tally(
  type: Detail["type"],
  [before, after]: readonly (readonly { name: string }[])[],
  inAfter: Int32Array,
  differ: (a: number, b: number) => string[],
  most: number,
): { counts: Record<string, Counts>; details: Detail[] } {
  const counts = new Map<string, Counts>();
  const details: Record<keyof Counts, Detail[]> = { changed: [], removed: [], added: [] };
  const count = (name: string, change: keyof Counts, differences: string[] = []): void => {
    const family = /^([a-z]+(?=_)|budget$|share$|supply$)/i.exec(name)?.[0] ?? "other";
    const entry = counts.get(family) ?? { added: 0, removed: 0, changed: 0 };
    counts.set(family, entry);
    entry[change]++;
    if (details[change].length < most) details[change].push({ type, name, change, differences });
  };
  const kept = new Set(inAfter);
  before.forEach(({ name }, index) => {
    const differences = inAfter[index] < 0 ? undefined : differ(index, inAfter[index]);
    if (differences?.length !== 0) count(name, differences ? "changed" : "removed", differences);
  });
  for (const [index, { name }] of after.entries()) if (!kept.has(index)) count(name, "added");
  return { counts: Object.fromEntries(counts), details: Object.values(details).flat() };
}

/** `most` is how many details to keep of each sort. */
export function matrixChanges(a: Matrix, b: Matrix, same: Same, most: number): MatrixChanges {
  const inB = matches(a.columns, b.columns);
  const rows = tally("row", [a.rows, b.rows], matches(a.rows, b.rows), rowComparer(a, b, inB, same), most);
  const columns = tally(
    "column",
    [a.columns, b.columns],
    inB,
    (i, j) => columnDifferences(a.columns[i], b.columns[j], same),
    most,
  );
  const sense = ({ maximise }: Matrix): string => (maximise ? "maximise" : "minimise");
  const objective = [
    a.maximise !== b.maximise && `${sense(a)} -> ${sense(b)}`,
    !same(a.constant, b.constant) && `constant ${a.constant} -> ${b.constant}`,
  ];
  const differences = objective.filter((text) => text !== false);
  if (differences.length > 0) {
    rows.counts.objective = { added: 0, removed: 0, changed: 1 };
    rows.details.unshift({ type: "row", name: "objective", change: "changed", differences });
  }
  return { rows: rows.counts, columns: columns.counts, details: [...rows.details, ...columns.details] };
}
