// What a solver left in its folder when it ended.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { grouped, InputError, printable, SolverError, type SolverFault } from "../../../errors.js";
import { readValues } from "../../../formats/read-back.js";
import { withoutValues } from "../../../formats/solutions/dialect.js";
import { readSolution, type SolverReading } from "../../../formats/solutions/index.js";
import { readText } from "../../../io/read.js";
import { LIMITS } from "../../../limits.js";
import type { Program } from "../../../model/program.js";
import { LOGS, loggedVerdict } from "./logs.js";
import type { Ending } from "./process.js";
import { PROGRAMS, type ProgramName, SOLUTION_FILE, type SolverProgram } from "./programs.js";

/** How much of a log an error shows. */
const SHOWN = { lines: 15, columns: 300 };

export interface Outcome {
  readonly reading: SolverReading;
  /** The solution file's text. */
  readonly solution?: string;
}

export function withoutSolution(
  name: ProgramName,
  status: "infeasible" | "no-solution",
  words: string,
): Outcome {
  return { reading: { solver: name, ...withoutValues(status, words) } };
}

function readFile(program: Program, name: ProgramName, file: string): Outcome {
  const solution = readText(file, LIMITS.solutionBytes);
  const reading = { ...readSolution(solution), solver: name };
  // This refuses a file that does not fit the program.
  if (reading.status === "optimal" || reading.status === "feasible") readValues(program, reading);
  return { solution, reading };
}

function solverError(
  name: ProgramName,
  command: string,
  log: string,
  fault: SolverFault,
  what: string,
): Error {
  const tail = log
    .trimEnd()
    .split("\n")
    .slice(-SHOWN.lines)
    .map((line) => `    ${printable(line.slice(0, SHOWN.columns))}`);
  const lines = [
    `${PROGRAMS[name].command} ${what}`,
    `  Command: ${command}`,
    log.trim() ? "  The end of its log:" : "  Its log is empty.",
    ...tail,
  ];
  return new SolverError(fault, lines.join("\n").trimEnd());
}

export function readOutcome(
  program: Program,
  name: ProgramName,
  folder: string,
  { stopped, failure, log }: Ending,
  command: string,
): Outcome {
  const { incumbents }: SolverProgram = PROGRAMS[name];
  const fail = (fault: SolverFault, what: string): Error => solverError(name, command, log, fault, what);
  const saved = readdirSync(folder)
    .filter((file) => stopped && incumbents?.test(file))
    .sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
  // Gurobi may leave an empty file when it has no solution.
  const files = [SOLUTION_FILE, ...saved]
    .map((file) => join(folder, file))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.size);
  const { sizeLimit } = LOGS[name];
  if (files.length === 0 && sizeLimit?.sign.test(log))
    throw fail(
      failure ? "crashed" : "no-file",
      `refused the model as too large: its free edition has a size limit of ${grouped(sizeLimit.most)} rows and ${grouped(sizeLimit.most)} columns.\n  Use a full licence, a coarser grid or fewer points, or a solver with no limit: "--solver cbc", or the bundled one.`,
    );
  const verdict = loggedVerdict(name, log);
  if (files.length === 0 && verdict && verdict !== "optimal")
    return withoutSolution(name, verdict, `${verdict}, by its log`);
  if (failure) throw fail("crashed", `crashed: it ${failure}.`);
  for (const file of files) {
    try {
      return readFile(program, name, file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A file that we cut short by stopping its writer is no fault, and the one before it is whole.
      if (!stopped) throw fail("bad-file", `wrote a solution file that cannot be used: ${error.problem}`);
    }
  }
  if (stopped) return withoutSolution(name, "no-solution", "stopped by kcover before it wrote a solution");
  throw fail("no-file", "exited with code 0 but wrote no solution file.");
}
