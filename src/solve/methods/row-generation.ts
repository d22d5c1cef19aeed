// Bounds on a whole cover by row generation, which needs the engine.

import type { SetCover } from "../../model/core/set-cover.js";
import { setCoverOnSites } from "../../model/core/set-cover.js";
import { setCoverAnywhere } from "../../model/discs/free-centres.js";
import { instanceOf } from "../../model/instance.js";
import type { BoundContext, Proof, Rows } from "../bounds/context.js";
import { RowGeneration } from "../bounds/row-generation.js";
import { boundWithSiteRules } from "../bounds/site-rules.js";
import { likelyCircles, MOST_FOR_ENGINE } from "../layouts/size.js";
import type { Context, Method, MethodEntry, Steps } from "../schedule/context.js";
import { offerLayout, sendBound } from "../schedule/context.js";
import { isLarge, isWholeCover, staysOnGrid } from "../schedule/task.js";

const SETTINGS = {
  /** The share of a worker's time that each bound has, off the grid and where only a bound is wanted. */
  share: { grown: { free: 0.06, bound: 0.7 }, witness: { free: 0.55, bound: 1 } },
  /** The first cores have no `sep_` rows, so with a separation they get only this share of a turn. */
  beforeSeparation: 0.3,
  /** On a large problem it is tried while the gap is at most so many of the cheapest circle, or this share. */
  within: { circles: 3, share: 0.01 },
  /** Or while there are no more circles than this, since the rows that it finds may be better than a grid's. */
  mostCircles: 150,
  /** In seconds: the first turn that it shares with searches, on a small problem and on a large one. */
  firstTurn: { small: 0.2, large: 1 },
};

async function boundContext(context: Context, method: Proof["method"]): Promise<BoundContext> {
  const { goal, known } = context;
  return {
    engine: await context.engine(),
    secondsLeft: context.secondsLeft,
    async costCeiling() {
      await context.listen();
      return goal.costCeiling(known.objective);
    },
    onBound: (cost, witnesses, rules) => sendBound(context, cost, { method, witnesses, rules }),
    onCircles(circles, covering) {
      // Grown circles are no layout. Others may be, and the judge has the last word.
      if (method === "grown") return;
      if (covering === "everything") offerLayout(context, circles);
      else context.send({ type: "hint", layout: circles.map(({ x, y, kind }) => ({ x, y, kind })) });
    },
  };
}

/**
 * An engine cannot go on where it stopped. So where other workers search, it has its `share` of the time in one turn.
 * Otherwise each turn is as long as all before. `start` makes a function that works while there is time.
 */
function engineMethod(
  context: Context,
  method: Proof["method"],
  share: number,
  start: (bound: BoundContext) => () => Promise<unknown>,
): Method {
  const { known, goal, mode } = context;
  const { within, mostCircles, firstTurn } = SETTINGS;
  const solvable = likelyCircles(context.problem) <= MOST_FOR_ENGINE;
  const wanted = !isLarge(context) || mode === "core" || (mode === "bound" && solvable);
  const undisturbed = wanted && context.accompanied;
  let end = 0;
  const secondsLeft = (): number => Math.min(context.secondsLeft(), (end - Date.now()) / 1000);
  async function* steps(): Steps {
    const work = start(await boundContext({ ...context, secondsLeft }, method));
    for (let spent = 0; ; ) {
      const [began, bound, objective] = [Date.now(), known.bound, known.objective];
      const length = undisturbed
        ? share * context.seconds
        : Math.max(wanted ? firstTurn.small : firstTurn.large, spent);
      end = began + 1000 * length;
      await work();
      // One that stops early is finished, or is too large for the engine.
      if (undisturbed || secondsLeft() > length / 2) return;
      spent += (Date.now() - began) / 1000;
      await context.listen();
      yield known.bound - bound + (known.objective < objective ? goal.totals.unit : 0);
    }
  }
  const priority = (): number => {
    if (wanted) return undisturbed ? Infinity : 2 * share;
    if (!solvable) return 0;
    const near =
      known.objective - known.bound <=
      Math.max(within.circles * goal.totals.unit, within.share * known.bound);
    return near || known.version === 0 ? 1 : 0.2 * Number(known.layout.size <= mostCircles);
  };
  return { priority, steps: steps() };
}

/** First with no rule on centres, and then with those that decide the optimum. */
function onModelSites(context: Context, given: BoundContext): () => Promise<void> {
  const { problem, known, mode } = context;
  const instance = instanceOf(problem);
  const { rows: first } = context;
  const onRound: BoundContext["onRound"] = (witnesses, rules) =>
    mode === "core" && context.send({ type: "round", rows: { witnesses, rules } });
  let [reserve, settled] = [0, false];
  let ruled: Rows | undefined;
  const secondsLeft = (): number => given.secondsLeft() - reserve;
  const core = new RowGeneration(
    setCoverOnSites(instance),
    { ...given, onRound, secondsLeft },
    first?.witnesses ?? [],
  );
  return async () => {
    reserve = problem.spec.separation ? (1 - SETTINGS.beforeSeparation) * given.secondsLeft() : 0;
    if (!settled) {
      settled = await core.run();
      ruled = { witnesses: core.witnesses, rules: ruled?.rules ?? first?.rules ?? [] };
    }
    if (instance.shared || !ruled) return;
    await boundWithSiteRules(instance, ruled, Math.max(core.bound, known.bound), {
      ...given,
      onRound(witnesses, rules) {
        ruled = { witnesses, rules };
        onRound(witnesses, rules);
      },
    });
  };
}

function offGrid(context: Context, method: "grown" | "witness", cover: () => SetCover): Method[] {
  const share = SETTINGS.share[method][context.mode === "bound" ? "bound" : "free"];
  return [
    engineMethod(context, method, share, (bound) => {
      const core = new RowGeneration(cover(), bound);
      return () => core.run();
    }),
  ];
}

export const rowGeneration: MethodEntry = {
  name: "row generation",
  worker: "last",
  applies: (task) => isWholeCover(task) && staysOnGrid(task),
  make: (context) => [engineMethod(context, "grid", 1, (bound) => onModelSites(context, bound))],
};

export const grownRowGeneration: MethodEntry = {
  name: "row generation with grown radii",
  worker: "spare",
  applies: (task) => freeRowGeneration.applies(task) && !isLarge(task),
  make: (context) => offGrid(context, "grown", () => setCoverOnSites(instanceOf(context.problem, "grown"))),
};

export const freeRowGeneration: MethodEntry = {
  name: "row generation with free centres",
  worker: "last",
  applies: (task) => isWholeCover(task) && !staysOnGrid(task),
  make: (context) => offGrid(context, "witness", () => setCoverAnywhere(context.problem)),
};
