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
import { asking } from "../../spec/problem-of.js";
import { specError } from "../../spec/source.js";
import { INTERRUPTED, runBundled, runWorkers } from "../bundled.js";
import { DEFAULT_THREADS, type SolveOptions } from "../options.js";
import { solveWith } from "../solve.js";
import { uncoverable } from "../uncoverable.js";
import { bisected, type Findings } from "./bisection.js";
import { type Measured, measured, tooLarge } from "./measure.js";
import type { RadiusQuestion } from "./question.js";
import { type Answer, Trials } from "./trials.js";

export interface Outcome extends Findings {
  readonly provedBy: Report["provedBy"];
  readonly solver: Report["solver"];
  readonly notes: readonly string[];
  readonly log: string;
  /** The bound is short of the radius only by the margins of a model on the Earth. */
  readonly withinMargin?: boolean;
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
    asking(problem, { kind: "radius", count: question.count }),
    options,
    start?.layout,
    {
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

const TOO_CLOSE =
  "A smaller radius is not ruled out: a centre or a point lies so near a separation or an edge that the model cannot tell on which side.";

export async function bySolves(
  question: RadiusQuestion,
  start: Measured | undefined,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { problem, offGrid } = question;
  const { solver: name = "highs", gap = 0, signal, onProgress } = options;
  const quiet = { ...options, onProgress: undefined, start: undefined, keep: undefined };
  const run = {
    solver: { name } as Report["solver"],
    notes: new Set<string>(),
    fault: undefined as Outcome["fault"],
  };
  const pool = new WorkerPool();
  const attempt = async (own: Problem, until: number): Promise<Answer<readonly Placed[]>> => {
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
      { ...quiet, gap: 1 },
      undefined,
      { pool },
    );
    Object.assign(run, { fault }, highs && { solver: { name, version: highs } });
    for (const note of notes) run.notes.add(note);
    return layout ?? (bound === Infinity ? "none" : "open");
  };
  const first = { radius: Infinity, ...start, bound: firstBound(problem) };
  // What was found before a solver failed is not lost.
  const failed = (error: unknown): "open" => {
    if (!(error instanceof SolverError)) throw error;
    run.fault = error;
    return "open";
  };
  const trials = new Trials(
    question,
    (own, until) => attempt(own, until).catch(failed),
    first.bound,
    deadline,
  );
  const halted = (): boolean => signal?.aborted === true || run.fault !== undefined;
  try {
    const found = await bisected(question, first, deadline, trials, ({ layout, radius, bound }) => {
      onProgress?.({ objective: layout ? radius : null, bound: trials.onGround(bound) });
      return halted() || radiusProved(problem, bound, radius * (1 - gap));
    });
    const ended = !halted() && radiusProved(problem, found.bound, found.radius);
    const withinMargin = ended && (await trials.closeGap());
    const bound = trials.onGround(found.bound);
    if (bound < found.bound && !withinMargin) run.notes.add(TOO_CLOSE);
    else if (bound === Infinity) run.notes.add(NO_RADIUS);
    else if (!found.layout && bound >= question.largest) throw tooLargeError(question);
    if (signal?.aborted) run.notes.add(INTERRUPTED);
    return {
      ...found,
      ...run,
      bound,
      withinMargin: withinMargin && bound < found.bound,
      log: trials.log,
      notes: [...run.notes],
      provedBy: name === "highs" ? "kcover" : "solver",
    };
  } finally {
    await pool.close();
  }
}
