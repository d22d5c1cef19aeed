// Exact areas in an arrangement of circles over a region and its zones. By Green's theorem, an area is a sum over the
// arcs and edges around it. So each stretch between two crossings is given a signed area, which counts for the
// ground on its left and against that on its right.

import { LENGTH } from "../tolerances.js";
import { boxesMeet, boxNear, grown, indexBoxes } from "./box-index.js";
import type { Zone } from "./cover-check.js";
import { Circle, type Crossing, type Curve, Segment } from "./curves.js";
import type { Stack } from "./discs.js";
import { between, boxCorners, type Point } from "./plane.js";

/** A rim with over this many neighbours for each circle that it needs is first tried with a sample of them. */
const CROWD = 40;

export interface Stretch {
  /** The stacks over both of its sides, and how many circles they have. The next stretch overwrites the list. */
  readonly holders: readonly number[];
  readonly depth: number;
  /** On a rim, the stack that holds its left side too. Otherwise -1. */
  readonly own: number;
  /** How many circles each side needs: 0 outside the region. */
  readonly left: number;
  readonly right: number;
  readonly area: number;
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

/** The curve crosses the boundary of this rank. */
type Event = readonly [position: number, change: number, rank: number];

/** Every boundary has a rank, which settles ties: the region's is 0, the zones' follow, and then the stacks'. */
class Arrangement {
  private readonly origin: Point;
  /** By rank: how many times it holds the place that the walk has reached, and for a stack its place among the holders. */
  private readonly windings: Int32Array;
  private readonly slots: Int32Array;

  constructor(
    private readonly areas: readonly Zone[],
    private readonly stacks: readonly Stack[],
  ) {
    const [low, high] = boxCorners(areas[0].shape.box);
    this.origin = between(low, high, 0.5);
    this.windings = new Int32Array(areas.length + stacks.length);
    this.slots = new Int32Array(areas.length + stacks.length);
  }

  /** `rank` is the curve's own, and `others` are those of the boundaries near it. `known` are windings at its start. */
  events(curve: Curve, rank: number, others: readonly number[], known?: Map<number, number>): Event[] {
    const { areas, stacks } = this;
    const events: Event[] = [];
    for (const other of others) {
      if (other === rank) continue;
      const disc = other < areas.length ? areas[other].shape.disc : stacks[other - areas.length];
      let crossings: readonly Crossing[];
      if (disc) crossings = curve.inDisc(disc, other > rank);
      else {
        crossings = curve.inPolygon(areas[other].shape, other > rank, known?.get(other));
        known?.set(
          other,
          crossings.reduce((sum, [, change]) => sum + change, 0),
        );
      }
      for (const [position, change] of crossings) if (change !== 0) events.push([position, change, other]);
    }
    return events.length > 1 ? events.sort((a, b) => a[0] - b[0] || b[1] - a[1]) : events;
  }

