import { type Disc, distance } from "../../geometry/plane.js";
import { neighbourhood } from "../../spec/derived.js";
import type { Placed, Problem } from "../../spec/problem.js";
import type { IndexedLayout } from "./indexed-layout.js";

/** The circles centred in a disc, which a search may move, and those around them, which it must work with. */
export interface Window extends Disc {
  readonly freed: readonly Placed[];
  readonly kept: readonly Placed[];
}

export function windowOf(problem: Problem, layout: IndexedLayout, disc: Disc): Window {
  // As far as the corners of a box around the freed circles, for a search that works on one.
  const near = layout.within(disc, Math.SQRT2 * (disc.radius + neighbourhood(problem)));
  const inside = (circle: Placed): boolean => distance(circle, disc) <= disc.radius;
  return { ...disc, freed: near.filter(inside), kept: near.filter((circle) => !inside(circle)) };
}
