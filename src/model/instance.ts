// The finite problem behind a model: where centres may stand, which points need circles, and how far each kind reaches.

import { depthNeeded } from "../geometry/cover-check.js";
import { Discs } from "../geometry/discs.js";
import { boxAround, diagonal, type Point } from "../geometry/plane.js";
import { PointLines } from "../geometry/point-lines.js";
import { byPosition } from "../geometry/rings.js";
import { holds, inAny } from "../geometry/shape.js";
import { memoised, once } from "../io/lazy.js";
import { coversRegion, type Fixed, type Problem, type Stated, shrinkage } from "../spec/problem.js";
import { trueToGround } from "../spec/problem-of.js";
import { isPartial } from "../spec/question.js";
import type { CandidateSite, DemandPoint } from "../spec/types.js";
import { nodeWeights } from "../spec/weights.js";
import { LENGTH } from "../tolerances.js";
import { columnOf } from "./columns.js";
import { kindTokens, pointTokens } from "./names.js";
import { nodesForCentres } from "./outside.js";

/** A grid node, or a point that the spec lists. */
export interface Spot extends Point {
  readonly label: string;
  readonly line: number;
  /** Its place along the line, in steps. */
  readonly i: number;
  readonly site?: CandidateSite & DemandPoint;
  /** A demand point's own need. */
  readonly k?: number;
}

export interface Instance {
  readonly problem: Problem;
  readonly sites: PointLines<Spot>;
  readonly targets: PointLines<Spot>;
  /** For each target, how many new circles must hold it. */
  readonly need: Int32Array;
  /** For each target, what it counts for: its own weight, or the area that it stands for. */
  weights(): Float64Array;
  /** `need`, for any point. */
  needAt(point: Point): number;
  /** Every point of the region has a row, and the targets are only the first to try. */
  readonly exact: boolean;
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

class ListedSpot implements Spot {
  readonly x: number;
  readonly y: number;
  readonly site: Spot["site"];
  readonly k: Spot["k"];
  readonly line: number;
  readonly i: number;

  constructor(
    { x, y, site, k }: Omit<Spot, "label" | "line" | "i">,
    height: number,
    private readonly labels: () => readonly string[],
    private readonly index: number,
  ) {
    this.x = x;
    this.y = y;
    this.site = site;
    this.k = k;
    this.line = Math.floor(y / height);
    this.i = Math.floor(x / height);
  }

