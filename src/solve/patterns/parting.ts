// Where a separation leaves no room to mend a pattern circle by circle, it is mended without that rule. This then
// moves the circles that are too close apart, a window at a time.

import { distance } from "../../geometry/plane.js";
import { totalsOf } from "../../goal/totals.js";
import { pick, type Random } from "../../io/random.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { canStore, coverMatrix } from "../../model/cover-matrix.js";
import type { Instance } from "../../model/instance.js";
import { windowInstance } from "../../model/window.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { BasinHopping } from "../free/basin-hopping.js";
import { windowProblem } from "../free/window-search.js";
import { IndexedLayout } from "../layouts/indexed-layout.js";
import { type Window, windowAround } from "../layouts/window.js";
import { SwapSearch } from "../sites/swap-search.js";

const SETTINGS = {
  /** A first window has this many circles for each layer of cover, and each later try this share more. */
  circles: 8,
  growth: 0.1,
  tries: 64,
  /** A try has so many hops with free centres, and on sites so many steps for each circle. */
  hops: 2,
  steps: 200,
};

/** Valid circles in place of the window's own, from a start that is much like those. */
type Repair = (window: Window, start: readonly Placed[]) => readonly Placed[] | undefined;

export function freeRepair(problem: Problem, random: Random, running: () => boolean): Repair {
  return (window, start) => {
    const hopping = new BasinHopping(windowProblem(problem, window), random, running);
    const { circles, miss } = hopping.explore(start, SETTINGS.hops);
    return miss === 0 ? circles : undefined;
  };
}

export function repairOnSites(instance: Instance, random: Random): Repair {
  const { problem } = instance;
  return (window, start) => {
    const part = windowInstance(instance, window, window.kept);
    if (part.exact || !canStore(part)) return undefined;
    const search = new SwapSearch(coverMatrix(part), totalsOf(problem), random);
    search.load(start.map((circle) => columnUnder(part, circle, problem.tolerance)));
    for (let left = SETTINGS.steps; left > 0; left--) {
      const cover = search.improve(Infinity, start.length);
      if (cover) return placedOf(part, cover);
    }
    return undefined;
  };
}

/** Undefined if some pair could not be parted in time. */
export function parted(
  problem: Problem,
  circles: readonly Placed[],
  repair: Repair,
  random: Random,
  running: () => boolean,
): readonly Placed[] | undefined {
  const { separation, spec, tie } = problem;
  const longest = Math.max(...separation.flat());
  const layout = new IndexedLayout(problem);
  layout.apply({ removed: [], added: circles });
  const crowded = (circle: Placed): boolean =>
    layout
      .within(circle, longest)
      .filter((other) => distance(circle, other) <= Math.max(0, separation[circle.kind][other.kind] - tie))
      .length > 1;
  for (const circle of layout.circles().filter(crowded)) {
    const stays = (): boolean => layout.allows({ removed: [circle], added: [] });
    for (let tries = 0; stays() && crowded(circle); tries++) {
      if (tries === SETTINGS.tries || !running()) return undefined;
      const size = Math.round(SETTINGS.circles * spec.k * (1 + SETTINGS.growth * tries));
      const window = windowAround(problem, layout, circle, size);
      const { freed } = window;
      // In turn: without one, two or three of those that are crowded, and as they are; now and then with one more.
      const spare = freed.filter(crowded);
      const dropped = new Set(Array.from({ length: (tries + 1) % 4 }, () => pick(spare, random)));
      const added = repair(window, [
        ...freed.filter((own) => !dropped.has(own)),
        ...(tries % 8 === 7 ? [circle] : []),
      ]);
      if (added) layout.apply({ removed: freed, added });
    }
  }
  return layout.circles();
}
