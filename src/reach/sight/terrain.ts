// The test of sight over the ground. Along a line, bilinear ground is a parabola in each cell, and so is the Earth's
// bulge, so the least clearance in a cell has a closed form. It takes arithmetic alone, which all machines do alike.

import { SIGHT } from "../../tolerances.js";
import { type Ceilings, COARSEST, FINEST } from "./ceilings.js";
import type { Heights } from "./scene.js";

/** Places are in cells from the block's first. */
export class Terrain {
  private readonly values: Float32Array;
  private readonly columns: number;
  private readonly rows: number;
  // The line under test: at t from 0 to 1 it is over (x + t dx, y + t dy), at a height of z + t dz - bulge t (1 - t).
  private x = 0.5;
  private y = 0.5;
  private z = 0.5;
  private dx = 0.5;
  private dy = 0.5;
  private dz = 0.5;
  private bulge = 0.5;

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
  isClear(x: number, y: number, z: number, dx: number, dy: number, dz: number, bulge: number): boolean {
    const { planes, starts, widths } = this.ceilings;
    this.x = x;
    this.y = y;
    this.z = z;
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
    this.bulge = bulge;
    const perCell = 1 / Math.max(Math.abs(dx), Math.abs(dy), 1);
    // From the far end, since what hides a point is mostly near it.
    for (let to = 1, level = FINEST; to > 0; ) {
      const from = Math.max(0, to - perCell * (1 << level));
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
      else if (this.clearsCells(from, to)) to = from;
      else return false;
    }
    return true;
  }

  private clearsCells(from: number, to: number): boolean {
    const { values, columns, x, y, z, dx, dy, dz, bulge } = this;
    const perColumn = 1 / dx;
    const perRow = 1 / dy;
    const sliver = SIGHT.sliver / Math.max(Math.abs(dx), Math.abs(dy), 1);
    let column = Math.floor(x + from * dx);
    let row = Math.floor(y + from * dy);
    // A line along an edge has no part in the cells beside it.
    const right = dx === 0 && x === column ? 0 : 1;
    const below = dy === 0 && y === row ? 0 : columns;
    for (let t = from; t < to; ) {
      const leavesColumn = dx === 0 ? Infinity : (column + (dx > 0 ? 1 : 0) - x) * perColumn;
      const leavesRow = dy === 0 ? Infinity : (row + (dy > 0 ? 1 : 0) - y) * perRow;
      const end = Math.min(leavesColumn, leavesRow, to);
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
      if (leavesColumn < leavesRow) column += dx > 0 ? 1 : -1;
      else row += dy > 0 ? 1 : -1;
    }
    return true;
  }
}
