// Judges a layout from geometry alone. Nothing here looks at a model's rows, so it also checks the compiler.

import type { Bottleneck } from "../../capacity/reasons.js";
import { brief, quote } from "../../errors.js";
import { boxNear } from "../../geometry/box-index.js";
import { distance } from "../../geometry/plane.js";
import { PointTable } from "../../geometry/point-table.js";
import { countsOf, type Goal, priceOf, type Tally } from "../../goal/goal.js";
import { memoised, once } from "../../io/lazy.js";
import type { Facility } from "../../reach/reach.js";
import { fixedServes } from "../../spec/assignment.js";
import { hasCapacities } from "../../spec/capacity.js";
import { kindNamed, sameRadius } from "../../spec/circles.js";
import { demandOf, hasDemand } from "../../spec/demand-table.js";
import type { LayoutCircle } from "../../spec/layout.js";
import { measureOf } from "../../spec/measure.js";
import { hasSiteCosts, type Problem, type Stated, siteCostOf } from "../../spec/problem.js";
import { isPartial } from "../../spec/question.js";
import { goesById, isPlaced, siteWords } from "../../spec/reach/places.js";
import type { CandidateSite, CircleKind } from "../../spec/types.js";
import { percent } from "../../spec/weights.js";
import { atLeast } from "../../tolerances.js";
import { siteNames } from "../names.js";
import type { ReportCircle, Violation } from "../types.js";
import { type Effort, isCovered, judgeCoverage, type Misses, MOST_GAPS, type Verdict } from "./coverage.js";
import { boundaryNotes, type Judged, misplaced, tooClose } from "./placement.js";
import { judgeService, type Service } from "./service.js";
import { serviceFaults, withService } from "./service-faults.js";
import { areaUncovered, type PointWeighing, type Weighing, weighRegion } from "./weighing.js";

const MOST_PER_RULE = 20;

export interface Judgement {
  readonly circles: Omit<ReportCircle, "holds" | "alone">[];
  /** The candidate that each stands on, if any. */
  readonly sites: (CandidateSite | undefined)[];
  /** Each circle's kind, or -1. */
  readonly kinds: number[];
  readonly tally: Tally;
  readonly coverage: Verdict;
  /** Of the listed points, if there are any. */
  readonly demand?: PointWeighing;
  /** With capacities: what is served of them, and the groups that cannot all be. */
  readonly service?: Service;
  bottlenecks(): Bottleneck[];
  /** It is worked out when first asked for, since most layouts that a search offers are never reported. */
  region(): Weighing;
  readonly violations: Violation[];
  readonly notes: string[];
}

/** The points that a centre may be said to stand on. Of several in one place, the model uses the first. */
const listedPoints = (problem: Problem): PointTable<Stated> | undefined =>
  problem.candidates ? tableOf(problem.candidates) : problem.lattice ? undefined : problem.demand;

const tableOf = memoised((points: readonly Stated[]) => PointTable.of(points));

const candidatesById = memoised(
  (points: readonly Stated[]) => new Map(points.map((point) => [point.site.id, point])),
);

/** Under a table, the id says which site is meant, unless the circle stands just where another is. */
function named(
  { spec, candidates = [] }: Problem,
  given: LayoutCircle,
  there: Stated | undefined,
): Stated | undefined {
  const own = goesById(spec) && given.id !== undefined ? candidatesById(candidates).get(given.id) : undefined;
  const isTwin = own && there && own.site.x === there.site.x && own.site.y === there.site.y;
  return own && (!there || isTwin) ? own : there;
}

/** A circle as a reach knows it. */
export const facilityOf = ({ given, radius, height, kind, on }: Judged): Facility => ({
  site: height === undefined ? (on?.site ?? given) : { ...(on?.site ?? given), height },
  kind,
  radius,
});

