import { indicesWhere } from "../geometry/order.js";
import type { Runs } from "../geometry/point-lines.js";
import { assumeUncapacitated } from "../spec/capacity.js";
import { choiceOf } from "./columns.js";
import type { Instance } from "./instance.js";

/** The targets that a column's circle holds. The next query overwrites the result. */
function heldBy(instance: Instance, column: number): Runs {
  const { kind, site } = choiceOf(instance, column);
  return instance.incidence.targetsOf(kind, site);
}

/** How many of the circles hold each target, as the cover rows count. */
function depths(instance: Instance, columns: readonly number[]): Int32Array {
  const { targets } = instance;
  const depth = new Int32Array(targets.length + 1);
  for (const column of columns) {
    const runs = heldBy(instance, column);
    for (let run = 0; run < runs.count; run++) {
      depth[runs.first[run]]++;
      depth[runs.end[run]]--;
    }
  }
  for (let target = 1; target < depth.length; target++) depth[target] += depth[target - 1];
  return depth.subarray(0, targets.length);
}

/** The targets that too few of the circles hold. */
export function shortTargets(instance: Instance, columns: readonly number[]): Int32Array {
  const [depth, { need }] = [depths(instance, columns), instance];
  return indicesWhere(need.length, (target) => depth[target] < need[target]);
}

/** The circles without those that no cover row needs, dropping the dearest first. */
export function withoutSpares(instance: Instance, columns: readonly number[]): number[] {
  const { need, problem } = instance;
  assumeUncapacitated(problem.spec, "dropping the circles that no cover row needs");
  const depth = depths(instance, columns);
  const cost = (column: number): number => problem.kinds[choiceOf(instance, column).kind].cost;
  return columns
    .toSorted((a, b) => cost(b) - cost(a))
    .filter((column) => {
      const held = heldBy(instance, column).indices();
      if (held.some((target) => depth[target] <= need[target])) return true;
      for (const target of held) depth[target]--;
      return false;
    });
}
