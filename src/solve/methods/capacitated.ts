// The methods for a spec with capacities: a search, a bound, and the same problem without them.

import { proves } from "../../goal/goal.js";
import { goalOf } from "../../goal/goals.js";
import { memoised } from "../../io/lazy.js";
import { heldBy, supplyOf, weightIn } from "../../model/capacity/supply.js";
import { choiceOf } from "../../model/columns.js";
import { instanceOf } from "../../model/instance.js";
import { modelObjective } from "../../model/objective.js";
import { withoutCapacities } from "../../spec/capacity.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { asking, problemOf } from "../../spec/problem-of.js";
import { specWith } from "../../spec/source.js";
import { type Found, LocationSearch } from "../capacity/location-search.js";
import { columnsUnder, offerServed, proposed } from "../capacity/offers.js";
import {
  type Context,
  elapsed,
  hasTime,
  type MethodEntry,
  nothingKnown,
  type Steps,
  takeHint,
} from "../schedule/context.js";
import type { FromWorker } from "../schedule/messages.js";
import { schedule } from "../schedule/scheduler.js";
import type { Task } from "../schedule/task.js";
import { WeightedBounds } from "./knapsack-bound.js";

const SETTINGS = {
  /** Of the search, at a time. */
  work: 3e5,
  /** Until this share of the time, a layout that still grows is not offered. After an offer it waits so many times as long as that took. */
  growing: 0.3,
  pause: 2,
  /** The first run without capacities has this share of the time. Each next one is so many times as long, if they seem not to bind. */
  relaxed: { share: 0.02, growth: 5, priority: 2 },
  /** Prices are worked on for at most this share of the time before the engine first runs. */
  pricing: 0.2,
  /** The engine's first turn in seconds, how many times as long each next one is, and the most pairs that it is given. */
  branching: { first: 1, growth: 5, most: 30_000 },
};

const seeksLayout = ({ problem }: Task): boolean => problem.question.kind !== "radius";

/** Whether every circle could serve all in its reach, and every site too. */
function neverBinds(problem: Problem): boolean {
  const instance = instanceOf(problem);
  const supply = supplyOf(instance);
  const { capacity, siteCapacity, k, fixed } = supply;
  const most = instance.shared
    ? instance.range.length * k.reduce((deepest, own) => Math.max(deepest, own), 1)
    : 1;
  const fits = (own: number, column: number): boolean => {
    const held = weightIn(supply, heldBy(supply, column));
    return held <= own && most * held <= siteCapacity[choiceOf(instance, column).site];
  };
  return capacity.every(fits) && fixed.every((own) => weightIn(supply, own.points) <= own.capacity);
}

const uncapacitated = memoised(
  (problem: Problem): Problem => asking(problemOf(withoutCapacities(problem.spec)), problem.question),
);

/** Every other method, for so many seconds. Its bounds hold, and its layouts may. It gives the best objective that it found. */
async function* relax(context: Context, seconds: number): Steps<{ objective: number; isProved: boolean }> {
  const problem = uncapacitated(context.problem);
  const [known, goal, instance] = [nothingKnown(problem), goalOf(problem), instanceOf(problem)];
  let [left, began] = [seconds, Date.now()];
  let latest: readonly Placed[] | undefined;
  const send = (message: FromWorker): void => {
    if (message.type === "bound") known.bound = Math.max(known.bound, message.bound);
    if (message.type === "bound" || message.type === "engine") context.send(message);
    if (message.type !== "offer") return;
    known.layout.apply(message.change);
    known.version++;
    latest = known.layout.circles();
    known.objective = modelObjective(instance, columnsUnder(instance, latest));
  };
  const isProved = (): boolean => known.bound === Infinity || proves(goal, known.bound, known.objective);
  const secondsLeft = (): number =>
    isProved() ? 0 : Math.min(context.secondsLeft(), left - (Date.now() - began) / 1000);
  for await (const _ of schedule({
    ...context,
    problem,
    known,
    goal,
    send,
    seconds,
    secondsLeft,
    accompanied: false,
  })) {
    left -= (Date.now() - began) / 1000;
    const gain = latest ? offerServed(context, latest) : 0;
    latest = undefined;
    yield gain;
    began = Date.now();
  }
  return { objective: known.objective, isProved: isProved() };
}