export function placedCircles(problem: Problem, layout: readonly LayoutCircle[]): Judged[] {
  const { spec, frame, tolerance } = problem;
  const listed = listedPoints(problem);
  const hasPlaces = !spec.candidates || isPlaced(spec.candidates[0]);
  return layout.map((given, index) => {
    const centre = frame.toPlane(given);
    const isThere = (x: number, y: number): boolean => distance({ x, y }, centre) <= tolerance;
    const [first] =
      (hasPlaces && isPlaced(given) && listed?.within(boxNear(centre, tolerance), isThere).sort()) || [];
    const on = named(problem, given, first === undefined ? undefined : listed?.at(first));
    const heightOf = ({ height }: CircleKind): number | undefined =>
      (on?.site as CandidateSite | undefined)?.height ?? height;
    const fits = (kind: CircleKind): boolean =>
      sameRadius(kind.radius, given.radius) &&
      (given.height === undefined || sameRadius(heightOf(kind) ?? given.height, given.height));
    const stated = kindNamed(spec.circles, given.name);
    const kind = stated >= 0 && fits(spec.circles[stated]) ? stated : spec.circles.findIndex(fits);
    const { radius } = spec.circles[kind] ?? given;
    const usual = heightOf(spec.circles[kind] ?? spec.circles[Math.max(0, stated)]);
    const height = kind < 0 && usual !== undefined ? (given.height ?? usual) : usual;
    if (!on || !goesById(spec)) return { x: centre.x, y: centre.y, radius, height, index, kind, given, on };
    const { id, x, y } = on.site;
    return { x: on.x, y: on.y, radius, index, kind, given: { ...given, id, x, y }, on };
  });
}

const MOST_NAMED = 10;

/** `count` is of the demand points that lack circles. */
function coverMessage({ spec }: Problem, { gaps, undecided }: Misses, count: number): string {
  const [miss] = gaps;
  if (miss) {
    const plural = miss.found === 1 ? "" : "s";
    const held = spec.reach
      ? `is in reach of ${miss.found} site${plural}`
      : `lies in ${miss.found} circle${plural}`;
    const first = `the point ${siteWords(miss)} ${held} and needs ${miss.needed}.`;
    if (!hasDemand(spec)) return first;
    const names = gaps
      .slice(0, MOST_NAMED)
      .map(({ id, x, y }) => (id === undefined ? `(${x}, ${y})` : quote(id)));
    const rest = count > names.length ? ` and ${count - names.length} more` : "";
    return `${first} ${count} of ${demandOf(spec)?.length} points ${count === 1 ? "is not covered" : `are not covered: ${names.join(", ")}${rest}`}.`;
  }
  if (!undecided) return "the cover is not what was asked for.";
  const margin = spec.projection
    ? `the projection's margin of ${undecided.margin} m`
    : `the margin of ${undecided.margin} that rounding leaves on circles this large`;
  return `the cover near (${undecided.x}, ${undecided.y}) is within ${margin}, so it could be neither shown nor refuted.`;
}

/** How the layout as a whole asks too much, or gives too little. */
function* overall(
  problem: Problem,
  goal: Goal,
  tally: Tally,
  message: () => string | undefined,
): Generator<Omit<Violation, "circles">> {
  const { spec, question, kinds } = problem;
  const { weight, counts } = tally;
  if (!goal.coversEnough(tally)) {
    const gap = question.share === undefined || !weight ? message() : undefined;
    if (gap) yield { rule: "cover", message: gap };
    if (question.share !== undefined && weight) {
      const [reached, asked] = [1 - weight.left / weight.total, brief(100 * question.share, 13)];
      const message = `the circles cover ${reached < question.share ? percent(reached, 6) : "just under all"} of ${measureOf(spec, weight.total).whole}${spec.cover === "nodes" && !hasDemand(spec) ? " that the nodes stand for" : ""}, and the spec asks for ${asked}%.`;
      yield { rule: "share", message };
    }
  }
  const cost = priceOf(goal, tally);
  if (question.budget !== undefined && !atLeast(question.budget, cost))
    yield {
      rule: "budget",
      message: `the layout costs ${brief(cost, 13)}, over the budget of ${question.budget}.`,
    };
  for (const [kind, { name, available }] of kinds.entries()) {
    if (counts[kind] > available)
      yield {
        rule: "available",
        message: `the layout has ${counts[kind]} x ${quote(name)}, and only ${available} ${available === 1 ? "is" : "are"} available.`,
      };
  }
}

