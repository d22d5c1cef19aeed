// The searches as a worker runs them: a try at a time, each taking up the best layout that it can use.

import { memoised } from "../../io/lazy.js";
import { choiceOf, columnsOf, columnUnder, placedOf } from "../../model/columns.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import { costOf, coversRegion, type Placed } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { atLeast } from "../../tolerances.js";
import { FreeSearch } from "../free/free-search.js";
import { FEW_CIRCLES } from "../layouts/mixes.js";
import { CoverSearch } from "../sites/cover-search.js";
import { finerInstance } from "../sites/finer-sites.js";
import { type Context, hasTime, offerLayout } from "./context.js";

const SETTINGS = {
  /** Turns in `searchBoth`, as shares of the whole time. */
  turn: { grid: 0.02, free: 0.08 },
  /** The grid search's pace is judged only after this many turns, as the first ones gain far more than later ones. */
  turnsForPace: 4,
  /** The share of its objective that a grid search may still gain after it has stalled. */
  catchUp: 0.03,
  /** On points, the grid search still finds better layouts after a long stall if it has more circles than this. */
  fewOnPoints: 20,
};

/** Gives what it gained on the incumbent. */
type Step = () => number;

/** Offers a layout if it is better than the incumbent. A first one counts as no gain. */
function gainOf(context: Context, layout: readonly Placed[], objective: number): number {
  const gain = context.known.objective - objective;
  if (gain > 0) offerLayout(context, layout);
  return gain > 0 && gain < Infinity ? gain : 0;
}

export function onSites(context: Context, instance: Instance, search: CoverSearch): Step {
  const { known, problem } = context;
  let seen = 0;
  return () => {
    if (known.version > seen && !atLeast(known.objective, search.objective)) {
      seen = known.version;
      const columns = known.layout
        .circles()
        .map((circle) => columnUnder(instance, circle, problem.tolerance));
      // A layout off the sites is no cover once moved onto them, and its objective may be out of their reach.
      if (!columns.includes(-1))
        search.aimBelow(
          known.objective,
          columns.map((column) => choiceOf(instance, column)),
        );
    }
    search.mixes.bound = known.bound;
    const cover = search.attempt();
    return cover ? gainOf(context, placedOf(instance, columnsOf(instance, cover)), search.objective) : 0;
  };
}

function onGrid(context: Context): { step: Step; search: CoverSearch } {
  const instance = instanceOf(context.problem);
  const search = new CoverSearch(instance, context.goal, context.random);
  return { search, step: onSites(context, instance, search) };
}

/** Centres must stay on the candidates, but circles keep their full radii and the exact check supplies the rows. */
function onCandidates(context: Context): Step {
  const instance = instanceOf(context.problem, "full-radii");
  return onSites(context, instance, new CoverSearch(instance, context.goal, context.random));
}

function offGrid(context: Context): Step {
  const { problem, known } = context;
  if (problem.candidates) return coversRegion(problem) ? onCandidates(context) : onGrid(context).step;
  // Among many points, the search on sites does far better than moving centres freely.
  const finer =
    !coversRegion(problem) && known.layout.size > FEW_CIRCLES ? finerInstance(problem) : undefined;
  return finer
    ? onSites(context, finer, new CoverSearch(finer, context.goal, context.random))
    : withFreeCentres(context);
}

export function withFreeCentres(context: Context): Step {
  const { problem, goal, known, random } = context;
  const search = new FreeSearch(trueToGround(problem), goal, random, () => hasTime(context));
  return () => {
    if (known.objective < search.objective) search.aimBelow(known.layout.circles());
    search.mixes.bound = known.bound;
    const { hint } = known;
    known.hint = undefined;
    const promising = hint && costOf(problem, hint) < goal.costCeiling(search.objective);
    const layout = (promising && search.repair(hint)) || search.attempt();
    if (!layout) return 0;
    search.aimBelow(layout);
    return gainOf(context, layout, search.objective);
  };
}

/** Made on first use and then kept, so that a later phase goes on where an earlier one stopped. */
const [grid, free] = [memoised(onGrid), memoised(offGrid)];

async function run(context: Context, step: () => void, share = Infinity): Promise<void> {
  const end = Date.now() + 1000 * share * context.seconds;
  while (hasTime(context) && Date.now() < end) {
    step();
    await context.listen();
  }
}

export const searchGrid = (context: Context): Promise<void> => run(context, () => grid(context).step());

export const searchFreely = (context: Context): Promise<void> => run(context, () => free(context)());

/**
 * So that leaving the grid never does worse than staying on it, the grid search keeps this worker for as long as
 * it may yet win. With few circles a stall shows that it is done. With many, it must be too far behind to catch up.
 */
export async function searchBoth(context: Context): Promise<void> {
  const { known, problem, secondsLeft } = context;
  const few = coversRegion(problem) ? FEW_CIRCLES : SETTINGS.fewOnPoints;
  const objectives: number[] = [];
  while (hasTime(context)) {
    const { search, step } = grid(context);
    await run(context, step, SETTINGS.turn.grid);
    const turns = objectives.push(search.objective);
    const stalled = (objectives.at(-2) ?? Infinity) === search.objective && (search.best?.length ?? 0) <= few;
    // At the pace of its later turns, which it is unlikely to keep up.
    const pace =
      turns < SETTINGS.turnsForPace
        ? Infinity
        : (objectives[(turns >> 1) - 1] - search.objective) / (turns - (turns >> 1));
    const hope = (pace * secondsLeft()) / (SETTINGS.turn.grid * context.seconds);
    const outrun = known.objective < (1 - SETTINGS.catchUp) * search.objective - hope;
    if (stalled || outrun) await run(context, () => free(context)(), SETTINGS.turn.free);
  }
}
