// With discs on given sites, the circles cut a region into faces. Each can stand as one target that weighs its area.

import type { Stretch } from "../../geometry/arrangement.js";
import { eachStretch } from "../../geometry/arrangement.js";
import { PROBES } from "../../geometry/curves.js";
import { Discs } from "../../geometry/discs.js";
import { FaceNumbers } from "../../geometry/face-numbers.js";
import type { Point } from "../../geometry/plane.js";
import { roundTo } from "../../geometry/plane.js";
import { PointTable } from "../../geometry/point-table.js";
import type { Tokens } from "../../spec/names.js";
import { pointTokens } from "../../spec/names.js";
import type { Problem } from "../../spec/problem.js";
import { RELATIVE } from "../../tolerances.js";
import type { Instance } from "../instance.js";
import { withDiscs } from "../parts.js";
import { inBands } from "../spots.js";

/** A point in it, with the new circles that it needs and its area. */
export interface Face extends Point {
  readonly need: number;
  readonly area: number;
}

/** All the ground that the same circles hold, and that needs as many. */
interface Traced {
  area: number;
  /** Its longest stretch of boundary, and the side of that on which it lies. */
  longest: number;
  along: Stretch;
  side: 1 | -1;
  readonly depth: number;
  readonly k: number;
}

/** A point beside its boundary, clear of any circle that almost touches that. */
function pointIn({ along: { curve, from, to }, side, depth }: Traced, discs: Discs, problem: Problem): Point {
  const beside = (probe: number): Point => curve.at(from + probe * (to - from), side * problem.tolerance);
  const isClear = (point: Point): boolean =>
    discs.depth(point, problem.tie) === depth && discs.depth(point, 0) === depth;
  return beside(PROBES.find((probe) => isClear(beside(probe))) ?? PROBES[0]);
}

/**
 * Every point of the region, merged: a face for each set of circles that hold some of it. For an instance with full
 * radii. Undefined if the circles cross more often than `most`.
 */
export function facesOf(instance: Instance, most: number): Face[] | undefined {
  const { problem, sites } = instance;
  const { region, zones, kinds, fixed, tolerance } = problem;
  let crossings = 0;
  for (let site = 0; site < sites.length && crossings <= most; site++)
    crossings += kinds.length ** 2 * sites.disc(sites.x[site], sites.y[site], 2 * kinds[0].radius).size;
  if (!region || crossings > most) return undefined;
  const circles = kinds.flatMap(({ radius }) => sites.points.map(({ x, y }) => ({ x, y, radius })));
  const [discs, existing] = [new Discs([...circles, ...fixed]), new Discs(fixed)];
  const numbers = new FaceNumbers();
  const faces: Traced[] = [];
  eachStretch(region, zones, discs.stacks, { tolerance }, (along) => {
    const { own, left, right, area, curve, from, to } = along;
    const longest = (to - from) * (curve.box.maxX - curve.box.minX + curve.box.maxY - curve.box.minY);
    const count = (number: number, side: 1 | -1, depth: number, k: number): void => {
      faces[number] ??= { area: 0, longest, along, side, depth, k };
      const face = faces[number];
      face.area += side * area;
      if (longest > face.longest) Object.assign(face, { longest, along, side });
    };
    const [onLeft, onRight] = numbers.beside(along);
    count(onLeft, 1, along.depth + (discs.stacks[own]?.count ?? 0), left);
    if (onRight >= 0) count(onRight, -1, along.depth, right);
  });
  // Rounding leaves specks where curves meet. Without a target, a speck can only lower a bound.
  const least = Math.max(RELATIVE.weight * region.shape.area, (30 * tolerance) ** 2);
  const kept = faces.filter(({ area }) => area > least);
  return kept.map((face) => {
    const { x, y } = pointIn(face, discs, problem);
    return { x, y, need: Math.max(0, face.k - existing.depth({ x, y }, problem.tie)), area: face.area };
  });
}

/** Each face is a target that weighs its area. */
export function withFaces(instance: Instance, faces: readonly Face[]): Instance {
  const { problem } = instance;
  const table = PointTable.of(faces.map(({ x, y }) => ({ x, y })));
  const { places, order } = inBands(table, () => shortLabels(problem, faces), problem);
  const weights = Float64Array.from(order, (at) => faces[at].area);
  return withDiscs(instance, {
    exact: false,
    targets: places,
    need: order.map((at) => faces[at].need),
    weights: () => weights,
  });
}

/** By their places in the plane, to a ten-thousandth of the largest radius. */
function shortLabels({ spec }: Problem, faces: readonly Face[]): Tokens {
  const places = 4 - Number(spec.circles[0].radius.toExponential().split("e")[1]);
  return pointTokens(faces.length, (at) => ({
    x: roundTo(faces[at].x, places),
    y: roundTo(faces[at].y, places),
  }));
}
