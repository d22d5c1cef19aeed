import { InputError, inFile } from "../../errors.js";
import { decodeText } from "../../io/read.js";
import { LIMITS } from "../../limits.js";
import { cbc } from "./cbc.js";
import { cplex } from "./cplex.js";
import type { Reading, Solution } from "./dialect.js";
import { glpk } from "./glpk.js";
import { gurobiJson } from "./gurobi-json.js";
import { highs } from "./highs.js";
import { lpSolve } from "./lp-solve.js";
import { miplib } from "./miplib.js";
import { mosek } from "./mosek.js";
import { copt, gurobi } from "./pairs.js";
import { scip } from "./scip.js";
import { xpress } from "./xpress.js";

/** The most particular first. */
const DIALECTS = [cplex, gurobiJson, cbc, highs, glpk, scip, miplib, mosek, xpress, lpSolve, copt, gurobi];
/** Every dialect shows itself within this many characters. */
const OPENING = 1 << 16;

export type SolverReading = Reading & { readonly solver: string };

/** By the start of its text. */
export const isSolution = (text: string): boolean =>
  DIALECTS.some(({ recognises }) => recognises(text.slice(0, OPENING)));

export function readSolution(input: string | Uint8Array, file?: string): SolverReading {
  return inFile(file, () => {
    const text = decodeText(input, LIMITS.solutionBytes).replaceAll("\u00a0", " ");
    if (text.trim() === "")
      throw new InputError(
        "the solution file is empty.",
        "Look in the solver's log for why it wrote nothing.",
        { line: 1 },
      );
    const dialect = DIALECTS.find(({ recognises }) => recognises(text.slice(0, OPENING)));
    if (dialect) return { solver: dialect.solver, ...dialect.read(text) };
    throw new InputError(
      "this is not a solution file that kcover knows, or its start is cut off.",
      'Give a file from CBC, HiGHS, GLPK, Gurobi, CPLEX, SCIP, lp_solve, Xpress, COPT or MOSEK. For a layout, use "kcover verify".',
      { line: 1 },
    );
  });
}

/** Reads any solver's solution file, for any model. The dialect is recognised by content; bytes may be gzipped. */
export function parseSolution(input: string | Uint8Array): Solution {
  const { solver, status, objective, values } = readSolution(input);
  return { solver, status, objective: objective ?? null, values };
}
