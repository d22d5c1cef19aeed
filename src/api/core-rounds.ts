// An external solver solves a core, which grows by what its solution misses, until its bound meets a checked layout.

import { SolverError } from "../errors.js";
import type { CoreModel } from "../model/core/core-model.js";
import { rowsAgainst } from "../model/core/rows.js";
import { modelInstance } from "../model/model.js";
import type { Claims } from "../report/report.js";
import type { Transcript } from "../solve/engines/external/external.js";
import { costOf, type Placed } from "../spec/problem.js";
import { atLeast } from "../tolerances.js";
import { coreWith } from "./core.js";
import type { ExternalSolver } from "./external.js";
import type { SolveOptions } from "./options.js";
import { solvesModel } from "./starts.js";

export interface Round {
  readonly core: CoreModel;
  readonly run: Transcript;
  readonly claims: Claims;
}

export interface Rounds {
  last?: Round;
  /** The last of those that gave the best bound. */
  decisive?: Round;
  /** The solver's best solution of the whole model. */
  layout?: readonly Placed[];
  fault?: SolverError;
}

/** The layouts that are known from elsewhere. */
export interface Rivals {
  readonly start?: readonly Placed[];
  /** The cost of the best, which may fall while the solver runs. */
  cost(): number;
}

function boundShown({ claims, run }: Round): number {
  return claims.infeasible && run.reading.caveat !== "unreliable" ? Infinity : (claims.bound ?? 0);
}

export async function solveRounds(
  solver: ExternalSolver,
  first: CoreModel,
  rivals: Rivals,
  deadline: number,
  { gap = 0, signal }: SolveOptions,
): Promise<Rounds> {
  const instance = modelInstance(first);
  const { problem } = instance;
  const rounds: Rounds = {};
  try {
    for (let core = first; ; ) {
      const { columns, layout, claims, run } = await solver.solve(core, deadline, rivals.start);
      const round = { core, run, claims };
      rounds.last = round;
      if (!rounds.decisive || boundShown(round) >= boundShown(rounds.decisive)) rounds.decisive = round;
      if (!columns || !layout) return rounds;
      const missed = rowsAgainst(instance, columns, core.core.rows);
      if (missed.length === 0 && solvesModel(instance, columns)) return { ...rounds, layout };
      // More rows cannot help once the core's optimum costs as much as a layout.
      const settled =
        atLeast(costOf(problem, layout), rivals.cost()) ||
        atLeast(boundShown(round), rivals.cost() * (1 - gap));
      const stopped = run.reading.status !== "optimal" || signal?.aborted || Date.now() >= deadline;
      const grown = coreWith(core.spec, [...core.core.rows, ...missed], rivals.start);
      if (settled || stopped || grown.core.rows.length === core.core.rows.length) return rounds;
      core = grown;
    }
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    return { ...rounds, fault: error };
  }
}
