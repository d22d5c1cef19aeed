// All that lines of sight are tested against, as plain arrays that threads can share.

import type { Box, Point } from "../../geometry/plane.js";

/** Heights at the middles of a block of cells, row by row, and NaN in a void. Between them the ground is bilinear. */
export interface Heights {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly values: Float32Array;
  /** 1 for each void that the spec has given a height. */
  readonly filled?: Uint8Array;
}

/** How far the middle of a straight line on the Earth lies from that of its chord in a raster: for x and then y, the terms in dx², dx dy and dy². */
export type Bend = readonly number[];

/** A raster of the ground. A cell has its column as x and its row as y. */
export interface Relief {
  /** Of a place in the spec's coordinates. NaN if the raster says nothing of it. */
  cellOf(place: Point): Point;
  bendAt(place: Point): Bend | undefined;
  /** Undefined if the box of cells is off the raster. */
  heightsAround(box: Box): Heights | undefined;
}

/** A building with its courtyards, or else lines. Each path is x, y, x, y, ..., and one that closes repeats its start. */
export interface Obstacle {
  readonly paths: readonly (readonly number[])[];
  /** If so, its first path is its outline, and the others are holes. */
  readonly isSolid: boolean;
  /** Above the ground. Infinity if it is not known. */
  readonly height: number;
}

/** Each place in the three frames that sight needs. */
export interface Places {
  /** For distances: x, y and z from the Earth's centre, or in a plane. */
  readonly space: Float64Array;
  /** Column and row in the raster. */
  readonly cells: Float64Array;
  /** x and y in the walls' plane. */
  readonly flat: Float64Array;
}

export interface Eyes extends Places {
  /** Above the ground. */
  readonly heights: Float64Array;
  /** Six numbers for each: its `Bend`. */
  readonly bends: Float64Array;
}

export interface Optics {
  readonly onEarth: boolean;
  /** The ground drops by this times the square of the distance. */
  readonly curvature: number;
  /** Of what must be seen, above the ground. */
  readonly target: number;
}
