// Encodings by their names.

import type Iconv from "iconv-lite";
import { lazy } from "../../io/lazy.js";
import { decodeCharacters } from "../../io/read.js";

const iconv = lazy<typeof Iconv>("iconv-lite");

/** For a name such as `UTF-8`, `1250`, `ANSI 1251` or `88592`. Undefined if it is unknown. */
export function encodingNamed(stated: string): string | undefined {
  const name = stated
    .trim()
    .replace(/^(ansi|oem|cp)\s*/i, "")
    .replace(/^8859[-_]?(\d+)$/, "iso-8859-$1")
    .replace(/^(65001|utf.?8.(sig|bom))$/i, "utf-8");
  // The library also has these, which are no character sets.
  return !/^(base64|hex)$/i.test(name) && iconv().encodingExists(name) ? (name as string) : undefined;
}

export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  iconv().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);

export const encodeAs = (text: string, encoding: string): Uint8Array => iconv().encode(text, encoding);

export const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const SEQUENCE_OR_BYTE = new RegExp(`(?:${UTF8_SEQUENCE.source})+|[\\x80-\\xff]`, "g");

/** UTF-8 with stray bytes, as when a row was pasted in or a field was cut inside a letter. Those are Windows-1252. */
export const decodeMixed = (bytes: Uint8Array): string =>
  decodeAs(bytes, "latin1").replace(SEQUENCE_OR_BYTE, (own) => decodeCharacters(Buffer.from(own, "latin1")));
