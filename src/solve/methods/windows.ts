// Large neighbourhood search: the incumbent is improved one window at a time.
// Several workers can do so at once, and their gains add up.

import { alongBoundary } from "../../geometry/outline.js";
import { type Disc, distance, type Point } from "../../geometry/plane.js";
import { countsOf, type Goal } from "../../goal/goal.js";
import { Totals } from "../../goal/totals.js";
import { memoised } from "../../io/lazy.js";
import { pick, shuffled } from "../../io/random.js";
import { neighbourhood } from "../../spec/derived.js";
import type { Problem } from "../../spec/problem.js";
import { costOf } from "../../spec/problem.js";
import type { Change } from "../layouts/change.js";
import { type Window, windowAround } from "../layouts/window.js";
import type { Context, Known, Method } from "../schedule/context.js";
import { repeating } from "../schedule/scheduler.js";

const SETTINGS = {
  /** In largest radii: how far apart the windows along a boundary are centred. */
  seamSpacing: 2,
  /** A window is centred on the one of so many draws that is farthest from the last few. */
  draws: 3,
  remembered: 20,
  /** Two windows at once should be this many neighbourhoods apart, unless so many in a row were not. */
  clear: 0.75,
  patience: 60,
  /** A window that takes more milliseconds than this is announced. */
  worthClaiming: 20,
};

/** Where a pattern had to be mended, which is where it wastes circles. */
const seamsOf = memoised((problem: Problem): Point[] => {
  const { region, zones, forbidden, fixed, kinds, demand, candidates } = problem;
  if (!region || demand || candidates) return [];
  const spacing = SETTINGS.seamSpacing * kinds[0].radius;
  const near = [...zones, ...forbidden].filter(({ shape }) => shape.perimeter < 1e5 * spacing);
  const points = [region, ...near].flatMap(({ shape }) => alongBoundary(shape, spacing));
  return [...points, ...fixed];
});

/** The centres of the first layout that a worker saw. They stand for all the ground, as later ones cover the same. */
const groundOf = memoised(({ layout }: Known): readonly Point[] => layout.circles());

/** The goal for a window's own circles, given how many of each kind the rest of the layout uses. */
function goalWithin({ goal, known }: Context, { freed }: Window): Goal {
  const { costs, available } = goal.totals;
  const own = countsOf(costs.length, freed);
  const left = available.map((count, kind) => count - known.layout.counts[kind] + own[kind]);
  return { ...goal, totals: new Totals(costs, left) };
}

/** One method for windows along the seams, and one for windows anywhere. Each frees about so many `circles`. */
export function windowMethods(
  context: Context,
  circles: number,
  usual: () => number,
  improve: (window: Window, goal: Goal) => Change | undefined,
): Method[] {
  const { problem, known, random } = context;
  /** The last window, in milliseconds. */
  let took = 0;
  let [own, declined]: [Disc | undefined, number] = [undefined, 0];
  const improveAt = (centre: Point): number => {
    if (known.layout.within(centre, 2 * problem.kinds[0].radius).length === 0) return 0;
    const window = windowAround(problem, known.layout, centre, circles);
    const began = Date.now();
    // This worker's own last change may not have been checked yet.
    const taken = [
      ...(known.claims ?? []).filter(({ until }) => until > began).map(({ disc }) => disc),
      own ?? [],
    ].flat();
    const meets = (disc: Disc): boolean =>
      distance(disc, window) < disc.radius + window.radius + SETTINGS.clear * neighbourhood(problem);
    if (taken.some(meets) && ++declined < SETTINGS.patience) return 0;
    const disc = { x: window.x, y: window.y, radius: window.radius };
    if (took > SETTINGS.worthClaiming) context.send({ type: "claim", disc, until: began + 1.3 * took });
    const { version } = known;
    const change = improve(window, goalWithin(context, window));
    [took, own, declined] = [Date.now() - began, change && disc, 0];
    if (!change) return 0;
    context.send({ type: "offer", version, change, window: true });
    return costOf(problem, change.removed) - costOf(problem, change.added);
  };
  const recent: Point[] = [];
  const neglected = (): Point => {
    const apart = (point: Point): number => Math.min(...recent.map((other) => distance(other, point)));
    const drawn = Array.from({ length: SETTINGS.draws }, () => pick(groundOf(known), random));
    const centre = drawn.reduce((a, b) => (apart(b) > apart(a) ? b : a));
    if (recent.push(centre) > Math.min(SETTINGS.remembered, known.layout.size / circles)) recent.shift();
    return centre;
  };
  const priority = (): number => (known.layout.size > 1.5 * circles ? usual() : 0);
  const seams = shuffled(seamsOf(problem), random);
  let turns = 0;
  const anywhere = repeating(
    () => priority() / (seams.length > 0 ? 4 : 1),
    () => () => improveAt(neglected()),
  );
  if (seams.length === 0) return [anywhere];
  return [repeating(priority, () => () => improveAt(seams[turns++ % seams.length])), anywhere];
}
