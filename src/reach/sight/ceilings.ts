// Planes that lie above blocks of the ground, at several sizes. A stretch of a line that clears one needs no closer look.

import type { Heights } from "./scene.js";

/** A block at level n starts every 2^n cells, and is twice as wide, so that it holds any stretch of up to 2^n cells that starts in it. */
export const [FINEST, COARSEST] = [2, 6];

export interface Ceilings {
  /** For each block: the height at its first corner, and the rise for a column and for a row. Over a void the height is Infinity. */
  readonly planes: Float32Array;
  /** By level: its first block, and how many are in a row. */
  readonly starts: Int32Array;
  readonly widths: Int32Array;
}

/** Past this level, a plane is put above those of the block's four quarters, which is quicker than looking at every cell. */
const MEASURED = 3;

/** More than rounding to 32 bits can take from a height, as a share of it. */
const ROUNDING = 2e-7;

export function ceilingsOf({ values, columns, rows }: Heights): Ceilings {
  const [starts, widths] = [new Int32Array(COARSEST + 2), new Int32Array(COARSEST + 1)];
  for (let level = FINEST; level <= COARSEST; level++) {
    widths[level] = (columns >> level) + 1;
    starts[level + 1] = starts[level] + widths[level] * ((rows >> level) + 1);
  }
  const planes = new Float32Array(new SharedArrayBuffer(12 * starts[COARSEST + 1]));
  for (let level = FINEST; level <= COARSEST; level++) {
    const [size, half] = [2 << level, 1 << level];
    for (let block = starts[level]; block < starts[level + 1]; block++) {
      const left = Math.min(columns - 1, ((block - starts[level]) % widths[level]) << level);
      const top = Math.min(rows - 1, Math.floor((block - starts[level]) / widths[level]) << level);
      const [across, down] = [Math.min(size, columns - 1 - left), Math.min(size, rows - 1 - top)];
      const first = top * columns + left;
      const [middleRow, middleColumn] = [first + (down >> 1) * columns, first + (across >> 1)];
      const east = Math.fround((values[middleRow + across] - values[middleRow]) / across) || 0;
      const south = Math.fround((values[middleColumn + down * columns] - values[middleColumn]) / down) || 0;
      // Bilinear ground is under a plane if its corners are.
      let most = -Infinity;
      if (level <= MEASURED)
        for (let row = 0; row <= down; row++)
          for (let column = 0, at = first + row * columns; column <= across; column++) {
            const height = values[at++] - east * column - south * row;
            if (!(height <= most)) most = Number.isNaN(height) ? Infinity : height;
          }
      else
        for (let row = 0; row <= Math.min(down, half); row += half)
          for (let column = 0; column <= Math.min(across, half); column += half) {
            const part =
              3 *
              (starts[level - 1] +
                ((top + row) >> (level - 1)) * widths[level - 1] +
                ((left + column) >> (level - 1)));
            const rise =
              half * (Math.max(0, planes[part + 1] - east) + Math.max(0, planes[part + 2] - south));
            most = Math.max(most, planes[part] + rise - east * column - south * row);
          }
      planes[3 * block] = most + ROUNDING * Math.abs(most);
      planes[3 * block + 1] = east;
      planes[3 * block + 2] = south;
    }
  }
  return { planes, starts, widths };
}
