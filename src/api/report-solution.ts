import { InputError, inFile } from "../errors.js";
import { readSolution, type SolverReading } from "../formats/solutions/index.js";
import { type Model, modelInstance } from "../model/model.js";
import { boundOf, type Claims, reportOf } from "../report/report.js";
import type { BoundReport, Report } from "../report/types.js";
import { shortTargets, withoutSpares } from "../solve/depths.js";
import { gridSearch } from "../solve/grid-search.js";
import { seeded } from "../solve/random.js";
import { placedOf, solutionColumns } from "../solve/read-back.js";
import { meets, roundUp } from "../solve/totals.js";
import { costOf, type Placed } from "../spec/problem.js";
import { printed } from "./layouts.js";

export interface Answer {
  readonly layout?: readonly Placed[];
  readonly claims: Claims;
}

export const UNRELIABLE =
  'CBC also writes "Integer infeasible" when a time limit ends its preprocessing, so under a limit it proves nothing.';

/** Why the solver's "optimal" cannot be repeated, if it cannot. */
function doubt(model: Model, reading: SolverReading, columns: readonly number[]): string | undefined {
  const instance = modelInstance(model);
  if (shortTargets(instance, columns).length > 0)
    return "The circles do not meet this model's cover rows: the file may solve another model.";
  if (reading.status !== "optimal") return undefined;
  if (reading.caveat === "within-gap")
    return "The solver stopped within its gap tolerance, which is no proof of the optimum.";
  const spare = withoutSpares(instance, columns).length < columns.length;
  return spare
    ? "The solver says optimal, but a circle can be dropped: the file may solve another model."
    : undefined;
}

/** What a solver's answer comes to for this model. */
export function answerOf(model: Model, reading: SolverReading, version?: string): Answer {
  const instance = modelInstance(model);
  const costs = instance.problem.kinds.map(({ cost }) => cost);
  const solver = {
    name: reading.solver,
    ...(version && { version }),
    ...(reading.words && { status: reading.words }),
  };
  const claims = (bound: number | undefined, rest: Claims): Claims => ({
    solver,
    provedBy: "solver",
    bound: bound === undefined ? undefined : { objective: bound, scope: model.bound ? "anywhere" : "grid" },
    ...rest,
  });
  const stated =
    reading.bound === undefined || reading.bound <= 0 ? undefined : roundUp(costs, reading.bound);
  if (reading.status === "unbounded" && reading.caveat !== "or-infeasible") {
    throw new InputError(
      "the solver says unbounded, which no covering model is: this is a solution to another model.",
      "Give the solution of this model.",
    );
  }
  if (reading.status === "no-solution") return { claims: claims(stated, {}) };
  if (reading.status === "infeasible" || reading.status === "unbounded")
    return { claims: claims(undefined, { infeasible: true }) };
  const columns = solutionColumns(model, reading);
  const layout = placedOf(instance, columns);
  const cost = costOf(instance.problem, layout);
  const note = doubt(model, reading, columns);
  // Where the solver states a bound, "optimal" goes no further than that bound.
  const bound =
    reading.status === "optimal" && !note && (stated === undefined || stated > cost * (1 - 1e-5))
      ? cost
      : stated;
  return {
    layout,
    claims: claims(bound !== undefined && meets(cost, bound) ? bound : undefined, {
      notes: note ? [note] : [],
    }),
  };
}

/** Whether a moment's search finds a layout. */
function hasLayout(model: Model): boolean {
  const search = gridSearch(modelInstance(model), seeded(0));
  const end = Date.now() + 1000;
  while (!search.best && Date.now() < end) search.attempt();
  return search.best !== undefined;
}

export interface SolutionOptions {
  /** The solution's path, for errors. */
  readonly file?: string;
}

/** Turns any solver's solution file into a checked report. */
export function reportSolution(
  model: Model,
  solution: string | Uint8Array,
  { file }: SolutionOptions = {},
): Report {
  if (model.bound) throw new InputError("a bound model's solutions are not layouts.", "Use reportBound.");
  const { problem } = modelInstance(model);
  const reading = readSolution(solution, file);
  const { layout, claims } = inFile(file, () => answerOf(model, reading));
  if (reading.caveat !== "unreliable") return reportOf(problem, layout && printed(problem, layout), claims);
  const wrong = hasLayout(model);
  return reportOf(problem, undefined, {
    ...claims,
    infeasible: !wrong,
    notes: [UNRELIABLE, ...(wrong ? ["This model does have a solution."] : [])],
  });
}

/** The bound that a solution of `compile(spec, { bound: true })` gives, on the solver's word. */
export function reportBound(
  model: Model,
  solution: string | Uint8Array,
  { file }: SolutionOptions = {},
): BoundReport {
  if (!model.bound) throw new InputError("this is not a bound model.", "Use reportSolution.");
  const { problem } = modelInstance(model);
  const { claims } = inFile(file, () => answerOf(model, readSolution(solution, file)));
  const bound = claims.bound ? boundOf(problem, claims.bound.objective, "anywhere") : null;
  const note = bound
    ? "The bound is the solver's word, which kcover cannot check."
    : "Only the optimum of a bound model is a bound, and this file does not show one.";
  const { name } = model.spec;
  return {
    version: 1,
    ...(name !== undefined && { name }),
    bound,
    method: bound && "grid",
    tight: false,
    notes: [note, ...(claims.notes ?? [])],
  };
}
