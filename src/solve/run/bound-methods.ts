// The bounds as methods that can stop and go on, for a large problem.

import { once } from "../../io/lazy.js";
import { setCoverAnywhere } from "../../model/core/free-centres.js";
import { setCoverOnSites } from "../../model/core/set-cover.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import type { BoundContext, Proof } from "../bounds/context.js";
import { lagrangianBounds } from "../bounds/lagrangian.js";
import { RowGeneration } from "../bounds/row-generation.js";
import { boundWithSiteRules } from "../bounds/site-rules.js";
import { likelyCircles, MOST_FOR_ENGINE } from "../layouts/size.js";
import { withHardTargets } from "../sites/cover-matrix.js";
import { boundingAnywhere } from "../weighted/instances.js";
import { boundContext, sendBound } from "./bound-phases.js";
import type { Context } from "./context.js";
import { type Method, repeating } from "./portfolio.js";

const SETTINGS = {
  /**
   * The Lagrangian bound gains little in its first steps and much after them, so those have this promise.
   * It stops if another bound is more than it could `rise` to, during those steps or after them.
   */
  lagrangian: { steps: 250, promise: 7, rise: { early: 1.2, late: 1.03 } },
  /** Branch and bound is tried while the gap is at most so many of the cheapest circle, or this share. */
  within: { circles: 3, share: 0.01 },
  /** Or while there are no more circles than this, since the rows that it finds may be better than a grid's. */
  mostCircles: 150,
  /** An engine cannot go on where it stopped, so each of its turns is as long as all before; the first, in seconds. */
  firstTurn: 1,
};

function lagrangianMethod(context: Context, instance: () => Instance, proof: Proof): Method {
  const { known, goal } = context;
  const bounds = once(() => lagrangianBounds(withHardTargets(instance())));
  const { steps: first, promise, rise } = SETTINGS.lagrangian;
  let [best, steps, done] = [0, 0, false];
  return repeating(
    context,
    () => {
      const outdone = steps > 0 && best * (steps < first ? rise.early : rise.late) < known.bound;
      return done || outdone ? 0 : steps < first ? promise : 1;
    },
    () => {
      const next = bounds().next();
      [steps, done] = [steps + 1, next.done === true];
      if (next.done || next.value <= best) return 0;
      const gain = next.value - Math.max(best, known.bound - goal.totals.unit);
      best = next.value;
      sendBound(context, goal.totals.roundUp(best), proof);
      return Math.max(0, gain);
    },
  );
}

/** `start` makes a function that works while there is time, and says whether it has nothing left to do. */
function engineMethod(
  context: Context,
  method: Proof["method"],
  start: (own: BoundContext) => () => Promise<boolean>,
): Method {
  const { known, goal } = context;
  const { within, mostCircles, firstTurn } = SETTINGS;
  const circles = likelyCircles(context.problem);
  let [end, spent, done] = [0, 0, false];
  const secondsLeft = (): number => Math.min(context.secondsLeft(), (end - Date.now()) / 1000);
  const work = once(async () => start(await boundContext({ ...context, secondsLeft }, method)));
  return {
    promise() {
      const gap = known.objective - known.bound;
      if (done || circles > MOST_FOR_ENGINE) return 0;
      if (gap <= Math.max(within.circles * goal.totals.unit, within.share * known.bound)) return 1;
      if (known.version === 0) return 1;
      return known.layout.size <= mostCircles ? 0.2 : 0;
    },
    async turn() {
      const [began, bound, objective] = [Date.now(), known.bound, known.objective];
      const length = Math.max(1000 * firstTurn, spent);
      end = began + length;
      // One that stops early, and unfinished, is too large for the engine.
      done = (await (await work())()) || secondsLeft() > length / 2000;
      spent += Date.now() - began;
      await context.listen();
      return known.bound - bound + (known.objective < objective ? goal.totals.unit : 0);
    },
  };
}

export function gridBoundMethods(context: Context): Method[] {
  const instance = instanceOf(context.problem);
  return [
    lagrangianMethod(context, () => instance, { method: "grid" }),
    engineMethod(context, "grid", (own) => {
      const core = new RowGeneration(setCoverOnSites(instance), own);
      let settled = false;
      return async () => {
        settled ||= await core.run();
        if (settled && !instance.shared) await boundWithSiteRules(instance, core.witnesses, core.bound, own);
        return settled && own.secondsLeft() > 0;
      };
    }),
  ];
}

export function anywhereBoundMethods(context: Context): Method[] {
  const { problem } = context;
  const ownSites = problem.demand !== undefined && !problem.candidates;
  return [
    lagrangianMethod(context, () => (ownSites ? boundingAnywhere(problem) : instanceOf(problem, "grown")), {
      method: "grown",
      ownSites,
    }),
    engineMethod(context, "witness", (own) => {
      const core = new RowGeneration(setCoverAnywhere(problem), own);
      return () => core.run();
    }),
  ];
}
