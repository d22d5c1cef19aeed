// What a layout leaves uncovered, for pictures and maps: listed points, or the outlines of the region's gaps.

import type { Stretch } from "../../geometry/arrangement.js";
import { Buckets } from "../../geometry/buckets.js";
import { distance, type Point } from "../../geometry/plane.js";
import { hasCapacities } from "../../spec/capacity.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { overRegion } from "../judge/weighing.js";
import { weighedAgain } from "../points.js";
import { serviceOf } from "../service.js";
import type { Report } from "../types.js";
import { hasLayout } from "./answer.js";

/** In radians: the most that one straight piece of an outline turns through. */
const MOST_TURN = 0.1;

const leavesOut = (report: Report): boolean => hasLayout(report) && !report.coverage.covered;

/** Their indices among the demand points. */
export function pointsLeftOut(drawn: Problem, report: Report): Int32Array {
  const problem = trueToGround(drawn);
  if (!problem.demand || !leavesOut(report)) return new Int32Array(0);
  return (
    hasCapacities(problem.spec) ? serviceOf(problem, report) : weighedAgain(problem, problem.demand, report)
  ).missed;
}

/** With the gap on its left. */
function traced({ curve, from, to }: Stretch, short: number, turn: number): Point[] {
  const pieces = curve.radius ? Math.ceil((2 * Math.PI * (to - from)) / turn) : 1;
  const points = Array.from({ length: pieces + 1 }, (_, at) =>
    curve.at(from + ((to - from) * at) / pieces, 0),
  );
  return short > 0 ? points : points.reverse();
}

/** Rings in the plane around the region's gaps. Ends that are within `blur` of each other are taken to meet. */
export function areasLeftOut(problem: Problem, report: Report, blur: number, turn = MOST_TURN): Point[][] {
  if (problem.demand || !leavesOut(report)) return [];
  const open = new Set<Point & { readonly points: Point[] }>();
  overRegion(problem, report.circles, () => (stretch, short) => {
    const points = short === 0 ? [] : traced(stretch, short, turn);
    if (points.some((point) => distance(point, points[0]) > blur / 100)) open.add({ ...points[0], points });
  });
  const starts = new Buckets<Point & { readonly points: Point[] }>(4 * blur);
  for (const line of open) starts.add(line);
  const rings: Point[][] = [];
  for (const first of open) {
    const ring: Point[] = [];
    for (let line = first as typeof first | undefined; line; ) {
      open.delete(line);
      starts.remove(line);
      ring.push(...line.points.slice(1));
      const end = ring[ring.length - 1];
      [line] = starts.within(end, 2 * blur).sort((a, b) => distance(a, end) - distance(b, end));
    }
    if (ring.some((point) => distance(point, ring[0]) > 2 * blur)) rings.push(ring);
  }
  return rings;
}
