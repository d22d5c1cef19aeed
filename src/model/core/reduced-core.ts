// A reduced core: the whole model's own rows and columns, on the targets and sites that exact reductions leave.

import { hasCapacities } from "../../spec/capacity.js";
import { choiceOf, chosenColumns, columnOf } from "../columns.js";
import type { Instance } from "../instance.js";
import { hasRunningSums } from "../model.js";
import { valuesOf } from "../objective.js";
import { withTargets } from "../parts.js";
import { Terms } from "../program.js";
import { deepestNeed, mostOnSite } from "../question-rows.js";
import { type SiteProgram, siteProgram } from "../site-program.js";
import { circleCounter } from "../site-rows.js";
import { refuseOversized } from "../size.js";
import { type Reduction, reductionOf } from "./reduction.js";

/**
 * CBC solves a linear program two to six times as fast without running sums, though it has up to eight times the terms.
 * So they are used only past so many terms, and if they leave under this share of those.
 */
const SUMS = { terms: 3e6, share: 1 / 4 };
/** So many cover rows, evenly spread, settle that. */
const SAMPLED_ROWS = 256;

export interface ReducedCore extends Reduction {
  /** What was reduced: the whole model's instance, or with `cover: exact` that of the faces. */
  readonly whole: Instance;
  /** Its targets, with all the sites, so that it takes the whole model's columns. */
  readonly part: Instance;
  readonly sums: boolean;
  readonly program: SiteProgram;
}

function gainsBySums(instance: Instance): boolean {
  const { targets, range, incidence } = instance;
  const stride = Math.ceil(targets.length / SAMPLED_ROWS);
  const [plain, summed] = [false, true].map((sums) => {
    const [add, terms] = [circleCounter(instance, sums), new Terms()];
    for (let target = 0; target < targets.length; target += stride)
      for (const kind of range.keys()) add(incidence.sitesOver(target, kind), kind, terms);
    return terms.size;
  });
  return plain * stride > SUMS.terms && summed < SUMS.share * plain;
}

export function reducedCoreOf(whole: Instance): ReducedCore {
  const { spec } = whole.problem;
  const reduction = reductionOf(whole);
  const { kept } = reduction;
  const compact = spec.formulation === "compact";
  const sums = hasRunningSums({ spec, bound: false }) && gainsBySums(kept);
  refuseOversized(kept, sums);
  return {
    ...reduction,
    whole,
    sums,
    part: { ...withTargets(whole, reduction.targets), weights: kept.weights },
    program: siteProgram(kept, sums, compact),
  };
}

/** The circles in a solution of the core, as the whole model's columns. */
export function circlesInReduced({ whole, kept, sites }: ReducedCore, values: Float64Array): number[] {
  return chosenColumns(values, kept.range.length * sites.length).map((column) => {
    const { kind, site } = choiceOf(kept, column);
    return columnOf(whole, kind, sites[site]);
  });
}

/** A solution of the whole model as one of the core. Each circle moves to its site's stand-in, unless that has enough. */
export function valuesInReduced(
  { whole, kept, standIn, sums }: ReducedCore,
  circles: readonly number[],
): Float64Array {
  const [onSite, inColumn] = [
    new Int32Array(kept.sites.length),
    new Int32Array(kept.range.length * kept.sites.length),
  ];
  const most = kept.shared ? mostOnSite(kept) : 1;
  const deepest = hasCapacities(kept.problem.spec) ? most : deepestNeed(kept);
  // The larger kinds come first, and hold all that the smaller do.
  const moved = circles
    .toSorted((a, b) => a - b)
    .flatMap((circle) => {
      const { kind, site } = choiceOf(whole, circle);
      const column = columnOf(kept, kind, standIn[site]);
      if (standIn[site] < 0 || onSite[standIn[site]] === most || inColumn[column] === deepest) return [];
      onSite[standIn[site]]++;
      inColumn[column]++;
      return column;
    });
  return valuesOf(kept, sums, moved);
}
