// The area that each node stands for: the part of the region that is nearer to it than to any other node.
// All of that part is within α of the node, so a shrunken circle that holds the node holds it too.

import type { GridNode } from "./grid.js";
import type { Lattice } from "./lattice.js";
import { between, boxAround, chord, type Disc, diagonal, type Point, roundTo } from "./plane.js";
import { linesOf } from "./point-lines.js";
import { type Edge, type Ring, ringEdges, type Shape, signedArea } from "./shape.js";

/** Areas keep this many digits of a whole cell's, which hides how platforms differ in the one angle that a disc takes. */
const DIGITS = 9;
const MANY_EDGES = 32;

/** The part of a convex ring where `beyond` is not positive. */
function clipped(ring: Ring, beyond: (point: Point) => number): Ring {
  return ringEdges(ring).flatMap(([a, b]) => {
    const [from, to] = [beyond(a), beyond(b)];
    return [...(from <= 0 ? [a] : []), ...(from * to < 0 ? [between(a, b, from / (from - to))] : [])];
  });
}

/** Below each edge lies a strip. Those below the tops of the shape, less those below its bottoms, are the shape. */
function byStrips(cell: Ring, node: Point, edges: readonly Edge[]): number {
  const parts = edges.map((edge) => {
    const [a, b] = edge.map(({ x, y }) => ({ x: x - node.x, y: y - node.y }));
    const [left, right] = a.x < b.x ? [a, b] : [b, a];
    const strip = clipped(
      clipped(cell, ({ x }) => left.x - x),
      ({ x }) => x - right.x,
    );
    const below = clipped(
      strip,
      ({ x, y }) => (right.x - left.x) * (y - left.y) - (right.y - left.y) * (x - left.x),
    );
    return below.length < 3 ? 0 : Math.sign(a.x - b.x) * signedArea(below);
  });
  // In order of size, since the order of an index's results is no part of a model format.
  return parts.sort((a, b) => a - b).reduce((sum, part) => sum + part, 0);
}

/** The same sum with no clipping: a strip's part of the cell is the integral, round the cell, of the lower of two lines. */
function byIntegrals(cell: Ring, node: Point, edges: readonly Edge[]): number {
  let area = 0;
  for (const [start, end] of edges) {
    const [ax, ay, bx, by] = [start.x - node.x, start.y - node.y, end.x - node.x, end.y - node.y];
    for (let at = 0, c = cell[cell.length - 1]; at < cell.length; c = cell[at++]) {
      const d = cell[at];
      const from = Math.max(Math.min(ax, bx), Math.min(c.x, d.x));
      const to = Math.min(Math.max(ax, bx), Math.max(c.x, d.x));
      if (!(to > from)) continue;
      const first = c.y + (d.y - c.y) * ((from - c.x) / (d.x - c.x));
      const last = c.y + (d.y - c.y) * ((to - c.x) / (d.x - c.x));
      // How far the cell's edge is above the shape's, at both ends.
      const over = first - ay - (by - ay) * ((from - ax) / (bx - ax));
      const lastOver = last - ay - (by - ay) * ((to - ax) / (bx - ax));
      const excess =
        over * lastOver < 0
          ? Math.max(over, lastOver) ** 2 / Math.abs(over - lastOver)
          : Math.max(0, over + lastOver);
      area += (Math.sign((bx - ax) * (d.x - c.x)) * (to - from) * (first + last - excess)) / 2;
    }
  }
  return area;
}

/** Stored models have the digits of `byStrips`, which is slow. It is needed only where the last that is kept is in doubt. */
function areaInPolygon(cell: Ring, node: Point, shape: Shape, places: number): number {
  const box = boxAround(cell);
  const above = {
    minX: node.x + box.minX,
    maxX: node.x + box.maxX,
    minY: node.y + box.minY,
    maxY: shape.box.maxY,
  };
  const edges = shape.edgesWithin(above);
  if (edges.length <= MANY_EDGES) return byStrips(cell, node, edges);
  const area = byIntegrals(cell, node, edges);
  const doubt = Number.EPSILON * diagonal(box) * (edges.length * diagonal(box) + 16 * diagonal(shape.box));
  return roundTo(area - doubt, places) === roundTo(area + doubt, places) ? area : byStrips(cell, node, edges);
}

/** As a fan from the disc's centre: triangles where the cell's edges are inside, and sectors where they are not. */
function areaInDisc(cell: Ring, node: Point, { x, y, radius }: Disc): number {
  const disc = { x: 0, y: 0, radius };
  const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
  const sector = (a: Point, b: Point): number =>
    radius * radius * Math.atan2(cross(a, b), a.x * b.x + a.y * b.y);
  let twice = 0;
  for (const [a, b] of ringEdges(
    cell.map((corner) => ({ x: corner.x + node.x - x, y: corner.y + node.y - y })),
  )) {
    const [enters, leaves] = (chord(a, b, disc) ?? [0, 0]).map((t) => Math.max(0, Math.min(1, t)));
    const [from, to] = [between(a, b, enters), between(a, b, leaves)];
    twice += (enters > 0 ? sector(a, from) : 0) + cross(from, to) + (leaves < 1 ? sector(to, b) : 0);
  }
  return twice / 2;
}

/** For the shape's own nodes, in their order. None is 0. */
export function nodeAreas(shape: Shape, lattice: Lattice, nodes: readonly GridNode[]): Float64Array {
  const whole = lattice.step * lattice.rise;
  const places = DIGITS - 1 - Number(whole.toExponential().split("e")[1]);
  const half = 1.01 * lattice.alpha;
  const square = [-1, 1, 1, -1].map((side, at) => ({ x: side * half, y: at < 2 ? -half : half }));
  const lines = linesOf(nodes);
  const areaOf = (node: GridNode): number => {
    if (node.suffix === "" && !shape.nearestEdgePoint(node, 2 * half)) return whole;
    let cell: Ring = square;
    for (const other of lines.disc(node.x, node.y, 2 * half).indices()) {
      const [dx, dy] = [nodes[other].x - node.x, nodes[other].y - node.y];
      cell = clipped(cell, ({ x, y }) => (x - dx / 2) * dx + (y - dy / 2) * dy);
    }
    return shape.disc ? areaInDisc(cell, node, shape.disc) : areaInPolygon(cell, node, shape, places);
  };
  return Float64Array.from(nodes, (node) => Math.max(roundTo(areaOf(node), places), Number(`1e${-places}`)));
}
