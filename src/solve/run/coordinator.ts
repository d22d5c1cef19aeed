// Runs searches and bounds side by side in worker processes, and keeps the best layout and bound as they come.
// This process only checks layouts, which can stop at a deadline, so the time limit and Ctrl-C hold whatever HiGHS is doing.

import { propose } from "../../capacity/proposals.js";
import { type Goal, proves } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import type { Margin } from "../../goal/least-radius.js";
import { delayUntil } from "../../io/clock.js";
import type { Placed } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { Proof, Rows } from "../bounds/context.js";
import { firstBound } from "../methods/first-bound.js";
import type { FromWorker, Job, Offer, ToWorker } from "../schedule/messages.js";
import type { Task } from "../schedule/task.js";
import { type Checked, Incumbent, type Referee } from "./incumbent.js";
import { dismiss, hire, type Worker } from "./pool.js";

/** How long past the deadline, in milliseconds, a layout that came in time may still be checked. */
const LAST_CHECK = 500;

/** In milliseconds. The workers of a shorter run are kept for the next, and so are those of one that ends in a proof. */
const SHORT_RUN = 3000;

/** Each has a seed of its own, and its own copy of the problem in memory. */
const MOST_WORKERS = 16;

/** With this gap, a run ends at its first layout. */
export const ANY_LAYOUT = 1;

export interface RunResult {
  /** It has passed the referee as a whole. */
  layout?: readonly Placed[];
  objective: number;
  /** Infinity if there is no layout to be had. */
  bound: number;
  proof?: Proof;
  /** The rows of the last round of row generation, for a core. */
  lastRound?: Rows;
  margin?: Margin;
  /** The version of HiGHS, if it ran. */
  highs?: string;
  /** What went wrong in a worker, where the others went on. */
  failure?: string;
  /** Every worker died. */
  lost?: boolean;
}

export interface RunSettings {
  readonly threads: number;
  /** The names of the only methods to use. */
  readonly methods?: readonly string[];
  readonly referee: Referee;
  readonly seed: number;
  readonly deadline: number;
  /** Stop once the layout is within this share of the bound. */
  readonly gap?: number;
  readonly start?: Checked;
  /** One that an earlier run has proved. */
  readonly bound?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (objective: number, bound: number, method?: string) => void;
}

/** Proofs on a few witnesses make the smallest files, so they win ties. */
const rank = (proof?: Proof): number => (proof?.method === "witness" ? 2 : proof?.witnesses ? 1 : 0);

class Coordinator {
  private readonly goal: Goal;
  private readonly incumbent: Incumbent;
  private readonly result: Omit<RunResult, "layout" | "objective">;
  /** Those still at work, each with the last version of the incumbent that it has seen. */
  private readonly workers = new Map<Worker, number>();
  /** Offers wait here, so that of several whole layouts that come while one is being checked, only the best is. */
  private offers: Offer[] = [];
  private readonly hired: number;
  private readonly began = Date.now();
  private deaths = 0;
  private timer: NodeJS.Timeout | undefined;
  private finish: () => void = () => {};

  constructor(
    private readonly task: Task,
    private readonly settings: RunSettings,
  ) {
    this.goal = goalOf(task.problem);
    this.incumbent = new Incumbent(task.problem, this.goal, settings.referee, settings.start);
    this.result = { bound: 0, ...firstBound(task) };
    this.result.bound = Math.max(this.result.bound, settings.bound ?? 0);
    this.hired = Math.min(settings.threads, MOST_WORKERS);
  }

  async run(): Promise<RunResult> {
    const { signal } = this.settings;

    let workers: Worker[] = [];
    const finished = new Promise<void>((resolve) => {
      this.finish = resolve;
    });
    signal?.addEventListener("abort", this.finish);
    try {
      if (!signal?.aborted && !this.settled()) {
        workers = await hire(this.hired);
        for (const [place, worker] of workers.entries()) this.start(worker, place);
        this.setTimer();
        await finished;
      }
    } finally {
      clearTimeout(this.timer);
      signal?.removeEventListener("abort", this.finish);
      this.workers.clear();
      if (workers.length > 0) dismiss(workers, Date.now() - this.began < SHORT_RUN || this.settled());
    }
    this.checkOffers();
    const best = this.incumbent.confirm();
    return {
      ...this.result,
      layout: best?.layout,
      objective: best ? this.goal.objective(best.tally) : Infinity,
    };
  }

