// The methods for a large problem whose centres stand on sites.

import { countsOf } from "../../goal/goal.js";
import { once } from "../../io/lazy.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import type { Placed } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import { likelyCircles } from "../layouts/size.js";
import { canStore, coverMatrix, storedNonzeros, withHardTargets } from "../sites/cover-matrix.js";
import { CoverSearch } from "../sites/cover-search.js";
import { SwapSearch } from "../sites/swap-search.js";
import { improveBySwaps, improveOnSites } from "../sites/window-search.js";
import { type Context, offerLayout } from "./context.js";
import { type Method, repeating } from "./portfolio.js";
import { onSites } from "./search-phases.js";
import { windowMethods } from "./window-methods.js";

const SETTINGS = {
  /** The swap search takes the whole layout up to this many circles, so many steps at a time. */
  swaps: { mostCircles: 600, steps: 500 },
  /** It offers a layout at most once in this many milliseconds for each target, so that checks take little of the time. */
  offerEvery: 0.01,
  /**
   * Windows for it: so many circles, or as many as this many nonzeros allow; and how often it goes over each,
   * which grows with each window that gains nothing.
   */
  swapWindows: { circles: 200, least: 25, nonzeros: 2e6, rounds: { first: 1.5, growth: 1.15, most: 20 } },
  /** Past this many circles, a try of the row-weighting search on the whole layout takes too long. */
  mostWhole: 2000,
  windows: [20, 50],
};

/** In seconds before the end: a window stops then, so that what it has can still be checked. */
const LAST_OFFER = 0.1;

function swapMethod(context: Context, instance: Instance): Method {
  const { known, goal, problem, random } = context;
  const search = once(() => new SwapSearch(coverMatrix(instance), goal.totals, random));
  const pause = SETTINGS.offerEvery * instance.targets.length;
  let [objective, seen, offered] = [Infinity, 0, 0];
  let unsent: Placed[] | undefined;
  const step = (): number => {
    if (known.version > seen && !atLeast(known.objective, objective)) {
      seen = known.version;
      const columns = known.layout
        .circles()
        .map((circle) => columnUnder(instance, circle, problem.tolerance));
      if (!columns.includes(-1)) {
        search().load(columns);
        [objective, unsent] = [known.objective, undefined];
      }
    }
    const before = Math.min(objective, known.objective);
    const cover = search().improve(goal.costCeiling(objective), SETTINGS.swaps.steps);
    if (cover) {
      unsent = placedOf(instance, cover);
      objective = goal.objective({ counts: countsOf(problem.kinds.length, unsent), covered: true });
    }
    const due = Date.now() - offered > Math.min(pause, Math.max(pause / 4, 500 * context.secondsLeft()));
    if (unsent && due) {
      if (objective < known.objective) offerLayout(context, unsent);
      [unsent, offered] = [undefined, Date.now()];
    }
    return objective < before && before < Infinity ? before - objective : 0;
  };
  return repeating(context, () => 1, step);
}

/** Where the swap search can run: on the whole layout, and in windows of how many circles (0 for none). */
function swapsOn({ known, problem }: Context, instance: Instance): { whole: boolean; inWindow: number } {
  const { swaps, swapWindows } = SETTINGS;
  if (instance.exact) return { whole: false, inWindow: 0 };
  const circles = known.layout.size || likelyCircles(problem);
  // A window's targets reach past its circles, by about as many again.
  const stored = (circles * swapWindows.nonzeros) / (2 * storedNonzeros(instance));
  const inWindow = Math.floor(Math.min(swapWindows.circles, circles / 4, stored));
  return {
    whole: canStore(instance) && circles <= swaps.mostCircles,
    inWindow: inWindow >= swapWindows.least ? inWindow : 0,
  };
}

/** With one kind, the swap search does what the row-weighting search does, and faster. Only the latter tries other mixes. */
function weightingPromise(context: Context, instance: Instance): number {
  const { whole, inWindow } = swapsOn(context, instance);
  if (instance.range.length > 1 || (!whole && inWindow === 0)) return 0.5;
  return whole ? 0.05 : 0;
}

export function wholeSiteMethods(context: Context, instance: Instance): Method[] {
  const { known, random, goal } = context;
  const search = once(() => onSites(context, instance, new CoverSearch(instance, goal, random)));
  const usual = weightingPromise(context, instance);
  const promise = (): number =>
    known.version === 0 ? 1 : known.layout.size <= SETTINGS.mostWhole ? usual : 0;
  return [
    ...(swapsOn(context, instance).whole ? [swapMethod(context, instance)] : []),
    repeating(context, promise, () => search()()),
  ];
}

export function siteWindowMethods(context: Context, instance: Instance): Method[] {
  const { random } = context;
  const { whole, inWindow } = swapsOn(context, instance);
  const weighting = SETTINGS.windows.flatMap((circles) =>
    windowMethods(context, {
      circles,
      promise: weightingPromise(context, instance),
      improve: (window, goal) => improveOnSites(instance, goal, window, random, 2),
    }),
  );
  if (inWindow === 0) return weighting;
  const { first, growth, most } = SETTINGS.swapWindows.rounds;
  const running = (): boolean => context.secondsLeft() > LAST_OFFER;
  let rounds = first;
  const swaps = windowMethods(context, {
    circles: inWindow,
    promise: whole ? 0.3 : 1,
    improve(window, goal) {
      const change = improveBySwaps(withHardTargets(instance), goal, window, random, rounds, running);
      if (change?.removed.length === change?.added.length) rounds = Math.min(most, rounds * growth);
      return change;
    },
  });
  return [...swaps, ...weighting];
}
