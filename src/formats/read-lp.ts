// Reads CPLEX LP as solvers write it. What solvers are known to misread is refused, with its line.

import { InputError, quote } from "../errors.js";
import { placeAt } from "../io/json.js";
import { type Column, type Matrix, type Row, rowOf, SparseRows } from "../model/matrix.js";
import type { Sense } from "../model/program.js";

const SECTIONS = {
  objective: /^(min|max)(imize|imum)?$/i,
  rows: /^(subject\s+to|such\s+that|st\.?|s\.t\.)$/i,
  bounds: /^bounds?$/i,
  binaries: /^bin(ary|aries)?$/i,
  generals: /^(gen(erals?)?|int(egers?)?)$/i,
  unsupported: /^(semis?(-continuous)?|sos|lazy\s+constraints|user\s+cuts)$/i,
  end: /^end$/i,
};
type Section = keyof typeof SECTIONS;

const HEADING = /^[ \t]*([a-z][a-z.-]*(?:[ \t]+(?:to|that|constraints|cuts))?)(?=\s|$)(?![ \t]*:)/gim;
/** A sign, an operator, a number, a label with its colon, or a name. */
const TOKEN =
  /\s*(?:([+-])|(<=?|>=?|=[<>]?)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])|inf(?:inity)?\b)|([^\s\d.+\-<>=:][^\s+\-<>=:]*)([ \t]*:)?)/iy;

type Kind = "sign" | "operator" | "number" | "label" | "name" | "done";

class Reader {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  readonly entries = new SparseRows();
  constant = 0;
  private readonly indices = new Map<string, number>();
  /** For each column, the last expression that named it. */
  private readonly lastUse: number[] = [];
  private readonly bounded = new Set<Column>();
  private expressions = 0;
  private kind: Kind = "done";
  private token = "";
  private at = 0;
  private end = 0;

  constructor(private readonly text: string) {}

  read(section: Section, from: number, to: number): void {
    this.at = from;
    this.end = to;
    this.next();
    if (section === "objective") this.objective();
    while (!this.is("done")) {
      if (section === "rows") this.row();
      else if (section === "bounds") this.bound();
      else if (section === "binaries" || section === "generals") this.integer(section === "binaries");
      else
        throw this.error(
          section === "objective" ? "a term, or Subject To," : "nothing, as kcover reads no such section,",
        );
    }
  }

  private is(kind: Kind): boolean {
    return this.kind === kind;
  }

  private error(expected: string): InputError {
    const found = this.is("done") ? "the end of the section" : quote(this.token);
    return this.refusal(`expected ${expected} but found ${found}.`);
  }

  private refusal(problem: string): InputError {
    const { line } = placeAt(this.text, Math.max(0, this.at - 1));
    return new InputError(problem, "Mend the line, or compile the model again.", { line });
  }

  /** Gives the current token, and moves to the next. */
  private next(): string {
    const { token } = this;
    TOKEN.lastIndex = this.at;
    const match = TOKEN.exec(this.text);
    if (!match || TOKEN.lastIndex > this.end) {
      const rest = /^\s*(\S*)/.exec(this.text.slice(this.at, this.end)) ?? ["", ""];
      this.kind = "done";
      if (rest[1] === "") return token;
      this.at += rest[0].length;
      throw this.refusal(`${quote(rest[1])} is neither a number nor a name.`);
    }
    this.at = TOKEN.lastIndex;
    this.kind = match[1] ? "sign" : match[2] ? "operator" : match[3] ? "number" : match[5] ? "label" : "name";
    this.token = match[1] ?? match[2] ?? match[3] ?? match[4];
    return token;
  }

  private column(): number {
    if (!this.is("name")) throw this.error("a column's name");
    let index = this.indices.get(this.token);
    if (index === undefined) {
      index = this.columns.push({ name: this.token, cost: 0, lower: 0, upper: Infinity, integer: false }) - 1;
      this.indices.set(this.token, index);
      this.lastUse.push(-1);
    }
    return index;
  }

  private sign(): number {
    let sign = 1;
    while (this.is("sign")) if (this.next() === "-") sign = -sign;
    return sign;
  }

