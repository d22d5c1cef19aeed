// Standard output, progress, and Ctrl-C.

import { checkNumbers, DEFAULT_TIME_LIMIT, type Progress, type RunOptions } from "../api/options.js";
import { brief } from "../errors.js";
import { jsonChunks } from "../io/json.js";

/** A failed write is reported to its own callback, so the stream's error is not heard twice. */
export function standardOutput(): NodeJS.WriteStream {
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return process.stdout;
}

/** Waits until the data is taken, so a slow reader holds the writer back. */
export function print(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    standardOutput().write(data, (error) => (error ? reject(error) : resolve())),
  );
}

export async function printJson(value: object): Promise<void> {
  for (const chunk of jsonChunks(value)) await print(chunk);
}

export function warn(text: string): void {
  process.stderr.write(`warning: ${text}\n`);
}

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Thrown by work that a signal has ended before it had a result. */
export class Interrupted extends Error {
  constructor(readonly exitCode: number) {
    super("interrupted");
  }
}

/** The first signal asks the work to wind up; a second one ends the process. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let first = 0;
  const onSignal = (name: keyof typeof SIGNALS): void => {
    // npm and npx pass a terminal's Ctrl-C on, so one press can arrive twice.
    if (first > 0 && Date.now() - first > 500) process.exit(SIGNALS[name]);
    first ||= Date.now();
    controller.abort(new Interrupted(SIGNALS[name]));
  };
  for (const name of Object.keys(SIGNALS)) process.on(name, onSignal);
  try {
    return await work(controller.signal);
  } finally {
    if (first === 0) for (const name of Object.keys(SIGNALS)) process.off(name, onSignal);
  }
}

/** Runs a solve with what is left of the time limit, less the seconds `kept` for later, and shows its progress on a terminal. */
export async function watched<T>(
  timeLimit: number | undefined,
  work: (options: RunOptions) => Promise<T>,
  kept = 0,
): Promise<T> {
  checkNumbers({ timeLimit });
  const limit = timeLimit ?? DEFAULT_TIME_LIMIT;
  let latest: Progress = { objective: null, bound: null };
  const show = (): void => {
    const [objective, bound] = [latest.objective, latest.bound].map((value) =>
      value === null ? "-" : brief(value, 7),
    );
    process.stderr.write(
      `\r\x1b[K${process.uptime().toFixed(0)} of ${limit} s   best ${objective}   bound ${bound}   ${latest.method ? `by ${latest.method}   ` : ""}(Ctrl-C keeps the best)`,
    );
  };
  const ticker = process.stderr.isTTY ? setInterval(show, 200) : undefined;
  const onProgress = (progress: Progress): void => {
    latest = progress;
  };
  try {
    return await interruptible((signal) =>
      work({ timeLimit: Math.max(0.001, limit - kept - process.uptime()), signal, onProgress }),
    );
  } finally {
    clearInterval(ticker);
    if (ticker) process.stderr.write("\r\x1b[K");
  }
}
