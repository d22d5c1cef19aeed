// What a map's page hands to its viewer.

interface Switched {
  readonly label: string;
  readonly colour: string;
}

/** The figures that a click shows. */
export type Values = readonly (string | number | null)[];

export interface MarkLayer extends Switched {
  readonly type: "circles" | "dots" | "crosses" | "boxes";
  /** What one of them is called. */
  readonly noun: string;
  readonly headings: readonly string[];
  /** The position, the radius (0 for a point), and then a value for each heading. */
  readonly marks: readonly (readonly [number, number, number, ...Values])[];
}

export interface AreaLayer extends Switched {
  readonly type: "areas";
  /** The opacity inside, and the line's width in pixels. */
  readonly fill: number;
  readonly line: number;
  readonly dashed?: boolean;
  /** Each has rings of x, y, x, y, ... */
  readonly areas: readonly (readonly (readonly number[])[])[];
}

export type MapLayer = MarkLayer | AreaLayer;

export interface MapData {
  /** Positions are degrees, and radii metres. Otherwise both are lengths in a plane. */
  readonly earth: boolean;
  /** West, south, east and north of the first view. Longitudes run on past ±180. */
  readonly box: readonly [number, number, number, number];
  /** The opacity of one circle. */
  readonly shade: number;
  /** From the bottom up. */
  readonly layers: readonly MapLayer[];
}
