// A spec's demand points as a table, with the way back to each one's place in its file.

import type { Box } from "../geometry/plane.js";
import { PointTable } from "../geometry/point-table.js";
import { boxInDegrees } from "../layers/coordinates.js";
import type { Where } from "../layers/findings.js";
import { type PointRecord, recordError } from "../layers/records.js";
import { LIMITS } from "../limits.js";
import { DemandPacker, type DemandTable } from "./demand-table.js";
import { checkId, readList } from "./points.js";
import { type Context, regionPoints } from "./regions.js";
import type { Written } from "./schema.js";
import type { RegionSpec } from "./types.js";

function checkDemand(record: PointRecord): void {
  const { k } = record;
  if (k !== undefined && !(Number.isInteger(k) && k >= 1 && k <= LIMITS.k))
    throw recordError(record, `k is ${k}.`, `Give a whole number from 1 to ${LIMITS.k}, or leave it empty.`);
  checkId(record, record.id ?? record.name);
}

class DemandList extends DemandPacker {
  /** The first that `checkDemand` refuses. A fault in the layer as a whole is told before it. */
  fault: unknown;

  push(record: PointRecord): void {
    try {
      if (!this.fault) checkDemand(record);
    } catch (error) {
      this.fault = error;
    }
    this.add(record, record.id ?? record.name);
  }
}

export interface DemandLayer {
  readonly table: DemandTable;
  /** The same points, for messages. */
  readonly records: PointTable<PointRecord>;
}

function demandLayer(table: DemandTable, whereIs: (index: number) => ReturnType<Where>): DemandLayer {
  const { x, y } = table.columns;
  const at = (index: number): PointRecord => ({ x: x[index], y: y[index], where: () => whereIs(index) });
  return { table, records: new PointTable(table.columns, at) };
}

/** Of points that kcover made. */
export function demandFrom(records: readonly PointRecord[]): DemandLayer {
  const packer = new DemandPacker();
  for (const record of records) packer.add(record, record.id);
  return demandLayer(packer.finish(), records[0].where);
}

export const storedDemand = (table: DemandTable, { locate }: Context): DemandLayer =>
  demandLayer(table, () => locate(["demand"]));

/** In the order of their file. */
export function readDemand(written: Written, context: Context, region: RegionSpec | undefined): DemandLayer {
  const site = (): Box | undefined => region && boxInDegrees(regionPoints(region));
  const list = readList(written, "demand", context, site, () => new DemandList(), region);
  if (list.fault) throw list.fault;
  // Where a point stands in its file is seldom asked, so the file is read again for it.
  const whereIs = (index: number): ReturnType<Where> => {
    const seeker = () => ({
      length: 0,
      where: (): ReturnType<Where> => ({}),
      push(record: PointRecord) {
        if (this.length++ === index) this.where = record.where;
      },
    });
    return readList(written, "demand", context, site, seeker, region).where();
  };
  return demandLayer(list.finish(), whereIs);
}
