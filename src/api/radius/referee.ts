// The judge as a search for the least radius uses it: each layout gets the radius that its centres need.

import { coveringRadius } from "../../geometry/farthest-points.js";
import { countsOf } from "../../goal/goal.js";
import { totalsOf } from "../../goal/totals.js";
import { memoised } from "../../io/lazy.js";
import { placedCircles } from "../../report/judge/judge.js";
import { checkedRadius, forPrint, layoutFor, shortest, tooLarge } from "../../report/judge/least-radius.js";
import { misplaced, tooClose } from "../../report/judge/placement.js";
import { servingRadius } from "../../report/judge/serving-radius.js";
import { printed } from "../../report/printed.js";
import { areaRadius } from "../../solve/bounds/area.js";
import { tripRadius } from "../../solve/radius/by-travel.js";
import { coverableIn } from "../../solve/radius/coverable.js";
import type { Referee } from "../../solve/run/incumbent.js";
import { hasCapacities } from "../../spec/capacity.js";
import { radiiMoveTargets } from "../../spec/equal-circles.js";
import type { Placed, Problem, RadiusProblem } from "../../spec/problem.js";
import { slackAt, trueToGround } from "../../spec/problem-of.js";

/** While a search goes on, the last digits of a radius get at most so many milliseconds. */
const MEASURING = 1000;

/** The first rule on where centres stand that they break, in the user's spec at some radius. */
function brokenRule(problem: RadiusProblem, sized: Problem, layout: readonly Placed[]): string | undefined {
  const circles = placedCircles(sized, layoutFor(problem, sized, layout));
  for (const circle of circles) for (const { message } of misplaced(sized, circle)) return message;
  return tooClose(sized, circles).next().value?.message;
}

const atOwnRadii = memoised(({ family }: RadiusProblem): Problem => family.stated(null));

/**
 * The radius that the centres need, which is about `guess`; or why the user's spec allows them at none. It is a length
 * in the plane, unless the judge had to find it. Then it is on the ground, which is no more.
 */
export function measured(
  problem: RadiusProblem,
  layout: readonly Placed[],
  guess: number,
  deadline: number,
): number | string {
  const { spec, smallest, largest, stated } = problem.family;
  if (hasCapacities(spec)) return servingRadius(problem, layout, guess, deadline);
  if (spec.reach) {
    const radius = tripRadius(problem, printed(problem, layout), Math.max(guess, smallest));
    const broken = brokenRule(problem, atOwnRadii(problem), layout);
    return broken ?? (radius < Infinity ? radius : "the sites reach some points at no radius.");
  }
  if (problem.question.share !== undefined)
    return checkedRadius(problem, layout, [shortest(problem, areaRadius(problem)), guess], deadline);
  const radius = coveringRadius(coverableIn(trueToGround(problem)), layout, guess);
  const slack = slackAt(spec, guess);
  // A fixed circle may hold on the ground what it does not in the plane.
  if (spec.fixed && spec.projection && !problem.family.offGrid && radius > guess + 2 * slack) {
    const range = [0, guess + 2 * slack - problem.tolerance] as const;
    const first = checkedRadius(problem, layout, range, 0);
    if (typeof first === "number" && first < guess + 2 * slack)
      return checkedRadius(problem, layout, range, deadline);
  }
  if (radius === Infinity) return "the circles are too few.";
  if (radius + problem.slack > largest) return tooLarge(problem);
  if (radiiMoveTargets(spec)) return checkedRadius(problem, layout, [0, radius + problem.slack], deadline);
  const sized = stated(forPrint(problem, Math.max(smallest, radius + problem.slack), 1));
  return brokenRule(problem, sized, layout) ?? radius;
}

/** The problems for which some layout was refused as needing too large a radius. */
export const outgrown = new WeakSet<Problem>();

export const radiusReferee = (problem: RadiusProblem): Referee => ({
  layout(centres, until, guess = problem.question.within ?? problem.kinds[0].radius) {
    const counts = countsOf(problem.kinds.length, centres);
    const radius = measured(problem, centres, guess, Math.min(until, Date.now() + MEASURING));
    if (radius === tooLarge(problem)) outgrown.add(problem);
    return typeof radius === "number" && totalsOf(problem).allows(counts)
      ? { counts, covered: true, radius }
      : undefined;
  },
});
