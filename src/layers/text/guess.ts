// Which code page a text is in that is no UTF-8, and does not say.

import { decodeAs, decodeMixed, encodeAs, UTF8_SEQUENCE } from "./code-pages.js";
import { LANGUAGES, type Language, SELDOM_WESTERN, WESTERN } from "./languages.js";

const SETTINGS = {
  /** So many different runs of letters are looked at, among so many in all. */
  runs: 300,
  seen: 20_000,
  /** The bits of surprise in each byte of a run that is no word, and in a sign such as a degree or a curly quote. */
  garbled: 14,
  sign: 5,
  /** For each encoding of a language that is commoner. */
  rarer: 3,
};

/** Signs that may stand inside a word, before one, and after one. */
const BETWEEN = /[^A-Za-z\x80-\u{10ffff}]|[\xa0\xad’‘“”–—…«»°·´€•®©™×№]/u;
const EDGES = /^([nN]º|[£¥§±µ¿¡„‚‹½¼¾º])|[²³¹ºª¢›‰†½¼¾]{1,2}$/g;

const highBytes = (run: Buffer): number => run.filter((byte) => byte > 127).length;

/** Each run of letters that has a byte beyond ASCII. The second byte of a character may be ASCII. */
function runsIn(bytes: Uint8Array): Buffer[] {
  const text = decodeAs(bytes, "latin1");
  const runs = new Set<string>();
  let seen = 0;
  for (const { 0: rest, index } of text.matchAll(/[\x80-\xff][@-~\x80-\xff]*/g)) {
    const start = /[A-Za-z]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0];
    runs.add(start + rest.slice(0, 200));
    if (runs.size >= SETTINGS.runs || ++seen >= SETTINGS.seen) break;
  }
  return [...runs].map((run) => Buffer.from(run, "latin1"));
}

const SIGN = String.raw`[^\p{L}\p{M}\0-~\u3000-\uffef]`;
const PUNCTUATION = "[\xa0’‘“”–—…«»]";
/** Three different signs in a row, or two inside a word, other than the punctuation round a quotation. */
const HEAP = new RegExp(
  String.raw`(?!${PUNCTUATION}{3})(${SIGN})(?!\1)${SIGN}{2}|\p{L}(?!${PUNCTUATION}{2})[^\p{L}\p{M}\0-\xa0\u3000-\uffef]{2}\p{L}`,
  "u",
);

function bitsIn(text: string, language: Language, encoding: string): number {
  if (HEAP.test(text)) return Infinity;
  const count = (own: string): number => own.replace(/[ -~]/g, "").length;
  const words = text
    .split(BETWEEN)
    .map((word) =>
      /^([\p{S}\p{P}\p{N}])\1*$/u.test(word) && !/[\u2500-\ufffd]/.test(word) ? "" : word.replace(EDGES, ""),
    )
    .filter(count);
  return words.reduce(
    (total, word) => total + language.bits(word, (letter) => encodeAs(letter, encoding)),
    SETTINGS.sign * (count(text) - count(words.join(""))),
  );
}

interface Trial {
  readonly encoding: string;
  readonly texts: readonly string[];
  /** Those that are no words. */
  readonly garbled: readonly string[];
  readonly bits: number;
}

function trial(
  encoding: string,
  runs: readonly Buffer[],
  texts: string[],
  each: number[],
  prior: number,
): Trial {
  return {
    encoding,
    texts,
    garbled: texts.filter((_, at) => each[at] === Infinity),
    bits: each.reduce(
      (total, bits, at) => total + Math.min(bits, SETTINGS.garbled * highBytes(runs[at])),
      prior,
    ),
  };
}

function trialIn(language: Language, encoding: string, runs: readonly Buffer[]): Trial {
  const texts = runs.map((run) => decodeAs(run, encoding));
  const prior = language.prior + SETTINGS.rarer * Math.max(0, language.encodings.indexOf(encoding));
  const each = texts.map((text) => bitsIn(text, language, encoding));
  return trial(encoding, runs, texts, each, prior);
}

/** Hardly any other text is valid UTF-8 by chance. */
function trialInUtf8(runs: readonly Buffer[]): Trial {
  const isValid = (run: Buffer): boolean =>
    !/[\x80-\xff]/.test(run.toString("latin1").replace(UTF8_SEQUENCE, ""));
  const each = runs.map((run) => (isValid(run) ? highBytes(run) : Infinity));
  const result = trial("utf-8", runs, runs.map(decodeMixed), each, 0);
  return 2 * result.garbled.length <= runs.length ? result : { ...result, bits: Infinity };
}

export interface Guess {
  readonly encoding: string;
  /** A word as it is read. Absent if there is no reason for doubt. */
  readonly word?: string;
  /** The next likeliest encoding in which that word is another. */
  readonly rival?: string;
}

const likeliest = (trials: readonly Trial[]): Trial[] => trials.toSorted((a, b) => a.bits - b.bits);

/** Text that could be Western is taken to be so. A `hint` is followed unless it makes more nonsense than that does. */
export function guessEncoding(bytes: Uint8Array, hint?: string): Guess {
  const runs = runsIn(bytes);
  const western = trialIn(LANGUAGES[0], WESTERN, runs);
  if (hint !== undefined) {
    const [hinted] = likeliest(LANGUAGES.map((language) => trialIn(language, hint, runs)));
    if (hinted.garbled.length <= western.garbled.length) return { encoding: hint };
  }
  const odd = western.garbled[0] ?? western.texts.find((text) => SELDOM_WESTERN.test(text));
  if (odd === undefined) return { encoding: WESTERN };
  const trials = likeliest([
    western,
    trialInUtf8(runs),
    ...LANGUAGES.slice(1).flatMap((language) =>
      language.encodings.map((encoding) => trialIn(language, encoding, runs)),
    ),
  ]);
  const [best] = trials;
  const changed = best.texts.findIndex((text, at) => text !== western.texts[at]);
  if (changed < 0 && best.garbled.length === 0 && western.garbled.length > 0) return { encoding: WESTERN };
  const leaves = changed >= 0 && (best.garbled.length < western.garbled.length || best.encoding === "utf-8");
  const [chosen, at] = leaves ? [best, changed] : [western, western.texts.indexOf(odd)];
  const rival = trials.find(({ texts }) => texts[at] !== chosen.texts[at]);
  if (western.garbled.length === 0 && !leaves && rival?.garbled.length !== 0) return { encoding: WESTERN };
  return { encoding: chosen.encoding, word: chosen.texts[at], rival: rival?.encoding };
}
