import { rowsNamed } from "../model/core/rows.js";
import { generousInstance, type Instance } from "../model/instance.js";
import { type Model, modelInstance } from "../model/model.js";
import { describeShortages, shortages } from "../model/reach.js";
import { shortfallAt } from "../report/judge/gauge.js";
import type { Claims } from "../report/report.js";

type Reasons = Required<Pick<Claims, "uncoverable" | "notes">>;

function reasonsIn(instance: Instance): Reasons | undefined {
  const found = shortages(instance);
  if (found.length === 0) return undefined;
  return {
    uncoverable: found.map(({ target: { x, y, site }, need, reachable }) =>
      shortfallAt(instance.problem, { x, y, site, k: need }, reachable),
    ),
    notes: [describeShortages(instance, found)],
  };
}

/** Among the nodes or listed points, which needs no solve. */
export function uncoverable(model: Model, offGrid: boolean): Claims | undefined {
  const { problem } = modelInstance(model);
  // Off the grid, only candidates limit where a centre may stand, and circles keep their full radii.
  if (offGrid && !problem.candidates) return undefined;
  const reasons = reasonsIn(offGrid ? generousInstance(problem) : modelInstance(model));
  return (
    reasons && { infeasible: true, scope: offGrid ? "anywhere" : "grid", provedBy: "kcover", ...reasons }
  );
}

/** With `cover: exact` such a point may lie between the nodes, where only the proof's rows show it. */
export function withUncoverable(model: Model, claims: Claims, rows: readonly string[]): Claims {
  const instance = modelInstance(model);
  if (!claims.infeasible || claims.scope === "anywhere" || !instance.exact) return claims;
  const reasons = reasonsIn(rowsNamed(instance, rows).part);
  return reasons
    ? { ...claims, uncoverable: reasons.uncoverable, notes: [...(claims.notes ?? []), ...reasons.notes] }
    : claims;
}
