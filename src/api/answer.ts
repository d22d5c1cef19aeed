// What a solver's word comes to. It is repeated only as far as the solver could have known it.

import { propose } from "../capacity/proposals.js";
import { brief, InputError, type SolverError } from "../errors.js";
import { type ReadBack, readBack } from "../formats/read-back.js";
import type { SolverReading } from "../formats/solutions/index.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import type { Margin } from "../goal/least-radius.js";
import { placedOf } from "../model/columns.js";
import { fileInstance, reducedIn } from "../model/core/core-model.js";
import { shortTargets, withoutSpares } from "../model/depths.js";
import { type Model, modelInstance } from "../model/model.js";
import { brokenQuestion, modelObjective, roundedUp } from "../model/objective.js";
import { dearestOf } from "../model/program.js";
import { siteColumns } from "../model/site-program.js";
import type { Claims } from "../report/report.js";
import { optimality, sureBound } from "../solve/engines/external/verdict.js";
import { hasCapacities } from "../spec/capacity.js";
import type { Placed } from "../spec/problem.js";
import { costOf, isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { isPartial, questionOf } from "../spec/question.js";
import { atLeast } from "../tolerances.js";
import type { RunRecord } from "./archive.js";
import { objectiveIn } from "./starts.js";

export interface Answer {
  readonly layout?: readonly Placed[];
  /** The same circles, as the whole model's columns. */
  readonly columns?: readonly number[];
  readonly claims: Claims;
  /** The solver says optimal, and nothing shows that to be either true or false. */
  readonly unconfirmed?: boolean;
}

/** An answer, with the record of the run that gave it and why that counts as failed, if it does. */
export interface Solved extends Answer, RunRecord {
  readonly fault?: string | SolverError;
  /** Where a radius is sought: what the layout needs, and how near the bound on the ground has come. */
  readonly radius?: number;
  readonly margin?: Margin;
}

export type Layout = readonly Placed[] | undefined;

/** Of two solutions of the model, the one with the lower objective, or else the cheaper. On a tie, the first. */
export function betterOf(model: Model, first: Layout, second: Layout): Layout {
  if (!first || !second) return first ?? second;
  const { problem } = modelInstance(model);
  const [goal, a, b] = [goalOf(problem), objectiveIn(model, first), objectiveIn(model, second)];
  if (proves(goal, a, b) !== proves(goal, b, a)) return a < b ? first : second;
  return atLeast(costOf(problem, second), costOf(problem, first)) ? first : second;
}

/** The claims, less any that this solution of the whole model shows to be false. */
export function dropRefutedClaims(model: Model, claims: Claims, layout: Layout): Claims {
  const { infeasible, bound = 0, notes = [] } = claims;
  const goal = goalOf(modelInstance(model).problem);
  if (!layout || (!infeasible && proves(goal, objectiveIn(model, layout), bound))) return claims;
  const said = infeasible
    ? "said that there is no layout"
    : "gave a bound above the objective of a checked layout";
  return {
    ...claims,
    infeasible: false,
    bound: undefined,
    notes: [...notes, `The solver wrongly ${said}: it had a cutoff or a gap tolerance, or it erred.`],
  };
}

export const UNRELIABLE =
  'CBC also writes "Integer infeasible" when a time limit ends its preprocessing, so under a limit it proves nothing.';

export const LOG_HINT = "For its bound, give the solver's log with --log.";

const WITHIN_GAP = {
  "within-gap": "The solver stopped within its gap tolerance, which is no proof of the optimum.",
  "bound-lower": "The solver says optimal within its gap tolerance, and its own bound is lower.",
};

/** Why the solver's "optimal" cannot be repeated, if it cannot. */
function doubt(model: Model, reading: SolverReading, { columns, overcounted }: ReadBack): string | undefined {
  const instance = fileInstance(model);
  const partial = isPartial(questionOf(model.spec));
  if (!partial && shortTargets(instance, columns).length > 0)
    return "The circles do not meet this model's cover rows: the file may solve another model.";
  const broken = brokenQuestion(instance, columns);
  if (broken) return `The circles break this model's row ${broken}: the file may solve another model.`;
  if (reading.status !== "optimal") return undefined;
  // Within a budget, a circle that adds nothing does no harm either.
  const spare =
    model.spec.budget === undefined &&
    !hasCapacities(model.spec) &&
    (overcounted || withoutSpares(instance, columns).length < columns.length);
  return spare
    ? "The solver says optimal, but a circle can be dropped: it had a gap tolerance, or the file solves another model."
    : undefined;
}

/** `scale` is what the solver's costs were multiplied by, where no stated objective shows it. */
export function answerOf(model: Model, reading: SolverReading, version?: string, scale = 1): Answer {
  const instance = modelInstance(model);
  const goal = goalOf(instance.problem);
  const dearest = !isSetCover(problemOf(model.spec))
    ? dearestOf(reducedIn(model)?.program ?? siteColumns(instance, false))
    : Math.max(...goal.totals.costs);
  const solver = {
    name: reading.solver,
    ...(version && { version }),
    ...(reading.words && { status: reading.words }),
  };
  const claims = (bound: number | undefined, rest: Claims): Claims => ({
    solver,
    provedBy: "solver",
    scope: model.bound ? "anywhere" : "grid",
    bound: bound || undefined,
    ...rest,
  });
  /** A value in the solver's own numbers, as the bound that it surely is. */
  const trusted = (value: number, by: number): number =>
    roundedUp(instance, sureBound(value, by * dearest) / by);
  if (reading.status === "unbounded" && reading.caveat !== "or-infeasible") {
    throw new InputError(
      "the solver says unbounded, which no covering model is: this is a solution to another model.",
      "Give the solution of this model.",
    );
  }
  if (reading.status === "no-solution")
    return { claims: claims(reading.bound && trusted(reading.bound, scale), {}) };
  if (reading.caveat === "cutoff")
    return {
      claims: claims(undefined, {
        notes: ["The solver had a cutoff, so its word means only that it found no layout cheaper than that."],
      }),
    };
  if (reading.status === "infeasible" || reading.status === "unbounded")
    return { claims: claims(undefined, { infeasible: true }) };

  const read = readBack(model, reading);
  const { columns, assignment, scale: used = scale } = read;
  if (assignment) propose(model.spec, assignment);
  const layout = placedOf(instance, columns);
  const cost = modelObjective(instance, columns);
  const answer = (bound: number | undefined, note?: string): Answer => ({
    layout,
    columns,
    claims: claims(bound !== undefined && proves(goal, cost, bound) ? bound : undefined, {
      notes: note ? [note] : [],
    }),
  });
  const stated = reading.bound === undefined ? undefined : trusted(reading.bound, used);
  const note = doubt(model, reading, read);
  if (note || reading.status !== "optimal") return answer(stated, note);
  if (cost === 0) return { layout, columns, claims: claims(undefined, { bound: 0 }) };
  const verdict = optimality(reading, cost * used);
  if (verdict === "bound-lower" || verdict === "within-gap") {
    // Costs come in steps, so a bound within the gap may leave room for no better layout.
    const proved = stated !== undefined && proves(goal, stated, cost);
    return answer(stated, proved ? undefined : WITHIN_GAP[verdict]);
  }
  if (verdict === "any-gap") {
    const words = `${reading.solver} writes "optimal" within any gap tolerance, and its file does not say which it had.`;
    return { ...answer(undefined, words), unconfirmed: true };
  }
  const bound = trusted(cost * used, used);
  if (proves(goal, bound, cost)) return answer(cost);
  const words = `The solver says optimal, but a layout could be ${model.spec.budget === undefined ? "cheaper" : "better"} by up to ${brief(cost - bound, 2)}, which is within solvers' tolerances.`;
  return { ...answer(bound, words), unconfirmed: true };
}
