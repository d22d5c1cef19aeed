import { type Box, diagonal, type Point } from "../../geometry/plane.js";

/** Up to this many, looking at them all beats keeping cells. */
const FEW = 40;
/** Every evaluation clears every cell, so there are no more than this many across. */
const MOST_ACROSS = 200;

/** Points that all move at once, sorted into square cells. Each cell also lists those of its eight neighbours. */
export class Cells<T extends Point> {
  /** `near` finds everything within this distance. */
  readonly horizon: number;
  private readonly lists: T[][];
  private readonly across: number;
  private readonly up: number;

  constructor(
    private readonly box: Box,
    reach: number,
    count: number,
  ) {
    this.horizon = count <= FEW ? 2 * diagonal(box) + reach : Math.max(reach, diagonal(box) / MOST_ACROSS);
    this.across = Math.floor((box.maxX - box.minX) / this.horizon) + 1;
    this.up = Math.floor((box.maxY - box.minY) / this.horizon) + 1;
    this.lists = Array.from({ length: this.across * this.up }, () => []);
  }

  private column(x: number): number {
    return Math.max(0, Math.min(this.across - 1, Math.floor((x - this.box.minX) / this.horizon)));
  }

  private row(y: number): number {
    return Math.max(0, Math.min(this.up - 1, Math.floor((y - this.box.minY) / this.horizon)));
  }

  fill(items: readonly T[]): void {
    for (const list of this.lists) list.length = 0;
    for (const item of items) {
      const [i, j] = [this.column(item.x), this.row(item.y)];
      for (let v = Math.max(0, j - 1); v <= j + 1 && v < this.up; v++) {
        for (let u = Math.max(0, i - 1); u <= i + 1 && u < this.across; u++)
          this.lists[v * this.across + u].push(item);
      }
    }
  }

  near({ x, y }: Point): readonly T[] {
    return this.lists[this.lists.length === 1 ? 0 : this.row(y) * this.across + this.column(x)];
  }
}
