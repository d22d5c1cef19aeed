// A layout in the plane as a report lists it, which is how it is judged.

import { boxNear } from "../geometry/box-index.js";
import type { Point } from "../geometry/plane.js";
import { memoised } from "../io/lazy.js";
import type { Listed } from "../reach/reach.js";
import type { LayoutCircle } from "../spec/layout.js";
import type { Placed, Problem, Stated } from "../spec/problem.js";
import { raised } from "../spec/reach/heights.js";
import { goesById } from "../spec/reach/places.js";
import type { Site } from "../spec/types.js";

const candidatesByPlace = memoised(
  (candidates: readonly Stated[]) =>
    new Map<string, Site>(candidates.toReversed().map(({ x, y, site }) => [`${x} ${y}`, site])),
);

/** The first that is listed at this very place. */
function listedAt({ candidates, demand }: Problem, centre: Point): Site | undefined {
  if (candidates || !demand)
    return candidates && candidatesByPlace(candidates).get(`${centre.x} ${centre.y}`);
  const [first] = demand.within(boxNear(centre, 0)).sort();
  return first === undefined ? undefined : demand.table.at(first);
}

/** The circles' indices. Those of a report that has no order of building stay as they are. */
export const inBuildOrder = (circles: readonly { readonly order?: number }[]): number[] =>
  [...circles.keys()].sort((a, b) => (circles[a].order ?? 0) - (circles[b].order ?? 0));

export const inPrintOrder = (layout: readonly Placed[]): Placed[] =>
  layout.toSorted((a, b) => a.kind - b.kind || a.y - b.y || a.x - b.x);

/** In the spec's coordinates, rounded for print, largest kind first. A listed point keeps its own digits. */
export function printed(problem: Problem, layout: readonly Placed[]): LayoutCircle[] {
  const { spec, frame } = problem;
  return inPrintOrder(layout).map((circle) => {
    const { id, x, y, height } = raised<Listed>(
      spec,
      listedAt(problem, circle) ?? frame.fromPlane(circle),
      circle.kind,
    );
    const { name, radius } = spec.circles[circle.kind];
    if (goesById(spec)) return { name, x, y, radius, id };
    return height === undefined ? { name, x, y, radius } : { name, x, y, radius, height };
  });
}
