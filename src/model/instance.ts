// The finite problem behind a model: where centres may stand, which points need circles, and which circles
// cover which points.

import { depthNeeded } from "../geometry/cover-check.js";
import { Discs } from "../geometry/discs.js";
import { picked, placesAmong } from "../geometry/order.js";
import { boxAround, diagonal, type Point } from "../geometry/plane.js";
import { linesOf, type PointLines } from "../geometry/point-lines.js";
import { PointTable } from "../geometry/point-table.js";
import { holds, inAny } from "../geometry/shape.js";
import { memoised, once } from "../io/lazy.js";
import { discIncidence } from "../reach/discs.js";
import type { Incidence, Listed, Reach } from "../reach/reach.js";
import { coverTable, longestLink, tableIncidence } from "../reach/table.js";
import type { Demand } from "../spec/demand.js";
import { kindTokens } from "../spec/names.js";
import { assertDiscs } from "../spec/own-reach.js";
import {
  coversRegion,
  type Fixed,
  fixedFacilities,
  type Problem,
  type Stated,
  shrinkage,
} from "../spec/problem.js";
import { trueToGround } from "../spec/problem-of.js";
import { isPartial } from "../spec/question.js";
import { raised } from "../spec/reach/heights.js";
import type { Spec } from "../spec/types.js";
import { nodeWeights } from "../spec/weights.js";
import { LENGTH } from "../tolerances.js";
import { columnOf } from "./columns.js";
import { nodesForCentres } from "./outside.js";
import type { Bands, Spot } from "./spots.js";
import { listedSpots } from "./spots.js";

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
  readonly incidence: Incidence;
  /** For each kind, no circle covers a target farther away. With discs it is the cover rows' radius, ties included. */
  readonly range: readonly number[];
  /** What the cover rows add to each radius: -α, 0 or +α. */
  readonly allowance: number;
  readonly shared: boolean;
  /** For each pair of kinds, centres this close or closer conflict. Negative where none do. */
  readonly conflict: readonly (readonly number[])[];
  /** The circles that new ones must keep away from. */
  readonly obstacles: readonly Fixed[];
  readonly tokens: readonly string[];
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
  const all = listed
    ? listedSpots(PointTable.of(distinctPlaces(listed)), problem).places.points
    : nodesForCentres(problem);
  return forbidden.length === 0 ? all : all.filter((site) => !inAny(forbidden, site, margin));
}

type Covering = Pick<Instance, "sites" | "targets" | "incidence" | "range" | "need" | "needAt" | "weights">;

/** The instances of other questions and variants share them. */
const bands = new WeakMap<Demand, Bands>();

/** `ownK` has each demand point's k. */
function listedPlaces(
  problem: Problem,
  sites: readonly Spot[],
): Pick<Instance, "sites" | "targets" | "weights"> & { ownK?: Int32Array; order?: Int32Array } {
  const { demand } = problem;
  if (demand) {
    const { places, order } = bands.get(demand) ?? listedSpots(demand, problem);
    bands.set(demand, { places, order });
    const weights = once(() => picked(demand.weights, order));
    return { targets: places, sites: linesOf(sites), weights, order, ownK: picked(demand.k, order) };
  }
  const targets = linesOf<Spot>(problem.nodes());
  const weights = once(() => nodeWeights(problem));
  return { targets, weights, sites: sites === problem.nodes() ? targets : linesOf(sites) };
}

/** Each target needs its k less the fixed circles over it, which hold as far as `radiusOf` says. */
function byDiscs(
  problem: Problem,
  sites: readonly Spot[],
  range: readonly number[],
  margins: { zone: number; fixed: number },
  radiusOf: (circle: Fixed) => number,
): Covering {
  const { spec, zones, fixed } = problem;
  const { ownK, order: _order, ...places } = listedPlaces(problem, sites);
  const { x, y } = places.targets;
  const existing = new Discs(
    fixed
      .map((circle) => ({ x: circle.x, y: circle.y, radius: radiusOf(circle) }))
      .filter(({ radius }) => radius >= 0),
  );
  const needOf = (node: Point, k = depthNeeded(node, spec.k, zones, margins.zone)): number =>
    fixed.length === 0 ? k : Math.max(0, k - existing.depth(node, margins.fixed));
  return {
    ...places,
    range,
    incidence: discIncidence(places.sites, places.targets, range),
    need: new Int32Array(x.length).map((_, at) => needOf({ x: x[at], y: y[at] }, ownK?.[at])),
    needAt: (point) => needOf(point),
  };
}

const tables = new WeakMap<Spec, readonly Int32Array[]>();

/** With a reach of the spec's own that is not by travel: the points of each column, and then of each fixed circle. */
export const reachTable = (problem: Problem): readonly Int32Array[] | undefined =>
  problem.reach && !problem.spec.reach ? instanceOf(problem) && tables.get(problem.spec) : undefined;

/** For each fixed circle, the targets that it holds. They must be demand points. */
export function fixedTargets({ problem, targets }: Instance): Int32Array[] {
  const { spec, fixed, demand, reach, tie } = problem;
  if (!reach)
    return fixed.map(({ x, y, radius }) => Int32Array.from(targets.disc(x, y, radius + tie).indices()));
  const points = fixed.length > 0 ? (tables.get(spec) ?? []).slice(-fixed.length) : [];
  const targetOf = placesAmong(
    demand?.length ?? 0,
    Int32Array.from(targets, ({ index = 0 }) => index),
  );
  return points.map((own) =>
    own
      .map((point) => targetOf[point])
      .filter((target) => target >= 0)
      .sort(),
  );
}

