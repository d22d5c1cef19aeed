// The radius that given centres need under capacities. It is the length of some trip, and may be more than cover needs.

import { boxAround, boxCorners, diagonal } from "../../geometry/plane.js";
import { goalOf } from "../../goal/goals.js";
import type { Placed, RadiusProblem } from "../../spec/problem.js";
import { type Judgement, judge } from "./judge.js";
import { forPrint, layoutFor, tooLarge } from "./least-radius.js";

/** A guess that is too small is widened so many times. */
const WIDENING = 1.5;
/** Whatever the deadline, the least radius is sought for so many milliseconds. */
const LEAST_TIME = 1000;

/**
 * The least at which the judge passes them, as printed, or the least that was found in time; or why it passes them at
 * none. It is 0 if the smallest radius that a spec may have is enough.
 */
export function servingRadius(
  problem: RadiusProblem,
  centres: readonly Placed[],
  guess: number,
  deadline: number,
): number | string {
  const { smallest, largest, stated, trips } = problem.family;
  const printable = (radius: number): number =>
    Math.min(largest, forPrint(problem, Math.max(smallest, radius), 1));
  const judgedAt = (radius: number): Judgement => {
    const sized = stated(radius);
    return judge(sized, goalOf(sized), layoutFor(problem, sized, centres), { verdictOnly: true });
  };
  const widest = (): number =>
    trips
      ? (trips().at(-1) ?? 0)
      : diagonal(boxAround([...boxCorners(problem.box), ...centres])) + 2 * problem.slack;
  let enough = printable(guess);
  let judged = judgedAt(enough);
  while (judged.violations.length > 0) {
    const [first] = judged.violations;
    const misplaced = judged.violations.find(({ circles }) => circles.length > 0);
    if (misplaced || enough >= widest()) return (misplaced ?? first).message;
    if (enough === largest) return trips ? first.message : tooLarge(problem);
    enough = printable(Math.min(Math.max(WIDENING * enough, widest() / 1000), WIDENING * widest()));
    judged = judgedAt(enough);
  }
  const own = judged.service?.trips().subarray(0, judged.service.network.reach.starts[centres.length]) ?? [];
  const radii = [...new Set(Array.from([0, ...new Set(own)], printable))]
    .filter((radius) => radius < enough)
    .sort((a, b) => a - b);
  let [low, high] = [0, radii.length];
  // The longest trips are tried first, since a search has mostly left little to gain.
  const until = Math.max(deadline, Date.now() + LEAST_TIME);
  for (let stride = 1; low < high && Date.now() < until; stride *= 2) {
    const next = Math.max(high - stride, (low + high) >> 1);
    if (judgedAt(radii[next]).violations.length === 0) high = next;
    else low = next + 1;
  }
  const least = radii[high] ?? enough;
  return least > printable(0) ? least : 0;
}
