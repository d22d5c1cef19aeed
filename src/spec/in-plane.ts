// A spec's regions as shapes in the plane, and what projecting them costs.

import { grouped } from "../errors.js";
import { boxesMeet, grown, isFiniteBox, overlap } from "../geometry/box-index.js";
import { clipRing, reachesTear, windowAround } from "../geometry/clip.js";
import { annulus, ringsNear } from "../geometry/ground-disc.js";
import { type Box, boxAround, boxCorners, diagonal, distance, type Point, SQRT3 } from "../geometry/plane.js";
import {
  EARTH_RADIUS,
  type Frame,
  projectRing,
  stretchAt,
  transverseMercator,
} from "../geometry/projection.js";
import { toPoint } from "../geometry/rings.js";
import { discShape, polygonShape, type Ring, type Shape } from "../geometry/shape.js";
import { memoised } from "../io/lazy.js";
import { GROUND } from "../tolerances.js";
import { separationTable } from "./circles.js";
import { isFarRound, positionsOf } from "./demand.js";
import { demandOf } from "./demand-table.js";
import { polygonsOf, regionPoints } from "./regions.js";
import { sourceOf, specError } from "./source.js";
import type { RegionSpec, Spec } from "./types.js";

/**
 * How regions on the Earth are drawn in the plane.
 * - `ground`: each within the sag of its true place. The judge and the bounds work on this.
 * - `model`: the same, but a disc stays a plain disc, grown by the site's stretch, wherever that holds the true one.
 * - `format-1`: nothing clipped, and every disc plain. It can be wrong, and is kept to read the files that have it.
 */
export type Drawing = "ground" | "model" | "format-1";

export interface Projection {
  readonly frame: Frame;
  readonly meridian: number;
  /** How far a projected edge may stray. */
  readonly sag: number;
  /** The greatest share by which it lengthens, on the site and as far out as its circles reach. */
  readonly stretch: number;
}

/** In metres: the most that is kept around a site for its picture, and how far off a listed point can still matter. */
const MOST_ROOM = 500e3;
const FARTHEST_POINT = 1500e3;

type Sagging = Pick<Projection, "frame" | "sag">;

const drawnRings = (rings: readonly Ring[], { frame, sag }: Sagging): Ring[] =>
  rings.map((ring) => projectRing(ring, frame, sag)).filter((ring) => ring.length >= 3);

const lastDrawn = memoised((_: Frame) => new WeakMap<RegionSpec, Shape>());

/** A detailed boundary comes out the same at any sag. It then keeps its shape, and all that has been worked out for that. */
function projected(region: RegionSpec, projection: Sagging): Shape {
  const shapes = lastDrawn(projection.frame);
  const [rings, last] = [drawnRings(polygonsOf(region).flat(), projection), shapes.get(region)];
  const isSame = (ring: Ring, at: number): boolean =>
    ring.length === rings[at].length &&
    ring.every(({ x, y }, own) => x === rings[at][own].x && y === rings[at][own].y);
  const shape = last?.rings.length === rings.length && last.rings.every(isSame) ? last : polygonShape(rings);
  shapes.set(region, shape);
  return shape;
}

const asStated = memoised((region: RegionSpec): Shape => polygonShape(polygonsOf(region).flat()));

/** A region whole. Without a projection, its coordinates are plane already. */
export function shapeOf(region: RegionSpec, projection?: Omit<Projection, "meridian">): Shape {
  if ("polygon" in region || "polygons" in region)
    return projection ? projected(region, projection) : asStated(region);
  const [at] = regionPoints(region);
  const { x, y } = projection?.frame.toPlane(at) ?? at;
  if ("disc" in region)
    return discShape({ x, y, radius: region.disc.radius * (1 + (projection?.stretch ?? 0)) });
  const corners: [number, number][] =
    "triangle" in region
      ? [
          [0, 0],
          [region.triangle.side, 0],
          [region.triangle.side / 2, (region.triangle.side * SQRT3) / 2],
        ]
      : [
          [0, 0],
          [region.rectangle.width, 0],
          [region.rectangle.width, region.rectangle.height],
          [0, region.rectangle.height],
        ];
  return polygonShape([corners.map(([dx, dy]) => ({ x: x + dx, y: y + dy }))]);
}

/** In metres: the sag of a drawing that is only for a region's size. */
const ROUGH_SAG = 10;

export function roughShape(region: RegionSpec, projection: Spec["projection"]): Shape {
  return shapeOf(
    region,
    projection && { frame: transverseMercator(projection.centre), sag: ROUGH_SAG, stretch: 0 },
  );
}

/** Draws the zones and forbidden areas of a site on the Earth, as far as they are near it. */
export class Surroundings {
  /** Whether format 1 would draw any of them so far amiss that it might matter. */
  doubtful: boolean;
  private readonly box: Box;
  private window: Box | undefined;

  /** `site` is around what must be covered, and `listed` are the spec's points. */
  constructor(
    private readonly projection: Projection,
    private readonly drawing: Drawing,
    site: Box,
    reach: number,
    listed: readonly Point[],
  ) {
    const all = boxAround([...boxCorners(site), ...listed]);
    const near = overlap(all, grown(site, FARTHEST_POINT)) ?? site;
    this.doubtful = diagonal(near) < diagonal(all);
    this.box = grown(near, reach + Math.min(diagonal(site), MOST_ROOM));
  }

