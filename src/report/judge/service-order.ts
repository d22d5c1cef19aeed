// Under capacities, what each circle adds when built in order, and what is lost without it. Weight moves to other
// circles to make room. With a split and k = 1 the figures are exact, and otherwise they are those of assignments found.

import { Dispatcher } from "../../capacity/dispatcher.js";
import { type Amounts, leftBy, loadsOf, type Network } from "../../capacity/network.js";
import type { PricedCircle, Step } from "./build-order.js";

const SETTINGS = {
  /** With more pairs of a circle and a link, room is looked for only nearby. With more circles, there is no order. */
  thorough: 2e8,
  horizon: 32,
  mostCircles: 10_000,
};

class Trial extends Dispatcher {
  private readonly isThorough: boolean;

  constructor(network: Network, single: boolean) {
    super(network, { single, partial: true });
    this.isThorough =
      network.capacity.length * (network.circleOf.length + network.k.length) <= SETTINGS.thorough;
    if (!this.isThorough) this.horizon = SETTINGS.horizon;
  }

  open(circle: number): void {
    this.toggle(circle);
    this.fill(circle);
    this.settle();
  }

  settle(): void {
    if (this.isThorough) this.serveAll();
  }

  /** In the spec's unit. */
  get unserved(): number {
    const isPartlyHeld = this.isThorough && !this.rules.single && this.network.k.some((k) => k > 1);
    return this.network.unit * (isPartlyHeld ? leftBy(this.network, this.amounts) : this.left);
  }
}

/** For each of the first so many circles. */
export function lostWithout(network: Network, amounts: Amounts, count: number, single: boolean): number[] {
  const trial = new Trial(network, single);
  for (const circle of network.capacity.keys()) trial.toggle(circle);
  for (const [link, amount] of amounts.entries()) if (amount > 0) trial.add(link, amount);
  trial.keep();
  const before = trial.unserved;
  return Array.from({ length: count }, (_, circle) => {
    const dropped: number[] = [];
    trial.close(circle, dropped);
    for (const point of dropped) trial.serve(point);
    trial.settle();
    const lost = Math.max(0, trial.unserved - before);
    trial.undo();
    return lost;
  });
}

/** The steps lead from what the fixed circles leave unserved, `first`, to what the layout does, `last`. */
export function serviceOrder(
  network: Network,
  amounts: Amounts,
  circles: readonly PricedCircle[],
  single: boolean,
  [first, last]: readonly [number, number],
): Step[] | undefined {
  if (circles.length > SETTINGS.mostCircles) return undefined;
  const [trial, loads] = [new Trial(network, single), loadsOf(network, amounts)];
  for (let fixed = circles.length; fixed < loads.length; fixed++) trial.open(fixed);
  const paid = new Set<PricedCircle["site"]>();
  const costOf = (at: number): number =>
    circles[at].cost + (paid.has(circles[at].site) ? 0 : (circles[at].site?.cost ?? 0));
  // Gains only fall where one circle is enough, so one that is still the best when worked out again is the best.
  const gains = new Float64Array(circles.length).fill(Infinity);
  const [waiting, isDeep] = [new Set(circles.keys()), network.k.some((k) => k > 1)];
  const steps: Step[] = [];
  for (let [order, left] = [1, first]; order <= circles.length; order++) {
    trial.keep();
    const [fresh, before] = [new Set<number>(), trial.left];
    let best = -1;
    for (;;) {
      best = -1;
      for (const at of waiting)
        if (
          best < 0 ||
          (gains[at] / costOf(at) - gains[best] / costOf(best) ||
            loads[at] / costOf(at) - loads[best] / costOf(best)) > 0
        )
          best = at;
      if (fresh.has(best)) break;
      trial.open(best);
      gains[best] = before - trial.left;
      trial.undo();
      fresh.add(best);
    }
    waiting.delete(best);
    paid.add(circles[best].site);
    trial.open(best);
    const { reach, links, circleOf } = network;
    for (const point of isDeep ? reach.items.subarray(reach.starts[best], reach.starts[best + 1]) : [])
      for (let at = links.starts[point]; at < links.starts[point + 1]; at++)
        gains[circleOf[links.items[at]]] = Infinity;
    const after = waiting.size === 0 ? last : Math.max(last, Math.min(left, trial.unserved));
    steps[best] = { order, gain: Math.max(0, left - after) };
    left = after;
  }
  return steps;
}
