// Cover under a reach other than discs. There are only listed points, and the reach settles each.

import { stacked } from "../../geometry/discs.js";
import type { Disc } from "../../geometry/plane.js";
import type { Facility, Reach } from "../../reach/reach.js";
import { fixedFacilities, type Problem } from "../../spec/problem.js";
import { type PointWeighing, type Targets, weighPoints } from "./weighing.js";

/** The fixed circles count too. */
export function weighByReach(
  problem: Problem,
  reach: Reach,
  circles: readonly Facility[],
  targets: Targets,
  watch?: () => void,
): PointWeighing {
  const distinct: Facility[] = [];
  const numbers = new Map<string, number>();
  // Facilities that cover alike are one stack, for which a disc at their number stands.
  const discs = [...circles, ...fixedFacilities(problem)].map((facility): Disc => {
    const { site, kind, radius } = facility;
    const key = JSON.stringify([site.id, site.x, site.y, site.height, kind, radius]);
    if (!numbers.has(key)) numbers.set(key, distinct.push(facility) - 1);
    return { x: numbers.get(key) as number, y: 0, radius: 1 };
  });
  const covered = reach.covered(distinct);
  const holding = { stacks: stacked(discs), held: ({ x }: Disc) => covered[x] };
  return weighPoints(holding, discs.slice(0, circles.length), targets, watch);
}
