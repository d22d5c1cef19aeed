// Worker processes that outlast a run, so that a series of runs starts them, and loads HiGHS, once.

import type { ChildProcess } from "node:child_process";
import { builtFile } from "../../io/built.js";
import { memoised, processes } from "../../io/lazy.js";
import { reachTable } from "../../model/instance.js";
import type { Problem } from "../../spec/problem.js";
import type { Spec } from "../../spec/types.js";
import type { FromWorker, Job, ToWorker } from "../schedule/messages.js";

const ENTRY = builtFile("solve/run/worker.js");
/** HiGHS cannot be told to stop. It gets about as long, in milliseconds, as a new worker would take to start. */
const STOP_GRACE = 250;
/** How much of a worker's standard error is kept, to say why it died. */
const LAST_ERRORS = 4000;

const textOf = memoised((spec: Spec): string => JSON.stringify(spec));

export interface JobListener {
  onMessage(message: Exclude<FromWorker, { type: "done" }>): void;
  /** With a reason, if the worker died. */
  onEnd(failure?: string): void;
}

export class Worker {
  /** With the reason. */
  readonly exited: Promise<string>;
  private readonly child: ChildProcess;
  private state: "idle" | "busy" | "dead" = "idle";
  private spec: Spec | undefined;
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
    this.exited.then((reason) => this.end("dead", reason));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  start(problem: Problem, job: Omit<Job, "spec" | "table" | "question">, listener: JobListener): void {
    const { spec } = problem.family ?? problem;
    this.listener = listener;
    // It may have died since it was hired, or never have started.
    if (this.state === "dead") {
      this.exited.then((reason) => this.end("dead", reason));
      return;
    }
    this.state = "busy";
    const site = spec !== this.spec && { spec: textOf(spec), table: reachTable(problem) };
    this.send({ type: "job", job: { ...job, ...site, question: problem.question } });
    this.spec = spec;
  }

  send(message: ToWorker): void {
    // A worker that has died is dealt with where its exit is.
    this.child.send(message, () => {});
  }

  /** Nothing more is heard of the job. */
  stop(): void {
    this.listener = undefined;
    this.send({ type: "stop" });
  }

  kill(): void {
    this.listener = undefined;
    this.state = "dead";
    this.child.kill("SIGKILL");
  }

  /** Whether it can take a job, after a short wait for one that was stopped. If not, it is killed. */
  async ready(): Promise<boolean> {
    if (this.state === "busy") {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, STOP_GRACE);
        const onEnd = (): void => {
          clearTimeout(timer);
          resolve();
        };
        this.listener = { onMessage() {}, onEnd };
      });
    }
    if (this.state !== "idle") this.kill();
    return this.state === "idle";
  }

  private end(state: "idle" | "dead", failure?: string): void {
    const { listener } = this;
    this.listener = undefined;
    if (this.state !== "dead") this.state = state;
    listener?.onEnd(failure);
  }
}

/** It serves one run at a time, and must be closed. */
export class WorkerPool {
  private readonly workers: Worker[] = [];
  private readonly exits: Promise<string>[] = [];

  private readonly killAll = (): void => {
    for (const worker of this.workers.splice(0)) worker.kill();
  };

  constructor() {
    process.on("exit", this.killAll);
  }

  /** Each place keeps its worker from run to run, so the one that has loaded HiGHS has the bounds again. */
  hire(count: number): Promise<Worker[]> {
    const workerAt = async (place: number): Promise<Worker> => {
      if (!this.workers[place] || !(await this.workers[place].ready())) {
        this.workers[place] = new Worker();
        this.exits.push(this.workers[place].exited);
      }
      return this.workers[place];
    };
    return Promise.all(Array.from({ length: count }, (_, place) => workerAt(place)));
  }

  /** The workers are killed at once. When this settles they are gone. */
  async close(): Promise<void> {
    this.killAll();
    process.off("exit", this.killAll);
    await Promise.all(this.exits);
  }
}
