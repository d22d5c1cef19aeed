// The part of a time limit that writing the outputs will take.

import { LIMITS } from "../limits.js";
import { reportFormatOfName, secondsToRender } from "../report/render/render.js";
import { likelyCircles } from "../solve/layouts/size.js";
import { demandOf } from "../spec/demand-table.js";
import { asking, problemOf } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";

/** In seconds: less than this is not worth a shorter search. */
const NEGLIGIBLE = 0.25;

/** In seconds, as measured on the Earth: for each demand point in a list, and for each circle on a curve's page, which is judged again. */
const EACH = { point: 7e-6, mapped: 1.4e-4 };

const unlessNegligible = (seconds: number): number => (seconds < NEGLIGIBLE ? 0 : seconds);

/** `count` is the number of circles, where the command sets it. */
function mostCircles(spec: Spec, count?: number, budget = spec.budget ?? Infinity): number {
  const { circles, candidates, fixed = [] } = spec;
  const most = Math.min(
    count ?? likelyCircles(problemOf(spec)),
    circles.reduce((sum, { available = Infinity }) => sum + available, 0),
    budget / Math.min(...circles.map(({ cost }) => cost)),
    (spec.centres === "distinct" && candidates?.length) || LIMITS.layoutCircles,
  );
  return most + fixed.length;
}

export function writingTime(spec: Spec, outputs: readonly string[], count?: number): number {
  if (outputs.length === 0) return 0;
  return unlessNegligible(secondsToRender(spec, outputs.map(reportFormatOfName), mostCircles(spec, count)));
}

export const pointsTime = (spec: Spec, files: number): number =>
  unlessNegligible(files * EACH.point * (demandOf(spec)?.length ?? 0));

/** The dozen default budgets have half the circles of a whole cover, on average. */
export function curvePageTime(spec: Spec, budgets: readonly number[] = new Array(6).fill(Infinity)): number {
  const whole = likelyCircles(asking(problemOf(spec), { kind: "cover" }));
  return unlessNegligible(
    budgets.reduce((sum, budget) => sum + EACH.mapped * mostCircles(spec, whole, budget), 0),
  );
}
