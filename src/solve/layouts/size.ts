import { spreadOut } from "../../geometry/buckets.js";
import { memoised } from "../../io/lazy.js";
import type { Instance } from "../../model/instance.js";
import { instanceOf } from "../../model/instance.js";
import { estimateNonzeros } from "../../model/size.js";
import type { Kind, Problem } from "../../spec/problem.js";
import { FEW_CIRCLES } from "./mixes.js";

/** With more circles than this, the bundled engine would not get through its first linear program. */
export const MOST_FOR_ENGINE = 3000;

/** A smaller kind is likely to make up a layout only if it is cheaper for its area by this share. */
const BARGAIN = 0.05;

function sharedNeed(instance: Instance): number {
  const { need, sites, range } = instance;
  const held = estimateNonzeros(instance, false) / (sites.length * range.length);
  return need.reduce((sum, own) => sum + own, 0) / (held || 1);
}

/** About how many circles a cover has. With discs, it is how many squares, each as large as one of them can hold, it takes up. */
export const likelyCircles = memoised((problem: Problem): number => {
  const { kinds, demand, region } = problem;
  if (problem.reach) return sharedNeed(instanceOf(problem));
  const price = ({ cost, radius }: Kind): number => cost / radius ** 2;
  const { radius } = kinds.reduce((best, kind) => (price(kind) < price(best) * (1 - BARGAIN) ? kind : best));
  const side = Math.SQRT2 * radius;
  if (demand) return spreadOut(demand, side).reduce((sum, { k }) => sum + k, 0);
  return region ? region.k * (region.shape.area / side ** 2 + region.shape.perimeter / (4 * side)) : 0;
});

export const hasManyCircles = (problem: Problem): boolean => likelyCircles(problem) > FEW_CIRCLES;