/** As a report lists them. */
export function listedCircles(problem: Problem, circles: readonly Judged[]): Judgement["circles"] {
  // The ids of sites that kcover proposed are for a model's names, and mean nothing to a planner.
  const isProposed = ["proposed", "corners"].includes(problem.spec.reach?.sites ?? "");
  return circles.map(({ given, kind, height, on }) => ({
    name: problem.kinds[kind]?.name ?? "?",
    x: given.x + 0,
    y: given.y + 0,
    radius: given.radius,
    ...(height !== undefined && { height }),
    ...(on?.site.id !== undefined && !isProposed && { id: on.site.id }),
    ...(given.id !== undefined && { id: given.id }),
  }));
}

export function judge(
  problem: Problem,
  goal: Goal,
  layout: readonly LayoutCircle[],
  effort: Effort = {},
): Judgement {
  const circles = placedCircles(problem, layout);
  const discs = circles.map((circle) => ({ x: circle.given.x, y: circle.given.y, ...facilityOf(circle) }));
  const { coverage, misses, weighing } = judgeCoverage(problem, discs, effort);
  const demand = problem.demand && weighing;
  const region = once(() => weighRegion(problem, discs));
  const service = hasCapacities(problem.spec)
    ? judgeService(problem, circles, discs, fixedServes(layout), effort.verdictOnly === true)
    : undefined;
  const listed = listedCircles(problem, circles);
  const bottlenecks = once(() => {
    const { chosen, fixed } = siteNames(problem.spec, listed);
    return service?.crowdedOut.length ? service.bottlenecks([...chosen, ...fixed]) : [];
  });
  const covered = isCovered(misses) && !service?.crowdedOut.length;
  const weight = (): Tally["weight"] => {
    const { left, total } = weighing ?? areaUncovered(problem, discs);
    return { left: covered ? 0 : (service?.left ?? left), total };
  };
  const tally: Tally = {
    counts: countsOf(problem.kinds.length, circles),
    covered,
    ...(hasSiteCosts(problem) && {
      siteCost: siteCostOf(
        problem,
        circles.flatMap(({ on }) => on ?? []),
      ),
    }),
    ...(isPartial(problem.question) && { weight: weight() }),
  };
  // The list of gaps is cut short.
  const missed = demand && misses.gaps.length >= MOST_GAPS ? demand.missed.length : misses.gaps.length;
  const gap = (): string | undefined =>
    service && isCovered(misses) ? undefined : coverMessage(problem, misses, missed);
  const violations = [...overall(problem, goal, tally, gap)].map(
    (fault): Violation => ({ ...fault, circles: [] }),
  );
  const room = ({ rule }: Violation): boolean =>
    violations.filter((other) => other.rule === rule).length < MOST_PER_RULE;
  if (service && !goal.coversEnough(tally))
    violations.push(...serviceFaults(problem, service, effort.verdictOnly ? [] : bottlenecks()));
  violations.push(...(service?.faults.slice(0, MOST_PER_RULE) ?? []));
  for (const circle of circles)
    for (const violation of misplaced(problem, circle)) if (room(violation)) violations.push(violation);
  for (const violation of tooClose(problem, circles)) {
    if (!room(violation)) break;
    violations.push(violation);
  }
  return {
    tally,
    coverage: service ? withService(problem, coverage, service) : coverage,
    service,
    bottlenecks,
    demand,
    region,
    violations,
    notes: boundaryNotes(problem, circles),
    kinds: circles.map(({ kind }) => kind),
    sites: circles.map(({ on }) => problem.candidates && on?.site),
    circles: listed,
  };
}
