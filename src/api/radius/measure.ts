// The radius that given centres need, as the judge finds it on the user's own spec.

import { grouped } from "../../errors.js";
import { coveringRadius } from "../../geometry/farthest-points.js";
import { boxAround, boxCorners, diagonal, roundTo } from "../../geometry/plane.js";
import { goalOf } from "../../goal/goals.js";
import { judge, placedCircles } from "../../report/judge/judge.js";
import { misplaced, tooClose } from "../../report/judge/placement.js";
import type { Violation } from "../../report/types.js";
import { areaRadius } from "../../solve/bounds/area.js";
import { terrainFor } from "../../solve/radius/terrain.js";
import { kindNamed } from "../../spec/circles.js";
import { radiiMoveTargets } from "../../spec/equal-circles.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { mayLeave } from "../../spec/weights.js";
import { RELATIVE } from "../../tolerances.js";
import { printed } from "../referee.js";
import type { RadiusQuestion } from "./question.js";

/** A radius is printed to ten digits, or to nine if it is this close above those. On the Earth it is to a millimetre. */
const PRINT = { digits: 10, noise: 5e-11, places: 3 };

/** Centres that keep every rule, and a radius at which they cover enough. */
export interface Measured {
  readonly layout: readonly Placed[];
  /** It is a length in the plane, unless the judge had to find it. Then it is on the ground, which is no more. */
  readonly radius: number;
}

/** Rounded up, or down. */
export function forPrint({ spec }: RadiusQuestion, radius: number, way: 1 | -1): number {
  if (!(radius > 0)) return 0;
  const nine = Number(radius.toPrecision(PRINT.digits - 1));
  if (!spec.projection && Math.abs(nine - radius) <= PRINT.noise * radius) return nine;
  const places = spec.projection
    ? PRINT.places
    : PRINT.digits - 1 - Number(radius.toExponential().split("e")[1]);
  return roundTo(radius + (way * 10 ** -places) / 2, places);
}

/** The centres as a layout for the user's spec at some radius, just as a report lists them. */
export function layoutFor(
  { spec }: RadiusQuestion,
  stated: Problem,
  centres: readonly Placed[],
): LayoutCircle[] {
  const kind = kindNamed(stated.spec.circles, spec.circles[0].name);
  return printed(
    stated,
    centres.map(({ x, y }) => ({ x, y, kind })),
  );
}

/** The least that a length in the plane can be on the ground. */
export function shortest(problem: Problem, length: number): number {
  const { slack, stretch } = trueToGround(problem);
  return Math.max(0, length - slack) / (1 + stretch);
}

export const tooLarge = ({ largest }: RadiusQuestion): string =>
  `the circles need a radius of over ${grouped(largest / 1000)} km, which is too large for one projection of this site.`;

/**
 * The least radius, as printed, at which `verify` passes the centres; or why there is none. It is expected from `low`
 * to `high`. Past the deadline, the least that has passed by then is taken. The check forgives a share of an area a
 * little, and an area shrinks smoothly, so that radius falls short of the share unless it is to be reached `fully`.
 */
export function checkedRadius(
  question: RadiusQuestion,
  centres: readonly Placed[],
  [low, high]: readonly [number, number],
  deadline: number,
  fully = false,
): number | string {
  const { spec, problem, smallest, largest } = question;
  let allowed = coversRegion(problem) && spec.share ? (fully ? 1 - spec.share : mayLeave(problem, 1)) : NaN;
  /** Each radius tried, the latest first, with the share of the area that it leaves. */
  const tried: [radius: number, left: number][] = [];
  const violationAt = (radius: number): Violation | undefined => {
    const stated = question.stated(radius);
    const layout = layoutFor(question, stated, centres);
    const { tally, violations } = judge(stated, goalOf(stated), layout, { verdictOnly: true });
    tried.unshift([radius, tally.weight ? tally.weight.left / tally.weight.total : NaN]);
    return violations.find(({ circles }) => circles.length > 0) ?? violations[0];
  };
  const leavesTooMuch = (): boolean => fully && tried[0][1] > allowed;
  // At this radius, every circle holds the whole site.
  const widest = diagonal(boxAround([...boxCorners(problem.box), ...centres])) + 2 * problem.slack;
  const capped = (radius: number): number =>
    Math.min(largest, forPrint(question, Math.max(smallest, radius), 1));
  let [under, enough] = [Math.max(smallest, low), capped(high)];
  for (let more = Math.max(problem.tolerance, (high - low) / 4); ; more *= 8) {
    const violation = violationAt(enough);
    const last = enough > widest || enough === largest;
    // Unless no radius covers more, and the share is met only thanks to it.
    if (!violation && (last || tried[0][1] > tried[1]?.[1] - RELATIVE.rounding) && leavesTooMuch())
      [allowed, under] = [tried[0][1] + RELATIVE.rounding, Math.max(smallest, low)];
    if (!violation && !leavesTooMuch()) break;
    if (violation && (violation.circles.length > 0 || enough > widest)) return violation.message;
    if (last) return tooLarge(question);
    [under, enough] = [enough, capped(Math.min(enough + more, 2 * widest))];
  }
  while (Date.now() < deadline) {
    // By secants where an area guides them, but every fourth step halves the range.
    const [[a, leftA], [b, leftB] = [NaN, NaN]] = tried;
    const root = tried.length % 4 === 0 ? NaN : a - ((leftA - allowed) * (a - b)) / (leftA - leftB);
    const next = [root, root * (1 - RELATIVE.tolerance), (under + enough) / 2]
      .filter(Number.isFinite)
      .map((radius) => forPrint(question, radius, 1))
      .find((radius) => radius > under && radius < enough);
    if (next === undefined) break;
    if (violationAt(next) || leavesTooMuch()) under = next;
    else enough = next;
  }
  return enough;
}

/** The centres with the radius that they need, which is about `guess`; or why the user's spec allows them at none. */
export function measured(
  question: RadiusQuestion,
  layout: readonly Placed[],
  guess: number,
  deadline: number,
): Measured | string {
  const { spec, problem, smallest, largest } = question;
  if (spec.share !== undefined) {
    const radius = checkedRadius(question, layout, [shortest(problem, areaRadius(problem)), guess], deadline);
    return typeof radius === "string" ? radius : { layout, radius };
  }
  const radius = coveringRadius(terrainFor(trueToGround(problem)), layout, guess);
  if (radius === Infinity) return "the circles are too few.";
  if (radius + problem.slack > largest) return tooLarge(question);
  if (radiiMoveTargets(spec)) {
    const checked = checkedRadius(question, layout, [0, radius + problem.slack], deadline);
    return typeof checked === "string" ? checked : { layout, radius: checked };
  }
  const stated = question.stated(forPrint(question, Math.max(smallest, radius + problem.slack), 1));
  const circles = placedCircles(stated, layoutFor(question, stated, layout));
  for (const circle of circles) for (const { message } of misplaced(stated, circle)) return message;
  return tooClose(stated, circles).next().value?.message ?? { layout, radius };
}
