// The finite problem behind a model: where centres may stand, which points need circles, and how far each kind reaches.

import { depthNeeded } from "../geometry/cover-check.js";
import { Discs } from "../geometry/discs.js";
import { boxAround, diagonal, type Point } from "../geometry/plane.js";
import { PointLines } from "../geometry/point-lines.js";
import { byPosition } from "../geometry/rings.js";
import { holds, inAny } from "../geometry/shape.js";
import { type Fixed, type Problem, type Stated, trueToGround } from "../spec/problem.js";
import type { Site } from "../spec/types.js";
import { LENGTH } from "../tolerances.js";
import { kindTokens, pointTokens } from "./names.js";

/** A grid node, or a point that the spec lists. */
export interface Spot extends Point {
  readonly label: string;
  readonly line: number;
  /** Its place along the line, in steps. */
  readonly i: number;
  readonly site?: Site;
  /** A demand point's own need. */
  readonly k?: number;
}

export interface Instance {
  readonly problem: Problem;
  readonly sites: PointLines<Spot>;
  readonly targets: PointLines<Spot>;
  /** For each target, how many new circles must hold it. */
  readonly need: Int32Array;
  /** For each kind, the radius that the cover rows use, ties included. */
  readonly reach: readonly number[];
  /** What the cover rows add to each radius: -α, 0 or +α. */
  readonly allowance: number;
  readonly shared: boolean;
  /** For each pair of kinds, centres this close or closer conflict. Negative where none do. */
  readonly conflict: readonly (readonly number[])[];
  /** The circles that new ones must keep away from. */
  readonly obstacles: readonly Fixed[];
  readonly tokens: readonly string[];
}

/** Sorts listed points into bands, whose height depends on the radii alone so that a new point moves no other. */
function inBands(points: readonly (Stated & { k?: number })[], { spec }: Problem): Spot[] {
  const height = spec.circles[spec.circles.length - 1].radius / 4;
  const labels = pointTokens(points.map(({ site }) => site));
  return points
    .map(({ x, y, site, k }, index) => ({
      x,
      y,
      site,
      k,
      label: labels[index],
      line: Math.floor(y / height),
      i: Math.floor(x / height),
    }))
    .sort((a, b) => a.line - b.line || byPosition(a, b));
}

/** Two candidates in one place are one centre; the first keeps it. */
function distinctPlaces(points: readonly Stated[]): Stated[] {
  const seen = new Set<string>();
  return points.filter(({ x, y }) => seen.size < seen.add(`${x.toPrecision(14)} ${y.toPrecision(14)}`).size);
}

/** How far a centre that may stand anywhere has to move to reach a site. */
function displacement({ candidates, lattice, kinds, tolerance }: Problem, kind: number): number {
  if (candidates) return 0;
  // With no grid, a circle that covers any demand point can move onto that point.
  return lattice ? lattice.alpha : kinds[kind].outerRadius + tolerance;
}

function sitesOf(problem: Problem, bound: boolean): readonly Spot[] {
  const { candidates, lattice, demand = [], forbidden, region, slack, tolerance } = problem;
  const listed =
    candidates ??
    (lattice ? undefined : demand.filter((point) => bound || !region || holds(region.shape, point, slack)));
  const all = listed ? inBands(distinctPlaces(listed), problem) : problem.nodes();
  if (forbidden.length === 0) return all;
  // For a bound, a site must stay if any allowed centre could move to it.
  const margin = bound ? -displacement(problem, 0) - slack - tolerance : slack + tolerance;
  return all.filter((site) => !inAny(forbidden, site, margin));
}

/** `bound` gives the relaxation of the paper's section 4, whose optimum no layout anywhere can beat. */
export function instanceOf(drawn: Problem, bound = false): Instance {
  const problem = bound ? trueToGround(drawn) : drawn;
  const { spec, demand, lattice, kinds, zones, fixed, tie, tolerance, slack } = problem;
  const nodes = demand ? inBands(demand, problem) : problem.nodes();
  const spots = sitesOf(problem, bound);
  const targets = new PointLines<Spot>(nodes);
  const shrink = !bound && !demand && lattice && spec.cover === "region" ? lattice.alpha : 0;
  const existing = new Discs(
    fixed
      .map(({ x, y, radius, outerRadius }) => ({ x, y, radius: bound ? outerRadius : radius - shrink }))
      .filter(({ radius }) => radius >= 0),
  );
  // A node stands for the points within α of it, so it takes the k of every zone that near.
  const zoneMargin = bound && slack > 0 ? -slack : bound ? LENGTH.samePoint * tolerance : shrink + tie;
  const need = Int32Array.from(nodes as readonly Spot[], (node) => {
    const k = node.k ?? depthNeeded(node, spec.k, zones, zoneMargin);
    return fixed.length === 0
      ? k
      : Math.max(0, k - existing.depth(node, bound ? LENGTH.allowance * tolerance : tie));
  });
  return {
    problem,
    targets,
    need,
    sites: spots === nodes ? targets : new PointLines(spots),
    reach: kinds.map(({ radius, outerRadius }, kind) =>
      bound
        ? outerRadius +
          displacement(problem, kind) +
          LENGTH.allowance * (tolerance + slack) +
          (problem.candidates ? tolerance : 0)
        : radius - shrink + tie,
    ),
    allowance: bound ? displacement(problem, 0) : -shrink,
    shared: bound || spec.centres === "shared",
    conflict: problem.separation.map((row) => row.map((q) => (bound || q <= tie ? -1 : q - tie))),
    obstacles: bound || spec.centres === "shared" ? [] : fixed,
    tokens: kindTokens(spec.circles),
  };
}

/** The model's own sites and nodes, with no radius shrunk. */
export function fullRadiusInstance(problem: Problem): Instance {
  return instanceOf({ ...problem, spec: { ...problem.spec, cover: "nodes" } });
}

/** The candidates with the most that their circles could hold: what is short here is short on the ground. */
export function generousInstance(problem: Problem): Instance {
  if (!problem.spec.projection) return fullRadiusInstance(problem);
  return { ...instanceOf(problem, true), shared: problem.spec.centres === "shared" };
}

/** New centres of this kind may not stand this close to a fixed circle, nor on it. */
export function keepAway({ problem }: Instance, obstacle: Fixed, kind: number): number {
  return Math.max(obstacle.separation[kind] - problem.tie, problem.tie);
}

/** For each column (kind, then site), 1 if a fixed circle rules it out. */
export function barredColumns(instance: Instance): Uint8Array {
  const { sites, obstacles, reach } = instance;
  const barred = new Uint8Array(reach.length * sites.length);
  for (const obstacle of obstacles) {
    reach.forEach((_, kind) => {
      for (const site of sites.disc(obstacle.x, obstacle.y, keepAway(instance, obstacle, kind)).indices()) {
        barred[kind * sites.length + site] = 1;
      }
    });
  }
  return barred;
}

/** `barredColumns` by kind; empty if there is no fixed circle to keep away from. */
export function barredSites(instance: Instance): (Uint8Array | undefined)[] {
  const { sites, obstacles, reach } = instance;
  if (obstacles.length === 0) return [];
  const barred = barredColumns(instance);
  return reach.map((_, kind) => barred.subarray(kind * sites.length, (kind + 1) * sites.length));
}

/** About the distance between neighbouring sites. */
export function siteSpacing({ problem, sites }: Instance): number {
  if (problem.lattice && !problem.candidates) return problem.lattice.step;
  return (
    (sites.length > 1 ? diagonal(boxAround(sites.points)) / Math.sqrt(2 * sites.length) : 0) ||
    problem.kinds[0].radius
  );
}
