// The answer to the spec's question, and what was proved of it, in a planner's words. Every format opens with these.

import { brief, briefCost, grouped, withCommas } from "../../errors.js";
import { demandOf, hasDemand } from "../../spec/demand-table.js";
import { withinMargin } from "../../spec/margin.js";
import { lengthWords, measureOf, radiusWords } from "../../spec/measure.js";
import { cutWords, type HoldsFor, limitsIn } from "../../spec/model-limits.js";
import { problemOf } from "../../spec/problem-of.js";
import { hasOnePrice, isPartial, questionOf } from "../../spec/question.js";
import { bySight, onlyListsPairs } from "../../spec/reach/places.js";
import { sourceOf } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { percent } from "../../spec/weights.js";
import { RELATIVE, SOLVER } from "../../tolerances.js";
import { counted, inWords, kindName, nounOf } from "../names.js";
import type { Report, Violation } from "../types.js";

export const hasLayout = ({ status }: Report): boolean => status !== "infeasible" && status !== "no-solution";

export const isShortfall = ({ rule }: Violation): boolean =>
  rule === "cover" || rule === "share" || rule === "capacity";

/** The assignment is at fault, or some circle's capacity is not known. */
export const mayOverload = ({ violations }: Report): boolean =>
  violations.some(({ rule }) => rule === "assignment" || rule === "candidates" || rule === "radius");

export const isMisassigned = ({ violations }: Report): boolean =>
  violations.some(({ rule }) => rule === "assignment");

/** It keeps every rule, and only covers less than the spec asks. That is a finding about it, and no fault. */
export const fallsShort = ({ violations }: Report): boolean =>
  violations.length > 0 && violations.every(isShortfall);

/** Rounded down. */
export const shareWords = (share: number, decimals = 1): string =>
  share > 0 && share < 10 ** (-2 - decimals) ? `under ${10 ** -decimals}%` : percent(share, decimals);

/** Rounded up, to two digits or a tenth of a per cent. */
function mostPercent(share: number): string {
  const scale = 10 ** Math.max(1, 1 - Math.floor(Math.log10(100 * share || 1)));
  return `${Math.ceil(Number(brief(100 * share * scale, 12))) / scale}%`;
}

export const price = (cost: number): string => withCommas(briefCost(cost));

/** Whether a cost is just a number of circles. */
export const costsAreCounts = (spec: Spec): boolean => hasOnePrice(spec) && spec.circles[0].cost === 1;

function newCircles(spec: Spec, circles: Report["circles"]): string {
  const counts = new Map([...spec.circles.map(({ name }) => name), "?"].map((name) => [name, 0]));
  for (const { name } of circles) counts.set(name, (counts.get(name) ?? 0) + 1);
  const kinds = [...counts].filter(([, count]) => count > 0);
  return inWords(
    kinds.map(([name, count]) =>
      name === "?"
        ? `${counted(count, undefined, "", nounOf(spec))} of no kind`
        : counted(count, kindName(spec, name), spec.fixed ? "new" : "", nounOf(spec)),
    ),
  );
}

function fixedCircles(spec: Spec): string {
  const { fixed = [] } = spec;
  const name = fixed.every(({ circle }) => circle === fixed[0].circle) ? fixed[0]?.circle : undefined;
  return counted(fixed.length, kindName(spec, name) ?? "site", "existing", nounOf(spec)).replace(
    /^1 (?!existing ×)/,
    "",
  );
}

export const needsVary = (spec: Spec): boolean =>
  spec.zones !== undefined || (demandOf(spec)?.columns.k.some((k) => k > 0 && k !== spec.k) ?? false);

/** Those that must be covered though they count for nothing. */
export const weightlessPoints = (spec: Spec): number =>
  isPartial(questionOf(spec))
    ? 0
    : (demandOf(spec)?.columns.weight.filter((weight) => weight === 0).length ?? 0);

const WAYS = { car: " by car", bike: " by bike", foot: " on foot" };

/** " within 8 min by car". The limit is left out unless every site has the same. */
function tripTerms(spec: Spec, withLimit: boolean): string {
  const { reach, circles, fixed = [] } = spec;
  if (!reach || onlyListsPairs(spec)) return "";
  const isOne = withLimit && [...circles, ...fixed].every(({ radius }) => radius === circles[0].radius);
  return (
    (isOne ? ` within ${radiusWords(spec, circles[0].radius)}` : "") +
    (reach.by ? WAYS[reach.by] : bySight(spec) ? " by line of sight" : "")
  );
}

/** What "covered" means here, if not that one circle holds it. */
export function coverTerms(spec: Spec, withLimit = true): string {
  const loads =
    spec.assign && `, keeping to the capacities${spec.assign === "single" ? " with no point split" : ""}`;
  return tripTerms(spec, withLimit) + depthTerms(spec) + (loads ?? "");
}

