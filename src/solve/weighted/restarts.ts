// The order of the search's steps. Each walk starts from a fresh run or from the best layout, and goes on until it
// stalls. Good layouts differ in a few patches, so an engine then takes the best patches of the last few walks.

import type { Placed } from "../../spec/problem.js";
import type { Engine } from "../engines/engine.js";
import type { Random } from "../numerics/random.js";
import type { Walk, WeightedSearch } from "./weighted-search.js";

const SETTINGS = {
  /** A fresh run's moves for each circle: in the first, which gives a layout at once, and at most. They grow fourfold. */
  moves: { first: 20, most: 5000 },
  /** Shares of the whole time, at most: for a fresh run, and for the engine. */
  seconds: { run: 0.25, engine: 0.04 },
  /** A walk reports after so many seconds, and so many more for each circle, which is about what its check takes. */
  turn: { least: 0.2, perCircle: 3e-4 },
  /** A walk stalls after so many runs with no gain, for each circle. With no more than `fewCircles` there is none. */
  patience: 1,
  fewCircles: 8,
  /** The share of walks that start from the best layout. With more than `manyCircles`, they all do. */
  again: 0.2,
  manyCircles: 400,
  /** The engine is given the ends of at most so many walks, and at most this share of the time so far. */
  ends: 14,
  engineShare: 0.25,
};

export interface Surroundings {
  /** For all the work. */
  readonly seconds: number;
  secondsLeft(): number;
  engine(): Promise<Engine>;
  /** The best layout of any worker. */
  best(): readonly Placed[];
}

export class Restarts {
  private walk: Walk | undefined;
  private ends: (readonly Placed[])[] = [];
  private movesPerCircle = SETTINGS.moves.first;
  private circles = 0;
  private readonly began = Date.now();
  private inEngine = 0;

  constructor(
    private readonly search: WeightedSearch,
    private readonly around: Surroundings,
    private readonly random: Random,
  ) {}

  private within(share: number): number {
    return Math.max(0.01, Math.min(share * this.around.seconds, 0.8 * this.around.secondsLeft()));
  }

  /** Puts the present walk aside, for one from these circles. */
  walkFrom(circles: readonly Placed[]): void {
    this.walk = this.search.walkFrom(circles);
  }

  async step(): Promise<void> {
    const { search, walk, circles } = this;
    if (!walk) return this.restart();
    const patience = SETTINGS.patience * circles;
    const { least, perCircle } = SETTINGS.turn;
    search.walk(walk, Math.min(least + perCircle * circles, this.within(1)), patience);
    if (walk.idle >= patience) await this.endWith(walk.best.circles);
  }

  private async restart(): Promise<void> {
    const { search, around, movesPerCircle } = this;
    const warmedUp = movesPerCircle === SETTINGS.moves.most && this.circles > SETTINGS.fewCircles;
    const best = around.best();
    if (
      warmedUp &&
      best.length > 0 &&
      this.ends.length > 0 &&
      (this.circles > SETTINGS.manyCircles || this.random() < SETTINGS.again)
    )
      return this.walkFrom(best);
    const circles = search.fresh(movesPerCircle * (this.circles + 2), this.within(SETTINGS.seconds.run));
    this.circles = circles.length;
    this.movesPerCircle = Math.min(4 * movesPerCircle, SETTINGS.moves.most);
    if (warmedUp) this.walkFrom(circles);
    else if (movesPerCircle === SETTINGS.moves.most) await this.endWith(circles);
  }

  private async endWith(circles: readonly Placed[]): Promise<void> {
    const { search, around } = this;
    this.walk = undefined;
    this.ends = [circles, ...this.ends].slice(0, SETTINGS.ends);
    const now = Date.now();
    if (this.inEngine > SETTINGS.engineShare * (now - this.began) || around.secondsLeft() <= 0) return;
    const done = await search.recombine(await around.engine(), this.within(SETTINGS.seconds.engine), [
      around.best(),
      ...this.ends,
    ]);
    this.inEngine += Date.now() - now;
    if (!done) this.ends.length = Math.ceil(this.ends.length / 2);
  }
}
