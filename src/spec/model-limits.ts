// What a model asks beyond its spec. "Optimal" and "infeasible" on the grid are true within these limits only.

import { brief, roundedUp } from "../errors.js";
import { GROUND } from "../tolerances.js";
import { type Problem, shrinkage } from "./problem.js";
import { trueToGround } from "./problem-of.js";
import type { Spec } from "./types.js";

/** The layouts that a bound, `optimal` or `infeasible` is about. */
export interface HoldsFor {
  /** Where their centres stand: on grid nodes, on candidates, on demand points, or anywhere that the spec allows. */
  readonly centres: "grid" | "candidates" | "demand" | "anywhere";
  /** They must cover with every radius less this: the paper's α, or 0. */
  readonly radiiLess: number;
  /** With lonlat, the most in metres by which the projection asks more of a radius or a separation than the ground does. */
  readonly margin: number;
}

export function anywhereLimits({ candidates }: Problem): HoldsFor {
  return { centres: candidates ? "candidates" : "anywhere", radiiLess: 0, margin: 0 };
}

export function modelLimits(problem: Problem): HoldsFor {
  const { spec, candidates, lattice, separation, slack } = problem;
  const longest = (spec.fixed ?? []).reduce(
    (most, { radius }) => Math.max(most, radius),
    Math.max(spec.circles[0].radius, ...separation.flat()),
  );
  const margin = spec.projection ? roundedUp(longest * trueToGround(problem).stretch + slack) : 0;
  return {
    centres: candidates ? "candidates" : lattice ? "grid" : "demand",
    radiiLess: shrinkage(problem),
    margin,
  };
}

/** For a site so wide that its margin matters even where nothing is proved. */
export function widthNote(problem: Problem): string | undefined {
  if (problem.stretch <= GROUND.wideStretch) return undefined;
  return `the site is wide: its projection overstates lengths by up to ${brief(100 * problem.stretch, 2)}%, and areas by twice that. So the model keeps a margin of up to ${modelLimits(problem).margin} m on a radius or a separation. Verdicts hold on the ground.`;
}

/** What the claim leaves open, and how to settle that. Nothing if the model's radii are the true ones. */
export function limitsNote(
  { centres, radiiLess, margin }: HoldsFor,
  claim: "optimal" | "infeasible",
  { budget }: Spec,
): string | undefined {
  const losses = [
    ...(radiiLess > 0 ? [`shrinks every radius by ${brief(radiiLess, 3)}${margin > 0 ? " m" : ""}`] : []),
    ...(margin > 0 ? [`keeps a margin of up to ${margin} m for the projection`] : []),
  ];
  if (losses.length === 0) return undefined;
  const layout =
    claim === "optimal"
      ? budget === undefined
        ? "a cheaper layout"
        : "a layout that covers more"
      : "a layout";
  const frees = centres === "candidates" ? "" : ", and frees the centres";
  const exact = radiiLess > 0 ? ' "cover: exact" looks for it there, and a smaller step loses less.' : "";
  const how = radiiLess > 0 ? "keeps the full radii" : "judges on the ground";
  return `This holds for the model, which ${losses.join(" and ")}. With full radii, ${layout} may stand on the very same ${centres === "grid" ? "nodes" : "centres"}.${exact} "kcover solve --off-grid" ${how}${frees}.`;
}
