// The entry point of a worker process. It may be killed at any moment, so it sends each result as it comes.
// Between jobs it keeps HiGHS and the spec's geometry.

import { setImmediate as nextTurn } from "node:timers/promises";
import { goalOf } from "../../goal/goals.js";
import type { Problem } from "../../spec/problem.js";
import { asking, problemOf, withRadii } from "../../spec/problem-of.js";
import { type BundledEngine, bundledEngine } from "../engines/highs.js";
import { IndexedLayout } from "../layouts/indexed-layout.js";
import { seeded } from "../numerics/random.js";
import type { Context, Known } from "./context.js";
import type { FromWorker, Job, ToWorker } from "./messages.js";
import { PHASES } from "./phases.js";

/** A worker that is still at work this long past its deadline, in milliseconds, has been forgotten. */
const FORGOTTEN = 5000;
/** See `Context.overtime`: a share of the whole time, and the most in seconds. */
const OVERTIME = { share: 0.25, most: 20 };

interface Running {
  readonly job: Job;
  readonly problem: Problem;
  readonly known: Known;
  stopped: boolean;
}

const parent = process.ppid;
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

async function work(own: Running): Promise<void> {
  const { job, problem, known } = own;
  const began = Date.now();
  const seconds = (job.deadline - began) / 1000;
  let end = job.deadline;
  const context: Context = {
    problem,
    known,
    send,
    seconds,
    rows: job.rows ?? [],
    goal: goalOf(problem),
    random: seeded(job.seed),
    overtime: Math.min(OVERTIME.most, OVERTIME.share * seconds),
    secondsLeft: () => (own.stopped ? -Infinity : (end - Date.now()) / 1000),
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
  for (const [phase, share] of job.plan) {
    end = began + 1000 * share * seconds;
    if (!own.stopped) await PHASES[phase](context);
  }
  send({ type: "done" });
}

function begin(job: Job): void {
  const earlier = job.spec ? problemOf(JSON.parse(job.spec)) : running?.problem;
  if (!earlier) throw new Error("a worker's first job has no spec");
  const problem = asking(withRadii(earlier, job.radii), job.question);
  const known = { layout: new IndexedLayout(problem), version: 0, objective: Infinity, bound: 0 };
  running = { job, problem, known, stopped: false };
  // After the messages that came with the job, such as a layout to start from.
  setImmediate(work, running);
}

function update(own: Running, message: Exclude<ToWorker, { type: "job" }>): void {
  const { known } = own;
  if (message.type === "stop") own.stopped = true;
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
