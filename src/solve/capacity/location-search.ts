// A search for a layout under capacities, which is capacitated facility location. The layout is kept just cheaper than
// the best, or within the budget, and each step swaps in a circle for some point that is not served. For a whole cover
// the best swap is always made, and points that stay unserved grow dearer. By weight, it is simulated annealing.

import { enoughFor, servedBy } from "../../capacity/allocation.js";
import { Dispatcher } from "../../capacity/dispatcher.js";
import { isInReach, linksOf } from "../../capacity/network.js";
import { anneal, shake } from "../../capacity/packing.js";
import { firstAtLeast, indicesWhere } from "../../geometry/order.js";
import { pick, type Random } from "../../io/random.js";
import { networkFor } from "../../model/capacity/served.js";
import type { Instance } from "../../model/instance.js";
import { isPartial } from "../../spec/question.js";
import { COST } from "../../tolerances.js";
import { Purchases } from "./purchases.js";
import { type Swap, Swaps } from "./swaps.js";

const SETTINGS = {
  /** In each step: the circles that are estimated, for a whole cover and by weight, and the swaps that are tried. */
  estimated: { whole: 40, partial: 12 },
  tried: 3,
  /** A search for room looks at so many circles. */
  horizon: 16,
  /** With single assignment: moves of points after each swap, and the work for each link on a layout from elsewhere. */
  shakes: 3,
  packing: 3000,
  /** Temperatures, over the mean weight of a circle. The first cooling has so many steps for each circle, and each next one more. */
  heat: { first: 0.12, last: 0.001, steps: 30, growth: 1.6 },
  /** The chance that a step moves on from a point that is crowded out, to another of its circle's. */
  wander: 0.3,
  /** Every circle is opened once, if after so many steps, and so many more for each circle, at most this share of the limit is spent. */
  stalled: { steps: 200, each: 3, spent: 0.8 },
};

/** `served` has the targets of each circle, and then of each fixed one. It is there for single assignment. */
export interface Found {
  readonly columns: number[];
  readonly served?: number[][];
}

