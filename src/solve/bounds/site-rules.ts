// Row generation on the compiled model itself. Unlike a core it keeps centres distinct and apart, so it settles the
// specs in which those rules decide the optimum.

import type { Need } from "../../geometry/cover-check.js";
import { indistinguishable, totalsOf } from "../../goal/totals.js";
import { chosenColumns, placedOf } from "../../model/columns.js";
import { countedProgram } from "../../model/core/partial-model.js";
import { worstMissed } from "../../model/core/witnesses.js";
import { relativeCosts } from "../../model/cost-scale.js";
import type { Instance } from "../../model/instance.js";
import { withTargets } from "../../model/instance.js";
import { estimateNonzeros } from "../../model/size.js";
import { costOf } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { BoundContext } from "./context.js";

const SETTINGS = {
  /** A model with no more cover rows than this is solved whole. */
  fewRows: 300,
  /** Past this, the bundled HiGHS would run out of memory. */
  mostNonzeros: 6e6,
};

/** `witnesses` are the rows to start from, and `floor` is a bound that is known already. */
export async function boundWithSiteRules(
  instance: Instance,
  witnesses: readonly Need[],
  floor: number,
  context: BoundContext,
): Promise<void> {
  const { targets, sites, problem } = instance;
  const totals = totalsOf(problem);
  const { unit } = totals;
  const costs = relativeCosts(totals);
  const active = new Set(
    targets.length <= SETTINGS.fewRows
      ? instance.need.keys()
      : witnesses.flatMap(({ x, y }) => targets.disc(x, y, problem.tie).indices()),
  );
  let bound = floor;
  const raise = (cost: number): void => {
    if (atLeast(bound, cost)) return;
    bound = cost;
    context.onBound(bound, []);
  };
  /** The cost of the cheapest cover found here, which may not have been checked yet. */
  let found = Infinity;
  const offer = (values: Float64Array): number => {
    const columns = chosenColumns(values, costs.length * sites.length);
    const missed = worstMissed(instance, columns);
    for (const row of missed) active.add(row);
    const layout = placedOf(instance, columns);
    context.onCircles(layout, missed.length === 0 ? "everything" : "witnesses");
    const cost = costOf(problem, layout);
    if (missed.length === 0) found = Math.min(found, cost);
    return cost;
  };
  const onBound = (value: number): void => {
    if (value * unit > bound) raise(totals.roundUp(value * unit));
  };
  const ruledOut = new Set<string>();
  while (context.secondsLeft() > 0) {
    const ceiling = Math.min(found, await context.costCeiling());
    const part = withTargets(instance, active);
    if (atLeast(bound, ceiling) || estimateNonzeros(part, true) > SETTINGS.mostNonzeros) return;
    const before = { rows: active.size, bound, mixes: ruledOut.size };
    const request = { seconds: context.secondsLeft(), form: "model" } as const;
    if (indistinguishable(bound, ceiling)) {
      // No objective tells these totals apart, so each cheaper mix in turn caps the counts.
      const open = totals
        .mixesBelow(ceiling)
        ?.filter(({ cost, counts }) => atLeast(cost, bound) && !ruledOut.has(counts.join()));
      const mix = open?.at(-1)?.counts;
      if (!mix) return open && raise(ceiling);
      const answer = await context.engine.solve(countedProgram(part, costs, mix), request);
      if (answer.outcome === "exhausted") ruledOut.add(mix.join());
      else if (answer.values) offer(answer.values);
    } else {
      const answer = await context.engine.solve(countedProgram(part, costs), {
        ...request,
        cutoff: totals.cutoffBelow(ceiling) / unit,
        onSolution: (values) => atLeast(bound, offer(values)),
        onBound,
      });
      if (answer.outcome === "optimal" && answer.values) offer(answer.values);
      onBound(answer.bound);
      if (answer.outcome === "exhausted") return;
    }
    const same = active.size === before.rows && bound === before.bound && ruledOut.size === before.mixes;
    if (same && found >= ceiling) return;
  }
}
