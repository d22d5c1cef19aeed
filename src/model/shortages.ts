// The paper's condition (1), counted exactly: enough sites must be in reach of every node.

import { brief, grouped, InputError, quote } from "../errors.js";
import { estimateNodes } from "../geometry/grid.js";
import { distance } from "../geometry/plane.js";
import { memoised } from "../io/lazy.js";
import { kthNearest, type Mending } from "../reach/travel.js";
import { withinMargin } from "../spec/margin.js";
import { measureOf, radiusWords } from "../spec/measure.js";
import type { Problem } from "../spec/problem.js";
import { coversExactly, describePoint } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { isPartial } from "../spec/question.js";
import { heightsCount } from "../spec/reach/heights.js";
import { bySight, isPlaced } from "../spec/reach/places.js";
import { sightOf, travelOf } from "../spec/reach/travel-of.js";
import { specWith } from "../spec/source.js";
import { mayLeave, percent, sumOf } from "../spec/weights.js";
import { describeOverloaded, overloaded } from "./capacity/bottlenecks.js";
import { columnOf } from "./columns.js";
import {
  barredColumns,
  generousInstance,
  type Instance,
  instanceOf,
  openSites,
  siteSpacing,
} from "./instance.js";
import { withDiscs } from "./parts.js";

export interface Shortage {
  /** Among the targets. */
  readonly index: number;
  /** New circles needed, and sites that could give one. */
  readonly need: number;
  readonly reachable: number;
}

/** How many sites could hold a circle over the target. */
function usableSites(instance: Instance, barred: Uint8Array | undefined, target: number): number {
  const { problem, incidence, range } = instance;
  // Of discs, the largest covers all that the others do.
  if (!barred && !problem.reach) return incidence.sitesOver(target, 0).size;
  const open = range.flatMap((_, kind) =>
    incidence
      .sitesOver(target, kind)
      .indices()
      .filter((site) => !barred?.[columnOf(instance, kind, site)]),
  );
  return new Set(open).size;
}

export const shortages = memoised((instance: Instance): readonly Shortage[] => {
  const { problem, range, shared, obstacles } = instance;
  const barred = obstacles.length > 0 ? barredColumns(instance) : undefined;
  // With discs, nearly every node is settled by its closest neighbours.
  const close = 1.01 * siteSpacing(instance) * Math.sqrt(shared ? 1 : problem.spec.k);
  const near = !problem.reach && withDiscs(instance, { range: range.map((own) => Math.min(own, close)) });
  const found: Shortage[] = [];
  instance.need.forEach((need, index) => {
    const enough = shared ? Math.min(1, need) : need;
    if (near && usableSites(near, barred, index) >= enough) return;
    const reachable = usableSites(instance, barred, index);
    if (reachable < enough) found.push({ index, need, reachable });
  });
  return found;
});

/** Each shortage's demand point, and for each demand point the sites that its shortage needs. */
function needsOf(
  { targets, shared }: Instance,
  found: readonly Shortage[],
): { points: number[]; need: Int32Array } {
  const points = found.map(({ index }) => targets.at(index).index ?? 0);
  const need = new Int32Array(targets.length);
  for (const [at, point] of points.entries()) need[point] = shared ? 1 : found[at].need;
  return { points, need };
}

/** By target, the height of the largest kind that ends its shortage. Undefined unless the terrain or the walls are at hand, and heights count. */
export const mendingHeights = memoised((instance: Instance): Map<number, Mending> | undefined => {
  const { spec } = instance.problem;
  const sight = heightsCount(spec) && sightOf(spec);
  if (!sight) return undefined;
  const found = shortages(instance);
  const { points, need } = needsOf(instance, found);
  const heights = sight.heightsNeeded(openSites(instance), spec.circles[0].radius, need);
  return new Map(
    found.flatMap(({ index }, at) =>
      heights.has(points[at]) ? [[index, heights.get(points[at]) as Mending]] : [],
    ),
  );
});

/** What taller masts would do, as a sentence. */
function tallerWords(instance: Instance, found: readonly Shortage[]): string | undefined {
  const heights = Array.from(mendingHeights(instance)?.values() ?? [], ({ height }) => height)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (heights.length === 0) return undefined;
  const brings = (height: number): string => {
    const count = heights.lastIndexOf(height) + 1;
    const which = count < found.length ? `${grouped(count)} of them` : count === 1 ? "it" : "all of them";
    return `${radiusWords(instance.problem.spec, height)} would bring ${which}`;
  };
  const [half, most] = [heights[(heights.length - 1) >> 1], heights[heights.length - 1]];
  return `A height of ${brings(half)} into sight${half < most ? `, and one of ${brings(most)}` : ""}.`;
}

