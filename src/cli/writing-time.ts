// The part of a time limit that writing the outputs will take.

import { LIMITS } from "../limits.js";
import { reportFormatOfName, secondsToRender } from "../report/render/render.js";
import { likelyCircles } from "../solve/layouts/size.js";
import { demandOf } from "../spec/demand-table.js";
import { problemOf } from "../spec/problem-of.js";
import type { Spec } from "../spec/types.js";

/** In seconds: less than this is not worth a shorter search. */
const NEGLIGIBLE = 0.25;

/** `count` is the number of circles, where the command sets it. */
export function writingTime(spec: Spec, outputs: readonly string[], count?: number): number {
  if (outputs.length === 0) return 0;
  const { circles, budget = Infinity, candidates, fixed = [] } = spec;
  const most = Math.min(
    count ?? likelyCircles(problemOf(spec)),
    circles.reduce((sum, { available = Infinity }) => sum + available, 0),
    budget / Math.min(...circles.map(({ cost }) => cost)),
    (spec.centres === "distinct" && candidates?.length) || LIMITS.layoutCircles,
  );
  const seconds = secondsToRender(spec, outputs.map(reportFormatOfName), most + fixed.length);
  return seconds < NEGLIGIBLE ? 0 : seconds;
}

/** In seconds for each point, as measured with a million of them on the Earth. */
const EACH_POINT = 7e-6;

export function pointsTime(spec: Spec, files: number): number {
  const seconds = files * EACH_POINT * (demandOf(spec)?.length ?? 0);
  return seconds < NEGLIGIBLE ? 0 : seconds;
}
