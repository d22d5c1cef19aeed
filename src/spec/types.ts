import type { GridSettings } from "../geometry/lattice.js";
import type { Pair } from "../geometry/rings.js";
import type { LayerOptions } from "../layers/options.js";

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
  /** Under a reach by sight: that of its eye above the ground. */
  readonly height?: number;
  /** The weight that each circle can serve. No limit if absent. */
  readonly capacity?: number;
}

/** Under a travel table it may have only an id, and then x and y are NaN. */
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
  /** Under a reach by sight, in place of any kind's. */
  readonly height?: number;
  /** The weight that the new circles here can serve together. Each keeps to its kind's capacity too. */
  readonly capacity?: number;
}

export interface FixedCircle extends Site {
  readonly radius: number;
  /** The kind whose separations it keeps. */
  readonly circle?: string;
  /** Under a reach by sight. */
  readonly height?: number;
  /** The weight that it can serve. No limit if absent. */
  readonly capacity?: number;
}

export interface SeparationRule {
  readonly between: readonly [string, string];
  readonly distance: number;
}

export interface TerrainSpec {
  readonly file: string | readonly string[];
  readonly crs?: string;
  /** Of its heights. */
  readonly unit?: string;
  readonly band?: number;
  /** The height of ground that it has none for. */
  readonly voids?: number;
}

export interface WallsSpec extends Pick<LayerOptions, "layer" | "crs" | "where" | "position" | "encoding"> {
  readonly file: string;
  /** A column, or the height of every wall. */
  readonly height?: string | number;
  /** Of that column. */
  readonly unit?: string;
  /** Whether its polygons are buildings, rather than rooms. */
  readonly solid?: boolean;
}

/**
 * How reach is measured. In a resolved spec each file is named by its hash, `sha256:` and 64 digits, and `terrain`
 * and `walls` have their long forms.
 */
export interface ReachSpec {
  readonly terrain?: TerrainSpec | TerrainSpec["file"];
  readonly walls?: WallsSpec | string;
  /** The height above the ground of what must be seen. */
  readonly target?: number;
  /** Absent where the ground has no curvature. */
  readonly refraction?: number;
  /** Present if the demand is the nodes of a grid with this step, each weighted by its area. */
  readonly step?: number;
  readonly table?: string;
  /** The table's columns, or for a wide one, what its rows are. */
  readonly site?: string;
  readonly point?: string;
  readonly value?: string;
  readonly rows?: "points" | "sites";
  readonly roads?: string;
  readonly by?: "car" | "bike" | "foot";
  readonly direction?: "from-site" | "to-site";
  /** In km/h, by class of street. */
  readonly speeds?: Readonly<Record<string, number>>;
  /** A line layer's columns. */
  readonly speed?: string;
  readonly oneway?: string;
  /** Present if the demand is the streets themselves, as points this far apart at most. */
  readonly every?: number;
  /** Present if kcover chose the candidates. */
  readonly sites?: "junctions" | "points" | "proposed" | "corners";
  /** Of the trips, and so of every radius. */
  readonly unit?: string;
  readonly layer?: string;
  readonly crs?: string;
  readonly where?: LayerOptions["where"];
  readonly position?: string;
  readonly encoding?: string;
}

/** A spec with every default filled in, every file read, and every list in one canonical order. */
export interface Spec {
  readonly version: 1;
  readonly name?: string;
  readonly coordinates: "plane" | "lonlat";
  readonly projection?: { readonly centre: Pair };
  readonly region?: RegionSpec;
  readonly reach?: ReachSpec;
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
  /** Whether several circles may share a point's weight. It is present just if something has a capacity. */
  readonly assign?: "split" | "single";
  readonly outside?: true;
  readonly separation?: number | readonly SeparationRule[];
  readonly formulation: "compact" | "paper";
  readonly forbidden?: readonly RegionSpec[];
  readonly fixed?: readonly FixedCircle[];
  readonly candidates?: readonly CandidateSite[];
  readonly demand?: readonly DemandPoint[];
}