  private number(): number {
    const sign = this.sign();
    if (!this.is("number")) throw this.error("a number");
    const value = Number(this.next());
    return sign * (value < 1e30 ? value : Infinity) + 0;
  }

  private sense(): Sense {
    if (!this.is("operator")) throw this.error("+, -, <=, >= or =");
    const operator = this.next();
    return operator.includes("<") ? "<=" : operator.includes(">") ? ">=" : "=";
  }

  /** Reads terms, and gives the sum of the constants among them. */
  private expression(add: (column: number, value: number) => void): number {
    const id = this.expressions++;
    let constant = 0;
    for (
      let first = true;
      this.is("sign") || (first && (this.is("number") || this.is("name")));
      first = false
    ) {
      const sign = this.sign();
      const stated = this.is("number");
      const value = sign * (stated ? this.number() : 1);
      if (stated && !this.is("name")) {
        constant += value;
        continue;
      }
      const column = this.column();
      if (this.lastUse[column] === id)
        throw this.refusal(
          `${quote(this.token)} comes twice in one row, which solvers read in different ways.`,
        );
      this.lastUse[column] = id;
      add(column, value);
      this.next();
    }
    return constant;
  }

  private objective(): void {
    if (this.is("label")) this.next();
    this.constant = this.expression((column, value) => {
      this.columns[column].cost = value;
    });
  }

  private row(): void {
    const name = this.is("label") ? this.next() : `R${this.rows.length}`;
    if (this.expression((column, value) => this.entries.add(column, value)) !== 0) {
      throw this.refusal(
        `row ${quote(name)} has a constant on its left, which solvers read in different ways.`,
      );
    }
    this.entries.endRow();
    this.rows.push(rowOf(name, this.sense(), this.number()));
  }

  private bound(): void {
    const before = this.is("name") ? undefined : { value: this.number(), sense: this.sense() };
    const column = this.columns[this.column()];
    this.next();
    this.bounded.add(column);
    if (before && before.sense !== ">=") column.lower = before.value;
    if (before && before.sense !== "<=") column.upper = before.value;
    if (this.is("name") && this.token.toLowerCase() === "free") {
      this.next();
      Object.assign(column, { lower: -Infinity, upper: Infinity });
    } else if (!before || this.is("operator")) {
      const [sense, value] = [this.sense(), this.number()];
      if (sense !== "<=") column.lower = value;
      if (sense !== ">=") column.upper = value;
    }
  }

  private integer(binary: boolean): void {
    const column = this.columns[this.column()];
    this.next();
    column.integer = true;
    // A stated bound is kept, even a wider one: some solvers obey it, so it is a real difference.
    if (binary && (!this.bounded.has(column) || column.upper === Infinity)) column.upper = 1;
  }
}

export function readLp(written: string): Matrix {
  const text = written.replace(/\\.*/g, "");
  const headings = [...text.matchAll(HEADING)].flatMap((match) => {
    const section = (Object.keys(SECTIONS) as Section[]).find((key) => SECTIONS[key].test(match[1]));
    return section ? [{ section, word: match[1], from: match.index, to: match.index + match[0].length }] : [];
  });
  if (headings[0]?.section !== "objective" || text.slice(0, headings[0].from).trim() !== "") {
    const { line } = placeAt(text, Math.max(0, text.search(/\S/)));
    throw new InputError(
      'an LP file must begin with "Minimize" or "Maximize", spelt so.',
      "Mend it, or compile the model again.",
      { line },
    );
  }
  if (headings.at(-1)?.section !== "end") {
    throw new InputError('the model is cut off: "End" is missing.', "Compile or copy it again.", {
      line: placeAt(text, text.trimEnd().length).line,
    });
  }
  const reader = new Reader(text);
  headings.forEach(({ section, to }, index) => {
    reader.read(section, to, headings[index + 1]?.from ?? text.length);
  });
  const { columns, rows, entries, constant } = reader;
  return { maximise: /^max/i.test(headings[0].word), constant, columns, rows, entries };
}
