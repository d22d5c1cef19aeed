// Judges a layout from geometry alone. Nothing here looks at a model's rows, so it also checks the compiler.

import { brief, quote } from "../errors.js";
import { boxNear, indexBoxes } from "../geometry/box-index.js";
import { type Disc, distance } from "../geometry/plane.js";
import { holds } from "../geometry/shape.js";
import { kindNamed, sameRadius, separationTable } from "../spec/circles.js";
import type { LayoutCircle } from "../spec/layout.js";
import type { Problem, Stated } from "../spec/problem.js";
import { judgeCoverage } from "./coverage.js";
import type { Coverage, ReportCircle, Violation } from "./types.js";

const MOST_PER_RULE = 20;

export interface Judgement {
  readonly circles: ReportCircle[];
  /** Each circle's kind, or -1. */
  readonly kinds: number[];
  readonly coverage: Coverage;
  readonly violations: Violation[];
}

interface Judged extends Disc {
  readonly index: number;
  readonly kind: number;
  readonly given: LayoutCircle;
  /** The listed point that it stands on. */
  readonly on?: Stated;
}

const called = ({ index, given }: Judged): string => `circle ${index + 1} at (${given.x}, ${given.y})`;

function inPlane(
  { spec, frame, slack, candidates, demand, lattice, tolerance }: Problem,
  layout: readonly LayoutCircle[],
): Judged[] {
  const listed = indexBoxes<Stated>(candidates ?? (lattice ? [] : (demand ?? [])), (point) =>
    boxNear(point, 0),
  );
  return layout.map((given, index) => {
    const named = kindNamed(spec.circles, given.name);
    const fits = ({ radius }: { radius: number }): boolean => sameRadius(radius, given.radius);
    const kind = named >= 0 && fits(spec.circles[named]) ? named : spec.circles.findIndex(fits);
    const centre = frame.toPlane(given);
    const near = listed
      .within(boxNear(centre, tolerance))
      .filter((point) => distance(point, centre) <= tolerance);
    // Of listed points in one place, the model uses the first.
    const on = near.length > 1 ? (candidates ?? demand)?.find((point) => near.includes(point)) : near[0];
    return { ...centre, radius: (spec.circles[kind] ?? given).radius - slack, index, kind, given, on };
  });
}

function* misplaced(
  { spec, region, candidates, forbidden, slack, tolerance }: Problem,
  circle: Judged,
): Generator<Violation> {
  const violation = (rule: Violation["rule"], what: string): Violation => ({
    rule,
    message: `${called(circle)} ${what}.`,
    circles: [circle.index],
  });
  if (circle.kind < 0) {
    yield violation(
      "radius",
      `has radius ${circle.given.radius}, and the spec allows ${spec.circles.map(({ radius }) => radius).join(", ")}`,
    );
  }
  if (candidates && !circle.on) yield violation("candidates", "is not on a candidate");
  if (!candidates && region && !holds(region.shape, circle, slack + tolerance))
    yield violation("region", "is outside the region");
  if (forbidden.some((shape) => holds(shape, circle, slack + tolerance / 4)))
    yield violation("forbidden", "is in a forbidden area");
}

function* tooClose(
  { spec, separation, fixed, tolerance }: Problem,
  circles: readonly Judged[],
): Generator<Violation> {
  if (spec.centres === "shared") return;
  const stated = separationTable(spec);
  const reach = Math.max(tolerance, ...separation.flat());
  const others = indexBoxes(circles, (circle) => boxNear(circle, 0));
  const existing = indexBoxes(fixed, (circle) => boxNear(circle, 0));
  const clash = (
    pair: string,
    apart: number,
    least: number,
    shown: number,
    indices: number[],
  ): Violation[] => {
    if (apart < least - tolerance / 2) {
      return [
        {
          rule: "separation",
          message: `${pair} are ${brief(apart, 9)} apart, under the separation of ${shown}.`,
          circles: indices,
        },
      ];
    }
    return apart < tolerance / 32
      ? [
          {
            rule: "distinct",
            message: `${pair} share a centre, and the spec has "centres: distinct".`,
            circles: indices,
          },
        ]
      : [];
  };
  for (const a of circles) {
    for (const b of others.within(boxNear(a, reach))) {
      if (b.index <= a.index) continue;
      const [least, shown] = [separation, stated].map((table) => table[a.kind]?.[b.kind] ?? 0);
      yield* clash(`${called(a)} and ${called(b)}`, distance(a, b), least, shown, [a.index, b.index]);
    }
    for (const old of existing.within(boxNear(a, reach))) {
      const { id, x, y } = old.site;
      const least = old.separation[a.kind] ?? 0;
      const shown = stated[a.kind]?.[separation[a.kind].indexOf(least)] ?? 0;
      yield* clash(
        `${called(a)} and the fixed circle ${id === undefined ? "" : `${quote(id)} `}at (${x}, ${y})`,
        distance(a, old),
        least,
        shown,
        [a.index],
      );
    }
  }
}

export function judge(problem: Problem, layout: readonly LayoutCircle[]): Judgement {
  const circles = inPlane(problem, layout);
  const { coverage, miss } = judgeCoverage(problem, circles);
  const violations: Violation[] = [];
  const room = ({ rule }: Violation): boolean =>
    violations.filter((other) => other.rule === rule).length < MOST_PER_RULE;
  if (miss) {
    const point = `${miss.id === undefined ? "" : `${quote(miss.id)} at `}(${miss.x}, ${miss.y})`;
    violations.push({
      rule: "cover",
      message: `the point ${point} lies in ${miss.found} circle${miss.found === 1 ? "" : "s"} and needs ${miss.needed}.`,
      circles: [],
    });
  }
  for (const circle of circles)
    for (const violation of misplaced(problem, circle)) if (room(violation)) violations.push(violation);
  for (const violation of tooClose(problem, circles)) {
    if (!room(violation)) break;
    violations.push(violation);
  }
  return {
    coverage,
    violations,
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
