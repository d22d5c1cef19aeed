// How much a layout covers, and what each circle gives to that: listed points by their weights, a region by its area.

import { eachStretch, type Stretch, shortSide } from "../../geometry/arrangement.js";
import { placesOf, type Stack } from "../../geometry/discs.js";
import { listed, transposed } from "../../geometry/lists.js";
import { indicesWhere, picked } from "../../geometry/order.js";
import type { Disc } from "../../geometry/plane.js";
import type { PointTable } from "../../geometry/point-table.js";
import { once } from "../../io/lazy.js";
import { extended } from "../../io/objects.js";
import { LIMITS } from "../../limits.js";
import type { Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { sumOf } from "../../spec/weights.js";
import type { Cells } from "./cells.js";
import { FaceCells } from "./cells.js";
import { type Gauge, gaugeOf, type Target } from "./gauge.js";

/** Listed points or nodes, with the circles that each needs and what it counts for. */
export type Targets = PointTable<Target> & { readonly k: Int32Array; readonly weights: Float64Array };

export interface Weighing {
  readonly left: number;
  readonly total: number;
  /** For each new circle: the weight inside it, and the weight that would be left uncovered without it. */
  readonly holds: readonly number[];
  readonly alone: readonly number[];
  /** The weight that at least 1, 2, ... circles hold, as far as `DEEPER` past the most that any point needs. */
  readonly byDepth: readonly number[];
  /** The weight that has more circles than it needs. */
  readonly backup: number;
  /** Undefined if the circles overlap too much to list what each holds. */
  cells(): Cells | undefined;
}

const DEEPER = 10;

/** From the weight at each depth. */
function atLeastEach(atDepth: Float64Array): number[] {
  return Array.from(atDepth.subarray(1), (_, at) => sumOf(atDepth.subarray(at + 1)));
}

export interface PointWeighing extends Weighing {
  /** The indices of the points that may lack circles, in order. */
  readonly missed: Int32Array;
  /** How many circles hold each point. */
  readonly depth: Int32Array;
}

/** Sums for each stack, given back for each of the circles that it is made of. */
function byCircle(circles: readonly Disc[], stacks: readonly Stack[], ...sums: Float64Array[]): number[][] {
  const own = placesOf([...stacks, ...circles]).slice(stacks.length);
  return sums.map((sum) => own.map((at) => Math.max(0, sum[at] ?? 0)));
}

/** Circle by circle, so that the work goes with the points that are held. `watch` is called for each. */
export function weighPoints(
  gauge: Pick<Gauge, "stacks" | "held">,
  circles: readonly Disc[],
  targets: Targets,
  watch?: () => void,
): PointWeighing {
  const { stacks } = gauge;
  const { k } = targets;
  const depth = new Int32Array(targets.length);
  for (const stack of stacks) {
    watch?.();
    const held = gauge.held(stack, targets);
    for (let at = 0; at < held.length; at++) depth[held[at]] += stack.count;
  }
  const missed = indicesWhere(depth.length, (at) => depth[at] < k[at]);
  // Most layouts that a search offers are never reported.
  const shares = once(() => {
    const [inside, needed] = [0, 1].map(() => new Float64Array(stacks.length));
    stacks.forEach((stack, place) => {
      const held = gauge.held(stack, targets);
      inside[place] = sumOf(picked(targets.weights, held));
      needed[place] = sumOf(
        picked(
          targets.weights,
          held.filter((at) => depth[at] === k[at]),
        ),
      );
    });
    return byCircle(circles, stacks, inside, needed);
  });
  return {
    missed,
    depth,
    get byDepth() {
      const { weights } = targets;
      const last = k.reduce((most, own) => Math.max(most, own), 0) + DEEPER;
      const points = listed(depth.length, (point, add) => add(Math.min(last, depth[point])));
      const { starts, items } = transposed(points, last + 1);
      return atLeastEach(
        new Float64Array(last + 1).map((_, at) =>
          sumOf(picked(weights, items.subarray(starts[at], starts[at + 1]))),
        ),
      );
    },
    get backup() {
      return sumOf(
        picked(
          targets.weights,
          indicesWhere(depth.length, (at) => depth[at] > k[at]),
        ),
      );
    },
    cells() {
      if (sumOf(depth) > LIMITS.overlaps) return undefined;
      const held = listed(stacks.length, (stack, add) => gauge.held(stacks[stack], targets).forEach(add));
      return { stacks, circles, held, need: k, weights: targets.weights };
    },
    get left() {
      return sumOf(picked(targets.weights, missed));
    },
    get total() {
      return sumOf(targets.weights);
    },
    get holds() {
      return shares()[0];
    },
    get alone() {
      return shares()[1];
    },
  };
}

/** Visits the stretches of the circles over the region, each with its `shortSide`. `visitor` is first told their stacks.
 * `beyond` is as for `eachStretch`. */
export function overRegion(
  drawn: Problem,
  circles: readonly Disc[],
  visitor: (stacks: readonly Stack[]) => (stretch: Stretch, short: number) => void,
  beyond = (): number => 0,
): void {
  const problem = trueToGround(drawn);
  const { region, zones, tolerance } = problem;
  const gauge = gaugeOf(problem, circles);
  const both = gauge.stacks
    .map((stack) => ({ stack, disc: extended(gauge.drawn(stack), { count: stack.count }) }))
    .filter(({ disc }) => Number.isFinite(disc.x + disc.y + disc.radius));
  const discs = both.map(({ disc }) => disc);
  const visit = visitor(both.map(({ stack }) => stack));
  if (region)
    eachStretch(region, zones, discs, { tolerance, beyond }, (stretch) =>
      visit(stretch, shortSide(stretch, discs)),
    );
}

const areaIn = (drawn: Problem): number => trueToGround(drawn).region?.shape.area ?? 0;

/** All that a search's layout needs. */
export function areaUncovered(drawn: Problem, circles: readonly Disc[]): Pick<Weighing, "left" | "total"> {
  const total = areaIn(drawn);
  let left = 0;
  overRegion(drawn, circles, () => (stretch, short) => {
    left += short * stretch.area;
  });
  return { left: Math.max(0, Math.min(total, left)), total };
}

/** Where points are listed, only the area inside the circles is of use, so depths and cells are not worked out. */
export function weighRegion(drawn: Problem, circles: readonly Disc[]): Weighing {
  const { spec, zones, demand } = drawn;
  const total = areaIn(drawn);
  const last = zones.reduce((most, { k }) => Math.max(most, k), spec.k) + DEEPER;
  const atDepth = new Float64Array(last + 1);
  let [left, backup] = [0, 0];
  let sums = (): number[][] => [];
  let faces: FaceCells | undefined;
  const beyond = (): number => (!faces ? 0 : faces.hasGivenUp ? DEEPER : Infinity);
  overRegion(
    drawn,
    circles,
    (stacks) => {
      faces = demand ? undefined : new FaceCells(stacks);
      const [inside, needed] = [0, 1].map(() => new Float64Array(stacks.length));
      sums = () => byCircle(circles, stacks, inside, needed);
      return (stretch, short) => {
        const { holders, depth, own, left: leftNeed, right: rightNeed, area } = stretch;
        const leftDepth = depth + (stacks[own]?.count ?? 0);
        left += short * area;
        backup += (Number(leftDepth > leftNeed) - Number(rightNeed > 0 && depth > rightNeed)) * area;
        faces?.add(stretch);
        atDepth[Math.min(last, leftDepth)] += area;
        if (rightNeed > 0) atDepth[Math.min(last, depth)] -= area;
        const justLeft = Number(leftNeed > 0 && leftDepth === leftNeed);
        const just = justLeft - Number(rightNeed > 0 && depth === rightNeed);
        const within = Number(leftNeed > 0) - Number(rightNeed > 0);
        if (own >= 0) {
          inside[own] += area;
          needed[own] += justLeft * area;
        }
        for (const stack of just === 0 && within === 0 ? [] : holders) {
          inside[stack] += within * area;
          needed[stack] += just * area;
        }
      };
    },
    beyond,
  );
  const [holds, alone] = sums();
  return {
    left: Math.max(0, Math.min(total, left)),
    total,
    holds,
    alone,
    backup,
    byDepth: atLeastEach(atDepth),
    cells: () => faces?.finish(),
  };
}
