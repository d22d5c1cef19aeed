// The two ways to the least radius: a search that moves free centres, and a series of solves for everything else.

import { SolverError } from "../../errors.js";
import { goalOf } from "../../goal/goals.js";
import type { Report } from "../../report/types.js";
import { firstBound } from "../../solve/radius/first-bound.js";
import { radiusPlans } from "../../solve/run/plans.js";
import { WorkerPool } from "../../solve/run/pool.js";
import { smallestRadius } from "../../spec/equal-circles.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { slackAt, withRadii } from "../../spec/problem-of.js";
import { LENGTH } from "../../tolerances.js";
import { INTERRUPTED, runBundled, runWorkers } from "../bundled.js";
import { DEFAULT_THREADS, type SolveOptions } from "../options.js";
import { passes } from "../referee.js";
import { solveWith } from "../solve.js";
import { uncoverable } from "../uncoverable.js";
import { bisected, type Findings } from "./bisection.js";
import { brokenRule, checkedRadius, planeRadius } from "./measure.js";

export interface Outcome extends Findings {
  readonly proved: boolean;
  readonly provedBy: Report["provedBy"];
  readonly solver: Report["solver"];
  readonly notes: readonly string[];
  readonly log: string;
  readonly fault?: string | SolverError;
}

/** The problem has one kind, of which as many are available as may be used. */
export async function withFreeCentres(
  problem: Problem,
  start: readonly Placed[] | undefined,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { layout, objective, bound, highs, notes, log, fault } = await runWorkers(problem, options, start, {
    goal: "least-radius",
    deadline,
    plans: radiusPlans(options.threads ?? DEFAULT_THREADS),
    referee: {
      layout: (centres) =>
        brokenRule(problem, centres)
          ? undefined
          : { counts: [centres.length], covered: true, radius: planeRadius(problem, centres) },
    },
    bound: { bound: firstBound(problem), proof: { method: "area" } },
  });
  return {
    layout,
    bound,
    radius: objective,
    proved: objective - bound <= (goalOf(problem, "least-radius").tolerance?.(objective) ?? 0),
    provedBy: "kcover",
    solver: { name: "highs", ...(highs && { version: highs }) },
    notes,
    log,
    fault,
  };
}

/** With a gap this wide, an external solver stops at its first layout. */
const ANY_LAYOUT = 0.99;

export async function bySolves(
  problem: Problem,
  start: readonly Placed[] | undefined,
  deadline: number,
  options: SolveOptions,
): Promise<Outcome> {
  const { spec } = problem;
  const { solver: name = "highs", offGrid = false, gap = 0, signal, onProgress } = options;
  const quiet = { ...options, onProgress: undefined, start: undefined, keep: undefined };
  /** With circles that have this radius in the plane. */
  const sized = (radius: number): Problem =>
    withRadii(problem, [
      Math.max(smallestRadius(spec), radius + slackAt(spec, radius + slackAt(spec, radius))),
    ]);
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
      return layout && passes(own, layout) ? layout : claims.infeasible ? "none" : "open";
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
  const radiusOf = (layout: readonly Placed[], radius: number): number =>
    spec.share === undefined ? planeRadius(problem, layout) : checkedRadius(problem, layout, 0, radius);
  const toleranceAt = (radius: number): number => Math.max(problem.tolerance, sized(radius).tolerance);
  const within = ({ radius, bound }: Findings, share: number): boolean =>
    radius < Infinity && radius * (1 - share) - bound <= LENGTH.leastRadius * toleranceAt(radius);
  const first = {
    layout: start,
    radius: start ? radiusOf(start, problem.kinds[0].radius) : Infinity,
    bound: firstBound(problem),
  };
  try {
    const found = await bisected(problem, first, deadline, {
      radiusOf,
      toleranceAt,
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
        return signal?.aborted === true || run.fault !== undefined || within(findings, gap);
      },
    });
    if (signal?.aborted) run.notes.add(INTERRUPTED);
    return {
      ...found,
      ...run,
      notes: [...run.notes],
      proved: within(found, 0),
      provedBy: name === "highs" ? "kcover" : "solver",
    };
  } finally {
    await pool.close();
  }
}
