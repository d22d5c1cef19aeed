// The spec's own model on some of the sites, with its targets merged, solved by an engine.

import { propose } from "../../capacity/proposals.js";
import { assignmentIn } from "../../model/capacity/served.js";
import { chosenColumns, columnUnder, placedOf } from "../../model/columns.js";
import { withScaledCosts } from "../../model/cost-scale.js";
import type { Instance } from "../../model/instance.js";
import { merged } from "../../model/merged.js";
import { valuesOf } from "../../model/objective.js";
import { dearestOf } from "../../model/program.js";
import { siteProgram } from "../../model/site-program.js";
import { estimateNonzeros } from "../../model/size.js";
import type { Placed } from "../../spec/problem.js";
import type { Engine, Request } from "../engines/engine.js";

/** The greatest coefficient of the objective is brought to this, so that an engine's absolute tolerances are small beside it. */
const DEAREST = 1e4;

export interface Branching {
  readonly seconds: number;
  /** It does nothing if the model would have more. */
  readonly mostNonzeros: number;
  readonly cutoff?: number;
  /** `proof`, if the cutoff is likely to be the optimum. */
  readonly form?: Request["form"];
  /** A solution, on these sites. */
  readonly start?: readonly Placed[];
  onCircles(circles: readonly Placed[]): void;
  /** No solution on these sites has a lower objective. */
  onBound?(bound: number): void;
  /** Asked after each solution: whether no better one is wanted. */
  isOver?(): boolean;
}

/** Whether it came to an end, with the optimum or with the proof that nothing is under the cutoff. */
export async function branch(whole: Instance, engine: Engine, request: Branching): Promise<boolean> {
  const { seconds, mostNonzeros, cutoff = Infinity, form = "model", start, onCircles, onBound } = request;
  // Merging seldom leaves under a twentieth.
  if (whole.sites.length === 0 || estimateNonzeros(whole, false) > 20 * mostNonzeros) return false;
  const { instance } = merged(whole);
  if (estimateNonzeros(instance, false) > mostNonzeros) return false;
  const program = siteProgram(instance, false, true);
  const scale = DEAREST / dearestOf(program);
  const offer = (values: Float64Array): boolean => {
    const assignment = assignmentIn(instance, values);
    if (assignment) propose(instance.problem.spec, assignment);
    onCircles(placedOf(instance, chosenColumns(values, instance.range.length * instance.sites.length)));
    return request.isOver?.() ?? false;
  };
  const columns = start?.map((circle) => columnUnder(instance, circle, instance.problem.tolerance));
  const answer = await engine.solve(withScaledCosts(program, scale), {
    seconds,
    form,
    cutoff: cutoff * scale,
    start: columns && !columns.includes(-1) ? valuesOf(instance, false, columns) : undefined,
    onSolution: offer,
    onBound: (bound) => onBound?.(bound / scale),
  });
  if (answer.outcome === "optimal" && answer.values) offer(answer.values);
  onBound?.(answer.bound / scale);
  return answer.outcome !== "stopped";
}
