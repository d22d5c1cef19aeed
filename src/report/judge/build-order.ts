// The order in which to build a layout: at each step, the circle that adds the most cover for its cost.

import { placesOf } from "../../geometry/discs.js";
import { listsOf, transposed } from "../../geometry/lists.js";
import { picked } from "../../geometry/order.js";
import type { Disc } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";
import { sumOf } from "../../spec/weights.js";
import type { Cells } from "./cells.js";

export interface PricedCircle extends Disc {
  readonly cost: number;
  /** The first circle to be built there pays its cost. */
  readonly site?: { readonly cost?: number };
}

export interface Step {
  /** From 1. */
  readonly order: number;
  readonly gain: number;
}

/** Of the total weight: running sums that differ by less are a tie, which goes to the circle that is listed first. */
const TIE = 1e-13;

/** The best of some entrants, kept up to date as each changes or leaves. */
class Tournament {
  private readonly winners: Int32Array;
  private readonly size: number;

  /** `beats` is asked whether a later entrant beats an earlier one. */
  constructor(
    count: number,
    private readonly beats: (later: number, earlier: number) => boolean,
  ) {
    this.size = 2 ** Math.ceil(Math.log2(count + 1));
    this.winners = new Int32Array(2 * this.size).fill(-1);
    for (let at = 0; at < count; at++) this.winners[this.size + at] = at;
    for (let match = this.size - 1; match > 0; match--) this.play(match);
  }

  get best(): number {
    return this.winners[1];
  }

  private play(match: number): void {
    const earlier = this.winners[2 * match];
    const later = this.winners[2 * match + 1];
    this.winners[match] = earlier < 0 || (later >= 0 && this.beats(later, earlier)) ? later : earlier;
  }

  changed(entrant: number): void {
    const { winners, size } = this;
    if (winners[size + entrant] < 0) return;
    for (let match = (size + entrant) >> 1; match > 0; match >>= 1) {
      const before = winners[match];
      this.play(match);
      if (winners[match] === before && before !== entrant) return;
    }
  }

  remove(entrant: number): void {
    this.winners[this.size + entrant] = -1;
    for (let match = (this.size + entrant) >> 1; match > 0; match >>= 1) this.play(match);
  }
}

/**
 * A step for each circle, or undefined if they overlap too much. The cells' stacks have the fixed circles too. Where
 * points need several circles, no single one may gain anything, so ties go to the one that holds most that lacks circles.
 */
export function buildOrder(
  { stacks, held, need, weights }: Cells,
  circles: readonly PricedCircle[],
): Step[] | undefined {
  // One that is too far round the Earth to draw is in no stack, and gets one of its own.
  const stackOf = placesOf([...stacks, ...circles]).slice(stacks.length);
  const count = stacks.length + circles.length;
  const members = listsOf(
    count,
    stackOf.flatMap((stack, at) => [stack, at]),
    [0],
  );
  const cellsOf = (stack: number): Int32Array =>
    stack < stacks.length
      ? held.items.subarray(held.starts[stack], held.starts[stack + 1])
      : new Int32Array();
  if (stackOf.reduce((sum, stack) => sum + cellsOf(stack).length, 0) > LIMITS.overlaps) return undefined;

  const lack = need.slice();
  stacks.forEach(({ count }, stack) => {
    const fixed = count - (members.starts[stack + 1] - members.starts[stack]);
    if (fixed > 0) for (const cell of cellsOf(stack)) lack[cell] -= fixed;
  });
  const [gains, lacking] = [new Float64Array(count), new Float64Array(count)];
  for (const stack of stacks.keys())
    for (const cell of cellsOf(stack)) {
      if (lack[cell] === 1) gains[stack] += weights[cell];
      if (lack[cell] > 0) lacking[stack] += weights[cell];
    }

  const costs = Float64Array.from(circles, ({ cost, site }) => cost + (site?.cost ?? 0));
  const unpaid = new Map<string, number[]>();
  const siteKey = ({ x, y }: Disc): string => `${x} ${y}`;
  for (const [at, circle] of circles.entries()) {
    if (!circle.site?.cost) continue;
    const sharing = unpaid.get(siteKey(circle)) ?? [];
    sharing.push(at);
    unpaid.set(siteKey(circle), sharing);
  }
  const tie = TIE * sumOf(weights);
  const lead = (sums: Float64Array, a: number, b: number): number => {
    const by = sums[stackOf[a]] * costs[b] - sums[stackOf[b]] * costs[a];
    return Math.abs(by) > tie * Math.max(costs[a], costs[b]) ? by : 0;
  };
  const waiting = new Tournament(circles.length, (a, b) => (lead(gains, a, b) || lead(lacking, a, b)) > 0);

  const holders = transposed(held, need.length);
  const touchedAt = new Int32Array(count);
  const steps: Step[] = new Array(circles.length);
  for (let order = 1; order <= circles.length; order++) {
    const circle = waiting.best;
    const cells = cellsOf(stackOf[circle]);
    waiting.remove(circle);
    steps[circle] = {
      order,
      gain: sumOf(
        picked(
          weights,
          cells.filter((cell) => lack[cell] === 1),
        ),
      ),
    };
    const touched: number[] = [];
    for (const cell of cells) {
      const left = --lack[cell];
      if (left !== 0 && left !== 1) continue;
      for (let at = holders.starts[cell]; at < holders.starts[cell + 1]; at++) {
        const stack = holders.items[at];
        gains[stack] += left === 1 ? weights[cell] : -weights[cell];
        if (left === 0) lacking[stack] -= weights[cell];
        if (touchedAt[stack] < order) touched.push(stack);
        touchedAt[stack] = order;
      }
    }
    for (const stack of touched)
      for (let at = members.starts[stack]; at < members.starts[stack + 1]; at++)
        waiting.changed(members.items[at]);
    if (unpaid.size === 0) continue;
    for (const other of unpaid.get(siteKey(circles[circle])) ?? []) {
      costs[other] = circles[other].cost;
      waiting.changed(other);
    }
    unpaid.delete(siteKey(circles[circle]));
  }
  return steps;
}
