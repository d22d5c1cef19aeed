// Row-weighting local search for a set cover on sites: on the whole layout, and as a large neighbourhood search in windows.

import { choiceOf, columnsOf, columnUnder, placedOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import type { Context, MethodEntry } from "../schedule/context.js";
import { offerIfBetter, takeHint } from "../schedule/context.js";
import { repeating } from "../schedule/scheduler.js";
import { hasFreeCentres, isLarge, isWholeCover } from "../schedule/task.js";
import { CoverSearch } from "../sites/cover-search.js";
import { improveOnSites } from "../sites/window-search.js";
import { besideFree, follower, mainSites, sideGrid } from "./searched-sites.js";
import { tabuScope, tabuSearch } from "./tabu-search.js";
import { windowMethods } from "./windows.js";

const SETTINGS = {
  /** Past this many circles, a try on the whole layout takes too long. */
  mostWhole: 2000,
  /** The circles in a window, and the tries at each. */
  windows: [20, 50],
  tries: 2,
};

/** With one kind, tabu search does the same, and faster. Only this search tries other mixes of kinds. */
function usualPriority(context: Context, instance: Instance): number {
  if (!isLarge(context)) return 1;
  const { whole, inWindow } = tabuScope(context, instance);
  if (instance.range.length > 1 || (!whole && inWindow === 0)) return 0.5;
  return whole ? 0.05 : 0;
}

function wholeStep(context: Context, instance: Instance): () => number {
  const { known, goal, random } = context;
  const search = new CoverSearch(instance, goal, random);
  const follow = follower(context, instance);
  return () => {
    const choices = follow(search.objective)?.map((column) => choiceOf(instance, column));
    if (choices) search.aimBelow(known.objective, choices);
    search.mixes.bound = known.bound;
    const hint = hasFreeCentres(context) ? undefined : takeHint(context, search.objective);
    const near = hint?.map((circle) => columnUnder(instance, circle, context.problem.tolerance));
    const cover =
      near && !near.includes(-1)
        ? search.repair(near.map((column) => choiceOf(instance, column)))
        : search.attempt();
    return cover
      ? offerIfBetter(context, placedOf(instance, columnsOf(instance, cover)), search.objective)
      : 0;
  };
}

export const rowWeighting: MethodEntry = {
  name: "row weighting",
  worker: "every",
  applies: isWholeCover,
  make(context) {
    const { known } = context;
    const sites = mainSites(context);
    const instance = sites ?? sideGrid(context);
    if (!instance) return [];
    const usual = usualPriority(context, instance);
    const priority = (): number =>
      known.version === 0
        ? 1
        : Number(known.layout.size <= SETTINGS.mostWhole) * usual * (sites ? 1 : besideFree(context));
    return [repeating(priority, () => wholeStep(context, instance))];
  },
};

export const rowWeightingWindows: MethodEntry = {
  ...tabuSearch,
  name: "row weighting in windows",
  make(context) {
    const instance = mainSites(context);
    if (!instance) return [];
    const usual = usualPriority(context, instance);
    return SETTINGS.windows.flatMap((circles) =>
      windowMethods(
        context,
        circles,
        () => usual,
        (window, goal) => improveOnSites(instance, goal, window, context.random, SETTINGS.tries),
      ),
    );
  },
};
