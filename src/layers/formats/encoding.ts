// Text in other encodings than Unicode.

import { isUtf8 } from "node:buffer";
import type Iconv from "iconv-lite";
import { quote } from "../../errors.js";
import { lazy } from "../../io/lazy.js";

const iconv = lazy<typeof Iconv>("iconv-lite");

/** For a name such as `UTF-8`, `1250`, `ANSI 1251` or `88592`. Undefined if it is unknown. */
export function decoderFor(stated: string): ((bytes: Uint8Array) => string) | undefined {
  const name = stated
    .replace(/^(ansi|oem|cp)\s*/i, "")
    .replace(/^8859[-_]?(\d+)$/, "iso-8859-$1")
    .replace(/^65001$/, "utf-8");
  return iconv().encodingExists(name) ? (bytes) => iconv().decode(Buffer.from(bytes), name) : undefined;
}

/** XML that is no UTF-8 may say what it is. */
export function declaredText(bytes: Uint8Array): string | undefined {
  const stated = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  return stated && !/^utf/i.test(stated) && !isUtf8(bytes) ? decoderFor(stated)?.(bytes) : undefined;
}

/** Western text seldom has a symbol beside an accent, or four accents in a row. */
const GARBLED =
  /\w*([\u00c0-\u00ff][\u00a1-\u00af\u00b1-\u00ba\u00bc-\u00bf]|[\u00a1-\u00af]{2}|[\u00a1-\u00af][\u00b1-\u00ff]|[\u00c0-\u00ff]{4})\w*/;

/** A warning if these bytes were taken as Windows-1252, and the text does not look like it. */
export function garbling(bytes: Uint8Array, text: string, fix: string): string[] {
  const word = text.length === bytes.length && !isUtf8(bytes) && GARBLED.exec(text)?.[0];
  return word ? [`its text is taken as Windows-1252, and ${quote(word)} looks garbled. ${fix}`] : [];
}
