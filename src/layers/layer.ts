// What every format is read into.

import type { Fault, Where } from "./findings.js";
import type { Advice } from "./options.js";

/** What the reader of a format is told. */
export interface Reading {
  /** As the spec states it. */
  readonly encoding?: string;
  /** Whether to read something rightly that a release did not. */
  corrects(fault: Fault): boolean;
}

/** The text may lead up to keys for the long form of the layer. */
export type Warning = string | { readonly text: string; readonly advice: Advice };

/** A feature, or a geometry that stands alone. */
export interface Feature {
  readonly id?: unknown;
  readonly properties: Record<string, unknown>;
  /** Columns that stand in its description, and count only where the spec names them. */
  readonly described?: Record<string, string>;
  /** Its single geometries, with GeoJSON's types in lower case: a Multi... gives one for each member. */
  readonly parts: readonly { readonly type: string; readonly coordinates: unknown }[];
  readonly where: Where;
}

interface Common {
  readonly file: string | undefined;
  /** Its coordinate system as the file states it: a name, or well-known text. */
  readonly crs?: string;
  /** Where `crs` is a code, the well-known text that the file gives beside it. */
  readonly crsDefinition?: string;
  readonly warnings?: readonly Warning[];
}

export interface FeatureLayer extends Common {
  readonly type: "features";
  /** They may be read anew on each pass. */
  readonly features: Iterable<Feature>;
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
  /** Its last line. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Its first line, if its quotes are read to the letter and that gives other cells than a loose reading does. */
  readonly from?: number;
  /** It is not in the file, and stands above the first row of a table that has no header. */
  readonly made?: boolean;
  /** Absent in a workbook. */
  readonly delimiter?: string;
}

/** How far down a title block may push the header. */
export const HEADER_WITHIN = 50;
/** How many rows under a header show what its columns hold. */
export const SAMPLE_ROWS = 20;

export interface Table extends Common {
  readonly type: "table";
  /** It is a workbook's, so its cells need no delimiter. */
  readonly isSheet?: true;
  /** From the top down. */
  heads(): readonly HeadRow[];
  /** The first few rows under a header. It never throws. */
  sample(head: HeadRow): readonly Row[];
  /** They may be read anew on each pass. */
  under(head: HeadRow): Iterable<Row>;
}

/** JSON that is a list of points. */
export interface PointList extends Common {
  readonly type: "list";
  readonly items: Iterable<unknown>;
}

export type Layer = FeatureLayer | Table | PointList;

export interface Entry {
  /** Absent in a format that holds one layer and no name for it. */
  readonly name?: string;
  /** It is read only if it is named, or if all others are spare too. */
  readonly spare?: boolean;
  /** It has nothing to read, and says so if it is all that there is. */
  readonly empty?: boolean;
  /** It makes one layer with the other folders of its name. */
  readonly folder?: boolean;
  /** In a format that sorts its features by their type. */
  readonly holds?: "points" | "lines";
  read(): Layer;
}

/** A file, as far as it takes to list its layers. */
export interface Listing {
  readonly format: string;
  readonly entries: readonly Entry[];
  /** Of a file that is one JSON value, which may be no layer. */
  readonly json?: unknown;
  readonly warnings?: readonly Warning[];
}

/** A file's bytes, which are parsed once for each way of reading them. */
export interface Contents {
  readonly file: string | undefined;
  readonly bytes: Uint8Array;
  /** By extension, the files beside it that were read with it. */
  readonly sidecars: ReadonlyMap<string, Uint8Array>;
  /** `corrected` gathers the faults that are met, also as the layers are read. */
  list(
    encoding: string | undefined,
    uncorrected: readonly Fault[],
  ): Listing & { readonly corrected: ReadonlySet<Fault> };
}

/** Gives the file beside this one that has another extension. */
export type Sidecar = (extension: string) => Uint8Array | undefined;