  /** Undefined if no part of it is near. */
  shape(region: RegionSpec): Shape | undefined {
    const { projection, drawing, box } = this;
    if (drawing === "format-1") return shapeOf(region, projection);
    if ("disc" in region) return this.disc(region);
    const shape =
      "polygon" in region || "polygons" in region ? this.clipped(region) : shapeOf(region, projection);
    return isFiniteBox(shape.box) && boxesMeet(shape.box, box) ? shape : undefined;
  }

  private clipped(region: RegionSpec): Shape {
    const rings = polygonsOf(region).flat();
    const { frame, meridian, sag } = this.projection;
    this.window ??= windowAround(this.box, frame, meridian);
    const { window } = this;
    this.doubtful ||= rings.some((ring) => reachesTear(boxAround(ring), meridian));
    const near = rings.flatMap((ring) => clipRing(ring, window, frame, meridian, sag));
    const isWhole = near.length === rings.length && near.every((ring, at) => ring === rings[at]);
    return isWhole ? projected(region, this.projection) : polygonShape(drawnRings(near, this.projection));
  }

  private disc(region: Extract<RegionSpec, { disc: unknown }>): Shape | undefined {
    const { projection, drawing, box } = this;
    const { frame, sag, stretch } = projection;
    const [centre, { radius }] = [toPoint(region.disc.at), region.disc];
    const plain = frame.toPlane(centre);
    if (drawing === "model" && stretchAt(Math.abs(plain.x) + radius) <= stretch)
      return shapeOf(region, projection);
    const rim = annulus(centre, radius, frame, sag / 2);
    if (drawing === "model" && distance(plain, rim) + rim.outer <= radius * (1 + stretch) + GROUND.tolerance)
      return shapeOf(region, projection);
    const round = rim.outer - rim.inner <= sag / 2;
    const shape = round
      ? discShape({ x: rim.x, y: rim.y, radius: rim.outer })
      : polygonShape(ringsNear(centre, radius, box, frame, sag));
    const near = boxesMeet(shape.box, box);
    this.doubtful ||= near;
    return near ? shape : undefined;
  }
}

/** The site and its circles reach no farther from the meridian. */
function eastingOf(spec: Spec, box: Box): number {
  const apart = Math.max(...separationTable(spec).flat());
  // Trips are not measured in the plane.
  if (spec.reach) return Math.max(-box.minX, box.maxX) + apart;
  const own = spec.circles[0].radius + apart;
  return (
    Math.max(-box.minX, box.maxX) +
    (spec.fixed ?? []).reduce((most, { radius }) => Math.max(most, radius), own)
  );
}

/** The largest radius that a spec may have, given the box of its site in the plane. It is in whole kilometres, less one. */
export function largestRadius(spec: Spec, box: Box): number {
  if (!spec.projection) return Infinity;
  // Where `stretchAt` reaches the limit.
  const farthest = EARTH_RADIUS * Math.sqrt((Math.sqrt(1 + 8 * GROUND.mostStretch) - 1) / 2);
  const room = farthest - Math.max(-box.minX, box.maxX) - Math.max(...separationTable(spec).flat());
  return Math.max(spec.circles[0].radius, 1000 * Math.floor(room / 1000 - 1));
}

/** Rounded up to a doubling of a millionth, so that small edits to the site leave it as it is. */
export function stretchOver(spec: Spec, box: Box): number {
  const least = stretchAt(eastingOf(spec, box));
  let stretch: number = GROUND.leastStretch;
  while (stretch < least) stretch *= 2;
  return Math.min(stretch, Math.max(least, GROUND.wideStretch));
}

/** The stretch over the region, or failing that the demand points. Refuses a site on which it is too great. */
export function siteStretch(spec: Spec, frame: Frame, meridian: number): number {
  const table = demandOf(spec);
  const listed = table && !spec.region ? positionsOf(table, frame, meridian) : undefined;
  const wide = spec.region
    ? regionPoints(spec.region).some((place) => isFarRound(place, meridian))
    : listed?.wide;
  const box = wide
    ? boxAround([{ x: Infinity, y: 0 }])
    : (listed ?? roughShape(spec.region as RegionSpec, spec.projection)).box;
  const easting = eastingOf(spec, box);
  const least = stretchAt(easting);
  if (least <= GROUND.wideStretch) return stretchOver(spec, box);
  if (least <= GROUND.mostStretch) return Math.ceil(1000 * least) / 1000;
  throw (
    (!spec.region && sourceOf(spec)?.stray?.()) ||
    specError(
      spec,
      [spec.region ? "region" : "demand"],
      `the site is too large for one projection: with its circles it reaches ${wide ? "thousands of" : grouped(easting / 1000)} km from longitude ${meridian}, and lengths would be out by over ${100 * GROUND.mostStretch}%.`,
      "Split it into parts under about 2,500 km from west to east.",
    )
  );
}
