// The two ways to the least radius: a search that moves free centres, and a series of solves for everything else.

import { SolverError } from "../../errors.js";
import { countsOf } from "../../goal/goal.js";
import { radiusProved } from "../../goal/least-radius.js";
import type { Report } from "../../report/types.js";
import { firstBound } from "../../solve/radius/first-bound.js";
import { radiusPlans } from "../../solve/run/plans.js";
import { WorkerPool } from "../../solve/run/pool.js";
import { radiiMoveTargets } from "../../spec/equal-circles.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { slackAt } from "../../spec/problem-of.js";
import { specError } from "../../spec/source.js";
import { INTERRUPTED, runBundled, runWorkers } from "../bundled.js";
import { DEFAULT_THREADS, type SolveOptions } from "../options.js";
import { solveWith } from "../solve.js";
import { uncoverable } from "../uncoverable.js";
import { bisected, type Findings } from "./bisection.js";
import { type Measured, measured, tooLarge } from "./measure.js";
import type { RadiusQuestion } from "./question.js";

export interface Outcome extends Findings {
  readonly provedBy: Report["provedBy"];
  readonly solver: Report["solver"];
  readonly notes: readonly string[];
  readonly log: string;
  readonly fault?: string | SolverError;
}

const tooLargeError = (question: RadiusQuestion): Error =>
  specError(question.spec, [], tooLarge(question), "Give a larger count, or split the site into parts.");

export async function withFreeCentres(
  question: RadiusQuestion,
  start: Measured | undefined,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { problem } = question;
  const refusals = new Set<string>();
  const first = firstBound(problem);
  if (first > question.largest) throw tooLargeError(question);
  const { layout, objective, bound, highs, notes, log, fault } = await runWorkers(
    problem,
    options,
    start?.layout,
    {
      goal: "least-radius",
      deadline,
      plans: radiusPlans(options.threads ?? DEFAULT_THREADS),
      referee: {
        layout(centres, until) {
          const found =
            centres === start?.layout ? start : measured(question, centres, problem.kinds[0].radius, until);
          if (typeof found !== "string")
            return { counts: countsOf(problem.kinds.length, centres), covered: true, radius: found.radius };
          refusals.add(found);
          return undefined;
        },
      },
      bound: { bound: first, proof: { method: "area" } },
    },
  );
  if (!layout && refusals.has(tooLarge(question))) throw tooLargeError(question);
  // The bound may rest on a node that the answer's radius does not have, but one that it has is within a step.
  const lostNodes =
    layout &&
    radiiMoveTargets(problem.spec) &&
    question.stated(objective).nodes().length < problem.nodes().length;
  return {
    layout,
    bound: lostNodes ? Math.max(0, bound - (problem.lattice?.step ?? 0)) : bound,
    radius: objective,
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
    log,
    fault,
  };
}

/** With a gap this wide, an external solver stops at its first layout. */
const ANY_LAYOUT = 0.99;

const NO_RADIUS = "No radius is enough: too few centres are allowed, or can keep their separation.";

export async function bySolves(
  question: RadiusQuestion,
  start: Measured | undefined,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { spec, problem, offGrid } = question;
  const { solver: name = "highs", gap = 0, signal, onProgress } = options;
  const quiet = { ...options, onProgress: undefined, start: undefined, keep: undefined };
  /** With circles that have this radius in the plane. */
  const sized = (radius: number): Problem =>
    question.trial(radius + slackAt(spec, radius + slackAt(spec, radius)));
  const run = {
    solver: { name } as Report["solver"],
    notes: new Set<string>(),
    log: "",
    fault: undefined as Outcome["fault"],
  };
  const pool = new WorkerPool();
  const attempt = async (own: Problem, until: number): Promise<readonly Placed[] | "none" | "open"> => {
    const model = { spec: own.spec, bound: false };
    if (uncoverable(model, offGrid)) return "none";
    if (name !== "highs") {
      const { layout, claims, fault } = await solveWith(model, until, { ...quiet, gap: ANY_LAYOUT });
      Object.assign(run, { fault, solver: { ...run.solver, ...claims.solver, status: undefined } });
      return layout ?? (claims.infeasible ? "none" : "open");
    }
    const { layout, bound, highs, notes, fault } = await runBundled(
      own,
      offGrid ? "free" : "grid",
      until,
      { ...quiet, gap: 0 },
      undefined,
      { goal: "any-cover", pool },
    );
    Object.assign(run, { fault }, highs && { solver: { name, version: highs } });
    for (const note of notes) run.notes.add(note);
    return layout ?? (bound === Infinity ? "none" : "open");
  };
  const first = { radius: Infinity, ...start, bound: firstBound(problem) };
  try {
    const found = await bisected(question, first, deadline, {
      async attempt(radius, until) {
        const answer = await attempt(sized(radius), until).catch((error: unknown) => {
          // What was found before a solver failed is not lost.
          if (!(error instanceof SolverError)) throw error;
          run.fault = error;
          return "open" as const;
        });
        run.log += `radius ${radius}: ${typeof answer === "string" ? answer : `${answer.length} circles`}\n`;
        return answer;
      },
      onFindings(findings) {
        onProgress?.({ objective: findings.layout ? findings.radius : null, bound: findings.bound });
        return (
          signal?.aborted === true ||
          run.fault !== undefined ||
          radiusProved(problem, findings.bound, findings.radius * (1 - gap))
        );
      },
    });
    if (found.bound === Infinity) run.notes.add(NO_RADIUS);
    else if (!found.layout && found.bound >= question.largest) throw tooLargeError(question);
    if (signal?.aborted) run.notes.add(INTERRUPTED);
    return {
      ...found,
      ...run,
      notes: [...run.notes],
      provedBy: name === "highs" ? "kcover" : "solver",
    };
  } finally {
    await pool.close();
  }
}
