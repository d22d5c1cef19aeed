// The rules on where centres stand. On the Earth they are judged on the ground.

import { brief, quote, roundedUp } from "../../errors.js";
import { boxNear, indexBoxes, pointIndex } from "../../geometry/box-index.js";
import { geodesic } from "../../geometry/geodesic.js";
import { type Disc, distance, type Point } from "../../geometry/plane.js";
import { stretchAt } from "../../geometry/projection.js";
import { holds, inAny } from "../../geometry/shape.js";
import { hasCapacities } from "../../spec/capacity.js";
import { kindNamed, separationFrom, separationTable } from "../../spec/circles.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { radiusWords } from "../../spec/measure.js";
import { groundOf } from "../../spec/on-ground.js";
import type { Problem, Stated } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { goesById, isPlaced, siteWords } from "../../spec/reach/places.js";
import type { CandidateSite } from "../../spec/types.js";
import { LENGTH } from "../../tolerances.js";
import type { Violation } from "../types.js";

/** A circle of a layout, with its centre in the plane. */
export interface Judged extends Disc {
  readonly index: number;
  readonly kind: number;
  readonly given: LayoutCircle;
  /** Under a reach by sight. */
  readonly height?: number;
  /** The listed point that it stands on. */
  readonly on?: Stated<CandidateSite>;
}

export const called = ({ index, given }: Judged): string =>
  `circle ${index + 1} ${isPlaced(given) ? `at (${given.x}, ${given.y})` : `on ${quote(given.id ?? "")}`}`;

/** Candidates that kcover chose are no rule of the user's. */
const hasOwnCandidates = ({ candidates, spec }: Problem): boolean =>
  candidates !== undefined && !spec.reach?.sites;

/** Whether the centre is in the region as the plane has it, which is where the model's own sites are. */
function inDrawnRegion(problem: Problem, circle: Judged): boolean {
  const { region, slack, tolerance } = problem;
  const truer = trueToGround(problem).region;
  if (!region || !truer || holds(truer.shape, circle, slack + tolerance)) return true;
  // The model draws a disc a little large, and has sites on that rim.
  return circle.on
    ? holds(region.shape, circle, slack + tolerance)
    : region.shape.nearestEdgePoint(circle, tolerance) !== undefined;
}

export function* misplaced(problem: Problem, circle: Judged): Generator<Violation> {
  const { spec, frame, forbidden, tolerance } = problem;
  const candidates = hasOwnCandidates(problem);
  const violation = (rule: Violation["rule"], what: string): Violation => ({
    rule,
    message: `${called(circle)} ${what}.`,
    circles: [circle.index],
  });
  const sized = ({ radius, height }: Pick<LayoutCircle, "radius" | "height">): string =>
    spec.reach
      ? radiusWords(spec, radius) +
        (height === undefined ? "" : ` at a height of ${radiusWords(spec, height)}`)
      : String(radius);
  if (circle.kind < 0) {
    yield violation(
      "radius",
      `has radius ${sized(circle.given)}, and the spec allows ${spec.circles.map(({ radius, height }) => sized({ radius, height: circle.on?.site.height ?? height })).join(", ")}`,
    );
  }
  if (candidates && !circle.on) {
    const isLimited = hasCapacities(spec) && spec.candidates?.some(({ capacity }) => capacity !== undefined);
    yield violation(
      "candidates",
      `is not on a candidate${isLimited ? ", so no candidate's capacity was applied to it" : ""}`,
    );
  }
  if (!candidates && !spec.outside && !inDrawnRegion(problem, circle))
    yield violation("region", "is outside the region");
  if (
    spec.projection
      ? groundOf(spec, frame).forbids(circle.given)
      : inAny(forbidden, circle, LENGTH.tie * tolerance)
  )
    yield violation("forbidden", "is in a forbidden area");
}

/** Says so if centres that pass as in the region are outside it on the ground. */
export function boundaryNotes(problem: Problem, circles: readonly Judged[]): string[] {
  const { spec, frame, candidates, tolerance } = problem;
  const region = spec.projection && !candidates && !spec.outside && groundOf(spec, frame).region;
  if (!region) return [];
  const outside = circles
    .filter((circle) => !region.holds(circle.given) && inDrawnRegion(problem, circle))
    .map(({ given }) => geodesic(given, region.nearest(given)).metres)
    .filter((metres) => metres > tolerance);
  if (outside.length === 0) return [];
  const most = roundedUp(outside.reduce((a, b) => Math.max(a, b)));
  return [
    `${outside.length === 1 ? "1 centre is" : `${outside.length} centres are`} on the region's boundary as projected, which is outside it on the ground by a margin of up to ${most} m.`,
  ];
}

/** How far off in the plane another centre may be, and yet be too close to this one. */
export function separationReach({ spec, tolerance }: Problem): (centre: Point) => number {
  const longest = Math.max(tolerance, ...separationTable(spec).flat());
  return ({ x }) =>
    spec.projection ? (longest + tolerance) * (1 + stretchAt(Math.abs(x) + 2 * longest)) : longest;
}

export function* tooClose(problem: Problem, circles: readonly Judged[]): Generator<Violation> {
  const { spec, fixed, tolerance } = problem;
  if (spec.centres === "shared") return;
  const table = separationTable(spec);
  const reach = separationReach(problem);
  const placed = circles.filter(({ x, y }) => Number.isFinite(x + y));
  const others = indexBoxes(placed, (circle) => boxNear(circle, 0));
  const existing = pointIndex(fixed);
  const apart = spec.projection ? (a: Point, b: Point): number => geodesic(a, b).metres : distance;
  const clash = (
    pair: () => string,
    [a, b]: readonly Pick<Judged, "x" | "y" | "given">[],
    least: number,
    indices: number[],
  ): Violation[] => {
    const length = apart(a.given, b.given);
    if (length < least - LENGTH.judge * tolerance) {
      const message = `${pair()} are ${brief(length, 9)} apart, under the separation of ${least}.`;
      return [{ rule: "separation", message, circles: indices }];
    }
    // A table's sites have places of their own in the plane, even where they share a position.
    if ((goesById(spec) ? distance(a, b) : length) >= LENGTH.samePoint * tolerance) return [];
    return [
      {
        rule: "distinct",
        message: `${pair()} share a centre, and the spec has "centres: distinct".`,
        circles: indices,
      },
    ];
  };
  for (const a of placed) {
    const around = boxNear(a, reach(a));
    for (const b of others.within(around)) {
      if (b.index <= a.index) continue;
      const least = table[a.kind]?.[b.kind] ?? 0;
      yield* clash(() => `${called(a)} and ${called(b)}`, [a, b], least, [a.index, b.index]);
    }
    for (const { x, y, site } of existing.within(around)) {
      const least = separationFrom(table, kindNamed(spec.circles, site.circle))[a.kind] ?? 0;
      const pair = (): string =>
        `${called(a)} and the fixed circle ${site.id === undefined ? "at " : ""}${siteWords(site)}`;
      yield* clash(pair, [a, { x, y, given: site }], least, [a.index]);
    }
  }
}
