// A bound on the least radius that takes no engine.

import { distance } from "../../geometry/plane.js";
import { needsOf } from "../../model/core/witnesses.js";
import { instanceOf } from "../../model/instance.js";
import type { Problem } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import { areaRadius } from "../bounds/area.js";

/** The most distances that are measured. Points are passed over to keep within it. */
const MOST_WORK = 1e7;

/**
 * Points that need more circles than there are must share one, so it is at least as wide as the closest two of them
 * are apart. Each point is chosen as far as can be from those before.
 */
function packingRadius(problem: Problem): number {
  const [{ available }] = problem.kinds;
  const all = needsOf(instanceOf(problem, "grown"));
  const stride = Math.ceil((all.length * available) / MOST_WORK);
  const points = all.filter((_, at) => at % stride === 0);
  if (points.length < 2) return 0;
  const apart = new Float64Array(points.length).fill(Infinity);
  let [next, needed, least] = [0, 0, Infinity];
  for (; least > 0; least = apart[next]) {
    const chosen = points[next];
    needed += chosen.k;
    if (needed > available) break;
    for (let at = 0; at < points.length; at++) apart[at] = Math.min(apart[at], distance(points[at], chosen));
    for (let at = 0; at < points.length; at++) if (apart[at] > apart[next]) next = at;
  }
  return least < Infinity ? Math.max(0, least / 2 - LENGTH.allowance * problem.tolerance) : 0;
}

/** In the plane, for a problem with one kind, of which as many are available as may be used. */
export function firstBound(problem: Problem): number {
  return Math.max(areaRadius(problem), problem.question.share === undefined ? packingRadius(problem) : 0);
}
