// Swaps of open circles for a closed one. Many are estimated from who serves whom now, and the likeliest are tried in
// full, with the weight moved to wherever there is room.

import type { Dispatcher } from "../../capacity/dispatcher.js";
import type { Random } from "../../io/random.js";
import type { Purchases } from "./purchases.js";

const SETTINGS = {
  /** While no more points than this lack anything, each is tried after every swap. Otherwise only those nearby are. */
  fewLacking: 48,
  /** What a unit of cost that is saved, or overspent, counts for, beside the least that a circle loses for its cost. */
  saved: 0.5,
  overspent: 1.5,
};

export interface Swap {
  readonly opened: number;
  readonly closed: readonly number[];
  /** The rise in penalties, with what the change in cost is worth. */
  value: number;
}

export class Swaps {
  /** The most that the layout may cost. */
  limit = Infinity;
  /** Until which step each circle must stay as it is. */
  readonly frozen: Float64Array;
  step = 0;
  /** For each open circle: the part of its weight that other circles also reach, but would have no room for. */
  private readonly stuck: Float64Array;
  /** The penalties that closing it would bring, or NaN if those are to be worked out again. */
  private readonly losses: Float64Array;
  /** For the circle that is being estimated: what it could take over from each open one, in penalties and in weight. */
  private readonly credit: Float64Array;
  private readonly taken: Float64Array;
  private readonly marks: Float64Array;
  private mark = 0;
  /** The open circle that loses least for its cost, and that rate. */
  private idlest = -1;
  private rate = 0;

  constructor(
    private readonly state: Dispatcher,
    private readonly books: Purchases,
    private readonly random: Random,
  ) {
    const { length } = state.isOpen;
    [this.frozen, this.stuck, this.losses, this.credit, this.taken, this.marks] = [0, 1, 2, 3, 4, 5].map(
      () => new Float64Array(length),
    );
  }

  private lossWith(circle: number, stuck: number): number {
    const { network, amounts, depth, penalty } = this.state;
    const { starts, items } = network.reach;
    let loss = 0;
    for (let link = starts[circle]; link < starts[circle + 1]; link++) {
      if (amounts[link] === 0) continue;
      const point = items[link];
      loss += amounts[link] * penalty[point] * (depth[point] <= network.k[point] ? 1 : stuck);
    }
    return loss;
  }

  private loss(circle: number): number {
    if (Number.isNaN(this.losses[circle])) this.losses[circle] = this.lossWith(circle, this.stuck[circle]);
    return this.losses[circle];
  }

  /** Closes it for a moment, to see how much of its weight has nowhere to go. */
  probe(circle: number): void {
    const { state } = this;
    const [least, most] = [this.lossWith(circle, 0), this.lossWith(circle, 1)];
    const { mark, cost } = state;
    const dropped: number[] = [];
    state.close(circle, dropped);
    for (const point of dropped) state.serve(point);
    const loss = state.cost - cost;
    state.undo(mark);
    this.stuck[circle] = most > least ? Math.max(0, Math.min(1, (loss - least) / (most - least))) : 0;
    this.losses[circle] = NaN;
  }

  /** Of the open circles that pass the test, the one that loses least for its cost; or -1. */
  leastUseful(allowed: (circle: number) => boolean): number {
    let [best, least] = [-1, Infinity];
    for (const circle of this.books.opened) {
      const rate = this.loss(circle) / this.books.price(circle);
      if (rate >= least || !allowed(circle)) continue;
      best = circle;
      least = rate;
    }
    return best;
  }

  private readonly isFree = (circle: number): boolean => this.frozen[circle] <= this.step;

  /** Begins a step. */
  survey(): void {
    this.step++;
    this.idlest = this.leastUseful(this.isFree);
    this.rate =
      this.idlest < 0 || this.limit === Infinity ? 0 : this.loss(this.idlest) / this.books.price(this.idlest);
  }

  private worthOf(extra: number): number {
    const over = this.books.cost + extra - this.limit;
    return this.rate * (SETTINGS.saved * extra + (over > 0 ? SETTINGS.overspent * over : 0));
  }

  /** Whether it can be opened with none closed. */
  affords(circle: number): boolean {
    const { books } = this;
    return books.cost + books.price(circle) <= this.limit && books.allows(circle);
  }

