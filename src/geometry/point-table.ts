import { memoised } from "../io/lazy.js";
import { doubled, firstAtLeast, orderBy, picked } from "./order.js";
import type { Box, Point } from "./plane.js";

type Columns = Readonly<Record<"x" | "y", Float64Array>>;

/** Upright strips with equally many points, each from the bottom up. A box holds one run of each strip that it meets. */
class Strips {
  private readonly order: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly size: number;
  private found: Int32Array = new Int32Array(64);
  /** The least x in each strip, and the greatest. */
  private readonly lefts: number[] = [];
  private readonly rights: number[] = [];

  constructor({ x, y }: Columns) {
    const order = orderBy(x);
    this.size = Math.ceil(4 * Math.sqrt(x.length));
    for (let from = 0; from < x.length; from += this.size) {
      const strip = order.subarray(from, from + this.size);
      this.lefts.push(x[strip[0]]);
      this.rights.push(x[strip[strip.length - 1]]);
      strip.set(picked(strip, orderBy(picked(y, strip))));
    }
    [this.order, this.x, this.y] = [order, picked(x, order), picked(y, order)];
  }

  within({ minX, minY, maxX, maxY }: Box, test?: PointTest): Int32Array {
    const { order, x, y, size, lefts, rights } = this;
    let count = 0;
    for (let strip = firstAtLeast(rights, minX); lefts[strip] <= maxX; strip++) {
      const end = Math.min(y.length, (strip + 1) * size);
      while (this.found.length < count + size) this.found = doubled(this.found);
      const { found } = this;
      for (let at = firstAtLeast(y, minY, strip * size, end); at < end && y[at] <= maxY; at++)
        if (x[at] >= minX && x[at] <= maxX && (!test || test(x[at], y[at], order[at])))
          found[count++] = order[at];
    }
    return this.found.slice(0, count);
  }
}

type PointTest = (x: number, y: number, index: number) => boolean;

/** Tables that share their positions share their index. */
const stripsOf = memoised((x: Float64Array) => memoised((y: Float64Array) => new Strips({ x, y })));

function columnsOfPoints(points: readonly Point[]): Columns {
  const [x, y] = [new Float64Array(points.length), new Float64Array(points.length)];
  for (let at = 0; at < points.length; at++) {
    x[at] = points[at].x;
    y[at] = points[at].y;
  }
  return { x, y };
}

export function boxOfColumns({ x, y }: Columns): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let at = 0; at < x.length; at++) {
    box.minX = Math.min(box.minX, x[at]);
    box.minY = Math.min(box.minY, y[at]);
    box.maxX = Math.max(box.maxX, x[at]);
    box.maxY = Math.max(box.maxY, y[at]);
  }
  return box;
}

/** Points as columns of numbers. There may be millions, so an object is made only for one that is asked for. */
export class PointTable<T extends Point = Point> implements Iterable<T> {
  readonly x: Float64Array;
  readonly y: Float64Array;
  private list: readonly T[] | undefined;

  constructor(
    { x, y }: Columns,
    readonly at: (index: number) => T,
  ) {
    this.x = x;
    this.y = y;
  }

  static of<T extends Point>(points: readonly T[]): PointTable<T> {
    return new PointTable(columnsOfPoints(points), (index) => points[index]);
  }

  get length(): number {
    return this.x.length;
  }

  /** An object for every point, which is kept. */
  get points(): readonly T[] {
    this.list ??= Array.from(this.x, (_, index) => this.at(index));
    return this.list;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** The indices of the points in the box that pass the test, in no order. */
  within(box: Box, test?: PointTest): Int32Array {
    return stripsOf(this.x)(this.y).within(box, test);
  }
}
