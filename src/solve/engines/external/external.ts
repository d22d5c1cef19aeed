// Runs a solver's own program. Each solve has a new, empty folder, so any solution file there is its own.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printable } from "../../../errors.js";
import { programChunks } from "../../../formats/model-file.js";
import { startText } from "../../../formats/starts.js";
import { delayUntil } from "../../../io/clock.js";
import { commandLine } from "../../../io/shell.js";
import { writeFiles } from "../../../io/write.js";
import type { Program } from "../../../model/program.js";
import type { Request } from "../engine.js";
import { LOGS, loggedBound, loggedObjective, withLog } from "./logs.js";
import { type Outcome, readOutcome, withoutSolution } from "./outcome.js";
import { findProgram, runProgram } from "./process.js";
import { MODEL_FILE, PROGRAMS, type ProgramName, type Settings, type SolverProgram } from "./programs.js";

/** Enough of a log's end to hold a table's heading. */
const RECENT_LOG = 1 << 14;
/** How long past the deadline, in milliseconds, the model may still be being written. */
const LATE_WRITE = 500;
/** Solvers overrun, and need time to write their answer, so their own limit is short by this share, or these seconds. */
const RESERVE = { share: 0.05, most: 5 };

export interface ExternalSettings extends Partial<Pick<Settings, "threads" | "seed" | "options">> {
  /** The program or its folder. Default: found on PATH. */
  readonly path?: string;
  /** Aborting ends a solve as its time limit does. */
  readonly signal?: AbortSignal;
  /** The figures in the log so far. They are for show: the log's end may yet put them in doubt. */
  readonly onProgress?: (objective: number | undefined, bound: number | undefined) => void;
}

/** A run in the solver's own words, for a report or an archive. */
export interface Transcript extends Outcome {
  readonly command: string;
  readonly version?: string;
  readonly log: string;
}

type Run = Pick<Request, "seconds" | "form" | "gap" | "start">;

/** `header` is written as comments at the top of the model's file. */
export type ProgramRunner = (program: Program, run: Run, header: Iterable<string>) => Promise<Transcript>;

/** In seconds, to a tenth. */
function ownLimit(deadline: number): number {
  const left = (deadline - Date.now()) / 1000;
  return Math.max(1, Math.round(10 * (left - Math.min(RESERVE.share * left, RESERVE.most)))) / 10;
}

function logFollower(name: ProgramName, onProgress: ExternalSettings["onProgress"]): (text: string) => void {
  let recent = "";
  return (text) => {
    recent = (recent + text).slice(-RECENT_LOG);
    const whole = recent.slice(0, recent.lastIndexOf("\n") + 1);
    onProgress?.(loggedObjective(name, whole), loggedBound(name, whole));
  };
}

/** Throws `SolverError` at once if the program is missing. */
export function programRunner(name: ProgramName, settings: ExternalSettings): ProgramRunner {
  const solver: SolverProgram = PROGRAMS[name];
  const { path, threads, seed, options = [], signal, onProgress } = settings;
  const file = findProgram(solver, path);

  async function runIn(
    folder: string,
    program: Program,
    { seconds, form, gap = 0, start }: Run,
    header: Iterable<string>,
  ): Promise<Transcript> {
    const deadline = Date.now() + 1000 * seconds;
    const late = AbortSignal.timeout(delayUntil(deadline + LATE_WRITE));
    const stop = AbortSignal.any(signal ? [signal, late] : [late]);
    try {
      await writeFiles(
        [{ file: join(folder, MODEL_FILE), content: programChunks(program, header, "lp") }],
        stop,
      );
      if (start)
        await writeFiles(
          [{ file: join(folder, solver.startFile), content: startText(program, start, name) }],
          stop,
        );
    } catch (error) {
      if (!stop.aborted) throw error;
      const words = "not started: stopped while the model was written";
      return { ...withoutSolution(name, "no-solution", words), command: "", log: "" };
    }
    const given = {
      seconds: ownLimit(deadline),
      gap,
      threads,
      seed,
      options,
      core: form !== "model",
      start: start && solver.startFile,
    };
    const args = solver.args(given);
    const files = Object.entries(solver.files?.(given) ?? {});
    await writeFiles(files.map(([own, content]) => ({ file: join(folder, own), content })));
    const command = [
      commandLine([file, ...args]),
      ...files.map(([own, content]) => `# ${own}: ${printable(content).trim()}`),
    ].join(" ");
    const ending = await runProgram(file, args, {
      folder,
      deadline,
      signal,
      onOutput: logFollower(name, onProgress),
    });
    const { log } = ending;
    const outcome = readOutcome(program, name, folder, ending, command);
    const version = LOGS[name].version?.exec(log)?.[1];
    return { ...outcome, reading: withLog(outcome.reading, log, command), command, log, version };
  }

  return async (program, run, header) => {
    const folder = mkdtempSync(join(tmpdir(), "kcover-"));
    const clean = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    process.on("exit", clean);
    try {
      return await runIn(folder, program, run, header);
    } finally {
      process.off("exit", clean);
      clean();
    }
  };
}
