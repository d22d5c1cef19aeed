// What a map's page hands to its viewer.

interface Switched {
  readonly label: string;
  readonly colour: string;
  /** One for each mark or area, in place of the layer's. */
  readonly colours?: readonly string[];
  /** It is hidden until the reader switches it on. */
  readonly off?: boolean;
}

/** The figures that a click shows. */
export type Values = readonly (string | number | null)[];

/** The position, a size, and then a value for each heading. The size is a circle's radius, or a point's weight over the mean. */
export type MarkValues = readonly [number, number, number, ...Values];

/** In a layer of chosen sites, the places in `MarkValues` of what the table lists. */
export const SITE = { name: 3, order: 4, adds: 5, cover: 6, full: 7 } as const;

/** An image in a data URI, with the x and y of its top left corner and then of its bottom right. */
export interface Picture {
  readonly uri: string;
  readonly corners: readonly [number, number, number, number];
}

export interface PictureLayer extends Switched {
  readonly type: "picture";
  readonly picture: Picture;
  /** It is of what the sites see, and gives way to the view of one that is picked. */
  readonly seen?: true;
}

export interface MarkLayer extends Switched {
  /** No two that are shown together differ by their colour alone. */
  readonly type: "circles" | "dots" | "triangles" | "rings" | "crosses" | "boxes";
  /** For circles: the mark at each centre, and the dashes of the rim. */
  readonly pin?: "round" | "square" | "diamond" | "fixed";
  readonly dashes?: readonly number[];
  /** Under a reach by sight, for each circle: all that it sees. */
  readonly views?: readonly (Picture | null)[];
  /** Under capacities, for each circle: its load over its capacity, if it has one. */
  readonly fills?: readonly (number | null)[];
  /** What one of them is called. */
  readonly noun: string;
  readonly headings: readonly string[];
  readonly count: number;
  /** Its own, or in base64 a bit for each of the map's `points`. */
  readonly marks: readonly MarkValues[] | string;
  /** Under a reach by travel or capacities, for each of those points: its site among the `names`, or -1, and the trip from there. */
  readonly served?: {
    readonly names: readonly string[];
    readonly sites: readonly number[];
    readonly trips: readonly number[];
  };
}

export interface AreaLayer extends Switched {
  readonly type: "areas";
  /** The slope of the lines that fill it, if any do. */
  readonly hatch?: 1 | -1;
  /** Or the colour that does. */
  readonly fill?: string;
  /** In pixels. */
  readonly line: number;
  readonly dashed?: boolean;
  /** Its rings are lines, whose ends are not joined. */
  readonly open?: boolean;
  /** Each has rings of x, y, x, y, ... */
  readonly areas: readonly (readonly (readonly number[])[])[];
}

export type MapLayer = MarkLayer | AreaLayer | PictureLayer;

export interface MapData {
  /** Positions are degrees, and radii metres. Otherwise both are lengths in a plane. */
  readonly earth: boolean;
  /** West, south, east and north of the first view. Longitudes run on past ±180. */
  readonly box: readonly [number, number, number, number];
  /** For the data that it shows, as plain text of kcover's own. */
  readonly credit?: string;
  /** The opacity of one circle. */
  readonly shade: number;
  /** The demand, which the layouts share. */
  readonly points: readonly MarkValues[];
  readonly layers: readonly MapLayer[];
  /** For each layout, its layers from the bottom up. A curve has several. */
  readonly layouts: readonly (readonly number[])[];
}
