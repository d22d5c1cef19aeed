// Bisection on the radius. Each trial is a cover or a share at one radius, and gets every method for that question.

import { goalOf } from "../../goal/goals.js";
import { keepsApart } from "../../model/separation.js";
import type { Problem } from "../../spec/problem.js";
import { seeksRadius } from "../../spec/radius-family.js";
import type { Verdict } from "../radius/bisection.js";
import { Bisection } from "../radius/bisection.js";
import type { Context, MethodEntry, Steps } from "../schedule/context.js";
import { nothingKnown, offerLayout, sendBound } from "../schedule/context.js";
import type { FromWorker } from "../schedule/messages.js";
import { schedule } from "../schedule/scheduler.js";
import { hasFreeCentres } from "../schedule/task.js";
import { firstBound } from "./first-bound.js";
import { honeycomb } from "./honeycomb.js";

const SETTINGS = {
  /** With more circles than this, no trial of a share would improve on a honeycomb. */
  mostForShare: 1000,
  /** With more than this, trials of a whole cover can do better than moving all the circles at once. */
  mostForDescent: 1500,
};

async function* decide(context: Context, problem: Problem, radius: number, seconds: number): Steps<Verdict> {
  const { known, mode } = context;
  const own = nothingKnown(problem);
  const task = { problem, mode };
  let [left, began, offered] = [seconds, Date.now(), false];
  // Another worker may settle it first.
  const isRuledOut = (): boolean => (problem.spec.reach ? known.bound > radius : known.bound >= radius);
  const over = (): boolean => own.bound === Infinity || known.objective <= radius || isRuledOut();
  const send = (message: FromWorker): void => {
    if (message.type === "bound") own.bound = Math.max(own.bound, message.bound);
    else if (message.type === "hint") own.hint = message.layout;
    else if (message.type === "assignment") context.send(message);
    else if (message.type === "offer" && (mode === "free" || keepsApart(problem, message.change.added))) {
      offerLayout(context, message.change.added, radius);
      offered = true;
    }
  };
  const secondsLeft = (): number =>
    over() || offered ? 0 : Math.min(context.secondsLeft(), left - (Date.now() - began) / 1000);
  own.bound = firstBound(task)?.bound ?? 0;
  const trial = { ...context, ...task, goal: goalOf(problem), known: own, accompanied: false };
  for await (const _ of schedule({ ...trial, seconds, secondsLeft, send })) {
    left -= (Date.now() - began) / 1000;
    if (offered) await context.judged();
    // Row generation with free centres knows no rule on where they may stand, so the judge may have refused its circles.
    if (mode === "free") offered = false;
    yield 0;
    began = Date.now();
  }
  return own.bound === Infinity ? "none" : offered || known.objective <= radius ? "found" : "open";
}

export const radiusBisection: MethodEntry = {
  name: "bisection",
  worker: "every",
  capacities: "too",
  applies(task) {
    const { count = 0, share } = task.problem.question;
    if (count === 0 || !hasFreeCentres(task)) return count > 0;
    if (share === undefined) return count > SETTINGS.mostForDescent;
    return count <= SETTINGS.mostForShare || !honeycomb.applies(task);
  },
  make(context) {
    const { problem, known, secondsLeft, send } = context;
    if (!seeksRadius(problem)) return [];
    const bisection = new Bisection(problem, {
      known,
      secondsLeft,
      decide: (trial, radius, seconds) => decide(context, trial, radius, seconds),
      onBound: (bound) => sendBound(context, bound, { method: "grid" }),
      onMargin: (margin, final) => send({ type: "margin", margin, final }),
    });
    return [{ priority: () => 1, steps: bisection.steps() }];
  },
};
