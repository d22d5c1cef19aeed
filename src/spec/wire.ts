// A spec as it is sent to another process, with what is slow to work out again.

import { type Demand, type Positions, placedAt } from "./demand.js";
import { type DemandColumns, DemandTable, dataOf, specFrom } from "./demand-table.js";
import type { Spec } from "./types.js";

export interface SentSpec {
  /** All but the demand points, as JSON: cloning millions of small lists takes more than linear time. */
  readonly text: string;
  readonly demand?: { readonly columns: DemandColumns; readonly positions: Positions };
}

/** `demand` is the spec's own, or stands for it. */
export function sentSpec(spec: Spec, demand: Demand | undefined): SentSpec {
  return {
    text: JSON.stringify({ ...dataOf(spec), demand: demand && null }),
    demand: demand && { columns: demand.table.columns, positions: demand.positions },
  };
}

export function receivedSpec({ text, demand }: SentSpec): Spec {
  const table = demand && placedAt(new DemandTable(demand.columns), demand.positions);
  return specFrom({ ...JSON.parse(text), demand: table });
}
