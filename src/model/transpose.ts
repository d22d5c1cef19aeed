import { doubled } from "../geometry/order.js";
import { type ColumnBlock, Terms } from "./program.js";

const BLOCK_ENTRIES = 1 << 21;

/** A run of sites for each of many rows, as the difference of two running sums. */
interface Differences {
  /** How many other terms came before. */
  readonly after: number;
  readonly firstRow: number;
  /** The columns that have 1 and -1 in each row. Any that is out of range is no term. */
  readonly plus: Int32Array;
  readonly minus: Int32Array;
}

/** Turns rows' runs into columns, for one stretch of columns at a time. */
export class Transposer {
  /** Rows append their terms here, each followed by a call of `endRow`. */
  readonly terms = new Terms();
  private owner: Int32Array = new Int32Array(64);
  private owned = 0;
  private differences: Differences[] = [];
  private rows = new Int32Array(0);
  private values = new Float64Array(0);

  endRow(row: number): void {
    while (this.owner.length < this.terms.count) this.owner = doubled(this.owner);
    while (this.owned < this.terms.count) this.owner[this.owned++] = row;
  }

  /** Whole rows at once, which is several times as fast. The arrays are in use until `blocks` is through. */
  addDifferences(firstRow: number, plus: Int32Array, minus: Int32Array): void {
    this.differences.push({ after: this.terms.count, firstRow, plus, minus });
  }

  /** The columns from `first` up to `end`, ignoring terms outside them. Forgets the rows afterwards. */
  *blocks(first: number, end: number): Generator<ColumnBlock> {
    const sizes = this.sizes(first, end);
    for (let from = first; from < end; ) {
      let to = from + 1;
      for (let total = sizes[from - first]; to < end && total + sizes[to - first] <= BLOCK_ENTRIES; to++) {
        total += sizes[to - first];
      }
      yield this.scatter(from, sizes.subarray(from - first, to - first));
      from = to;
    }
    this.terms.count = this.owned = 0;
    this.differences = [];
  }

  private sizes(first: number, end: number): Int32Array {
    const { terms } = this;
    const sizes = new Int32Array(end - first + 1);
    for (let run = 0; run < terms.count; run++) {
      if (terms.first[run] >= end || terms.end[run] <= first) continue;
      sizes[Math.max(terms.first[run], first) - first]++;
      sizes[Math.min(terms.end[run], end) - first]--;
    }
    for (let at = 1; at < sizes.length; at++) sizes[at] += sizes[at - 1];
    for (const columns of this.differences.flatMap(({ plus, minus }) => [plus, minus])) {
      for (let row = 0; row < columns.length; row++)
        if (columns[row] >= first && columns[row] < end) sizes[columns[row] - first]++;
    }
    return sizes;
  }

  private scatter(first: number, sizes: Int32Array): ColumnBlock {
    const count = sizes.length;
    const starts = new Int32Array(count + 1);
    for (let at = 0; at < count; at++) starts[at + 1] = starts[at] + sizes[at];
    if (this.rows.length < starts[count]) {
      this.rows = new Int32Array(2 * starts[count]);
      this.values = new Float64Array(2 * starts[count]);
    }
    const next = starts.slice(0, count);
    let done = 0;
    for (const differences of this.differences) {
      this.scatterTerms(first, next, done, differences.after);
      this.scatterDifferences(first, next, differences);
      done = differences.after;
    }
    this.scatterTerms(first, next, done, this.terms.count);
    return { first, count, starts, rows: this.rows, values: this.values };
  }

  private scatterDifferences(first: number, next: Int32Array, { firstRow, plus, minus }: Differences): void {
    const { rows, values } = this;
    const end = first + next.length;
    for (let row = 0; row < plus.length; row++) {
      if (plus[row] >= first && plus[row] < end) {
        const entry = next[plus[row] - first]++;
        rows[entry] = firstRow + row;
        values[entry] = 1;
      }
      if (minus[row] >= first && minus[row] < end) {
        const entry = next[minus[row] - first]++;
        rows[entry] = firstRow + row;
        values[entry] = -1;
      }
    }
  }

  /** `next` has the place of each column's next entry. */
  private scatterTerms(first: number, next: Int32Array, from: number, end: number): void {
    const { terms, rows, values, owner } = this;
    const count = next.length;
    for (let run = from; run < end; run++) {
      const row = owner[run];
      const value = terms.value[run];
      const to = Math.min(terms.end[run] - first, count);
      for (let at = Math.max(terms.first[run] - first, 0); at < to; at++) {
        const entry = next[at]++;
        rows[entry] = row;
        values[entry] = value;
      }
    }
  }
}
