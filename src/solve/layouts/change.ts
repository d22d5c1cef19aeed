// Layouts travel between processes as changes, so an improvement in one window is as small as that window.

import type { Placed } from "../../spec/problem.js";

export interface Change {
  readonly removed: readonly Placed[];
  readonly added: readonly Placed[];
}

export const keyOf = ({ x, y, kind }: Placed): string => `${kind} ${x} ${y}`;

export const inverse = ({ removed, added }: Change): Change => ({ removed: added, added: removed });

/** The changes one after another, as one in which no circle is both removed and added. */
export function combined(changes: readonly Change[]): Change {
  const balance = new Map<string, { circle: Placed; count: number }>();
  const count = (circles: readonly Placed[], step: number): void => {
    for (const { x, y, kind } of circles) {
      const circle = { x, y, kind };
      const key = keyOf(circle);
      const entry = balance.get(key);
      if (entry) entry.count += step;
      else balance.set(key, { circle, count: step });
    }
  };
  for (const { removed, added } of changes) {
    count(removed, -1);
    count(added, 1);
  }
  const net: Record<keyof Change, Placed[]> = { removed: [], added: [] };
  for (const { circle, count } of balance.values())
    for (let left = Math.abs(count); left > 0; left--) net[count < 0 ? "removed" : "added"].push(circle);
  return net;
}

export const changeBetween = (from: readonly Placed[], to: readonly Placed[]): Change =>
  combined([{ removed: from, added: to }]);
