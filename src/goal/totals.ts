// Circles come whole and in few kinds, so a layout's cost takes few values.

import type { Problem } from "../spec/problem.js";
import { atLeast, COST } from "../tolerances.js";
import { greatestDivisor } from "./steps.js";

/** Past this many mixes, listing them takes longer than the solves that it saves. */
const MOST_MIXES = 200_000;
/** The finest fraction of the cheapest cost that is tried as a step common to all costs. */
const MOST_PARTS = 100_000;

/** How many circles there are of each kind, and what they cost. */
export interface PricedMix {
  readonly counts: readonly number[];
  readonly cost: number;
}

/** A step of which every cost is a whole number, or 0 if there is none. */
function commonStep(costs: readonly number[]): number {
  if (costs.every(Number.isSafeInteger)) return costs.reduce(greatestDivisor);
  const unit = Math.min(...costs);
  for (let parts = 1; parts <= MOST_PARTS; parts++) {
    const whole = (cost: number): boolean => {
      const steps = (cost / unit) * parts;
      return Math.abs(steps - Math.round(steps)) <= COST.fraction * steps;
    };
    if (costs.every(whole)) return unit / parts;
  }
  return 0;
}

export class Totals {
  /** The cheapest kind's cost. */
  readonly unit: number;
  private step: number | undefined;

  constructor(
    readonly costs: readonly number[],
    readonly available: readonly number[] = costs.map(() => Infinity),
  ) {
    this.unit = Math.min(...costs);
  }

  of(counts: readonly number[]): number {
    return counts.reduce((sum, count, kind) => sum + count * this.costs[kind], 0);
  }

  /** Whether there are enough of each kind. */
  allows(counts: readonly number[]): boolean {
    return counts.every((count, kind) => count <= this.available[kind]);
  }

  /** No total lies from `floor` up to this. Infinity if all the circles together cost less. */
  least(floor: number): number {
    const { unit, available, costs } = this;
    if (!available.includes(Infinity) && !atLeast(this.of(available), floor)) return Infinity;
    const cheapest = available[costs.lastIndexOf(unit)];
    let least = Infinity;
    const complete = this.eachMix(floor, (cost) => {
      const count = Math.max(0, Math.ceil((floor - cost) / unit));
      if (count <= cheapest) least = Math.min(least, cost + count * unit);
    });
    if (complete) return least < Infinity ? least : floor;
    this.step ??= commonStep(this.costs);
    return this.step === 0 ? floor : Math.ceil(floor / this.step) * this.step;
  }

  /** The least total that a solver's `bound` does not rule out. */
  roundUp(bound: number): number {
    return bound === Infinity ? bound : this.least(Math.max(0, bound * (1 - COST.solver)));
  }

  /** The mixes that cost less than `cost` and have no room for another circle, the dearest first. Undefined if too many. */
  mixesBelow(cost: number): PricedMix[] | undefined {
    if (cost === Infinity) return undefined;
    const { costs, unit } = this;
    const limit = [cost, ...costs].every(Number.isSafeInteger) ? cost - 1 : cost * (1 - COST.same);
    const cheapest = costs.lastIndexOf(unit);
    const mixes: PricedMix[] = [];
    const complete = this.eachMix(limit, (spent, counts) => {
      const room = Math.min(this.available[cheapest], Math.floor((limit - spent) / unit));
      if (room >= 0) mixes.push({ counts: counts.with(cheapest, room), cost: spent + room * unit });
    });
    return complete ? mixes.sort((a, b) => b.cost - a.cost) : undefined;
  }

  /** A solver that finds nothing below this has shown that nothing is cheaper than `cost`. */
  cutoffBelow(cost: number): number {
    return (this.mixesBelow(cost)?.[0]?.cost ?? cost) * (1 + 2 * COST.solver);
  }

  /** Visits each mix of all but the cheapest kind that costs at most one circle past `limit`. False if there are too many. */
  private eachMix(limit: number, visit: (cost: number, counts: readonly number[]) => void): boolean {
    const { costs } = this;
    const cheapest = costs.lastIndexOf(this.unit);
    const counts = costs.map(() => 0);
    let mixes = 0;
    const walk = (kind: number, spent: number): boolean => {
      if (kind === costs.length) {
        visit(spent, counts);
        return ++mixes < MOST_MIXES;
      }
      for (counts[kind] = 0; ; counts[kind]++) {
        const cost = spent + counts[kind] * costs[kind];
        if (!walk(kind + 1, cost)) return false;
        if (kind === cheapest || cost > limit || counts[kind] >= this.available[kind]) return true;
      }
    };
    return walk(0, 0);
  }
}

export const totalsOf = ({ kinds }: Pick<Problem, "kinds">): Totals =>
  new Totals(
    kinds.map(({ cost }) => cost),
    kinds.map(({ available }) => available),
  );

/** Whether `cost` is too close above `bound` for a solver's objective to tell them apart. */
export function indistinguishable(bound: number, cost: number): boolean {
  return bound >= cost * (1 - 4 * COST.solver);
}
