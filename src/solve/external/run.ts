import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, printable, SolverError, type SolverFault } from "../../errors.js";
import { headerTooLongForCbc, modelChunks, programChunks } from "../../formats/model-file.js";
import { withoutValues } from "../../formats/solutions/dialect.js";
import { readSolution, type SolverReading } from "../../formats/solutions/index.js";
import { readText } from "../../io/read.js";
import { writeFiles } from "../../io/write.js";
import { LIMITS } from "../../limits.js";
import { type Model, modelProgram } from "../../model/model.js";
import { LONGEST_WAIT } from "../race.js";
import { solutionColumns } from "../read-back.js";
import { type Ending, runProgram } from "./process.js";
import {
  loggedBound,
  loggedObjective,
  MODEL_FILE,
  PROGRAMS,
  type ProgramName,
  type Settings,
  SOLUTION_FILE,
  type SolverProgram,
} from "./programs.js";

export interface RunOptions extends Omit<Settings, "seconds" | "start"> {
  readonly name: ProgramName;
  readonly file: string;
  readonly deadline: number;
  /** The start's text. */
  readonly start?: string;
  readonly signal?: AbortSignal;
  readonly onProgress: (objective: number | undefined, bound: number | undefined) => void;
}

export interface Run {
  readonly reading: SolverReading;
  readonly command: string;
  readonly version?: string;
  readonly log: string;
  readonly solution?: string;
}

/** As a shell would need it, so that it can be pasted into one. */
function commandLine(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}

function readOutcome(
  model: Model,
  name: ProgramName,
  file: string,
  { stopped, failure, log }: Ending,
  fail: (fault: SolverFault, what: string) => Error,
): Pick<Run, "reading" | "solution"> {
  const { verdicts = {} }: SolverProgram = PROGRAMS[name];
  const verdict = (["infeasible", "no-solution", "optimal"] as const).find((status) =>
    verdicts[status]?.test(log),
  );
  const empty = (status: "infeasible" | "no-solution", words: string) => ({
    reading: { solver: name, ...withoutValues(status, words) },
  });
  if (!existsSync(file) && verdict && verdict !== "optimal") return empty(verdict, `${verdict}, by its log`);
  if (failure) throw fail("crashed", `crashed: it ${failure}.`);
  try {
    if (existsSync(file)) {
      const solution = readText(file, LIMITS.solutionBytes);
      const reading = { ...readSolution(solution), solver: name };
      if (reading.status === "optimal" || reading.status === "feasible") solutionColumns(model, reading);
      const logged = verdict === "optimal" && reading.status === "feasible";
      return {
        solution,
        reading: logged ? { ...reading, status: "optimal", words: "optimal, by its log" } : reading,
      };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!stopped) throw fail("bad-file", `wrote a solution file that cannot be used: ${error.problem}`);
  }
  if (stopped) return empty("no-solution", "stopped by kcover before it wrote a solution");
  throw fail("no-file", "exited with code 0 but wrote no solution file.");
}

/** Runs a solver in a new, empty folder, so that any solution file there is this run's. */
export async function runSolver(model: Model, options: RunOptions): Promise<Run> {
  const { name, file, deadline, signal, start } = options;
  const program: SolverProgram = PROGRAMS[name];
  const folder = mkdtempSync(join(tmpdir(), "kcover-"));
  const clean = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on("exit", clean);
  try {
    const late = AbortSignal.timeout(
      Math.max(0, Math.min(LONGEST_WAIT, Math.ceil(deadline - Date.now()) + 500)),
    );
    const stop = AbortSignal.any(signal ? [signal, late] : [late]);
    try {
      const content = headerTooLongForCbc(model)
        ? programChunks(modelProgram(model), [], "lp")
        : modelChunks(model, "lp");
      await writeFiles([{ file: join(folder, MODEL_FILE), content }], stop);
      if (start !== undefined)
        await writeFiles([{ file: join(folder, program.startFile), content: start }], stop);
    } catch (error) {
      if (!stop.aborted) throw error;
      return {
        reading: {
          solver: name,
          ...withoutValues("no-solution", "not started: stopped while the model was written"),
        },
        command: "",
        log: "",
      };
    }
    // Solvers overrun, and need time to write their answer.
    const left = (deadline - Date.now()) / 1000;
    const seconds = Math.max(0.1, Math.round(10 * (left - Math.min(0.05 * left, 5))) / 10);
    const args = program.args({
      ...options,
      seconds,
      start: start === undefined ? undefined : program.startFile,
    });
    const command = commandLine([file, ...args]);
    let partial = "";
    const onOutput = (text: string): void => {
      const lines = partial + text;
      partial = lines.slice(lines.lastIndexOf("\n") + 1).slice(-4096);
      const whole = lines.slice(0, lines.lastIndexOf("\n") + 1);
      options.onProgress(loggedObjective(program, whole), loggedBound(program, whole));
    };
    const ending = await runProgram(file, args, { folder, deadline, signal, onOutput });
    const { log } = ending;
    const fail = (fault: SolverFault, what: string): Error => {
      const tail = log
        .trimEnd()
        .split("\n")
        .slice(-15)
        .map((line) => `    ${printable(line.slice(0, 300))}`);
      return new SolverError(
        fault,
        [
          `${program.command} ${what}`,
          `  Command: ${command}`,
          log.trim() ? "  The end of its log:" : "  Its log is empty.",
          ...tail,
        ]
          .join("\n")
          .trimEnd(),
      );
    };
    const { reading, solution } = readOutcome(model, name, join(folder, SOLUTION_FILE), ending, fail);
    // A log's last bound may lag behind a file's "optimal"; but "optimal" in a log may be within any gap.
    const settled = reading.status === "optimal" && !reading.caveat && !program.verdicts?.optimal;
    const bound = reading.bound ?? (settled ? undefined : loggedBound(program, log));
    return {
      reading: { ...reading, bound },
      solution,
      command,
      log,
      version: program.version.exec(log)?.[1],
    };
  } finally {
    process.off("exit", clean);
    clean();
  }
}
