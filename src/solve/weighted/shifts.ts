// The targets that a circle leaves and reaches on its way to each neighbouring site. Most moves are such shifts, and
// these lists are several times quicker to add up than the difference of two circles' runs is to find.

/** The targets in a circle: first, end, first, end, ... in order. */
export type Held = Int32Array;

export function sizeOf(held: Held): number {
  let size = 0;
  for (let run = 0; run < held.length; run += 2) size += held[run + 1] - held[run];
  return size;
}

/** Shift `n` leaves `targets` from `ends[2n]`, reaches those from `ends[2n + 1]`, and ends at `ends[2n + 2]`. */
export interface Shifts {
  readonly ends: Int32Array;
  readonly targets: Int32Array;
}

function addOnlyIn(own: Held, other: Held, list: number[]): void {
  for (let run = 0, next = 0; run < own.length; run += 2)
    for (let target = own[run]; target < own[run + 1]; target++) {
      while (next < other.length && other[next] <= target) next++;
      // An odd place in a list is inside one of its runs.
      if (next % 2 === 0) list.push(target);
    }
}

export function shiftsOf(from: Held, neighbours: readonly Held[]): Shifts {
  const [ends, targets]: number[][] = [[0], []];
  for (const to of neighbours) {
    addOnlyIn(from, to, targets);
    ends.push(targets.length);
    addOnlyIn(to, from, targets);
    ends.push(targets.length);
  }
  return { ends: Int32Array.from(ends), targets: Int32Array.from(targets) };
}
