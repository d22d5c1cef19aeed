// The memetic search for a budget, a share or site costs: simulated annealing, and breeding of its layouts.

import { costOf } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { Context, MethodEntry, Steps } from "../schedule/context.js";
import { hasTime, offerLayout } from "../schedule/context.js";
import { hasFreeCentres, isWeighed, staysOnGrid } from "../schedule/task.js";
import { Epochs } from "../weighted/epochs.js";
import type { Result } from "../weighted/weighted-search.js";
import { WeightedSearch } from "../weighted/weighted-search.js";
import { honeycomb } from "./honeycomb.js";

const SETTINGS = {
  /** Off the grid the judge may find this share of the weight more covered than the search does. */
  closeCall: 1e-3,
  /** With more free circles of one kind than this on a region, its samples are too coarse to improve on a honeycomb. */
  mostCircles: 1000,
};

async function* steps(context: Context): Steps {
  const { problem, known, random } = context;
  const offGrid = !staysOnGrid(context);
  const budgeted = problem.question.kind === "budget";
  const bestCost = (): number => (known.version > 0 ? costOf(problem, known.layout.circles()) : Infinity);
  let [record, gain] = [Infinity, 0];
  const offer = ({ circles, left, cost, enough }: Result): void => {
    const { tolerance, total } = search.aim;
    const cheaper = !atLeast(cost, bestCost());
    const more =
      left < record - tolerance && left < known.objective + (offGrid ? SETTINGS.closeCall * total : 0);
    record = Math.min(record, left);
    if (!(budgeted ? more || (cheaper && left <= known.objective + tolerance) : enough && cheaper)) return;
    offerLayout(context, circles);
    if (known.version > 0) gain = Math.max(gain, known.objective - (budgeted ? left : cost));
  };
  const search = new WeightedSearch(problem, offGrid, random, () => hasTime(context), offer);
  const epochs = new Epochs(search, context);
  for (; ; gain = 0) {
    if (!budgeted || known.objective <= search.aim.lost + search.aim.tolerance) search.aimBelow(bestCost());
    await epochs.step();
    yield gain;
  }
}

export const annealing: MethodEntry = {
  name: "simulated annealing",
  worker: "every",
  applies: isWeighed,
  make(context) {
    const sampled =
      hasFreeCentres(context) && honeycomb.applies(context) && context.problem.kinds.length === 1;
    const priority = (): number => Number(!sampled || context.known.layout.size <= SETTINGS.mostCircles);
    return [{ priority, steps: steps(context) }];
  },
};
