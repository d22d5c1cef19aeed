import { doubled } from "../geometry/point-lines.js";
import { columnNames, eachRow, type Program, type Sense } from "./program.js";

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

/** A program held whole, for comparing it or handing it to a solver. */
export interface Matrix {
  readonly maximise: boolean;
  readonly constant: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly entries: SparseRows;
}

export function rowOf(name: string, sense: Sense, rhs: number): Row {
  return { name, lower: sense === "<=" ? -Infinity : rhs, upper: sense === ">=" ? Infinity : rhs };
}

export function matrixOf(program: Pick<Program, "groups" | "families">): Matrix {
  const names = columnNames(program);
  const columns = program.groups
    .flatMap((group) => group.labels.map(() => group))
    .map(({ cost, type }, column) => ({
      name: names[column],
      cost,
      lower: 0,
      upper: type === "binary" ? 1 : Infinity,
      integer: type !== "continuous",
    }));
  const rows: Row[] = [];
  const entries = new SparseRows();
  eachRow(program, (family, row, terms) => {
    rows.push(rowOf(family.name(row), family.sense, family.rhs(row)));
    for (let run = 0; run < terms.count; run++) {
      for (let column = terms.first[run]; column < terms.end[run]; column++)
        entries.add(column, terms.value[run]);
    }
    entries.endRow();
  });
  return { maximise: false, constant: 0, columns, rows, entries };
}
