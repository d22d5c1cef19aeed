// With discs on given sites, the circles cut a region into faces. Each can stand as one target that weighs its area.

import type { Stretch } from "../../geometry/arrangement.js";
import { eachStretch } from "../../geometry/arrangement.js";
import { PROBES } from "../../geometry/curves.js";
import { Discs } from "../../geometry/discs.js";
import type { Point } from "../../geometry/plane.js";
import { PointLines } from "../../geometry/point-lines.js";
import type { Problem } from "../../spec/problem.js";
import { RELATIVE } from "../../tolerances.js";
import type { Instance } from "../instance.js";
import { mark } from "../merged.js";
import { withDiscs } from "../parts.js";
import { spotsAt } from "../spots.js";

/** Past this many crossings of circles, listing the faces between them takes too long. */
const MOST_CROSSINGS = 150_000;

/** All the ground that the same circles hold, and that needs as many. */
interface Face {
  area: number;
  /** Its longest stretch of boundary, and the side of that on which it lies. */
  longest: number;
  along: Stretch;
  side: 1 | -1;
  readonly depth: number;
  readonly k: number;
}

/** A point beside its boundary, clear of any circle that almost touches that. */
function pointIn({ along: { curve, from, to }, side, depth }: Face, discs: Discs, problem: Problem): Point {
  const beside = (probe: number): Point => curve.at(from + probe * (to - from), side * problem.tolerance);
  const isClear = (point: Point): boolean =>
    discs.depth(point, problem.tie) === depth && discs.depth(point, 0) === depth;
  return beside(PROBES.find((probe) => isClear(beside(probe))) ?? PROBES[0]);
}

/**
 * Every point of the region, merged: a target for each set of circles that hold some of it, weighing that area.
 * For an instance with full radii. Undefined if there would be too many.
 */
export function withFaces(instance: Instance): Instance | undefined {
  const { problem, sites } = instance;
  const { region, zones, kinds, fixed, tolerance } = problem;
  let crossings = 0;
  for (let site = 0; site < sites.length && crossings <= MOST_CROSSINGS; site++)
    crossings += kinds.length ** 2 * sites.disc(sites.x[site], sites.y[site], 2 * kinds[0].radius).size;
  if (!region || crossings > MOST_CROSSINGS) return undefined;
  const circles = kinds.flatMap(({ radius }) => sites.points.map(({ x, y }) => ({ x, y, radius })));
  const [discs, existing] = [new Discs([...circles, ...fixed]), new Discs(fixed)];
  const faces = new Map<string, Face>();
  eachStretch(region, zones, discs.stacks, { tolerance, shallow: false }, (along) => {
    const { holders, own, left, right, area, curve, from, to } = along;
    const [low, high] = ([0, 1] as const).map((word) =>
      holders.reduce((marks, stack) => marks ^ mark(stack, word), 0),
    );
    const longest = (to - from) * (curve.box.maxX - curve.box.minX + curve.box.maxY - curve.box.minY);
    const count = (key: string, side: 1 | -1, depth: number, k: number): void => {
      const face = faces.get(key) ?? { area: 0, longest, along, side, depth, k };
      faces.set(key, face);
      face.area += side * area;
      if (longest > face.longest) Object.assign(face, { longest, along, side });
    };
    const [marks, depth] =
      own < 0
        ? [`${low} ${high}`, along.depth]
        : [`${low ^ mark(own, 0)} ${high ^ mark(own, 1)}`, along.depth + discs.stacks[own].count];
    count(`${marks} ${left}`, 1, depth, left);
    if (right > 0) count(`${low} ${high} ${right}`, -1, along.depth, right);
  });
  // Rounding leaves specks where curves meet. Without a target, a speck can only lower a bound.
  const least = Math.max(RELATIVE.weight * region.shape.area, (30 * tolerance) ** 2);
  const kept = [...faces.values()].filter(({ area }) => area > least);
  const points = kept.map((face) => pointIn(face, discs, problem));
  // Two faces can share a point, where the boundary of a zone runs along another.
  const byPlace = new Map<string, Face[]>();
  for (const [at, { x, y }] of points.entries())
    byPlace.set(`${x} ${y}`, [...(byPlace.get(`${x} ${y}`) ?? []), kept[at]]);
  const spots = spotsAt(problem, points);
  const ordered = spots.map(({ x, y }) => byPlace.get(`${x} ${y}`)?.pop() as Face);
  const weights = Float64Array.from(ordered, ({ area }) => area);
  return withDiscs(instance, {
    exact: false,
    targets: new PointLines(spots),
    need: Int32Array.from(spots, (spot, at) =>
      Math.max(0, ordered[at].k - existing.depth(spot, problem.tie)),
    ),
    weights: () => weights,
  });
}
