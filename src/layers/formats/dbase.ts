// A shapefile's table. The parsers on npm ignore deleted rows, and DOS code pages.

import { InputError, quote } from "../../errors.js";
import { decodeCharacters } from "../../io/read.js";
import { damaged } from "./damage.js";
import { decoderFor, garbling } from "./encoding.js";

/** By the header's language driver. Writers leave 0 and 0x57 on text in any encoding, so those tell nothing. */
const CODE_PAGES: Record<number, number> = {
  1: 437,
  2: 850,
  19: 932,
  38: 866,
  77: 936,
  78: 949,
  79: 950,
  80: 874,
  100: 852,
  101: 866,
  120: 950,
  121: 949,
  122: 936,
  123: 932,
  124: 874,
  125: 1255,
  126: 1256,
  200: 1250,
  201: 1251,
  202: 1254,
  203: 1253,
  204: 1257,
};

const DELETED = 0x2a;
const END_OF_FIELDS = 0x0d;

/** A version, a date, and a header that is a whole number of fields long. */
export const isDbase = (bytes: Uint8Array): boolean =>
  bytes.length > 64 && (bytes[0] & 0x77) === 3 && bytes[2] <= 12 && bytes[3] <= 31 && bytes[8] % 32 === 1;

function decoder(
  cpg: string | undefined,
  driver: number,
  file: string | undefined,
  warn: (text: string) => void,
): (bytes: Buffer) => string {
  const stated = cpg?.trim() || String(CODE_PAGES[driver] ?? "");
  let doubted = false;
  const guessing = (bytes: Buffer): string => {
    const text = decodeCharacters(bytes);
    for (const warning of doubted ? [] : garbling(bytes, text, "Name its code page in a .cpg file.")) {
      doubted = true;
      warn(warning);
    }
    return text;
  };
  const decode = /^(|system|ldid\/\d+)$/i.test(stated) ? guessing : decoderFor(stated);
  if (decode) return decode;
  throw new InputError(
    `the shapefile's .cpg names an unknown encoding, ${quote(stated)}.`,
    "Write UTF-8 or a code page such as 1252 in it.",
    { file },
  );
}

/** Each row's values by column. A deleted row is undefined. */
export function dbaseRows(
  bytes: Buffer,
  cpg: string | undefined,
  file: string | undefined,
  warn: (text: string) => void,
): (Record<string, unknown> | undefined)[] {
  const [count, start, width] = [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (width === 0 || start + count * width > bytes.length) throw damaged("shapefile's .dbf", file);
  const decode = decoder(cpg, bytes[29], file, warn);
  const text = (from: number, size: number): string => {
    const plain = bytes.toString("latin1", from, from + size).replace(/\0.*/s, "");
    return (/[\x80-\xff]/.test(plain) ? decode(bytes.subarray(from, from + plain.length)) : plain).trim();
  };
  const fields: { name: string; numeric: boolean; logical: boolean; offset: number; size: number }[] = [];
  for (let at = 32, offset = 1; at + 32 <= start && bytes[at] !== END_OF_FIELDS; at += 32) {
    const [type, size] = [String.fromCharCode(bytes[at + 11]), bytes[at + 16]];
    if (offset + size > width) throw damaged("shapefile's .dbf", file);
    // The other types are binary, or point into a file of memos.
    if ("CNFLD".includes(type))
      fields.push({ name: text(at, 11), numeric: "NF".includes(type), logical: type === "L", offset, size });
    offset += size;
  }
  return Array.from({ length: count }, (_, row) => {
    const from = start + row * width;
    if (bytes[from] === DELETED) return undefined;
    const values: Record<string, unknown> = {};
    for (const { name, numeric, logical, offset, size } of fields) {
      const value = text(from + offset, size);
      if (value === "" || (numeric && value.startsWith("*")) || (logical && value === "?"))
        values[name] = null;
      else if (logical) values[name] = /^[ty]/i.test(value);
      // An id of many digits must keep them all.
      else
        values[name] = numeric && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
    }
    return values;
  });
}
