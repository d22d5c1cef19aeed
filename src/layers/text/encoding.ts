// A file's bytes as text: in the encoding that the spec states, that the file states, or that its words suggest.

import { isUtf8 } from "node:buffer";
import { InputError, quote } from "../../errors.js";
import { decodeCharacters, utf16Order } from "../../io/read.js";
import type { Reading, Warning } from "../layer.js";
import { decodeAs, decodeMixed, encodingNamed } from "./code-pages.js";
import { guessEncoding } from "./guess.js";
import { WESTERN } from "./languages.js";

export interface Decoder {
  decode(bytes: Uint8Array): string;
  readonly warnings: readonly Warning[];
}

const USUAL: Decoder = { decode: decodeCharacters, warnings: [] };

/** `text` is all that it will decode. */
export function statedDecoder(text: Uint8Array, encoding: string): Decoder {
  const decode = (bytes: Uint8Array): string => decodeAs(bytes, encoding);
  const fits = /^utf-?8$/i.test(encoding) ? isUtf8(text) : !decode(text).includes("\ufffd");
  if (fits) return { decode, warnings: [] };
  const problem = `some of its text is not valid as ${encoding}, and looks garbled.`;
  const likely = isUtf8(text) ? "utf-8" : guessEncoding(text).encoding;
  const warning = {
    text: `${problem} If it is in another encoding, name that, as in`,
    advice: { encoding: likely },
  };
  return { decode, warnings: [likely === encodingNamed(encoding)?.toLowerCase() ? problem : warning] };
}

/** The spec's own choice, if it makes one. */
export function chosenDecoder(text: Uint8Array, { encoding }: Reading): Decoder | undefined {
  if (encoding === undefined) return undefined;
  const known = encodingNamed(encoding);
  if (known) return statedDecoder(text, known);
  throw new InputError(
    `the encoding ${quote(encoding)} is not one that kcover knows.`,
    "Give a name such as utf-8, windows-1250, cp866, shift_jis or gbk.",
  );
}

/** `hint` is an encoding that the file names in a way that is often wrong. */
export function guessedDecoder(text: Uint8Array, { corrects }: Reading, hint?: string): Decoder {
  if (isUtf8(text)) return USUAL;
  const { encoding, word, rival = WESTERN } = guessEncoding(text, hint);
  const advice = { encoding: encoding === WESTERN ? rival : encoding };
  const doubt =
    encoding === WESTERN
      ? `its text is taken as Windows-1252, which is a guess, and ${quote(word ?? "")} looks garbled. If it is, name the encoding, as in`
      : `its encoding is a guess: as ${encoding}, it has ${quote(word ?? "")}. If that looks garbled, name another in place of this one:`;
  const warnings = word === undefined ? [] : [{ text: doubt, advice }];
  if (encoding === WESTERN || !corrects("encodings")) return { ...USUAL, warnings };
  return { decode: encoding === "utf-8" ? decodeMixed : (bytes) => decodeAs(bytes, encoding), warnings };
}

/** For a whole file of text. XML may say what it is in. */
export function textDecoder(bytes: Uint8Array, reading: Reading): Decoder {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const isMarked = /^(\xff\xfe|\xfe\xff)/.test(start) || (start.startsWith("\xef\xbb\xbf") && isUtf8(bytes));
  const chosen = chosenDecoder(isMarked ? new Uint8Array() : bytes, reading);
  if (chosen && !isMarked) return chosen;
  if (utf16Order(bytes) || isUtf8(bytes) || bytes.includes(0)) return USUAL;
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  const known = declared && encodingNamed(declared);
  return known ? statedDecoder(bytes, known) : guessedDecoder(bytes, reading);
}
