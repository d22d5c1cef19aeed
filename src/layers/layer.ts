// What every format is read into.

import type { Where } from "./findings.js";

/** A feature, or a geometry that stands alone. */
export interface Feature {
  readonly id?: unknown;
  readonly properties: Record<string, unknown>;
  /** Its single geometries, with GeoJSON's types in lower case: a Multi... gives one for each member. */
  readonly parts: readonly { readonly type: string; readonly coordinates: unknown }[];
  readonly where: Where;
}

interface Common {
  readonly file: string | undefined;
  /** Its coordinate system as the file states it: a name, or well-known text. */
  readonly crs?: string;
  readonly warnings?: readonly string[];
}

export interface FeatureLayer extends Common {
  readonly type: "features";
  readonly features: readonly Feature[];
  /** The format, if it is one that is in degrees unless it says otherwise. */
  readonly inDegrees?: string;
  /** A column that only numbers the rows, and so counts only where the spec names it. */
  readonly rowKey?: string;
}

export type Cell = string | number;

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** A row that could be the header. In text, its cells keep their quotes. */
export interface HeadRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** Absent in a workbook. */
  readonly delimiter?: string;
}

/** How far down a title block may push the header. */
export const HEADER_WITHIN = 50;
/** How many rows under a header show what its columns hold. */
export const SAMPLE_ROWS = 20;

export interface Table extends Common {
  readonly type: "table";
  /** From the top down. */
  heads(): Iterable<HeadRow>;
  /** The first few rows under a header. It never throws. */
  sample(head: HeadRow): readonly Row[];
  under(head: HeadRow): readonly Row[];
}

/** JSON that is a list of points. */
export interface PointList extends Common {
  readonly type: "list";
  readonly items: readonly unknown[];
}

export type Layer = FeatureLayer | Table | PointList;

export interface Entry {
  /** Absent in a format that holds one layer and no name for it. */
  readonly name?: string;
  /** It is read only if it is named, or if all others are spare too. */
  readonly spare?: boolean;
  read(): Layer;
}

/** A file, as far as it takes to list its layers. */
export interface Contents {
  readonly file: string | undefined;
  readonly format: string;
  readonly entries: readonly Entry[];
  readonly warnings?: readonly string[];
}

/** Gives the file beside this one that has another extension. */
export type Sidecar = (extension: string) => Uint8Array | undefined;
