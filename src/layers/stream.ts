// Rows are read one at a time and counted, so that a file with too many is refused before it fills the memory.

import { grouped, InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Role } from "./options.js";
import { isPointRole } from "./records.js";

/** A longer run is read again on each pass, since a filter may want only a few of its items. */
const MOST_KEPT = 200_000;

/** Items that are slow to read, and can be gone through many times. Once a pass has reached the end, they are not read again. */
export function replayable<T>(read: () => Iterable<T>): Iterable<T> {
  let whole: readonly T[] | undefined;
  function* pass(): Generator<T> {
    let kept: T[] | undefined = [];
    for (const item of read()) {
      if (kept && kept.push(item) > MOST_KEPT) kept = undefined;
      yield item;
    }
    whole = kept;
  }
  return { [Symbol.iterator]: () => whole?.values() ?? pass() };
}

/** Gives a function that counts a layer's points, and refuses the layer once they are too many. */
export function pointCounter(role: Role): (more?: number) => void {
  // A layout's file may list the spec's fixed circles too.
  const listed = role === "demand" ? LIMITS.demandPoints : LIMITS.nodes;
  const most = isPointRole(role) ? listed + (role === "layout" ? LIMITS.layoutCircles : 0) : Infinity;
  let count = 0;
  return (more = 1) => {
    count += more;
    if (count <= most) return;
    throw role === "layout"
      ? new InputError(
          `the layout has more circles than the limit of ${grouped(LIMITS.layoutCircles)}.`,
          "Check it in parts.",
        )
      : new InputError(
          `${role} has more points than the limit of ${grouped(most)}.`,
          'Thin them out, or keep only some with "where".',
        );
  };
}
