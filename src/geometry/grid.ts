import { boundaryPoints } from "./boundary-points.js";
import { gridLabel, type Lattice } from "./lattice.js";
import { distance, type Point } from "./plane.js";
import { byPosition } from "./rings.js";
import type { Shape } from "./shape.js";

export class GridNode implements Point {
  constructor(
    readonly x: number,
    readonly y: number,
    /** The node's place on the grid; for a boundary node, its cell's lower left corner. */
    readonly i: number,
    readonly j: number,
    /** Empty on the grid. Else h, v or d on the cell's bottom, left side or diagonal, c within; then 2, 3, ... */
    readonly suffix: string,
  ) {}

  get label(): string {
    return this.suffix === "" ? gridLabel(this.i, this.j) : `b${gridLabel(this.i, this.j)}${this.suffix}`;
  }

  /** Even on a grid line, odd in the band between two. */
  get line(): number {
    return 2 * this.j + (this.suffix === "" || this.suffix[0] === "h" ? 0 : 1);
  }
}

/** About how many nodes `gridNodes` would make, without making them. */
export function estimateNodes(shape: Shape, lattice: Lattice): number {
  return shape.area / (lattice.step * lattice.rise) + shape.perimeter / lattice.step;
}

/** For each grid line, the values of u at which it enters and leaves the shape. */
function lineCrossings(shape: Shape, lattice: Lattice): Map<number, number[]> {
  const crossings = new Map<number, number[]>();
  const add = (j: number, u: number): void => {
    if (!crossings.get(j)?.push(u)) crossings.set(j, [u]);
  };
  for (const [a, b] of shape.edges) {
    const [from, to] = [lattice.v(a), lattice.v(b)];
    for (let j = Math.ceil(Math.min(from, to)); j < Math.max(from, to); j++) {
      add(j, lattice.u(a) + ((j - from) / (to - from)) * (lattice.u(b) - lattice.u(a)));
    }
  }
  if (shape.disc) {
    const { x, y, radius } = shape.disc;
    for (let j = Math.ceil(lattice.v({ x, y: y - radius })); j <= lattice.v({ x, y: y + radius }); j++) {
      const level = lattice.at(0, j).y;
      const half = Math.sqrt(Math.max(0, radius * radius - (level - y) * (level - y)));
      for (const side of [-half, half]) add(j, lattice.u({ x: x + side, y: level }));
    }
  }
  for (const list of crossings.values()) list.sort((a, b) => a - b);
  return crossings;
}

function latticeNode(lattice: Lattice, i: number, j: number): GridNode {
  const { x, y } = lattice.at(i, j);
  return new GridNode(x, y, i + 0, j + 0, "");
}

function boundaryNodes(shape: Shape, lattice: Lattice, snap: number): GridNode[] {
  const slack = snap / lattice.step;
  const whole = (value: number): boolean => Math.abs(value - Math.round(value)) <= slack;
  const cells = new Map<string, GridNode[]>();
  for (const point of boundaryPoints(shape, lattice, snap).sort(byPosition)) {
    const [u, v] = [lattice.u(point), lattice.v(point)];
    const [i, j] = [Math.floor(u + slack) + 0, Math.floor(v + slack) + 0];
    const within = lattice.triangular && whole(u + v) ? "d" : "c";
    const side = whole(v) ? (whole(u) ? "" : "h") : whole(u) ? "v" : within;
    const key = `${i} ${j} ${side}`;
    const others = cells.get(key) ?? [];
    cells.set(key, others);
    if (others.some((other) => side === "" || distance(other, point) <= 2 * snap)) continue;
    const suffix = others.length === 0 ? side : `${side}${others.length + 1}`;
    const y = side === "h" ? lattice.at(0, j).y : point.y;
    others.push(side === "" ? latticeNode(lattice, i, j) : new GridNode(point.x, y, i, j, suffix));
  }
  return [...cells.values()].flat();
}

/** The paper's T_Δ, by line and then from left to right. Points closer than `snap` count as one. */
export function gridNodes(shape: Shape, lattice: Lattice, snap: number): GridNode[] {
  const nodes = boundaryNodes(shape, lattice, snap);
  for (const [j, crossings] of lineCrossings(shape, lattice)) {
    for (let at = 0; at + 1 < crossings.length; at += 2) {
      for (let i = Math.ceil(crossings[at]); i <= crossings[at + 1]; i++)
        nodes.push(latticeNode(lattice, i, j));
    }
  }
  return inOrder(nodes);
}

/** By line and then from left to right, each place once. */
export function inOrder(nodes: GridNode[]): GridNode[] {
  nodes.sort((a, b) => a.line - b.line || byPosition(a, b));
  return nodes.filter((node, index) => index === 0 || byPosition(node, nodes[index - 1]) !== 0);
}

/** The grid's points within `reach` of any of these, in no order. Undefined if there are more than `most`. */
export function latticeNear(
  points: Iterable<Point>,
  reach: number,
  lattice: Lattice,
  most: number,
): GridNode[] | undefined {
  if ((Math.PI * reach * reach) / (lattice.step * lattice.rise) > most) return undefined;
  const spans = new Map<number, [number, number][]>();
  for (const { x, y } of points) {
    for (let j = Math.ceil(lattice.v({ x, y: y - reach })); j <= lattice.v({ x, y: y + reach }); j++) {
      const level = lattice.at(0, j).y;
      const half = Math.sqrt(Math.max(0, reach * reach - (level - y) * (level - y)));
      const [from, to] = [lattice.u({ x: x - half, y: level }), lattice.u({ x: x + half, y: level })];
      const line = spans.get(j) ?? [];
      spans.set(j, line);
      const last = line.at(-1);
      // Points mostly come from left to right, so this keeps the lists short.
      if (last && from <= last[1] && to >= last[0])
        [last[0], last[1]] = [Math.min(from, last[0]), Math.max(to, last[1])];
      else line.push([from, to]);
    }
  }
  const nodes: GridNode[] = [];
  for (const [j, line] of spans) {
    let i = -Infinity;
    for (const [from, to] of line.sort((a, b) => a[0] - b[0]))
      for (i = Math.max(i, Math.ceil(from)); i <= to; i++)
        if (nodes.push(latticeNode(lattice, i, j)) > most) return undefined;
  }
  return nodes;
}
