/** How a number's own spelling marks its decimals. `1,234` and `1.234` could be either. */
export type Mark = "none" | "point" | "comma" | "point?" | "comma?";

const SPACES = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g;
const SPELLINGS: readonly [RegExp, Mark][] = [
  [/^[+-]?\d+(e[+-]?\d+)?$/i, "none"],
  [/^[+-]?[1-9]\d{0,2}\.\d{3}$/, "point?"],
  [/^[+-]?[1-9]\d{0,2},\d{3}$/, "comma?"],
  [/^[+-]?((\d+\.\d*|\.\d+)(e[+-]?\d+)?|[1-9]\d{0,2}(,\d{3})+(\.\d*)?)$/i, "point"],
  [/^[+-]?(\d*,\d+(e[+-]?\d+)?|[1-9]\d{0,2}(\.\d{3})+(,\d*)?)$/i, "comma"],
];

const PLAIN = /^-?[\d.]+$/;

function tidied(text: string): string {
  if (PLAIN.test(text)) return text;
  const narrow = text.replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"));
  return narrow.trim().replace(/^'/, "").replace(/^[−–]/, "-").replace(/\s*°$/, "").replace(SPACES, "");
}

/** A double holds so many digits, and their quotient by a power of ten is rounded as the decimal would be. */
const EXACT_DIGITS = 15;

/** Nearly every number is a few digits with at most a minus and a point. NaN for any other text. */
export function plainNumber(text: string): number {
  const from = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let whole = 0;
  let scale = 0;
  for (let at = from; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      whole = 10 * whole + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && at > from) scale = 1;
    else return NaN;
  }
  if (text.length === from) return NaN;
  if (text.length - from > EXACT_DIGITS) return Number(text) + 0;
  return (from ? -whole : whole) / (scale || 1) + 0;
}

/** Undefined if the text is not a number in any spelling. */
export function decimalMark(text: string): Mark | undefined {
  if (!Number.isNaN(plainNumber(text))) {
    const point = text.indexOf(".");
    if (point !== text.length - 4 || point < 0) return point < 0 ? "none" : "point";
  }
  const tidy = tidied(text);
  return SPELLINGS.find(([pattern]) => pattern.test(tidy))?.[1];
}

export function readNumber(text: string, comma: boolean): number {
  const plain = comma ? NaN : plainNumber(text);
  if (!Number.isNaN(plain)) return plain;
  const tidy = tidied(text);
  return Number(comma ? tidy.replaceAll(".", "").replace(",", ".") : tidy.replaceAll(",", "")) + 0;
}

/** A number typed as text, if it can be read in one way only. */
export function looseNumber(text: string): number | undefined {
  const mark = decimalMark(text);
  return mark === undefined || mark === "comma?" ? undefined : readNumber(text, mark === "comma");
}
