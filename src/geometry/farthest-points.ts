// The radius at which equal circles on given centres cover is the distance from some point to its k-th nearest centre.
// That point is a corner, or is as far from three centres, or is on a boundary: as far from two, or opposite one.

import { joinedLists } from "../io/objects.js";
import { LENGTH } from "../tolerances.js";
import { type BoxIndex, boxNear, indexBoxes } from "./box-index.js";
import { Buckets } from "./buckets.js";
import { depthNeeded, findGaps, type Need, type Zone } from "./cover-check.js";
import { Discs } from "./discs.js";
import { between, chord, type Disc, distance, type Point } from "./plane.js";
import { boundaryCrossings, discShape, holds, type Shape } from "./shape.js";

/** A point whose shares go below this is far from being a peak, and its distance swings with the centres. */
const LEAST_SHARE = -0.25;

/** In tolerances: how far from a corner its neighbourhood is looked at. */
const BESIDE = 1e5;

/** A point at which the distance to the centres that must hold it peaks, or nearly does. */
export interface Farthest extends Point {
  readonly distance: number;
  /** The centres at that distance, and how fast it grows as each moves straight away. */
  readonly centres: readonly number[];
  readonly shares: readonly number[];
}

/** All that new circles must cover. */
export interface Coverable {
  readonly corners: readonly Need[];
  /** Absent if only the corners must be covered. */
  readonly area?: {
    readonly boundaries: BoxIndex<Shape>;
    needAt(point: Point): number;
    isCovered(circles: readonly Disc[]): boolean;
  };
  readonly tolerance: number;
}

export function coverableOf(
  region: Zone,
  zones: readonly Zone[],
  fixed: readonly Disc[],
  tolerance: number,
): Coverable {
  const existing = new Discs(fixed);
  const shapes = [
    region.shape,
    ...zones.filter(({ k }) => k > region.k).map(({ shape }) => shape),
    ...existing.stacks.map(discShape),
  ];
  const boundaries = indexBoxes(shapes, ({ box }) => box);
  const edge = LENGTH.onEdge * tolerance;
  // Just beyond a fixed circle's rim lie points that it does not hold.
  const needInside = (point: Point): number =>
    depthNeeded(point, region.k, zones, edge) - existing.depth(point, -edge);
  const needAt = (point: Point): number => (holds(region.shape, point, edge) ? needInside(point) : 0);
  const ranks = new Map(shapes.map((shape, rank) => [shape, rank]));
  const corners = shapes.flatMap((shape, rank) => [
    ...(rank === 0 ? [] : shape.rings.flat()),
    // Any point of a rim, for a centre at its very middle.
    ...(shape.disc ? [{ x: shape.disc.x + shape.disc.radius, y: shape.disc.y }] : []),
    ...boundaries
      .within(shape.box)
      .flatMap((other) => ((ranks.get(other) ?? 0) < rank ? boundaryCrossings(other, shape) : [])),
  ]);
  // Where a rim passes through a corner, all the region's points beside it may be inside that circle.
  const needBeside = ({ x, y }: Point): Need => {
    const [k, window] = [needInside({ x, y }), boxNear({ x, y }, BESIDE * tolerance)];
    const [least, most] = [existing.depth({ x, y }, -edge), existing.depth({ x, y }, edge)];
    let depth = least;
    while (
      depth < most &&
      findGaps({ ...region, k: depth + 1 }, [], existing, tolerance / 4, { window }).next().done
    )
      depth++;
    return { x, y, k: k - (depth - least) };
  };
  return {
    corners: joinedLists([...region.shape.rings, corners.filter((corner) => needAt(corner) > 0)])
      .map(needBeside)
      .filter(({ k }) => k > 0),
    area: {
      boundaries,
      needAt,
      isCovered: (circles) =>
        findGaps(region, zones, new Discs([...circles, ...fixed]), tolerance).next().done === true,
    },
    tolerance,
  };
}

type Centre = Point & { readonly index: number };

function indexed(centres: readonly Point[], size: number): { all: Centre[]; near: Buckets<Centre> } {
  const all = centres.map(({ x, y }, index) => ({ x, y, index }));
  const near = new Buckets<Centre>(size);
  for (const centre of all) near.add(centre);
  return { all, near };
}

/** The point as far from all three, with its barycentric coordinates. */
function circumcentre(a: Point, b: Point, c: Point): [Point, number[]] {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [cross, bb, cc] = [bx * cy - by * cx, bx * bx + by * by, cx * cx + cy * cy];
  const [x, y] = [(cy * bb - by * cc) / (2 * cross), (bx * cc - cx * bb) / (2 * cross)];
  const [ofB, ofC] = [(x * cy - y * cx) / cross, (bx * y - by * x) / cross];
  return [{ x: a.x + x, y: a.y + y }, [1 - ofB - ofC, ofB, ofC]];
}

