// Free MPS, padded to the fixed positions where names are short enough (docs/files.md).

import { chunked } from "../io/iterables.js";
import { type ColumnBlock, costAt, type Program, rowCount, upperOf } from "../model/program.js";
import { Arena, commentChunks, copyWords } from "./arena.js";

const SENSES = { ">=": "G", "<=": "L", "=": "E" };
const OBJECTIVE = "cost";
const ONE = "1\n";
/** As one word, whose last byte the next line overwrites. */
const MINUS_ONE = Buffer.from("-1\n ").readUInt32LE();

const field = (name: string): string => `${name.padEnd(8)}  `;
const marker = (word: string): string => `    MARKER    'MARKER'                 '${word}'\n`;

function* rowSection({ families }: Program): Generator<string> {
  // Without FREE after a name, CBC guesses the layout line by line.
  yield `NAME          cover FREE\nROWS\n N  ${OBJECTIVE}\n`;
  for (const family of families) {
    for (let row = 0; row < family.count; row++) yield ` ${SENSES[family.sense]}  ${family.name(row)}\n`;
  }
  yield "COLUMNS\n";
}

function* closingSections({ families, groups }: Program): Generator<string> {
  yield "RHS\n";
  for (const family of families) {
    // Sides of 0 are written too, except in equations, so that a change of k changes lines and adds none.
    for (let row = 0; row < family.count; row++) {
      if (family.sense !== "=" || family.rhs(row) !== 0)
        yield `    RHS       ${field(family.name(row))}${family.rhs(row)}\n`;
    }
  }
  yield "BOUNDS\n";
  // Solvers disagree on the bounds of an integer column that has no record.
  for (const group of groups) {
    const { type, prefix, labels } = group;
    const upper = upperOf(group);
    for (const label of type === "continuous" ? [] : labels) {
      yield upper < Infinity
        ? ` UP BND       ${field(prefix + label)}${upper}\n`
        : ` PL BND       ${prefix}${label}\n`;
    }
  }
  yield "ENDATA\n";
}

/** Each row's half of an entry line, rendered once. */
class ColumnWriter {
  readonly arena: Arena;
  private readonly offsets: Int32Array;

  constructor(program: Program) {
    const rows = rowCount(program);
    const offsets = new Int32Array(rows + 1);
    function* pieces(): Generator<string> {
      let at = 0;
      for (const family of program.families) {
        for (let row = 0; row < family.count; row++, at++) {
          const piece = field(family.name(row)) + ONE;
          offsets[at + 1] = offsets[at] + piece.length;
          yield piece;
        }
      }
    }
    const rendered = Buffer.concat([...chunked(pieces())]).toString("latin1");
    this.offsets = offsets;
    // No column is longer than one with an entry in every row.
    this.arena = new Arena(rendered, rendered.length + 140 * (rows + 2));
  }

  /** The cost comes first and always, which declares a column that is in no row. */
  write(name: string, cost: number, { starts, rows, values }: ColumnBlock, column: number): void {
    const { arena, offsets } = this;
    const { view } = arena;
    const lead = `    ${field(name)}`;
    const { length } = lead;
    const from = arena.at;
    arena.text(`${lead}${field(OBJECTIVE)}${cost}\n`);
    let { at } = arena;
    // Most names fit in three words, which then stay in registers.
    const first = view.getFloat64(from, true);
    const second = view.getFloat64(from + 8, true);
    const third = view.getFloat64(from + 16, true);
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const start = offsets[rows[entry]];
      const stop = offsets[rows[entry] + 1];
      view.setFloat64(at, first, true);
      view.setFloat64(at + 8, second, true);
      view.setFloat64(at + 16, third, true);
      if (length > 24) copyWords(view, at + 24, from + 24, from + length);
      // Three words with no branch, so that reads of rows that lie far apart overlap.
      view.setFloat64(at + length, view.getFloat64(start, true), true);
      view.setFloat64(at + length + 8, view.getFloat64(start + 8, true), true);
      view.setFloat64(at + length + 16, view.getFloat64(start + 16, true), true);
      if (stop - start > 24) copyWords(view, at + length + 24, start + 24, stop);
      at += length + stop - start;
      if (values[entry] === 1) continue;
      if (values[entry] === -1) {
        view.setUint32(at++ - ONE.length, MINUS_ONE, true);
        continue;
      }
      arena.at = at - ONE.length;
      arena.text(`${values[entry]}\n`);
      at = arena.at;
    }
    arena.at = at;
  }
}

function* columnSection(program: Program): Generator<Uint8Array> {
  const writer = new ColumnWriter(program);
  const { arena } = writer;
  let group = 0;
  let offset = 0;
  let integer = false;
  for (const block of program.blocks()) {
    while (block.first >= offset + program.groups[group].labels.length)
      offset += program.groups[group++].labels.length;
    const { prefix, labels, type } = program.groups[group];
    if (integer !== (type !== "continuous")) {
      integer = !integer;
      arena.text(marker(integer ? "INTORG" : "INTEND"));
    }
    for (let column = 0; column < block.count; column++) {
      const at = block.first - offset + column;
      writer.write(prefix + labels[at], costAt(program.groups[group], at), block, column);
      if (arena.full) yield arena.drain();
    }
  }
  if (integer) arena.text(marker("INTEND"));
  yield arena.drain();
}

export function* mpsChunks(program: Program, comments: Iterable<string>): Generator<Uint8Array> {
  yield* commentChunks(comments, "*");
  yield* chunked(rowSection(program));
  yield* columnSection(program);
  yield* chunked(closingSections(program));
}
