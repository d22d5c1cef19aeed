// The rules on where free centres may stand, as linear functions of those centres that may not rise above 0.

import { boxNear, pointsWithin } from "../../geometry/box-index.js";
import { Buckets } from "../../geometry/buckets.js";
import { distance, nearestOnSegment, type Point } from "../../geometry/plane.js";
import { areasNear, type Shape } from "../../geometry/shape.js";
import type { Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";

/** Its value with each centre at `from`, and its slope in that centre's x and y. */
export interface Linear {
  readonly value: number;
  readonly terms: readonly {
    readonly centre: number;
    readonly from: Point;
    readonly dx: number;
    readonly dy: number;
  }[];
}

/** How far the point is on the allowed side of each part of the boundary within `reach`, and which way is farther. */
function clearances(
  shape: Shape,
  inside: boolean,
  point: Point,
  reach: number,
  edge: number,
): [number, Point][] {
  const sign = inside ? 1 : -1;
  const towards = (from: Point, by: number): Point => ({
    x: (point.x - from.x) / by,
    y: (point.y - from.y) / by,
  });
  if (shape.disc) {
    const out = distance(point, shape.disc);
    const clear = sign * (shape.disc.radius - out);
    return clear <= reach && out > 0 ? [[clear, towards(shape.disc, -sign * out)]] : [];
  }
  const nearest = shape.encloses(point) === inside ? undefined : shape.nearestEdgePoint(point);
  const wrongBy = nearest ? distance(point, nearest) : 0;
  return shape.edgesWithin(boxNear(point, reach + wrongBy)).flatMap(([a, b]): [number, Point][] => {
    const foot = nearestOnSegment(point, a, b);
    const apart = distance(point, foot);
    if (apart > reach + wrongBy) return [];
    if (apart > wrongBy + edge) return wrongBy > edge ? [] : [[apart, towards(foot, apart)]];
    // On the edge or behind it, the way to the nearest point says nothing, so the edge's own normal is taken.
    const scale = sign / distance(a, b);
    const normal = { x: scale * (a.y - b.y), y: scale * (b.x - a.x) };
    return [[(point.x - a.x) * normal.x + (point.y - a.y) * normal.y, normal]];
  });
}

/** Those that are within `reach` of being broken, for circles of the problem's first kind. */
export function placementRules(problem: Problem, centres: readonly Point[], reach: number): Linear[] {
  const { spec, region, forbidden, fixed, slack, tolerance } = problem;
  const [distances] = problem.separation;
  const [separation] = distances;
  const edge = LENGTH.onEdge * tolerance;
  const spare = slack + tolerance;
  const rules: Linear[] = [];
  const earlier = new Buckets<Point & { centre: number }>(separation + reach);
  centres.forEach((from, centre) => {
    const keepClear = (
      least: number,
      [clear, away]: [number, Point],
      other?: Point & { centre: number },
    ): void => {
      const own = { centre, from, dx: -away.x, dy: -away.y };
      const terms = other ? [own, { centre: other.centre, from: other, dx: away.x, dy: away.y }] : [own];
      rules.push({ value: least - clear, terms });
    };
    const apartFrom = (other: Point): [number, Point] => {
      const apart = distance(from, other);
      return [
        apart,
        apart > 0 ? { x: (from.x - other.x) / apart, y: (from.y - other.y) / apart } : { x: 1, y: 0 },
      ];
    };
    if (region && !spec.outside)
      for (const part of clearances(region.shape, true, from, slack + reach, edge)) keepClear(slack, part);
    for (const { shape } of areasNear(forbidden, from, spare + reach))
      for (const part of clearances(shape, false, from, spare + reach, edge)) keepClear(spare, part);
    for (const other of pointsWithin(fixed, boxNear(from, Math.max(...distances) + reach)))
      if (other.separation[0] > 0) keepClear(other.separation[0], apartFrom(other));
    if (separation === 0) return;
    for (const other of earlier.within(from, separation + reach))
      keepClear(separation, apartFrom(other), other);
    earlier.add({ x: from.x, y: from.y, centre });
  });
  return rules;
}
