import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, printable, SolverError, type SolverFault } from "../../../errors.js";
import { headerTooLongForCbc, modelChunks, programChunks } from "../../../formats/model-file.js";
import { readBack } from "../../../formats/read-back.js";
import { withoutValues } from "../../../formats/solutions/dialect.js";
import { readSolution, type SolverReading } from "../../../formats/solutions/index.js";
import { delayUntil } from "../../../io/clock.js";
import { readText } from "../../../io/read.js";
import { writeFiles } from "../../../io/write.js";
import { LIMITS } from "../../../limits.js";
import { costScale, withScaledCosts } from "../../../model/cost-scale.js";
import { type Model, modelProgram } from "../../../model/model.js";
import { LOGS, loggedBound, loggedObjective, loggedVerdict, withLog } from "./logs.js";
import { type Ending, runProgram } from "./process.js";
import {
  MODEL_FILE,
  PROGRAMS,
  type ProgramName,
  type Settings,
  SOLUTION_FILE,
  type SolverProgram,
} from "./programs.js";

/** Enough of a log's end to hold a table's heading. */
const RECENT_LOG = 1 << 14;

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

type Outcome = Pick<Run, "reading" | "solution">;

function readFile(model: Model, name: ProgramName, file: string): Outcome {
  const solution = readText(file, LIMITS.solutionBytes);
  const reading = { ...readSolution(solution), solver: name };
  if (reading.status === "optimal" || reading.status === "feasible") readBack(model, reading);
  return { solution, reading };
}

function readOutcome(
  model: Model,
  name: ProgramName,
  folder: string,
  { stopped, failure, log }: Ending,
  fail: (fault: SolverFault, what: string) => Error,
): Outcome {
  const { incumbents }: SolverProgram = PROGRAMS[name];
  const empty = (status: "infeasible" | "no-solution", words: string): Outcome => ({
    reading: { solver: name, ...withoutValues(status, words) },
  });
  const saved = readdirSync(folder)
    .filter((file) => stopped && incumbents?.test(file))
    .sort((a, b) => b.length - a.length || (a < b ? 1 : -1));
  // Gurobi may leave an empty file when it has no solution.
  const files = [SOLUTION_FILE, ...saved]
    .map((file) => join(folder, file))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.size);
  const verdict = loggedVerdict(name, log);
  if (files.length === 0 && verdict && verdict !== "optimal") return empty(verdict, `${verdict}, by its log`);
  if (failure) throw fail("crashed", `crashed: it ${failure}.`);
  for (const file of files) {
    try {
      return readFile(model, name, file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A file that we cut short by stopping its writer is no fault, and the one before it is whole.
      if (!stopped) throw fail("bad-file", `wrote a solution file that cannot be used: ${error.problem}`);
    }
  }
  if (stopped) return empty("no-solution", "stopped by kcover before it wrote a solution");
  throw fail("no-file", "exited with code 0 but wrote no solution file.");
}

/** Runs a solver in a new, empty folder, so that any solution file there is this run's. */
export async function runSolver(model: Model, options: RunOptions): Promise<Run> {
  const { name, file, deadline, signal, start } = options;
  const program: SolverProgram = PROGRAMS[name];
  const scale = costScale(model.spec);
  const folder = mkdtempSync(join(tmpdir(), "kcover-"));
  const clean = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on("exit", clean);
  try {
    const late = AbortSignal.timeout(delayUntil(deadline + 500));
    const stop = AbortSignal.any(signal ? [signal, late] : [late]);
    try {
      // With other costs it is not the file that its header would describe.
      const content =
        scale !== 1 || headerTooLongForCbc(model)
          ? programChunks(withScaledCosts(modelProgram(model), scale), [], "lp")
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
    const settings = { ...options, seconds, start: start === undefined ? undefined : program.startFile };
    const args = program.args(settings);
    const files = Object.entries(program.files?.(settings) ?? {});
    await writeFiles(files.map(([own, content]) => ({ file: join(folder, own), content })));
    const command = [
      commandLine([file, ...args]),
      ...files.map(([own, content]) => `# ${own}: ${printable(content).trim()}`),
    ].join(" ");
    let recent = "";
    const unscaled = (value: number | undefined): number | undefined => value && value / scale;
    const onOutput = (text: string): void => {
      recent = (recent + text).slice(-RECENT_LOG);
      const whole = recent.slice(0, recent.lastIndexOf("\n") + 1);
      options.onProgress(unscaled(loggedObjective(name, whole)), unscaled(loggedBound(name, whole)));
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
    const { reading, solution } = readOutcome(model, name, folder, ending, fail);
    return {
      reading: withLog(reading, log, command),
      solution,
      command,
      log,
      version: LOGS[name].version?.exec(log)?.[1],
    };
  } finally {
    process.off("exit", clean);
    clean();
  }
}
