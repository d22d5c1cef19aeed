// A solve by an external solver, which gets the compiled model and a start.

import { headerTooLongForCbc, modelHeader } from "../formats/model-file.js";
import { costScale, withScaledCosts } from "../model/cost-scale.js";
import { columnValues, type Model, modelInstance, modelProgram } from "../model/model.js";
import { externalEngine } from "../solve/engines/external/external.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import { costOf } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { answerOf, type Solved, UNRELIABLE } from "./answer.js";
import { FailedRun, INTERRUPTED, runBundled } from "./bundled.js";
import type { SolveOptions } from "./options.js";
import { passes } from "./referee.js";
import { columnsOfLayout, startOf } from "./starts.js";

/** How long kcover searches for a start to give an external solver: a share of the time, and the most in milliseconds. */
const WARM_UP = { share: 0.4, most: 3000 };

export async function solveExternally(
  model: Model,
  name: ProgramName,
  deadline: number,
  options: SolveOptions,
): Promise<Solved> {
  const { problem } = modelInstance(model);
  const { solverPath, solverOptions, gap, cold, threads, seed, signal, onProgress } = options;
  const scale = costScale(model.spec);
  const shown: { objective: number | null; bound: number | null } = { objective: null, bound: null };
  const engine = externalEngine(name, {
    path: solverPath,
    options: solverOptions,
    threads,
    seed,
    signal,
    onProgress(objective, bound) {
      if (objective !== undefined) shown.objective = objective / scale;
      if (bound !== undefined) shown.bound = bound / scale;
      onProgress?.({ ...shown });
    },
  });
  // An oversized model is refused here, before any time is spent.
  const program = withScaledCosts(modelProgram(model), scale);
  const given = startOf(model, options);
  const searchUntil = Date.now() + Math.min(WARM_UP.most, WARM_UP.share * (deadline - Date.now()));
  const searched =
    given || cold ? undefined : await runBundled(problem, "grid", searchUntil, { seed, signal, onProgress });
  if (searched?.fault) throw new FailedRun(searched.fault);
  const start = given ?? searched?.layout;
  if (start) shown.objective = costOf(problem, start);
  // With other costs it is not the file that its header would describe.
  const header = scale !== 1 || headerTooLongForCbc(model) ? [] : modelHeader(model);
  const { transcript: run } = await engine.solve(
    program,
    {
      form: "model",
      gap,
      start: start && columnValues(model, columnsOfLayout(model, start)),
      seconds: (deadline - Date.now()) / 1000,
    },
    header,
  );
  const { layout, claims } = answerOf(model, run.reading, run.version, scale);
  const notes = [
    ...(claims.notes ?? []),
    ...(scale === 1
      ? []
      : [
          `${name} was given every cost times ${scale}, to suit its tolerances. Its log, its solution file and its options are in those units.`,
        ]),
    ...(signal?.aborted ? [INTERRUPTED] : []),
  ];
  if (
    start &&
    !(layout && atLeast(costOf(problem, start), costOf(problem, layout)) && passes(problem, layout))
  ) {
    const source = given ? "the start" : "from kcover's own search";
    notes.push(
      `This layout is ${source}: ${name} ${claims.infeasible ? "wrongly said that there is none" : "gave no valid one as good"}.`,
    );
    const bound =
      claims.bound !== undefined && atLeast(costOf(problem, start), claims.bound) && !layout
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
