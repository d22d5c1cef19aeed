// The test of sight past walls, with exact signs. A line may graze walls on one of its sides, but not on both, so that
// none slips between two that meet.

import { orient2d } from "robust-predicates";
import { distance, norm, type Point } from "../../geometry/plane.js";
import { SIGHT } from "../../tolerances.js";
import { everySquare, footOn, LINE, NUDGE, squareAt, type WallMap } from "./wall-map.js";

/** Where an eye or a target stands among the walls. */
export interface Stand extends Point {
  /** The building under whose roof it is, or -1. */
  readonly indoors: number;
  /** The buildings' edges that it is on, and below the top of. At a corner it is the edge that starts there. */
  readonly on: readonly number[];
}

/** How far above the ground a line is, at a share of its length. */
export type Clearance = (share: number) => number;

const [LEFT, RIGHT] = [1, 2];
const BOTH = LEFT | RIGHT;
const NOWHERE: readonly number[] = [];

/** Above 0 if c is to the left of the way from a to b. */
const side = (ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number =>
  -orient2d(ax, ay, bx, by, cx, cy);

export class Walls {
  constructor(private readonly map: WallMap) {}

  private sideOf(edge: number, { x, y }: Point): number {
    const { ends } = this.map;
    return side(ends[4 * edge], ends[4 * edge + 1], ends[4 * edge + 2], ends[4 * edge + 3], x, y);
  }

  /** Its start counts, and its end does not. */
  private passesThrough(edge: number, point: Point): boolean {
    const { ends } = this.map;
    const [ax, ay, bx, by] = [ends[4 * edge], ends[4 * edge + 1], ends[4 * edge + 2], ends[4 * edge + 3]];
    const { x, y } = point;
    const isBetween = (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0 && !(x === bx && y === by);
    return isBetween && this.sideOf(edge, point) === 0;
  }

  private encloses(building: number, point: Point): boolean {
    const { ends, outlines } = this.map;
    let isInside = false;
    for (let edge = outlines[2 * building]; edge < outlines[2 * building + 1]; edge++) {
      const rises = ends[4 * edge + 3] > point.y;
      if (ends[4 * edge + 1] > point.y !== rises && this.sideOf(edge, point) > 0 === rises)
        isInside = !isInside;
    }
    return isInside;
  }

  private exactly(point: Point, height: number): Stand {
    const { squares, edgesIn, buildingsIn, building, heights, outlines } = this.map;
    const { x, y } = point;
    const square = squareAt(squares, x, y);
    if (square < 0) return { x, y, indoors: -1, on: NOWHERE };
    let on = NOWHERE;
    for (let at = edgesIn.starts[square]; at < edgesIn.starts[square + 1]; at++) {
      const edge = edgesIn.items[at];
      if (building[edge] >= 0 && height < heights[edge] && this.passesThrough(edge, point))
        on = [...on, edge];
    }
    for (let at = buildingsIn.starts[square]; at < buildingsIn.starts[square + 1]; at++) {
      const own = buildingsIn.items[at];
      if (
        height < heights[outlines[2 * own]] &&
        this.encloses(own, point) &&
        !on.some((edge) => building[edge] === own)
      )
        return { x, y, indoors: own, on };
    }
    return { x, y, indoors: -1, on };
  }

  /** Whether it is on a line, which has no outside, to within the tolerance. */
  isOnLine(point: Point): boolean {
    const { edgesIn, building, ends, tolerance, squares } = this.map;
    const square = squareAt(squares, point.x, point.y);
    return edgesIn.items
      .subarray(edgesIn.starts[square], square < 0 ? 0 : edgesIn.starts[square + 1])
      .some((edge) => building[edge] === LINE && distance(footOn(ends, edge, point), point) <= tolerance);
  }

  /** A place that rounding has left just inside a building is moved just outside. */
  stand(x: number, y: number, height: number): Stand {
    const stand = this.exactly({ x, y }, height);
    if (stand.indoors < 0) return stand;
    const { squares, edgesIn, building, ends, tolerance } = this.map;
    const square = squareAt(squares, x, y);
    let [best, least] = [stand, Infinity];
    for (const edge of edgesIn.items.subarray(edgesIn.starts[square], edgesIn.starts[square + 1])) {
      const foot = footOn(ends, edge, stand);
      const [dx, dy] = [ends[4 * edge + 2] - ends[4 * edge], ends[4 * edge + 3] - ends[4 * edge + 1]];
      const gap = distance(foot, stand);
      if (building[edge] < 0 || gap > tolerance || gap >= least) continue;
      const out = (NUDGE * tolerance) / norm(dx, dy);
      const moved = this.exactly({ x: foot.x + out * dy, y: foot.y - out * dx }, height);
      if (moved.indoors < 0) [best, least] = [moved, gap];
    }
    return best;
  }

  /** Whether the way from a place on a building's wall starts inside that building. */
  private headsIn({ x, y, on }: Stand, towards: Point): boolean {
    const { ends, before } = this.map;
    return on.some((edge) => {
      const isLeft = this.sideOf(edge, towards) > 0;
      if (x !== ends[4 * edge] || y !== ends[4 * edge + 1]) return isLeft;
      const isConvex = this.sideOf(before[edge], { x: ends[4 * edge + 2], y: ends[4 * edge + 3] }) > 0;
      const wasLeft = this.sideOf(before[edge], towards) > 0;
      return isConvex ? isLeft && wasLeft : isLeft || wasLeft;
    });
  }

  /** The sides of the line that an edge closes. What touches only the line's ends closes none. */
  private closedBy(edge: number, from: Point, to: Point, clearance: Clearance): number {
    const { ends, heights, building } = this.map;
    const ax = ends[4 * edge];
    const ay = ends[4 * edge + 1];
    const bx = ends[4 * edge + 2];
    const by = ends[4 * edge + 3];
    const start = side(from.x, from.y, to.x, to.y, ax, ay);
    const end = side(from.x, from.y, to.x, to.y, bx, by);
    if ((start > 0 && end > 0) || (start < 0 && end < 0)) return 0;
    const top = heights[edge] - SIGHT.graze;
    if (start === 0 && end === 0) {
      const shareOf = (x: number, y: number): number =>
        Math.max(
          0,
          Math.min(1, from.x === to.x ? (y - from.y) / (to.y - from.y) : (x - from.x) / (to.x - from.x)),
        );
      const [first, last] = [shareOf(ax, ay), shareOf(bx, by)];
      if (building[edge] < 0 || first === last || Math.min(clearance(first), clearance(last)) >= top)
        return 0;
      return first < last ? LEFT : RIGHT;
    }
    const near = side(ax, ay, bx, by, from.x, from.y);
    const far = side(ax, ay, bx, by, to.x, to.y);
    if (Math.sign(near) * Math.sign(far) >= 0 || (top < Infinity && clearance(near / (near - far)) >= top))
      return 0;
    return (start > 0 || end > 0 ? LEFT : 0) | (start < 0 || end < 0 ? RIGHT : 0);
  }

  isClear(from: Stand, to: Stand, clearance: Clearance): boolean {
    if (from.indoors !== to.indoors) return false;
    if (from.x === to.x && from.y === to.y) return true;
    if (this.headsIn(from, to) || this.headsIn(to, from)) return false;
    const { starts, items } = this.map.edgesIn;
    let closed = 0;
    return everySquare(this.map.squares, from.x, from.y, to.x, to.y, 0, (square) => {
      for (let at = starts[square]; at < starts[square + 1] && closed !== BOTH; at++)
        closed |= this.closedBy(items[at], from, to, clearance);
      return closed !== BOTH;
    });
  }
}
