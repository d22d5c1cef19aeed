import { doubled, firstAtLeast, picked } from "./order.js";
import type { Point } from "./plane.js";
import { PointTable } from "./point-table.js";

/** Runs of consecutive points, each from `first` up to but not including `end`. Reused between queries. */
export class Runs {
  count = 0;
  first: Int32Array = new Int32Array(64);
  end: Int32Array = new Int32Array(64);

  add(first: number, end: number): void {
    if (this.count === this.first.length) this.reserve(this.count + 1);
    this.first[this.count] = first;
    this.end[this.count++] = end;
  }

  /** Makes room for so many runs in all. */
  reserve(count: number): void {
    while (this.first.length < count) {
      this.first = doubled(this.first);
      this.end = doubled(this.end);
    }
  }

  /** How many points the runs hold. */
  get size(): number {
    let total = 0;
    for (let run = 0; run < this.count; run++) total += this.end[run] - this.first[run];
    return total;
  }

  indices(): number[] {
    const all: number[] = [];
    for (let run = 0; run < this.count; run++)
      for (let at = this.first[run]; at < this.end[run]; at++) all.push(at);
    return all;
  }
}

/** Points in horizontal lines or bands, so that a disc holds a few runs of them: one on each straight line. */
export class PointLines<T extends Point> extends PointTable<T> {
  readonly lineOf: Int32Array;
  /** The first point of each line, then the number of points. */
  readonly starts: Int32Array;
  readonly bottom: Float64Array;
  readonly top: Float64Array;
  private readonly perUnit: Float64Array;
  private readonly scratch = new Runs();

  /** The points must be sorted by their `line`, bottom first, and then by x. */
  constructor(points: Pick<PointTable<T>, "x" | "y" | "at">, line: (index: number) => number) {
    super(points, points.at);
    this.lineOf = new Int32Array(this.length);
    const [starts, bottom, top]: number[][] = [[], [], []];
    for (let index = 0, last = NaN; index < this.length; index++) {
      const own = line(index);
      const at = own === last ? starts.length - 1 : starts.push(index) - 1;
      bottom[at] = Math.min(own === last ? bottom[at] : Infinity, this.y[index]);
      top[at] = Math.max(own === last ? top[at] : -Infinity, this.y[index]);
      this.lineOf[index] = at;
      last = own;
    }
    this.starts = Int32Array.from([...starts, this.length]);
    this.bottom = Float64Array.from(bottom);
    this.top = Float64Array.from(top);
    this.perUnit = Float64Array.from(starts, (start, own) => {
      const last = this.starts[own + 1] - 1;
      return (last - start) / (this.x[last] - this.x[start]) || 0;
    });
  }

  /** Of some of its points, whose indices are in order. */
  select(indices: Int32Array): PointLines<T> {
    const { x, y, at, lineOf } = this;
    return new PointLines(
      { x: picked(x, indices), y: picked(y, indices), at: (index) => at(indices[index]) },
      (index) => lineOf[indices[index]],
    );
  }

  get lines(): number {
    return this.top.length;
  }

  /** The first point of the line that is not left of `x`. Even spacing is tried first, as it is the usual case. */
  private seek(line: number, x: number): number {
    const from = this.starts[line];
    const to = this.starts[line + 1];
    const xs = this.x;
    if (x <= xs[from]) return from;
    if (x > xs[to - 1]) return to;
    const guess = (from + 1 + (x - xs[from]) * this.perUnit[line]) | 0;
    return guess < to && xs[guess] >= x && xs[guess - 1] < x ? guess : firstAtLeast(xs, x, from, to);
  }

  /** The points within `radius` of (x, y), on every line or on one. The next query overwrites the result. */
  disc(x: number, y: number, radius: number, onlyLine = -1): Runs {
    const runs = this.scratch;
    runs.count = 0;
    const square = radius * radius;
    const end = onlyLine < 0 ? this.top.length : onlyLine + 1;
    for (let line = onlyLine < 0 ? firstAtLeast(this.top, y - radius) : onlyLine; line < end; line++) {
      const below = this.bottom[line] - y;
      const above = y - this.top[line];
      if (below > radius) break;
      const near = Math.max(below, above, 0);
      if (near > radius) continue;
      const half = Math.sqrt(square - near * near);
      const first = this.seek(line, x - half);
      const last = this.seek(line, x + half);
      if (first === last) continue;
      if (this.top[line] === this.bottom[line]) runs.add(first, last);
      else this.band(line, first, last, x, y, square);
    }
    return runs;
  }

  /** Whether all the line's points are at one height. */
  isStraight(line: number): boolean {
    return this.top[line] === this.bottom[line];
  }

  /** The longest step between neighbours on the line. */
  widestGap(line: number): number {
    let widest = 0;
    for (let at = this.starts[line] + 1; at < this.starts[line + 1]; at++)
      widest = Math.max(widest, this.x[at] - this.x[at - 1]);
    return widest;
  }

  /** For each of these values of x, which are in order, adds the run of the line's points within `half` of it. It may be empty. */
  chords(line: number, centres: Float64Array, half: number, runs: Runs): void {
    const xs = this.x;
    const end = this.starts[line + 1];
    runs.reserve(runs.count + centres.length);
    const { first, end: last, count } = runs;
    let low = this.seek(line, centres[0] - half);
    let high = this.seek(line, centres[0] + half);
    for (let at = 0; at < centres.length; at++) {
      const left = centres[at] - half;
      const right = centres[at] + half;
      while (low < end && xs[low] < left) low++;
      while (high < end && xs[high] < right) high++;
      first[count + at] = low;
      last[count + at] = high;
    }
    runs.count += centres.length;
  }

  private band(line: number, first: number, last: number, x: number, y: number, square: number): void {
    // Between `sure` and `unsure` the whole height of the band is inside the disc.
    const far = Math.max(y - this.bottom[line], this.top[line] - y);
    const half = Math.sqrt(Math.max(0, square - far * far));
    const sure = this.seek(line, x - half);
    const unsure = this.seek(line, x + half);
    let open = -1;
    for (let at = first; at < last; at++) {
      const dx = this.x[at] - x;
      const dy = this.y[at] - y;
      const skip = at === sure && unsure > sure;
      if (skip || dx * dx + dy * dy <= square) {
        if (open < 0) open = at;
        if (skip) at = unsure - 1;
      } else if (open >= 0) {
        this.scratch.add(open, at);
        open = -1;
      }
    }
    if (open >= 0) this.scratch.add(open, last);
  }
}

/** The points must be sorted by line, and then by x. */
export const linesOf = <T extends Point & { readonly line: number }>(points: readonly T[]): PointLines<T> =>
  new PointLines(PointTable.of(points), (index) => points[index].line);
