// Topology-preserving simplification that can be undone. A clipper takes tens of microseconds for each edge, though
// nearly all edges of a detailed boundary meet nothing. So runs of those are replaced by chords before it is called,
// and put back in its result.
//
// Stored models rest on the last digits of that result, so all that the clipper looks at stays as it is: the edges
// that meet others, the order in which its sweep comes to them, and the coordinates that it would round.

import { RELATIVE } from "../tolerances.js";
import { boxesMeet, grown, indexBoxes } from "./box-index.js";
import { type BorderGraph, borderGraph, chainsOf } from "./chains.js";
import { nearPairs, type Path, runsOf } from "./paths.js";
import { type Box, boxAround, distance, largestCoordinate, nearestOnSegment, type Point } from "./plane.js";
import { byPosition, crossing, meeting } from "./rings.js";
import type { Edge, Ring } from "./shape.js";

const SETTINGS = {
  /** With fewer corners, the clipper is quick as it is. */
  leastCorners: 2000,
  /** The most edges that one chord replaces in a round. */
  longestRun: 32,
  /** Rounds end when one keeps more than this share of the corners. */
  leastGain: 0.8,
  /** Things that are within so many times the distance at which corners are welded count as meeting. */
  margin: 8,
};

const pathsOf = ({ places }: BorderGraph, chains: readonly number[][]): Path[] =>
  chains.map((chain) => chain.map((place) => places.points[place]));

/** Pins the corners with a coordinate that differs from another, or from a crossing's, by rounding alone. The clipper makes them one. */
function pinRounded(
  points: readonly Point[],
  crossings: readonly Point[],
  pinned: Uint8Array,
  margin: number,
): void {
  for (const axis of ["x", "y"] as const) {
    const values = new Float64Array(points.length + 1);
    for (let place = 0; place < points.length; place++) values[place] = points[place][axis];
    values.sort();
    const crossed = Float64Array.from(crossings, (point) => point[axis]).sort();
    const close = new Set<number>();
    for (let at = 0, next = 0; at < values.length; at++) {
      const gap = values[at] - values[at - 1];
      if (gap > 0 && gap <= 2 * Number.EPSILON * Math.max(1, Math.abs(values[at])))
        close.add(values[at]).add(values[at - 1]);
      while (crossed[next] < values[at] - margin) next++;
      if (crossed[next] <= values[at] + margin) close.add(values[at]);
    }
    if (close.size > 0)
      for (const [place, point] of points.entries()) if (close.has(point[axis])) pinned[place] = 1;
  }
}

/** Pins the ends of the edges that cross or almost touch another, and gives those edges in pairs. */
function pinContacts(graph: BorderGraph, chains: number[][], pinned: Uint8Array, margin: number): Edge[][] {
  const paths = pathsOf(graph, chains);
  const isOn = (point: Point, a: Point, b: Point): boolean =>
    point !== a && point !== b && distance(point, nearestOnSegment(point, a, b)) <= margin;
  const meets = (path: number, at: number, otherPath: number, otherAt: number): boolean => {
    const [a, b, c, d] = [
      paths[path][at],
      paths[path][at + 1],
      paths[otherPath][otherAt],
      paths[otherPath][otherAt + 1],
    ];
    if (b === c) return isOn(a, c, d) || isOn(d, a, b);
    return (
      meeting(a, b, c, d) === "cross" || isOn(a, c, d) || isOn(b, c, d) || isOn(c, a, b) || isOn(d, a, b)
    );
  };
  return Array.from(nearPairs(paths, margin, meets), (pair) =>
    [pair.slice(0, 2), pair.slice(2)].map(([path, at]): Edge => {
      pinned[chains[path][at]] = pinned[chains[path][at + 1]] = 1;
      return [paths[path][at], paths[path][at + 1]];
    }),
  );
}

/** Whether three points are so nearly on a line that the clipper might drop the middle one. */
const isStraight = (a: Point, b: Point, c: Point, margin: number): boolean =>
  Math.abs((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)) <=
  margin * (distance(a, b) + distance(b, c));

/**
 * One round. A chord can replace a run of edges if no other corner is in the rectangle around both: then nothing
 * crosses the chord, or changes sides. The edges at a chain's ends stay.
 */
