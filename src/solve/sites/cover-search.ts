// Looks for ever cheaper covers on given sites. It works on a few rows, and takes in more only when a cover
// of those few turns out to miss others, so a fine grid costs little more than a coarse one.

import { spreadOut } from "../../geometry/buckets.js";
import type { Goal } from "../../goal/goal.js";
import type { Random } from "../../io/random.js";
import type { Choice } from "../../model/columns.js";
import { columnsOf } from "../../model/columns.js";
import { missedBy, needsOf } from "../../model/core/witnesses.js";
import type { Instance } from "../../model/instance.js";
import type { Witness } from "../../reach/reach.js";
import { atLeast } from "../../tolerances.js";
import { FEW_CIRCLES, Mixes } from "../layouts/mixes.js";
import { CoverState } from "./cover-state.js";
import { RowWeighting } from "./row-weighting.js";

const SETTINGS = {
  /** The first rows stand this share of the smallest range apart, or of `least` times the largest if that is more. */
  firstRows: { spacing: 0.2, least: 0.25 },
  /** The share of a small mix's later tries that start from nothing, since going on can only find the same dead end. */
  restarts: 0.3,
  /** A first try has this many steps for each circle, and for `spareCircles` more. Later ones grow as the root of the tries. */
  stepsPerCircle: 100,
  spareCircles: 3,
  /** Larger layouts get no more steps, since a try only has to mend the places of a few circles. */
  mostCircles: 60,
  /** A first cover adds a circle at nearly every step, so this is ample. */
  firstSteps: { least: 2000, perRow: 2 },
  /** How far a try was from a cover is a moving mean over this share of its steps, since single steps swing widely. */
  missOver: 0.25,
  /** The last try's weight in its mix's rank. */
  missWeight: 0.4,
  /** Dropping spare circles may uncover rows that were never taken in. After this many rounds of that, they stay. */
  pruneRounds: 4,
};

/** Above 0, so that only a cover has no miss. */
const LEAST_MISS = 1e-9;

export class CoverSearch {
  readonly state: CoverState;
  best: Choice[] | undefined;
  /** The objective to beat. */
  objective = Infinity;
  private soloKind = 0;
  private readonly weighting: RowWeighting;
  readonly mixes: Mixes<Choice[]>;

  constructor(
    private readonly instance: Instance,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {
    const { range } = instance;
    const { spacing, least } = SETTINGS.firstRows;
    this.state = new CoverState(instance);
    const apart = spacing * Math.max(range[range.length - 1], least * range[0]);
    for (const row of spreadOut(needsOf(instance), apart)) this.state.addRow(row);
    this.weighting = new RowWeighting(this.state, random);
    this.mixes = new Mixes(goal, random);
  }

  /** Looks only for covers that improve on this objective, starting from `near`. */
  aimBelow(objective: number, near: readonly Choice[]): void {
    this.objective = objective;
    this.best = [...near];
    this.state.load(near);
    this.mixes.aimBelow(
      objective,
      this.state.circles.map(({ kind, rows }) => ({
        kind,
        use: rows.filter(({ holders, k }) => holders.length <= k).length,
      })),
    );
  }

  /** One try at one mix of circles. Gives a cover that is better than any before, if it finds one. */
  attempt(): Choice[] | undefined {
    const { state, random } = this;
    if (this.objective === Infinity) return this.open(() => true);
    // Among many circles the mix drifts slowly, so each kind gets a start of its own.
    if (
      this.soloKind < state.counts.length &&
      state.counts.length > 1 &&
      (this.best?.length ?? 0) > FEW_CIRCLES
    ) {
      const solo = this.soloKind++;
      state.load([]);
      return this.open((kind) => kind === solo);
    }
    const mix = this.mixes.next();
    const restart = mix.tries > 1 && mix.circles <= FEW_CIRCLES && random() < SETTINGS.restarts;
    state.load(restart ? [] : (mix.attempt ?? this.best ?? []));
    mix.counts.forEach((count, kind) => {
      while (state.counts[kind] > count) {
        state.remove(
          state.circles.filter((circle) => circle.kind === kind).reduce((a, b) => (b.loss < a.loss ? b : a)),
        );
      }
    });
    const circles = Math.min(mix.circles + SETTINGS.spareCircles, SETTINGS.mostCircles);
    const { miss, closest } = this.descend(
      mix.counts,
      SETTINGS.stepsPerCircle * circles * Math.sqrt(mix.tries),
    );
    if (miss === 0) return this.keep();
    mix.miss = mix.tries === 1 ? miss : mix.miss + SETTINGS.missWeight * (miss - mix.miss);
    mix.attempt = closest;
    return undefined;
  }

  /** The same, from circles that nearly cover, with their mix. */
  repair(near: readonly Choice[]): Choice[] | undefined {
    const { stepsPerCircle, mostCircles } = SETTINGS;
    this.state.load(near);
    const steps = stepsPerCircle * Math.min(near.length, mostCircles);
    return this.descend([...this.state.counts], steps).miss === 0 ? this.keep() : undefined;
  }

  /** The rows to take in because the circles miss them. There are none only for a cover. */
  private missed(): Witness[] {
    return missedBy(this.instance, columnsOf(this.instance, this.state.circles));
  }

  /** Adds circles of these kinds, as many as it takes. */
  private open(allows: (kind: number) => boolean): Choice[] | undefined {
    const { counts, rows } = this.state;
    const allowed = counts.map((_, kind) => (allows(kind) ? this.goal.totals.available[kind] : 0));
    const { least, perRow } = SETTINGS.firstSteps;
    return this.descend(allowed, least + perRow * rows.length, true).miss === 0 ? this.keep() : undefined;
  }

  /** `miss` is 0 for a cover, else the mean number of short rows towards the end. */
  private descend(
    allowed: readonly number[],
    steps: number,
    thrifty = false,
  ): { miss: number; closest?: Choice[] } {
    const { state } = this;
    let miss = state.short.length;
    for (let step = 0; step < steps; step++) {
      if (state.short.length === 0) {
        const rows = this.missed();
        if (rows.length === 0) return { miss: 0 };
        for (const row of rows) state.addRow(row);
        // Rounding can make a row count as missed there and as held here.
        if (state.short.length === 0) break;
      }
      this.weighting.step(allowed, thrifty);
      miss += (state.short.length - miss) / (SETTINGS.missOver * steps);
    }
    return { miss: miss + LEAST_MISS, closest: state.choices() };
  }

  /** Drops the circles that the cover does not need, and makes it the one to beat if it is the best. */
  private keep(): Choice[] | undefined {
    const { state } = this;
    const cost = (choice: Choice): number => this.goal.totals.costs[choice.kind];
    const whole = state.choices();
    for (let tries = 0; tries < SETTINGS.pruneRounds; tries++) {
      for (const circle of state.circles.toSorted((a, b) => cost(b) - cost(a)))
        if (circle.loss === 0) state.remove(circle);
      const rows = state.circles.length < whole.length ? this.missed() : [];
      if (rows.length === 0) break;
      for (const row of rows) state.addRow(row);
      state.load(whole);
    }
    const objective = this.goal.objective({ counts: state.counts, covered: true });
    if (atLeast(objective, this.objective)) return undefined;
    const cover = state.choices();
    this.aimBelow(objective, cover);
    return cover;
  }
}
