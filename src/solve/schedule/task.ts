// What a run is asked to do, and the traits of that by which methods say where they apply.

import { canStore } from "../../model/cover-matrix.js";
import { instanceOf } from "../../model/instance.js";
import type { Problem } from "../../spec/problem.js";
import { coversAll, hasSiteCosts } from "../../spec/problem.js";
import type { Rows } from "../bounds/context.js";
import { hasManyCircles } from "../layouts/size.js";

/** What a run is for: a layout on the model's sites, that and a core, one off the grid, or a bound for centres anywhere. */
export type Mode = "grid" | "core" | "free" | "bound";

export interface Task {
  readonly problem: Problem;
  readonly mode: Mode;
  /** The rows that row generation on the model's sites starts from. */
  readonly rows?: Rows;
}

/** With this many points to cover from listed sites, even a few circles are hard to place. */
const MANY_POINTS = 500;

export const staysOnGrid = ({ mode }: Task): boolean => mode === "grid" || mode === "core";

/** Off the grid, centres must still stay on any candidates. */
export const hasFreeCentres = (task: Task): boolean => !staysOnGrid(task) && !task.problem.candidates;

const mustCoverAll = ({ problem }: Task): boolean => problem.question.kind !== "radius" && coversAll(problem);

/** Set covering under a reach by travel, with a matrix that can be stored. A shared site's cost is no column's own. */
export function isStoredCover(task: Task): boolean {
  const { problem, mode } = task;
  if (!problem.spec.reach || mode !== "grid" || !mustCoverAll(task)) return false;
  return !(problem.spec.centres === "shared" && hasSiteCosts(problem)) && canStore(instanceOf(problem));
}

/** Any other set covering: every point must be covered, and each kind has one price. */
export const isWholeCover = (task: Task): boolean =>
  mustCoverAll(task) && !hasSiteCosts(task.problem) && !isStoredCover(task);

/** Maximal or partial covering, or set covering with site costs: each point's weight or each site's cost counts. */
export const isWeighed = (task: Task): boolean =>
  task.problem.question.kind !== "radius" && !isWholeCover(task) && !isStoredCover(task);

export function isLarge(task: Task): boolean {
  const { demand, candidates, lattice } = task.problem;
  const listed = candidates !== undefined || (!lattice && staysOnGrid(task));
  return (
    (listed && (demand?.length ?? 0) > MANY_POINTS && task.mode !== "bound") || hasManyCircles(task.problem)
  );
}
