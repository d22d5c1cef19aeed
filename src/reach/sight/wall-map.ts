// Walls as edges in a plane, sorted into the squares of a grid.

import { type Lists, listsOf } from "../../geometry/lists.js";
import { type Box, nearestOnSegment, norm, type Point } from "../../geometry/plane.js";
import type { Obstacle } from "./scene.js";

export interface Squares {
  readonly minX: number;
  readonly minY: number;
  readonly size: number;
  readonly columns: number;
  readonly rows: number;
}

export interface WallMap {
  /** For each edge, x and y of its start and of its end. A building is on the left of its edges. */
  readonly ends: Float64Array;
  readonly heights: Float64Array;
  /** Each edge's building, or LINE or WELD; and the edge that ends where it starts, or -1. */
  readonly building: Int32Array;
  readonly before: Int32Array;
  /** For each building, its first edge, and the one past its last. */
  readonly outlines: Int32Array;
  readonly squares: Squares;
  /** For each square: the edges within `tolerance` of it, and the buildings whose boxes meet it. */
  readonly edgesIn: Lists;
  readonly buildingsIn: Lists;
  /** A place this far inside a building is on its wall, and walls this far apart meet. */
  readonly tolerance: number;
}

export const LINE = -1;
const WELD = -2;

/** Of the tolerance: a distance that rounding cannot undo. */
export const NUDGE = 1e-3;

/** Visits the squares within `margin` of a segment, from its start on, for as long as `visit` gives true. */
export function everySquare(
  { minX, minY, size, columns, rows }: Squares,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  margin: number,
  visit: (square: number) => boolean,
): boolean {
  const [x, y, dx, dy, room] = [
    (ax - minX) / size,
    (ay - minY) / size,
    (bx - ax) / size,
    (by - ay) / size,
    margin / size,
  ];
  const first = Math.max(0, Math.floor(Math.min(x, x + dx) - room));
  const last = Math.min(columns - 1, Math.floor(Math.max(x, x + dx) + room));
  for (let step = 0; step <= last - first; step++) {
    const column = dx < 0 ? last - step : first + step;
    const from = y + dy * (dx === 0 ? 0 : Math.max(0, Math.min(1, (column - room - x) / dx)));
    const to = y + dy * (dx === 0 ? 1 : Math.max(0, Math.min(1, (column + 1 + room - x) / dx)));
    const low = Math.max(0, Math.floor(Math.min(from, to) - room));
    const high = Math.min(rows - 1, Math.floor(Math.max(from, to) + room));
    for (let up = 0; up <= high - low; up++)
      if (!visit((dy < 0 ? high - up : low + up) * columns + column)) return false;
  }
  return true;
}

