// The sites on which a whole cover is searched for.

import { estimateNodes } from "../../geometry/grid.js";
import { columnUnder } from "../../model/columns.js";
import { finerInstance } from "../../model/discs/finer-sites.js";
import type { Instance } from "../../model/instance.js";
import { instanceOf } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import { coversRegion } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { Context } from "../schedule/context.js";
import type { Task } from "../schedule/task.js";
import { isLarge, staysOnGrid } from "../schedule/task.js";

const SETTINGS = {
  /** Off the grid, a large region's grid is searched too if it has no more nodes than this. */
  mostNodes: 30_000,
  /** Once a region has a layout, the search on its grid has this priority beside free centres. */
  beside: 0.22,
};

const covering = (instance: Instance): Instance | undefined =>
  shortages(instance).length === 0 ? instance : undefined;

/** Those on which most of the search is. There are none where it is better to move centres freely. */
export function mainSites(task: Task): Instance | undefined {
  const { problem } = task;
  if (staysOnGrid(task)) return instanceOf(problem);
  if (problem.candidates) return instanceOf(problem, "full-radii");
  if (coversRegion(problem) || !isLarge(task)) return undefined;
  return finerInstance(problem) ?? covering(instanceOf(problem));
}

/** Beside free centres, the grid is searched too, so that leaving it never does worse than staying. */
export function sideGrid(context: Context): Instance | undefined {
  const { problem, known } = context;
  const { region, lattice } = problem;
  const fine = region && lattice && estimateNodes(region.shape, lattice) > SETTINGS.mostNodes;
  return fine && isLarge(context) && known.version > 0 ? undefined : covering(instanceOf(problem));
}

/** Among listed points, the search on the grid still gains after long stalls, so it keeps its full priority. */
export const besideFree = ({ known, problem }: Context): number =>
  known.version > 0 && coversRegion(problem) ? SETTINGS.beside : 1;

/** The incumbent's columns, once for each version that beats `objective`. A layout off the sites is no cover on them. */
export function follower(
  { known, problem }: Context,
  instance: Instance,
): (objective: number) => number[] | undefined {
  let seen = 0;
  return (objective) => {
    if (known.version <= seen || atLeast(known.objective, objective)) return undefined;
    seen = known.version;
    const columns = known.layout.circles().map((circle) => columnUnder(instance, circle, problem.tolerance));
    return columns.includes(-1) ? undefined : columns;
  };
}
