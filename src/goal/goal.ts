// What is asked of a layout. The searches, the incumbent, the judge and the report are given a goal, and assume none.

import { atLeast } from "../tolerances.js";
import type { Totals } from "./totals.js";

/** What the judge measures of a layout. */
export interface Tally {
  /** How many circles there are of each kind. */
  readonly counts: readonly number[];
  /** Whether all that the spec asks to be covered surely is. */
  readonly covered: boolean;
  /** What the sites in use cost, beside their circles. */
  readonly siteCost?: number;
  /** With a budget or a share: the weight that is left uncovered, and all that there is. */
  readonly weight?: { readonly left: number; readonly total: number };
  /** Where the radius is sought: the least at which these centres cover. */
  readonly radius?: number;
}

export const priceOf = ({ totals }: Pick<Goal, "totals">, { counts, siteCost = 0 }: Tally): number =>
  totals.of(counts) + siteCost;

/** Every goal minimises an objective that is never negative. That of no layout at all is Infinity. */
export interface Goal {
  /** What circles cost, whether or not that is the objective. */
  readonly totals: Totals;
  /** If not, the layout breaks the rule `cover`. */
  coversEnough(tally: Tally): boolean;
  objective(tally: Tally): number;
  /** Only a layout that costs less than this can improve on the objective. */
  costCeiling(objective: number): number;
  /** No layout costs less than this, given a bound on the objective. Undefined if that says nothing of cost. */
  costFloor(bound: number): number | undefined;
  /** The least objective that a layout can have and that a solver's bound on it does not rule out. */
  roundUp(bound: number): number;
  /** Where objectives can lie too close together to tell apart: how far above a bound one may be, and count as proved. */
  tolerance?(objective: number): number;
}

export const proves = (goal: Goal, bound: number, objective: number): boolean =>
  objective < Infinity && atLeast(bound + (goal.tolerance?.(objective) ?? 0), objective);

/** How many circles there are of each kind. Those of no kind (-1) are left out. */
export function countsOf(kinds: number, circles: Iterable<{ readonly kind: number }>): number[] {
  const counts = new Array<number>(kinds).fill(0);
  for (const { kind } of circles) if (kind >= 0) counts[kind]++;
  return counts;
}

export function countsAfter(
  before: readonly number[],
  change: Readonly<Record<"removed" | "added", readonly { readonly kind: number }[]>>,
): number[] {
  const counts = [...before];
  for (const { kind } of change.removed) counts[kind]--;
  for (const { kind } of change.added) counts[kind]++;
  return counts;
}