function shortened(
  graph: BorderGraph,
  chains: number[][],
  isBusy: (box: Box) => boolean,
  margin: number,
): number[][] {
  const paths = pathsOf(graph, chains);
  const index = indexBoxes(runsOf(paths), (run) => run);
  const isClear = (path: number, from: number, to: number): boolean => {
    const own = paths[path].slice(from, to + 1);
    const [a, b, box] = [own[0], own[to - from], grown(boxAround(own), margin)];
    if (isBusy(box)) return false;
    const length = distance(a, b);
    const [cos, sin] = [(b.x - a.x) / length, (b.y - a.y) / length];
    const turned = ({ x, y }: Point): Point => ({
      x: (x - a.x) * cos + (y - a.y) * sin,
      y: (y - a.y) * cos - (x - a.x) * sin,
    });
    const around = grown(boxAround(own.map(turned)), margin);
    const holds = ({ minX, minY, maxX, maxY }: Box, { x, y }: Point): boolean =>
      x >= minX && x <= maxX && y >= minY && y <= maxY;
    for (const run of index.within(box)) {
      for (let at = run.from; at <= run.to; at++) {
        const point = paths[run.path][at];
        if (run.path === path && at >= from && at <= to) continue;
        if (holds(box, point) && holds(around, turned(point))) return false;
      }
    }
    return true;
  };
  return chains.map((chain, path) => {
    const points = paths[path];
    const kept = [0, 1];
    const replace = (from: number, to: number): void => {
      const fits =
        to === from + 1 ||
        (!isStraight(points[kept[kept.length - 2]], points[from], points[to], margin) &&
          !isStraight(points[from], points[to], points[to + 1], margin) &&
          isClear(path, from, to));
      if (fits) kept.push(to);
      else {
        replace(from, (from + to) >> 1);
        replace((from + to) >> 1, to);
      }
    };
    const last = chain.length - 2;
    for (let from = 1; from < last; from += SETTINGS.longestRun)
      replace(from, Math.min(last, from + SETTINGS.longestRun));
    return last < 1 ? chain : [...kept, last + 1].map((at) => chain[at]);
  });
}

export interface Simplified {
  /** One for each that was given. */
  readonly rings: readonly Ring[];
  /** Whether edges may cross or almost touch, so that clippers could differ in their digits. */
  readonly crosses: boolean;
  /** Whether a corner of those rings ends such an edge. */
  troubled(corner: Point): boolean;
  /** Puts the corners back in a ring that a clipper has made from those. */
  restored(ring: Ring): Ring;
}

export function simplified(given: readonly Ring[]): Simplified {
  if (given.reduce((sum, { length }) => sum + length, 0) < SETTINGS.leastCorners)
    return { rings: given, crosses: true, troubled: () => true, restored: (ring) => ring };
  const graph = borderGraph(given);
  const { places, junctions } = graph;
  const { points } = places;
  const margin = SETTINGS.margin * RELATIVE.weld * largestCoordinate(boxAround(points));
  const troubled = new Uint8Array(points.length);
  const pairs = pinContacts(graph, chainsOf(graph, junctions), troubled, margin);
  const crossings = pairs.filter(([a, b]) => meeting(...a, ...b) === "cross").map(([a, b]) => crossing(a, b));
  pinRounded(points, crossings, troubled, margin);
  const pinned = junctions.map((pin, place) => pin | troubled[place]);
  const contacts = indexBoxes(pairs.flat().map(boxAround), (box) => box);
  // Where the sweep first comes to a chain decides how rings that touch are traced.
  for (const chain of chainsOf(graph, pinned))
    pinned[chain.reduce((a, b) => (byPosition(points[b], points[a]) < 0 ? b : a))] = 1;
  const whole = chainsOf(graph, pinned);
  const isBusy = (box: Box): boolean => contacts.within(box).some((other) => boxesMeet(box, other));
  const sizeOf = (chains: readonly number[][]): number => chains.reduce((sum, { length }) => sum + length, 0);
  let chains = whole;
  for (let size = Infinity; sizeOf(chains) < SETTINGS.leastGain * size; ) {
    size = sizeOf(chains);
    chains = shortened(graph, chains, isBusy, margin);
  }

  // For each corner inside a chain: that chain, and its place in it. A chord has two such ends.
  const [chainOf, placeIn] = [new Int32Array(points.length).fill(-1), new Int32Array(points.length)];
  whole.forEach((chain, number) => {
    for (let at = 1; at + 1 < chain.length; at++) [chainOf[chain[at]], placeIn[chain[at]]] = [number, at];
  });
  const kept = pinned.slice();
  for (const chain of chains) for (const place of chain) kept[place] = 1;
  return {
    crosses: troubled.includes(1),
    troubled: (corner) => troubled[places.find(corner)] === 1,
    rings: graph.rings.map((ring) =>
      Array.from(
        ring.filter((place) => kept[place]),
        (place) => points[place],
      ),
    ),
    restored(ring) {
      const corners: Point[] = [];
      ring.forEach((corner, at) => {
        corners.push(corner);
        const [a, b] = [places.find(corner), places.find(ring[(at + 1) % ring.length])];
        if (!(chainOf[a] >= 0 && chainOf[a] === chainOf[b])) return;
        const step = Math.sign(placeIn[b] - placeIn[a]);
        for (let between = placeIn[a] + step; between !== placeIn[b]; between += step)
          corners.push(points[whole[chainOf[a]][between]]);
      });
      return corners;
    },
  };
}
