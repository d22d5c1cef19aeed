// A spec as geometry in the plane: what the model, the solvers and the judge all start from.

import { brief } from "../errors.js";
import type { Zone } from "../geometry/cover-check.js";
import type { GridNode } from "../geometry/grid.js";
import type { Lattice } from "../geometry/lattice.js";
import { type Box, type Disc, type Point, roundTo } from "../geometry/plane.js";
import type { Frame } from "../geometry/projection.js";
import type { Shape } from "../geometry/shape.js";
import { memoised } from "../io/lazy.js";
import type { Facility, Reach } from "../reach/reach.js";
import { hasCapacities } from "./capacity.js";
import { kindNamed } from "./circles.js";
import type { Demand } from "./demand.js";
import { hasDemand } from "./demand-table.js";
import type { Drawing } from "./in-plane.js";
import { isPartial, type Question } from "./question.js";
import type { CandidateSite, FixedCircle, Site, Spec } from "./types.js";

export interface Kind {
  readonly name: string;
  readonly cost: number;
  /** Infinity if there is no limit. */
  readonly available: number;
  /**
   * What a circle surely covers in the plane, and the most that it could. They differ with lonlat only. Under a reach
   * by travel they are only a scale for the plane, and the limit of a trip is the spec's radius.
   */
  readonly radius: number;
  readonly outerRadius: number;
}

/** A point in the plane, and the spec's entry for it. */
export interface Stated<T extends Site = Site> extends Point {
  readonly site: T;
}

export interface Fixed extends Stated, Disc {
  readonly site: FixedCircle;
  readonly outerRadius: number;
  /** The least distance to a new circle of each kind. */
  readonly separation: readonly number[];
}

/** A new circle in the plane. */
export interface Placed extends Point {
  readonly kind: number;
}

export interface Problem {
  readonly spec: Spec;
  /** The spec's own, unless `asking` has put another in its place. */
  readonly question: Question;
  /** With the question of the least radius. */
  readonly family?: RadiusFamily;
  /** Who covers whom. Without it, each circle covers the disc of its radius. */
  readonly reach?: Reach;
  readonly drawing: Drawing;
  /** Whether format 1 may have drawn a zone or a forbidden area so wrongly as to change the model. */
  readonly doubtful: boolean;
  readonly frame: Frame;
  /** Around what must be covered. */
  readonly box: Box;
  readonly region?: Zone;
  /** In a window, whose `region` is only a part: the whole one, in which centres stand. */
  readonly wholeRegion?: Zone;
  readonly zones: readonly Zone[];
  readonly forbidden: readonly { readonly shape: Shape }[];
  readonly kinds: readonly Kind[];
  readonly separation: readonly (readonly number[])[];
  readonly fixed: readonly Fixed[];
  readonly candidates?: readonly Stated<CandidateSite>[];
  readonly demand?: Demand;
  readonly lattice?: Lattice;
  /** Lengths that differ by less than this are equal to the judge. */
  readonly tolerance: number;
  /** The same for the model. It is tighter, so that what the model allows survives rounding for print. */
  readonly tie: number;
  /** How far a boundary or a point in the plane may be from its true place. Zero without lonlat. */
  readonly slack: number;
  /** The greatest share by which the plane is longer than the ground, as far out as circles reach. */
  readonly stretch: number;
  nodes(): readonly GridNode[];
}

/** The same site at other radii. */
export interface RadiusFamily {
  /** As the user gave it. */
  readonly spec: Spec;
  readonly offGrid: boolean;
  /** The range of radii that a spec of this site can have. */
  readonly smallest: number;
  readonly largest: number;
  /** Under a reach by travel: the only radii that can be the least, in order, as far as `largest`. */
  readonly trips?: () => Float64Array;
  /** For a search or a solver: can so many circles of this radius cover? */
  trial(radius: number): Problem;
  /** For the judge: the user's own spec at this radius. */
  stated(radius: number | null): Problem;
}

export type RadiusProblem = Problem & { readonly family: RadiusFamily };

/** Whether every point of the region must be covered, rather than listed points or nodes. */
export const coversRegion = ({ spec }: Pick<Problem, "spec">): boolean =>
  !hasDemand(spec) && spec.cover !== "nodes";

/** Whether the model has a row for every point of the region, so that no file can hold it whole. */
export const coversExactly = ({ spec }: Pick<Problem, "spec">): boolean =>
  !hasDemand(spec) && spec.cover === "exact";

/** What the model takes off each radius, so that covering the nodes covers the region: the paper's α, or 0. */
export const shrinkage = ({ spec, lattice }: Problem): number =>
  lattice && !hasDemand(spec) && spec.cover === "region" ? lattice.alpha : 0;

export function discOf({ kinds }: Problem, { x, y, kind }: Placed): Disc {
  return { x, y, radius: kinds[kind].radius };
}

export const fixedFacilities = ({ spec, fixed }: Problem): Facility[] =>
  fixed.map(({ site }) => ({
    site,
    radius: site.radius,
    kind: kindNamed(spec.circles, site.circle),
  }));

/** By place, of the first candidate there. Empty if no site costs anything. */
const costsByPlace = memoised(
  (candidates: readonly Stated<CandidateSite>[]) =>
    new Map(
      candidates.some(({ site }) => site.cost)
        ? candidates.toReversed().map(({ x, y, site }) => [`${x} ${y}`, site.cost ?? 0])
        : [],
    ),
);

export const hasSiteCosts = ({ candidates }: Problem): boolean =>
  candidates !== undefined && costsByPlace(candidates).size > 0;

/** Whether its model is a plain set multicover, with a price for each kind. Only such a model has a core of a few rows. */
export const isSetCover = (problem: Problem): boolean =>
  !isPartial(problem.question) && !hasSiteCosts(problem) && !hasCapacities(problem.spec);

/** Whether every valid layout covers every point. */
export const coversAll = ({ question: { budget, share }, demand }: Problem): boolean =>
  budget === undefined && (share === undefined || (share === 1 && !demand?.weights.includes(0)));

/** What the sites at these very places cost, each once. They are summed in order, so that theirs cannot change the last digit. */
export function siteCostOf({ candidates }: Problem, centres: readonly Point[]): number {
  const costs = candidates && costsByPlace(candidates);
  if (!costs?.size) return 0;
  const used = [...new Set(centres.map(({ x, y }) => `${x} ${y}`))].map((place) => costs.get(place) ?? 0);
  return used.sort((a, b) => a - b).reduce((sum, cost) => sum + cost, 0);
}

export function costOf(problem: Problem, layout: readonly Placed[]): number {
  // By count, so that the order of the circles cannot change the last digit.
  return problem.kinds.reduce(
    (sum, { cost }, kind) => sum + cost * layout.filter((circle) => circle.kind === kind).length,
    siteCostOf(problem, layout),
  );
}

/** A position in the user's coordinates, for a message. */
export function describePoint({ frame, spec }: Problem, point: Point): string {
  const { x, y } = frame.fromPlane(point);
  return spec.coordinates === "lonlat"
    ? `(${roundTo(x, 7)}, ${roundTo(y, 7)})`
    : `(${brief(x, 10)}, ${brief(y, 10)})`;
}
