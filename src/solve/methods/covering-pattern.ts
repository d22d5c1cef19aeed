// A first whole cover for many circles, in time that grows only with their number.

import { canStore } from "../../model/cover-matrix.js";
import type { Instance } from "../../model/instance.js";
import { costOf } from "../../spec/problem.js";
import { firstLayouts } from "../patterns/first-layout.js";
import type { Context, MethodEntry, Steps } from "../schedule/context.js";
import { hasTime, offerLayout } from "../schedule/context.js";
import { isLarge, isWholeCover } from "../schedule/task.js";
import { mainSites, sideGrid } from "./searched-sites.js";

const SETTINGS = {
  /** The first try at mending a pattern gives way to other methods after this share of the time, or so many seconds. */
  mending: { share: 0.35, least: 3 },
  /** In seconds: a layout is not offered if its check and report, at so much for each circle, would end later than this. */
  report: { grace: 2, each: 45e-6 },
};

async function lay(context: Context, sites: Instance | undefined, tries: number): Promise<void> {
  const { problem, goal, random, known } = context;
  const { mending, report } = SETTINGS;
  const end = Date.now() + 1000 * tries * Math.max(mending.least, mending.share * context.seconds);
  for (const layout of firstLayouts(problem, sites, random, () => hasTime(context) && Date.now() < end)) {
    await context.listen();
    if (layout.length * report.each > context.secondsLeft() + report.grace) continue;
    if (costOf(problem, layout) < goal.costCeiling(known.objective)) offerLayout(context, layout);
    // Tabu search gains more from the greedy layout, in the same time, than a pattern on scattered sites would.
    if (sites && problem.demand && problem.candidates && canStore(sites)) break;
  }
  // Methods that start from nothing would be slow to notice it.
  await context.judged();
}

export const coveringPattern: MethodEntry = {
  name: "covering pattern",
  worker: "every",
  applies: (task) => isWholeCover(task) && isLarge(task) && !task.problem.reach,
  make(context) {
    const { known } = context;
    let tries = 0;
    async function* steps(): Steps {
      const sites = mainSites(context);
      for (; ; yield 0) {
        await lay(context, sites, ++tries);
        const grid = tries === 1 && !sites && known.version === 0 && sideGrid(context);
        if (grid) await lay(context, grid, 1);
      }
    }
    // Another turn of the pattern may mend where the first did not.
    return [
      { priority: () => (tries === 0 ? Infinity : Number(known.version === 0) / tries), steps: steps() },
    ];
  },
};
