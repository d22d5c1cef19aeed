// Where a circle may stand, whatever the other new circles.

import { boxNear, pointsWithin } from "../../geometry/box-index.js";
import { regularRing } from "../../geometry/hull.js";
import { between, distance, type Point } from "../../geometry/plane.js";
import { areasNear, holds, inAny, type Shape } from "../../geometry/shape.js";
import { pick, type Random } from "../../io/random.js";
import { barredSites, exclusion, type Instance, siteSpacing } from "../../model/instance.js";
import type { Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";

const SETTINGS = {
  /** Free centres keep every rule with this share of the smallest radius to spare. */
  margin: 1e-5,
  /** Those that must only be distinct are this share of it apart. */
  distinct: 1e-3,
  /** Over a gap, they are tried on rings of these shares of their reach, with so many on each. */
  rings: [0.3, 0.6, 0.85, 0.99],
  onRing: 10,
  /** At most so many of the sites over a gap are tried. */
  sites: 80,
};

export interface Places {
  /** For each pair of kinds, centres this close or closer conflict. Negative where none do. */
  readonly conflict: readonly (readonly number[])[];
  /** The place for this kind that is nearest the point, if one is found within its reach. */
  nearest(point: Point, kind: number): Point | undefined;
  /** Some places from which this kind holds the point. */
  over(point: Point, kind: number, random: Random): Point[];
}

export function placesOnSites(instance: Instance): Places {
  const { sites, range: reach } = instance;
  const barred = barredSites(instance);
  const spacing = siteSpacing(instance);
  const open = ({ x, y }: Point, kind: number, radius: number): Point[] =>
    sites
      .disc(x, y, radius)
      .indices()
      .flatMap((site) => (barred[kind]?.[site] ? [] : [sites.points[site]]));
  return {
    conflict: exclusion(instance),
    nearest(point, kind) {
      for (let radius = spacing / 4; ; radius *= 3) {
        const near = open(point, kind, Math.min(radius, reach[kind]));
        if (near.length > 0) return near.reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
        if (radius >= reach[kind]) return undefined;
      }
    },
    over(point, kind, random) {
      const all = open(point, kind, reach[kind]);
      return all.length <= SETTINGS.sites
        ? all
        : Array.from({ length: SETTINGS.sites }, () => pick(all, random));
    },
  };
}

export function placesAnywhere(problem: Problem): Places {
  const { spec, forbidden, fixed, kinds, separation, slack, tolerance } = problem;
  const region = spec.outside ? undefined : problem.region;
  const smallest = kinds[kinds.length - 1].radius;
  const spare = slack + tolerance + SETTINGS.margin * smallest;
  const apart = (least: number): number =>
    spec.centres === "shared" ? -1 : Math.max(least + spare, SETTINGS.distinct * smallest);
  const longest = apart(Math.max(...separation.flat()));
  /** Just over the nearest edge. */
  const across = (shape: Shape, point: Point, inside: boolean, by: number): Point => {
    const edge = shape.nearestEdgePoint(point) ?? point;
    const side = shape.encloses(point) === inside ? -1 : 1;
    const beyond = between(point, edge, 1 + (side * by) / distance(point, edge));
    return shape.encloses(beyond) === inside && Number.isFinite(beyond.x + beyond.y) ? beyond : edge;
  };
  const nearest = (point: Point, kind: number): Point | undefined => {
    let place = region && !region.shape.encloses(point) ? across(region.shape, point, true, spare) : point;
    for (const { shape } of areasNear(forbidden, place, spare))
      if (holds(shape, place, spare)) place = across(shape, place, false, 2 * spare);
    const allowed =
      place === point ||
      (distance(place, point) <= kinds[kind].radius &&
        !inAny(forbidden, place, spare) &&
        (!region || holds(region.shape, place, LENGTH.onEdge * tolerance)));
    const others = fixed.length > 0 && longest >= 0 ? pointsWithin(fixed, boxNear(place, longest)) : [];
    const clear = others.every((other) => distance(other, place) > apart(other.separation[kind]));
    return allowed && clear ? place : undefined;
  };
  return {
    conflict: separation.map((row) => row.map(apart)),
    nearest,
    over(point, kind, random) {
      const { radius } = kinds[kind];
      const rings = SETTINGS.rings.flatMap((share) =>
        regularRing(point, share * radius * (1 - 0.1 * random() ** 2), SETTINGS.onRing),
      );
      return [point, ...rings]
        .flatMap((centre) => nearest(centre, kind) ?? [])
        .filter((place) => distance(place, point) < radius - spare);
    },
  };
}
