// The bounds as a worker runs them.

import { setCoverAnywhere } from "../../model/core/free-centres.js";
import { rowsNamed } from "../../model/core/rows.js";
import { nameOf } from "../../model/core/rules.js";
import { setCoverOnSites } from "../../model/core/set-cover.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import type { BoundContext, Proof } from "../bounds/context.js";
import { evenBound, lagrangianBounds } from "../bounds/lagrangian.js";
import { RowGeneration } from "../bounds/row-generation.js";
import { boundWithSiteRules } from "../bounds/site-rules.js";
import { type Context, offerLayout } from "./context.js";

/** Shares of the time that is left in a phase. */
const SHARE = {
  /** The Lagrangian bound comes first, as it is the only one that a large model gets. */
  lagrangian: 0.5,
  /** The first cores have no `sep_` rows, so with a separation their bound is rarely the last word. */
  coreWithSeparation: 0.3,
};

/** Layouts of fewer of the largest circles are left to row generation, which is exact. */
const LEAST_CIRCLES = 25;

export function sendBound({ goal, send }: Context, cost: number, proof: Proof): void {
  send({ type: "bound", bound: goal.boundFrom(cost), proof });
}

export async function boundContext(
  context: Context,
  method: Proof["method"],
  share = 1,
): Promise<BoundContext> {
  const { goal, known } = context;
  const reserve = Math.max(0, context.secondsLeft()) * (1 - share);
  return {
    engine: await context.engine(),
    secondsLeft: () => context.secondsLeft() - reserve,
    async costCeiling() {
      await context.listen();
      return goal.costCeiling(known.objective);
    },
    onBound: (cost, witnesses, rules) => sendBound(context, cost, { method, witnesses, rules }),
    onCircles(circles, covering) {
      // Grown circles are no layout. Others may be, and the coordinator's check has the last word.
      if (method === "grown") return;
      if (covering === "everything") offerLayout(context, circles);
      else context.send({ type: "hint", layout: circles.map(({ x, y, kind }) => ({ x, y, kind })) });
    },
  };
}

function lagrangian(context: Context, instance: Instance, method: Proof["method"]): void {
  const reserve = context.secondsLeft() * (1 - SHARE.lagrangian);
  let best = 0;
  const raise = (cost: number): void => {
    if (cost > best) sendBound(context, context.goal.totals.roundUp(cost), { method });
    best = Math.max(best, cost);
  };
  raise(evenBound(instance));
  if (best < LEAST_CIRCLES * context.problem.kinds[0].cost) return;
  for (const cost of lagrangianBounds(instance)) {
    raise(cost);
    if (context.secondsLeft() <= reserve) return;
  }
}

async function generateRows(context: Context, onRound?: BoundContext["onRound"]): Promise<void> {
  const instance = instanceOf(context.problem);
  const known = rowsNamed(instance, context.rows);
  const lasting = async (share: number): Promise<BoundContext> => ({
    ...(await boundContext(context, "grid", share)),
    onRound,
  });
  const share = context.problem.spec.separation ? SHARE.coreWithSeparation : 1;
  const core = new RowGeneration(setCoverOnSites(instance), await lasting(share), known.witnesses);
  await core.run();
  if (!instance.shared)
    await boundWithSiteRules(instance, core.witnesses, core.bound, await lasting(1), known.rules.map(nameOf));
}

export function boundOnGrid(context: Context): Promise<void> {
  lagrangian(context, instanceOf(context.problem), "grid");
  return generateRows(context);
}

/** Only bounds that rest on a few rows, so that a core of those rows has them too. */
export function boundOnCore(context: Context): Promise<void> {
  return generateRows(context, (witnesses, rules) =>
    context.send({ type: "round", rows: { witnesses, rules } }),
  );
}

export async function boundGrown(context: Context): Promise<void> {
  const instance = instanceOf(context.problem, "grown");
  lagrangian(context, instance, "grown");
  await new RowGeneration(setCoverOnSites(instance), await boundContext(context, "grown")).run();
}

export async function boundAnywhere(context: Context): Promise<void> {
  await new RowGeneration(setCoverAnywhere(context.problem), await boundContext(context, "witness")).run();
}
