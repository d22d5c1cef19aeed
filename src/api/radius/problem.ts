// The question of the least radius as a problem with one kind of circle, and the checks on how it is asked.

import { grouped, InputError, quote } from "../../errors.js";
import { diagonal } from "../../geometry/plane.js";
import { LIMITS } from "../../limits.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { instanceOf, siteSpacing } from "../../model/instance.js";
import { smallestRadius, specOfRadius } from "../../spec/equal-circles.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { problemOf } from "../../spec/problem-of.js";
import { specError, specWith } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { brokenRule } from "./measure.js";

/** A first guess takes circles to have this many times the area that they must cover. */
const LIKELY_DENSITY = 1.4;

export function checkCount(spec: Spec, count: number): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.layoutCircles)) {
    throw new InputError(
      `the count is ${count === undefined ? "missing" : Number.isNaN(count) ? "not a number" : count}.`,
      `Give a whole number of circles from 1 to ${grouped(LIMITS.layoutCircles)}.`,
    );
  }
  if (spec.budget !== undefined)
    throw specError(
      spec,
      ["budget"],
      "the count of circles takes the place of a budget.",
      'Remove "budget". A "share" may stand in its place.',
    );
  const [{ name, available = Infinity }] = spec.circles;
  if (count > available) {
    throw specError(
      spec,
      ["circles"],
      `the count is ${count}, but only ${available} x ${quote(name)} are available.`,
      `Give a count of at most ${available}, or raise "available".`,
    );
  }
}

/** One kind, of about the right radius, of which `count` are available. Prices play no part. */
export function problemFor(given: Spec, count: number, offGrid: boolean): Problem {
  const drawn = problemOf(given);
  const area = (drawn.region?.shape.area ?? 0) * Number(!given.demand) || diagonal(drawn.box) ** 2 / 4;
  const guess = Math.sqrt((LIKELY_DENSITY * given.k * area) / Math.PI / count);
  const radius = Math.max(
    Number(guess.toPrecision(3)) || given.circles[0].radius,
    100 * smallestRadius(given),
  );
  const spec = specOfRadius(given, radius);
  const { grid, candidates, circles } = spec;
  // Where the nodes neither hold centres nor are all that must be covered, they are only the first points to try.
  const sampling = (offGrid || candidates) && coversRegion({ spec });
  return problemOf(
    specWith(spec, {
      circles: [{ ...circles[0], cost: 1, available: count }],
      candidates: candidates?.map(({ cost: _cost, ...site }) => site),
      grid:
        grid && sampling
          ? { ...grid, step: Math.max(grid.step / 1e3, Number((radius / 2).toPrecision(1))) }
          : grid,
    }),
  );
}

/** `deepest` is the most circles that any point needs. */
export function startIn(
  problem: Problem,
  start: readonly LayoutCircle[],
  onSites: boolean,
  deepest: number,
): Placed[] {
  const refuse = (why: string): Error =>
    new InputError(`in the start, ${why}`, "Mend the layout, or leave it out.");
  const [{ available }] = problem.kinds;
  if (start.length > available)
    throw refuse(`there are ${start.length} circles, and the count is ${available}.`);
  if (start.length < deepest)
    throw refuse(`there are ${start.length} circles, and some point needs ${deepest}.`);
  let centres = start.map((circle) => ({ ...problem.frame.toPlane(circle), kind: 0 }));
  if (onSites) {
    const instance = instanceOf(problem);
    const columns = centres.map((centre) => columnUnder(instance, centre, siteSpacing(instance) / 1000));
    if (columns.includes(-1))
      throw refuse(`circle ${columns.indexOf(-1) + 1} is not on a site that may hold a centre.`);
    centres = placedOf(instance, columns);
  }
  const broken = brokenRule(problem, centres);
  if (broken) throw refuse(broken.message);
  return centres;
}