function byTable(problem: Problem, spots: readonly Spot[], reach: Reach): Covering {
  const { spec, kinds, tolerance, frame } = problem;
  const {
    sites,
    targets,
    weights,
    ownK: need = new Int32Array(),
    order = need,
  } = listedPlaces(problem, spots);
  const columns = spec.circles.flatMap(({ radius }, kind) =>
    spots.map((spot) => ({ site: spot.site ?? frame.fromPlane(spot), kind, radius })),
  );
  const covered = tables.get(spec) ?? reach.covered([...columns, ...fixedFacilities(problem)]);
  tables.set(spec, covered);
  const targetOf = placesAmong(order.length, order);
  for (const points of covered.slice(columns.length))
    for (const point of points) need[targetOf[point]] = Math.max(0, need[targetOf[point]] - 1);
  const table = coverTable(covered.slice(0, columns.length), targetOf);
  const range = Math.max(longestLink(sites, targets, table.byColumn) + tolerance, kinds[0].radius / 4);
  return {
    sites,
    targets,
    weights,
    need,
    needAt: () => 0,
    range: spec.circles.map(() => range),
    incidence: tableIncidence(sites, targets, spec.circles.length, table),
  };
}

/** Every rule of the spec, with each radius less `shrink`. */
function shrunken(problem: Problem, shrink: number): Instance {
  const { spec, candidates, lattice, demand, region, kinds, fixed, tie, tolerance, slack } = problem;
  const listed =
    candidates ??
    (lattice
      ? undefined
      : demand?.points.filter((point) => !region || spec.outside || holds(region.shape, point, slack)));
  const sites = allowedSites(problem, listed, slack + tolerance);
  const shared = spec.centres === "shared";
  const range = kinds.map(({ radius }) => radius - shrink + tie);
  return {
    problem,
    ...(problem.reach
      ? byTable(problem, sites, problem.reach)
      : // A node stands for the points within α of it, so it takes the k of every zone that near.
        byDiscs(problem, sites, range, { zone: shrink + tie, fixed: tie }, ({ radius }) => radius - shrink)),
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
  assertDiscs(problem, "a bound for centres anywhere");
  const { spec, candidates, lattice, demand, kinds, tolerance, slack } = problem;
  // A site must stay if any allowed centre could move to it.
  const margin = -displacement(problem, 0) - slack - tolerance;
  const sites = allowedSites(problem, candidates ?? (lattice ? undefined : demand?.points), margin);
  const spread = nodeSpread(problem);
  const margins = {
    zone: slack + spread > 0 ? -slack - spread : LENGTH.samePoint * tolerance,
    fixed: LENGTH.allowance * tolerance,
  };
  const range = kinds.map(
    ({ outerRadius }, kind) =>
      outerRadius +
      displacement(problem, kind) +
      spread +
      LENGTH.allowance * (tolerance + slack) +
      (candidates ? tolerance : 0),
  );
  return {
    problem,
    ...byDiscs(problem, sites, range, margins, ({ outerRadius }) => outerRadius + spread),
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
  if (problem.reach) return instanceOf(problem);
  if (!problem.spec.projection && nodeSpread(problem) === 0) return instanceOf(problem, "full-radii");
  return { ...instanceOf(problem, "grown"), shared: problem.spec.centres === "shared" };
}

/** New centres of this kind may not stand this close to a fixed circle, nor on it. */
export function keepAway({ problem }: Instance, obstacle: Fixed, kind: number): number {
  return Math.max(obstacle.separation[kind] - problem.tie, problem.tie);
}

/** For each column (kind, then site), 1 if a fixed circle rules it out. */
export function barredColumns(instance: Instance): Uint8Array {
  const { sites, obstacles, range } = instance;
  const barred = new Uint8Array(range.length * sites.length);
  for (const obstacle of obstacles) {
    range.forEach((_, kind) => {
      for (const site of sites.disc(obstacle.x, obstacle.y, keepAway(instance, obstacle, kind)).indices()) {
        barred[columnOf(instance, kind, site)] = 1;
      }
    });
  }
  return barred;
}

/** The listed sites on which a circle of the largest kind may stand. */
export function openSites(instance: Instance): Listed[] {
  const barred = barredColumns(instance);
  return instance.sites.points.flatMap(({ site }, at) =>
    site && !barred[at] ? [raised(instance.problem.spec, site, 0)] : [],
  );
}

/** `barredColumns` by kind; empty if there is no fixed circle to keep away from. */
export function barredSites(instance: Instance): (Uint8Array | undefined)[] {
  const { sites, obstacles, range } = instance;
  if (obstacles.length === 0) return [];
  const barred = barredColumns(instance);
  return range.map((_, kind) =>
    barred.subarray(columnOf(instance, kind, 0), columnOf(instance, kind, sites.length)),
  );
}

/** As `conflict`, but where centres must be distinct, two on one site conflict too. */
export const exclusion = ({ conflict, shared, problem }: Instance): number[][] =>
  conflict.map((row) =>
    row.map((within) => (shared ? -1 : Math.max(within, LENGTH.sameSite * problem.tolerance))),
  );

/** About the distance between neighbouring sites. */
export function siteSpacing({ problem, sites }: Instance): number {
  if (problem.lattice && !problem.candidates) return problem.lattice.step;
  return (
    (sites.length > 1 ? diagonal(boxAround(sites.points)) / Math.sqrt(2 * sites.length) : 0) ||
    problem.kinds[0].radius
  );
}
