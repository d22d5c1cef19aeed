// Simulated annealing for the most weight under a ceiling on cost. Whenever the circles cover enough, the ceiling drops
// just under their cost, so the same search serves a share, and prefers the cheaper of layouts that cover everything.

import { type Disc, distance } from "../../geometry/plane.js";
import { pick, type Random } from "../../io/random.js";
import type { Instance } from "../../model/instance.js";
import { deepestNeed } from "../../model/question-rows.js";
import type { Aim } from "./aim.js";
import { grafted } from "./grafts.js";
import type { Place, Places } from "./places.js";
import { PricedLayout } from "./priced-layout.js";
import { sizeOf } from "./shifts.js";

const SETTINGS = {
  /** Shares of the moves: to a target that is short, another kind nearby, one circle more, one fewer. The rest are shifts. */
  moves: { jump: 0.015, kind: 0.1, add: 0.006, drop: 0.006 },
  /** The last temperature, over the weight that a circle alone holds. */
  coldest: 0.002,
  /** Where a circle holds fewer targets, each move changes a greater share, so runs are hotter by the root of that, up to `most`. */
  grain: { targets: 70, most: 3 },
  /** A shift that loses so many times the temperature is refused without a throw of the dice. */
  hopeless: 14,
  /** For this share of a run, a price on cost stands in for the ceiling, so that circles can trade places and kinds. */
  priced: 0.7,
  /** The price rises or falls by this factor at each stage, as the circles cost too much or too little. */
  priceStep: 1.02,
  /** A run has at least so many stages, each of at most so many moves. The cost is summed afresh after every `recount`. */
  stages: { least: 100, moves: 2000, recount: 20 },
  /** Where k is above 1, the first credit for a target that has only some of its circles. It fades in so many steps. */
  credit: { first: 0.9, steps: 4 },
  /** A circle to add or to drop is the best of so many. */
  among: 30,
  /** The first circles of a run take each kind to be up to this factor dearer or cheaper, so that runs try other mixes. */
  bias: 3,
  /** A run in windows takes this share of its moves to get away from its start. */
  away: 0.2,
  /** With more circles, copying every better layout would take longer than the moves. */
  copiedAlways: 150,
  /** A ceiling is this share under the cost to beat. */
  cheaper: 1e-11,
};

export interface Found {
  readonly circles: readonly Place[];
  readonly left: number;
  readonly cost: number;
}

export interface Run {
  readonly moves: number;
  readonly seconds: number;
  /** The first temperature, over the weight that a circle alone holds. */
  readonly heat: number;
  /** Without these, it starts from nothing. */
  readonly from?: readonly Place[];
  /** Only the circles centred in these move, and only to targets in them. */
  readonly windows?: readonly Disc[];
}

/** The cheapest layout of a run that covers enough, and the one under the ceiling that came closest after that. */
export interface Ends {
  reached?: Found;
  closest?: Found;
}

