// Judges a change to a valid layout that covered everything. A new gap can only be where a circle was removed, and
// a broken rule only where one was added, so the work depends on the change and not on the layout.

import { boxNear, grown } from "../../geometry/box-index.js";
import { type Box, boxAround, boxCorners, type Point } from "../../geometry/plane.js";
import type { Goal, Tally } from "../../goal/goal.js";
import { countsAfter } from "../../goal/goal.js";
import { assumeUncapacitated } from "../../spec/capacity.js";
import type { LayoutCircle } from "../../spec/layout.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { LENGTH } from "../../tolerances.js";
import { coversWindow, type Effort, lookAround } from "./coverage.js";
import { placedCircles } from "./judge.js";
import { misplaced, separationReach, tooClose } from "./placement.js";

/** Changed circles are judged together within tiles of this many radii, so that scattered ones make small windows. */
const TILE = 12;

export interface LayoutChange {
  readonly removed: readonly LayoutCircle[];
  readonly added: readonly LayoutCircle[];
  /** The changed layout's circles whose centres are in this box of the plane, and perhaps a few more. */
  within(box: Box): readonly LayoutCircle[];
}

/** Boxes that hold every point within `reach` of each centre. */
function windowsAround<T extends Point>(
  centres: readonly T[],
  tile: number,
  reach: (centre: T) => number,
): Box[] {
  const tiles = new Map<string, Box>();
  for (const centre of centres) {
    const key = `${Math.floor(centre.x / tile)} ${Math.floor(centre.y / tile)}`;
    const own = boxNear(centre, reach(centre));
    tiles.set(key, boxAround([own, tiles.get(key) ?? own].flatMap(boxCorners)));
  }
  return [...tiles.values()];
}

/** The changed layout's tally, or undefined if it is not valid. `before` is the tally of the layout that was changed. */
export function judgeChange(
  problem: Problem,
  goal: Goal,
  before: Tally,
  change: LayoutChange,
  effort: Effort = {},
): Tally | undefined {
  assumeUncapacitated(problem.spec, "judging a change by itself");
  const { kinds, slack, tolerance } = trueToGround(problem);
  const [removed, added] = [change.removed, change.added].map((circles) => placedCircles(problem, circles));
  if (added.some((circle) => !misplaced(problem, circle).next().done)) return undefined;
  const tile = TILE * kinds[0].radius;
  const margin = LENGTH.allowance * (slack + tolerance);
  const crowded = (window: Box): boolean =>
    !tooClose(problem, placedCircles(problem, change.within(grown(window, margin)))).next().done;
  if (windowsAround(added, tile, separationReach(problem)).some(crowded)) return undefined;

  const around = kinds[0].outerRadius + margin + lookAround(problem);
  const covered = windowsAround(removed, tile, ({ kind }) => kinds[kind].outerRadius + margin).every(
    (window) =>
      coversWindow(problem, change.within(grown(window, around)), window, { ...effort, verdictOnly: true }),
  );
  const tally = { ...before, counts: countsAfter(before.counts, { removed, added }), covered };
  return goal.coversEnough(tally) && goal.totals.allows(tally.counts) ? tally : undefined;
}
