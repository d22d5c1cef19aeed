// The radius that given centres need, as the judge finds it on the user's own spec.

import { grouped, InputError } from "../../errors.js";
import { boxAround, boxCorners, diagonal, roundTo } from "../../geometry/plane.js";
import { goalOf } from "../../goal/goals.js";
import { kindNamed } from "../../spec/circles.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { radiusWords } from "../../spec/measure.js";
import type { RadiusProblem } from "../../spec/problem.js";
import { coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { sourceWords } from "../../spec/reach/places.js";
import { specError } from "../../spec/source.js";
import { mayLeave } from "../../spec/weights.js";
import { RELATIVE } from "../../tolerances.js";
import { printed } from "../printed.js";
import type { Violation } from "../types.js";
import { judge } from "./judge.js";

/** A radius is printed to ten digits, or to nine if it is this close above those. On the Earth it is to a millimetre. */
const PRINT = { digits: 10, noise: 5e-11, places: 3 };
/** A search mostly knows the radius of its centres to within this share. */
const NEARBY = 1e-4;

/** Rounded up, or down. */
export function forPrint({ spec }: Problem, radius: number, way: 1 | -1): number {
  if (!(radius > 0)) return 0;
  // It is the length of a trip, just as the table has it.
  if (spec.reach) return radius;
  const nine = Number(radius.toPrecision(PRINT.digits - 1));
  if (!spec.projection && Math.abs(nine - radius) <= PRINT.noise * radius) return nine;
  const places = spec.projection
    ? PRINT.places
    : PRINT.digits - 1 - Number(radius.toExponential().split("e")[1]);
  return roundTo(radius + (way * 10 ** -places) / 2, places);
}

/** The centres as a layout for the user's spec at some radius, just as a report lists them. */
export function layoutFor({ spec }: Problem, stated: Problem, centres: readonly Placed[]): LayoutCircle[] {
  const kind = kindNamed(stated.spec.circles, spec.circles[0].name);
  return printed(
    stated,
    centres.map(({ x, y }) => ({ x, y, kind })),
  );
}

/** The least that a length in the plane can be on the ground. */
export function shortest(problem: Problem, length: number): number {
  if (problem.spec.reach) return length;
  const { slack, stretch } = trueToGround(problem);
  return Math.max(0, length - slack) / (1 + stretch);
}

export const tooLarge = ({ family: { largest } }: RadiusProblem): string =>
  `the circles need a radius of over ${grouped(largest / 1000)} km, which is too large for one projection of this site.`;

export const tooLargeError = (problem: RadiusProblem): Error =>
  problem.spec.reach
    ? new InputError(
        `the circles need a radius of over ${radiusWords(problem.spec, problem.family.largest)}, and the model holds their reach only so far.`,
        `Use the spec that names ${sourceWords(problem.spec)}.`,
      )
    : specError(
        problem.family.spec,
        [],
        tooLarge(problem),
        "Give a larger count, or split the site into parts.",
      );

/**
 * The least radius, as printed, at which `verify` passes the centres; or why there is none. It is expected from `low`
 * to `high`. Past the deadline, the least that has passed by then is taken. The check forgives a share of an area a
 * little, and an area shrinks smoothly, so that radius falls short of the share unless it is to be reached `fully`.
 */
export function checkedRadius(
  problem: RadiusProblem,
  centres: readonly Placed[],
  [low, high]: readonly [number, number],
  deadline: number,
  fully = false,
): number | string {
  const { smallest, largest } = problem.family;
  const { share } = problem.question;
  let allowed = coversRegion(problem) && share ? (fully ? 1 - share : mayLeave(problem, 1)) : NaN;
  /** Each radius tried, the latest first, with the share of the area that it leaves. */
  const tried: [radius: number, left: number][] = [];
  const violationAt = (radius: number): Violation | undefined => {
    const stated = problem.family.stated(radius);
    const layout = layoutFor(problem, stated, centres);
    const { tally, violations } = judge(stated, goalOf(stated), layout, { verdictOnly: true });
    tried.unshift([radius, tally.weight ? tally.weight.left / tally.weight.total : NaN]);
    return violations.find(({ circles }) => circles.length > 0) ?? violations[0];
  };
  if (problem.family.trips) return violationAt(Math.max(smallest, low))?.message ?? Math.max(smallest, low);
  const leavesTooMuch = (): boolean => fully && tried[0][1] > allowed;
  // At this radius, every circle holds the whole site.
  const widest = diagonal(boxAround([...boxCorners(problem.box), ...centres])) + 2 * problem.slack;
  const capped = (radius: number): number =>
    Math.min(largest, forPrint(problem, Math.max(smallest, radius), 1));
  let [under, enough] = [Math.max(smallest, low), capped(high)];
  for (let more = Math.max(problem.tolerance, Math.min(high - low, NEARBY * high) / 4); ; more *= 8) {
    const violation = violationAt(enough);
    const last = enough > widest || enough === largest;
    // Unless no radius covers more, and the share is met only thanks to it.
    if (!violation && (last || tried[0][1] > tried[1]?.[1] - RELATIVE.rounding) && leavesTooMuch())
      [allowed, under] = [tried[0][1] + RELATIVE.rounding, Math.max(smallest, low)];
    if (!violation && !leavesTooMuch()) break;
    if (violation && (violation.circles.length > 0 || enough > widest)) return violation.message;
    if (last) return tooLarge(problem);
    [under, enough] = [enough, capped(Math.min(enough + more, 2 * widest))];
  }
  while (Date.now() < deadline) {
    // By secants where an area guides them, but every fourth step halves the range.
    const [[a, leftA], [b, leftB] = [NaN, NaN]] = tried;
    const root = tried.length % 4 === 0 ? NaN : a - ((leftA - allowed) * (a - b)) / (leftA - leftB);
    const next = [
      tried.length === 1 && allowed > 0 ? a * (1 - NEARBY) : root,
      root * (1 - RELATIVE.tolerance),
      (under + enough) / 2,
    ]
      .filter(Number.isFinite)
      .map((radius) => forPrint(problem, radius, 1))
      .find((radius) => radius > under && radius < enough);
    if (next === undefined) break;
    if (violationAt(next) || leavesTooMuch()) under = next;
    else enough = next;
  }
  return enough;
}
