import { brief, InputError, inFile } from "../errors.js";
import type { Reading } from "../formats/solutions/dialect.js";
import { readSolution } from "../formats/solutions/index.js";
import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { decodeText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { coreIn, fileScale, isCore, reducedIn } from "../model/core/core-model.js";
import { assertFiniteModel, isSuperseded, type Model, modelInstance } from "../model/model.js";
import { boundOf, type Claims } from "../report/report.js";
import type { BoundReport, Report } from "../report/types.js";
import { withLog } from "../solve/engines/external/logs.js";
import { ANY_LAYOUT } from "../solve/run/coordinator.js";
import { problemOf } from "../spec/problem-of.js";
import { specWarnings } from "../spec/source.js";
import { type Answer, answerOf, LOG_HINT, UNRELIABLE } from "./answer.js";
import { checkedReport } from "./checked-report.js";
import { withCheckedLayout } from "./core-answer.js";
import { NO_OPINION, secondOpinion } from "./second-opinion.js";
import { objectiveIn } from "./starts.js";

export interface SolutionOptions {
  /** The solution's path, for errors. */
  readonly file?: string;
  /** The solver's log of the same run, which shows its bound and any cutoff. */
  readonly log?: string | Uint8Array;
}

/** A model with no more choices than this is proved in a moment. On a larger one, the status would hang on the clock. */
const FEW_COLUMNS = 300;

const SUPERSEDED =
  'This model has a fault that kcover has since corrected, so no bound or verdict on it is repeated. "kcover check" says which; compile it again.';
const CUTOFF = 'Solvers also say "infeasible" when nothing is under a cutoff, which their files do not show.';

/** A file's "infeasible" stands unless a layout turns up. */
function testedInfeasible(model: Model, claims: Claims, unreliable: boolean): Claims {
  const { objective, bound } = secondOpinion(model, ANY_LAYOUT);
  const doubt = unreliable ? UNRELIABLE : CUTOFF;
  if (objective < Infinity)
    return { ...claims, infeasible: false, notes: [doubt, "This model does have a solution."] };
  const agrees =
    bound === Infinity
      ? "The bundled solver confirms it."
      : "The bundled solver could neither confirm nor refute it in a few seconds.";
  return { ...claims, notes: [`${doubt} ${agrees}`] };
}

/** An "optimal" that the file cannot bear out stands only if the bundled solver proves it. */
function testedOptimal(model: Model, claims: Claims, cost: number, hasLog: boolean): Claims {
  const { sites, range, problem } = modelInstance(model);
  const goal = goalOf(problem);
  const onSites = (reducedIn(model)?.sites ?? sites).length * range.length;
  const choices = isCore(model) && !model.core.reduced ? coreIn(model).columns.length : onSites;
  const opinion = choices <= FEW_COLUMNS ? secondOpinion(model) : NO_OPINION;
  const noted = (more: string): string[] => [[...(claims.notes ?? []), more].join(" ")];
  if (proves(goal, opinion.bound, cost) && proves(goal, cost, opinion.bound))
    return {
      ...claims,
      bound: cost,
      provedBy: "kcover",
      notes: noted("The bundled solver confirms the optimum."),
    };
  if (!proves(goal, opinion.objective, cost))
    return {
      ...claims,
      notes: noted(
        `"kcover solve" finds a layout that ${model.spec.budget === undefined ? "costs" : "leaves out"} ${brief(opinion.objective, 13)}.`,
      ),
    };
  return hasLog || claims.bound !== undefined ? claims : { ...claims, notes: noted(LOG_HINT) };
}

function testedClaims(
  model: Model,
  { layout, claims, unconfirmed }: Answer,
  reading: Reading,
  hasLog: boolean,
): Claims {
  if (isSuperseded(model)) return { solver: claims.solver, notes: [SUPERSEDED] };
  if (claims.infeasible && !model.bound)
    return testedInfeasible(model, claims, reading.caveat === "unreliable");
  return unconfirmed && layout ? testedOptimal(model, claims, objectiveIn(model, layout), hasLog) : claims;
}

function testedAnswer(model: Model, solution: string | Uint8Array, { file, log }: SolutionOptions): Answer {
  const read = readSolution(solution, file);
  // With no objective to go by, nothing shows whether a log's numbers are of scaled costs.
  const usable = log !== undefined && (read.objective !== undefined || fileScale(model) === 1);
  const reading = usable ? withLog(read, decodeText(log, LIMITS.solutionBytes)) : read;
  const answer = inFile(file, () => answerOf(model, reading));
  if (!isCore(model)) return { layout: answer.layout, claims: testedClaims(model, answer, reading, usable) };
  const checked = withCheckedLayout(model, answer, file);
  const claims = testedClaims(model, checked, reading, usable);
  const notes = [...(claims.notes ?? []), ...checked.advice(claims, log !== undefined)];
  return { layout: checked.layout, claims: { ...claims, notes } };
}

/** Turns any solver's solution file into a checked report. */
export function reportSolution(
  model: Model,
  solution: string | Uint8Array,
  options: SolutionOptions = {},
): Report {
  if (model.bound) throw new InputError("a bound model's solutions are not layouts.", "Use reportBound.");
  if (!isCore(model)) assertFiniteModel(modelInstance(model));
  const { layout, claims } = testedAnswer(model, solution, options);
  return checkedReport(model, layout, claims);
}

/** The bound that a solution of `compile(spec, { bound: true })` gives, on the solver's word. */
export function reportBound(
  model: Model,
  solution: string | Uint8Array,
  options: SolutionOptions = {},
): BoundReport {
  if (!model.bound) throw new InputError("this is not a bound model.", "Use reportSolution.");
  const { spec } = model;
  const { claims } = testedAnswer(model, solution, options);
  const problem = problemOf(spec);
  const bound =
    claims.bound === undefined ? null : boundOf(problem, goalOf(problem), claims.bound, "anywhere");
  const note = bound
    ? `The bound is ${claims.provedBy === "kcover" ? "proved" : "the solver's word"}.`
    : "Only the optimum of a bound model is a bound, and this file does not show one.";
  return {
    version: 1,
    ...(spec.name !== undefined && { name: spec.name }),
    bound,
    method: bound && "grid",
    tight: false,
    notes: [note, ...(claims.notes ?? []), ...specWarnings(spec)],
  };
}
