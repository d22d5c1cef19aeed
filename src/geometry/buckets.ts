import type { Point } from "./plane.js";

/** Points that come and go, in square buckets, for finding those near a place. */
export class Buckets<T extends Point> {
  private readonly buckets = new Map<number, T[]>();

  constructor(private readonly size: number) {}

  // Far-apart buckets may share a key, which only costs a few more distance tests.
  private key(i: number, j: number): number {
    return ((i & 0x7fff) << 15) | (j & 0x7fff);
  }

  private keyOf({ x, y }: Point): number {
    return this.key(Math.floor(x / this.size), Math.floor(y / this.size));
  }

  add(item: T): void {
    const key = this.keyOf(item);
    if (!this.buckets.get(key)?.push(item)) this.buckets.set(key, [item]);
  }

  remove(item: T): void {
    const bucket = this.buckets.get(this.keyOf(item)) ?? [];
    bucket.splice(bucket.indexOf(item), 1);
  }

  within({ x, y }: Point, radius: number): T[] {
    const found: T[] = [];
    const gather = (bucket: readonly T[] | undefined): void => {
      for (const item of bucket ?? []) {
        if ((item.x - x) * (item.x - x) + (item.y - y) * (item.y - y) <= radius * radius) found.push(item);
      }
    };
    const span = (2 * radius) / this.size + 1;
    if (span * span >= this.buckets.size) for (const bucket of this.buckets.values()) gather(bucket);
    else {
      for (let i = Math.floor((x - radius) / this.size); i <= (x + radius) / this.size; i++) {
        for (let j = Math.floor((y - radius) / this.size); j <= (y + radius) / this.size; j++)
          gather(this.buckets.get(this.key(i, j)));
      }
    }
    return found;
  }
}

/** The first of the points in each square of this size. */
export function spreadOut<T extends Point>(points: Iterable<T>, size: number): T[] {
  const seen = new Map<number, Set<number>>();
  const firsts: T[] = [];
  for (const point of points) {
    const column = Math.floor(point.x / size);
    const rows = seen.get(column) ?? new Set();
    if (rows.size === 0) seen.set(column, rows);
    if (rows.size < rows.add(Math.floor(point.y / size)).size) firsts.push(point);
  }
  return firsts;
}
