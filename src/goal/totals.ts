// Circles come whole and in few kinds, so a layout's cost takes few values.

import { COST } from "../tolerances.js";

const MOST_STEPS = 200_000;
const MOST_PARTS = 100_000;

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

/** A step of which every cost is a whole number, if there is one. */
function commonStep(costs: readonly number[]): number | undefined {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  if (costs.every(Number.isSafeInteger)) return costs.reduce(divisor);
  const unit = Math.min(...costs);
  for (let parts = 1; parts <= MOST_PARTS; parts++) {
    const whole = (cost: number): boolean => {
      const steps = (cost / unit) * parts;
      return Math.abs(steps - Math.round(steps)) <= COST.fraction * steps;
    };
    if (costs.every(whole)) return unit / parts;
  }
  return undefined;
}

/** No total that whole circles can make lies from `floor` up to this. */
export function leastTotal(costs: readonly number[], floor: number): number {
  const unit = Math.min(...costs);
  let least = Infinity;
  const complete = eachMix(costs, floor, (cost) => {
    least = Math.min(least, cost + Math.max(0, Math.ceil((floor - cost) / unit)) * unit);
  });
  if (complete) return least < Infinity ? least : floor;
  const step = commonStep(costs);
  return step === undefined ? floor : Math.ceil(floor / step) * step;
}

/** The least total that whole circles can make and that a solver's `bound` does not rule out. */
export function roundUp(costs: readonly number[], bound: number): number {
  return bound === Infinity ? bound : leastTotal(costs, Math.max(0, bound * (1 - COST.solver)));
}

/** Whether `cost` is too close above `bound` for a solver's objective to tell them apart. */
export function blurred(bound: number, cost: number): boolean {
  return bound >= cost * (1 - 4 * COST.solver);
}

/** How many of each kind, for the mixes that cost less than `cost` and have no room for another circle. The dearest come first. */
export function mixesBelow(
  costs: readonly number[],
  cost: number,
): { counts: number[]; cost: number }[] | undefined {
  if (cost === Infinity) return undefined;
  const limit = [cost, ...costs].every(Number.isSafeInteger) ? cost - 1 : cost * (1 - COST.same);
  const unit = Math.min(...costs);
  const mixes: { counts: number[]; cost: number }[] = [];
  const complete = eachMix(costs, limit, (spent, counts) => {
    const room = Math.floor((limit - spent) / unit);
    if (room >= 0)
      mixes.push({ counts: counts.with(costs.lastIndexOf(unit), room), cost: spent + room * unit });
  });
  return complete ? mixes.sort((a, b) => b.cost - a.cost) : undefined;
}

/** A solver that finds nothing below this has shown that nothing is cheaper than `cost`. */
export function cutoffBelow(costs: readonly number[], cost: number): number {
  return (mixesBelow(costs, cost)?.[0]?.cost ?? cost) * (1 + 2 * COST.solver);
}
