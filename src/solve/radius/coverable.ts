import { type Coverable, coverableOf } from "../../geometry/farthest-points.js";
import { memoised } from "../../io/lazy.js";
import { needsOf } from "../../model/core/witnesses.js";
import { instanceOf } from "../../model/instance.js";
import { coversRegion, type Problem } from "../../spec/problem.js";

/** All that the problem's new circles must cover, whatever their radius. */
export const coverableIn = memoised((problem: Problem): Coverable => {
  const { region, zones, fixed, tolerance } = problem;
  if (region && coversRegion(problem)) return coverableOf(region, zones, fixed, tolerance);
  return { corners: needsOf(instanceOf(problem, "full-radii")), tolerance };
});
