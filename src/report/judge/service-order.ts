// Under capacities, what each circle adds when built in order, and what is lost without it. Weight moves to other
// circles to make room. Where the figures are only those of assignments that were found, the result says so.

import { splitAssignment } from "../../capacity/allocation.js";
import { Dispatcher } from "../../capacity/dispatcher.js";
import { merged } from "../../capacity/merging.js";
import { type Amounts, loadsOf, type Network } from "../../capacity/network.js";
import type { PricedCircle, Step } from "./build-order.js";

const SETTINGS = {
  /** With more pairs of a circle and a link, or a hundredth as many where no figure is exact, room is looked for only nearby. With more circles, there is no order. */
  thorough: 2e8,
  horizon: 32,
  mostCircles: 10_000,
  /** With no more pairs of a circle and a link, a linear program gives each figure that no flow can. */
  programs: 1e5,
};

const pairsIn = ({ capacity, circleOf, k }: Network): number =>
  capacity.length * (circleOf.length + k.length);

class Trial extends Dispatcher {
  readonly isThorough: boolean;

  constructor(network: Network, single: boolean) {
    super(network, { single, partial: true });
    this.isThorough =
      pairsIn(network) <= SETTINGS.thorough / (single || network.k.some((k) => k > 1) ? 100 : 1);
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
    return this.network.unit * this.left;
  }
}

/** For each of the first so many circles. */
function lostWithout(network: Network, amounts: Amounts, count: number, single: boolean): number[] {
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
function serviceOrder(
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
        if (trial.isThorough || gains[circleOf[links.items[at]]] === 0)
          gains[circleOf[links.items[at]]] = Infinity;
    const after = waiting.size === 0 ? last : Math.max(last, Math.min(left, trial.unserved));
    steps[best] = { order, gain: Math.max(0, left - after) };
    left = after;
  }
  return steps;
}

/** `amounts` are the layout's assignment, and `ends` are as for the order. */
export function serviceSteps(
  whole: Network,
  amounts: Amounts,
  circles: readonly PricedCircle[],
  single: boolean,
  ends: readonly [number, number],
): { steps?: Step[]; alone: number[]; exact: boolean } {
  const classes = single ? undefined : merged(whole);
  const [network, shares] = [classes?.network ?? whole, classes?.gathered(amounts) ?? amounts];
  const steps = serviceOrder(network, shares, circles, single, ends);
  const isFlow = network.k.every((k) => k === 1) && network.site.every((site) => site < 0);
  if (single || isFlow || !steps || pairsIn(network) > SETTINGS.programs)
    return {
      steps,
      alone: lostWithout(network, shares, circles.length, single),
      exact: !single && isFlow && pairsIn(network) <= SETTINGS.thorough,
    };
  let exact = true;
  const leftWithout = (isClosed: (circle: number) => boolean): number => {
    const capacity = network.capacity.map((own, at) => (at < circles.length && isClosed(at) ? 0 : own));
    const { left, least } = splitAssignment({ ...network, capacity });
    exact &&= left === least;
    return network.unit * left;
  };
  const left = [ends[0], ...circles.map((_, built) => leftWithout((at) => steps[at].order > built + 1))];
  const alone = circles.map((_, own) => Math.max(0, leftWithout((at) => at === own) - ends[1]));
  return {
    steps: steps.map(({ order }) => ({ order, gain: Math.max(0, left[order - 1] - left[order]) })),
    alone,
    exact,
  };
}
