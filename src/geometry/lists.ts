import { doubled } from "./order.js";

/** A list of numbers for each of some items. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** For each owner below `count`, its items, from pairs that run owner, item, owner, item, ... or the other way round. */
export function listsOf(count: number, pairs: readonly number[], sides: readonly (0 | 1)[]): Lists {
  const starts = new Int32Array(count + 1);
  for (const side of sides) for (let at = side; at < pairs.length; at += 2) starts[pairs[at] + 1]++;
  for (let owner = 0; owner < count; owner++) starts[owner + 1] += starts[owner];
  const items = new Int32Array(starts[count]);
  const next = starts.slice();
  for (const side of sides)
    for (let at = side; at < pairs.length; at += 2) items[next[pairs[at]]++] = pairs[at ^ 1];
  return { starts, items };
}

/** `fill` adds the items of each owner in turn. */
export function listed(count: number, fill: (owner: number, add: (item: number) => void) => void): Lists {
  const starts = new Int32Array(count + 1);
  let items: Int32Array = new Int32Array(1024);
  let size = 0;
  const add = (item: number): void => {
    if (size === items.length) items = doubled(items);
    items[size++] = item;
  };
  for (let owner = 0; owner < count; owner++) {
    fill(owner, add);
    starts[owner + 1] = size;
  }
  return { starts, items: items.subarray(0, size) };
}

/** For each item below `count`, its owners in order. */
export function transposed(lists: Lists, count: number): Lists {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < lists.items.length; at++) starts[lists.items[at] + 1]++;
  for (let item = 0; item < count; item++) starts[item + 1] += starts[item];
  const items = new Int32Array(lists.items.length);
  const next = starts.slice();
  for (let owner = 0, at = 0; at < items.length; owner++)
    for (const end = lists.starts[owner + 1]; at < end; at++) items[next[lists.items[at]]++] = owner;
  return { starts, items };
}
