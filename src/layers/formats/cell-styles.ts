// What the numbers in a workbook's cells stand for.

import type { Cell, Reading } from "../layer.js";
import type { Visitor } from "./xml.js";

/** The built-in formats that are dates or times: everywhere, and in Chinese, Japanese, Korean and Thai. */
const isDateId = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
const isAsianDateId = (id: number): boolean =>
  (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);

/** A year of an era, a weekday, or the letters of a Thai date, with no digit's place. */
const ASIAN_DATE = /^[^0#?]*([egbวดปชนท]|aaa)[^0#?]*$/i;

/**
 * For each style, what a number in it stands for. A date stays text, so that a 10.5 which Excel has turned into
 * 10 May is refused, not read as 45,422. An id such as 00123 keeps its zeros.
 */
export function numberStyles(
  walk: (visitor: Visitor) => void,
  epoch: number,
  { corrects }: Reading,
): ((value: number) => Cell)[] {
  const codes = new Map<number, string>();
  const styles: number[] = [];
  let section = "";
  walk({
    open(name, attributes, decode) {
      if (name === "cellXfs" || name === "dxfs") section = name;
      else if (name === "xf" && section === "cellXfs") styles.push(Number(attributes().numFmtId ?? 0));
      else if (name === "numFmt") {
        const [id, code] = [Number(attributes().numFmtId), decode(attributes().formatCode ?? "")];
        // A conditional format may use the number of a cell's own for another code.
        const clashes = section === "dxfs" && styles.includes(id) && (codes.get(id) ?? code) !== code;
        if (!clashes || !corrects("cells")) codes.set(id, code);
      }
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  const date = (days: number): string =>
    new Date(epoch + Math.round(days * 86_400) * 1000).toJSON()?.replace(/(T00:00:00)?\.000Z/, "") ?? "#DATE";
  return styles.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi, "");
    if (code === undefined ? isDateId(id) : /[dmyhs]/i.test(code)) return date;
    // Some writers spell "General" in their own language, as "G/標準".
    if (code === undefined ? isAsianDateId(id) : ASIAN_DATE.test(code) && !/^G\//i.test(code))
      return (value) => (corrects("cells") ? date(value) : value);
    return (value) =>
      code && /^00+$/.test(code) && Number.isInteger(value) && value >= 0
        ? String(value).padStart(code.length, "0")
        : value;
  });
}
