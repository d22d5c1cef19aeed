// A travel table's values, in whichever way its author marks decimals.

import { InputError, quote } from "../../errors.js";
import type { Cell } from "../layer.js";
import { decimalMark, plainNumber, readNumber } from "../numbers.js";
import { negative } from "./pairs.js";

export const NO_ROUTE = /^(|na|n\/a|#n\/a|<na>|nan|null|<null>|none|\+?inf(inity)?|∞|-+)$/i;

/**
 * `1,234` and `1.234` are settled by the rest of the table. It is read as if a point marked decimals, and once more
 * if it proves to have decimal commas.
 */
export class ValueReader {
  /** The first value that shows each mark, or that has a comma which could be either. */
  private readonly seen = new Map<string | undefined, { cell: string; line: number }>();

  constructor(private readonly commas = false) {}

  /** Infinity for no route. */
  read(cell: Cell, line: number): number {
    const value = typeof cell === "number" ? cell : this.spelt(cell, line);
    if (value < 0) throw negative(value);
    return value + 0;
  }

  private spelt(cell: string, line: number): number {
    const plain = this.commas ? NaN : plainNumber(cell);
    if (!Number.isNaN(plain) && (this.seen.has("point") || !cell.includes("."))) return plain;
    if (NO_ROUTE.test(cell)) return Infinity;
    const mark = decimalMark(cell);
    if (mark === undefined)
      throw new InputError(
        `the value is ${quote(cell)}, not a number.`,
        'Write it like 12.5, with its unit under "reach", or leave the cell empty for no route.',
      );
    if (!this.seen.has(mark)) this.seen.set(mark, { cell, line });
    return readNumber(cell, this.commas || mark === "comma");
  }

  /** Once all are read: whether a comma marks decimals. */
  hasCommas(delimiter: string | undefined): boolean {
    const [point, comma, doubtful] = ["point", "comma", "comma?"].map((mark) => this.seen.get(mark));
    const fix = "Write decimals with a point throughout, and no thousands mark.";
    if (point && comma)
      throw new InputError(
        `${quote(comma.cell)} has a decimal comma, but ${quote(point.cell)} a point.`,
        fix,
        {
          line: comma.line,
        },
      );
    if (comma || point || !doubtful) return comma !== undefined;
    if (delimiter === ";" && !this.seen.has("point?")) return true;
    throw new InputError(
      `the value is ${quote(doubtful.cell)}, whose mark could be for decimals or for thousands.`,
      fix,
      {
        line: doubtful.line,
      },
    );
  }
}
