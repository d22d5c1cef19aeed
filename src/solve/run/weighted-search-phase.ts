// The search for a budget, a share or site costs, as a worker runs it.

import { memoised, once } from "../../io/lazy.js";
import { costOf, type Placed } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import { Restarts } from "../weighted/restarts.js";
import { type Result, WeightedSearch } from "../weighted/weighted-search.js";
import { type Context, offerLayout } from "./context.js";
import { wholeCover } from "./whole-cover.js";

const SETTINGS = {
  /** Once a run leaves under this share of the weight, the search for a whole cover gets this share of the time, in turns. */
  wholeCover: { within: 0.003, share: 0.35, turn: 0.05 },
  /** A whole cover that costs up to this many times too much is a good start. */
  dearer: 1.1,
  /** Off the grid the judge may find this share of the weight more covered than the search does. */
  closeCall: 1e-3,
};

function stepper(context: Context, offGrid: boolean): () => Promise<void> {
  const { problem, known, random, secondsLeft } = context;
  const { budget } = problem.spec;
  const best = (): readonly Placed[] => known.layout.circles();
  const bestCost = (): number => (known.version > 0 ? costOf(problem, best()) : Infinity);
  let record = Infinity;
  const offer = ({ circles, left, cost, enough }: Result): void => {
    const { tolerance, total } = search.aim;
    const cheaper = !atLeast(cost, bestCost());
    const more =
      left < record - tolerance && left < known.objective + (offGrid ? SETTINGS.closeCall * total : 0);
    record = Math.min(record, left);
    if (budget === undefined ? enough && cheaper : more || (cheaper && left <= known.objective + tolerance))
      offerLayout(context, circles);
  };
  const search = new WeightedSearch(problem, offGrid, random, () => secondsLeft() > 0, offer);
  const restarts = new Restarts(search, { ...context, best });
  const cover = once(() => ({ turn: wholeCover(context, offGrid) }));
  const began = Date.now();
  let covering = 0;
  return async () => {
    const { within, share, turn } = SETTINGS.wholeCover;
    const { aim } = search;
    if (budget === undefined || known.objective <= aim.lost + aim.tolerance) search.aimBelow(bestCost());
    await restarts.step();
    const nearlyAll = search.leastLeft <= within || (budget === undefined && aim.enough <= 0);
    const elapsed = Date.now() - began;
    if (!nearlyAll || covering > share * elapsed || secondsLeft() <= 0) return;
    const circles = await cover().turn?.(Math.min(turn * context.seconds, elapsed / 2000));
    covering += Date.now() - began - elapsed;
    if (!circles) return;
    const cost = costOf(problem, circles);
    if (atLeast(budget ?? Infinity, cost)) offerLayout(context, circles);
    if (cost < SETTINGS.dearer * (budget ?? bestCost())) restarts.adopted = circles;
  };
}

/** It goes on where an earlier phase stopped. */
export function weightedSearch(offGrid: boolean): (context: Context) => Promise<void> {
  const stepOf = memoised((context: Context) => stepper(context, offGrid));
  return async (context) => {
    while (context.secondsLeft() > 0) {
      await stepOf(context)();
      await context.listen();
    }
  };
}
