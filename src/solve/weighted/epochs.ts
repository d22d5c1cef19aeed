// The order of the search's steps. An epoch fills a population with fresh runs, and breeds it while it lets its members
// grow alike. Each epoch is longer than the last, so a good layout comes early and the time is still well used.

import type { Placed } from "../../spec/problem.js";
import type { Engine } from "../engines/engine.js";
import type { IndexedLayout } from "../layouts/indexed-layout.js";
import type { Found } from "./annealer.js";
import type { Population } from "./population.js";
import type { WeightedSearch } from "./weighted-search.js";

const SETTINGS = {
  /** A fresh run's moves for each circle: in the first, which gives a layout at once, and at most. They grow fourfold. */
  moves: { first: 20, most: 3000 },
  /** A fresh run takes at most this share of the whole time. */
  longestRun: 0.25,
  /** The first epoch takes as long as so many fresh runs, and each of the others so many times the last. */
  epoch: { first: 80, growth: 1.7 },
  /** Fresh runs take this share of an epoch, or until there are so many. With fewer than `least`, the best goes on alone. */
  members: { share: 0.25, most: 60, least: 3 },
  /** The share of their circles in which members must differ at first. It falls to nothing by this share of the epoch. */
  apart: { first: 0.5, until: 0.9 },
  /** After this share of an epoch, layouts from elsewhere join. Sooner, all the members would copy them. */
  joins: 0.7,
  /** A step takes so many seconds, and so many more for each circle, about what its check takes, but at most this share of its epoch. */
  turn: { least: 0.2, perCircle: 3e-4, share: 0.05 },
  /** After an epoch, the engine is given the sites of so many layouts, for this share of its length. */
  engine: { layouts: 8, share: 0.1 },
};

export interface Surroundings {
  /** For all the work. */
  readonly seconds: number;
  secondsLeft(): number;
  engine(): Promise<Engine>;
  /** The best layout of any worker, and one from another search to breed too. */
  readonly known: { readonly layout: IndexedLayout; readonly hint?: readonly Placed[] };
}

interface Epoch {
  readonly population: Population;
  readonly seconds: number;
  readonly began: number;
  /** There are so many circles that one layout is all there is time for. */
  readonly alone: boolean;
  reported?: Found;
}

export class Epochs {
  private epoch: Epoch | undefined;
  private movesPerCircle = SETTINGS.moves.first;
  private circles = 0;
  /** How long the last fresh run took, and the last epoch. */
  private runSeconds = 0;
  private epochSeconds = 0;

  constructor(
    private readonly search: WeightedSearch,
    private readonly around: Surroundings,
  ) {}

  async step(): Promise<void> {
    const { search, around } = this;
    const { members, apart, joins, turn } = SETTINGS;
    if (!this.epoch) return this.restart();
    const { epoch } = this;
    const { population, seconds, began, alone } = epoch;
    const progress = (Date.now() - began) / 1000 / seconds;
    if (!alone && progress < members.share && population.size < members.most)
      return population.add(this.fresh());
    if (progress >= 1) return this.end(epoch);
    const time = Math.min(
      turn.least + turn.perCircle * this.circles,
      turn.share * seconds,
      0.8 * around.secondsLeft(),
    );
    if (alone || progress > joins)
      for (const circles of [around.known.layout.circles(), around.known.hint ?? []])
        search.introduce(population, circles, time);
    search.breed(population, time, alone ? 0 : apart.first * Math.max(0, 1 - progress / apart.until));
    const [best] = population.ranked();
    if (best !== epoch.reported) search.report(best.circles);
    epoch.reported = best;
  }

  private fresh(): Found {
    const { search, around } = this;
    const began = Date.now();
    const seconds = Math.min(SETTINGS.longestRun * around.seconds, 0.8 * around.secondsLeft());
    const found = search.fresh(this.movesPerCircle * (this.circles + 2), Math.max(0.01, seconds));
    [this.circles, this.runSeconds] = [found.circles.length, Math.max(1, Date.now() - began) / 1000];
    return found;
  }

  private restart(): void {
    const { moves, epoch, members } = SETTINGS;
    const began = Date.now();
    const warm = this.movesPerCircle === moves.most;
    const left = this.around.secondsLeft();
    const found = this.fresh();
    this.movesPerCircle = Math.min(4 * this.movesPerCircle, moves.most);
    if (!warm) return;
    const wanted = Math.max(epoch.first * this.runSeconds, epoch.growth * this.epochSeconds);
    // What would be left for the next is better spent on this one.
    const seconds = wanted * epoch.growth > left ? left : wanted;
    const alone = members.share * seconds < members.least * this.runSeconds && seconds === left;
    this.epoch = { population: this.search.population(), seconds, began, alone };
    this.epoch.population.add(found);
  }

  private async end({ population, seconds }: Epoch): Promise<void> {
    const { search, around } = this;
    const { layouts, share } = SETTINGS.engine;
    [this.epoch, this.epochSeconds] = [undefined, seconds];
    const time = Math.min(share * seconds, 0.8 * around.secondsLeft());
    if (time <= 0) return;
    const best = population.ranked().slice(0, layouts);
    await search.recombine(await around.engine(), time, [
      around.known.layout.circles(),
      ...best.map(({ circles }) => circles),
    ]);
  }
}
