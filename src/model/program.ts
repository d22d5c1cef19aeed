// An integer program as a description that yields rows and columns on demand. It is never stored whole.

import { doubled } from "../geometry/order.js";
import { Runs } from "../geometry/point-lines.js";

/** Runs of neighbouring columns, each run with one coefficient. */
export class Terms extends Runs {
  value: Float64Array = new Float64Array(64);

  push(first: number, end: number, value: number): void {
    if (this.count === this.value.length) this.value = doubled(this.value);
    this.value[this.count] = value;
    this.add(first, end);
  }
}

/** Columns that share a type, and mostly a cost. All are at least 0. */
export interface ColumnGroup {
  readonly prefix: string;
  readonly count: number;
  readonly labels: readonly string[];
  /** 1 where a line of text should start. These are fixed places, so that one new column moves no other. */
  readonly breaks: Uint8Array;
  readonly cost: number;
  /** One for each column, in place of `cost`. */
  readonly costs?: Float64Array;
  readonly type: "binary" | "integer" | "continuous";
  /** For integer columns. */
  readonly upper?: number;
}

export const upperOf = ({ type, upper = Infinity }: ColumnGroup): number => (type === "binary" ? 1 : upper);

export const costAt = ({ cost, costs }: ColumnGroup, column: number): number => costs?.[column] ?? cost;

/** The greatest cost of any column. */
export function dearestOf({ groups }: Columns): number {
  return Math.max(
    ...groups.map(({ cost, costs }) => costs?.reduce((most, own) => Math.max(most, own), 0) ?? cost),
  );
}

export type Sense = ">=" | "<=" | "=";

export interface RowFamily {
  readonly count: number;
  readonly sense: Sense;
  /** Its rows have a few terms, and read best on one line. */
  readonly short?: boolean;
  name(row: number): string;
  rhs(row: number): number;
  /** Appends the row's terms. No run spans two groups, and no column comes twice. */
  terms(row: number, out: Terms): void;
}

/** Neighbouring columns with their entries. The next block overwrites the arrays. */
export interface ColumnBlock {
  readonly first: number;
  readonly count: number;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

/** Always a minimisation. Columns are numbered through the groups, and rows through the families. */
export interface Program {
  readonly groups: readonly ColumnGroup[];
  readonly families: readonly RowFamily[];
  /** Every column in order. No block spans two groups. */
  blocks(): Iterable<ColumnBlock>;
  /** If so many columns of circles come first, and as many running sums of those next: the values with those sums filled in. */
  readonly runningSums?: { readonly count: number; filledIn(values: Float64Array): Float64Array };
}

/** Enough of a program to read a solution by. */
export type Columns = Pick<Program, "groups" | "runningSums">;

/** For each group, the sum of its columns' values. */
export function groupTotals({ groups }: Columns, values: Float64Array): number[] {
  let end = 0;
  return groups.map(({ count }) => {
    end += count;
    return values.subarray(end - count, end).reduce((sum, value) => sum + value, 0);
  });
}

export function objectiveOf(program: Columns, values: Float64Array): number {
  let first = 0;
  return groupTotals(program, values).reduce((sum, total, at) => {
    const { cost, costs, count } = program.groups[at];
    const own = values.subarray(first, first + count);
    first += count;
    return sum + (costs?.reduce((part, each, column) => part + each * own[column], 0) ?? total * cost);
  }, 0);
}

export function columnNames({ groups }: Columns): string[] {
  return groups.flatMap(({ prefix, labels }) => labels.map((label) => prefix + label));
}

export function columnCount({ groups }: Columns): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

export function rowCount({ families }: Program): number {
  return families.reduce((sum, { count }) => sum + count, 0);
}

/** Calls `visit` for each row in order. The next row overwrites the terms. */
export function eachRow(
  { families }: Pick<Program, "families">,
  visit: (family: RowFamily, row: number, terms: Terms) => void,
): void {
  const terms = new Terms();
  for (const family of families) {
    for (let row = 0; row < family.count; row++) {
      terms.count = 0;
      family.terms(row, terms);
      visit(family, row, terms);
    }
  }
}

export function activityOf({ count, first, end, value }: Terms, values: Float64Array): number {
  let sum = 0;
  for (let run = 0; run < count; run++)
    for (let column = first[run]; column < end[run]; column++) sum += value[run] * values[column];
  return sum;
}

export function samePrograms(a: Program, b: Program): boolean {
  const [first, second] = [new Terms(), new Terms()];
  const sameRow = (family: RowFamily, other: RowFamily, row: number): boolean => {
    first.count = second.count = 0;
    family.terms(row, first);
    other.terms(row, second);
    if (
      family.name(row) !== other.name(row) ||
      family.rhs(row) !== other.rhs(row) ||
      first.count !== second.count
    )
      return false;
    for (let run = 0; run < first.count; run++) {
      if (
        first.first[run] !== second.first[run] ||
        first.end[run] !== second.end[run] ||
        first.value[run] !== second.value[run]
      )
        return false;
    }
    return true;
  };
  const outline = (program: Program): string =>
    `${columnNames(program)} ${program.families.map(({ count }) => count)}`;
  return (
    outline(a) === outline(b) &&
    a.families.every((family, at) =>
      Array.from({ length: family.count }).every((_, row) => sameRow(family, b.families[at], row)),
    )
  );
}
