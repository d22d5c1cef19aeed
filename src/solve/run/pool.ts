// Worker processes. After a short run they wait a moment for another, so that a series of runs starts them, and loads
// HiGHS, once. While they wait, they do not keep this process alive.

import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { builtFile } from "../../io/built.js";
import { memoised, processes } from "../../io/lazy.js";
import { reachTable } from "../../model/instance.js";
import { mergedDemand } from "../../model/merged.js";
import type { Problem, RadiusFamily } from "../../spec/problem.js";
import { problemOf } from "../../spec/problem-of.js";
import type { Spec } from "../../spec/types.js";
import type { SentSpec } from "../../spec/wire.js";
import { sentSpec } from "../../spec/wire.js";
import type { FromWorker, Job, ToWorker } from "../schedule/messages.js";
import type { Task } from "../schedule/task.js";
import { staysOnGrid } from "../schedule/task.js";

const ENTRY = builtFile("solve/run/worker.js");
/** HiGHS cannot be told to stop. It gets about as long, in milliseconds, as a new worker would take to start. */
const STOP_GRACE = 250;
/** How long, in milliseconds, workers wait for another run. */
const LINGER = 2000;
/** How much of a worker's standard error is kept, to say why it died. */
const LAST_ERRORS = 4000;

const sentWhole = memoised((spec: Spec): SentSpec => sentSpec(spec, problemOf(spec).demand));
const sentMerged = memoised((spec: Spec): SentSpec => sentSpec(spec, mergedDemand(spec)));

const sentFamily = memoised(
  ({ spec, largest }: RadiusFamily): SentSpec => sentSpec(spec, problemOf(spec).demand, largest),
);

/** While centres stay on the sites and radii stay as they are, a worker need not know points apart that no circle parts. */
function specFor(task: Task): SentSpec {
  const { family, spec } = task.problem;
  return family
    ? family.trips
      ? sentFamily(family)
      : sentWhole(family.spec)
    : (staysOnGrid(task) ? sentMerged : sentWhole)(spec);
}

export interface JobListener {
  onMessage(message: Exclude<FromWorker, { type: "done" }>): void;
  /** With a reason, if the worker died. */
  onEnd(failure?: string): void;
}

const alive = new Set<Worker>();

function killAll(): void {
  for (const worker of alive) worker.kill();
}

export class Worker {
  /** With the reason. */
  private readonly exited: Promise<string>;
  private readonly child: ChildProcess;
  private state: "idle" | "busy" | "dead" = "idle";
  private spec: SentSpec | undefined;
  private listener: JobListener | undefined;

  constructor() {
    const child = processes().fork(ENTRY, {
      serialization: "advanced",
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.child = child;
    let errors = "";
    child.stderr?.on("data", (text: Buffer) => {
      errors = (errors + text).slice(-LAST_ERRORS);
    });
    child.on("message", (message: FromWorker) =>
      message.type === "done" ? this.end("idle") : this.listener?.onMessage(message),
    );
    this.exited = new Promise<string>((resolve) => {
      child.on("error", (error) => resolve(error.message));
      child.on("close", (code, signal) =>
        resolve(/^\w*Error.*/m.exec(errors)?.[0] ?? signal ?? `exit code ${code}`),
      );
    });
    if (alive.size === 0) process.on("exit", killAll);
    alive.add(this);
    this.exited.then((reason) => {
      if (alive.delete(this) && alive.size === 0) process.off("exit", killAll);
      this.end("dead", reason);
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  start(problem: Problem, job: Omit<Job, "spec" | "table" | "question">, listener: JobListener): void {
    const spec = specFor({ problem, mode: job.mode });
    this.listener = listener;
    // It may have died since it was hired, or never have started.
    if (this.state === "dead") {
      this.exited.then((reason) => this.end("dead", reason));
      return;
    }
    this.state = "busy";
    this.holdProcess("ref");
    const site = spec !== this.spec && { spec, table: reachTable(problem) };
    this.send({ type: "job", job: { ...job, ...site, question: problem.question } });
    this.spec = spec;
  }

  send(message: ToWorker): void {
    // A worker that has died is dealt with where its exit is.
    this.child.send(message, () => {});
  }

  /** Nothing more is heard of the job. A worker that does not stop at once is killed. */
  stop(): Promise<void> {
    this.holdProcess("unref");
    if (this.state !== "busy") return Promise.resolve();
    this.send({ type: "stop" });
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(this.kill()), STOP_GRACE).unref();
      this.listener = { onMessage() {}, onEnd: () => resolve(clearTimeout(timer)) };
    });
  }

  kill(): void {
    this.listener = undefined;
    this.state = "dead";
    this.child.kill("SIGKILL");
  }

  get isIdle(): boolean {
    return this.state === "idle";
  }

  private holdProcess(how: "ref" | "unref"): void {
    const { child } = this;
    for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.[how]();
  }

  private end(state: "idle" | "dead", failure?: string): void {
    const { listener } = this;
    this.listener = undefined;
    if (this.state !== "dead") this.state = state;
    listener?.onEnd(failure);
  }
}

/** The workers of the last short run, once they have stopped. */
let waiting: Promise<Worker[]> | undefined;

/** The last worker stays the last, since that one has loaded HiGHS. */
export async function hire(count: number): Promise<Worker[]> {
  const earlier = waiting;
  waiting = undefined;
  // Stopping workers do not keep this process alive.
  const hold = setTimeout(() => {}, LINGER);
  const kept = (await earlier) ?? [];
  clearTimeout(hold);
  const workers = Array.from({ length: count }, () => kept.pop()).reverse();
  for (const worker of kept) worker.kill();
  return workers.map((worker) => (worker?.isIdle ? worker : new Worker()));
}

/** After a long run, starting new workers costs little, and these might hold much memory. So they are not `kept`. */
export function dismiss(workers: readonly Worker[], kept: boolean): void {
  const kill = (): void => {
    for (const worker of workers) worker.kill();
  };
  if (!kept || waiting) {
    kill();
    return;
  }
  const stopped = Promise.all(workers.map((worker) => worker.stop())).then(() => [...workers]);
  waiting = stopped;
  setTimeout(() => {
    if (waiting !== stopped) return;
    waiting = undefined;
    kill();
  }, LINGER).unref();
}