/** The points of the boundary, within `reach` of the pair's middle, that are as far from both; and its direction there. */
function* bisected(a: Point, b: Point, shape: Shape, reach: number): Generator<[Point, Point]> {
  const middle = between(a, b, 0.5);
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const { disc } = shape;
  if (disc) {
    const end = { x: middle.x - (dy * reach) / distance(a, b), y: middle.y + (dx * reach) / distance(a, b) };
    for (const share of chord(middle, end, disc) ?? []) {
      const point = between(middle, end, share);
      yield [point, { x: disc.y - point.y, y: point.x - disc.x }];
    }
  }
  for (const [from, to] of shape.edgesWithin(boxNear(middle, reach))) {
    const along = { x: to.x - from.x, y: to.y - from.y };
    const share = ((middle.x - from.x) * dx + (middle.y - from.y) * dy) / (along.x * dx + along.y * dy);
    if (share >= 0 && share <= 1) yield [between(from, to, share), along];
  }
}

/** Those at a distance from `low` to `high`. The circles must cover at radius `high`. */
export function farthestPoints(
  coverable: Coverable,
  centres: readonly Point[],
  low: number,
  high: number,
): Farthest[] {
  const { corners, area } = coverable;
  const { all, near } = indexed(centres, 2 * high);
  const found: Farthest[] = [];
  for (const corner of corners) {
    const centres = near.within(corner, high);
    // Nearly every corner of a detailed boundary is well inside its circles.
    if (centres.filter((centre) => distance(centre, corner) < low).length >= corner.k) continue;
    const holders = centres.map((centre) => ({
      x: corner.x,
      y: corner.y,
      distance: distance(centre, corner),
      centres: [centre.index],
      shares: [1],
    }));
    for (const holder of holders.sort((a, b) => a.distance - b.distance).slice(0, corner.k))
      if (holder.distance >= low) found.push(holder);
  }
  if (!area) return found;
  const tie = coverable.tolerance / 1000;
  for (const first of all) {
    const others = near.within(first, 2 * high);
    const consider = (point: Point, own: readonly Centre[], shares: readonly number[]): void => {
      const reach = distance(point, first);
      if (!(reach >= low && reach <= high && shares.every((share) => share >= LEAST_SHARE))) return;
      let nearer = 0;
      for (const other of others) if (!own.includes(other) && distance(other, point) < reach - tie) nearer++;
      // With more needed than that, the point is farther still from the last centre that must hold it.
      if (nearer < area.needAt(point))
        found.push({
          x: point.x,
          y: point.y,
          distance: reach,
          centres: own.map(({ index }) => index),
          shares,
        });
    };
    const boundaries = area.boundaries.within(boxNear(first, high));
    for (const { disc } of boundaries)
      if (disc) consider(between(disc, first, -disc.radius / distance(disc, first)), [first], [1]);
    const later = others.filter(({ index }) => index > first.index);
    later.forEach((second, at) => {
      for (const shape of boundaries) {
        for (const [point, along] of bisected(first, second, shape, high)) {
          const [a, b] = [first, second].map(({ x, y }) => (x - point.x) * along.x + (y - point.y) * along.y);
          consider(point, [first, second], [b / (b - a), a / (a - b)]);
        }
      }
      for (let third = at + 1; third < later.length; third++) {
        if (distance(second, later[third]) > 2 * high) continue;
        const [point, shares] = circumcentre(first, second, later[third]);
        consider(point, [first, second, later[third]], shares);
      }
    });
  }
  return found;
}

/** Radii are tried in steps of this factor, until one covers and the one below does not. */
const BRACKET = 1.25;

/** The least radius at which circles on these centres cover. Infinity if there are too few for the deepest need. */
export function coveringRadius(coverable: Coverable, centres: readonly Point[], guess: number): number {
  const { corners, area, tolerance } = coverable;
  if (corners.some(({ k }) => k > centres.length)) return Infinity;
  const covers = (radius: number): boolean => {
    if (area) return area.isCovered(centres.map(({ x, y }) => ({ x, y, radius })));
    const { near } = indexed(centres, 2 * radius);
    return corners.every((corner) => near.within(corner, radius).length >= corner.k);
  };
  let high = Math.max(guess, tolerance);
  for (let factor = BRACKET; !covers(high); factor *= BRACKET) {
    if (high === Infinity) return high;
    high *= factor;
  }
  // Only in an area does a radius that is too large cost much time.
  while (area && high > tolerance && covers(high / BRACKET)) high /= BRACKET;
  return farthestPoints(coverable, centres, area ? high / BRACKET / BRACKET : 0, high + 2 * tolerance).reduce(
    (most, point) => Math.max(most, point.distance),
    0,
  );
}
