// Reads MPS as solvers write it. What solvers are known to misread is refused, with its line.

import { InputError, quote } from "../errors.js";
import { type Column, type Matrix, type Row, rowOf, SparseRows } from "../model/matrix.js";
import type { Sense } from "../model/program.js";

const SENSES = new Map<string, Sense>([
  ["G", ">="],
  ["L", "<="],
  ["E", "="],
]);
const OBJECTIVE = -1;
const FREE_ROW = -2;

/** Entries by column, as entries by row. */
function transposed({ starts, columns: rows, values, size }: SparseRows, count: number): SparseRows {
  const result = Object.assign(new SparseRows(), {
    size,
    columns: new Int32Array(size),
    values: new Float64Array(size),
  });
  const next = new Int32Array(count + 1);
  for (let entry = 0; entry < size; entry++) next[rows[entry] + 1]++;
  for (let row = 1; row <= count; row++) {
    next[row] += next[row - 1];
    result.starts.push(next[row]);
  }
  for (let column = 0; column + 1 < starts.length; column++) {
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      result.columns[next[rows[entry]]] = column;
      result.values[next[rows[entry]]++] = values[entry];
    }
  }
  return result;
}

class Reader {
  line = 0;
  maximise = false;
  private constant = 0;
  private readonly columns = new Map<string, Column>();
  private readonly rows: Row[] = [];
  private readonly rowIndex = new Map<string, number>();
  private readonly byColumn = new SparseRows();
  /** For each row, offset by one for the objective, the last column that had an entry in it. */
  private readonly lastUse: (Column | undefined)[] = [undefined];
  private readonly unbounded = new Set<Column>();
  private current: Column | undefined;
  private integer = false;
  private hasObjective = false;

  error(problem: string): InputError {
    return new InputError(problem, "Mend the line, or compile the model again.", { line: this.line });
  }

  private number(text: string | undefined): number {
    const value = /^[+-]?inf/i.test(text ?? "")
      ? Number(`${text?.[0] === "-" ? "-" : ""}1e30`)
      : Number(text);
    if (Number.isNaN(value)) throw this.error(`expected a number but found ${quote(text ?? "")}.`);
    return Math.abs(value) >= 1e30 ? value * Infinity : value + 0;
  }

  private eachPair(words: readonly string[], from: number, use: (row: number, value: number) => void): void {
    if (words.length <= from) throw this.error("expected a row's name and a value.");
    for (let at = from; at < words.length; at += 2) {
      const row = this.rowIndex.get(words[at]);
      if (row === undefined) throw this.error(`row ${quote(words[at])} is not declared under ROWS.`);
      if (row !== FREE_ROW) use(row, this.number(words[at + 1]));
    }
  }

  row([type, name]: readonly string[]): void {
    const sense = SENSES.get(type);
    if (name === undefined || (!sense && type !== "N"))
      throw this.error("expected N, G, L or E, and a name.");
    if (this.rowIndex.has(name)) throw this.error(`row ${quote(name)} is declared twice.`);
    this.rowIndex.set(
      name,
      sense ? this.rows.push(rowOf(name, sense, 0)) - 1 : this.hasObjective ? FREE_ROW : OBJECTIVE,
    );
    if (sense) this.lastUse.push(undefined);
    else this.hasObjective = true;
  }

  entry(words: readonly string[]): void {
    const [name] = words;
    if (words[1] === "'MARKER'") {
      this.integer = words[2] === "'INTORG'";
      return;
    }
    if (this.current?.name !== name) {
      if (this.columns.has(name))
        throw this.error(
          `the entries of column ${quote(name)} are split, which solvers read in different ways.`,
        );
      if (this.current) this.byColumn.endRow();
      this.current = { name, cost: 0, lower: 0, upper: Infinity, integer: this.integer };
      this.columns.set(name, this.current);
      if (this.integer) this.unbounded.add(this.current);
    }
    const column = this.current;
    this.eachPair(words, 1, (row, value) => {
      if (this.lastUse[row + 1] === column)
        throw this.error(
          `column ${quote(name)} has two entries in one row, which solvers read in different ways.`,
        );
      this.lastUse[row + 1] = column;
      if (row === OBJECTIVE) column.cost = value;
      else this.byColumn.add(row, value);
    });
  }

  side(words: readonly string[]): void {
    this.eachPair(words, words.length % 2, (index, value) => {
      const row = this.rows[index];
      if (!row) this.constant = 0 - value;
      if (Number.isFinite(row?.lower)) row.lower = value;
      if (Number.isFinite(row?.upper)) row.upper = value;
    });
  }

  range(words: readonly string[]): void {
    this.eachPair(words, words.length % 2, (index, value) => {
      const row = this.rows[index];
      if (!row) throw this.error("the objective can have no range.");
      if (row.lower === -Infinity || (row.lower === row.upper && value < 0))
        row.lower = row.upper - Math.abs(value);
      else row.upper = row.lower + Math.abs(value);
    });
  }

  bound([type, ...words]: readonly string[]): void {
    const named = this.columns.has(words[1]) ? 1 : 0; // The set's name may be left out.
    const column = this.columns.get(words[named]);
    if (!column) throw this.error(`the bound is for no column under COLUMNS: ${quote(words.join(" "))}.`);
    if (!/^(UP|LO|FX|UI|LI|BV|PL|MI|FR)$/.test(type))
      throw this.error(`kcover reads no bound of type ${quote(type)}.`);
    this.unbounded.delete(column);
    if (/UP|UI|FX/.test(type)) column.upper = this.number(words[named + 1]);
    if (/LO|LI|FX/.test(type)) column.lower = this.number(words[named + 1]);
    if (/PL|FR/.test(type)) column.upper = Infinity;
    if (/MI|FR/.test(type)) column.lower = -Infinity;
    if (type === "BV") Object.assign(column, { lower: 0, upper: 1 });
    column.integer ||= /UI|LI|BV/.test(type);
  }

  finish(): Matrix {
    this.byColumn.endRow();
    // Nearly every solver takes an integer column with no bound record as binary.
    for (const column of this.unbounded) column.upper = 1;
    const { maximise, constant, rows } = this;
    return {
      maximise,
      constant,
      rows,
      columns: [...this.columns.values()],
      entries: transposed(this.byColumn, rows.length),
    };
  }
}

export function readMps(text: string): Matrix {
  const reader = new Reader();
  if (!/^ENDATA/m.test(text)) {
    throw new InputError("the model is cut off: ENDATA is missing.", "Compile or copy it again.", {
      line: text.trimEnd().split("\n").length,
    });
  }
  const sense = ([word]: readonly string[]): void => {
    reader.maximise = /^MAX/i.test(word ?? "");
  };
  const sections = new Map<string, (words: readonly string[]) => void>([
    ["NAME", () => {}],
    ["OBJSENSE", sense],
    ["ROWS", (words) => reader.row(words)],
    ["COLUMNS", (words) => reader.entry(words)],
    ["RHS", (words) => reader.side(words)],
    ["RANGES", (words) => reader.range(words)],
    ["BOUNDS", (words) => reader.bound(words)],
  ]);
  let read = sections.get("NAME");
  for (const line of text.split("\n")) {
    reader.line++;
    const words = line.trim().split(/\s+/);
    if (words[0] === "" || line[0] === "*") continue;
    if (words[0] === "ENDATA") break;
    if (line[0] === " " || line[0] === "\t") read?.(words);
    else {
      read = sections.get(words[0]);
      if (!read) throw reader.error(`kcover reads no section ${quote(words[0])}.`);
      if (read === sense) sense(words.slice(1));
    }
  }
  return reader.finish();
}