export class LocationSearch {
  private readonly books: Purchases;
  private readonly state: Dispatcher;
  private readonly swaps: Swaps;
  /** Those that can be served. */
  private readonly points: Int32Array;
  /** In the network's unit: the weight that may be left, which is negative with a budget, and the least that has been. */
  private readonly enough: number;
  private least = Infinity;
  private found: Found | undefined;
  private cooling = { start: 0, steps: 0 };
  private hasOpenedAll = false;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
  ) {
    const { problem } = instance;
    this.books = new Purchases(instance);
    const network = networkFor(instance, [...this.books.columns]);
    const state = new Dispatcher(network, {
      single: problem.spec.assign === "single",
      partial: isPartial(problem.question),
    });
    this.state = state;
    this.swaps = new Swaps(state, this.books, random);
    this.swaps.limit = (problem.question.budget ?? Infinity) * (1 + COST.same / 2);
    this.enough = enoughFor(problem, network);
    this.points = indicesWhere(network.k.length, (at) => state.share[at] > 0 && isInReach(network, at));
    if (!state.rules.partial) for (const [at, share] of state.share.entries()) state.penalty[at] = 1 / share;
    for (let fixed = this.books.columns.length; fixed < state.isOpen.length; fixed++) state.toggle(fixed);
    state.serveAll();
    state.horizon = SETTINGS.horizon;
    state.keep();
  }

  /** The open circles' columns. */
  get columns(): number[] {
    return this.books.opened.map((circle) => this.books.columns[circle]);
  }

  /** Goes on from these circles. Any that break a rule are left out. */
  load(columns: readonly number[]): void {
    const { state, books, swaps } = this;
    const closed = [...books.opened];
    swaps.make({ opened: -1, closed });
    swaps.enter({ opened: -1, closed });
    for (const column of columns) {
      let circle = firstAtLeast(books.columns, column);
      while (books.columns[circle] === column && state.isOpen[circle]) circle++;
      if (books.columns[circle] !== column || !books.allows(circle)) continue;
      books.add(circle);
      state.toggle(circle);
    }
    this.repack();
    for (const circle of books.opened) swaps.probe(circle);
    state.keep();
    this.note();
  }

  /** With room from however far away. */
  private serveAll(): void {
    const { state } = this;
    state.horizon = Infinity;
    state.epoch++;
    state.serveAll();
    state.horizon = SETTINGS.horizon;
  }

  private repack(): void {
    const { state, books } = this;
    const { starts } = state.network.reach;
    this.serveAll();
    const links = books.opened.reduce((sum, circle) => sum + starts[circle + 1] - starts[circle], 0);
    if (state.rules.single)
      anneal(
        state,
        this.random,
        state.rules.partial ? this.enough : -1,
        Math.min(1e7, SETTINGS.packing * links),
        this.points,
      );
    state.keep();
  }

  /** The last weight may need room far away, which steps are slow to find. So all circles open, and those that take some stay. */
  private openAll(): void {
    const { state, books, swaps } = this;
    const { capacity, reach } = state.network;
    this.hasOpenedAll = true;
    const added: number[] = [];
    for (const circle of [...books.columns.keys()].sort((a, b) => capacity[b] - capacity[a] || a - b)) {
      if (state.isOpen[circle] || !books.allows(circle)) continue;
      books.add(circle);
      state.toggle(circle);
      added.push(circle);
    }
    this.serveAll();
    const used: number[] = [];
    for (const circle of added.reverse()) {
      if (state.amounts.subarray(reach.starts[circle], reach.starts[circle + 1]).some(Boolean)) {
        used.push(circle);
        continue;
      }
      books.remove(circle);
      state.close(circle, []);
    }
    if (books.cost <= swaps.limit) for (const circle of books.opened) swaps.probe(circle);
    else {
      for (const circle of used) books.remove(circle);
      state.undo();
    }
    state.keep();
    this.note();
  }

  /** From now on, only layouts that cost less are wanted. */
  lower(cost: number): void {
    const { swaps, books } = this;
    swaps.limit = Math.min(swaps.limit, cost * (1 - COST.certificate));
    while (books.cost > swaps.limit && books.opened.length > 0) {
      for (let turn = 0; turn < SETTINGS.tried; turn++) swaps.probe(swaps.leastUseful(() => true));
      const swap = { opened: -1, closed: [swaps.leastUseful(() => true)] };
      swaps.make(swap);
      swaps.enter(swap);
    }
  }

  private snapshot(): Found {
    const { state, books } = this;
    const { network, amounts, load, rules } = state;
    const circles = books.opened.filter((circle) => !rules.partial || load[circle] > 0);
    const fixed = [...state.isOpen.keys()].slice(books.columns.length);
    const served = rules.single ? servedBy(network, amounts, [...circles, ...fixed]) : undefined;
    return { columns: circles.map((circle) => books.columns[circle]), served };
  }

  /** Keeps the layout if it is the best so far, and then asks for better. */
  private note(): void {
    const { state, books, swaps } = this;
    const meetsGoal = (): boolean =>
      state.rules.partial ? state.left <= this.enough + 1e-6 : state.lacking.length === 0;
    while (this.enough >= 0 && meetsGoal() && books.cost <= swaps.limit) {
      this.found = this.snapshot();
      if (books.opened.length === 0) return;
      this.lower(books.cost);
    }
    this.lower(Infinity);
    if (this.enough >= 0 || state.left > this.least - 1e-6) return;
    this.least = state.left;
    this.found = this.snapshot();
  }

  /** A point that lacks something, or now and then one nearby whose circle could be relieved. */
  private focus(): number {
    const { state, random } = this;
    const { network, lacking, depth, openLinks } = state;
    let point = lacking.length > 0 ? pick(lacking, random) : -1;
    if (point < 0 || !isInReach(network, point)) point = pick(this.points, random);
    while (depth[point] >= network.k[point] && random() < SETTINGS.wander) {
      const circle =
        network.circleOf[openLinks[network.links.starts[point] + Math.floor(random() * depth[point])]];
      point = pick(
        network.reach.items.subarray(network.reach.starts[circle], network.reach.starts[circle + 1]),
        random,
      );
    }
    return point;
  }

  private candidates(point: number): number[] {
    const { state, books, swaps, random } = this;
    const { network, isOpen, rules } = state;
    const links = linksOf(network, point);
    const most = SETTINGS.estimated[rules.partial ? "partial" : "whole"];
    const found: number[] = [];
    for (let at = 0, wanted = most; at < links.length; at++) {
      const circle = network.circleOf[links[at]];
      const isNext =
        !isOpen[circle] && (books.columns[circle - 1] !== books.columns[circle] || isOpen[circle - 1] === 1);
      if (!isNext || circle >= books.columns.length || swaps.frozen[circle] > swaps.step) continue;
      if (!this.instance.shared && random() * (links.length - at) >= wanted) continue;
      wanted--;
      found.push(circle);
    }
    return found;
  }

  /** The best of the likeliest swaps, with its true value. */
  private best(circles: readonly number[], alone: boolean): Swap | undefined {
    const { state, swaps, random } = this;
    const likeliest: { opened: number; closed: number; value: number }[] = [];
    for (const opened of circles)
      swaps.estimate(opened, alone, (closed, estimate) => {
        const value = estimate + 1e-6 * random() * (1 + Math.abs(estimate));
        if (likeliest.length === SETTINGS.tried && value >= likeliest[SETTINGS.tried - 1].value) return;
        likeliest.push({ opened, closed, value });
        likeliest.sort((a, b) => a.value - b.value).splice(SETTINGS.tried);
      });
    let best: Swap | undefined;
    for (const { opened, closed, value } of likeliest) {
      const swap = best && best.value <= value ? undefined : swaps.completed(opened, closed);
      if (!swap) continue;
      swaps.make(swap);
      swap.value += state.cost / (alone ? this.books.price(opened) : 1);
      state.undo();
      state.keep();
      if (!best || swap.value < best.value) best = swap;
    }
    return best;
  }

  /** By weight: how much worse a swap may be. */
  private allowance(): number {
    const { state, swaps, books, cooling } = this;
    const { first, last, steps, growth } = SETTINGS.heat;
    if (swaps.step >= cooling.start + cooling.steps) {
      this.repack();
      this.cooling = {
        start: swaps.step,
        steps: Math.max(growth * cooling.steps, steps * (1 + books.opened.length)),
      };
    }
    const usual =
      books.opened.length > 0
        ? state.load[books.opened[0]] + state.load[books.opened[books.opened.length >> 1]]
        : 0;
    return (
      (-usual / 2) *
      first *
      (last / first) ** ((swaps.step - this.cooling.start) / this.cooling.steps) *
      Math.log(this.random())
    );
  }

  private step(): void {
    const { state, swaps, books, random } = this;
    const { rules, lacking, penalty, share } = state;
    const { steps, each, spent } = SETTINGS.stalled;
    const isStalled = swaps.step > steps + each * books.opened.length && books.cost < spent * swaps.limit;
    if (isStalled && !this.hasOpenedAll) this.openAll();
    swaps.survey();
    const allowed = rules.partial ? this.allowance() : Infinity;
    const point = this.focus();
    const circles = this.candidates(point);
    const added = this.best(
      circles.filter((circle) => swaps.affords(circle)),
      true,
    );
    // Where a point needs several circles, the first gains nothing by itself.
    const isUseful =
      added && (added.value < 0 || state.depth[point] < state.network.k[point] || random() < 0.1);
    const swap = isUseful ? added : this.best(circles, false);
    if (swap && swap.value <= allowed) {
      swaps.make(swap);
      swaps.enter(swap);
      for (const circle of rules.partial ? [] : [swap.opened, ...swap.closed])
        swaps.frozen[circle] = swaps.step + 2 + Math.floor(2 * random());
    }
    for (let turn = 0; rules.single && turn < SETTINGS.shakes && lacking.length > 0; turn++)
      shake(state, random, 0, this.points);
    for (const own of rules.partial || (swap && swap.value < 0) ? [] : lacking)
      penalty[own] += 1 / share[own];
    state.keep();
    this.note();
  }

  /** The best layout that it has found since the last call, if any, in about so much work. */
  improve(work: number): Found | undefined {
    const end = this.state.work + work;
    this.note();
    for (; this.state.work < end && this.points.length > 0; this.state.work += 300) this.step();
    const { found } = this;
    this.found = undefined;
    return found;
  }
}
