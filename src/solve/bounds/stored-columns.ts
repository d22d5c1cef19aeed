// An instance's circles, each with the runs of targets that it holds, for bounds that pass over them many times.

import { doubled, type Runs } from "../../geometry/point-lines.js";
import { columnOf } from "../../model/columns.js";
import { barredColumns, type Instance } from "../../model/instance.js";

export interface StoredColumns {
  /** Each circle's column in the instance, and the cost of its kind. */
  readonly columns: number[];
  readonly costs: number[];
  readonly starts: number[];
  /** Runs of targets, as first, end, first, end, ... */
  readonly runs: Int32Array;
}

/** Leaves out those that a fixed circle bars. */
export function eachColumn(
  instance: Instance,
  visit: (cost: number, runs: Runs, column: number) => void,
): void {
  const { sites, targets, reach, problem } = instance;
  const barred = barredColumns(instance);
  reach.forEach((radius, kind) => {
    for (let site = 0; site < sites.length; site++) {
      const column = columnOf(instance, kind, site);
      if (!barred[column])
        visit(problem.kinds[kind].cost, targets.disc(sites.x[site], sites.y[site], radius), column);
    }
  });
}

export function storedColumns(instance: Instance): StoredColumns {
  const [columns, costs, starts]: number[][] = [[], [], [0]];
  let runs: Int32Array = new Int32Array(1024);
  let size = 0;
  eachColumn(instance, (cost, { count, first, end }, column) => {
    while (size + 2 * count > runs.length) runs = doubled(runs);
    for (let run = 0; run < count; run++) {
      runs[size++] = first[run];
      runs[size++] = end[run];
    }
    columns.push(column);
    costs.push(cost);
    starts.push(size);
  });
  return { columns, costs, starts, runs };
}