  walk(curve: Curve, rank: number, events: readonly Event[], visit: (stretch: Stretch) => void): void {
    const { areas, stacks, windings, slots, origin } = this;
    const own = rank < areas.length ? -1 : rank - areas.length;
    const [holders, zones]: number[][] = [[], []];
    let [from, depth] = [0, 0];
    for (let at = 0; at <= events.length; at++) {
      const to = at < events.length ? events[at][0] : 1;
      if (to > from && (rank === 0 || windings[0] > 0)) {
        let need = areas[0].k;
        for (const zone of zones) need = Math.max(need, areas[zone].k);
        const [left, right] = [own < 0 ? Math.max(need, areas[rank].k) : need, rank === 0 ? 0 : need];
        if (own >= 0 || left !== right)
          visit({ holders, depth, own, left, right, area: curve.area(from, to, origin), curve, from, to });
      }
      if (at === events.length) break;
      from = to;
      const [, change, other] = events[at];
      const held = windings[other] > 0;
      windings[other] += change;
      if (other === 0 || held === windings[other] > 0) continue;
      const [list, first] = other < areas.length ? [zones, 0] : [holders, areas.length];
      if (held) {
        const last = list.pop() as number;
        if (last + first !== other) list[slots[other]] = last;
        slots[last + first] = slots[other];
      } else slots[other] = list.push(other - first) - 1;
      if (first > 0) depth += (held ? -1 : 1) * stacks[other - first].count;
    }
    for (const [, , other] of events) windings[other] = 0;
  }
}

/**
 * Visits every stretch of a rim in the region, and every stretch of a boundary at which the need changes. A rim
 * that is everywhere deeper than any point needs, by more than `beyond`, may be given only enough holders to show that.
 */
export function eachStretch(
  region: Zone,
  zones: readonly Zone[],
  stacks: readonly Stack[],
  { tolerance, beyond }: { readonly tolerance: number; readonly beyond?: () => number },
  visit: (stretch: Stretch) => void,
): void {
  const box = grown(region.shape.box, tolerance);
  const areas = [region, ...zones.filter(({ k, shape }) => k > region.k && boxesMeet(shape.box, box))];
  const deepest = areas.reduce((most, { k }) => Math.max(most, k), 0);
  const arrangement = new Arrangement(areas, stacks);
  const boxes = [...areas.map(({ shape }) => shape.box), ...stacks.map((own) => boxNear(own, own.radius))];
  const index = indexBoxes([...boxes.keys()], (rank) => grown(boxes[rank], tolerance));
  const clearance = LENGTH.onEdge * tolerance;

  /** Of a sample of the rim's neighbours, if those are enough. */
  const fewEvents = (curve: Curve, rank: number, near: readonly number[]): Event[] | undefined => {
    const enough = deepest + (beyond?.() ?? Infinity);
    const stride = Math.floor(near.length / (CROWD * (enough + 1)));
    if (stride <= 2) return undefined;
    const few = near.filter((other, at) => other < areas.length || at % stride === 0);
    const events = arrangement.events(curve, rank, few);
    let least = Infinity;
    arrangement.walk(curve, rank, events, ({ depth }) => {
      least = Math.min(least, depth);
    });
    return least > enough ? events : undefined;
  };
  stacks.forEach((stack, own) => {
    const [curve, rank] = [new Circle(stack, clearance), areas.length + own];
    if (!boxesMeet(curve.box, box)) return;
    const near = index.within(curve.box);
    arrangement.walk(
      curve,
      rank,
      fewEvents(curve, rank, near) ?? arrangement.events(curve, rank, near),
      visit,
    );
  });

  areas.forEach(({ shape }, rank) => {
    const walk = (curve: Curve, known?: Map<number, number>): void =>
      arrangement.walk(curve, rank, arrangement.events(curve, rank, index.within(curve.box), known), visit);
    if (shape.disc) walk(new Circle(shape.disc, clearance));
    // Along a ring, each edge starts in the polygons in which the last one ended.
    const known = new Map<number, number>();
    let end: Point | undefined;
    for (const edge of shape.edges) {
      const curve = new Segment(edge);
      if (!boxesMeet(curve.box, box)) continue;
      if (edge[0] !== end) known.clear();
      end = edge[1];
      walk(curve, known);
    }
  });
}

/** 1 if the stretch has ground that lacks circles on its left alone, -1 if on its right alone, and otherwise 0. */
export function shortSide({ depth, own, left, right }: Stretch, stacks: readonly Stack[]): number {
  return Number(depth + (stacks[own]?.count ?? 0) < left) - Number(depth < right);
}

/** The area of the region that too few circles hold. */
export function areaLeft(
  region: Zone,
  zones: readonly Zone[],
  stacks: readonly Stack[],
  tolerance: number,
): number {
  let area = 0;
  eachStretch(region, zones, stacks, { tolerance, beyond: () => 0 }, (stretch) => {
    area += shortSide(stretch, stacks) * stretch.area;
  });
  return Math.max(0, area);
}
