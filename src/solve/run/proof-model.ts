// The small integer program behind a bound, for any solver to confirm.

import { brief } from "../../errors.js";
import { totalsOf } from "../../goal/totals.js";
import { coreOf, costProgram } from "../../model/core/core.js";
import { setCoverOnSites } from "../../model/core/set-cover.js";
import { setCoverAnywhere } from "../../model/discs/free-centres.js";
import { boundingAnywhere } from "../../model/discs/sampled-instances.js";
import { instanceOf } from "../../model/instance.js";
import type { Program } from "../../model/program.js";
import { siteProgram } from "../../model/site-program.js";
import { refuseOversized } from "../../model/size.js";
import type { Problem } from "../../spec/problem.js";
import { isPartial } from "../../spec/question.js";
import { areaProgram } from "../bounds/area.js";
import type { Proof } from "../bounds/context.js";
import { hexagonProgram } from "../bounds/hexagon.js";
import { isWeighed } from "../schedule/task.js";

/** The program, and its header's words. */
export function proofModel(
  problem: Problem,
  bound: number,
  { method, witnesses, ownSites }: Proof,
): { program: Program; legend: string[] } {
  const { budget, share } = problem.question;
  const what =
    budget === undefined
      ? `${share === undefined ? "covering" : "layout that covers the share"} costs`
      : "layout within the budget leaves out";
  const claim = `No ${what} less than this model's optimum, wherever its centres stand. kcover's bound is ${brief(bound, 10)}.`;
  if (method === "area") {
    return {
      program: areaProgram(problem),
      legend: [
        claim,
        `n_<circle> counts the circles of a kind; their areas must add up to k times ${isPartial(problem.question) ? "what they cover" : "the region's"}.`,
      ],
    };
  }
  if (method === "hexagon") {
    const legend = [
      claim,
      "n_<circle> counts the circles of a kind. In a cover, each is worth about the hexagon inside the largest (L. Fejes Toth).",
    ];
    return { program: hexagonProgram(problem), legend };
  }
  if (isWeighed({ problem, mode: "bound" }) || ownSites) {
    const instance = boundingAnywhere(problem);
    refuseOversized(instance, true);
    const legend = [
      claim,
      "Any layout has a solution here that is as good. Its rows and columns are named as in a compiled model.",
    ];
    return { program: siteProgram(instance, true), legend };
  }
  const grown =
    "Each radius is grown by the farthest that a centre must move to reach a grid node (Khorkov and Galiev, section 4).";
  if (!witnesses) {
    const instance = instanceOf(problem, "grown");
    refuseOversized(instance, true);
    return { program: siteProgram(instance, true), legend: [claim, grown] };
  }
  const cover =
    method === "witness" ? setCoverAnywhere(problem) : setCoverOnSites(instanceOf(problem, "grown"));
  const legend = [
    claim,
    method === "witness"
      ? "Any circle holds no more of the witness points than one of the circles listed here."
      : grown,
    "",
    "cover_at_<x>_<y>         enough circles hold this witness point",
    "z_<circle>_at_<x>_<y>    how many circles of this kind are centred here",
    "n_<circle>               how many there are in all (rows count_<circle>)",
    "In names, p is the decimal point, m is minus, and coordinates are rounded.",
  ];
  return {
    program: costProgram(coreOf(cover, witnesses), totalsOf(problem).costs, {
      type: "integer",
    }),
    legend,
  };
}
