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

/** Undefined if the text is not a number in any spelling. */
export function decimalMark(text: string): Mark | undefined {
  const tidy = tidied(text);
  return SPELLINGS.find(([pattern]) => pattern.test(tidy))?.[1];
}

export function readNumber(text: string, comma: boolean): number {
  const tidy = tidied(text);
  return Number(comma ? tidy.replaceAll(".", "").replace(",", ".") : tidy.replaceAll(",", "")) + 0;
}

/** A number typed as text, if it can be read in one way only. */
export function looseNumber(text: string): number | undefined {
  const mark = decimalMark(text);
  return mark === undefined || mark === "comma?" ? undefined : readNumber(text, mark === "comma");
}
