// The pieces of work that a worker can be given.

import { fullRadiusInstance, type Instance, instanceOf } from "../model/instance.js";
import { costOf, coversRegion, discOf, type Placed, type Problem, trueToGround } from "../spec/problem.js";
import { LENGTH, meets } from "../tolerances.js";
import type { CoverSearch } from "./cover-search.js";
import { proveExactly } from "./exact.js";
import { FreeSearch } from "./free-search.js";
import { choicesOf, columnsOf, gridSearch } from "./grid-search.js";
import type { Solver } from "./highs.js";
import type { FromWorker, PhaseName, Proof } from "./messages.js";
import { Prover, type ProverHost } from "./prover.js";
import type { Random } from "./random.js";
import { columnUnder, placedOf } from "./read-back.js";
import { freeSpace, gapsLeft, gridSpace } from "./spaces.js";
import { roundUp } from "./totals.js";
import { weightBounds } from "./weight-bound.js";

export interface Context {
  readonly problem: Problem;
  readonly random: Random;
  /** The best that any worker has found. */
  readonly known: { layout?: readonly Placed[]; cost: number; bound: number; hint?: readonly Placed[] };
  readonly overtime: number;
  /** In the current phase. */
  secondsLeft(): number;
  solver(): Promise<Solver>;
  /** Lets messages in, which brings `known` up to date. */
  listen(): Promise<void>;
  send(message: FromWorker): void;
}

/** A search may overrun its share while there is no layout at all, but not for ever: there may be none. */
const going = ({ secondsLeft, overtime, known }: Context): boolean =>
  secondsLeft() > (known.cost === Infinity ? -overtime : 0);

async function searchSites(context: Context, instance: Instance, search: CoverSearch): Promise<void> {
  const { known, problem } = context;
  while (going(context)) {
    if (known.layout && !meets(known.cost, search.ceiling)) {
      const columns = known.layout.map((circle) => columnUnder(instance, circle, instance.reach[0]));
      search.aimBelow(
        known.cost,
        choicesOf(
          instance,
          columns.filter((column) => column >= 0),
        ),
      );
    }
    search.mixes.floor = known.bound;
    const cover = search.attempt();
    const layout = cover && placedOf(instance, columnsOf(instance, cover));
    if (layout && costOf(problem, layout) < known.cost) context.send({ type: "layout", layout });
    await context.listen();
  }
}

function searchGrid(context: Context): Promise<void> {
  const instance = instanceOf(context.problem);
  return searchSites(context, instance, gridSearch(instance, context.random));
}

/** Centres must stay on the candidates, but circles keep their full radii and the exact check supplies the rows. */
function searchCandidates(context: Context): Promise<void> {
  const { problem, random } = context;
  const instance = fullRadiusInstance(problem);
  const search = gridSearch(instance, random, (choices) => {
    const discs = placedOf(instance, columnsOf(instance, choices)).map((circle) => discOf(problem, circle));
    return gapsLeft(problem, discs, problem.fixed, LENGTH.searchGap * problem.tolerance);
  });
  return searchSites(context, instance, search);
}

async function searchFreely(context: Context): Promise<void> {
  const { problem, known, random } = context;
  if (problem.candidates) return coversRegion(problem) ? searchCandidates(context) : searchGrid(context);
  const search = new FreeSearch(trueToGround(problem), random, () => going(context));
  while (going(context)) {
    if (known.layout && known.cost < search.ceiling) search.aimBelow(known.layout);
    search.mixes.floor = known.bound;
    const { hint } = known;
    known.hint = undefined;
    const layout =
      (hint && costOf(problem, hint) < search.ceiling && search.repair(hint)) || search.attempt();
    if (layout) {
      search.aimBelow(layout);
      context.send({ type: "layout", layout });
    }
    await context.listen();
  }
}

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
  const instance = instanceOf(context.problem, true);
  weigh(context, instance, "grown");
  await new Prover(gridSpace(instance), { ...(await hostOf(context, "grown")), circles: () => {} }).run();
}

async function proveAnywhere(context: Context): Promise<void> {
  await new Prover(freeSpace(context.problem), await hostOf(context, "witness")).run();
}

export const PHASES: Record<PhaseName, (context: Context) => Promise<void>> = {
  "grid-search": searchGrid,
  "grid-proof": proveGrid,
  "free-search": searchFreely,
  "grown-proof": proveGrown,
  "witness-proof": proveAnywhere,
};
