import { countsOf, type Goal } from "../../goal/goal.js";
import { choiceOf, columnsOf, columnUnder, placedOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { windowInstance } from "../../model/window.js";
import { type Change, changeBetween } from "../layouts/change.js";
import type { Window } from "../layouts/window.js";
import type { Random } from "../numerics/random.js";
import { siteSearch } from "./site-search.js";

/** A better cover of one window on the instance's sites, if this many attempts find one. */
export function improveOnSites(
  instance: Instance,
  goal: Goal,
  window: Window,
  random: Random,
  attempts: number,
): Change | undefined {
  const { kinds, tolerance } = instance.problem;
  const { freed, kept } = window;
  const part = windowInstance(instance, window, kept);
  const columns = freed.map((circle) => columnUnder(part, circle, tolerance));
  if (freed.length === 0 || columns.includes(-1)) return undefined;
  const search = siteSearch(part, goal, random);
  search.aimBelow(
    goal.objective({ counts: countsOf(kinds.length, freed), covered: true }),
    columns.map((column) => choiceOf(part, column)),
  );
  let best: ReturnType<typeof search.attempt>;
  for (let left = attempts; left > 0 && search.objective > 0; left--) best = search.attempt() ?? best;
  return best && changeBetween(freed, placedOf(part, columnsOf(part, best)));
}
