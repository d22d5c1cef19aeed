// A spec's regions as they lie on the Earth, with no projection between. Positions here are in degrees.

import { grown } from "../geometry/box-index.js";
import { boxOnGround, destination, geodesic, indexOnGround, TURNS } from "../geometry/geodesic.js";
import { type Box, between, diagonal, distance, type Point } from "../geometry/plane.js";
import { type Frame, transverseMercator, wrapLongitude } from "../geometry/projection.js";
import { boxRing, clampTo, holds, ringEdges } from "../geometry/shape.js";
import { boxInDegrees, projectionCentre } from "../layers/coordinates.js";
import { GROUND, LENGTH } from "../tolerances.js";
import { shapeOf } from "./in-plane.js";
import { regionPoints } from "./regions.js";
import type { RegionSpec, Spec } from "./types.js";

export interface GroundRegion {
  readonly box: Box;
  /** Its edge counts, give or take the rounding of a printed position. */
  holds(place: Point): boolean;
  /** A place in it that is about the nearest. */
  nearest(place: Point): Point;
}

export interface Ground {
  readonly region?: GroundRegion;
  zonesNear(place: Point, metres: number): (GroundRegion & { readonly k: number })[];
  /** The highest k among the zones that hold the place, or the base k. */
  depthNeeded(place: Point, k: number): number;
  forbids(place: Point): boolean;
}

export function groundRegion(region: RegionSpec, frame: Frame): GroundRegion {
  const edge = LENGTH.tie * GROUND.tolerance;
  if ("polygon" in region || "polygons" in region) {
    // Edges are straight in degrees, so the polygon needs no projecting.
    const shape = shapeOf(region);
    const copies = ({ x, y }: Point): Point[] => TURNS.map((turn) => ({ x: wrapLongitude(x) + turn, y }));
    return {
      box: grown(shape.box, GROUND.onEdge),
      holds: (place) => copies(place).some((copy) => holds(shape, copy, GROUND.onEdge)),
      nearest(place) {
        const feet = copies(place).map((copy) => ({ copy, foot: clampTo(shape, copy) }));
        const { foot } = feet.reduce((a, b) => (distance(b.copy, b.foot) < distance(a.copy, a.foot) ? b : a));
        return { x: wrapLongitude(foot.x), y: foot.y };
      },
    };
  }
  const [at] = regionPoints(region);
  if ("disc" in region) {
    const { radius } = region.disc;
    return {
      box: boxOnGround(at, radius + edge),
      holds: (place) => geodesic(at, place).metres <= radius + edge,
      nearest(place) {
        const { metres, azimuth } = geodesic(at, place);
        return metres <= radius ? place : destination(at, azimuth, radius);
      },
    };
  }
  // A rectangle or a triangle has its meaning in the site's projection.
  const shape = shapeOf(region, { frame, sag: 0, stretch: 0 });
  return {
    box: boxOnGround(at, diagonal(shape.box) + edge || 0),
    holds: (place) => holds(shape, frame.toPlane(place), edge),
    nearest: (place) => frame.fromPlane(clampTo(shape, frame.toPlane(place))),
  };
}

const aroundItself = (region: RegionSpec): GroundRegion =>
  groundRegion(region, transverseMercator(projectionCentre(boxInDegrees(regionPoints(region)))));

/** Whether a place in the spec's coordinates is in the region, for a spec that is still being read. */
export function regionTest(region: RegionSpec | undefined, lonlat: boolean): (place: Point) => boolean {
  if (!region) return () => true;
  if (lonlat) return aroundItself(region).holds;
  const shape = shapeOf(region);
  return (place) => holds(shape, place, 0);
}

/** Places along a box around the region, which is a curve in another system. */
export function regionOutline(region: RegionSpec, lonlat: boolean): Point[] {
  const { box } = lonlat ? aroundItself(region) : shapeOf(region);
  return ringEdges(boxRing(box)).flatMap(([a, b]) =>
    Array.from({ length: 32 }, (_, at) => between(a, b, at / 32)),
  );
}

const grounds = new WeakMap<Spec, Ground>();

/** For a spec with lonlat. */
export function groundOf(spec: Spec, frame: Frame): Ground {
  const known = grounds.get(spec);
  if (known) return known;
  const zones = (spec.zones ?? []).map(({ region, k }) => ({ ...groundRegion(region, frame), k }));
  const zonesNear = indexOnGround(zones, ({ box }) => box);
  const forbiddenNear = indexOnGround(
    (spec.forbidden ?? []).map((region) => groundRegion(region, frame)),
    ({ box }) => box,
  );
  const ground: Ground = {
    region: spec.region && groundRegion(spec.region, frame),
    zonesNear,
    depthNeeded: (place, k) =>
      zonesNear(place).reduce((most, zone) => (zone.k > most && zone.holds(place) ? zone.k : most), k),
    forbids: (place) => forbiddenNear(place).some((area) => area.holds(place)),
  };
  grounds.set(spec, ground);
  return ground;
}