function depthTerms(spec: Spec): string {
  const every = sourceOf(spec)?.every;
  const step = spec.reach?.step;
  const sampled = step
    ? `, as judged at nodes ${radiusWords(spec, step)} apart`
    : every === undefined
      ? ""
      : `, as judged every ${lengthWords(spec, every)} along the ${spec.reach?.every ? "streets" : "lines"}`;
  if (needsVary(spec)) return `, with the extra cover that the spec asks for${sampled}`;
  return (spec.k === 1 ? "" : spec.k === 2 ? " twice over" : ` ${spec.k} times over`) + sampled;
}

/** "89.6% of the people (160,883 of 179,379)". A stored report may be older than these figures. */
function coveredWords(spec: Spec, { coverage, status }: Report): string {
  const { covered, weight, totalWeight, share, totalPoints = 0 } = coverage;
  if (share === undefined)
    return `${covered ? "all" : "only a part"} of the ${hasDemand(spec) ? "points" : "area"}`;
  const { whole, unit, figure } = measureOf(spec, totalWeight);
  if (covered && (whole === "the points" || weightlessPoints(spec) > 0))
    return ["the only point", "both points"][totalPoints - 1] ?? `all ${grouped(totalPoints)} points`;
  if (covered) return `all of ${whole} (${figure(totalWeight)}${unit})`;
  if (share === 1 && !hasDemand(spec)) return `nearly all of ${whole} (${figure(totalWeight)}${unit})`;
  // A share that is met must not look as if it were missed.
  const asked = spec.share ?? 0;
  const decimals = Math.max(1, brief(100 * asked, 13).split(".")[1]?.length ?? 0);
  const shown = status !== "invalid" && share > asked - 2 * RELATIVE.area ? Math.max(share, asked) : share;
  return `${shareWords(shown, decimals)} of ${whole} (${figure(weight)} of ${figure(totalWeight)}${unit})`;
}

function askedWords(spec: Spec, { coverage }: Report): string {
  const { whole } = measureOf(spec, coverage.totalWeight ?? 0);
  if (spec.share !== undefined) return `${brief(100 * spec.share, 13)}% of ${whole}`;
  return hasDemand(spec) && !spec.reach?.step
    ? `every point${weightlessPoints(spec) > 0 ? ", whatever it weighs" : ""}`
    : spec.cover === "nodes"
      ? "every node of the grid"
      : "all of the area";
}

function costWords(spec: Spec, { cost, radius }: Report): string {
  if (typeof cost !== "number" || radius !== undefined) return "";
  const { budget } = spec;
  if (budget === undefined) return costsAreCounts(spec) ? "" : `, at a cost of ${price(cost)}`;
  if (cost === budget && costsAreCounts(spec)) return "";
  const shown = cost !== budget && price(cost) === price(budget) ? withCommas : price;
  return cost > budget
    ? `, at a cost of ${shown(cost)}`
    : `, for ${shown(cost)} of the budget of ${shown(budget)}`;
}

/** One sentence. */
export function answerWords(spec: Spec, report: Report): string {
  const { status, circles, coverage, radius } = report;
  if (status === "no-solution") return "No layout was found, and none was ruled out.";
  if (status === "infeasible")
    return `No layout ${claimScope(spec, report).replace(/, .*/, "$&,")} can cover ${askedWords(spec, report)}${coverTerms(spec, radius === undefined)} (${wordOf(report)}).`;
  const withLimit = radius === undefined && circles.every(({ name }) => name !== "?");
  const what =
    coveredWords(spec, report) +
    (mayOverload(report) ? tripTerms(spec, withLimit) + depthTerms(spec) : coverTerms(spec, withLimit)) +
    (isMisassigned(report) && !coverage.covered ? ", without the points that are wrongly assigned" : "");
  if (circles.length === 0) {
    if (!spec.fixed) return `With no ${nounOf(spec)}s, the layout covers ${what}.`;
    return `The ${fixedCircles(spec)} cover${spec.fixed.length === 1 ? "s" : ""} ${what}.`;
  }
  const sized = typeof radius === "number" ? `With a radius of ${radiusWords(spec, radius)}, ` : "";
  const { before, share } = coverage;
  const rise =
    spec.fixed && before
      ? `, ${before.share < share ? "up from" : "no more than before, when it was"} ${shareWords(before.share)}`
      : "";
  return `${sized}${newCircles(spec, circles)} cover${circles.length === 1 ? "s" : ""} ${what}${rise}${costWords(spec, report)}.`;
}

const CENTRES = {
  grid: "on this grid",
  candidates: "on the candidate sites",
  demand: "with centres on the points",
  anywhere: "wherever the centres stand",
};

/** Where kcover chose so many candidates. */
const PROPOSED = {
  points: (): string => CENTRES.demand,
  junctions: (): string => "with sites at junctions",
  proposed: (count: string): string => `among the ${count} sites that kcover proposed`,
  corners: (count: string): string => `among ${count} corners of buildings`,
};

/** A stored report may be older than `holdsFor`. */
export const limitsOf = (spec: Spec, { holdsFor, bound }: Pick<Report, "holdsFor" | "bound">): HoldsFor =>
  holdsFor ?? limitsIn(bound?.scope ?? "grid", problemOf(spec));

