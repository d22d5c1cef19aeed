// Smaller instances with the same solutions: targets that the same circles hold become one, with their summed weight.

import type { Instance } from "./instance.js";
import { withTargets } from "./parts.js";

/** Two well-mixed words for each circle. Their exclusive or over a set of circles names that set, to 64 bits. */
export function mark(circle: number, word: 0 | 1): number {
  let mixed = Math.imul(2 * circle + word + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function merged(instance: Instance): Instance {
  const { sites, targets, incidence, range, need } = instance;
  const changes = new Int32Array(2 * targets.length + 2);
  let circle = 0;
  for (const kind of range.keys()) {
    for (let site = 0; site < sites.length; site++, circle++) {
      const { count, first, end } = incidence.targetsOf(kind, site);
      for (const word of [0, 1] as const) {
        const own = mark(circle, word);
        for (let run = 0; run < count; run++) {
          changes[2 * first[run] + word] ^= own;
          changes[2 * end[run] + word] ^= own;
        }
      }
    }
  }
  const weights = instance.weights();
  const classes = new Map<string, { target: number; weight: number }>();
  for (let target = 0, low = 0, high = 0; target < targets.length; target++) {
    [low, high] = [low ^ changes[2 * target], high ^ changes[2 * target + 1]];
    const key = need[target] === 0 ? "" : `${low} ${high} ${need[target]}`;
    const known = classes.get(key);
    if (known) known.weight += weights[target];
    else classes.set(key, { target, weight: weights[target] });
  }
  const kept = [...classes.values()];
  const sums = Float64Array.from(kept, ({ weight }) => Number(weight.toPrecision(15)));
  return {
    ...withTargets(
      instance,
      kept.map(({ target }) => target),
    ),
    weights: () => sums,
  };
}
