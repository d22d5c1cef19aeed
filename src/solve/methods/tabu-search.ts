// Tabu search for a large set cover on sites: on the whole layout, and as a large neighbourhood search in windows.

import { placedOf } from "../../model/columns.js";
import { canStore, coverMatrix, storedNonzeros, withHardTargets } from "../../model/cover-matrix.js";
import type { Instance } from "../../model/instance.js";
import type { Placed } from "../../spec/problem.js";
import { costOf } from "../../spec/problem.js";
import { likelyCircles } from "../layouts/size.js";
import type { Context, MethodEntry } from "../schedule/context.js";
import { offerIfBetter } from "../schedule/context.js";
import { repeating } from "../schedule/scheduler.js";
import { isLarge, isWholeCover } from "../schedule/task.js";
import { SwapSearch } from "../sites/swap-search.js";
import { improveBySwaps } from "../sites/window-search.js";
import { besideFree, follower, mainSites, sideGrid } from "./searched-sites.js";
import { windowMethods } from "./windows.js";

const SETTINGS = {
  /** It takes the whole layout up to this many circles, so many steps at a time. */
  whole: { mostCircles: 600, steps: 500 },
  /** It offers a layout at most once in this many milliseconds for each target, so that checks take little of the time. */
  offerEvery: 0.01,
  /** A window has so many circles, or as many as this many nonzeros allow. */
  window: { circles: 200, least: 25, nonzeros: 2e6 },
  /** How often it goes over a window, which grows with each that gains nothing. */
  rounds: { first: 1.5, growth: 1.15, most: 20 },
  /** In seconds before the end: a window stops then, so that what it has can still be checked. */
  lastOffer: 0.1,
};

/** Where it can run: on the whole layout, and in windows of how many circles (0 for none). */
export function tabuScope(
  { known, problem }: Context,
  instance: Instance,
): { whole: boolean; inWindow: number } {
  const { whole, window } = SETTINGS;
  if (instance.exact) return { whole: false, inWindow: 0 };
  const circles = known.layout.size || likelyCircles(problem);
  // A window's targets reach past its circles, by about as many again.
  const stored = (circles * window.nonzeros) / (2 * storedNonzeros(instance));
  const inWindow = Math.floor(Math.min(window.circles, circles / 4, stored));
  return {
    whole: canStore(instance) && circles <= whole.mostCircles,
    inWindow: inWindow >= window.least ? inWindow : 0,
  };
}

function wholeStep(context: Context, instance: Instance): () => number {
  const { known, goal, problem, random } = context;
  const search = new SwapSearch(coverMatrix(instance), goal.totals, random);
  const follow = follower(context, instance);
  const pause = SETTINGS.offerEvery * instance.targets.length;
  let [objective, offered] = [Infinity, 0];
  let unsent: Placed[] | undefined;
  return () => {
    const columns = follow(objective);
    if (columns) {
      search.load(columns);
      [objective, unsent] = [known.objective, undefined];
    }
    const before = Math.min(objective, known.objective);
    const cover = search.improve(goal.costCeiling(objective), SETTINGS.whole.steps);
    if (cover) {
      unsent = placedOf(instance, cover);
      objective = costOf(problem, unsent);
    }
    if (unsent && Date.now() - offered > Math.min(pause, Math.max(pause / 4, 500 * context.secondsLeft()))) {
      offerIfBetter(context, unsent, objective);
      [unsent, offered] = [undefined, Date.now()];
    }
    return objective < before && before < Infinity ? before - objective : 0;
  };
}

export const tabuSearch: MethodEntry = {
  name: "tabu search",
  worker: "every",
  applies: (task) => isWholeCover(task) && isLarge(task),
  make(context) {
    const sites = mainSites(context);
    const instance = sites ?? sideGrid(context);
    if (!instance || !tabuScope(context, instance).whole) return [];
    return [
      repeating(
        () => (sites ? 1 : besideFree(context)),
        () => wholeStep(context, instance),
      ),
    ];
  },
};

export const tabuWindows: MethodEntry = {
  ...tabuSearch,
  name: "tabu search in windows",
  make(context) {
    const instance = mainSites(context);
    const { whole, inWindow = 0 } = instance ? tabuScope(context, instance) : {};
    if (!instance || inWindow === 0) return [];
    const { first, growth, most } = SETTINGS.rounds;
    const running = (): boolean => context.secondsLeft() > SETTINGS.lastOffer;
    let rounds = first;
    return windowMethods(
      context,
      inWindow,
      () => (whole ? 0.3 : 1),
      (window, goal) => {
        const change = improveBySwaps(
          withHardTargets(instance),
          goal,
          window,
          context.random,
          rounds,
          running,
        );
        if (change?.removed.length === change?.added.length) rounds = Math.min(most, rounds * growth);
        return change;
      },
    );
  },
};