/** Which layouts a claim is about. The margin is left out only where nothing lies within it. */
export function scopeWords(spec: Spec, limits: HoldsFor, alwaysMargin = false): string {
  const { centres, radiiLess, margin } = limits;
  if (radiiLess > 0) return `${CENTRES[centres]}, with every radius cut by ${cutWords(spec, limits)}`;
  const matters = margin > 0 && (alwaysMargin || withinMargin(spec));
  const { sites, step } = spec.reach ?? {};
  const chosen = sites && PROPOSED[sites](grouped(spec.candidates?.length ?? 0));
  return (
    (chosen ?? CENTRES[centres]) +
    (step ? ", for those nodes" : "") +
    (matters ? `, with a margin of ${lengthWords(spec, margin)}` : "")
  );
}

/** A least radius is given to the millimetre, so its margin always matters. */
export const claimScope = (spec: Spec, report: Report): string =>
  scopeWords(spec, limitsOf(spec, report), report.radius !== undefined && !spec.reach);

/** The most that a better layout could add, rounded up. */
export const mostAdded = (spec: Spec, more: number, total: number): string =>
  `add at most ${measureOf(spec, total).amount(more, "up")} (${mostPercent(more / total)} of the whole)`;

export const wordOf = ({ provedBy, solver }: Pick<Report, "provedBy" | "solver">): string =>
  provedBy === "solver" ? `by ${solver?.name ?? "the solver"}'s word` : "proved";

/** With a budget, the model counts an area by its nodes. */
export const countedAtNodes = (spec: Spec): string =>
  spec.cover === "nodes" && !hasDemand(spec) ? ", as counted at the grid's nodes" : "";

/** What was proved, or how much better a layout could be at most. */
function proofWords(spec: Spec, report: Report): string | undefined {
  const { status, bound, objective, coverage, circles, radius, radiusBound } = report;
  if (status === "invalid") {
    if (!fallsShort(report))
      return `The ${isMisassigned(report) ? "assignment" : "layout"} breaks a rule of the spec.`;
    if (coverage.undecided && spec.assign)
      return "Whether a better assignment would meet the spec could not be decided.";
    if (coverage.undecided && spec.share === undefined)
      return "Whether they cover all of it is too close to call.";
    return `That falls short of the spec, which asks for ${askedWords(spec, report)}.`;
  }
  const scope = (): string => claimScope(spec, report);
  const word = `(${wordOf(report)})`;
  const rival = (): string => {
    const { centres, radiiLess } = limitsOf(spec, report);
    return `a better layout${radiiLess > 0 ? " of that sort" : centres === "anywhere" ? "" : " there"}`;
  };
  const unproved =
    status === "feasible" ? "That is checked, but nothing is proved about better layouts." : undefined;
  if (status === "infeasible") return undefined;
  if (status !== "no-solution" && circles.length === 0 && !spec.budget)
    return spec.budget === 0
      ? "A budget of 0 buys nothing more."
      : "That meets the spec, so nothing more need be built.";
  if (radius !== undefined) {
    if (status === "optimal") return `No smaller radius will do ${scope()} ${word}.`;
    if (!radiusBound) return unproved;
    const saving = radius
      ? `, so ${rival()} could save at most ${mostPercent(1 - radiusBound / radius)}`
      : "";
    return `No radius under ${radiusWords(spec, radiusBound)} will do ${scope()} ${word}${saving}.`;
  }
  if (spec.budget !== undefined) {
    if (coverage.covered) return "Nothing is left to cover.";
    // A solver that has finished leaves a gap as small as its tolerance.
    const isOpen = !bound || bound.objective < (objective ?? 0) * (1 - SOLVER.wholeNumber);
    if (report.solver && circles.length === 0 && status === "feasible" && isOpen)
      return "The search ended before it found a layout. Give it a longer --time-limit.";
    if (!bound || objective === null) return unproved;
    const within = scope() + countedAtNodes(spec);
    if (status === "optimal") return `No layout covers more for this budget ${within} ${word}.`;
    const more = Math.max(0, objective - bound.objective);
    return `A better layout could ${mostAdded(spec, more, coverage.totalWeight)} ${within} ${word}.`;
  }
  if (status === "optimal")
    return `No ${hasOnePrice(spec) ? "fewer" : "cheaper layout"} will do ${scope()} ${word}.`;
  if (!bound?.objective) return unproved;
  const unit = spec.circles[0].cost;
  const fewest = Math.ceil(Number(brief(bound.objective / unit, 12)));
  const [least, saving] = hasOnePrice(spec)
    ? [`At least ${grouped(fewest)} ${fewest === 1 ? "is" : "are"} needed`, grouped(circles.length - fewest)]
    : [`Any layout costs at least ${price(bound.objective)}`, price((objective ?? 0) - bound.objective)];
  return `${least} ${scope()} ${word}${objective === null ? "" : `, so ${rival()} could save at most ${saving}`}.`;
}

export const openingWords = (spec: Spec, report: Report): string[] =>
  [answerWords(spec, report), proofWords(spec, report)].filter((sentence) => sentence !== undefined);
