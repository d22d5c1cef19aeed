import { deepen, depthNeeded, findGaps, type Need } from "../geometry/cover-check.js";
import { Discs } from "../geometry/discs.js";
import { type Disc, diagonal, distance } from "../geometry/plane.js";
import type { Problem } from "../spec/problem.js";
import type { Site } from "../spec/types.js";
import type { Coverage, Shortfall } from "./types.js";

const MOST_GAPS = 50;
const MOST_PROBES = 400;

export function shortfallAt(
  { frame }: Problem,
  point: Need & { readonly site?: Site },
  found: number,
): Shortfall {
  const { x, y } = point.site ?? frame.fromPlane(point);
  return { ...(point.site?.id !== undefined && { id: point.site.id }), x, y, needed: point.k, found };
}

/** The deepest points of the gaps, the worst first and none close to another. */
function regionGaps({ region, zones, tolerance, kinds, box }: Problem, discs: Discs): Need[] {
  if (!region) return [];
  const reach = Math.min(kinds[kinds.length - 1].radius, diagonal(box));
  const deep = [];
  for (const gap of findGaps(region, zones, discs, tolerance)) {
    if (deep.push(deepen(gap, region, zones, discs, reach)) === MOST_PROBES) break;
  }
  const spread: Need[] = [];
  for (const gap of deep.sort((a, b) => b.shortfall - a.shortfall)) {
    if (spread.every((other) => distance(gap, other) > reach / 3)) spread.push(gap);
  }
  return spread;
}

/** How the circles cover, and the first point that the spec needs covered and they miss. */
export function judgeCoverage(
  problem: Problem,
  circles: readonly Disc[],
): { coverage: Coverage; miss?: Shortfall } {
  const { spec, demand, zones, tolerance } = problem;
  const discs = new Discs([...circles, ...problem.fixed]);
  const depth = (point: Need): number => discs.depth(point, tolerance / 2);
  const described = (point: Need): Shortfall => shortfallAt(problem, point, depth(point));
  const gaps = (demand?.filter((point) => depth(point) < point.k) ?? regionGaps(problem, discs))
    .slice(0, MOST_GAPS)
    .map(described);
  const coverage: Coverage = {
    covered: gaps.length === 0,
    uncoveredPoint: gaps.length === 0 ? null : { x: gaps[0].x, y: gaps[0].y },
    of: demand ? "demand" : "region",
    tolerance,
    gaps,
  };
  if (demand || spec.cover === "region") return { coverage, miss: gaps[0] };
  const nodes = problem
    .nodes()
    .map(({ x, y }) => ({ x, y, k: depthNeeded({ x, y }, spec.k, zones, tolerance / 16) }));
  const missed = nodes.find((node) => depth(node) < node.k);
  return { coverage: { ...coverage, nodesCovered: !missed }, miss: missed && described(missed) };
}
