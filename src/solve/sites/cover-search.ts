// Looks for ever cheaper covers on given sites. It works on a few rows, and takes in more only when a cover
// of those few turns out to miss others, so a fine grid costs little more than a coarse one.

import type { Need } from "../../geometry/cover-check.js";
import type { Choice } from "../../model/columns.js";
import { atLeast } from "../../tolerances.js";
import { FEW_CIRCLES, Mixes } from "../layouts/mixes.js";
import type { Random } from "../numerics/random.js";
import { CoverState, type KindSites } from "./cover-state.js";
import { Weighting } from "./row-weighting.js";

/** The rows to take in because these circles miss them; none if the circles are a cover. */
export type Missed = (choices: readonly Choice[]) => Need[];

export class CoverSearch {
  readonly state: CoverState;
  best: Choice[] | undefined;
  ceiling = Infinity;
  private soloKind = 0;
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
    this.state.load(near);
    this.mixes.aimBelow(
      ceiling,
      this.state.circles.map(({ kind, rows }) => ({
        kind,
        use: rows.filter(({ holders, k }) => holders.length <= k).length,
      })),
    );
  }

  /** One try at one mix of circles. Gives a cover that is cheaper than any before, if it finds one. */
  attempt(): Choice[] | undefined {
    const { state, random } = this;
    if (this.ceiling === Infinity) return this.open(() => true);
    // Among many circles the mix drifts slowly, so each kind gets a start of its own.
    if (
      this.soloKind < state.kinds.length &&
      state.kinds.length > 1 &&
      (this.best?.length ?? 0) > FEW_CIRCLES
    ) {
      const solo = this.soloKind++;
      state.load([]);
      return this.open((kind) => kind === solo);
    }
    const mix = this.mixes.next();
    const restart = mix.tries > 1 && mix.circles <= FEW_CIRCLES && random() < 0.3;
    state.load(restart ? [] : (mix.attempt ?? this.best ?? []));
    mix.counts.forEach((count, kind) => {
      while (state.counts[kind] > count) {
        state.remove(
          state.circles.filter((circle) => circle.kind === kind).reduce((a, b) => (b.loss < a.loss ? b : a)),
        );
      }
    });
    const { miss, closest } = this.descend(
      mix.counts,
      100 * Math.min(mix.circles + 3, 60) * Math.sqrt(mix.tries),
    );
    if (miss === 0) return this.keep();
    mix.miss = mix.tries === 1 ? miss : 0.6 * mix.miss + 0.4 * miss;
    mix.attempt = closest;
    return undefined;
  }

  /** Adds circles of these kinds, as many as it takes. */
  private open(allows: (kind: number) => boolean): Choice[] | undefined {
    const { kinds, rows } = this.state;
    const allowed = kinds.map((_, kind) => (allows(kind) ? Infinity : 0));
    return this.descend(allowed, 2000 + 2 * rows.length).miss === 0 ? this.keep() : undefined;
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

  /** Drops the circles that the cover does not need, and makes it the one to beat if it is the cheapest. */
  private keep(): Choice[] | undefined {
    const { state } = this;
    const cost = (choice: Choice): number => state.kinds[choice.kind].cost;
    const whole = state.choices();
    for (let tries = 0; tries < 4; tries++) {
      for (const circle of state.circles.toSorted((a, b) => cost(b) - cost(a)))
        if (circle.loss === 0) state.remove(circle);
      const rows = state.circles.length < whole.length ? this.missed(state.choices()) : [];
      if (rows.length === 0) break;
      for (const row of rows) state.addRow(row);
      state.load(whole);
    }
    if (atLeast(state.cost, this.ceiling)) return undefined;
    const cover = state.choices();
    this.aimBelow(state.cost, cover);
    return cover;
  }
}
