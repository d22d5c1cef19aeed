import type { GridSettings } from "../geometry/lattice.js";
import type { Pair } from "../geometry/rings.js";

export interface PolygonSpec {
  readonly polygon: readonly Pair[];
  readonly holes?: readonly (readonly Pair[])[];
}

export type RegionSpec =
  | { readonly rectangle: { readonly width: number; readonly height: number; readonly at: Pair } }
  | { readonly disc: { readonly radius: number; readonly at: Pair } }
  | { readonly triangle: { readonly side: number; readonly at: Pair } }
  | PolygonSpec
  | { readonly polygons: readonly PolygonSpec[] };

export interface CircleKind {
  readonly name: string;
  readonly radius: number;
  readonly cost: number;
  /** How many there are. Any number if absent. */
  readonly available?: number;
}

export interface Site {
  readonly id?: string;
  readonly x: number;
  readonly y: number;
}

export interface DemandPoint extends Site {
  /** The spec's k if absent. */
  readonly k?: number;
  /** 1 if absent. */
  readonly weight?: number;
}

export interface CandidateSite extends Site {
  /** Paid once if any circle stands here. 0 if absent. */
  readonly cost?: number;
}

export interface FixedCircle extends Site {
  readonly radius: number;
  /** The kind whose separations it keeps. */
  readonly circle?: string;
}

export interface SeparationRule {
  readonly between: readonly [string, string];
  readonly distance: number;
}

/** A spec with every default filled in, every file read, and every list in one canonical order. */
export interface Spec {
  readonly version: 1;
  readonly name?: string;
  readonly coordinates: "plane" | "lonlat";
  readonly projection?: { readonly centre: Pair };
  readonly region?: RegionSpec;
  readonly circles: readonly CircleKind[];
  readonly k: number;
  readonly budget?: number;
  readonly share?: number;
  readonly zones?: readonly { readonly region: RegionSpec; readonly k: number }[];
  readonly grid?: GridSettings;
  readonly cover: "region" | "exact" | "nodes";
  /** Absent for `grid`. */
  readonly placement?: "anywhere";
  readonly centres: "distinct" | "shared";
  readonly outside?: true;
  readonly separation?: number | readonly SeparationRule[];
  readonly formulation: "compact" | "paper";
  readonly forbidden?: readonly RegionSpec[];
  readonly fixed?: readonly FixedCircle[];
  readonly candidates?: readonly CandidateSite[];
  readonly demand?: readonly DemandPoint[];
}