/** Under a reach by travel: for each shortage, the least radius that ends it. It is Infinity if none is known to. */
function tripsNeeded(instance: Instance, found: readonly Shortage[]): number[] {
  const { problem } = instance;
  const { points, need } = needsOf(instance, found);
  try {
    const costs = kthNearest(
      travelOf(problem.spec),
      openSites(instance),
      need,
      problem.spec.circles[0].radius,
    );
    return points.map((point) => costs[point]);
  } catch (error) {
    // They are too many to search for, and this is only advice.
    if (error instanceof InputError) return points.map(() => Infinity);
    throw error;
  }
}

/** The least radius of the largest kind that ends every shortage, rounded up. */
function mendingRadius(instance: Instance, found: readonly Shortage[]): number | undefined {
  const { sites, shared, range, allowance, problem } = instance;
  if (sites.length === 0 || problem.reach) return undefined;
  const barred = barredColumns(instance);
  let radius = range[0];
  for (const { index, need } of found) {
    const target = instance.targets.at(index);
    const enough = shared ? 1 : need;
    if (instance.obstacles.length === 0 && sites.disc(target.x, target.y, radius).size >= enough) continue;
    for (let limit = Math.max(radius, problem.tolerance); ; limit *= 2) {
      const near = sites.disc(target.x, target.y, limit).indices();
      const distances = near
        .filter((site) => !barred[site])
        .map((site) => distance(sites.points[site], target));
      if (distances.length >= enough) {
        radius = Math.max(radius, distances.sort((a, b) => a - b)[enough - 1]);
        break;
      }
      if (near.length === sites.length) return undefined;
    }
  }
  return Number(((radius - allowance + problem.slack) * 1.0006).toPrecision(4));
}

/** A finer step that was tried, and leaves no shortage. */
function mendingStep({ problem: { spec, region, reach } }: Instance): number | undefined {
  // With `cover: exact`, that the nodes are in reach says little of the points between them.
  if (!spec.grid || !region || spec.candidates || reach || coversExactly({ spec })) return undefined;
  for (const share of [0.8, 0.625, 0.5, 0.4, 0.3, 0.2, 0.1]) {
    const step = Number((spec.grid.step * share).toPrecision(2));
    const { lattice } = problemOf(spec);
    if (!lattice || estimateNodes(region.shape, lattice) > 50_000 * share * share) return undefined;
    if (shortages(instanceOf(problemOf(specWith(spec, { grid: { ...spec.grid, step } })))).length === 0)
      return step;
  }
  return undefined;
}

const LISTED = 10;

function describeShortages(instance: Instance, found: readonly Shortage[]): string {
  const { problem } = instance;
  // To one who has not asked for a grid, its nodes are just points of the region.
  const unnamed = !problem.demand && problem.spec.placement === "anywhere";
  const { spec } = problem;
  const noun = (problem.demand && !spec.reach?.step) || unnamed || coversExactly(problem) ? "point" : "node";
  const trips = spec.reach && !bySight(spec) ? tripsNeeded(instance, found) : undefined;
  const lines = found.slice(0, LISTED).map(({ index, need, reachable }, at) => {
    const target = instance.targets.at(index);
    const centres =
      reachable === 0
        ? "no allowed centre is"
        : reachable === 1
          ? "only 1 allowed centre is"
          : `only ${reachable} allowed centres are`;
    const id = spec.reach && target.site?.id;
    const name =
      unnamed || (spec.reach && id === undefined)
        ? "the point"
        : `${noun} ${id === undefined ? target.label : quote(id)}`;
    const place = isPlaced(target.site ?? target) ? ` at ${describePoint(problem, target)}` : "";
    const { height = 0, site } = mendingHeights(instance)?.get(index) ?? {};
    const takes = site
      ? `: it takes a height of ${radiusWords(spec, height)}, at ${site.id === undefined || spec.reach?.sites ? `(${site.x}, ${site.y})` : quote(site.id)}`
      : trips && trips[at] < Infinity
        ? `: it takes ${radiusWords(spec, trips[at])}`
        : "";
    return `  ${name}${place} needs ${need}, but ${centres} in reach${takes}`;
  });
  const longest = trips?.reduce((most, trip) => Math.max(most, trip), 0) ?? Infinity;
  const radius = longest < Infinity ? radiusWords(spec, longest) : mendingRadius(instance, found);
  const step = mendingStep(instance);
  const fixes = [
    ...(step === undefined ? [] : [`a step of ${brief(step)}`]),
    ...(radius === undefined ? [] : [`a largest radius of ${radius}`]),
  ];
  return [
    `${found.length === 1 ? `1 ${noun}` : `${found.length} ${noun}s`} cannot be covered:`,
    ...lines,
    ...(found.length > LISTED ? [`  and ${found.length - LISTED} more`] : []),
    fixes.length > 0
      ? `  To bring enough centres in reach, use ${fixes.join(" or ")}.`
      : bySight(spec)
        ? `  ${[tallerWords(instance, found), 'More candidates may help too, or ask for a "share" or a "budget".'].join(" ").trim()}`
        : "  Allow more centres, or lower k.",
  ].join("\n");
}

