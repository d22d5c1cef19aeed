// What a model asks beyond its spec. "Optimal" and "infeasible" on the grid are true within these limits only.

import { brief, roundedUp } from "../errors.js";
import { GROUND } from "../tolerances.js";
import { withinMargin } from "./margin.js";
import { lengthWords } from "./measure.js";
import { type Problem, shrinkage } from "./problem.js";
import { trueToGround } from "./problem-of.js";
import { buysNothing } from "./question.js";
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

function anywhereLimits({ candidates }: Problem): HoldsFor {
  return { centres: candidates ? "candidates" : "anywhere", radiiLess: 0, margin: 0 };
}

export function modelLimits(problem: Problem): HoldsFor {
  const { spec, candidates, lattice, separation, slack } = problem;
  const radii = spec.reach ? [] : [spec.circles[0], ...(spec.fixed ?? [])];
  const longest = radii.reduce((most, { radius }) => Math.max(most, radius), Math.max(...separation.flat()));
  const isDrawn = !spec.reach || spec.separation || spec.zones || spec.forbidden;
  const margin = spec.projection && isDrawn ? roundedUp(longest * trueToGround(problem).stretch + slack) : 0;
  return {
    centres: candidates ? "candidates" : lattice ? "grid" : "demand",
    radiiLess: shrinkage(problem),
    margin,
  };
}

export const limitsIn = (scope: "grid" | "anywhere", problem: Problem): HoldsFor =>
  (scope === "grid" ? modelLimits : anywhereLimits)(problem);

/** All that the model takes off a radius. */
export const cutWords = (spec: Spec, { radiiLess, margin }: HoldsFor): string =>
  lengthWords(spec, Number(brief(radiiLess + margin, 3)));

/** For a site so wide that its margin matters even where nothing is proved. */
export function widthNote(problem: Problem): string | undefined {
  if (problem.stretch <= GROUND.wideStretch || modelLimits(problem).margin === 0) return undefined;
  return `the site is wide: its projection overstates lengths by up to ${brief(100 * problem.stretch, 2)}%, and areas by twice that. So the model keeps a margin of up to ${modelLimits(problem).margin} m on a radius or a separation. Verdicts hold on the ground.`;
}

/** What a run on the model's sites leaves open, and how to settle that. A margin counts only against a proof. */
export function limitsNote(problem: Problem, claim: "optimal" | "infeasible" | "open"): string | undefined {
  const { spec, question } = problem;
  if (buysNothing(problem)) return undefined;
  const limits = modelLimits(problem);
  const { centres, radiiLess, margin } = limits;
  const better =
    claim === "infeasible"
      ? "there may be a layout"
      : question.kind === "budget"
        ? "the budget may cover more"
        : "a layout may cost less";
  const asked = spec.placement === "anywhere";
  const bundled = `only the bundled solver follows "placement: anywhere", and not under --no-off-grid`;
  if (radiiLess > 0) {
    const how = asked ? bundled : 'write "placement: anywhere" in the spec, or add --off-grid';
    return `The grid cuts every radius by ${cutWords(spec, limits)}, and with full radii ${better}: ${how}. For other solvers, "cover: exact" keeps full radii.`;
  }
  if (asked && centres !== "candidates")
    return `Centres were kept on the ${centres === "grid" ? "grid" : "points"}, and off them ${better}: ${bundled}.`;
  const doubt = claim !== "open" && withinMargin(spec);
  if (!doubt) return undefined;
  const frees = centres === "candidates" ? "" : ", and frees the centres";
  const how = spec.reach || spec.assign ? "" : ` "kcover solve --off-grid" judges on the ground${frees}.`;
  return `The proof keeps a margin of up to ${margin} m for the projection${doubt === true ? "" : `, and ${doubt}`}. Without it, ${better}.${how}`;
}
