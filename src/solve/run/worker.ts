// The entry point of a worker process. It may be killed at any moment, so it sends each result as it comes.
// Between jobs it keeps HiGHS and the spec's geometry.

import { setImmediate as nextTurn } from "node:timers/promises";
import { goalOf } from "../../goal/goals.js";
import { seeded } from "../../io/random.js";
import { withReach } from "../../spec/own-reach.js";
import type { Problem } from "../../spec/problem.js";
import { problemFor } from "../../spec/radius-family.js";
import type { Spec } from "../../spec/types.js";
import type { SentSpec } from "../../spec/wire.js";
import { receivedSpec } from "../../spec/wire.js";
import { type BundledEngine, bundledEngine } from "../engines/highs.js";
import { METHODS } from "../methods/table.js";
import type { Context, Known, MethodEntry } from "../schedule/context.js";
import { nothingKnown } from "../schedule/context.js";
import type { FromWorker, Job, ToWorker } from "../schedule/messages.js";
import { schedule } from "../schedule/scheduler.js";

/** A worker that is still at work this long past its deadline, in milliseconds, has been forgotten. */
const FORGOTTEN = 5000;

interface Running {
  readonly job: Job;
  readonly problem: Problem;
  readonly known: Known;
  stopped: boolean;
  /** Ends the wait for the judge. */
  resume?: () => void;
}

const parent = process.ppid;
let spec: Spec | undefined;
let running: Running | undefined;
let highs: Promise<BundledEngine> | undefined;

/** A process that has run HiGHS can hang in a normal exit. */
function leave(): void {
  process.kill(process.pid, "SIGKILL");
}

function heartbeat(): void {
  if (process.ppid !== parent || Date.now() > (running?.job.deadline ?? Infinity) + FORGOTTEN) leave();
}

function send(message: FromWorker): void {
  process.send?.(message, undefined, undefined, (error) => error && leave());
}

function tableFor({ methods, mode, place, workers }: Job): MethodEntry[] {
  const homes = { every: place, last: workers - 1, spare: Math.max(0, workers - (mode === "bound" ? 2 : 1)) };
  return METHODS.filter(({ name, worker }) => homes[worker] === place && (methods?.includes(name) ?? true));
}

async function work(own: Running): Promise<void> {
  const { job, problem, known } = own;
  const secondsLeft = (): number => (own.stopped ? -Infinity : (job.deadline - Date.now()) / 1000);
  const context: Context = {
    problem,
    known,
    send,
    secondsLeft,
    seconds: secondsLeft(),
    mode: job.mode,
    rows: job.rows,
    goal: goalOf(problem),
    random: seeded(job.seed),
    table: tableFor(job),
    accompanied: job.workers > 1,
    judged: () =>
      new Promise((resolve) => {
        own.resume = resolve;
        if (own.stopped) resolve();
        else send({ type: "judge" });
      }),
    async listen() {
      heartbeat();
      await nextTurn();
    },
    async engine() {
      highs ??= bundledEngine(heartbeat);
      const engine = await highs;
      send({ type: "engine", version: engine.version });
      return engine;
    },
  };
  for await (const _ of schedule(context));
  send({ type: "done" });
}

/** A worker asks a reach only for the model's columns, which is what the table holds. */
function specOf(sent: SentSpec, table: Job["table"]): Spec {
  return table ? withReach(receivedSpec(sent), { covered: () => table }) : receivedSpec(sent);
}

function begin(job: Job): void {
  if (job.spec) spec = specOf(job.spec, job.table);
  if (!spec) throw new Error("a worker's first job has no spec");
  const problem = problemFor(spec, job.question, job.mode === "free");
  running = { job, problem, known: nothingKnown(problem), stopped: false };
  for (const message of job.known) update(running, message);
  setImmediate(work, running);
}

function update(own: Running, message: Exclude<ToWorker, { type: "job" }>): void {
  const { known } = own;
  own.stopped ||= message.type === "stop";
  if (message.type === "stop" || message.type === "judged") own.resume?.();
  else if (message.type === "bound") known.bound = message.bound;
  else if (message.type === "hint") known.hint = message.layout;
  else if (message.type === "claim")
    known.claims = [...(known.claims ?? []).filter(({ until }) => until > Date.now()), message];
  else {
    known.layout.apply(message.change);
    known.objective = message.objective;
    send({ type: "seen", version: ++known.version });
  }
}

// Ctrl-C reaches every process at the terminal; the coordinator decides what it means.
process.on("SIGINT", () => {});
process.on("disconnect", leave);
process.on("message", (message: ToWorker) => {
  if (message.type === "job") begin(message.job);
  else if (running) update(running, message);
});
