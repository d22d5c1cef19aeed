// A spec's demand points in the plane, each with the circles that it needs.

import type { Need } from "../geometry/cover-check.js";
import { picked } from "../geometry/order.js";
import type { Box, Point } from "../geometry/plane.js";
import { boxOfColumns, PointTable } from "../geometry/point-table.js";
import { type Frame, wrapLongitude } from "../geometry/projection.js";
import type { DemandTable } from "./demand-table.js";
import type { DemandPoint } from "./types.js";

/** Where a table's points lie in the plane. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Around them. Where each stands for several, it is around all of those. */
  readonly box: Box;
  /** Some are too far round the Earth for the projection to be of any use. */
  readonly wide: boolean;
}

export const isFarRound = ({ x, y }: Point, meridian: number): boolean =>
  Math.abs(wrapLongitude(x - meridian)) > 45 && Math.abs(y) < 80;

/** Points with no positions stand in a row, in their order, within a unit of length. */
function inRow(count: number): Positions {
  const x = new Float64Array(count).map((_, at) => at / 2 ** 22);
  return {
    x,
    y: new Float64Array(count),
    box: { minX: 0, minY: 0, maxX: x[count - 1], maxY: 0 },
    wide: false,
  };
}

/** A table belongs to one site, and so to one projection. */
const known = new WeakMap<DemandTable, Positions>();

/** Without a `meridian`, they are in the plane already. */
export function positionsOf(table: DemandTable, frame: Frame, meridian?: number): Positions {
  const found = known.get(table);
  if (found) return found;
  if (!table.isPlaced) return inRow(table.length);
  let { x, y } = table.columns;
  let wide = false;
  if (meridian !== undefined) {
    [x, y] = [x.slice(), y.slice()];
    for (let at = 0; at < x.length; at++) {
      const place = { x: x[at], y: y[at] };
      wide ||= isFarRound(place, meridian);
      ({ x: x[at], y: y[at] } = frame.toPlane(place));
    }
  }
  const positions = { x, y, box: boxOfColumns({ x, y }), wide };
  known.set(table, positions);
  return positions;
}

/** For a table whose positions were worked out elsewhere. */
export function placedAt(table: DemandTable, positions: Positions): DemandTable {
  known.set(table, positions);
  return table;
}

export class Demand extends PointTable<Need & { readonly site: DemandPoint }> {
  constructor(
    readonly table: DemandTable,
    readonly positions: Positions,
    readonly k: Int32Array,
  ) {
    const { x, y } = positions;
    super(positions, (index) => ({ x: x[index], y: y[index], site: table.at(index), k: k[index] }));
  }

  get weights(): Float64Array {
    return this.table.columns.weight;
  }

  needing(k: Int32Array): Demand {
    return new Demand(this.table, this.positions, k);
  }

  select(indices: Int32Array): Demand {
    const positions = { ...this.positions, x: picked(this.x, indices), y: picked(this.y, indices) };
    return new Demand(this.table.select(indices), positions, picked(this.k, indices));
  }
}
