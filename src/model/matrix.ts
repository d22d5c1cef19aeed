import { doubled } from "../geometry/order.js";
import { columnNames, costAt, eachRow, type Program, type Sense, type Terms, upperOf } from "./program.js";

/** Sparse rows, growing as entries are appended. */
export class SparseRows {
  readonly starts: number[] = [0];
  columns: Int32Array = new Int32Array(1024);
  values: Float64Array = new Float64Array(1024);
  size = 0;

  add(column: number, value: number): void {
    if (this.size === this.columns.length) {
      this.columns = doubled(this.columns);
      this.values = doubled(this.values);
    }
    this.columns[this.size] = column;
    this.values[this.size++] = value;
  }

  addRow({ count, first, end, value }: Terms): void {
    for (let run = 0; run < count; run++)
      for (let column = first[run]; column < end[run]; column++) this.add(column, value[run]);
    this.endRow();
  }

  endRow(): void {
    this.starts.push(this.size);
  }
}

export interface Column {
  readonly name: string;
  cost: number;
  lower: number;
  upper: number;
  integer: boolean;
}

export interface Row {
  readonly name: string;
  lower: number;
  upper: number;
}

/** A program held whole, for comparing it. */
export interface Matrix {
  readonly maximise: boolean;
  readonly constant: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly entries: SparseRows;
}

export function sidesOf(sense: Sense, rhs: number): Omit<Row, "name"> {
  return { lower: sense === "<=" ? -Infinity : rhs, upper: sense === ">=" ? Infinity : rhs };
}

export function rowOf(name: string, sense: Sense, rhs: number): Row {
  const { lower, upper } = sidesOf(sense, rhs);
  return { name, lower, upper };
}

export function matrixOf(program: Pick<Program, "groups" | "families">): Matrix {
  const names = columnNames(program);
  const columns = program.groups
    .flatMap((group) => group.labels.map((_, at) => ({ group, cost: costAt(group, at) })))
    .map(({ group, cost }, column) => ({
      name: names[column],
      cost,
      lower: 0,
      upper: upperOf(group),
      integer: group.type !== "continuous",
    }));
  const rows: Row[] = [];
  const entries = new SparseRows();
  eachRow(program, (family, row, terms) => {
    rows.push(rowOf(family.name(row), family.sense, family.rhs(row)));
    entries.addRow(terms);
  });
  return { maximise: false, constant: 0, columns, rows, entries };
}
