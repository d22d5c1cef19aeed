// A layout in the plane as a report lists it, which is how it is judged.

import { memoised } from "../io/lazy.js";
import type { LayoutCircle } from "../spec/layout.js";
import type { Placed, Problem } from "../spec/problem.js";
import type { Site } from "../spec/types.js";

const listedSites = memoised(
  ({ candidates, demand }: Problem) =>
    new Map<string, Site>(
      (candidates ?? demand ?? []).toReversed().map(({ x, y, site }) => [`${x} ${y}`, site]),
    ),
);

/** In the spec's coordinates, rounded for print, largest kind first. A listed point keeps its own digits. */
export function printed(problem: Problem, layout: readonly Placed[]): LayoutCircle[] {
  const { spec, frame } = problem;
  const listed = listedSites(problem);
  return layout
    .toSorted((a, b) => a.kind - b.kind || a.y - b.y || a.x - b.x)
    .map((circle) => {
      const { x, y } = listed.get(`${circle.x} ${circle.y}`) ?? frame.fromPlane(circle);
      const { name, radius } = spec.circles[circle.kind];
      return { name, x, y, radius };
    });
}
