// An external solver as `solve` uses it: a model goes in, with costs that suit it, and an answer comes out.

import { headerTooLongForCbc, modelHeader } from "../formats/model-file.js";
import { fileProgram, fileValues } from "../model/core/core-model.js";
import { costScale, withScaledCosts } from "../model/cost-scale.js";
import type { Model } from "../model/model.js";
import { programRunner, type Transcript } from "../solve/engines/external/external.js";
import type { ProgramName } from "../solve/engines/external/programs.js";
import type { Placed } from "../spec/problem.js";
import type { Spec } from "../spec/types.js";
import { type Answer, answerOf } from "./answer.js";
import { INTERRUPTED } from "./bundled.js";
import type { SolveOptions } from "./options.js";
import { columnsOfLayout } from "./starts.js";

export interface ExternalSolver {
  solve(model: Model, deadline: number, start?: readonly Placed[]): Promise<Answer & { run: Transcript }>;
  /** What a report should say of how it was run. */
  notes(): string[];
}

/** Throws `SolverError` at once if its program is missing. `onFigures` hears its log's objective and bound. */
export function externalSolver(
  spec: Spec,
  name: ProgramName,
  { solverPath, solverOptions, gap, threads, seed, signal }: SolveOptions,
  onFigures: (objective: number | undefined, bound: number | undefined) => void,
): ExternalSolver {
  const scale = costScale(spec);
  const runOn = programRunner(name, {
    path: solverPath,
    options: solverOptions,
    threads,
    seed,
    signal,
    onProgress: (objective, bound) => onFigures(objective && objective / scale, bound && bound / scale),
  });
  return {
    async solve(model, deadline, start) {
      const run = await runOn(
        withScaledCosts(fileProgram(model), scale),
        {
          form: model.core ? "core" : "model",
          gap,
          start: start && fileValues(model, columnsOfLayout(model, start)),
          seconds: (deadline - Date.now()) / 1000,
        },
        // With other costs it is not the file that its header would describe.
        scale !== 1 || headerTooLongForCbc(model) ? [] : modelHeader(model),
      );
      return { ...answerOf(model, run.reading, run.version, scale), run };
    },
    notes: () => [
      ...(scale === 1
        ? []
        : [
            `${name} was given every cost times ${scale}, to suit its tolerances. Its log, its solution file and its options are in those units.`,
          ]),
      ...(signal?.aborted ? [INTERRUPTED] : []),
    ],
  };
}
