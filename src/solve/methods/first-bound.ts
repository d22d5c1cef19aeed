// The bound that a run starts with. It takes no engine and hardly any time.

import { distance } from "../../geometry/plane.js";
import { needsOf } from "../../model/core/witnesses.js";
import { instanceOf } from "../../model/instance.js";
import type { Problem } from "../../spec/problem.js";
import { coversRegion } from "../../spec/problem.js";
import { atLeast, LENGTH } from "../../tolerances.js";
import { areaBound, areaRadius } from "../bounds/area.js";
import type { Proof } from "../bounds/context.js";
import { hexagonBound } from "../bounds/hexagon.js";
import { hasManyCircles } from "../layouts/size.js";
import { leastTrip } from "../radius/by-travel.js";
import type { Task } from "../schedule/task.js";
import { staysOnGrid } from "../schedule/task.js";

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

/** On the grid, rows soon do better than the region's size unless the circles are many. */
export function firstBound(task: Task): { bound: number; proof: Proof } | undefined {
  const { problem, mode } = task;
  if (problem.family?.trips) return { bound: leastTrip(problem), proof: { method: "area" } };
  if (problem.question.kind === "radius") {
    const packing = problem.question.share === undefined ? packingRadius(problem) : 0;
    return { bound: Math.max(areaRadius(problem), packing), proof: { method: "area" } };
  }
  if (staysOnGrid(task) && !(mode === "grid" && coversRegion(problem) && hasManyCircles(problem)))
    return undefined;
  const [area, hexagon] = [areaBound(problem), hexagonBound(problem)];
  return atLeast(area, hexagon) || area === Infinity
    ? { bound: area, proof: { method: "area" } }
    : { bound: hexagon, proof: { method: "hexagon" } };
}
