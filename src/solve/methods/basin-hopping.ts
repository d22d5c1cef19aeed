// Basin hopping for a whole cover with free centres: on the whole layout, and as a large neighbourhood search in windows.

import { trueToGround } from "../../spec/problem-of.js";
import { FreeSearch } from "../free/free-search.js";
import { improveFreely } from "../free/window-search.js";
import type { Context, MethodEntry } from "../schedule/context.js";
import { elapsed, hasTime, offerIfBetter, takeHint } from "../schedule/context.js";
import { repeating } from "../schedule/scheduler.js";
import { hasFreeCentres, isLarge, isWholeCover } from "../schedule/task.js";
import { mainSites } from "./searched-sites.js";
import { windowMethods } from "./windows.js";

const SETTINGS = {
  /** A descent on the whole layout has less priority past the first number of circles, and takes too long past the second. */
  whole: { easy: 200, most: 1500 },
  /** The circles in a window. */
  windows: [14, 40, 100],
  /** Among many points, centres leave the sites only after this share of the time, since searches on sites cannot follow. */
  leaveSites: 0.75,
};

function mayLeaveSites(context: Context): () => number {
  const sites = mainSites(context);
  return () => Number(!sites || context.known.version === 0 || elapsed(context) > SETTINGS.leaveSites);
}

function wholeStep(context: Context): () => number {
  const { problem, goal, known, random } = context;
  const search = new FreeSearch(trueToGround(problem), goal, random, () => hasTime(context));
  return () => {
    if (known.objective < search.objective) search.aimBelow(known.layout.circles());
    search.mixes.bound = known.bound;
    const hint = takeHint(context, search.objective);
    const layout = (hint && search.repair(hint)) || search.attempt();
    if (!layout) return 0;
    search.aimBelow(layout);
    return offerIfBetter(context, layout, search.objective);
  };
}

export const basinHopping: MethodEntry = {
  name: "basin hopping",
  worker: "every",
  applies: (task) => isWholeCover(task) && hasFreeCentres(task),
  make(context) {
    const [{ layout }, { easy, most }, open] = [context.known, SETTINGS.whole, mayLeaveSites(context)];
    const priority = (): number => (layout.size <= most ? open() * Math.min(1, easy / layout.size) : 0);
    return [repeating(priority, () => wholeStep(context))];
  },
};

export const basinHoppingWindows: MethodEntry = {
  name: "basin hopping in windows",
  worker: "every",
  applies: (task) => basinHopping.applies(task) && isLarge(task),
  make(context) {
    const [{ problem, random }, open] = [context, mayLeaveSites(context)];
    return SETTINGS.windows.flatMap((circles) =>
      windowMethods(
        context,
        circles,
        () => open() / 2,
        (window, goal) => improveFreely(problem, goal, window, random, 1, () => hasTime(context)),
      ),
    );
  },
};