/** -1 off the grid. */
export function squareAt({ minX, minY, size, columns, rows }: Squares, x: number, y: number): number {
  const [column, row] = [Math.floor((x - minX) / size), Math.floor((y - minY) / size)];
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

export const footOn = (ends: ArrayLike<number>, edge: number, point: Point): Point =>
  nearestOnSegment(
    point,
    { x: ends[4 * edge], y: ends[4 * edge + 1] },
    { x: ends[4 * edge + 2], y: ends[4 * edge + 3] },
  );

export function boxOfPaths(paths: readonly (readonly number[])[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const path of paths)
    for (let at = 0; at < path.length; at += 2) {
      [box.minX, box.maxX] = [Math.min(box.minX, path[at]), Math.max(box.maxX, path[at])];
      [box.minY, box.maxY] = [Math.min(box.minY, path[at + 1]), Math.max(box.maxY, path[at + 1])];
    }
  return box;
}

function isAnticlockwise(path: readonly number[]): boolean {
  let twice = 0;
  for (let at = 2; at + 2 < path.length; at += 2)
    twice +=
      (path[at] - path[0]) * (path[at + 3] - path[1]) - (path[at + 2] - path[0]) * (path[at + 1] - path[1]);
  return twice > 0;
}

class Edges {
  readonly ends: number[] = [];
  readonly heights: number[] = [];
  readonly building: number[] = [];
  readonly before: number[] = [];
  /** The first edge of each one's path. */
  readonly path: number[] = [];

  get length(): number {
    return this.heights.length;
  }

  add(given: readonly number[], height: number, building: number, reversed = false): void {
    const first = this.length;
    const path = reversed ? given.map((_, at) => given[given.length - 2 - at + 2 * (at % 2)]) : given;
    for (let at = 0; at + 2 < path.length; at += 2) {
      if (path[at] === path[at + 2] && path[at + 1] === path[at + 3]) continue;
      this.before.push(this.length > first ? this.length - 1 : -1);
      this.ends.push(path[at], path[at + 1], path[at + 2], path[at + 3]);
      this.heights.push(height);
      this.building.push(building);
      this.path.push(first);
    }
    if (this.length > first && path[0] === path.at(-2) && path[1] === path.at(-1))
      this.before[first] = this.length - 1;
  }

  bySquare(squares: Squares, margin: number): Lists {
    const { ends } = this;
    const pairs: number[] = [];
    for (let at = 0; at < ends.length; at += 4)
      everySquare(
        squares,
        ends[at],
        ends[at + 1],
        ends[at + 2],
        ends[at + 3],
        margin,
        (square) => pairs.push(square, at / 4) > 0,
      );
    return listsOf(squares.columns * squares.rows, pairs, [0]);
  }

  /** A drawing leaves gaps where walls are meant to meet. Each is closed by a short wall of its own. */
  weld(squares: Squares, tolerance: number): void {
    const { ends, heights, before, path, length } = this;
    const { starts, items } = this.bySquare(squares, 2 * tolerance);
    const close = (edge: number, x: number, y: number, isLoose: boolean): void => {
      const square = squareAt(squares, x, y);
      for (const other of items.subarray(starts[square], starts[square + 1])) {
        if (other === edge || (path[other] === path[edge] && !isLoose)) continue;
        const foot = footOn(ends, other, { x, y });
        const [dx, dy] = [foot.x - x, foot.y - y];
        const gap = norm(dx, dy);
        if (gap > tolerance || gap === 0) continue;
        const corner = [4 * other, 4 * other + 2].find(
          (at) => Math.abs(ends[at] - foot.x) + Math.abs(ends[at + 1] - foot.y) < NUDGE * tolerance,
        );
        // Rounding may leave the foot short of the wall, so the weld goes a little past it.
        const past = 1 + (NUDGE * tolerance) / gap;
        const end = corner === undefined ? [x + past * dx, y + past * dy] : ends.slice(corner, corner + 2);
        // A corner that lies on the wall but for rounding leaves no room for a ray.
        if (corner !== undefined || gap > NUDGE * NUDGE * tolerance)
          this.add([x, y, ...end], Math.min(heights[edge], heights[other]), WELD);
      }
    };
    for (let edge = 0; edge < length; edge++) {
      close(edge, ends[4 * edge], ends[4 * edge + 1], before[edge] < 0);
      const isLast = edge + 1 === length || path[edge + 1] !== path[edge];
      if (isLast && before[path[edge]] < 0) close(edge, ends[4 * edge + 2], ends[4 * edge + 3], true);
    }
  }
}

/** About so many edges fall in a square. */
const EDGES_IN_SQUARE = 2;

export function wallMap(obstacles: readonly Obstacle[], tolerance: number): WallMap | undefined {
  const [edges, outlines, boxes] = [new Edges(), [] as number[], [] as Box[]];
  for (const { paths, isSolid, height } of obstacles) {
    const first = edges.length;
    for (const [at, path] of paths.entries())
      edges.add(path, height, isSolid ? boxes.length : LINE, isSolid && isAnticlockwise(path) !== (at === 0));
    if (isSolid) outlines.push(first, edges.length);
    if (isSolid) boxes.push(boxOfPaths(paths));
  }
  if (edges.length === 0) return undefined;
  const box = boxOfPaths([edges.ends]);
  const room = 4 * tolerance;
  const [width, depth] = [box.maxX - box.minX + 2 * room, box.maxY - box.minY + 2 * room];
  const count = edges.length / EDGES_IN_SQUARE;
  const size = Math.max(Math.sqrt((width * depth) / count), Math.max(width, depth) / count, room);
  const [columns, rows] = [Math.floor(width / size) + 1, Math.floor(depth / size) + 1];
  const squares = { minX: box.minX - room, minY: box.minY - room, size, columns, rows };
  edges.weld(squares, tolerance);
  const pairs: number[] = [];
  for (const [building, { minX, minY, maxX, maxY }] of boxes.entries()) {
    const [low, high] = [squareAt(squares, minX, minY), squareAt(squares, maxX, maxY)];
    for (let start = low; start <= high && low >= 0; start += columns)
      for (let square = start; square <= start + ((high - low) % columns); square++)
        pairs.push(square, building);
  }
  return {
    ends: Float64Array.from(edges.ends),
    heights: Float64Array.from(edges.heights),
    building: Int32Array.from(edges.building),
    before: Int32Array.from(edges.before),
    outlines: Int32Array.from(outlines),
    squares,
    edgesIn: edges.bySquare(squares, 2 * tolerance),
    buildingsIn: listsOf(columns * rows, pairs, [0]),
    tolerance,
  };
}
