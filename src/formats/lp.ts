// CPLEX LP, in the subset that every solver reads alike (docs/files.md).

import { chunked } from "../io/iterables.js";
import { type ColumnGroup, columnCount, type Program, type RowFamily, Terms } from "../model/program.js";
import { Arena, commentChunks } from "./arena.js";

/** Text wraps here even between a group's fixed breaks, which leaves room for one more name within 255. */
const WIDTH = 120;
const NEW_LINE = "\n ";

/** Each column as `lead`, or its own cost, and its name, with a new line before those that start one. */
function* wrapped(
  { prefix, labels, breaks }: ColumnGroup,
  lead: string,
  costs?: Float64Array,
): Generator<string> {
  let width = 0;
  for (let index = 0; index < labels.length; index++) {
    const text = (costs ? ` + ${costs[index]} ` : lead) + prefix + labels[index];
    if (breaks[index] || width + text.length > WIDTH) width = 0;
    yield width === 0 ? NEW_LINE + text : text;
    width += text.length;
  }
}

/** Every column is listed, in order, which fixes the numbering in solution files that have no names. */
function* objective({ groups }: Program): Generator<string> {
  yield "Minimize\n cost:";
  for (const group of groups) yield* wrapped(group, ` + ${group.cost} `, group.costs);
  yield "\nSubject To\n";
}

function* declarations({ groups }: Program): Generator<string> {
  const bounded = groups.filter(({ upper, count }) => upper !== undefined && count > 0);
  if (bounded.length > 0) yield "Bounds\n";
  for (const { prefix, labels, upper } of bounded)
    for (const label of labels) yield ` ${prefix}${label} <= ${upper}\n`;
  for (const [type, heading] of [
    ["binary", "Binaries"],
    ["integer", "Generals"],
  ]) {
    const listed = groups.filter((group) => group.type === type);
    if (listed.length === 0) continue;
    yield heading;
    for (const group of listed) yield* wrapped(group, " ");
    yield "\n";
  }
  yield "End\n";
}

/** " + name" for every column, rendered once: a run of columns is then one copy. */
class RowWriter {
  readonly arena: Arena;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly terms = new Terms();

  constructor(program: Program) {
    const columns = columnCount(program);
    this.from = new Int32Array(columns);
    this.to = new Int32Array(columns);
    const pieces: string[] = [];
    let length = 0;
    for (const group of program.groups) {
      for (const piece of wrapped(group, " + ")) {
        this.from[pieces.length] = length + (piece[0] === "\n" ? NEW_LINE.length : 0);
        length += piece.length;
        this.to[pieces.length] = length;
        pieces.push(piece);
      }
    }
    // No row is longer than one that has every column on a line of its own, with a coefficient.
    this.arena = new Arena(pieces.join(""), length + 32 * columns + 256);
  }

  /** Writes rows until the arena is full, and gives the next row. */
  write(family: RowFamily, first: number): number {
    let row = first;
    for (; row < family.count && !this.arena.full; row++) {
      this.terms.count = 0;
      family.terms(row, this.terms);
      const name = family.name(row);
      const oneLine = family.short === true && name.length + this.length() <= WIDTH;
      this.arena.text(` ${name}:`);
      this.writeTerms(oneLine);
      this.arena.text(`${oneLine ? "" : NEW_LINE} ${family.sense} ${family.rhs(row)}\n`);
    }
    return row;
  }

  private length(): number {
    const { terms, from, to } = this;
    let total = 0;
    for (let run = 0; run < terms.count; run++) total += to[terms.end[run] - 1] - from[terms.first[run]];
    return total;
  }

  private writeTerms(oneLine: boolean): void {
    const { arena, terms, from, to } = this;
    // Not every solver reads a row with no terms.
    if (terms.count === 0) terms.push(0, 1, 0);
    for (let run = 0; run < terms.count; run++) {
      const value = terms.value[run];
      // A running sum's two ends share a line; every other run starts its own.
      const paired = run > 0 && value === -1 && terms.value[run - 1] === 1;
      if (!oneLine && !paired) arena.indent();
      if (value === 1) {
        arena.copy(from[terms.first[run]], to[terms.end[run] - 1]);
        continue;
      }
      for (let column = terms.first[run]; column < terms.end[run]; column++) {
        if (column > terms.first[run]) arena.indent();
        arena.text(value === -1 ? " -" : ` ${value < 0 ? "-" : "+"} ${Math.abs(value)}`);
        arena.copy(from[column] + 2, to[column]);
      }
    }
  }
}

export function* lpChunks(program: Program, comments: Iterable<string>): Generator<Uint8Array> {
  yield* commentChunks(comments, "\\");
  yield* chunked(objective(program));
  const writer = new RowWriter(program);
  for (const family of program.families) {
    for (let row = 0; row < family.count; ) {
      row = writer.write(family, row);
      yield writer.arena.drain();
    }
  }
  yield* chunked(declarations(program));
}
