// What a solution of a core comes to. Its objective is a bound, and its circles may or may not be a layout.

import { commandLine } from "../io/shell.js";
import { placedOf } from "../model/columns.js";
import { type CoreModel, layoutIn } from "../model/core/core-model.js";
import { rowsAgainst } from "../model/core/rows.js";
import { modelInstance } from "../model/model.js";
import type { Claims } from "../report/report.js";
import { sourceFiles } from "../spec/source.js";
import { atLeast } from "../tolerances.js";
import type { Layout } from "./answer.js";
import { type Answer, betterOf, dropRefutedClaims, LOG_HINT } from "./answer.js";
import { passes } from "./referee.js";
import { objectiveIn, solvesModel } from "./starts.js";

/** The header's layout, if it passes the check again. */
export function heldLayout(model: CoreModel): Layout {
  const instance = modelInstance(model);
  const columns = layoutIn(model);
  return columns && solvesModel(instance, columns) ? placedOf(instance, columns) : undefined;
}

/** core.lp becomes core-2.lp, and that core-3.lp. */
function nextName(file: string): string {
  const [, stem, round = "1", ending = ".lp"] =
    /^(.*?)(?:-(\d{1,6}))?(\.(?:lp|mps)(?:\.gz)?)?$/s.exec(file) ?? [];
  return `${stem}-${Number(round) + 1}${ending}`;
}

function nextRound({ spec }: CoreModel, solution = "core.sol"): string {
  const [core = "core.lp"] = sourceFiles(spec);
  const [from, added, to] = [core, solution, nextName(core)].map((name) => name.replace(/^-/, "./-"));
  return commandLine(["kcover", "core", from, "--add", added, "-o", to]);
}

export interface CoreAnswer extends Answer {
  /** Where the layout is from and what to do next, given the claims that stand in the end. */
  advice(claims: Claims, hasLog: boolean): string[];
}

/** The answer with the best checked layout in place of the solver's circles: those, or the header's. */
export function withCheckedLayout(model: CoreModel, answer: Answer, file?: string): CoreAnswer {
  const instance = modelInstance(model);
  const { problem } = instance;
  const { columns, layout: circles } = answer;
  const held = heldLayout(model);
  const own = circles && passes(problem, circles) ? circles : undefined;
  const misses =
    columns !== undefined &&
    !model.core.reduced &&
    rowsAgainst(instance, columns, model.core.rows).length > 0;
  const layout = misses ? betterOf(model, held, own) : betterOf(model, own, held);
  const cost = layout ? objectiveIn(model, layout) : Infinity;
  // Confirming the solver's word settles something only if its objective meets the layout.
  const unconfirmed =
    answer.unconfirmed && circles !== undefined && atLeast(objectiveIn(model, circles), cost);
  const boundless = !unconfirmed && !answer.claims.infeasible && answer.claims.bound === undefined;
  return {
    layout,
    claims: dropRefutedClaims(model, answer.claims, held),
    unconfirmed,
    advice: ({ bound = 0 }, hasLog) =>
      [
        boundless && !hasLog && LOG_HINT,
        layout && layout === held && "This layout is from the core's header.",
        layout &&
          layout === own &&
          misses &&
          "This layout passes the exact check, but does not solve the whole model, whose optimum may be higher.",
        misses &&
          !atLeast(bound, cost) &&
          `The solver's circles break rows that this core lacks. Add those, and solve the new core. With --time-limit, kcover searches on too, which saves rounds.\n  ${nextRound(model, file)}`,
      ].filter((note) => typeof note === "string"),
  };
}
