// Joins neighbouring polygons by dropping the edges that they share, so that a clipper sees only their outline.

import type { Point } from "./plane.js";
import { anyNested, contacts, type Polygon } from "./rings.js";
import { type Ring, ringEdges, signedArea } from "./shape.js";

/** For each corner, the corners to which edges lead from it, and the number of the polygon that has each edge. */
type Edges = Map<Point, Map<Point, number>>;

/** The edges as rings that pass no corner twice. As many must enter each corner as leave it. */
function ringsFrom(leaving: Map<Point, Point[]>): Ring[] {
  const rings: Ring[] = [];
  for (const [start, ends] of leaving) {
    const path = [start];
    const places = new Map([[start, 0]]);
    while (path.length > 1 || ends.length > 0) {
      const next = leaving.get(path[path.length - 1])?.pop() as Point;
      const earlier = places.get(next);
      if (earlier === undefined) places.set(next, path.push(next) - 1);
      else {
        rings.push(path.slice(earlier));
        for (const corner of path.splice(earlier + 1)) places.delete(corner);
      }
    }
  }
  return rings;
}

/** Undefined if they overlap. With one outline and only holes besides, no place is inside two of them. */
function joined(group: readonly Polygon[], edges: Edges): Polygon | undefined {
  const leaving = new Map<Point, Point[]>();
  for (const ring of group.flat())
    for (const [a, b] of ringEdges(ring))
      if (!edges.get(b)?.has(a)) leaving.set(a, [...(leaving.get(a) ?? []), b]);
  const rings = ringsFrom(leaving);
  const outlines = rings.filter((ring) => signedArea(ring) > 0);
  return outlines.length === 1 ? [outlines[0], ...rings.filter((ring) => ring !== outlines[0])] : undefined;
}

/**
 * Polygons with the same union. They must be canonical, and corners in one place must be one object. Those with a
 * `troubled` corner stay as they are, and every edge that crosses or almost touches another must end in one.
 */
export function dissolved(polygons: readonly Polygon[], troubled: (corner: Point) => boolean): Polygon[] {
  const edges: Edges = new Map();
  const leaders = polygons.map((_, number) => number);
  const leaderOf = (number: number): number => {
    let at = number;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  const isPlain = (polygon: Polygon): boolean =>
    polygon.every(
      (ring) => !ring.some(troubled) && ringEdges(ring).every(([a, b]) => !edges.get(a)?.has(b)),
    ) &&
    // Holes may overlap or lie in each other, and would then count twice.
    (polygon.length <= 2 ||
      (contacts(polygon.slice(1)).next().done === true && !anyNested(polygon.slice(1))));
  polygons.forEach((polygon, number) => {
    if (!isPlain(polygon)) return;
    for (const [a, b] of polygon.flatMap(ringEdges)) {
      edges.set(a, (edges.get(a) ?? new Map()).set(b, number));
      const neighbour = edges.get(b)?.get(a);
      if (neighbour !== undefined) leaders[leaderOf(neighbour)] = leaderOf(number);
    }
  });
  const groups = new Map<number, Polygon[]>();
  polygons.forEach((polygon, number) => {
    const group = groups.get(leaderOf(number)) ?? [];
    groups.set(leaderOf(number), group);
    group.push(polygon);
  });
  return [...groups.values()].flatMap((group) => {
    const whole = group.length > 1 && joined(group, edges);
    return whole ? [whole] : group;
  });
}
