// Judges a layout from geometry alone. Nothing here looks at a model's rows, so it also checks the compiler.

import { quote } from "../../errors.js";
import { type BoxIndex, boxNear, indexBoxes } from "../../geometry/box-index.js";
import { distance } from "../../geometry/plane.js";
import { countsOf, type Goal, type Tally } from "../../goal/goal.js";
import { memoised } from "../../io/lazy.js";
import { kindNamed, sameRadius } from "../../spec/circles.js";
import type { LayoutCircle } from "../../spec/layout.js";
import type { Problem, Stated } from "../../spec/problem.js";
import type { Coverage, ReportCircle, Violation } from "../types.js";
import { type Effort, isCovered, judgeCoverage, type Misses } from "./coverage.js";
import { boundaryNotes, type Judged, misplaced, tooClose } from "./placement.js";

const MOST_PER_RULE = 20;

export interface Judgement {
  readonly circles: ReportCircle[];
  /** Each circle's kind, or -1. */
  readonly kinds: number[];
  readonly tally: Tally;
  readonly coverage: Coverage;
  readonly violations: Violation[];
  readonly notes: string[];
}

/** The points that a centre may be said to stand on. Of several in one place, the model uses the first. */
const listedPoints = memoised(
  ({ candidates, demand = [], lattice }: Problem): BoxIndex<{ point: Stated; rank: number }> => {
    const places = new Map<string, { point: Stated; rank: number }>();
    for (const point of candidates ?? (lattice ? [] : demand)) {
      const key = `${point.x} ${point.y}`;
      if (!places.has(key)) places.set(key, { point, rank: places.size });
    }
    return indexBoxes([...places.values()], ({ point }) => boxNear(point, 0));
  },
);

export function placedCircles(problem: Problem, layout: readonly LayoutCircle[]): Judged[] {
  const { spec, frame, tolerance } = problem;
  const listed = listedPoints(problem);
  return layout.map((given, index) => {
    const named = kindNamed(spec.circles, given.name);
    const fits = ({ radius }: { radius: number }): boolean => sameRadius(radius, given.radius);
    const kind = named >= 0 && fits(spec.circles[named]) ? named : spec.circles.findIndex(fits);
    const centre = frame.toPlane(given);
    const [first] = listed
      .within(boxNear(centre, tolerance))
      .filter(({ point }) => distance(point, centre) <= tolerance)
      .sort((a, b) => a.rank - b.rank);
    return { ...centre, radius: (spec.circles[kind] ?? given).radius, index, kind, given, on: first?.point };
  });
}

function coverMessage({ spec }: Problem, { gaps: [miss], undecided }: Misses): string {
  if (miss) {
    const point = `${miss.id === undefined ? "" : `${quote(miss.id)} at `}(${miss.x}, ${miss.y})`;
    return `the point ${point} lies in ${miss.found} circle${miss.found === 1 ? "" : "s"} and needs ${miss.needed}.`;
  }
  if (!undecided) return "the cover is not what was asked for.";
  const margin = spec.projection
    ? `the projection's margin of ${undecided.margin} m`
    : `the margin of ${undecided.margin} that rounding leaves on circles this large`;
  return `the cover near (${undecided.x}, ${undecided.y}) is within ${margin}, so it could be neither shown nor refuted.`;
}

export function judge(
  problem: Problem,
  goal: Goal,
  layout: readonly LayoutCircle[],
  effort: Effort = {},
): Judgement {
  const circles = placedCircles(problem, layout);
  const discs = circles.map(({ given: { x, y }, radius }) => ({ x, y, radius }));
  const { coverage, misses } = judgeCoverage(problem, discs, effort);
  const violations: Violation[] = [];
  const room = ({ rule }: Violation): boolean =>
    violations.filter((other) => other.rule === rule).length < MOST_PER_RULE;
  const tally = { counts: countsOf(problem.kinds.length, circles), covered: isCovered(misses) };
  if (!goal.coversEnough(tally))
    violations.push({ rule: "cover", message: coverMessage(problem, misses), circles: [] });
  for (const circle of circles)
    for (const violation of misplaced(problem, circle)) if (room(violation)) violations.push(violation);
  for (const violation of tooClose(problem, circles)) {
    if (!room(violation)) break;
    violations.push(violation);
  }
  return {
    tally,
    coverage,
    violations,
    notes: boundaryNotes(problem, circles),
    kinds: circles.map(({ kind }) => kind),
    circles: circles.map(({ given, kind, on }) => ({
      name: problem.kinds[kind]?.name ?? "?",
      x: given.x + 0,
      y: given.y + 0,
      radius: given.radius,
      ...(on?.site.id !== undefined && { id: on.site.id }),
    })),
  };
}
