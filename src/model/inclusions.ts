// Which lists have all the items of which others. The order in which pairs are found is part of model format 4.

import type { Lists } from "../geometry/lists.js";

/**
 * Tells of pairs in which the list of `whole` has every item of that of `part`. Pairs that `open` denies are not tried,
 * and it is first asked with -1 whether a part is to be tried at all. `owners` are the lists transposed.
 */
export function eachInclusion(
  { starts, items }: Lists,
  owners: Lists,
  open: (part: number, whole: number) => boolean,
  found: (part: number, whole: number) => void,
): void {
  const count = starts.length - 1;
  // Two words of hashed bits settle most pairs.
  const bits = new Int32Array(2 * count);
  for (let owner = 0; owner < count; owner++)
    for (let at = starts[owner]; at < starts[owner + 1]; at++)
      bits[2 * owner + ((items[at] >> 5) & 1)] |= 1 << (items[at] & 31);
  for (let part = 0; part < count; part++) {
    const from = starts[part];
    const to = starts[part + 1];
    if (from === to || !open(part, -1)) continue;
    const low = bits[2 * part];
    const high = bits[2 * part + 1];
    for (let next = owners.starts[items[from]], end = owners.starts[items[from] + 1]; next < end; next++) {
      const whole = owners.items[next];
      if ((low & ~bits[2 * whole]) | (high & ~bits[2 * whole + 1]) || whole === part) continue;
      let other = starts[whole + 1] - 1;
      if (other - starts[whole] < to - 1 - from || !open(part, whole)) continue;
      let at = to - 1;
      for (; at > from; at--, other--) {
        while (items[other] > items[at]) other--;
        if (items[other] !== items[at]) break;
      }
      if (at === from) found(part, whole);
    }
  }
}
