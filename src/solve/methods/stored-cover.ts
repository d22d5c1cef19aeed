// A whole cover under a reach by travel. Its matrix is stored, less the rows and columns that others make needless, and
// neither the search nor the bound goes by positions. Lagrangian prices show both which columns are worth trying.

import { memoised, once } from "../../io/lazy.js";
import { choiceOf, placedOf } from "../../model/columns.js";
import { type CoverMatrix, coverMatrix } from "../../model/cover-matrix.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import { withSites, withTargets } from "../../model/parts.js";
import { shortages } from "../../model/shortages.js";
import type { Problem } from "../../spec/problem.js";
import type { Context, MethodEntry, Steps } from "../schedule/context.js";
import { elapsed, offerIfBetter, sendBound } from "../schedule/context.js";
import { isStoredCover } from "../schedule/task.js";
import { PricedSearch } from "../sites/priced-search.js";
import { boundsOf } from "./knapsack-bound.js";

const SETTINGS = {
  /** Steps at a time. */
  steps: 200,
  /** A search that gains nothing for so many steps makes way for another, which is given so many times as long. */
  patience: { first: 5000, growth: 1.5 },
  /** In turn, searches keep to so many columns for each row, beside its need: those with the best prices. */
  cores: [Infinity, 5, 12],
  /** The engine's first turn in seconds, how many times as long each next one is, and the most nonzeros that it is given. */
  branching: { first: 0.5, growth: 4, most: 3e6 },
  /** Prices are worked on for at most this share of the time before they are used. */
  pricing: 0.15,
};

const reduced = memoised((problem: Problem): Instance => {
  const whole = instanceOf(problem);
  const { targets, columns } = coverMatrix(whole);
  if (targets.length === 0) return whole;
  return withSites(
    withTargets(whole, targets),
    columns.map((column) => choiceOf(whole, column).site),
  );
});

/** For each row, so many more of its columns than it needs: those that raise the bound least. */
function coreOf(
  { instance, targets, columns, columnsOf }: CoverMatrix,
  bounds: Float64Array,
  spare: number,
  random: () => number,
): Uint8Array {
  const [open, ties] = [new Uint8Array(columns.length), Float64Array.from(columns, random)];
  for (const [row, target] of targets.entries()) {
    const own = columnsOf.items.slice(columnsOf.starts[row], columnsOf.starts[row + 1]);
    own.sort((a, b) => bounds[columns[a]] - bounds[columns[b]] || ties[a] - ties[b]);
    for (const column of own.subarray(0, instance.need[target] + spare)) open[column] = 1;
  }
  return open;
}

const isHopeless = ({ problem }: Context): boolean => shortages(instanceOf(problem)).length > 0;

async function* search(context: Context): Steps {
  const { problem, known, random } = context;
  const instance = reduced(problem);
  const matrix = coverMatrix(instance);
  const bounds = once(() => boundsOf(context, instance));
  for (let round = 0, patience = SETTINGS.patience.first; ; round++, patience *= SETTINGS.patience.growth) {
    // Rules on where centres stand are unknown to the prices.
    const spare = matrix.conflicts ? Infinity : SETTINGS.cores[round % SETTINGS.cores.length];
    if (spare < Infinity) yield* bounds().relax(context, elapsed(context) + SETTINGS.pricing);
    const prices = round > 0 && spare < Infinity ? bounds().ifUsed() : undefined;
    const core = prices && coreOf(matrix, prices, spare, random);
    const own = new PricedSearch(matrix, (column) => core?.[column] !== 0, random);
    for (let idle = 0; idle < patience; idle += SETTINGS.steps) {
      const cover = own.improve(known.objective, SETTINGS.steps);
      if (cover) idle = 0;
      yield cover ? offerIfBetter(context, placedOf(instance, cover.columns), cover.cost) : 0;
    }
  }
}

export const pricedSearch: MethodEntry = {
  name: "row weighting with prices",
  worker: "every",
  applies: isStoredCover,
  make: (context) => (isHopeless(context) ? [] : [{ priority: () => 1, steps: search(context) }]),
};

export const pricedBranching: MethodEntry = {
  name: "branch and bound with prices",
  worker: "last",
  applies: isStoredCover,
  make(context) {
    const { first, growth, most } = SETTINGS.branching;
    const { known } = context;
    /** The best objective when the model last proved too large for the engine. */
    let tooLargeAt: number | undefined;
    async function* steps(): Steps {
      if (isHopeless(context)) return void sendBound(context, Infinity, { method: "grid" });
      const bounds = boundsOf(context, reduced(context.problem));
      // An engine cannot go on where it stopped, but each turn starts from a better layout, and so with fewer columns.
      for (let seconds = first; !bounds.done; seconds *= growth) {
        yield* bounds.relax(context, elapsed(context) + SETTINGS.pricing);
        const began = Date.now();
        await bounds.branch(
          context,
          Math.min(1, elapsed(context) + seconds / context.seconds),
          most,
          "proof",
        );
        if (Date.now() - began < 500 * seconds) [tooLargeAt, seconds] = [known.objective, seconds / growth];
        yield 0;
      }
    }
    return [{ priority: () => (tooLargeAt === known.objective ? 0 : 3), steps: steps() }];
  },
};