  /** The run ends early by as much as the last check of the whole layout, and its report, would make it late. */
  private setTimer(): void {
    const { deadline, referee } = this.settings;
    // Where that is only a guess, it may not starve the search.
    const most = referee.report === undefined ? Infinity : (deadline - this.began) / 2;
    const late = Math.max(0, Math.min(most, this.incumbent.timeToFinish - LAST_CHECK));
    clearTimeout(this.timer);
    if (this.workers.size > 0) this.timer = setTimeout(this.finish, delayUntil(deadline - late));
  }

  private start(worker: Worker, place: number): void {
    const { methods, seed, deadline, start } = this.settings;
    const { problem, mode, rows } = this.task;
    const [{ bound }, { objective }] = [this.result, this.incumbent];
    const known: Job["known"] = [
      { type: "bound", bound },
      ...(start
        ? [{ type: "change", change: { removed: [], added: start.layout }, objective } as const]
        : []),
    ];
    this.workers.set(worker, 0);
    worker.start(
      problem,
      { mode, rows, methods, known, place, workers: this.hired, seed: seed * MOST_WORKERS + place, deadline },
      {
        onMessage: (message) => this.receive(worker, message),
        onEnd: (failure) => this.retire(worker, failure),
      },
    );
  }

  private retire(worker: Worker, failure?: string): void {
    const { signal } = this.settings;
    // Ctrl-C can reach a worker before it is ready to ignore it.
    if (failure !== undefined && !signal?.aborted)
      Object.assign(this.result, { failure, lost: ++this.deaths === this.hired });
    this.workers.delete(worker);
    if (this.workers.size === 0) this.finish();
  }

  private broadcast(message: ToWorker, except?: Worker): void {
    for (const worker of this.workers.keys()) if (worker !== except) worker.send(message);
  }

  private receive(worker: Worker, message: Exclude<FromWorker, { type: "done" }>): void {
    if (message.type === "engine") this.result.highs = message.version;
    else if (message.type === "seen") this.workers.set(worker, message.version);
    else if (message.type === "bound") this.raise(message);
    else if (message.type === "assignment") propose(this.task.problem.spec, message.assignment);
    else if (message.type === "round") this.result.lastRound = message.rows;
    else if (message.type === "hint" || message.type === "claim") this.broadcast(message, worker);
    else if (message.type === "margin") {
      this.result.margin = message.margin;
      if (message.final) this.finish();
    } else if (message.type === "judge") {
      this.checkOffers();
      worker.send({ type: "judged" });
    } else if (this.offers.push(message) === 1) setImmediate(() => this.checkOffers());
  }

  private raise({ bound, proof, method }: FromWorker & { type: "bound" }): void {
    const { result } = this;
    const tied = atLeast(result.bound, bound);
    if (tied && !(atLeast(bound, result.bound) && rank(proof) > rank(result.proof))) return;
    Object.assign(result, { bound, proof });
    this.broadcast({ type: "bound", bound });
    this.progressed(method);
  }

  private checkOffers(): void {
    const { incumbent } = this;
    const until = this.settings.deadline + LAST_CHECK;
    const offers = this.offers.map((offer) => ({ offer, cost: incumbent.costOf(offer) }));
    this.offers = [];
    for (const { offer } of offers.sort((a, b) => a.cost - b.cost)) {
      if (Date.now() > until) break;
      const before = incumbent.objective;
      const ruling = incumbent.consider(offer, until);
      if (ruling.type === "refused") this.broadcast({ type: "hint", layout: ruling.layout });
      if (ruling.type !== "accepted") continue;
      this.broadcast({ type: "change", change: ruling.change, objective: incumbent.objective });
      this.setTimer();
      if (!offer.window || incumbent.objective < before) this.progressed(offer.method);
    }
    incumbent.forgetBefore(Math.min(incumbent.version, ...this.workers.values()));
  }

  private settled(): boolean {
    const { bound } = this.result;
    return (
      bound === Infinity ||
      proves(this.goal, bound, this.incumbent.objective * (1 - (this.settings.gap ?? 0)))
    );
  }

  private progressed(method?: string): void {
    this.settings.onProgress?.(this.incumbent.objective, this.result.bound, method);
    if (this.settled()) this.finish();
  }
}

export function coordinate(task: Task, settings: RunSettings): Promise<RunResult> {
  return new Coordinator(task, settings).run();
}
