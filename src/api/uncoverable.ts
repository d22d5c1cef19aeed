// What is out of every allowed centre's reach, which shows with no solve.

import { overloaded } from "../model/capacity/bottlenecks.js";
import { rowsNamed } from "../model/core/rows.js";
import type { Instance } from "../model/instance.js";
import { type Model, modelInstance } from "../model/model.js";
import {
  describeUnreachable,
  failsOnGround,
  limitingInstance,
  mendingHeights,
  type Shortage,
  shortages,
  whyInfeasible,
} from "../model/shortages.js";
import { shortfallAt } from "../report/judge/gauge.js";
import type { Claims } from "../report/report.js";
import type { Problem } from "../spec/problem.js";
import { isPartial } from "../spec/question.js";

type Reasons = Pick<Claims, "uncoverable" | "bottlenecks"> & Required<Pick<Claims, "notes">>;

function reasons(
  instance: Instance,
  found: readonly Shortage[],
  note: string | undefined,
): Reasons | undefined {
  if (note === undefined) return undefined;
  const { problem, targets } = instance;
  // Where a part of a region may be left out, its nodes are no places that the user knows.
  if (isPartial(problem.question) && !problem.demand) return { notes: [note] };
  const uncoverable = found.map(({ index, need, reachable }) => {
    const { x, y, site } = targets.at(index);
    const shortfall = shortfallAt(problem, { x, y, site, k: need }, reachable);
    const { height = Infinity } = mendingHeights(instance)?.get(index) ?? {};
    return height < Infinity ? { ...shortfall, height } : shortfall;
  });
  return { uncoverable, notes: [note] };
}

function reasonsAgainst(instance: Instance): Reasons | undefined {
  const found = reasons(instance, shortages(instance), whyInfeasible(instance));
  const bottlenecks = (found && (overloaded(instance) || undefined)?.bottlenecks) || undefined;
  return (
    found && { ...found, bottlenecks, ...(found.uncoverable?.length === 0 && { uncoverable: undefined }) }
  );
}

/** Among the nodes or listed points. */
export function uncoverable(model: Model, offGrid: boolean): Claims | undefined {
  const { problem } = modelInstance(model);
  const instance = limitingInstance(problem, offGrid);
  const found = instance && reasonsAgainst(instance);
  if (!found) return undefined;
  const scope = offGrid ? "anywhere" : "grid";
  return {
    infeasible: true,
    onGround: !offGrid && failsOnGround(problem),
    scope,
    provedBy: "kcover",
    ...found,
  };
}

function withReasons(claims: Claims, found: Reasons | undefined): Claims {
  return found ? { ...claims, ...found, notes: [...(claims.notes ?? []), ...found.notes] } : claims;
}

/** With `cover: exact` such a point may lie between the nodes, where only the proof's rows show it. */
export function withUncoverable(model: Model, claims: Claims, rows: readonly string[]): Claims {
  const instance = modelInstance(model);
  if (!claims.infeasible || claims.scope === "anywhere" || !instance.exact) return claims;
  return withReasons(claims, reasonsAgainst(rowsNamed(instance, rows).part));
}

/** With a budget or a share, such points are left out, and counted. */
export function withUnreachable(problem: Problem, claims: Claims): Claims {
  const instance =
    isPartial(problem.question) && !claims.infeasible
      ? limitingInstance(problem, claims.scope === "anywhere")
      : undefined;
  const found = instance ? shortages(instance) : [];
  return withReasons(claims, instance && reasons(instance, found, describeUnreachable(instance, found)));
}
