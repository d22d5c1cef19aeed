// What is settled before a search for the least radius: whether it is needed at all, and the user's layout as its start.

import { totalLoad } from "../../capacity/network.js";
import { bottleneckOf, bottleneckWords } from "../../capacity/reasons.js";
import { brief, InputError } from "../../errors.js";
import { between, boxCorners, diagonal } from "../../geometry/plane.js";
import type { Tally } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import { LIMITS } from "../../limits.js";
import { columnUnder, placedOf } from "../../model/columns.js";
import { instanceOf, siteSpacing } from "../../model/instance.js";
import { judge, placedCircles } from "../../report/judge/judge.js";
import { tooLargeError } from "../../report/judge/least-radius.js";
import { type Claims, verify } from "../../report/report.js";
import { firstBound } from "../../solve/methods/first-bound.js";
import { newNeeds } from "../../solve/radius/by-travel.js";
import { coverableIn } from "../../solve/radius/coverable.js";
import { capacityOf, hasCapacities, withoutCapacities } from "../../spec/capacity.js";
import type { LayoutCircle } from "../../spec/layout.js";
import type { RadiusProblem } from "../../spec/problem.js";
import { problemOf, trueToGround } from "../../spec/problem-of.js";
import { mayLeave, percent, sumOf, weightTolerance } from "../../spec/weights.js";
import type { Layout, Solved } from "../answer.js";
import { passes } from "../referee.js";
import { measured } from "./referee.js";
import { unreachedNote } from "./travel.js";

/** What the circles cover at best: when each holds the whole site. */
function utmostTally({ spec, box, frame, kinds }: RadiusProblem): Tally {
  const [low, high] = boxCorners(box);
  const circle = { ...frame.fromPlane(between(low, high, 0.5)), radius: diagonal(box) + kinds[0].radius };
  const circles = new Array<LayoutCircle>(Math.min(kinds[0].available, LIMITS.k)).fill(circle);
  const trial = problemOf(hasCapacities(spec) ? withoutCapacities(spec) : spec);
  return judge(trial, goalOf(trial), circles, { verdictOnly: true }).tally;
}

/** Why no radius is enough, if so many circles could not serve enough even if each reached every point. */
function tooFewFor(problem: RadiusProblem): Pick<Claims, "notes" | "bottlenecks"> | undefined {
  const { spec, question, demand } = problem;
  if (!hasCapacities(spec) || !demand) return undefined;
  const { circles, candidates, fixed = [], centres } = spec;
  const { count = 0, share } = question;
  const each = capacityOf(circles[0], undefined);
  const limits = (candidates ?? [undefined])
    .map((site) => capacityOf(circles[0], site))
    .sort((a, b) => b - a);
  const own =
    candidates && centres === "distinct" ? sumOf(limits.slice(0, count)) : count * Math.min(each, limits[0]);
  const capacity = fixed.reduce((sum, circle) => sum + capacityOf(undefined, circle), own);
  const [weight, deepest] = [sumOf(demand.weights), demand.k.reduce((most, k) => Math.max(most, k), 1)];
  const needed = totalLoad(demand);
  if (!(needed - capacity > deepest * mayLeave(problem, weight) + weightTolerance(problem, needed)))
    return undefined;
  const points = [...demand.weights.keys()].sort((a, b) => demand.weights[b] - demand.weights[a]);
  const all = bottleneckOf(
    "available",
    { points, circles: [], weight, needed, capacity },
    demand.table.at,
    String,
  );
  const asked = share === undefined ? "" : ` for a share of ${brief(100 * share, 13)}%`;
  return {
    bottlenecks: [all],
    notes: [`No radius is enough${asked}: ${bottleneckWords(spec, all)} Give a larger count.`],
  };
}

/** The answer, if it takes no search: the fixed circles cover enough, or no circles so few could. */
export function plainRadius(problem: RadiusProblem): Solved | undefined {
  const { family, question } = problem;
  if (family.spec.fixed && passes(family.stated(family.smallest), []))
    return { layout: [], radius: 0, claims: { provedBy: "kcover" }, log: "" };
  if ((firstBound({ problem, mode: "free" })?.bound ?? 0) > family.largest) throw tooLargeError(problem);
  const short = tooFewFor(problem);
  if (short) return { claims: { provedBy: "kcover", infeasible: true, ...short }, log: "" };
  if (family.trips) {
    const note = unreachedNote(problem);
    return note ? { claims: { provedBy: "kcover", infeasible: true, notes: [note] }, log: "" } : undefined;
  }
  const weight = question.share === undefined ? undefined : utmostTally(problem).weight;
  if (!weight || weight.left <= mayLeave(problem, weight.total)) return undefined;
  const most = percent(1 - weight.left / weight.total);
  const note = `No radius is enough for a share of ${brief(100 * (question.share ?? 1), 13)}%: with a count of ${question.count} at most ${most} can be covered, since the rest needs more circles.`;
  return { claims: { provedBy: "kcover", infeasible: true, notes: [note] }, log: "" };
}

/** Refuses a count, or a start, that has fewer circles than some point needs. */
export function radiusStart(problem: RadiusProblem, start: readonly LayoutCircle[] | undefined): Layout {
  const { family, question } = problem;
  const { count = 0, share } = question;
  const needs = (): Iterable<number> =>
    family.trips ? newNeeds(problem) : coverableIn(trueToGround(problem)).corners.map(({ k }) => k);
  let deepest = 0;
  for (const k of share === undefined ? needs() : []) deepest = Math.max(deepest, k);
  if (count < deepest)
    throw new InputError(
      `some point needs ${deepest} new circles, and the count is ${count}.`,
      `Give a count of at least ${deepest}.`,
    );
  if (!start) return undefined;
  const refuse = (why: string): Error =>
    new InputError(`in the start, ${why}`, "Mend the layout, or leave it out.");
  if (start.length > count) throw refuse(`there are ${start.length} circles, and the count is ${count}.`);
  if (start.length < deepest)
    throw refuse(`there are ${start.length} circles, and some point needs ${deepest}.`);
  // An assignment that comes with it is kept for the judge.
  const widest = start.reduce((most, { radius }) => Math.max(most, radius), 0);
  if (start.some(({ serves }) => serves) && widest <= family.largest)
    verify(family.stated(widest).spec, start);
  let centres = placedCircles(problem, start).map(({ x, y }) => ({ x, y, kind: 0 }));
  if (!family.offGrid) {
    // With "outside", the sites reach as far out as the circles do.
    const reach = start.reduce((most, { radius }) => Math.max(most, radius), problem.kinds[0].radius);
    const instance = instanceOf(problem.spec.outside && !family.trips ? family.trial(reach) : problem);
    const within = family.trips ? problem.tolerance : siteSpacing(instance) / 1000;
    const columns = centres.map((centre) => columnUnder(instance, centre, within));
    if (columns.includes(-1))
      throw refuse(`circle ${columns.indexOf(-1) + 1} is not on a site that may hold a centre.`);
    centres = placedOf(instance, columns);
  }
  const radius = measured(problem, centres, problem.kinds[0].radius, 0);
  if (typeof radius === "string") throw refuse(radius);
  return centres;
}