function weightOut(instance: Instance, found: readonly Shortage[]): { left: number; total: number } {
  const weights = instance.weights();
  return { left: sumOf(found.map(({ index }) => weights[index])), total: sumOf(weights) };
}

/** With a budget or a share: how much no layout can cover. Undefined if there is nothing of the sort. */
export function describeUnreachable(
  instance: Instance,
  found: readonly Shortage[] = shortages(instance),
): string | undefined {
  if (found.length === 0) return undefined;
  const { left, total } = weightOut(instance, found);
  const noun = instance.problem.demand && !instance.problem.spec.reach?.step ? "point" : "node";
  const { amount, whole } = measureOf(instance.problem.spec, total);
  const count = found.length === 1 ? `1 ${noun} has` : `${grouped(found.length)} ${noun}s have`;
  const words = `${count} too few allowed centres in reach, and ${found.length === 1 ? "is" : "are"} left out${whole === "the points" ? "" : `: ${amount(left)}`}.`;
  return [words, tallerWords(instance, found)].join(" ").trim();
}

/** Enough decimals to show a share that is above 0, and under the one that was asked for. */
export const shareFigure = (share: number): string => percent(share, share < 0.01 ? 8 : 2);

/** The instance in which a shortage is one for the run too. Off the grid, only candidates limit where a centre may stand. */
export function limitingInstance(problem: Problem, offGrid: boolean): Instance | undefined {
  if (offGrid) return problem.candidates && generousInstance(problem);
  const instance = instanceOf(problem);
  // A node that is out of reach stands for some points that may not be.
  return instance.exact && isPartial(problem.question) ? undefined : instance;
}

function leavesTooMuch(instance: Instance, short: readonly Shortage[]): boolean {
  const { problem } = instance;
  if (short.length === 0 || problem.question.kind === "budget") return false;
  if (!isPartial(problem.question)) return true;
  const { left, total } = weightOut(instance, short);
  return left > mayLeave(problem, total);
}

/** Whether counting the centres in reach is enough to show that there is no layout. */
export function isOutOfReach(problem: Problem, offGrid: boolean): boolean {
  const instance = limitingInstance(problem, offGrid);
  return (
    instance !== undefined && (leavesTooMuch(instance, shortages(instance)) || overloaded(instance) !== false)
  );
}

/** Why the spec has no layout, if counting the centres in reach, or their capacities, is enough to show that. */
export function whyInfeasible(instance: Instance): string | undefined {
  const { question } = instance.problem;
  const short = question.kind === "budget" ? [] : shortages(instance);
  if (!leavesTooMuch(instance, short)) {
    const found = overloaded(instance);
    return found ? describeOverloaded(instance, found) : undefined;
  }
  if (!isPartial(question)) return describeShortages(instance, short);
  const { left, total } = weightOut(instance, short);
  const most = 1 - left / total;
  return [
    `A share of ${brief(100 * (question.share ?? 1), 13)}% is out of reach.`,
    `  ${describeUnreachable(instance, short)}`,
    // Under capacities, what is in reach may still find no room.
    most > 0
      ? `  Ask for ${instance.problem.spec.assign ? "less" : `at most "share: ${shareFigure(most)}"`}, or allow more centres.`
      : "  Allow more centres, or lower k.",
  ].join("\n");
}

/** Whether something lies within the projection's margin, and yet counting shows that the candidates have no layout on the ground either. */
export const failsOnGround = (problem: Problem): boolean =>
  problem.spec.candidates !== undefined &&
  !problem.reach &&
  withinMargin(problem.spec) !== false &&
  isOutOfReach(problem, true);
