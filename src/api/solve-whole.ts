// A solve by an external solver, which gets the whole model and a start.

import { proves } from "../goal/goal.js";
import { goalOf } from "../goal/goals.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import { costOf, type Placed } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { type Solved, UNRELIABLE } from "./answer.js";
import { FailedRun, runBundled } from "./bundled.js";
import { externalSolver } from "./external.js";
import type { SolveOptions } from "./options.js";
import { passes } from "./referee.js";
import { objectiveIn, startOf } from "./starts.js";

/** How long kcover searches for a start to give an external solver: a share of the time, and the most in milliseconds. */
const WARM_UP = { share: 0.4, most: 3000 };

export async function solveWhole(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Solved> {
  const { problem } = modelInstance(model);
  const { cold, seed, signal, onProgress } = options;
  const shown: { objective: number | null; bound: number | null } = { objective: null, bound: null };
  const solver = externalSolver(model.spec, name, options, (objective, bound) => {
    shown.objective = objective ?? shown.objective;
    shown.bound = bound ?? shown.bound;
    onProgress?.({ ...shown });
  });
  // An oversized model is refused here, before any time is spent.
  modelProgram(model);
  const given = startOf(model, options);
  const searchUntil = Date.now() + Math.min(WARM_UP.most, WARM_UP.share * (deadline - Date.now()));
  const searched =
    given || cold ? undefined : await runBundled(problem, "grid", searchUntil, { seed, signal, onProgress });
  if (searched?.fault) throw new FailedRun(searched.fault);
  const start = given ?? searched?.layout;
  if (start) shown.objective = objectiveIn(model, start);
  const { layout, claims, run } = await solver.solve(model, deadline, start);
  const notes = [...(claims.notes ?? []), ...solver.notes()];
  const source = given ? "the start" : "from kcover's own search";
  const goal = goalOf(problem);
  const noWorse = (a: readonly Placed[], b: readonly Placed[]): boolean =>
    proves(goal, objectiveIn(model, b), objectiveIn(model, a));
  const sound = start && layout && noWorse(layout, start) && passes(problem, layout);
  if (sound && noWorse(start, layout) && !atLeast(costOf(problem, start), costOf(problem, layout))) {
    notes.push(`This layout is ${source}: it covers as much as ${name}'s, for less.`);
    return { ...run, layout: start, claims: { ...claims, notes } };
  }
  if (start && !sound) {
    notes.push(
      `This layout is ${source}: ${name} ${claims.infeasible ? "wrongly said that there is none" : "gave no valid one as good"}.`,
    );
    const bound =
      claims.bound !== undefined && proves(goal, objectiveIn(model, start), claims.bound) && !layout
        ? claims.bound
        : undefined;
    return { ...run, layout: start, claims: { ...claims, bound, notes } };
  }
  if (run.reading.caveat !== "unreliable") return { ...run, layout, claims: { ...claims, notes } };
  const proved = searched?.bound === Infinity;
  return {
    ...run,
    claims: {
      ...claims,
      infeasible: proved,
      provedBy: "kcover",
      notes: proved ? notes : [...notes, UNRELIABLE],
    },
  };
}
