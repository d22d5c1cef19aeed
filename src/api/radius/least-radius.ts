// The least radius at which a number of equal circles cover.

import { brief, InputError } from "../../errors.js";
import { between, boxCorners, diagonal } from "../../geometry/plane.js";
import type { Tally } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import { LIMITS } from "../../limits.js";
import { modelProgram } from "../../model/model.js";
import { judge } from "../../report/judge/judge.js";
import type { Report } from "../../report/types.js";
import { terrainFor } from "../../solve/radius/terrain.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { coversExactly, isSetCover } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import type { Spec } from "../../spec/types.js";
import { percent } from "../../spec/weights.js";
import { prepareArchive } from "../archive.js";
import { FailedRun } from "../bundled.js";
import { deadlineOf, type SolveOptions } from "../options.js";
import { passes } from "../referee.js";
import { archive, checkOptions } from "../solve.js";
import { type RadiusQuestion, radiusQuestion } from "./question.js";
import { reportOfOutcome } from "./report.js";
import { bySolves, type Outcome, withFreeCentres } from "./searches.js";
import { measuredStart } from "./start.js";

export interface RadiusOptions extends SolveOptions {
  /** How many circles may be used. */
  readonly count: number;
  /** Default true for the bundled solver: centres are free unless the spec has candidates. */
  readonly offGrid?: boolean;
}

/** The most new circles that any point must have. Refuses a count that is less. */
function deepestNeed({ spec, problem, count }: RadiusQuestion): number {
  if (spec.share !== undefined) return 0;
  const deepest = terrainFor(trueToGround(problem)).corners.reduce((most, { k }) => Math.max(most, k), 0);
  if (count >= deepest) return deepest;
  throw new InputError(
    `some point needs ${deepest} new circles, and the count is ${count}.`,
    `Give a count of at least ${deepest}.`,
  );
}

/** What the circles cover at best: when each holds the whole site. */
function utmostTally({ problem, count }: RadiusQuestion): Tally {
  const { box, frame, kinds } = problem;
  const [low, high] = boxCorners(box);
  const circle = { ...frame.fromPlane(between(low, high, 0.5)), radius: diagonal(box) + kinds[0].radius };
  const circles = new Array<LayoutCircle>(Math.min(count, LIMITS.k)).fill(circle);
  return judge(problem, goalOf(problem), circles, { verdictOnly: true }).tally;
}

/** The answer, if it takes no search: the fixed circles cover enough, or no circles so few could. */
function plainOutcome(question: RadiusQuestion): Outcome | undefined {
  const { spec, problem, count, smallest } = question;
  const common = { provedBy: "kcover", solver: undefined, log: "" } as const;
  if (spec.fixed && passes(question.stated(smallest), []))
    return { ...common, layout: [], radius: 0, bound: 0, notes: [] };
  const tally = spec.share === undefined ? undefined : utmostTally(question);
  if (!tally?.weight || goalOf(problem).coversEnough(tally)) return undefined;
  const most = percent(1 - tally.weight.left / tally.weight.total);
  const note = `No radius is enough for a share of ${brief(100 * (spec.share ?? 1), 13)}%: with a count of ${count} at most ${most} can be covered, since the rest needs more circles.`;
  return { ...common, radius: Infinity, bound: Infinity, notes: [note] };
}

/** The report is that of `verify` for the spec with that radius, and also has `radius` and `radiusBound`. */
export async function leastRadius(spec: Spec, given: RadiusOptions): Promise<Report> {
  checkOptions(given);
  const deadline = deadlineOf(given);
  const { count, solver = "highs", keep } = given;
  const offGrid = !spec.candidates && (given.offGrid ?? solver === "highs");
  const options = { ...given, offGrid };
  const question = radiusQuestion(spec, count, offGrid);
  const deepest = deepestNeed(question);
  // A model that cannot be written is refused before any time is spent.
  const written = [
    ...(solver === "highs" ? [] : [question.problem]),
    ...(keep === undefined ? [] : [question.stated(null)]),
  ];
  for (const own of written)
    if (!isSetCover(own) && coversExactly(own)) modelProgram({ spec: own.spec, bound: false });
  if (keep !== undefined) prepareArchive(keep);
  const start = options.start && measuredStart(question, options.start, deepest, deadline);
  const search = offGrid && spec.share === undefined ? withFreeCentres : bySolves;
  const outcome = plainOutcome(question) ?? (await search(question, start, deadline, options));
  const { fault, layout, log } = outcome;
  if (fault && !layout) throw new FailedRun(fault);
  const report = reportOfOutcome(question, outcome, deadline, options);
  if (keep !== undefined) {
    const model = { spec: question.stated(report.radius ?? null).spec, bound: false };
    await archive(keep, model, report, { log, claims: {} }, solver);
  }
  if (fault) throw new FailedRun(fault, report);
  return report;
}
