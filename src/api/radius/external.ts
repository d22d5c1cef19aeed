// The least radius by bisection, with an external solver for each trial.

import { SolverError } from "../../errors.js";
import { radiusProved } from "../../goal/least-radius.js";
import type { Claims } from "../../report/report.js";
import type { ProgramName } from "../../solve/engines/external/programs.js";
import { firstBound } from "../../solve/methods/first-bound.js";
import type { Verdict } from "../../solve/radius/bisection.js";
import { Bisection } from "../../solve/radius/bisection.js";
import type { Steps } from "../../solve/schedule/context.js";
import type { Problem, RadiusProblem } from "../../spec/problem.js";
import type { Layout, Solved } from "../answer.js";
import { INTERRUPTED } from "../bundled.js";
import type { SolveOptions } from "../options.js";
import { solveExternal } from "../solve-external.js";
import { radiusReferee } from "./referee.js";

/** With a gap this wide, an external solver stops at its first layout. */
const WIDE_GAP = 0.99;

export const bisectWith =
  (name: ProgramName) =>
  async (problem: RadiusProblem, start: Layout, deadline: number, options: SolveOptions): Promise<Solved> => {
    const { gap = 0, signal, onProgress } = options;
    const quiet = { ...options, onProgress: undefined, start: undefined, gap: WIDE_GAP };
    const referee = radiusReferee(problem);
    const known = { objective: Infinity, bound: firstBound({ problem, mode: "grid" })?.bound ?? 0 };
    let solved: Solved = { log: "", claims: { solver: { name } } };
    const offer = (layout: Layout, near?: number): void => {
      const { radius = Infinity } = (layout && referee.layout(layout, deadline, near)) ?? {};
      if (radius < known.objective) [known.objective, solved] = [radius, { ...solved, layout }];
    };
    async function* decide({ spec }: Problem, radius: number, seconds: number): Steps<Verdict> {
      const until = Math.min(deadline, Date.now() + 1000 * seconds);
      // What was found before a solver failed is not lost.
      const { layout, claims, fault } = await solveExternal({ spec, bound: false }, name, until, quiet).catch(
        (error): Solved => {
          if (error instanceof SolverError) return { log: "", claims: {}, fault: error };
          throw error;
        },
      );
      const verdict = layout ? "found" : claims.infeasible ? "none" : "open";
      const solver = { name, ...solved.claims.solver, ...claims.solver, status: undefined };
      solved = { ...solved, fault, claims: { solver }, log: `${solved.log}radius ${radius}: ${verdict}\n` };
      offer(layout, radius);
      yield 0;
      return verdict;
    }
    const halted = (): boolean =>
      signal?.aborted ||
      solved.fault !== undefined ||
      radiusProved(problem, known.bound, known.objective * (1 - gap));
    offer(start);
    const bisection = new Bisection(problem, {
      known,
      decide,
      secondsLeft: () => (halted() ? 0 : (deadline - Date.now()) / 1000),
      onBound: (bound) => Object.assign(known, { bound: Math.max(known.bound, bound) }),
      onMargin: (margin) => Object.assign(solved, { margin }),
    });
    for await (const _ of bisection.steps())
      onProgress?.({ objective: solved.layout ? known.objective : null, bound: known.bound, method: name });
    const claims: Claims = {
      ...solved.claims,
      bound: known.bound,
      infeasible: known.bound === Infinity,
      provedBy: "solver",
      notes: signal?.aborted ? [INTERRUPTED] : [],
    };
    return { ...solved, claims, radius: known.objective };
  };
