// Shapes in the plane, drawn back in the spec's own coordinates.

import { regularRing } from "../../geometry/hull.js";
import { subdivided } from "../../geometry/outline.js";
import type { Point } from "../../geometry/plane.js";
import type { Ring, Shape } from "../../geometry/shape.js";
import type { Problem } from "../../spec/problem.js";

const DISC_SIDES = 720;
/** On the Earth an edge bends, so it is cut into pieces of at most so many metres. */
const LONGEST_EDGE = 2000;

export function statedRing({ spec, frame }: Problem, ring: Ring): Point[] {
  const points = spec.projection ? subdivided(ring, LONGEST_EDGE) : ring;
  return points.map(frame.fromPlane).filter(({ x, y }) => Number.isFinite(x + y));
}

export function statedRings(problem: Problem, { disc, rings }: Shape): Point[][] {
  return (disc ? [regularRing(disc, disc.radius, DISC_SIDES)] : rings).map((ring) =>
    statedRing(problem, ring),
  );
}
