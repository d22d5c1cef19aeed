import { roundedUp } from "../../errors.js";
import { grown, pointsWithin } from "../../geometry/box-index.js";
import { deepen, depthNeeded, findGaps, type Gap } from "../../geometry/cover-check.js";
import type { Discs } from "../../geometry/discs.js";
import { type Box, type Disc, diagonal, distance, type Point } from "../../geometry/plane.js";
import { PointTable } from "../../geometry/point-table.js";
import { memoised } from "../../io/lazy.js";
import type { Facility } from "../../reach/reach.js";
import { fixedWithin } from "../../spec/derived.js";
import { coversRegion, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { nodeWeights } from "../../spec/weights.js";
import { LENGTH } from "../../tolerances.js";
import type { Amounts, Coverage, Shortfall } from "../types.js";
import { weighByReach } from "./by-reach.js";
import { type Gauge, gaugeOf, shortfallAt, type Target } from "./gauge.js";
import type { PointWeighing, Targets } from "./weighing.js";
import { weighPoints } from "./weighing.js";

export const MOST_GAPS = 50;
const MOST_PROBES = 400;

export interface Effort {
  /** The verdict is all that is wanted, so the first gap will do. */
  readonly verdictOnly?: boolean;
  /** Called often. It may throw, to end the check. */
  readonly watch?: () => void;
}

/** Points that surely lack circles; or failing those, one that could not be shown to have them. */
export interface Misses {
  readonly gaps: readonly Shortfall[];
  readonly undecided?: Coverage["undecided"];
}

/** Whether the circles cover, and where not. How much they cover is weighed apart. */
export type Verdict = Omit<Coverage, keyof Amounts | "before" | "byDepth" | "backup">;

export const isCovered = ({ gaps, undecided }: Misses): boolean => gaps.length === 0 && !undecided;

function undecidedAt({ frame }: Problem, point: Target, margin: number): Misses {
  const { x, y } = point.site ?? frame.fromPlane(point);
  return { gaps: [], undecided: { x, y, margin: roundedUp(margin) } };
}

function regionMisses(problem: Problem, gauge: Gauge, { verdictOnly, watch }: Effort, window?: Box): Misses {
  const { region, zones, tolerance, kinds, box } = problem;
  const reach = Math.min(kinds[kinds.length - 1].radius, diagonal(box));
  /** The deepest points of the gaps, the worst first. */
  const gapsOf = (discs: Discs): Gap[] => {
    const deep: Gap[] = [];
    for (const gap of region ? findGaps(region, zones, discs, tolerance, { watch, window }) : [])
      if (region && deep.push(deepen(gap, region, zones, discs, reach)) === (verdictOnly ? 1 : MOST_PROBES))
        break;
    return deep.sort((a, b) => b.shortfall - a.shortfall);
  };
  const confirmed = (gaps: readonly Gap[]): Shortfall[] => {
    const spread = new Map<Gap, Shortfall>();
    for (const gap of gaps) {
      const found =
        [...spread.keys()].every((other) => distance(gap, other) > reach / 3) && gauge.confirm(gap);
      if (found && spread.set(gap, found).size === MOST_GAPS) break;
    }
    return [...spread.values()];
  };
  const first = gapsOf(gauge.discs);
  const plain = confirmed(first);
  if (first.length === 0 || plain.length > 0) return { gaps: plain };
  const { inner, outer, margin } = gauge.bounds();
  const close = gapsOf(inner);
  const gaps = close.length === 0 ? [] : confirmed([...gapsOf(outer), ...close]);
  return close.length === 0 || gaps.length > 0 ? { gaps } : undecidedAt(problem, close[0], margin);
}

function pointMisses(problem: Problem, targets: Iterable<Target>, gauge: Gauge, { watch }: Effort): Misses {
  const gaps: Shortfall[] = [];
  let unsure: Target | undefined;
  for (const target of targets) {
    watch?.();
    const verdict = gauge.point(target);
    if (verdict === "undecided") unsure ??= target;
    else if (verdict !== "covered" && gaps.push(verdict) === MOST_GAPS) break;
  }
  return unsure && gaps.length === 0 ? undecidedAt(problem, unsure, gauge.bounds().margin) : { gaps };
}

function nodeTargets({ spec, zones, tolerance }: Problem, nodes: readonly Point[]): Target[] {
  return nodes.map(({ x, y }) => ({
    x,
    y,
    k: depthNeeded({ x, y }, spec.k, zones, LENGTH.onEdge * tolerance),
  }));
}

/** Each node counts for the area that it stands for. */
const everyNode = memoised((problem: Problem): Targets => {
  const nodes = nodeTargets(problem, problem.nodes());
  const weights = { get: () => nodeWeights(problem) };
  const table = Object.assign(PointTable.of(nodes), { k: Int32Array.from(nodes, ({ k }) => k) });
  return Object.defineProperty(table, "weights", weights) as typeof table & Targets;
});

/** How far past a window the check may look, as it follows a gap to its deepest point. */
export const lookAround = ({ kinds }: Problem): number => kinds[kinds.length - 1].radius;

/** Whether the circles cover all that the spec needs covered in a box of the plane. Those far from it may be left out. */
export function coversWindow(drawn: Problem, circles: readonly Disc[], window: Box, effort: Effort): boolean {
  const problem = trueToGround(drawn);
  const { demand } = problem;
  const gauge = gaugeOf(problem, circles, fixedWithin(problem, grown(window, lookAround(problem))));
  if (coversRegion(problem)) return isCovered(regionMisses(problem, gauge, effort, window));
  const targets = demand
    ? Array.from(demand.within(window), demand.at)
    : nodeTargets(drawn, pointsWithin(problem.nodes(), window));
  return isCovered(pointMisses(problem, targets, gauge, effort));
}

function verdictOn({ demand, tolerance }: Problem, misses: Misses): Verdict {
  const [worst] = misses.gaps;
  return {
    covered: isCovered(misses),
    uncoveredPoint: worst ? { x: worst.x, y: worst.y } : null,
    of: demand ? "demand" : "region",
    tolerance,
    ...misses,
  };
}

/**
 * How the circles, in the spec's coordinates, cover; and what they miss of all that the spec needs covered.
 * Where that is listed points or nodes, it has their `weighing` too.
 */
export function judgeCoverage(
  drawn: Problem,
  circles: readonly (Disc & Facility)[],
  effort: Effort,
): { coverage: Verdict; misses: Misses; weighing?: PointWeighing } {
  const problem = trueToGround(drawn);
  const { spec, demand, reach } = problem;
  if (reach && demand) {
    const weighing = weighByReach(problem, reach, circles, demand, effort.watch);
    const gaps = Array.from(weighing.missed.subarray(0, MOST_GAPS), (at) =>
      shortfallAt(problem, demand.at(at), weighing.depth[at]),
    );
    return { coverage: verdictOn(problem, { gaps }), misses: { gaps }, weighing };
  }
  const gauge = gaugeOf(problem, circles);
  const targets = demand ?? (spec.cover === "nodes" ? everyNode(drawn) : undefined);
  const weighing = targets && weighPoints(gauge, circles, targets, effort.watch);
  function* missed(): Generator<Target> {
    if (targets && weighing) for (const at of weighing.missed) yield targets.at(at);
  }
  const misses = targets
    ? pointMisses(problem, missed(), gauge, effort)
    : regionMisses(problem, gauge, effort);
  // With `cover: nodes` a valid layout's report still lists the region's gaps.
  const whole = targets && !demand ? regionMisses(problem, gauge, { watch: effort.watch }) : misses;
  const coverage = verdictOn(problem, whole);
  return {
    coverage: whole === misses ? coverage : { ...coverage, nodesCovered: isCovered(misses) },
    misses,
    weighing,
  };
}
