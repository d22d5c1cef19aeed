// The radius that given centres need: in the plane for a search, and as the judge sees it for a report.

import { coveringRadius } from "../../geometry/farthest-points.js";
import { roundTo } from "../../geometry/plane.js";
import { goalOf } from "../../goal/goals.js";
import { judge, placedCircles } from "../../report/judge/judge.js";
import { misplaced, tooClose } from "../../report/judge/placement.js";
import type { Violation } from "../../report/types.js";
import { terrainFor } from "../../solve/radius/terrain.js";
import { smallestRadius } from "../../spec/equal-circles.js";
import { coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { trueToGround, withRadii } from "../../spec/problem-of.js";
import { printed } from "../referee.js";

/** A radius is printed to ten digits, or to nine if it is this close above those. On the Earth it is to a millimetre. */
const PRINT = { digits: 10, noise: 5e-11, places: 3 };

export function planeRadius(problem: Problem, centres: readonly Placed[]): number {
  return coveringRadius(terrainFor(trueToGround(problem)), centres, problem.kinds[0].radius);
}

/** The first rule on where centres stand that these break. */
export function brokenRule(problem: Problem, centres: readonly Placed[]): Violation | undefined {
  const circles = placedCircles(problem, printed(problem, centres));
  for (const circle of circles) for (const violation of misplaced(problem, circle)) return violation;
  return tooClose(problem, circles).next().value;
}

/** Rounded up, or down. */
export function forPrint({ spec }: Problem, radius: number, way: 1 | -1): number {
  if (!(radius > 0)) return 0;
  const nine = Number(radius.toPrecision(PRINT.digits - 1));
  if (!spec.projection && Math.abs(nine - radius) <= PRINT.noise * radius) return nine;
  const places = spec.projection
    ? PRINT.places
    : PRINT.digits - 1 - Number(radius.toExponential().split("e")[1]);
  return roundTo(radius + (way * 10 ** -places) / 2, places);
}

/** The least radius, as printed, at which the exact check finds enough covered. That is expected from `low` to `high`. */
export function checkedRadius(
  problem: Problem,
  centres: readonly Placed[],
  low: number,
  high: number,
): number {
  const passes = (radius: number): boolean => {
    const sized = withRadii(problem, [radius]);
    const goal = goalOf(sized);
    const { tally } = judge(sized, goal, printed(sized, centres), { verdictOnly: true });
    const { left = 0, total = 0 } = tally.weight ?? {};
    // An area grows smoothly, so bisection would use up all that the check forgives of a share.
    return (
      goal.coversEnough(tally) && (!coversRegion(sized) || left <= (1 - (sized.spec.share ?? 1)) * total)
    );
  };
  const least = smallestRadius(problem.spec);
  let [under, enough] = [Math.max(least, low), forPrint(problem, Math.max(least, high), 1)];
  for (let more = problem.tolerance; !passes(enough); more *= 8)
    [under, enough] = [enough, forPrint(problem, enough + more, 1)];
  for (;;) {
    const middle = forPrint(problem, (under + enough) / 2, 1);
    if (middle >= enough || middle <= under) return enough;
    if (passes(middle)) enough = middle;
    else under = middle;
  }
}
