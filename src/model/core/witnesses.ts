// Witnesses are the few points whose cover rows stand for all. The next ones are found where circles cover worst.

import { Buckets, spreadOut } from "../../geometry/buckets.js";
import { deepen, findGaps } from "../../geometry/cover-check.js";
import { Discs } from "../../geometry/discs.js";
import { indicesWhere } from "../../geometry/order.js";
import { type Disc, distance, type Point, roundTo } from "../../geometry/plane.js";
import { holds } from "../../geometry/shape.js";
import type { Witness } from "../../reach/reach.js";
import { withStep } from "../../spec/derived.js";
import { coversRegion, discOf, type Placed, type Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import { placedOf } from "../columns.js";
import { shortTargets } from "../depths.js";
import { type Instance, instanceOf, type Variant } from "../instance.js";

/** How close two new witnesses may be, as shares of a radius. Closer ones would make much the same row. */
const SPACING = {
  /** Of the smallest radius, or of `least` times the largest if that is more, so that tiny circles bring no flood of rows. */
  nodes: 1 / 2,
  least: 1 / 8,
  /** Of the smallest: points on a gap's rim, from which its deepest point is sought; and those deepest points. */
  rims: 1 / 8,
  gaps: 1 / 3,
};

/** A witness off the nodes has this many decimals past the smallest radius's first digit, or as few more as it needs. */
const DIGITS = { fewest: 3, tries: 9 };

/** Even a region that is small beside its circles is sampled this many times across. */
const LEAST_SAMPLES_ACROSS = 10;

function needAt({ targets, need }: Instance, target: number): Witness {
  return { x: targets.x[target], y: targets.y[target], k: need[target], target };
}

/** The targets that need any circle. */
export function needsOf(instance: Instance): Witness[] {
  const { need } = instance;
  return Array.from(
    indicesWhere(need.length, (target) => need[target] > 0),
    (target) => needAt(instance, target),
  );
}

/**
 * Under a reach by travel, where positions say little: the witnesses in their order, less each that shares over half of
 * its sites with those before.
 */
export function unalike<T extends { readonly target?: number }>(
  { sites, incidence }: Instance,
  witnesses: readonly T[],
): T[] {
  const seen = new Uint8Array(sites.length);
  return witnesses.filter(({ target = 0 }) => {
    const own = incidence.sitesOver(target, 0).indices();
    if (2 * own.reduce((count, site) => count + seen[site], 0) > own.length) return false;
    for (const site of own) seen[site] = 1;
    return true;
  });
}

/** The targets that the circles miss by most: one from each gap, or a few from a wide one. */
export function worstMissed(instance: Instance, columns: readonly number[]): number[] {
  const { targets, range, need } = instance;
  const short = shortTargets(instance, columns);
  if (instance.problem.spec.reach) {
    const hardest = Array.from(short, (target) => ({
      target,
      sites: instance.incidence.sitesOver(target, 0).size,
    }));
    return unalike(
      instance,
      hardest.sort((a, b) => a.sites - b.sites),
    ).map(({ target }) => target);
  }
  const circles = new Buckets<Point & { range: number }>(2 * range[0]);
  for (const { x, y, kind } of short.length > 0 ? placedOf(instance, columns) : [])
    circles.add({ x, y, range: range[kind] });
  const missed = Array.from(short, (target) => {
    const point = targets.at(target);
    const beyond = circles
      .within(point, 2 * range[0])
      .map((circle) => distance(circle, point) - circle.range);
    return { x: point.x, y: point.y, target, by: beyond.sort((a, b) => a - b)[need[target] - 1] ?? range[0] };
  });
  const spacing = SPACING.nodes * Math.max(range[range.length - 1], SPACING.least * range[0]);
  const taken = new Buckets<Point>(spacing);
  return missed
    .sort((a, b) => b.by - a.by)
    .filter((point) => {
      const alone = taken.within(point, spacing).length === 0;
      if (alone) taken.add(point);
      return alone;
    })
    .map(({ target }) => target);
}

/** A gap's point with few digits, since they make its row's name. It stays in the region, and short of circles. */
function shortened(instance: Instance, gap: Point, circles: Discs): Witness {
  const { region, kinds, tolerance, tie } = instance.problem;
  const fewest = DIGITS.fewest - Math.floor(Math.log10(kinds[kinds.length - 1].radius));
  for (let places = fewest; region && places < fewest + DIGITS.tries; places++) {
    const point = { x: roundTo(gap.x, places), y: roundTo(gap.y, places) };
    const k = instance.needAt(point);
    if (circles.depth(point, tie) < k && holds(region.shape, point, LENGTH.onEdge * tolerance))
      return { ...point, k };
  }
  return { x: gap.x, y: gap.y, k: instance.needAt(gap) };
}

/** Points whose cover rows the circles miss. There are none only if they meet every cover row of the instance. */
export function missedBy(instance: Instance, columns: readonly number[]): Witness[] {
  const { problem, exact } = instance;
  const nodes = worstMissed(instance, columns).map((target) => needAt(instance, target));
  if (!exact || nodes.length > 0) return nodes;
  const circles = placedOf(instance, columns).map((circle) => discOf(problem, circle));
  const discs = new Discs(circles);
  return gapsLeft(problem, circles, problem.fixed, LENGTH.searchGap * problem.tolerance).map((gap) =>
    shortened(instance, gap, discs),
  );
}

/** The deepest points of the gaps that new circles leave beside the fixed ones, with the new circles each needs. */
export function gapsLeft(
  problem: Problem,
  circles: readonly Disc[],
  fixed: readonly Disc[],
  tolerance: number,
): Witness[] {
  const { region, zones, kinds } = problem;
  if (!region) return [];
  const all = new Discs([...circles, ...fixed]);
  const existing = new Discs(fixed);
  const range = kinds[kinds.length - 1].radius;
  const rims = spreadOut([...findGaps(region, zones, all, tolerance)], SPACING.rims * range);
  const gaps = rims
    .map((rim) => deepen(rim, region, zones, all, range))
    .sort((a, b) => b.shortfall - a.shortfall);
  return spreadOut(gaps, SPACING.gaps * range).map(({ x, y, k }) => ({
    x,
    y,
    k: k - existing.depth({ x, y }, LENGTH.judge * tolerance),
  }));
}

/** A circle of a linear program's solution, and how much of it there is. */
export interface Fraction extends Placed {
  readonly share: number;
}

/** The targets that lack more than the share `slack` of their need, the worst first. */
export function shortOf(
  { targets, incidence, need }: Instance,
  circles: readonly Fraction[],
  slack: number,
): Witness[] {
  const change = new Float64Array(targets.length + 1);
  for (const circle of circles) {
    const { count, first, end } = incidence.targetsFrom(circle);
    for (let run = 0; run < count; run++) {
      change[first[run]] += circle.share;
      change[end[run]] -= circle.share;
    }
  }
  const short: (Witness & { lack: number })[] = [];
  for (let target = 0, depth = 0; target < targets.length; target++) {
    depth += change[target];
    const lack = 1 - depth / need[target];
    if (need[target] > 0 && lack > slack)
      short.push({ x: targets.x[target], y: targets.y[target], k: need[target], target, lack });
  }
  return short.sort((a, b) => b.lack - a.lack);
}

/** The points to cover. A region is sampled on a grid of about the step `wanted`, with at most about `most` nodes. */
export function sampleInstance(problem: Problem, variant: Variant, wanted: number, most: number): Instance {
  const { spec, region, kinds, tolerance } = problem;
  if (!region || !coversRegion(problem)) return instanceOf(problem, variant);
  const { area, perimeter } = region.shape;
  const step = Math.max(
    Math.min(wanted, Math.sqrt(area) / LEAST_SAMPLES_ACROSS),
    Math.sqrt(area / most),
    perimeter / most,
    // The same grid holds the centres, as far out as they reach.
    spec.outside && !spec.candidates ? kinds[0].radius * Math.sqrt(Math.PI / most) : 0,
    LENGTH.leastSampleStep * tolerance,
  );
  return instanceOf(withStep(problem, step), variant);
}
