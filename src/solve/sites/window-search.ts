// A better cover of one window on an instance's sites, by either search.

import { distance } from "../../geometry/plane.js";
import { countsOf, type Goal } from "../../goal/goal.js";
import { pick, type Random } from "../../io/random.js";
import { choiceOf, columnsOf, columnUnder, placedOf } from "../../model/columns.js";
import { coverMatrix } from "../../model/cover-matrix.js";
import type { Instance } from "../../model/instance.js";
import { windowInstance } from "../../model/window.js";
import { type Change, changeBetween } from "../layouts/change.js";
import type { Window } from "../layouts/window.js";
import { CoverSearch } from "./cover-search.js";
import { SwapSearch } from "./swap-search.js";

/** The circles in one part of a window, and the steps for each. */
const PART = { circles: 40, steps: 30 };

/** `search` is given the window's own instance and the columns of its circles. */
function improved(
  instance: Instance,
  window: Window,
  search: (part: Instance, columns: readonly number[]) => readonly number[] | undefined,
): Change | undefined {
  const { freed, kept } = window;
  const part = windowInstance(instance, window, kept);
  const columns = freed.map((circle) => columnUnder(part, circle, instance.problem.tolerance));
  const better = freed.length === 0 || columns.includes(-1) ? undefined : search(part, columns);
  return better && changeBetween(freed, placedOf(part, better));
}

export function improveOnSites(
  instance: Instance,
  goal: Goal,
  window: Window,
  random: Random,
  attempts: number,
): Change | undefined {
  return improved(instance, window, (part, columns) => {
    const search = new CoverSearch(part, goal, random);
    search.aimBelow(
      goal.objective({ counts: countsOf(part.range.length, window.freed), covered: true }),
      columns.map((column) => choiceOf(part, column)),
    );
    let best: ReturnType<typeof search.attempt>;
    for (let left = attempts; left > 0 && search.objective > 0; left--) best = search.attempt() ?? best;
    return best && columnsOf(part, best);
  });
}

/**
 * The result may cost the same. It is not for an `exact` instance, whose rows cannot be stored.
 * In a large window, all of which would seldom be covered at once, the search works on one part after another.
 */
export function improveBySwaps(
  instance: Instance,
  { totals }: Goal,
  window: Window,
  random: Random,
  rounds: number,
  running: () => boolean,
): Change | undefined {
  return improved(instance, window, (part, columns) => {
    const search = new SwapSearch(coverMatrix(part), totals, random);
    const { freed } = window;
    const size = Math.min(PART.circles, freed.length);
    let cover = columns;
    for (let left = (rounds * freed.length) / size; left > 0 && running(); left--) {
      const { x, y } = pick(freed, random);
      const radius = freed.map((circle) => distance(circle, { x, y })).sort((a, b) => a - b)[size - 1];
      cover = search.rework(cover, { x, y, radius: radius + part.range[0] / 2 }, PART.steps * size);
    }
    return cover === columns ? undefined : cover;
  });
}
