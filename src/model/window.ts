// One window of an instance, with the layout around it kept. Any search or engine can then take it as a small problem.

import { boxNear } from "../geometry/box-index.js";
import { Discs } from "../geometry/discs.js";
import type { Disc } from "../geometry/plane.js";
import { once } from "../io/lazy.js";
import { asFixed, fixedWithin, neighbourhood, withinWindow } from "../spec/derived.js";
import { discOf, type Placed } from "../spec/problem.js";
import type { Instance } from "./instance.js";
import { withSites, withTargets } from "./parts.js";

/**
 * The sites in the window, and the targets in their reach with what they need beside the `kept` circles. Those must
 * include all that stay within the problem's `neighbourhood` of the window.
 */
export function windowInstance(instance: Instance, window: Disc, kept: readonly Placed[]): Instance {
  const { problem, sites, targets, range, shared } = instance;
  const { x, y } = window;
  // A site on the very rim may hold a freed circle.
  const radius = window.radius + problem.tolerance;
  const near = withTargets(instance, targets.disc(x, y, radius + range[0]).indices());
  for (const circle of kept)
    for (const row of near.incidence.targetsFrom(circle).indices())
      near.need[row] = Math.max(0, near.need[row] - 1);
  const fixed = fixedWithin(problem, boxNear(window, radius + neighbourhood(problem)));
  // Between the nodes, gaps are sought in the window's own part of the region.
  const part = instance.exact ? withinWindow(problem, boxNear(window, radius + range[0]), kept) : problem;
  const staying = once(() => new Discs(kept.map((circle) => discOf(problem, circle))));
  return {
    ...withSites(near, sites.disc(x, y, radius).indices()),
    problem: part,
    needAt: (point) => Math.max(0, instance.needAt(point) - staying().depth(point, problem.tie)),
    obstacles: shared ? [] : [...fixed, ...kept.map((circle) => asFixed(problem, circle))],
  };
}
