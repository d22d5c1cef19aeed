// The entry point of a worker process. It may be killed at any moment, so it sends each result as it comes.

import { setImmediate as nextTurn } from "node:timers/promises";
import { costOf, problemOf } from "../../spec/problem.js";
import { loadSolver, type Solver } from "../engines/highs.js";
import { seeded } from "../numerics/random.js";
import type { Context } from "./context.js";
import type { Job, ToWorker } from "./messages.js";
import { PHASES } from "./phases.js";

const parent = process.ppid;
const known: Context["known"] = { cost: Infinity, bound: 0 };
let job: Job | undefined;

/** A process that has run HiGHS can hang in a normal exit. */
function leave(): void {
  process.kill(process.pid, "SIGKILL");
}

async function work({ spec, plan, seed, deadline }: Job): Promise<void> {
  const began = Date.now();
  let solver: Promise<Solver> | undefined;
  let end = deadline;
  const send: Context["send"] = (message) =>
    process.send?.(message, undefined, undefined, (error) => error && leave());
  const heartbeat = (): void => {
    if (process.ppid !== parent || Date.now() > deadline + 5000) leave();
  };
  const context: Context = {
    problem: problemOf(spec),
    random: seeded(seed),
    known,
    send,
    seconds: (deadline - began) / 1000,
    overtime: Math.min(20, (deadline - began) / 4000),
    secondsLeft: () => (end - Date.now()) / 1000,
    async listen() {
      heartbeat();
      await nextTurn();
    },
    solver() {
      solver ??= loadSolver(heartbeat).then((loaded) => {
        send({ type: "solver", version: loaded.version });
        return loaded;
      });
      return solver;
    },
  };
  for (const [phase, share] of plan) {
    end = began + share * (deadline - began);
    await PHASES[phase](context);
  }
  send({ type: "done" });
}

// Ctrl-C reaches every process at the terminal; the coordinator decides what it means.
process.on("SIGINT", () => {});
process.on("disconnect", leave);
process.on("message", (message: ToWorker) => {
  if (message.type === "job") {
    job = message.job;
    // After the messages that came with the job, such as a layout to start from.
    setImmediate(work, job);
  } else if (message.type === "bound") known.bound = message.cost;
  else if (message.type === "hint") known.hint = message.layout;
  else if (job)
    Object.assign(known, { layout: message.layout, cost: costOf(problemOf(job.spec), message.layout) });
});