export const withoutLimits: MethodEntry = {
  name: "without capacities",
  worker: "every",
  capacities: "only",
  applies: seeksLayout,
  make(context) {
    const { problem, known } = context;
    if (neverBinds(problem))
      return [{ priority: () => Infinity, steps: schedule({ ...context, problem: uncapacitated(problem) }) }];
    const { share, growth, priority } = SETTINGS.relaxed;
    async function* steps(): Steps {
      for (let seconds = share * context.seconds; ; seconds *= growth) {
        const { objective, isProved } = yield* relax(context, seconds);
        await context.judged();
        if (isProved || known.objective > objective) return;
        // With no time left, `relax` takes no step.
        yield 0;
      }
    }
    return [{ priority: () => priority, steps: steps() }];
  },
};

function* search(context: Context): Steps {
  const { problem, known, random } = context;
  const instance = instanceOf(problem);
  const own = new LocationSearch(instance, random);
  const isBudget = problem.question.kind === "budget";
  let [waiting, size, due]: [Found | undefined, number, number] = [undefined, 0, 0];
  for (let seen = isBudget ? 0 : Infinity; ; ) {
    const hint = takeHint(context, known.objective);
    if (!isBudget && known.objective < seen) {
      own.lower(known.objective);
      own.load(columnsUnder(instance, known.layout.circles()));
    } else if (isBudget && seen++ === 0 && known.layout.size > 0)
      own.load(columnsUnder(instance, known.layout.circles()));
    else if (hint) {
      const before = own.columns;
      own.load(columnsUnder(instance, hint));
      if (before.length > 0 && random() < 0.5) own.load(before);
    }
    const found = own.improve(SETTINGS.work);
    if (!isBudget) seen = Math.min(known.objective, found ? modelObjective(instance, found.columns) : seen);
    // A check takes as long as many steps, so a layout waits while it still grows, or if one was offered just now.
    const isGrowing = isBudget && found && found.columns.length > size && elapsed(context) < SETTINGS.growing;
    [waiting, size] = [found ?? waiting, found?.columns.length ?? size];
    const began = Date.now();
    if (!waiting || isGrowing || began < due) {
      yield 0;
      continue;
    }
    const gain = offerServed(context, proposed(instance, waiting));
    [waiting, due] = [undefined, Date.now() + SETTINGS.pause * (Date.now() - began)];
    yield gain;
  }
}

export const locationSearch: MethodEntry = {
  name: "swaps with capacities",
  worker: "every",
  capacities: "only",
  applies: seeksLayout,
  make: (context) => [{ priority: () => 1, steps: search(context) }],
};

/** With single assignment, the split problem comes first: it is quicker, and mostly has the same optimum. */
function relaxations(problem: Problem): Problem[] {
  const split = (): Problem =>
    asking(problemOf(specWith(problem.spec, { assign: "split" })), problem.question);
  return problem.spec.assign === "single" ? [split(), problem] : [problem];
}

export const capacityBound: MethodEntry = {
  name: "bound with capacities",
  worker: "last",
  capacities: "only",
  applies: seeksLayout,
  make(context) {
    const { first, growth, most } = SETTINGS.branching;
    const { known } = context;
    /** The best objective when the model last proved too large for the engine. */
    let tooLargeAt: number | undefined;
    async function* steps(): Steps {
      for (const problem of relaxations(context.problem)) {
        const bounds = new WeightedBounds(context, instanceOf(problem));
        // An engine cannot go on where it stopped, but each turn starts from a better layout, and so with fewer columns.
        for (let seconds = first; !bounds.done && hasTime(context); seconds *= growth) {
          yield* bounds.relax(context, elapsed(context) + SETTINGS.pricing);
          const began = Date.now();
          await bounds.branch(
            context,
            Math.min(1, elapsed(context) + seconds / context.seconds),
            most,
            "proof",
          );
          if (!bounds.done && Date.now() - began < 500 * seconds)
            [tooLargeAt, seconds] = [known.objective, seconds / growth];
          yield 0;
        }
      }
    }
    return [{ priority: () => (tooLargeAt === known.objective ? 0 : 4), steps: steps() }];
  },
};
