// Which mix of circles to try next. A search moves circles but keeps their kinds, so this is the outer loop.

import type { Goal } from "../../goal/goal.js";
import type { PricedMix, Totals } from "../../goal/totals.js";
import { pick, type Random } from "../../io/random.js";
import { atLeast, COST } from "../../tolerances.js";

const SETTINGS = {
  /** Up to this many mixes are all tried; among more, new ones are drawn near the best. */
  fewMixes: 12,
  /** A leap leaves out at most this share of the cost, since a search mends only a few gaps at a time. */
  longestLeap: 0.04,
  /** A failure divides the leap by this: faster than successes double it, as a failure takes much longer. */
  retreat: 4,
  /** The share of tries that go to a new mix, and how many are drawn in the hope of one. */
  explore: 0.25,
  draws: 30,
  /** A mix's share of the other tries falls with its rank to this power. */
  rankPower: 1.5,
  /** A new mix changes one count by at most `circles` and this `share` of the most that would fit. */
  change: { circles: 5, share: 0.1 },
};

/** Starting afresh, or shaking every circle at once, only helps while the circles are few. */
export const FEW_CIRCLES = 60;

export interface Mix<T> extends PricedMix {
  readonly circles: number;
  tries: number;
  /** How far its attempts were from a cover, and one to go on from. */
  miss: number;
  attempt?: T;
}

export class Mixes<T> {
  /** A proved bound on the objective. Mixes that it rules out are not worth a try. */
  bound = 0;
  private known = new Map<string, Mix<T>>();
  private ceiling = Infinity;
  /** The kinds of the best layout's circles, the least useful for its cost first. */
  private best: readonly number[] = [];
  /** No try has failed since the last success. */
  private fresh = true;
  /** How many of the cheapest circles the next try leaves out beyond need. It doubles while tries succeed. */
  private leap = 0;
  private readonly totals: Totals;

  constructor(
    private readonly goal: Goal,
    private readonly random: Random,
  ) {
    this.totals = goal.totals;
  }

  /** From now on, only mixes that could improve on this objective are offered, starting near this layout. */
  aimBelow(objective: number, layout: readonly { readonly kind: number; readonly use: number }[]): void {
    const { costs, unit } = this.totals;
    const ceiling = this.goal.costCeiling(objective);
    this.ceiling = ceiling * (1 - COST.same);
    this.best = layout
      .toSorted((a, b) => a.use / costs[a.kind] - b.use / costs[b.kind])
      .map(({ kind }) => kind);
    this.fresh = true;
    this.leap = Math.min(2 * this.leap + 1, Math.floor((SETTINGS.longestLeap * ceiling) / unit));
    this.known = new Map(
      [...this.known].filter(([, mix]) => mix.cost < this.ceiling && mix.circles <= FEW_CIRCLES),
    );
    const all = layout.length <= FEW_CIRCLES ? this.totals.mixesBelow(ceiling) : undefined;
    if (all && all.length <= SETTINGS.fewMixes) for (const mix of all) this.entry(mix.counts);
  }

  /** Mostly the mixes that came closest, but every one has its turn: its share of tries falls with its rank. */
  next(): Mix<T> {
    const floor = this.goal.costFloor(this.bound) ?? 0;
    const possible = (mix: Mix<T>): boolean => atLeast(mix.cost, floor);
    if (!this.fresh) this.leap = Math.floor(this.leap / SETTINGS.retreat);
    if (this.leap > 1)
      return this.take(this.mixOf(this.trimmed(this.ceiling - this.leap * this.totals.unit)));
    const trimmed = this.entry(this.fitted(this.trimmed(this.ceiling)));
    if (trimmed.tries === 0 && possible(trimmed)) return this.take(trimmed);
    const ranked = [...this.known.values()].filter(possible).sort((a, b) => a.miss - b.miss || 0);
    const draws = ranked.length === 0 || this.random() < SETTINGS.explore ? SETTINGS.draws : 0;
    for (let draw = 0; draw < draws; draw++) {
      const varied = this.varied((this.random() < 0.5 ? (ranked[0] ?? trimmed) : trimmed).counts);
      if (!this.known.has(varied.join()) && possible(this.mixOf(varied)))
        return this.take(this.entry(varied));
    }
    const turn = (rank: number): number => ranked[rank].tries * (rank + 1) ** SETTINGS.rankPower;
    return this.take(
      ranked[ranked.reduce((best, _, rank) => (turn(rank) < turn(best) ? rank : best), 0)] ?? trimmed,
    );
  }

  private take(mix: Mix<T>): Mix<T> {
    this.fresh = false;
    mix.tries++;
    return mix;
  }

  private mixOf(counts: readonly number[]): Mix<T> {
    return {
      counts,
      cost: this.totals.of(counts),
      circles: counts.reduce((sum, count) => sum + count, 0),
      tries: 0,
      miss: Infinity,
    };
  }

  private entry(counts: readonly number[]): Mix<T> {
    const mix = this.known.get(counts.join()) ?? this.mixOf(counts);
    this.known.set(counts.join(), mix);
    return mix;
  }

  /** The best layout less its least useful circles. */
  private trimmed(ceiling: number): number[] {
    const counts = this.totals.costs.map(() => 0);
    for (const kind of this.best) counts[kind]++;
    for (const kind of this.best) if (this.totals.of(counts) >= ceiling) counts[kind]--;
    return counts;
  }

  /** One kind's count changes, mostly by little, and the others make up for it. */
  private varied(base: readonly number[]): number[] {
    const { random } = this;
    const { costs, available } = this.totals;
    const kind = Math.floor(random() * costs.length);
    const most = Math.min(available[kind], Math.floor(this.ceiling / costs[kind]));
    const widest = Math.max(1, Math.min(most, SETTINGS.change.circles + SETTINGS.change.share * most));
    const change = (random() < 0.5 ? -1 : 1) * Math.round(widest ** (random() ** 2));
    return this.fitted(base.with(kind, Math.max(0, Math.min(most, base[kind] + change))), kind);
  }

  /** Takes and adds circles, of other kinds than `kept` if it can, until the mix just fits under the ceiling. */
  private fitted(start: readonly number[], kept = -1): number[] {
    const { ceiling } = this;
    const { costs, available } = this.totals;
    const counts = [...start];
    const adjust = (open: (kind: number) => boolean, sign: number): void => {
      for (
        let kinds = [...costs.keys()].filter(open);
        kinds.length > 0;
        kinds = [...costs.keys()].filter(open)
      ) {
        const kind =
          kept < 0
            ? kinds.reduce((cheapest, other) => (costs[other] < costs[cheapest] ? other : cheapest))
            : pick(kinds.length > 1 ? kinds.filter((other) => other !== kept) : kinds, this.random);
        const amount = Math.max(1, Math.floor(Math.abs(ceiling - this.totals.of(counts)) / costs[kind] / 2));
        counts[kind] = Math.max(0, Math.min(available[kind], counts[kind] + sign * amount));
      }
    };
    if (kept >= 0) adjust((kind) => counts[kind] > 0 && this.totals.of(counts) >= ceiling, -1);
    adjust((kind) => counts[kind] < available[kind] && this.totals.of(counts) + costs[kind] < ceiling, 1);
    return counts;
  }
}
