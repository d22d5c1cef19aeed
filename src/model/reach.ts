// The paper's condition (1), counted exactly: enough sites must be in reach of every node.

import { brief } from "../errors.js";
import { estimateNodes } from "../geometry/grid.js";
import { distance, type Point } from "../geometry/plane.js";
import { coversExactly, describePoint } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { columnOf } from "./columns.js";
import { barredColumns, type Instance, instanceOf, type Spot, siteSpacing } from "./instance.js";

export interface Shortage {
  readonly target: Spot;
  /** New circles needed, and sites that could give one. */
  readonly need: number;
  readonly reachable: number;
}

/** The sites that could hold a circle over the point, looking no farther than `limit`. */
function usableSites(
  instance: Instance,
  barred: Uint8Array | undefined,
  { x, y }: Point,
  limit: number,
): number {
  const { sites, reach } = instance;
  if (!barred) return sites.disc(x, y, Math.min(limit, reach[0])).size;
  const open = reach.flatMap((radius, kind) =>
    sites
      .disc(x, y, Math.min(limit, radius))
      .indices()
      .filter((site) => !barred[columnOf(instance, kind, site)]),
  );
  return new Set(open).size;
}

export function shortages(instance: Instance): Shortage[] {
  const { targets, shared, obstacles } = instance;
  const barred = obstacles.length > 0 ? barredColumns(instance) : undefined;
  const spacing = siteSpacing(instance);
  const found: Shortage[] = [];
  instance.need.forEach((need, index) => {
    const target = targets.points[index];
    const enough = shared ? Math.min(1, need) : need;
    // Nearly every node is settled by its closest neighbours.
    if (usableSites(instance, barred, target, 1.01 * spacing * Math.sqrt(enough)) >= enough) return;
    const reachable = usableSites(instance, barred, target, Infinity);
    if (reachable < enough) found.push({ target, need, reachable });
  });
  return found;
}

/** The least radius of the largest kind that ends every shortage, rounded up. */
function mendingRadius(instance: Instance, found: readonly Shortage[]): number | undefined {
  const { sites, shared, reach, allowance, problem } = instance;
  const barred = barredColumns(instance);
  if (sites.length === 0) return undefined;
  let radius = reach[0];
  for (const { target, need } of found) {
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
function mendingStep({ problem: { spec, region } }: Instance): number | undefined {
  // With `cover: exact`, that the nodes are in reach says little of the points between them.
  if (!spec.grid || !region || spec.candidates || coversExactly({ spec })) return undefined;
  for (const share of [0.8, 0.625, 0.5, 0.4, 0.3, 0.2, 0.1]) {
    const step = Number((spec.grid.step * share).toPrecision(2));
    const { lattice } = problemOf(spec);
    if (!lattice || estimateNodes(region.shape, lattice) > 50_000 * share * share) return undefined;
    if (shortages(instanceOf(problemOf({ ...spec, grid: { ...spec.grid, step } }))).length === 0) return step;
  }
  return undefined;
}

const LISTED = 10;

export function describeShortages(instance: Instance, found: readonly Shortage[]): string {
  const { problem } = instance;
  const noun = problem.demand || coversExactly(problem) ? "point" : "node";
  const lines = found.slice(0, LISTED).map(({ target, need, reachable }) => {
    const centres =
      reachable === 0
        ? "no allowed centre is"
        : reachable === 1
          ? "only 1 allowed centre is"
          : `only ${reachable} allowed centres are`;
    return `  ${noun} ${target.label} at ${describePoint(problem, target)} needs ${need}, but ${centres} in reach`;
  });
  const radius = mendingRadius(instance, found);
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
      : "  Allow more centres, or lower k.",
  ].join("\n");
}