  /** Offers swaps that open this circle, each with an estimate. With `alone`, none closes, and the value is for its cost. */
  estimate(circle: number, alone: boolean, offer: (closed: number, value: number) => void): void {
    const { state, books, credit, taken, marks, stuck } = this;
    const { network, amounts, depth, penalty, lack, share, openLinks } = state;
    const { reach, links, circleOf, capacity, weights, k } = network;
    const heaviest = state.rules.single ? capacity[circle] : Infinity;
    const mark = ++this.mark;
    const near: number[] = [];
    let [gain, asked] = [0, 0];
    for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
      const point = reach.items[link];
      if (weights[point] > heaviest) continue;
      const amount = Math.min(lack[point], share[point]);
      gain += amount * penalty[point];
      if (weights[point] > 0) asked += amount;
      if (alone || amount === share[point]) continue;
      for (let at = links.starts[point], end = at + depth[point]; at < end; at++) {
        const own = amounts[openLinks[at]];
        const other = circleOf[openLinks[at]];
        if (own === 0 || other >= books.columns.length) continue;
        if (marks[other] !== mark) {
          marks[other] = mark;
          credit[other] = taken[other] = 0;
          near.push(other);
        }
        const part = depth[point] <= k[point] ? own : own * stuck[other];
        credit[other] += part * penalty[point];
        taken[other] += part;
      }
    }
    const fitting = (weight: number): number => (weight > capacity[circle] ? capacity[circle] / weight : 1);
    const price = books.price(circle);
    if (alone) {
      offer(-1, (-gain * fitting(asked)) / price);
      return;
    }
    const rivals = books.rivals(circle);
    const always = rivals
      .slice(1)
      .reduce((sum, other) => sum + this.loss(other) - (marks[other] === mark ? credit[other] : 0), 0);
    if (this.idlest >= 0 && marks[this.idlest] !== mark) near.push(this.idlest);
    const isLimited = books.spare(circle) <= 0;
    for (const other of rivals.length > 0 ? rivals.slice(0, 1) : near) {
      if (!this.isFree(other) || books.columns[other] === books.columns[circle]) continue;
      const isNear = marks[other] === mark;
      const won = (gain + (isNear ? credit[other] : 0)) * fitting(asked + (isNear ? taken[other] : 0));
      const more = isLimited && books.kinds[other] !== books.kinds[circle] ? this.loss(other) : 0;
      offer(other, always + more + this.loss(other) - won + this.worthOf(price - books.price(other)));
    }
  }

  /** With all else that must close too. Undefined if no more can. */
  completed(opened: number, first: number): Swap | undefined {
    const { books } = this;
    const closed = [...new Set([...(first < 0 ? [] : [first]), ...books.rivals(opened)])];
    const extra = (): number => closed.reduce((sum, other) => sum - books.price(other), books.price(opened));
    const isSameKind = (other: number): boolean => books.kinds[other] === books.kinds[opened];
    const isOver = (): boolean => books.spare(opened) <= 0 && !closed.some(isSameKind);
    while (isOver() || books.cost + extra() > this.limit) {
      const kindOnly = isOver();
      const next = this.leastUseful((other) => !closed.includes(other) && (!kindOnly || isSameKind(other)));
      if (next < 0) return undefined;
      closed.push(next);
    }
    return { opened, closed, value: closed.length === 0 ? 0 : this.worthOf(extra()) };
  }

  /** Makes it in the assignment alone, where it can be undone. Those that lacked come first, so that a lack moves on. */
  make({ opened, closed }: Omit<Swap, "value">): void {
    const { state } = this;
    const { network, depth, lacking } = state;
    const { reach } = network;
    const dropped: number[] = [];
    const wanting: number[] = [];
    if (opened >= 0) {
      for (let link = reach.starts[opened]; link < reach.starts[opened + 1]; link++)
        if (state.lack[reach.items[link]] > 0) wanting.push(reach.items[link]);
      state.toggle(opened);
    }
    for (const circle of closed) state.close(circle, dropped);
    // Split weight finds its own way, but whole points that have no other circle need the first choice.
    if (state.rules.single) dropped.sort((a, b) => depth[a] - depth[b] || state.share[b] - state.share[a]);
    for (const point of wanting) state.serve(point);
    for (const point of dropped) state.serve(point);
    if (opened < 0 || state.room(opened) === 0) return;
    if (lacking.length <= SETTINGS.fewLacking) state.serveAll();
    else this.fillAround(opened);
  }

  private fillAround(opened: number): void {
    const { state, marks } = this;
    const { network, depth, openLinks } = state;
    const { reach, links, circleOf } = network;
    const mark = ++this.mark;
    marks[opened] = mark;
    for (let link = reach.starts[opened]; link < reach.starts[opened + 1] && state.room(opened) > 0; link++) {
      const point = reach.items[link];
      for (let at = links.starts[point], end = at + depth[point]; at < end; at++) {
        const other = circleOf[openLinks[at]];
        if (marks[other] === mark) continue;
        marks[other] = mark;
        state.fill(other);
      }
    }
  }

  /** Enters a swap that has been made in the books. */
  enter({ opened, closed }: Omit<Swap, "value">): void {
    const { state, books, losses } = this;
    const { reach, links, circleOf } = state.network;
    for (const circle of closed) books.remove(circle);
    if (opened >= 0) books.add(opened);
    for (const circle of opened < 0 ? closed : [opened, ...closed])
      for (let link = reach.starts[circle]; link < reach.starts[circle + 1]; link++) {
        const point = reach.items[link];
        for (let at = links.starts[point], end = at + state.depth[point]; at < end; at++)
          losses[circleOf[state.openLinks[at]]] = NaN;
      }
    if (opened >= 0) this.probe(opened);
    if (books.opened.length > 0) this.probe(books.opened[Math.floor(this.random() * books.opened.length)]);
    state.keep();
  }
}
