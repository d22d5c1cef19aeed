// A shapefile's table. The parsers on npm ignore deleted rows, and DOS code pages.

import { isAscii, isUtf8 } from "node:buffer";
import { InputError, quote } from "../../errors.js";
import type { Reading, Warning } from "../layer.js";
import { encodingNamed } from "../text/code-pages.js";
import { chosenDecoder, type Decoder, guessedDecoder, statedDecoder } from "../text/encoding.js";
import { damaged } from "./damage.js";

type Drivers = Readonly<Record<string, readonly number[]>>;

/** The header's language drivers, by code page. Writers leave 0, 3 and 0x57 on text in any encoding. */
const TRUSTED_DRIVERS: Drivers = {
  437: [1],
  850: [2],
  852: [100],
  866: [38, 101],
  874: [80, 124],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
};
/** These name a country's DOS code page, and often outlive the text that they were set for. */
const HINTING_DRIVERS: Drivers = {
  437: [9, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106, 134],
  850: [10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  macintosh: [4],
  maccyrillic: [150],
  maccenteuro: [151],
  macgreek: [152],
};

const [SPACE, DELETED] = [0x20, 0x2a];
/** In characters. */
const SHORT = 12;
const END_OF_FIELDS = 0x0d;

/** A version, a date, and a header that is a whole number of fields long. */
export const isDbase = (bytes: Uint8Array): boolean =>
  bytes.length > 64 && (bytes[0] & 0x77) === 3 && bytes[2] <= 12 && bytes[3] <= 31 && bytes[8] % 32 === 1;

const codePage = (drivers: Drivers, driver: number): string | undefined =>
  Object.keys(drivers).find((name) => drivers[name].includes(driver));

/** `texts` are the values that go beyond ASCII. */
function decoderOf(texts: readonly Buffer[], cpg: string, driver: number, reading: Reading): Decoder {
  const joined = (some: readonly Buffer[]): Buffer =>
    Buffer.from(some.map((own) => own.toString("latin1")).join("\n"), "latin1");
  const chosen = chosenDecoder(joined(texts), reading);
  if (chosen) return chosen;
  const stated = cpg || codePage(TRUSTED_DRIVERS, driver);
  if (stated === undefined || /^(system|ldid\/\d+)$/i.test(stated)) {
    const own = Number(/\d+/.exec(cpg)?.[0] ?? driver);
    const hint = codePage(HINTING_DRIVERS, own) ?? codePage(TRUSTED_DRIVERS, own);
    // Each value may be UTF-8 by itself.
    const others = texts.filter((text) => !isUtf8(text));
    return guessedDecoder(joined(2 * others.length > texts.length ? others : texts), reading, hint);
  }
  const known = encodingNamed(stated);
  if (known) return statedDecoder(joined(texts), known);
  throw new InputError(
    `the shapefile's .cpg names an unknown encoding, ${quote(stated)}.`,
    "Write UTF-8 or a code page such as 1252 in it.",
  );
}

export interface DbaseTable {
  readonly count: number;
  readonly warnings: readonly Warning[];
  isDeleted(row: number): boolean;
  /** By column. */
  values(row: number): Record<string, unknown>;
}

/** So many values beyond ASCII show the encoding. */
const SAMPLE = 5000;

export function dbaseTable(
  bytes: Buffer,
  cpg: string,
  file: string | undefined,
  reading: Reading,
): DbaseTable {
  const [count, start, width] = [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (width === 0 || start + count * width > bytes.length) throw damaged("shapefile's .dbf", file);
  const fields: { at: number; type: string; offset: number; size: number }[] = [];
  for (let at = 32, offset = 1; at + 32 <= start && bytes[at] !== END_OF_FIELDS; at += 32) {
    const [type, size] = [String.fromCharCode(bytes[at + 11]), bytes[at + 16]];
    if (offset + size > width) throw damaged("shapefile's .dbf", file);
    // The other types are binary, or point into a file of memos.
    if ("CNFLD".includes(type)) fields.push({ at, type, offset, size });
    offset += size;
  }
  const isDeleted = (row: number): boolean => bytes[start + row * width] === DELETED;
  /** Text ends at a zero. `decode` is called only for text that goes beyond ASCII. */
  const textBy = (decode: (own: Buffer) => unknown, from: number, size: number): string => {
    let [first, last, bits] = [-1, from, 0];
    let end = from;
    for (; end < from + size && bytes[end] !== 0; end++) {
      if (bytes[end] === SPACE) continue;
      if (first < 0) first = end;
      last = end + 1;
      bits |= bytes[end];
    }
    if (bits > 0x7f) return String(decode(bytes.subarray(from, end))).trim();
    if (first < 0) return "";
    // Decoding has a fixed cost, which a few characters do not repay.
    if (last - first > SHORT) return bytes.toString("latin1", first, last).trim();
    let text = "";
    for (let at = first; at < last; at++) text += String.fromCharCode(bytes[at]);
    return text.trim();
  };
  const sample: Buffer[] = [];
  const keep = (own: Buffer): number => sample.push(own);
  for (const { at } of fields) textBy(keep, at, 11);
  const worded = fields.filter(({ type }) => type === "C");
  const rows = isAscii(bytes.subarray(start)) ? 0 : count;
  for (let row = 0; row < rows && sample.length < SAMPLE; row++)
    for (const { offset, size } of isDeleted(row) ? [] : worded)
      textBy(keep, start + row * width + offset, size);
  const { decode, warnings } = decoderOf(sample, cpg, bytes[29], reading);
  const names = fields.map(({ at }) => textBy(decode, at, 11));
  const values = (row: number): Record<string, unknown> => {
    const result: Record<string, unknown> = {};
    for (let column = 0; column < fields.length; column++) {
      const { type, offset, size } = fields[column];
      const name = names[column];
      const value = textBy(decode, start + row * width + offset, size);
      const numeric = type === "N" || type === "F";
      if (value === "" || (numeric && value.startsWith("*")) || (type === "L" && value === "?"))
        result[name] = null;
      else if (type === "L") result[name] = /^[ty]/i.test(value);
      // An id of many digits must keep them all.
      else
        result[name] = numeric && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
    }
    return result;
  };
  return { count, warnings, isDeleted, values };
}