  /** Names are made only when one is asked for, since a solve needs none. */
  get label(): string {
    return this.labels()[this.index];
  }
}

/** Sorts points into bands, whose height depends on the radii alone so that a new point moves no other. */
export function inBands(
  points: readonly Omit<Spot, "label" | "line" | "i">[],
  labels: () => readonly string[],
  { spec }: Problem,
): Spot[] {
  const height = spec.circles[spec.circles.length - 1].radius / 4;
  const named = once(labels);
  return points
    .map((point, index) => new ListedSpot(point, height, named, index))
    .sort((a, b) => a.line - b.line || byPosition(a, b));
}

function listedSpots(points: readonly (Stated & { k?: number })[], problem: Problem): Spot[] {
  return inBands(points, () => pointTokens(points.map(({ site }) => site)), problem);
}

/** The index of each spot that has one of these labels. */
export function spotsLabelled(spots: readonly Spot[], labels: readonly string[]): Map<string, number> {
  const wanted = new Set(labels);
  const found = new Map<string, number>();
  for (let at = 0; at < spots.length && found.size < wanted.size; at++) {
    const { label } = spots[at];
    if (wanted.has(label)) found.set(label, at);
  }
  return found;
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

/** `margin` is how far from a forbidden area a site must be. If it is negative, a site may be that far inside. */
function allowedSites(
  problem: Problem,
  listed: readonly Stated[] | undefined,
  margin: number,
): readonly Spot[] {
  const { forbidden } = problem;
  const all = listed ? listedSpots(distinctPlaces(listed), problem) : nodesForCentres(problem);
  return forbidden.length === 0 ? all : all.filter((site) => !inAny(forbidden, site, margin));
}

/** The targets, and what each still needs beside the fixed circles, which hold as far as `reach` says. */
function targetsOf(
  problem: Problem,
  sites: readonly Spot[],
  margins: { zone: number; fixed: number },
  reach: (circle: Fixed) => number,
): Pick<Instance, "sites" | "targets" | "need" | "needAt" | "weights"> {
  const { spec, demand, zones, fixed } = problem;
  const nodes: readonly Spot[] = demand ? listedSpots(demand, problem) : problem.nodes();
  const targets = new PointLines(nodes);
  const existing = new Discs(
    fixed
      .map((circle) => ({ x: circle.x, y: circle.y, radius: reach(circle) }))
      .filter(({ radius }) => radius >= 0),
  );
  const needOf = (node: Point & { readonly k?: number }): number => {
    const k = node.k ?? depthNeeded(node, spec.k, zones, margins.zone);
    return fixed.length === 0 ? k : Math.max(0, k - existing.depth(node, margins.fixed));
  };
  return {
    targets,
    need: Int32Array.from(nodes, needOf),
    weights: once(() =>
      demand ? Float64Array.from(nodes, ({ site }) => site?.weight ?? 1) : nodeWeights(problem),
    ),
    needAt: ({ x, y }) => needOf({ x, y }),
    sites: sites === nodes ? targets : new PointLines(sites),
  };
}

/** Every rule of the spec, with each radius less `shrink`. */
function shrunken(problem: Problem, shrink: number): Instance {
  const { spec, candidates, lattice, demand = [], region, kinds, fixed, tie, tolerance, slack } = problem;
  const listed =
    candidates ??
    (lattice
      ? undefined
      : demand.filter((point) => !region || spec.outside || holds(region.shape, point, slack)));
  const sites = allowedSites(problem, listed, slack + tolerance);
  const shared = spec.centres === "shared";
  return {
    problem,
    // A node stands for the points within α of it, so it takes the k of every zone that near.
    ...targetsOf(problem, sites, { zone: shrink + tie, fixed: tie }, ({ radius }) => radius - shrink),
    reach: kinds.map(({ radius }) => radius - shrink + tie),
    allowance: -shrink,
    exact: shrink === 0 && coversRegion(problem),
    shared,
    conflict: problem.separation.map((row) => row.map((q) => (q <= tie ? -1 : q - tie))),
    obstacles: shared ? [] : fixed,
    tokens: kindTokens(spec.circles),
  };
}

/** Where a part of the region may count, a bound takes a node's area as covered if any of it could be. */
export const nodeSpread = (problem: Problem): number =>
  isPartial(problem.question) && coversRegion(problem) ? (problem.lattice?.alpha ?? 0) : 0;

function grown(problem: Problem): Instance {
  const { spec, candidates, lattice, demand = [], kinds, tolerance, slack } = problem;
  // A site must stay if any allowed centre could move to it.
  const margin = -displacement(problem, 0) - slack - tolerance;
  const sites = allowedSites(problem, candidates ?? (lattice ? undefined : demand), margin);
  const spread = nodeSpread(problem);
  const margins = {
    zone: slack + spread > 0 ? -slack - spread : LENGTH.samePoint * tolerance,
    fixed: LENGTH.allowance * tolerance,
  };
  return {
    problem,
    ...targetsOf(problem, sites, margins, ({ outerRadius }) => outerRadius + spread),
    reach: kinds.map(
      ({ outerRadius }, kind) =>
        outerRadius +
        displacement(problem, kind) +
        spread +
        LENGTH.allowance * (tolerance + slack) +
        (candidates ? tolerance : 0),
    ),
    allowance: displacement(problem, 0) + spread,
    exact: false,
    shared: true,
    conflict: kinds.map(() => kinds.map(() => -1)),
    obstacles: [],
    tokens: kindTokens(spec.circles),
  };
}

const VARIANTS = {
  /** The spec's own model. */
  compiled: (problem: Problem): Instance => shrunken(problem, shrinkage(problem)),
  /** The same sites with no radius shrunk, as for `cover: exact`. */
  "full-radii": (problem: Problem): Instance => shrunken(problem, 0),
  /** Shrunk by α even with `cover: exact`, so that any cover of the nodes covers the region. */
  shrunken: (problem: Problem): Instance => shrunken(problem, problem.lattice?.alpha ?? 0),
  /** The relaxation of the paper's section 4, whose optimum no layout anywhere can beat. */
  grown: (problem: Problem): Instance => grown(trueToGround(problem)),
};

export type Variant = keyof typeof VARIANTS;

const instancesOf = memoised<Problem, Partial<Record<Variant, Instance>>>(() => ({}));

export function instanceOf(problem: Problem, variant: Variant = "compiled"): Instance {
  const known = instancesOf(problem);
  known[variant] ??= VARIANTS[variant](problem);
  return known[variant];
}

/** The candidates with the most that their circles could hold: what is short here is short on the ground. */
export function generousInstance(problem: Problem): Instance {
  if (!problem.spec.projection && nodeSpread(problem) === 0) return instanceOf(problem, "full-radii");
  return { ...instanceOf(problem, "grown"), shared: problem.spec.centres === "shared" };
}

/** The instance with only these of its targets. */
export function withTargets(instance: Instance, kept: Iterable<number>): Instance {
  const rows = [...kept].sort((a, b) => a - b);
  return {
    ...instance,
    targets: new PointLines(rows.map((row) => instance.targets.points[row])),
    need: Int32Array.from(rows, (row) => instance.need[row]),
    weights: once(() => Float64Array.from(rows, (row) => instance.weights()[row])),
  };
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
        barred[columnOf(instance, kind, site)] = 1;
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
  return reach.map((_, kind) =>
    barred.subarray(columnOf(instance, kind, 0), columnOf(instance, kind, sites.length)),
  );
}

/** About the distance between neighbouring sites. */
export function siteSpacing({ problem, sites }: Instance): number {
  if (problem.lattice && !problem.candidates) return problem.lattice.step;
  return (
    (sites.length > 1 ? diagonal(boxAround(sites.points)) / Math.sqrt(2 * sites.length) : 0) ||
    problem.kinds[0].radius
  );
}
