import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { SolverError } from "../../../errors.js";
import { delayUntil } from "../../../io/clock.js";
import { processes } from "../../../io/lazy.js";
import type { SolverProgram } from "./programs.js";

/** After an interrupt, a solver has this long to write what it has. */
const GRACE = 1000;
const LOG_HEAD = 1 << 16;
const LOG_TAIL = 1 << 22;

export interface Ending {
  /** We ended it, at the deadline or on an interrupt. */
  readonly stopped: boolean;
  /** How it failed, if it did. */
  readonly failure?: string;
  readonly log: string;
}

function runnable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** `path` may name the program or its folder. */
export function findProgram({ command, install }: SolverProgram, path: string | undefined): string {
  const folders = path === undefined ? (process.env.PATH ?? "").split(delimiter).filter(Boolean) : [path];
  const names = process.platform === "win32" ? [`${command}.exe`] : [command];
  const found = [
    ...(path === undefined ? [] : [path]),
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
  ].find(runnable);
  if (found) return resolve(found);
  const where = path === undefined ? "on PATH" : `at ${path}, or is not a program that can be run`;
  throw new SolverError(
    "missing",
    `the solver is missing: ${command} was not found ${where}.\n  ${install} Or give its place with --solver-path.`,
  );
}

/** Runs a program without a shell. When this settles, neither it nor anything that it started is left. */
export function runProgram(
  file: string,
  args: readonly string[],
  {
    folder,
    deadline,
    signal,
    onOutput,
  }: { folder: string; deadline: number; signal?: AbortSignal; onOutput: (text: string) => void },
): Promise<Ending> {
  const grouped = process.platform !== "win32";
  // Its own process group, so that a wrapper script's children go with it.
  const child = processes().spawn(file, args, {
    cwd: folder,
    detached: grouped,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const signalAll = (name: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(grouped ? -child.pid : child.pid, name);
    } catch {
      // They have gone already.
    }
  };
  const kill = (): void => signalAll("SIGKILL");
  let stopped = false;
  let log = "";
  const stop = (): void => {
    if (stopped) return;
    stopped = true;
    // Windows has no interrupt to send: Node would kill at once. There the solver's own limit must end it.
    if (grouped) signalAll("SIGINT");
    timers.push(setTimeout(kill, GRACE));
  };
  const timers = [setTimeout(stop, delayUntil(deadline))];
  signal?.addEventListener("abort", stop);
  process.on("exit", kill);
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      log += text;
      if (log.length > 2 * LOG_TAIL) log = `${log.slice(0, LOG_HEAD)}\n...\n${log.slice(-LOG_TAIL)}`;
      onOutput(text);
    });
  }
  return new Promise((settle) => {
    const finish = (failure: string | undefined): void => {
      for (const timer of timers) clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      process.off("exit", kill);
      settle({ stopped, log, failure: stopped ? undefined : failure });
    };
    child.on("error", (error) => finish(`could not be started (${(error as NodeJS.ErrnoException).code})`));
    child.on("exit", () => {
      kill();
      // A process that left the group could hold the pipes open for ever.
      timers.push(setTimeout(() => [child.stdout, child.stderr].map((stream) => stream.destroy()), 300));
    });
    child.on("close", (code, name) =>
      finish(name ? `was killed by ${name}` : code === 0 ? undefined : `exited with code ${code}`),
    );
  });
}
