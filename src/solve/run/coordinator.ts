// Runs searches and proofs side by side in worker processes, and keeps the best layout and bound as they come.
// This process does no heavy work itself, so the deadline and Ctrl-C hold whatever HiGHS is doing.

import type * as Processes from "node:child_process";
import { builtFile } from "../../io/built.js";
import { delayUntil } from "../../io/clock.js";
import { processes } from "../../io/lazy.js";
import { costOf, type Placed, type Problem } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { FromWorker, Plan, Proof, ToWorker } from "./messages.js";

const WORKER = builtFile("solve/run/worker.js");

/** How long past the deadline, in milliseconds, a layout that came in time may still be checked. */
const LAST_CHECK = 500;

export interface Standing {
  layout?: readonly Placed[];
  cost: number;
  /** Infinity if there is no layout to be had. */
  bound: number;
  proof?: Proof;
  highs?: string;
  /** What went wrong in a worker, where the others went on. */
  failure?: string;
  /** Every worker died. */
  lost?: boolean;
}

export interface RaceOptions {
  /** One for each worker. */
  readonly plans: readonly Plan[];
  readonly seed: number;
  readonly deadline: number;
  /** Stop once the layout is within this share of the bound. */
  readonly gap?: number;
  readonly from?: Partial<Standing>;
  readonly signal?: AbortSignal;
  /** The independent check. A layout that fails it, or is not through it by the time given, is dropped. */
  readonly accept: (layout: readonly Placed[], until: number) => boolean;
  readonly onChange?: (standing: Standing) => void;
}

/** Proofs on a few witnesses make the smallest files, so they win ties. */
const rank = (proof?: Proof): number => (proof?.method === "witness" ? 2 : proof?.witnesses ? 1 : 0);

class Race {
  readonly standing: Standing;
  private readonly workers = new Set<Processes.ChildProcess>();
  private readonly exits: Promise<unknown>[] = [];
  /** Layouts wait here, so that of several that come while one is being checked, only the best is. */
  private pending: (readonly Placed[])[] = [];
  private deaths = 0;
  private finish: () => void = () => {};

  constructor(
    private readonly problem: Problem,
    private readonly options: RaceOptions,
  ) {
    const layout = options.from?.layout;
    this.standing = { bound: 0, ...options.from, cost: layout ? costOf(problem, layout) : Infinity };
  }

  async run(): Promise<void> {
    const { plans, deadline, signal } = this.options;
    const finished = new Promise<void>((resolve) => {
      this.finish = resolve;
    });
    const timer = setTimeout(this.finish, delayUntil(deadline));
    const killAll = (): void => {
      for (const worker of this.workers) worker.kill("SIGKILL");
      this.workers.clear();
    };
    signal?.addEventListener("abort", this.finish);
    process.on("exit", killAll);
    try {
      if (!signal?.aborted && !this.settled()) {
        for (const [index, plan] of plans.entries()) this.start(plan, index);
        await finished;
      }
    } finally {
      clearTimeout(timer);
      killAll();
      signal?.removeEventListener("abort", this.finish);
      process.off("exit", killAll);
      this.checkPending();
      await Promise.all(this.exits);
    }
  }

  private start(plan: Plan, index: number): void {
    const { seed, deadline } = this.options;
    const worker = processes().fork(WORKER, {
      serialization: "advanced",
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let errors = "";
    worker.stderr?.on("data", (text: Buffer) => {
      errors = (errors + text).slice(-4000);
    });
    this.workers.add(worker);
    worker.on("message", (message: FromWorker) => this.workers.has(worker) && this.hear(worker, message));
    const ended = new Promise<string>((resolve) => {
      worker.on("error", (error) => resolve(error.message));
      worker.on("close", (code, signal) =>
        resolve(/^\w*Error.*/m.exec(errors)?.[0] ?? signal ?? `exit code ${code}`),
      );
    });
    this.exits.push(
      ended.then((reason) => {
        // Ctrl-C can reach a worker before it is ready to ignore it.
        if (this.workers.has(worker) && !this.options.signal?.aborted) {
          this.standing.failure = reason;
          this.standing.lost = ++this.deaths === this.options.plans.length;
        }
        this.retire(worker);
      }),
    );
    this.tell({ type: "job", job: { spec: this.problem.spec, plan, seed: seed * 16 + index, deadline } }, [
      worker,
    ]);
    if (this.standing.layout) this.tell({ type: "layout", layout: this.standing.layout }, [worker]);
  }

  private retire(worker: Processes.ChildProcess): void {
    worker.kill("SIGKILL");
    this.workers.delete(worker);
    if (this.workers.size === 0) this.finish();
  }

  private tell(message: ToWorker, workers: Iterable<Processes.ChildProcess> = this.workers): void {
    // A worker that has died is dealt with where its exit is.
    for (const worker of workers) worker.send(message, () => {});
  }

  private hear(worker: Processes.ChildProcess, message: FromWorker): void {
    const { standing } = this;
    if (message.type === "done") this.retire(worker);
    else if (message.type === "solver") standing.highs = message.version;
    else if (message.type === "bound") {
      const tied = atLeast(standing.bound, message.cost);
      if (tied && !(atLeast(message.cost, standing.bound) && rank(message.proof) > rank(standing.proof)))
        return;
      Object.assign(standing, { bound: message.cost, proof: message.proof });
      this.tell({ ...message, proof: { method: message.proof.method } });
      this.changed();
    } else if (message.type === "hint")
      this.tell(
        message,
        [...this.workers].filter((other) => other !== worker),
      );
    else if (this.pending.push(message.layout) === 1) setImmediate(() => this.checkPending());
  }

  private checkPending(): void {
    const { standing, problem } = this;
    const offers = this.pending
      .map((layout) => ({ layout, cost: costOf(problem, layout) }))
      .sort((a, b) => a.cost - b.cost);
    this.pending = [];
    for (const { layout, cost } of offers) {
      if (atLeast(cost, standing.cost) || Date.now() > this.options.deadline + LAST_CHECK) return;
      const valid = this.options.accept(layout, this.options.deadline + LAST_CHECK);
      this.tell({ type: valid ? "layout" : "hint", layout });
      if (!valid) continue;
      Object.assign(standing, { layout, cost });
      this.changed();
    }
  }

  private settled(): boolean {
    const { bound, cost } = this.standing;
    return bound === Infinity || atLeast(bound, cost * (1 - (this.options.gap ?? 0)));
  }

  private changed(): void {
    this.options.onChange?.(this.standing);
    if (this.settled()) this.finish();
  }
}

export async function race(problem: Problem, options: RaceOptions): Promise<Standing> {
  const running = new Race(problem, options);
  await running.run();
  return running.standing;
}
