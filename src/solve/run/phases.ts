// The pieces of work that a worker can be given.

import { roundUp } from "../../goal/totals.js";
import { freeSpace, gridSpace } from "../../model/core/set-cover.js";
import { type Instance, instanceOf } from "../../model/instance.js";
import { weightBounds } from "../bounds/lagrangian.js";
import { Prover, type ProverHost } from "../bounds/row-generation.js";
import { proveExactly } from "../bounds/site-rules.js";
import type { Context } from "./context.js";
import type { PhaseName, Proof } from "./messages.js";
import { searchBoth, searchFreely, searchGrid } from "./search-phases.js";

async function hostOf(context: Context, method: Proof["method"], share = 1): Promise<ProverHost> {
  const reserve = context.secondsLeft() * (1 - share);
  return {
    solver: await context.solver(),
    secondsLeft: () => context.secondsLeft() - reserve,
    async bestCost() {
      await context.listen();
      return context.known.cost;
    },
    bound: (cost, witnesses) => context.send({ type: "bound", cost, proof: { method, witnesses } }),
    // The reduced model ignores some rules, so the coordinator's check has the last word.
    circles: (circles, whole) =>
      context.send({
        type: whole ? "layout" : "hint",
        layout: circles.map(({ x, y, kind }) => ({ x, y, kind })),
      }),
  };
}

function weigh(context: Context, instance: Instance, method: Proof["method"]): void {
  const costs = instance.problem.kinds.map(({ cost }) => cost);
  const reserve = context.secondsLeft() / 2;
  weightBounds(
    instance,
    () => context.secondsLeft() > reserve,
    (bound) => context.send({ type: "bound", cost: roundUp(costs, bound), proof: { method } }),
  );
}

async function proveGrid(context: Context): Promise<void> {
  const instance = instanceOf(context.problem);
  weigh(context, instance, "grid");
  const prover = new Prover(
    gridSpace(instance),
    await hostOf(context, "grid", context.problem.spec.separation ? 0.3 : 1),
  );
  await prover.run();
  if (!instance.shared)
    await proveExactly(instance, prover.witnesses, prover.bound, await hostOf(context, "grid"));
}

async function proveGrown(context: Context): Promise<void> {
  const instance = instanceOf(context.problem, "grown");
  weigh(context, instance, "grown");
  await new Prover(gridSpace(instance), { ...(await hostOf(context, "grown")), circles: () => {} }).run();
}

async function proveAnywhere(context: Context): Promise<void> {
  await new Prover(freeSpace(context.problem), await hostOf(context, "witness")).run();
}

export const PHASES: Record<PhaseName, (context: Context) => Promise<void>> = {
  "grid-search": searchGrid,
  "grid-proof": proveGrid,
  "both-searches": searchBoth,
  "free-search": searchFreely,
  "grown-proof": proveGrown,
  "witness-proof": proveAnywhere,
};
