// Sorting, searching and picking from typed arrays, which may have millions of items.

/** Keys are rounded to so many digits of so many bits. */
const [DIGITS, BITS] = [3, 10];
const BASE = 1 << BITS;

export function upTo(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let at = 0; at < count; at++) indices[at] = at;
  return indices;
}

/** One pass of a radix sort: by the digit at `shift`, and otherwise as they were. */
function spread(
  levels: Int32Array,
  order: Int32Array,
  shift: number,
  toLevels: Int32Array,
  toOrder: Int32Array,
): void {
  const starts = new Int32Array(BASE + 1);
  for (let at = 0; at < levels.length; at++) starts[((levels[at] >> shift) & (BASE - 1)) + 1]++;
  for (let digit = 0; digit < BASE; digit++) starts[digit + 1] += starts[digit];
  for (let at = 0; at < levels.length; at++) {
    const place = starts[(levels[at] >> shift) & (BASE - 1)]++;
    toLevels[place] = levels[at];
    toOrder[place] = order[at];
  }
}

/** The indices by their keys, then by `compare`, then as they were. A radix sort of the rounded keys settles nearly all of it. */
export function orderBy(keys: Float64Array, compare?: (a: number, b: number) => number): Int32Array {
  const { length } = keys;
  const exactly = (a: number, b: number): number => keys[a] - keys[b] || compare?.(a, b) || a - b;
  let inOrder = 1;
  while (inOrder < length && exactly(inOrder - 1, inOrder) < 0) inOrder++;
  if (inOrder >= length) return upTo(length);
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < length; at++) {
    least = Math.min(least, keys[at]);
    most = Math.max(most, keys[at]);
  }
  const scale = (BASE ** DIGITS - 1) / (most - least);
  let [levels, order]: Int32Array[] = [new Int32Array(length), upTo(length)];
  for (let at = 0; at < length && scale < Infinity; at++) levels[at] = (keys[at] - least) * scale;
  let [nextLevels, nextOrder]: Int32Array[] = [new Int32Array(length), new Int32Array(length)];
  for (let shift = 0; shift < DIGITS * BITS; shift += BITS) {
    spread(levels, order, shift, nextLevels, nextOrder);
    [levels, order, nextLevels, nextOrder] = [nextLevels, nextOrder, levels, order];
  }
  for (let from = 0, to = 1; from < length; from = to++) {
    let sorted = true;
    for (; to < length && levels[to] === levels[from]; to++) sorted &&= exactly(order[to - 1], order[to]) < 0;
    if (!sorted) order.subarray(from, to).sort(exactly);
  }
  return order;
}

/** The values at these indices. */
export function picked<T extends Float64Array | Int32Array>(values: T, indices: ArrayLike<number>): T {
  const { length } = indices;
  const own = new (values.constructor as new (length: number) => T)(length);
  for (let at = 0; at < length; at++) own[at] = values[indices[at]];
  return own;
}

/** The numbers below `count` that pass the test. */
export function indicesWhere(count: number, keep: (at: number) => boolean): Int32Array {
  const kept = new Int32Array(count);
  let size = 0;
  for (let at = 0; at < count; at++) if (keep(at)) kept[size++] = at;
  return kept.slice(0, size);
}

/** For each of so many items, its place among those that are `kept`, or -1. */
export function placesAmong(count: number, kept: Int32Array): Int32Array {
  const places = new Int32Array(count).fill(-1);
  for (let place = 0; place < kept.length; place++) places[kept[place]] = place;
  return places;
}

export function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/** The first index in [from, to) whose value is at least `value`, or `to`. */
export function firstAtLeast(sorted: ArrayLike<number>, value: number, from = 0, to = sorted.length): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
