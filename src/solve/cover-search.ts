// Looks for ever cheaper covers on given sites. It works on a few rows, and takes in more only when a cover
// of those few turns out to miss others, so a fine grid costs little more than a coarse one.

import type { Need } from "../geometry/cover-check.js";
import { type Choice, CoverState, type KindSites } from "./cover-state.js";
import { countsOf, Mixes } from "./mixes.js";
import type { Random } from "./random.js";
import { Weighting } from "./weighting.js";

const T = (n: string, d: number): number => Number(process.env[n] ?? d);
/** The rows to take in because these circles miss them; none if the circles are a cover. */
export type Missed = (choices: readonly Choice[]) => Need[];

export class CoverSearch {
  readonly state: CoverState;
  best: Choice[] | undefined;
  ceiling = Infinity;
  private readonly weighting: Weighting;
  readonly mixes: Mixes<Choice[]>;

  constructor(
    kinds: readonly KindSites[],
    rows: readonly Need[],
    private readonly missed: Missed,
    private readonly random: Random,
  ) {
    this.state = new CoverState(kinds);
    for (const row of rows) this.state.addRow(row);
    this.weighting = new Weighting(this.state, random);
    this.mixes = new Mixes(
      kinds.map(({ cost }) => cost),
      random,
    );
  }

  /** Looks only for covers that cost less than `ceiling`, starting from `near`. */
  aimBelow(ceiling: number, near: readonly Choice[]): void {
    this.ceiling = ceiling;
    this.best = [...near];
    this.mixes.aimBelow(ceiling, countsOf(near, this.state.kinds.length));
  }

  /** One try at one mix of circles. Gives a cover that is cheaper than any before, if it finds one. */
  attempt(): Choice[] | undefined {
    const { state, random } = this;
    if (this.ceiling === Infinity) {
      return this.descend(
        state.kinds.map(() => Infinity),
        2000 + 2 * state.rows.length,
      ).miss === 0
        ? this.keep()
        : undefined;
    }
    const mix = this.mixes.next();
    const restart = mix.tries > 1 && state.circles.length < 60 && random() < T("RESTART", 0.3);
    state.load(restart ? [] : (mix.attempt ?? this.best ?? []));
    mix.counts.forEach((count, kind) => {
      while (state.counts[kind] > count) {
        state.remove(
          state.circles.filter((circle) => circle.kind === kind).reduce((a, b) => (b.loss < a.loss ? b : a)),
        );
      }
    });
    const circles = mix.counts.reduce((sum, count) => sum + count, 0);
    const { miss, closest } = this.descend(
      mix.counts,
      T("STEPS", 100) * Math.min(circles + 3, 60) * Math.sqrt(mix.tries),
    );
    if (miss === 0) return this.keep();
    mix.miss = mix.tries === 1 ? miss : 0.6 * mix.miss + 0.4 * miss;
    mix.attempt = closest;
    return undefined;
  }

  /** `miss` is 0 for a cover, else the mean number of short rows towards the end. */
  private descend(allowed: readonly number[], steps: number): { miss: number; closest?: Choice[] } {
    const { state } = this;
    let miss = state.short.length;
    for (let step = 0; step < steps; step++) {
      if (state.short.length === 0) {
        const rows = this.missed(state.choices());
        if (rows.length === 0) return { miss: 0 };
        for (const row of rows) state.addRow(row);
        // Rounding can make a row count as missed there and as held here.
        if (state.short.length === 0) break;
      }
      this.weighting.step(allowed);
      miss += ((state.short.length - miss) * 4) / steps;
    }
    return { miss: miss + 1e-9, closest: state.choices() };
  }

  /** Drops the circles that the cover does not need, and makes it the one to beat. */
  private keep(): Choice[] {
    const { state } = this;
    const cost = (choice: Choice): number => state.kinds[choice.kind].cost;
    for (const circle of state.circles.toSorted((a, b) => cost(b) - cost(a))) {
      if (circle.loss > 0) continue;
      state.remove(circle);
      const rows = this.missed(state.choices());
      if (rows.length > 0) state.add(circle);
      for (const row of rows) state.addRow(row);
    }
    const cover = state.choices();
    this.aimBelow(state.cost, cover);
    return cover;
  }
}
