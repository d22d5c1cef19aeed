// What a layout that is being mended still leaves short, a neighbourhood at a time.

import { boxNear, grown } from "../../geometry/box-index.js";
import type { Buckets } from "../../geometry/buckets.js";
import { findGaps, type Zone } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import type { Point } from "../../geometry/plane.js";
import type { Instance } from "../../model/instance.js";
import { fixedWithin } from "../../spec/derived.js";
import { discOf, type Placed, type Problem } from "../../spec/problem.js";

export interface Gaps {
  /** For each kind, how far its circles hold. */
  readonly reach: readonly number[];
  /** A circle has come or gone. */
  update(circle: Placed, step: 1 | -1): void;
  /** Points that lack circles: some of those within about `radius`, if there are any. */
  near(centre: Point, radius: number): Point[];
  /** Whether anything would be short without this circle of the layout. */
  needs(circle: Placed): boolean;
  /** Every point that is short when its turn comes, where that is cheap to know. */
  everyShort?(): Iterable<Point>;
}

export function gapsInTargets({ targets, need, range: reach }: Instance): Gaps {
  const lack = need.slice();
  const anyHeld = ({ x, y }: Point, radius: number, test: (target: number) => boolean): boolean => {
    const { count, first, end } = targets.disc(x, y, radius);
    for (let run = 0; run < count; run++)
      for (let target = first[run]; target < end[run]; target++) if (test(target)) return true;
    return false;
  };
  return {
    reach,
    update(circle, step) {
      const { count, first, end } = targets.disc(circle.x, circle.y, reach[circle.kind]);
      for (let run = 0; run < count; run++)
        for (let target = first[run]; target < end[run]; target++) lack[target] -= step;
    },
    near(centre, radius) {
      const short: Point[] = [];
      anyHeld(centre, radius, (target) => lack[target] > 0 && short.push(targets.at(target)) < 0);
      return short;
    },
    needs: (circle) => anyHeld(circle, reach[circle.kind], (target) => lack[target] >= 0),
    *everyShort() {
      for (let target = 0; target < lack.length; target++) if (lack[target] > 0) yield targets.at(target);
    },
  };
}

export function gapsInRegion(problem: Problem, region: Zone, layout: Buckets<Placed>): Gaps {
  const { zones, kinds, tie } = problem;
  const within = (centre: Point, radius: number, without?: Placed): Generator<Point> => {
    const window = boxNear(centre, radius);
    const circles = layout
      .within(centre, Math.SQRT2 * radius + kinds[0].outerRadius)
      .flatMap((circle) => (circle === without ? [] : [discOf(problem, circle)]));
    const discs = new Discs([...circles, ...fixedWithin(problem, grown(window, problem.tolerance))]);
    return findGaps(region, zones, discs, tie, { window });
  };
  return {
    reach: kinds.map(({ radius }) => radius),
    update() {},
    near: (centre, radius) => [...within(centre, radius)],
    needs: (circle) => !within(circle, kinds[circle.kind].outerRadius, circle).next().done,
  };
}
