// Circles come whole and in few kinds, so a layout's cost takes few values.

/** Solvers' objectives and bounds are trusted to this share, and no closer. */
export const TRUST = 1e-6;
const MOST_STEPS = 200_000;

/** Calls `visit` with each mix of all but the cheapest kind that costs at most one circle past `limit`. False if there are too many. */
function eachMix(
  costs: readonly number[],
  limit: number,
  visit: (cost: number, counts: readonly number[]) => void,
): boolean {
  const cheapest = costs.lastIndexOf(Math.min(...costs));
  const counts = costs.map(() => 0);
  let steps = 0;
  const walk = (kind: number, spent: number): boolean => {
    if (kind === costs.length) {
      visit(spent, counts);
      return ++steps < MOST_STEPS;
    }
    for (counts[kind] = 0; ; counts[kind]++) {
      const cost = spent + counts[kind] * costs[kind];
      if (!walk(kind + 1, cost)) return false;
      if (kind === cheapest || cost > limit) return true;
    }
  };
  return walk(0, 0);
}

/** The least total that whole circles can make and that `bound` does not rule out. */
export function roundUp(costs: readonly number[], bound: number): number {
  if (bound === Infinity) return bound;
  const safe = Math.max(0, bound * (1 - TRUST));
  const unit = Math.min(...costs);
  let least = Infinity;
  const complete = eachMix(costs, safe, (cost) => {
    least = Math.min(least, cost + Math.max(0, Math.ceil((safe - cost) / unit)) * unit);
  });
  return complete ? least : safe;
}

/** How many of each kind, for the mixes that cost less than `cost` and have no room for another circle. The dearest come first. */
export function mixesBelow(
  costs: readonly number[],
  cost: number,
): { counts: number[]; cost: number }[] | undefined {
  if (cost === Infinity) return undefined;
  const limit = cost * (1 - 1e-10);
  const unit = Math.min(...costs);
  const mixes: { counts: number[]; cost: number }[] = [];
  const complete = eachMix(costs, limit, (spent, counts) => {
    const room = Math.floor((limit - spent) / unit);
    if (room >= 0)
      mixes.push({ counts: counts.with(costs.lastIndexOf(unit), room), cost: spent + room * unit });
  });
  return complete ? mixes.sort((a, b) => b.cost - a.cost) : undefined;
}

/** Whether a bound shows that nothing cheaper than `cost` exists. */
export function meets(bound: number, cost: number): boolean {
  return cost < Infinity && bound >= cost * (1 - 1e-11);
}

/** A solver that finds nothing below this has shown that nothing is cheaper than `cost`. */
export function cutoffBelow(costs: readonly number[], cost: number): number {
  return (mixesBelow(costs, cost)?.[0]?.cost ?? cost) * (1 + 2 * TRUST);
}
