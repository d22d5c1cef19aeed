import type { Instance } from "./instance.js";

/** How many of the circles hold each target, as the cover rows count. */
export function depths({ sites, targets, reach }: Instance, columns: readonly number[]): Int32Array {
  const depth = new Int32Array(targets.length + 1);
  for (const column of columns) {
    const site = column % sites.length;
    const runs = targets.disc(sites.x[site], sites.y[site], reach[Math.floor(column / sites.length)]);
    for (let run = 0; run < runs.count; run++) {
      depth[runs.first[run]]++;
      depth[runs.end[run]]--;
    }
  }
  for (let target = 1; target < depth.length; target++) depth[target] += depth[target - 1];
  return depth.subarray(0, targets.length);
}

/** The targets that too few of the circles hold. */
export function shortTargets(instance: Instance, columns: readonly number[]): number[] {
  const short: number[] = [];
  depths(instance, columns).forEach((depth, target) => {
    if (depth < instance.need[target]) short.push(target);
  });
  return short;
}

/** The circles without those that no cover row needs, dropping the dearest first. */
export function withoutSpares(instance: Instance, columns: readonly number[]): number[] {
  const { sites, targets, reach, need, problem } = instance;
  const depth = depths(instance, columns);
  const kindOf = (column: number): number => Math.floor(column / sites.length);
  return columns
    .toSorted((a, b) => problem.kinds[kindOf(b)].cost - problem.kinds[kindOf(a)].cost)
    .filter((column) => {
      const site = column % sites.length;
      const held = targets.disc(sites.x[site], sites.y[site], reach[kindOf(column)]).indices();
      if (held.some((target) => depth[target] <= need[target])) return true;
      for (const target of held) depth[target]--;
      return false;
    });
}
