// An external solver's runs. It solves a whole model once. A core grows by what each solution misses, until its bound
// meets a checked layout.

import { SolverError } from "../errors.js";
import { headerIfShort } from "../formats/model-file.js";
import { fileProgram, fileScale, fileValues } from "../model/core/core-model.js";
import { rowsAgainst } from "../model/core/rows.js";
import { withScaledCosts } from "../model/cost-scale.js";
import type { Model } from "../model/model.js";
import { modelInstance } from "../model/model.js";
import type { ProgramRunner, Transcript } from "../solve/engines/external/external.js";
import type { Placed } from "../spec/problem.js";
import { costOf } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import type { Answer, Layout } from "./answer.js";
import { answerOf } from "./answer.js";
import { coreWith } from "./core.js";
import type { SolveOptions } from "./options.js";
import { passes } from "./referee.js";
import { columnsOfLayout, solvesModel } from "./starts.js";

export interface Round extends Answer {
  readonly model: Model;
  readonly run: Transcript;
}

export interface Rounds {
  last?: Round;
  /** The last of those that gave the best bound. */
  decisive?: Round;
  /** The solver's solution of the whole model, if it has passed the check. */
  layout?: readonly Placed[];
  fault?: SolverError;
}

/** The layouts that are known from elsewhere. */
export interface Rivals {
  readonly start?: readonly Placed[];
  /** The objective of the best, which may fall while the solver runs. */
  objective(): number;
}

function boundShown({ claims, run }: Round): number {
  return claims.infeasible && run.reading.caveat !== "unreliable" ? Infinity : (claims.bound ?? 0);
}

/** The solver is given costs that suit its tolerances. */
async function solveOnce(
  runOn: ProgramRunner,
  model: Model,
  start: Layout,
  seconds: number,
  gap: number,
): Promise<Round> {
  const scale = fileScale(model);
  const run = await runOn(
    withScaledCosts(fileProgram(model), scale),
    {
      form: model.core && !model.core.reduced ? "core" : "model",
      gap,
      seconds,
      start: start && fileValues(model, columnsOfLayout(model, start)),
    },
    // With other costs it is not the file that its header would describe.
    scale !== 1 ? [] : headerIfShort(model),
  );
  return { ...answerOf(model, run.reading, run.version, scale), model, run };
}

export async function solveRounds(
  runOn: ProgramRunner,
  first: Model,
  rivals: Rivals,
  deadline: number,
  { gap = 0, signal }: SolveOptions,
): Promise<Rounds> {
  const instance = modelInstance(first);
  const { problem } = instance;
  const rounds: Rounds = {};
  try {
    for (let model = first; ; ) {
      const round = await solveOnce(runOn, model, rivals.start, (deadline - Date.now()) / 1000, gap);
      const { columns, layout, run } = round;
      rounds.last = round;
      if (!rounds.decisive || boundShown(round) >= boundShown(rounds.decisive)) rounds.decisive = round;
      if (!columns || !layout) return rounds;
      if (!model.core || model.core.reduced) return passes(problem, layout) ? { ...rounds, layout } : rounds;
      const { rows } = model.core;
      const missed = rowsAgainst(instance, columns, rows);
      if (missed.length === 0 && solvesModel(instance, columns)) return { ...rounds, layout };
      // More rows cannot help once the core's optimum costs as much as a layout.
      const settled =
        atLeast(costOf(problem, layout), rivals.objective()) ||
        atLeast(boundShown(round), rivals.objective() * (1 - gap));
      const stopped = run.reading.status !== "optimal" || signal?.aborted || Date.now() >= deadline;
      const grown = coreWith(model.spec, [...rows, ...missed], rivals.start);
      if (settled || stopped || grown.core.rows.length === rows.length) return rounds;
      model = grown;
    }
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    return { ...rounds, fault: error };
  }
}
