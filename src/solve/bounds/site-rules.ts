// Row generation on a core that also takes in the rules that keep centres distinct and apart. It settles the specs
// in which those rules decide the optimum.

import { indistinguishable, totalsOf } from "../../goal/totals.js";
import { placedOf } from "../../model/columns.js";
import { nonzerosOf } from "../../model/core/core.js";
import { coverRowNames, rowsAgainst } from "../../model/core/rows.js";
import { nameOf } from "../../model/core/rules.js";
import { circlesIn, countedProgram, siteCoreOf } from "../../model/core/site-core.js";
import { relativeCosts } from "../../model/cost-scale.js";
import type { Instance } from "../../model/instance.js";
import { costOf } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import type { BoundContext, Rows } from "./context.js";

/** Past this, the bundled HiGHS would run out of memory. */
const MOST_NONZEROS = 6e6;

/** It starts from these rows. `floor` is a bound that is known already. */
export async function boundWithSiteRules(
  instance: Instance,
  { witnesses, rules = [] }: Rows,
  floor: number,
  context: BoundContext,
): Promise<void> {
  const { problem } = instance;
  const totals = totalsOf(problem);
  const { unit } = totals;
  const costs = relativeCosts(totals);
  const rows = new Set([...coverRowNames(instance, witnesses), ...rules]);
  let bound = floor;
  /** The cost of the cheapest cover found here, which may not have been checked yet. */
  let found = Infinity;
  const ruledOut = new Set<string>();
  while (context.secondsLeft() > 0) {
    const ceiling = Math.min(found, await context.costCeiling());
    if (atLeast(bound, ceiling)) return;
    const listed = [...rows];
    const core = siteCoreOf(instance, listed);
    if (nonzerosOf(core) > MOST_NONZEROS) return;
    const proof = [core.witnesses, core.rules.map(nameOf)] as const;
    context.onRound?.(...proof);
    const raise = (cost: number): void => {
      if (atLeast(bound, cost)) return;
      bound = cost;
      context.onBound(bound, ...proof);
    };
    const offer = (values: Float64Array): number => {
      const columns = circlesIn(core, values);
      const more = rowsAgainst(instance, columns, listed);
      for (const row of more) rows.add(row);
      const layout = placedOf(instance, columns);
      context.onCircles(layout, more.length === 0 ? "everything" : "witnesses");
      const cost = costOf(problem, layout);
      if (more.length === 0) found = Math.min(found, cost);
      return cost;
    };
    const onBound = (value: number): void => {
      if (value * unit > bound) raise(totals.roundUp(value * unit));
    };
    const before = { bound, mixes: ruledOut.size };
    // Once there is a layout to beat, the engine's heuristics only slow the proof.
    const request = { seconds: context.secondsLeft(), form: ceiling < Infinity ? "proof" : "model" } as const;
    if (indistinguishable(bound, ceiling)) {
      // No objective tells these totals apart, so each cheaper mix in turn caps the counts.
      const open = totals
        .mixesBelow(ceiling)
        ?.filter(({ cost, counts }) => atLeast(cost, bound) && !ruledOut.has(counts.join()));
      const mix = open?.at(-1)?.counts;
      if (!mix) return open && raise(ceiling);
      const answer = await context.engine.solve(countedProgram(core, costs, mix), request);
      if (answer.outcome === "exhausted") ruledOut.add(mix.join());
      else if (answer.values) offer(answer.values);
    } else {
      const answer = await context.engine.solve(countedProgram(core, costs), {
        ...request,
        cutoff: totals.cutoffBelow(ceiling) / unit,
        onSolution: (values) => atLeast(bound, offer(values)),
        onBound,
      });
      if (answer.outcome === "optimal" && answer.values) offer(answer.values);
      onBound(answer.bound);
      if (answer.outcome === "exhausted") return;
    }
    const same = rows.size === listed.length && bound === before.bound && ruledOut.size === before.mixes;
    if (same && found >= ceiling) return;
  }
}
