// What the search for the least radius has found, as `verify` reports it for the user's spec at that radius.

import { quote, roundedUp } from "../../errors.js";
import { goalOf } from "../../goal/goals.js";
import { radiusProved, radiusUnit } from "../../goal/least-radius.js";
import { judge } from "../../report/judge/judge.js";
import { reportOf } from "../../report/report.js";
import type { Report } from "../../report/types.js";
import { defaultStep } from "../../spec/default-step.js";
import { layoutWarnings } from "../../spec/layout.js";
import { modelLimits } from "../../spec/model-limits.js";
import type { Spec } from "../../spec/types.js";
import { REFUTED } from "../bundled.js";
import type { SolveOptions } from "../options.js";
import { checkedRadius, forPrint, layoutFor, shortest } from "./measure.js";
import type { RadiusQuestion } from "./question.js";
import type { Outcome } from "./searches.js";

/** How long past the deadline, in milliseconds, the last digits of the radius may still be sought. */
const LAST_DIGITS = 300;

/** What would change by itself, and must not, if the user wrote the radius into the spec. */
function keptAsTheyAre(spec: Spec, sized: Spec): string[] {
  const { circles, fixed = [], region, grid } = spec;
  const [{ name, radius }] = circles;
  const hasOwnNodes = spec.cover === "nodes" && !spec.demand && grid?.step === defaultStep(region, spec);
  return [
    fixed.some((circle) => circle.circle === name && circle.radius === radius) &&
      `Fixed circles of the kind ${quote(name)} keep their radius of ${radius}. State both for them before you change that kind's radius in the spec.`,
    hasOwnNodes &&
      grid.step !== defaultStep(region, sized) &&
      `The nodes are those of "grid: { step: ${grid.step} }". State that step before you change the radius in the spec.`,
  ].filter((note) => typeof note === "string");
}

export function reportOfOutcome(
  question: RadiusQuestion,
  outcome: Outcome,
  deadline: number,
  options: SolveOptions,
): Report {
  const { spec, problem, count, offGrid, smallest } = question;
  const { bound, provedBy, solver } = outcome;
  const whole = spec.share === undefined;
  const range = whole
    ? ([shortest(problem, outcome.radius), outcome.radius + problem.slack] as const)
    : ([outcome.radius, outcome.radius] as const);
  const checked =
    outcome.layout && checkedRadius(question, outcome.layout, range, deadline + LAST_DIGITS, true);
  const [radius, layout] = typeof checked === "number" ? [checked, outcome.layout] : [null, undefined];
  const [stated, trial] = [question.stated(radius), radius === null ? problem : question.trial(radius)];
  const least = bound < Infinity && Math.min(shortest(problem, bound), shortest(trial, bound));
  const refuted = radius !== null && (least === false || least > radius);
  // The check may ask for more than the search measured. On the Earth, the slack is a part of the margin.
  const needed =
    whole && radius !== null && radius > smallest ? radius - problem.slack - radiusUnit(problem, radius) : 0;
  const proved =
    radius !== null &&
    !refuted &&
    (outcome.withinMargin || radiusProved(problem, bound, Math.max(outcome.radius, needed)));
  const notes = [
    spec.circles.length > 1 &&
      `The circles are all of the spec's largest kind, ${quote(spec.circles[0].name)}.`,
    ...(layout?.length ? keptAsTheyAre(spec, stated.spec) : []),
    layout?.length === 0 && "The fixed circles cover enough by themselves, so any radius will do.",
    layout?.length &&
      outcome.radius <= smallest &&
      "A circle stands on each point that needs one, so any radius will do.",
    !layout &&
      bound < Infinity &&
      problem.spec.separation &&
      `No ${count} centres were found that keep their separation. Try a longer time limit, a smaller separation or a smaller count.`,
    refuted && REFUTED,
    ...outcome.notes,
  ];
  const radiusBound = refuted ? 0 : least === false ? null : forPrint(question, least, -1);
  const limits = modelLimits(trial);
  const unproved = proved && spec.projection ? roundedUp(radius - (radiusBound ?? 0)) : 0;
  const goal = goalOf(stated);
  const { version, name, status, ...rest } = reportOf(
    stated,
    goal,
    layout && judge(stated, goal, layoutFor(question, stated, layout)),
    {
      solver,
      notes: notes.filter((note) => typeof note === "string"),
      warnings: layoutWarnings(options.start),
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
    provedBy,
    holdsFor: {
      ...limits,
      margin: Math.max(limits.margin, unproved),
      ...(offGrid && { centres: "anywhere" }),
    },
  };
}
