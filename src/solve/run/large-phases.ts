// A large problem's one phase: a first layout from a pattern, and then whichever methods are gaining.

import { setTimeout as pause } from "node:timers/promises";
import { estimateNodes } from "../../geometry/grid.js";
import { memoised, once } from "../../io/lazy.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import { costOf, coversRegion, type Problem } from "../../spec/problem.js";
import { improveFreely } from "../free/window-search.js";
import { firstLayouts } from "../patterns/first-layout.js";
import { canStore } from "../sites/cover-matrix.js";
import { finerInstance } from "../sites/finer-sites.js";
import { anywhereBoundMethods, gridBoundMethods } from "./bound-methods.js";
import { type Context, hasTime, offerLayout } from "./context.js";
import { type Method, repeating, shareTime, weighed } from "./portfolio.js";
import { withFreeCentres } from "./search-phases.js";
import { siteWindowMethods, wholeSiteMethods } from "./site-methods.js";
import { windowMethods } from "./window-methods.js";

const SETTINGS = {
  /** How many circles the windows free, where centres are free. */
  windows: [14, 40, 100],
  /** A descent on the whole layout promises less past the first number of circles, and takes too long past the second. */
  whole: { easy: 200, most: 1500 },
  /** Off the grid, a region's grid gets this share of its usual time, if it has no more nodes than this. */
  grid: { share: 0.2, mostNodes: 30_000 },
  /** On points, centres leave the sites only in this last share of the time, since searches on sites cannot follow. */
  leaveSites: 0.25,
  /** The first try at mending a pattern gives way to other methods after this share of the time, or so many seconds. */
  mending: { share: 0.35, least: 3 },
  /** In seconds: a first layout is not offered if its check and report, at so much for each circle, would end later than this. */
  report: { grace: 2, each: 45e-6 },
  /** How long a first layout's check is waited for, in milliseconds: at least, and for each circle. */
  check: { least: 500, each: 0.2 },
};

async function start(context: Context, sites: Instance | undefined, tries = 1): Promise<void> {
  const { problem, goal, random, known } = context;
  let circles = 0;
  const end =
    Date.now() + 1000 * tries * Math.max(SETTINGS.mending.least, SETTINGS.mending.share * context.seconds);
  for (const layout of firstLayouts(problem, sites, random, () => hasTime(context) && Date.now() < end)) {
    await context.listen();
    const { grace, each } = SETTINGS.report;
    if (layout.length * each > context.secondsLeft() + grace) continue;
    if (costOf(problem, layout) < goal.costCeiling(known.objective)) offerLayout(context, layout);
    circles = layout.length;
    // The swap search gains more from the greedy layout, in the same time, than a pattern on scattered sites would.
    if (sites && problem.demand && problem.candidates && canStore(sites)) break;
  }
  // Methods that start from nothing would be slow to notice it.
  const until = Date.now() + SETTINGS.check.least + SETTINGS.check.each * circles;
  while (circles > 0 && known.version === 0 && Date.now() < until && hasTime(context)) await pause(5);
}

function freeMethods(context: Context): Method[] {
  const { problem, known, random } = context;
  const { easy, most } = SETTINGS.whole;
  const whole = once(() => withFreeCentres(context));
  const promise = (): number => (known.layout.size <= most ? Math.min(1, easy / known.layout.size) : 0);
  const windows = SETTINGS.windows.flatMap((circles) =>
    windowMethods(context, {
      circles,
      promise: 0.5,
      improve: (window, goal) => improveFreely(problem, goal, window, random, 1, () => hasTime(context)),
    }),
  );
  return [repeating(context, promise, () => whole()()), ...windows];
}

const canCover = memoised((instance: Instance): boolean => shortages(instance).length === 0);
const covering = (instance: Instance): Instance | undefined => (canCover(instance) ? instance : undefined);

/** The sites that most of the search is on, if any. */
function sitesOf(problem: Problem, where: "grid" | "anywhere"): Instance | undefined {
  if (where === "grid") return instanceOf(problem);
  // Off the grid, centres must still stay on the candidates, but circles keep their full radii.
  if (problem.candidates) return instanceOf(problem, "full-radii");
  return coversRegion(problem) ? undefined : (finerInstance(problem) ?? covering(instanceOf(problem)));
}

function searchMethods(context: Context, where: "grid" | "anywhere", sites: Instance | undefined): Method[] {
  const { problem, known } = context;
  const { region, lattice } = problem;
  const onSites = sites ? [...wholeSiteMethods(context, sites), ...siteWindowMethods(context, sites)] : [];
  if (where === "grid" || problem.candidates) return onSites;
  const free = freeMethods(context);
  const late = (): boolean =>
    known.version === 0 || context.secondsLeft() < SETTINGS.leaveSites * context.seconds;
  if (sites) return [...onSites, ...weighed(free, () => Number(late()))];
  const coarse = region && lattice && estimateNodes(region.shape, lattice) <= SETTINGS.grid.mostNodes;
  const grid = (coarse || known.version === 0) && covering(instanceOf(problem));
  const share = (): number => (known.version > 0 ? SETTINGS.grid.share : 1);
  return [...(grid ? weighed(wholeSiteMethods(context, grid), share) : []), ...free];
}

export function solveLarge(where: "grid" | "anywhere", bounds: boolean): (context: Context) => Promise<void> {
  return async (context) => {
    const sites = sitesOf(context.problem, where);
    await start(context, sites);
    const grid = !sites && context.known.version === 0 && covering(instanceOf(context.problem));
    if (grid) await start(context, grid);
    const [first, ...later] = bounds
      ? (where === "grid" ? gridBoundMethods : anywhereBoundMethods)(context)
      : [];
    // Another turn of the pattern may mend where the first did not.
    let tries = 1;
    const again: Method = {
      promise: () => Number(context.known.version === 0) / tries,
      async turn() {
        await start(context, sites, ++tries);
        return 0;
      },
    };
    await shareTime(context, [
      ...(first ? [first] : []),
      ...searchMethods(context, where, sites),
      again,
      ...later,
    ]);
  };
}
