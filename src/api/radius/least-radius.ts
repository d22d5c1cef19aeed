// The least radius at which a number of equal circles cover.

import { InputError } from "../../errors.js";
import { modelProgram } from "../../model/model.js";
import type { Report } from "../../report/types.js";
import { terrainFor } from "../../solve/radius/terrain.js";
import { coversExactly } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { isWeighted } from "../../spec/question.js";
import type { Spec } from "../../spec/types.js";
import { prepareArchive } from "../archive.js";
import { FailedRun } from "../bundled.js";
import { deadlineOf, type SolveOptions } from "../options.js";
import { passes } from "../referee.js";
import { archive, checkOptions } from "../solve.js";
import { checkCount, problemFor, startIn } from "./problem.js";
import { reportOfOutcome, specAt } from "./report.js";
import { bySolves, type Outcome, withFreeCentres } from "./searches.js";

export interface RadiusOptions extends SolveOptions {
  /** How many circles may be used. */
  readonly count: number;
  /** Default true for the bundled solver: centres are free unless the spec has candidates. */
  readonly offGrid?: boolean;
}

/** Where the fixed circles cover enough. */
const NO_CIRCLES: Outcome = {
  layout: [],
  radius: 0,
  bound: 0,
  proved: true,
  provedBy: "kcover",
  solver: undefined,
  notes: [],
  log: "",
};

/** The report is of the spec with that radius, and also has `radius` and `radiusBound`. */
export async function leastRadius(spec: Spec, given: RadiusOptions): Promise<Report> {
  checkOptions(given);
  const deadline = deadlineOf(given);
  const { count, solver = "highs", keep } = given;
  checkCount(spec, count);
  const offGrid = !spec.candidates && (given.offGrid ?? solver === "highs");
  const options = { ...given, offGrid };
  const problem = problemFor(spec, count, offGrid);
  const { corners, area } = terrainFor(trueToGround(problem));
  const deepest = corners.reduce((most, { k }) => Math.max(most, k), 0);
  if (spec.share === undefined && count < deepest)
    throw new InputError(
      `some point needs ${deepest} new circles, and the count is ${count}.`,
      `Give a count of at least ${deepest}.`,
    );
  if (isWeighted(problem.spec) && coversExactly(problem) && (solver !== "highs" || keep !== undefined))
    modelProgram({ spec: problem.spec, bound: false });
  if (keep !== undefined) prepareArchive(keep);
  const start = options.start && startIn(problem, options.start, !offGrid, deepest);
  const needless =
    spec.share === undefined ? deepest === 0 && area?.isCovered([]) !== false : passes(problem, []);
  const search = offGrid && spec.share === undefined ? withFreeCentres : bySolves;
  const outcome = needless ? NO_CIRCLES : await search(problem, start, deadline, options);
  const { fault, layout, log } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const report = reportOfOutcome(spec, problem, outcome, options);
  if (keep !== undefined) {
    const model = { spec: specAt(spec, problem, report.radius ?? null), bound: false };
    await archive(keep, model, report, { log, claims: {} }, solver);
  }
  if (fault) throw new FailedRun(fault, report);
  return report;
}
