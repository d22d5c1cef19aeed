import type { Bottleneck } from "../capacity/reasons.js";
import type { Point } from "../geometry/plane.js";
import type { HoldsFor } from "../spec/model-limits.js";
import type { FixedCircle, ReachSpec } from "../spec/types.js";

export type Status = "optimal" | "feasible" | "infeasible" | "no-solution" | "invalid";

/** With capacities, of a new circle or a fixed one. */
export interface Served {
  /** The weight that it sets aside. */
  readonly load?: number;
  /** The lesser of its kind's and its site's. Absent if there is no limit. */
  readonly capacity?: number;
  /** With `assign: single`: its points, each by its id, or if that is not its alone, by its name in a model. */
  readonly serves?: readonly string[];
}

export interface ReportCircle extends Served {
  /** Its kind; "?" in an invalid layout, if the spec has no kind of that radius. */
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Under a reach by sight: above the ground. */
  readonly height?: number;
  /** Its id in the layout that was given, or else that of the listed point that it stands on. */
  readonly id?: string;
  /** The weight inside it, and the weight that would be left uncovered without it. */
  readonly holds: number;
  readonly alone: number;
  /** Its place, from 1, in the order in which to build the layout, and the weight that it then adds. A note says if they are absent. */
  readonly order?: number;
  readonly gain?: number;
}

export interface Bound {
  readonly objective: number;
  /** Null when costs are not areas. */
  readonly density: number | null;
  /** `grid`: no solution of the compiled model costs less. `anywhere`: no layout at all does. */
  readonly scope: "grid" | "anywhere";
}

/** A point counts once as many circles hold it as it needs. For a region, weight is area. */
export interface Amounts {
  readonly weight: number;
  readonly totalWeight: number;
  readonly share: number;
  /** With `demand`: how many points are covered, and how many there are. */
  readonly points?: number;
  readonly totalPoints?: number;
}

export interface Coverage extends Amounts {
  /** About the whole region, or every demand point, from geometry alone. */
  readonly covered: boolean;
  readonly uncoveredPoint: Point | null;
  readonly of: "region" | "demand";
  /** What the fixed circles cover by themselves. */
  readonly before: { readonly weight: number; readonly share: number };
  /** The share that at least 1, 2, ... circles hold, fixed ones included. It ends where that is 0, or 10 past the highest k. */
  readonly byDepth: readonly number[];
  /** The share that has a circle more than it needs, so that any one may fail. */
  readonly backup: number;
  /** Radii were grown by at most this length in the check. */
  readonly tolerance: number;
  /** With `cover: nodes`: whether the grid nodes, which are all that the spec asks for, are covered. */
  readonly nodesCovered?: boolean;
  /** The cover here is within `margin` of exact, and could be neither shown nor refuted. `covered` is then false. */
  readonly undecided?: Point & { readonly margin: number };
  /** Up to 50 uncovered points, the worst first. */
  readonly gaps: readonly Shortfall[];
}

/** A point that needs more circles than it has, or than it could have. */
export interface Shortfall extends Point {
  readonly id?: string;
  readonly needed: number;
  readonly found: number;
  /** Under a reach by sight, for a point that cannot be covered: a height at which enough sites would see it, if one is known. */
  readonly height?: number;
}

/** A demand point under a layout. */
export interface PointRow extends Point {
  readonly id: string | null;
  readonly weight: number;
  /** How many circles hold it, fixed ones included, and whether that is as many as it needs. */
  readonly depth: number;
  readonly covered: boolean;
  /** The nearest centre, by its id or else its kind and number, and the way there in a straight line. Null if there are no circles. */
  readonly site: string | null;
  readonly distance: number | null;
  /** With capacities, a point has a row for each site that serves it, and this is the weight served from there. */
  readonly amount?: number;
}

/** One way in which a layout breaks its spec. */
export interface Violation {
  readonly rule:
    | "cover"
    | "radius"
    | "region"
    | "forbidden"
    | "candidates"
    | "distinct"
    | "separation"
    | "budget"
    | "share"
    | "available"
    | "capacity"
    | "assignment";
  readonly message: string;
  /** Indices into the report's `circles`. */
  readonly circles: readonly number[];
}

