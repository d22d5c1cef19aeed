// What the search for the least radius has found, as `verify` reports it for the user's spec at that radius.

import { quote, roundedUp } from "../errors.js";
import { goalOf } from "../goal/goals.js";
import type { Margin } from "../goal/least-radius.js";
import { radiusProved, radiusUnit } from "../goal/least-radius.js";
import { hasCapacities } from "../spec/capacity.js";
import { defaultStep } from "../spec/default-step.js";
import { hasDemand } from "../spec/demand-table.js";
import { radiiMoveTargets } from "../spec/equal-circles.js";
import { modelLimits } from "../spec/model-limits.js";
import type { Placed, RadiusProblem } from "../spec/problem.js";
import { bySight } from "../spec/reach/places.js";
import type { Spec } from "../spec/types.js";
import { judge } from "./judge/judge.js";
import { checkedRadius, forPrint, layoutFor, shortest, tooLargeError } from "./judge/least-radius.js";
import type { Claims } from "./report.js";
import { REFUTED, reportOf } from "./report.js";
import type { Report } from "./types.js";

/** How long past the deadline, in milliseconds, the last digits of the radius may still be sought. */
const LAST_DIGITS = 300;

/** What would change by itself, and must not, if the user wrote the radius into the spec. */
function keptAsTheyAre(spec: Spec, sized: Spec): string[] {
  const { circles, fixed = [], region, grid } = spec;
  const [{ name, radius }] = circles;
  const hasOwnNodes = spec.cover === "nodes" && !hasDemand(spec) && grid?.step === defaultStep(region, spec);
  return [
    fixed.some((circle) => circle.circle === name && circle.radius === radius) &&
      `Fixed circles of the kind ${quote(name)} keep their radius of ${radius}. State both for them before you change that kind's radius in the spec.`,
    hasOwnNodes &&
      grid.step !== defaultStep(region, sized) &&
      `The nodes are those of "grid: { step: ${grid.step} }". State that step before you change the radius in the spec.`,
  ].filter((note) => typeof note === "string");
}

const NO_RADIUS = "No radius is enough: too few centres are allowed, or can keep their separation.";

const OUT_OF_SIGHT =
  "No radius is enough: at any range, so few sites see too little. Give a larger count, a greater height or a lower share.";

const OVERLOADED =
  "No radius is enough: at any range, so few sites cannot serve enough within their capacities and the spec's other rules. Give a larger count, or greater capacities.";

const TOO_CLOSE =
  "A smaller radius is not ruled out: a centre or a point lies so near a separation or an edge that the model cannot tell on which side.";

/** What a search has found. `radius` is what the layout needs by the search's measure. */
export interface RadiusFindings {
  readonly layout?: readonly Placed[];
  readonly radius?: number;
  readonly margin?: Margin;
  readonly claims: Claims;
}

function boundOf(problem: RadiusProblem, { layout, radius = Infinity, claims }: RadiusFindings): number {
  const { bound = 0, infeasible } = claims;
  const { spec, offGrid, stated, largest } = problem.family;
  if (infeasible) return Infinity;
  if (!layout && (spec.reach ? bound > largest : bound >= largest)) throw tooLargeError(problem);
  // The bound may rest on a node that the answer's radius does not have, but one that it has is within a step.
  const moved = layout?.length && offGrid && spec.share === undefined && radiiMoveTargets(spec);
  return moved && stated(radius).nodes().length < problem.nodes().length
    ? Math.max(0, bound - (problem.lattice?.step ?? 0))
    : bound;
}

export function radiusReport(problem: RadiusProblem, solved: RadiusFindings, deadline: number): Report {
  const { family, question } = problem;
  const { spec, offGrid, smallest } = family;
  const { radius: found = Infinity, margin, claims } = solved;
  const bound = boundOf(problem, solved);
  const whole = spec.share === undefined;
  const range = whole
    ? ([shortest(problem, found), found + problem.slack] as const)
    : ([found, found] as const);
  const checked = solved.layout && checkedRadius(problem, solved.layout, range, deadline + LAST_DIGITS, true);
  const [radius, layout] = typeof checked === "number" ? [checked, solved.layout] : [null, undefined];
  const [stated, trial] = [
    family.stated(radius),
    radius === null || spec.reach ? problem : family.trial(radius),
  ];
  const least = bound < Infinity && Math.min(shortest(problem, bound), shortest(trial, bound));
  const refuted = radius !== null && (least === false || least > radius);
  // The check may ask for more than the search measured. On the Earth, the slack is a part of the margin.
  const needed =
    whole && !spec.reach && radius !== null && radius > smallest
      ? radius - problem.slack - radiusUnit(problem, radius)
      : 0;
  const proved =
    radius !== null &&
    !refuted &&
    (margin === "within" || radiusProved(problem, bound, Math.max(found, needed)));
  const notes = [
    spec.circles.length > 1 &&
      `The circles are all of the spec's largest kind, ${quote(spec.circles[0].name)}.`,
    ...(layout?.length ? keptAsTheyAre(spec, stated.spec) : []),
    layout?.length === 0 && "The fixed circles cover enough by themselves, so any radius will do.",
    layout?.length &&
      found <= smallest &&
      "A circle stands on each point that needs one, so any radius will do.",
    !layout &&
      bound < Infinity &&
      problem.spec.separation &&
      `No ${question.count} centres were found that keep their separation. Try a longer time limit, a smaller separation or a smaller count.`,
    refuted && REFUTED,
    ...(claims.notes ?? []),
    margin && !proved && TOO_CLOSE,
    claims.infeasible &&
      claims.solver &&
      (hasCapacities(spec) ? OVERLOADED : bySight(spec) && !spec.separation ? OUT_OF_SIGHT : NO_RADIUS),
  ];
  const radiusBound = refuted ? 0 : least === false ? null : forPrint(problem, least, -1);
  const limits = modelLimits(trial);
  const unproved = proved && spec.projection && !spec.reach ? roundedUp(radius - (radiusBound ?? 0)) : 0;
  const goal = goalOf(stated);
  const { version, name, status, ...rest } = reportOf(
    stated,
    goal,
    layout && judge(stated, goal, layoutFor(problem, stated, layout)),
    {
      solver: claims.solver,
      warnings: claims.warnings,
      bottlenecks: claims.bottlenecks,
      notes: notes.filter((note) => typeof note === "string"),
    },
  );
  return {
    version,
    ...(name !== undefined && { name }),
    status:
      !layout && bound === Infinity ? "infeasible" : status === "feasible" && proved ? "optimal" : status,
    radius,
    radiusBound,
    ...rest,
    provedBy: claims.provedBy ?? null,
    holdsFor: {
      ...limits,
      margin: Math.max(limits.margin, unproved),
      ...(offGrid && { centres: "anywhere" }),
    },
  };
}
