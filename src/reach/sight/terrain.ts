// The test of sight over the ground. Along a line, bilinear ground is a parabola in each cell, and so is the Earth's
// bulge, so the least clearance in a cell has a closed form. It takes arithmetic alone, which all machines do alike.
// biome-ignore-all lint/complexity/useMathMinMax: Math.min and Math.max are slower, for their care of NaN and -0.

import { SIGHT } from "../../tolerances.js";
import { type Ceilings, COARSEST, FINEST } from "./ceilings.js";
import type { Heights } from "./scene.js";

/**
 * At t from 0 to 1 it is over (x + t dx, y + t dy). One is used for all tests, since a number that is passed to a
 * function is put on the heap, and one in a field that has always held a fraction is not.
 */
export class Line {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  dx = 0.5;
  dy = 0.5;
  dz = 0.5;
  /** Four times the height of the Earth's curve between its ends. */
  bulge = 0.5;

  heightAt(t: number): number {
    return this.z + t * (this.dz - this.bulge * (1 - t));
  }
}

/** Places are in cells from the block's first. */
export class Terrain {
  private readonly values: Float32Array;
  private readonly columns: number;
  private readonly rows: number;
  /** The stretch of a line that `clearsCells` tests. */
  private from = 0.5;
  private to = 0.5;
  /** The shares of the line that span a column and a row, and that count for nothing. */
  private perColumn = 0.5;
  private perRow = 0.5;
  private sliver = 0.5;

  constructor(
    { values, columns, rows }: Heights,
    private readonly ceilings: Ceilings,
  ) {
    this.values = values;
    this.columns = columns;
    this.rows = rows;
  }

  /** NaN in a void, and off the block. A corner that has no share in the height may be void. */
  heightAt(x: number, y: number): number {
    const { values, columns } = this;
    if (!(x >= 0 && y >= 0 && x <= columns - 1 && y <= this.rows - 1)) return NaN;
    const column = x | 0;
    const row = y | 0;
    const u = x - column;
    const v = y - row;
    const at = row * columns + column;
    const right = u > 0 ? 1 : 0;
    const below = v > 0 ? at + columns : at;
    const upper = values[at] + u * (values[at + right] - values[at]);
    return upper + v * (values[below] + u * (values[below + right] - values[below]) - upper);
  }

  /** Whether no ground is above the line, whose ends must be on the block. One that crosses a void is not clear. */
  isClear(line: Line): boolean {
    const { planes, starts, widths } = this.ceilings;
    const { x, y, z, dx, dy, dz, bulge } = line;
    const perCell = 1 / Math.max(Math.abs(dx), Math.abs(dy), 1);
    this.sliver = SIGHT.sliver * perCell;
    this.perColumn = 1 / Math.abs(dx);
    this.perRow = 1 / Math.abs(dy);
    // From the far end, since what hides a point is mostly near it.
    for (let to = 1, level = FINEST; to > 0; ) {
      const back = to - perCell * (1 << level);
      const from = back > 0 ? back : 0;
      const x0 = x + from * dx;
      const y0 = y + from * dy;
      const x1 = x + to * dx;
      const y1 = y + to * dy;
      const across = (dx > 0 ? x0 : x1) >> level;
      const down = (dy > 0 ? y0 : y1) >> level;
      const block = 3 * (starts[level] + down * widths[level] + across);
      const east = planes[block + 1];
      const south = planes[block + 2];
      const base =
        planes[block] -
        east * (across << level) -
        south * (down << level) -
        z +
        0.25 * bulge * (to - from) * (to - from);
      if (
        from * (dz - bulge * (1 - from)) >= base + east * x0 + south * y0 &&
        to * (dz - bulge * (1 - to)) >= base + east * x1 + south * y1
      ) {
        to = from;
        if (level < COARSEST) level++;
      } else if (level > FINEST) level--;
      else {
        this.from = from;
        this.to = to;
        if (!this.clearsCells(line)) return false;
        to = from;
      }
    }
    return true;
  }

  private clearsCells({ x, y, z, dx, dy, dz, bulge }: Line): boolean {
    const { values, columns, from, to, perColumn, perRow, sliver } = this;
    let column = (x + from * dx) | 0;
    let row = (y + from * dy) | 0;
    // A line along an edge has no part in the cells beside it.
    const right = dx === 0 && x === column ? 0 : 1;
    const below = dy === 0 && y === row ? 0 : columns;
    const acrossBy = dx > 0 ? 1 : -1;
    const downBy = dy > 0 ? 1 : -1;
    let leavesColumn = dx === 0 ? Infinity : (dx > 0 ? column + 1 - x : x - column) * perColumn;
    let leavesRow = dy === 0 ? Infinity : (dy > 0 ? row + 1 - y : y - row) * perRow;
    for (let t = from; t < to; ) {
      const leaves = leavesColumn < leavesRow ? leavesColumn : leavesRow;
      const end = leaves < to ? leaves : to;
      const span = end - t;
      if (span > sliver) {
        const at = row * columns + column;
        const corner = values[at];
        const east = values[at + right] - corner;
        const south = values[at + below] - corner;
        const twist = values[at + below + right] - corner - east - south;
        const u = x + t * dx - column;
        const v = y + t * dy - row;
        // The clearance is a + b s + c s², from s = 0 at the entry.
        const a = SIGHT.graze + z + t * (dz - bulge * (1 - t)) - corner - east * u - (south + twist * u) * v;
        const b = dz - bulge * (1 - 2 * t) - (east + twist * v) * dx - (south + twist * u) * dy;
        const c = bulge - twist * dx * dy;
        if (!(a >= 0 && a + span * (b + span * c) >= 0)) return false;
        if (b < 0 && -b < 2 * c * span && b * b > 4 * a * c) return false;
      }
      if (span > 0) t = end;
      if (leavesColumn < leavesRow) {
        column += acrossBy;
        leavesColumn += perColumn;
      } else {
        row += downBy;
        leavesRow += perRow;
      }
    }
    return true;
  }
}