export interface Report {
  readonly version: 1;
  readonly name?: string;
  readonly status: Status;
  /** New circles. A shared centre is listed once per circle. */
  readonly circles: readonly ReportCircle[];
  readonly counts: Readonly<Record<string, number>>;
  /** The cost; with a budget, the weight left uncovered, as the model that was solved counts it. Null when there is no layout. */
  readonly objective: number | null;
  /** The price of the new circles and their sites. Null when there is no layout. */
  readonly cost: number | null;
  /** From `leastRadius`: that of the circles, and one that is proved to be no more than the least. */
  readonly radius?: number | null;
  readonly radiusBound?: number | null;
  /** The new circles' area over the region's. Null when there is no layout or no region. */
  readonly density: number | null;
  /** Of the new circles' summed areas, the part outside the region. Null when there is no layout or no region. */
  readonly outside: { readonly area: number; readonly share: number } | null;
  readonly bound: Bound | null;
  readonly coverage: Coverage;
  /** Up to 20 for each rule. */
  readonly violations: readonly Violation[];
  /** Who vouches for `optimal`, `infeasible` and the bound: kcover's own run of HiGHS, or another solver's word. */
  readonly provedBy: "kcover" | "solver" | null;
  /** The layouts that those are about. */
  readonly holdsFor?: HoldsFor;
  readonly solver?: { readonly name: string; readonly version?: string; readonly status?: string };
  /** With a reach by travel or by sight: how it was measured. Every radius is in its `unit`. */
  readonly reach?: ReachSpec;
  readonly fixed?: readonly (FixedCircle & Served)[];
  /** With capacities and a layout: how its points are assigned. */
  readonly service?: {
    readonly assign: "split" | "single";
    /** The assignment came with the layout, and was checked as it is. */
    readonly given: boolean;
    /** It is proved that no assignment to these circles serves more. */
    readonly mostServed: boolean;
    /** Each amount times its trip, summed; and that over the amounts. Null if a table only lists pairs. */
    readonly travel: number | null;
    readonly meanTrip: number | null;
    /** It is proved that no assignment serves as much with less travel. */
    readonly leastTravel: boolean;
    /** Each circle's `gain` and `alone` are those of the best assignments, and not only of some that were found. */
    readonly exactGains: boolean;
  };
  /** With capacities: up to 20 groups of points that cannot all be served, by this layout or, if there is none, by any. */
  readonly bottlenecks?: readonly Bottleneck[];
  /** Points that no layout on the allowed centres can cover. */
  readonly uncoverable?: readonly Shortfall[];
  readonly notes: readonly string[];
}

/** The best layout that was found for one budget. */
export interface CurvePoint {
  readonly budget: number;
  readonly cost: number;
  /** What it covers, with the fixed circles. Neither falls as the budget rises. */
  readonly weight: number;
  readonly share: number;
  /** The most weight that is possible for this budget, among the layouts that the curve's `holdsFor` describes. */
  readonly bound: number;
  readonly status: "optimal" | "feasible";
  readonly circles: readonly ReportCircle[];
}

/** Cover against budget. */
export interface Curve {
  readonly version: 1;
  readonly name?: string;
  /** By rising budget. */
  readonly points: readonly CurvePoint[];
  readonly totalWeight: number;
  /** `solver` if any bound rests on another solver's word. */
  readonly provedBy: "kcover" | "solver";
  readonly holdsFor: HoldsFor;
  readonly notes: readonly string[];
}

export interface BoundReport {
  readonly version: 1;
  readonly name?: string;
  /** Null if no layout exists at all, or a solution file proves nothing. */
  readonly bound: Bound | null;
  readonly method: "witness" | "grid" | "area" | null;
  /** A checked layout meets the bound, so it cannot rise. */
  readonly tight: boolean;
  readonly notes: readonly string[];
}
