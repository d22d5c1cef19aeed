// The compiled model itself, on a growing set of its cover rows. Unlike the reduced model it keeps centres
// distinct and apart, so it settles the specs in which those rules are what decides.

import type { ModelData } from "highs";
import type { Need } from "../../geometry/cover-check.js";
import { PointLines } from "../../geometry/point-lines.js";
import { blurred, cutoffBelow, mixesBelow, roundUp } from "../../goal/totals.js";
import { columnOf, placedOf } from "../../model/columns.js";
import type { Instance } from "../../model/instance.js";
import { matrixOf } from "../../model/matrix.js";
import { siteProgram } from "../../model/site-program.js";
import { estimateNonzeros } from "../../model/size.js";
import { costOf } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import { byRows, chosen } from "../engines/highs.js";
import { worstMissed } from "../sites/site-search.js";
import { relativeCost } from "./certificate.js";
import type { ProverHost } from "./row-generation.js";

/** A model with no more nodes than this is solved whole. */
const FEW_ROWS = 300;
/** Below this, literal rows are the quicker; past the second, HiGHS would run out of memory. */
const FEW_NONZEROS = 100_000;
const MOST_NONZEROS = 6e6;

/** The rows, then for each kind a whole-number count that carries its cost, on which HiGHS can branch. A mix caps those counts. */
function modelData(instance: Instance, unit: number, mix?: readonly number[]): ModelData {
  const { sites, problem } = instance;
  const { columns, rows, entries } = matrixOf(
    siteProgram(instance, estimateNonzeros(instance, false) > FEW_NONZEROS),
  );
  problem.kinds.forEach((_, kind) => {
    for (let site = 0; site < sites.length; site++) entries.add(columnOf(instance, kind, site), 1);
    entries.add(columns.length + kind, -1);
    entries.endRow();
  });
  const each = (value: number): number[] => problem.kinds.map(() => value);
  const numCols = columns.length + problem.kinds.length;
  const numRows = rows.length + problem.kinds.length;
  return {
    numCols,
    numRows,
    colCost: [...columns.map(() => 0), ...problem.kinds.map(({ cost }) => relativeCost(cost, unit))],
    colLower: new Float64Array(numCols),
    colUpper: [...columns.map(({ upper }) => upper), ...(mix ?? each(Infinity))],
    rowLower: [...rows.map(({ lower }) => lower), ...each(0)],
    rowUpper: [...rows.map(({ upper }) => upper), ...each(0)],
    integrality: Int32Array.from([...columns.map(({ integer }) => Number(integer)), ...each(1)]),
    matrix: byRows(entries, numCols),
  };
}

/** `witnesses` are the rows to start from, and `floor` is a bound that is known already. */
export async function proveExactly(
  instance: Instance,
  witnesses: readonly Need[],
  floor: number,
  host: ProverHost,
): Promise<void> {
  const { targets, sites, problem } = instance;
  const costs = problem.kinds.map(({ cost }) => cost);
  const unit = Math.min(...costs);
  const start =
    targets.length <= FEW_ROWS
      ? [...instance.need.keys()]
      : witnesses.flatMap(({ x, y }) => targets.disc(x, y, problem.tie).indices());
  const active = new Set(start);
  let bound = floor;
  const raise = (cost: number): void => {
    if (atLeast(bound, cost)) return;
    bound = cost;
    host.bound(bound, []);
  };
  /** The cost of the cheapest layout found here, which the host may not have checked yet. */
  let found = Infinity;
  const offer = (values: Float64Array): number => {
    const columns = chosen(values, costs.length * sites.length);
    const missed = worstMissed(instance, columns);
    for (const row of missed) active.add(row);
    const layout = placedOf(instance, columns);
    host.circles(layout, missed.length === 0);
    const cost = costOf(problem, layout);
    if (missed.length === 0) found = Math.min(found, cost);
    return cost;
  };
  const ruledOut = new Set<string>();
  while (host.secondsLeft() > 0) {
    const best = Math.min(found, await host.bestCost());
    const rows = [...active].sort((a, b) => a - b);
    const part = {
      ...instance,
      targets: new PointLines(rows.map((row) => targets.points[row])),
      need: Int32Array.from(rows, (row) => instance.need[row]),
    };
    if (atLeast(bound, best) || estimateNonzeros(part, true) > MOST_NONZEROS) return;
    const before = { rows: active.size, bound, mixes: ruledOut.size };
    if (blurred(bound, best)) {
      // No objective tells these totals apart, so each cheaper mix in turn caps the counts.
      const open = mixesBelow(costs, best)?.filter(
        ({ cost, counts }) => atLeast(cost, bound) && !ruledOut.has(counts.join()),
      );
      const mix = open?.at(-1)?.counts;
      if (!mix) return open && raise(best);
      const answer = host.solver.run(modelData(part, unit, mix), { seconds: host.secondsLeft() });
      if (answer.outcome === "exhausted") ruledOut.add(mix.join());
      else if (answer.values) offer(answer.values);
    } else {
      const cutoff = cutoffBelow(costs, best);
      const answer = host.solver.run(modelData(part, unit), {
        seconds: host.secondsLeft(),
        cutoff: cutoff / unit,
        onSolution: (values) => atLeast(bound, offer(values)),
        onBound: (value) => value * unit > bound && raise(roundUp(costs, value * unit)),
      });
      if (answer.outcome === "exhausted") return raise(roundUp(costs, cutoff));
      if (answer.outcome === "optimal" && answer.values) {
        offer(answer.values);
        raise(roundUp(costs, answer.objective * unit));
      }
    }
    const same = active.size === before.rows && bound === before.bound && ruledOut.size === before.mixes;
    if (same && found >= best) return;
  }
}
