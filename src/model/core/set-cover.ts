// A set multicover problem with too many rows and columns to list. It gives those that a few witnesses call for.

import type { Witness } from "../../reach/reach.js";
import { assumeUncapacitated } from "../../spec/capacity.js";
import type { Problem } from "../../spec/problem.js";
import { columnOf } from "../columns.js";
import { barredSites, type Instance } from "../instance.js";
import { type Candidate, type CoreColumn, siteCandidates, undominated } from "./dominance.js";
import { type Fraction, missedBy, shortOf, unalike } from "./witnesses.js";

export interface SetCover {
  readonly problem: Problem;
  /** For each kind, the farthest that its circles hold. */
  readonly range: readonly number[];
  /** Whether a centre may stand anywhere at all. */
  readonly free: boolean;
  /** Circles of this kind, of which one holds all the witnesses that any allowed circle does. */
  columns(kind: number, witnesses: readonly Witness[]): CoreColumn[];
  /** Points that must be covered and that these circles miss. There are none only for a cover. */
  missed(circles: readonly Candidate[]): Witness[];
  /** Nodes or listed points to which fractions of circles give less than they need, by over the share `slack`. */
  shortOf(circles: readonly Fraction[], slack: number): Witness[];
  /** Some that make different rows, where positions do not show that. */
  unalike?(witnesses: readonly Witness[]): Witness[];
}

/** An instance's own sites and rows. */
export function setCoverOnSites(instance: Instance): SetCover {
  assumeUncapacitated(instance.problem.spec, "a core of a few rows and undominated columns");
  const { range, problem } = instance;
  const barred = barredSites(instance);
  return {
    problem,
    range,
    free: false,
    columns: (kind, witnesses) =>
      undominated(instance, kind, witnesses, siteCandidates(instance, barred[kind], kind, witnesses)),
    missed: (circles) =>
      missedBy(
        instance,
        circles.map(({ kind, site = 0 }) => columnOf(instance, kind, site)),
      ),
    shortOf: (circles, slack) => shortOf(instance, circles, slack),
    unalike: problem.spec.reach && ((witnesses) => unalike(instance, witnesses)),
  };
}