export class Annealer {
  /** The most weight that may be left, or negative to spend all that it can. */
  enough: number;
  /** The most that a better layout may cost. */
  ceiling: number;
  private readonly layout: PricedLayout;
  private readonly kinds: number[];
  private readonly deep: boolean;
  private ends: Ends = {};
  /** How many of the first circles stay where they are, and the targets in the windows. */
  private kept = 0;
  private near: readonly number[] | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly aim: Aim,
    readonly places: Places,
    free: boolean,
    private readonly random: Random,
  ) {
    const { kinds } = instance.problem;
    this.layout = new PricedLayout(instance, aim.weights, free);
    this.kinds = [...kinds.keys()].filter((kind) => kinds[kind].available > 0);
    this.deep = deepestNeed(instance) > 1;
    [this.enough, this.ceiling] = [aim.enough, aim.budget];
  }

  aimBelow(cost: number): void {
    this.ceiling = Math.min(this.ceiling, cost * (1 - SETTINGS.cheaper) - Number.MIN_VALUE);
  }

  /** It leaves the ceiling as it was, since what it has reached is not yet checked. */
  run(run: Run): Ends {
    const { layout, ceiling } = this;
    const { moves, seconds, heat, windows } = run;
    const { priced, coldest, credit, stages } = SETTINGS;
    const began = Date.now();
    this.begin(run, began + 1000 * seconds);
    const unit = this.unit();
    const each = layout.circles.reduce((sum, { held }) => sum + sizeOf(held), 0) / layout.circles.length;
    const grain = Math.min(SETTINGS.grain.most, Math.sqrt(Math.max(1, SETTINGS.grain.targets / each))) || 1;
    let price = (unit * layout.circles.length) / layout.cost / 2 || 1;
    const stage = Math.ceil(Math.min(stages.moves, moves / stages.least));
    for (let done = 0; this.kinds.length > 0 && this.ceiling > 0; done += stage) {
      const progress = Math.max(done / moves, (Date.now() - began) / 1000 / seconds);
      if (!(progress < 1)) break;
      const fading = 1 - Math.floor(progress * credit.steps) / (credit.steps - 1);
      if (this.deep) layout.weight.setCredit(credit.first * Math.sqrt(fading));
      if (windows && progress < SETTINGS.away) this.ends.closest = undefined;
      if (done % (stages.recount * stage) === 0) layout.recount();
      const temperature = unit * grain * heat * (coldest / heat) ** progress;
      if (progress < priced) {
        price *= layout.cost > this.ceiling ? SETTINGS.priceStep : 1 / SETTINGS.priceStep;
        this.anneal(stage, temperature, price, Infinity);
      } else {
        this.trim();
        this.anneal(stage, temperature, price * ((1 - progress) / (1 - priced)) ** 2, this.ceiling);
      }
    }
    this.ceiling = ceiling;
    return this.ends;
  }

  private begin({ from = [], windows }: Run, deadline: number): void {
    const { layout } = this;
    const { targets } = this.instance;
    const moving = (circle: Place): boolean =>
      windows?.some((window) => distance(window, circle) <= window.radius) ?? true;
    layout.load(from);
    this.kept = layout.moveToBack(moving);
    this.near = windows?.flatMap(({ x, y, radius }) => targets.disc(x, y, radius).indices());
    this.ends = {};
    layout.weight.setCredit(this.deep ? SETTINGS.credit.first : 0);
    if (!windows) this.fill(from.length === 0 ? SETTINGS.bias : 1, deadline);
    this.note();
  }

  /** The weight that a circle alone holds, on average. Where none holds any, the weight that there is for each. */
  private unit(): number {
    const { layout, kept, aim } = this;
    const { length } = layout.circles;
    let alone = 0;
    for (let slot = kept; slot < length; slot++) alone -= layout.gainOf(slot, undefined);
    return alone > 0 ? alone / (length - kept) : aim.total / Math.max(1, length);
  }

  private anneal(moves: number, temperature: number, price: number, ceiling: number): void {
    const { layout, places, random, kinds, kept } = this;
    const { circles, weight } = layout;
    const { jump, add, drop } = SETTINGS.moves;
    const rekind = kinds.length > 1 ? SETTINGS.moves.kind : 0;
    const hopeless = -SETTINGS.hopeless * temperature - price * layout.dearestSite;
    for (let left = moves; left > 0; left--) {
      const choice = circles.length <= kept ? 0 : random();
      const slot = choice < add ? -1 : kept + Math.floor(random() * (circles.length - kept));
      let to: Place | undefined;
      let gain: number | undefined;
      const around = choice > add + jump + drop && choice <= 1 - rekind ? circles[slot].around : undefined;
      if (around) {
        const shift = Math.floor(random() * around.places.length);
        to = around.places[shift];
        gain = weight.gainOfShift(around, shift);
        if (gain < hopeless) continue;
      } else if (choice < add + jump) {
        if (weight.shortCount === 0) continue;
        to = places.over(this.shortTarget(), slot < 0 ? pick(kinds, random) : circles[slot].kind);
        if (!to) continue;
      } else if (choice > add + jump + drop) {
        to = places.near(circles[slot], choice > 1 - rekind ? pick(kinds, random) : circles[slot].kind);
        if (!to || to === circles[slot]) continue;
      }
      const more = layout.costOf(slot, to);
      if (more > 0 && layout.cost + more > ceiling) continue;
      gain = (gain ?? layout.gainOf(slot, to)) - price * more;
      if ((gain < 0 && gain < temperature * Math.log(random())) || !layout.allows(slot, to)) continue;
      layout.change(slot, to);
      if (circles.length < SETTINGS.copiedAlways || weight.left <= this.enough) this.note();
      if (layout.cost > this.ceiling && ceiling < Infinity) break;
    }
    this.note();
  }

  /** In the windows, one that is likely to be short. There must be a short one somewhere. */
  private shortTarget(): number {
    const { near, random } = this;
    const { weight } = this.layout;
    if (!near?.length) return weight.anyShort(random);
    let target = pick(near, random);
    for (let tries = SETTINGS.among; tries > 0 && !weight.isShort(target); tries--)
      target = pick(near, random);
    return target;
  }

  private found(): Found {
    const { circles, weight, cost } = this.layout;
    return { circles: [...circles], left: weight.left, cost };
  }

  private note(): void {
    const { layout, ends } = this;
    const { closest } = ends;
    const { left } = layout.weight;
    if (layout.cost > this.ceiling) return;
    if (left <= this.enough) {
      this.ends = { reached: this.found() };
      this.aimBelow(layout.cost);
    } else if (!closest || left < closest.left + (layout.cost < closest.cost ? 1 : -1) * this.aim.tolerance)
      ends.closest = this.found();
  }

  /** Adds circles where they gain most for their cost, until they cover enough or no more will fit. */
  private fill(bias: number, deadline: number): void {
    const { layout, places, random, kinds } = this;
    const { weight } = layout;
    const dearer = this.instance.problem.kinds.map(() => bias ** (2 * random() - 1));
    for (let misses = 0; misses < SETTINGS.among && weight.shortCount > 0 && weight.left > this.enough; ) {
      let [best, most]: [Place | undefined, number] = [undefined, 0];
      for (
        let tries = Date.now() < deadline ? SETTINGS.among : kinds.length;
        tries > 0 && kinds.length > 0;
        tries--
      ) {
        const to = places.over(weight.anyShort(random), kinds[tries % kinds.length]);
        const more = to ? layout.costOf(-1, to) : Infinity;
        const ratio =
          to && layout.cost + more <= this.ceiling ? layout.gainOf(-1, to) / more / dearer[to.kind] : 0;
        if (ratio > most && layout.allows(-1, to)) [best, most] = [to, ratio];
      }
      misses = best ? 0 : misses + 1;
      if (best) layout.change(-1, best);
    }
  }

  /** Drops the circles that lose least for their cost, until the rest are under the ceiling. */
  private trim(): void {
    const { layout, random } = this;
    while (layout.cost > this.ceiling && layout.circles.length > 0) {
      this.kept = Math.min(this.kept, layout.circles.length - 1);
      let [best, least] = [this.kept, Infinity];
      for (let tries = 0; tries < SETTINGS.among; tries++) {
        const slot = this.kept + Math.floor(random() * (layout.circles.length - this.kept));
        const ratio = layout.gainOf(slot, undefined) / layout.costOf(slot, undefined);
        if (ratio < least) [best, least] = [slot, ratio];
      }
      layout.change(best, undefined);
    }
  }

  grafted(circles: readonly Place[], donor: readonly Place[]): Place[] | undefined {
    const { layout, instance, random } = this;
    layout.load(circles);
    layout.weight.setCredit(0);
    return grafted(layout, donor, instance.problem.kinds[0].radius, random);
  }

  /** Without the circles that cover nothing by themselves, or that a share can spare. The dearest go first. */
  pruned(circles: readonly Place[]): Found {
    const { layout, enough } = this;
    const { kinds } = this.instance.problem;
    layout.load([]);
    layout.load(circles.toSorted((a, b) => kinds[a.kind].cost - kinds[b.kind].cost));
    layout.weight.setCredit(0);
    for (let slot = layout.circles.length - 1; slot >= 0 && enough >= 0; slot--) {
      const loss = -layout.gainOf(slot, undefined);
      if (loss === 0 || layout.weight.left + loss <= enough) layout.change(slot, undefined);
    }
    return this.found();
  }
}
