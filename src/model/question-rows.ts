// The rows that take in the whole layout (`budget`, `share`, `available_`), and those that pay for a shared site.

import { loadStep } from "../capacity/network.js";
import { brief } from "../errors.js";
import { decimalStep } from "../goal/steps.js";
import { memoised } from "../io/lazy.js";
import { hasCapacities } from "../spec/capacity.js";
import { hasSiteCosts } from "../spec/problem.js";
import { isPartial } from "../spec/question.js";
import { mayLeave, sumOf } from "../spec/weights.js";
import { capacitiesOf, supplyOf } from "./capacity/supply.js";
import { columnOf } from "./columns.js";
import type { Instance } from "./instance.js";
import type { Terms } from "./program.js";
import { EVERY_LINE, type SiteRows } from "./site-rows.js";

const WHOLE_LAYOUT = { sense: "<=", reach: Infinity, at: () => ({ x: NaN, y: NaN }) } as const;

/** Where the columns after the circles and their running sums begin. Each is undefined if the model has none. */
export interface OtherColumns {
  /** One for each target: 1 if it is left out. */
  readonly leftOut?: number;
  /** One for each site: 1 if it is paid for. A site that holds one circle at most is paid for with that circle. */
  readonly paid?: number;
  /** With capacities, one for each pair of a target and a server: the part that is served from there. */
  readonly served?: number;
}

export function otherColumns(
  { problem, sites, targets, tokens, shared }: Instance,
  sums: boolean,
): OtherColumns {
  const first = (sums ? 2 : 1) * tokens.length * sites.length;
  const next = first + (isPartial(problem.question) ? targets.length : 0);
  const isPaid = shared && hasSiteCosts(problem);
  return {
    ...(isPartial(problem.question) && { leftOut: first }),
    ...(isPaid && { paid: next }),
    ...(hasCapacities(problem.spec) && { served: next + (isPaid ? sites.length : 0) }),
  };
}

export const siteCost = ({ sites }: Instance, site: number): number => sites.points[site].site?.cost ?? 0;

/** What a circle's own column costs. */
export function circleCost(instance: Instance, kind: number, site: number): number {
  const { cost } = instance.problem.kinds[kind];
  const own = instance.shared ? 0 : siteCost(instance, site);
  return own === 0 ? cost : Number((cost + own).toPrecision(15));
}

/** No target needs more circles than this, so no more of one column can be of use. */
export const deepestNeed = ({ need }: Instance): number => need.reduce((most, own) => Math.max(most, own), 1);

/** No more circles on one site can be of use. A disc covers all that a smaller one does, but other kinds may each serve. */
export function mostOnSite(instance: Instance): number {
  const { problem, range } = instance;
  if (!hasCapacities(problem.spec)) return deepestNeed(instance) * (problem.reach ? range.length : 1);
  return range.length * supplyOf(instance).copies.reduce((most, own) => Math.max(most, own), 1);
}

/** Any weight that is left out is a whole number of these. It is 0 if there is no such step. */
export const weightStep = memoised((instance: Instance): number => {
  if (instance.exact) return 0;
  if (instance.problem.spec.assign !== "split") return decimalStep(instance.weights());
  const supply = supplyOf(instance);
  return supply.k.every((k) => k === 1) ? loadStep(supply.weights, capacitiesOf(supply)) : 0;
});

/** The most weight that a solution may leave out: a sum of weights, where those have a step. */
export function allowedOut(instance: Instance): number {
  const weights = instance.weights();
  const most = mayLeave(instance.problem, sumOf(weights));
  const step = hasCapacities(instance.problem.spec) ? weightStep(instance) : decimalStep(weights);
  return Number((step > 0 ? Math.floor(most / step) * step : most).toPrecision(15));
}

function sitesOn({ sites }: Instance, line: number): [number, number] {
  return line === EVERY_LINE ? [0, sites.length] : [sites.starts[line], sites.starts[line + 1]];
}

function pushEach(
  out: Terms,
  first: number,
  from: number,
  to: number,
  valueAt: (at: number) => number,
): void {
  for (let at = from; at < to; at++) {
    const value = valueAt(at);
    if (value === 0) continue;
    const last = out.count - 1;
    if (at > from && out.end[last] === first + at && out.value[last] === value) out.end[last]++;
    else out.push(first + at, first + at + 1, value);
  }
}

function budgetRow(instance: Instance, budget: number, { paid }: OtherColumns): SiteRows {
  return {
    ...WHOLE_LAYOUT,
    count: 1,
    name: () => "budget",
    rhs: () => budget,
    terms: (_, kind, line, out) =>
      pushEach(out, columnOf(instance, kind, 0), ...sitesOn(instance, line), (site) =>
        circleCost(instance, kind, site),
      ),
    otherTerms(_, out) {
      if (paid !== undefined)
        pushEach(out, paid, 0, instance.sites.length, (site) => siteCost(instance, site));
    },
    meaning: () =>
      `The circles${hasSiteCosts(instance.problem) ? " and their sites" : ""} cost at most ${budget}.`,
  };
}

function shareRow(instance: Instance, share: number, leftOut: number): SiteRows {
  const weights = instance.weights();
  const most = allowedOut(instance);
  return {
    ...WHOLE_LAYOUT,
    count: 1,
    name: () => "share",
    rhs: () => most,
    terms() {},
    otherTerms: (_, out) => pushEach(out, leftOut, 0, weights.length, (target) => weights[target]),
    meaning: () =>
      `At most ${brief(most, 10)} of the weight of ${brief(sumOf(weights), 10)} is left out, so that ${brief(100 * share, 13)}% is covered.`,
  };
}

function availableRows(instance: Instance): SiteRows {
  const { problem, tokens } = instance;
  const limited = [...tokens.keys()].filter((kind) => problem.kinds[kind].available < Infinity);
  return {
    ...WHOLE_LAYOUT,
    count: limited.length,
    name: (row) => `available_${tokens[limited[row]]}`,
    rhs: (row) => problem.kinds[limited[row]].available,
    terms(row, kind, line, out) {
      if (kind === limited[row])
        pushEach(out, columnOf(instance, kind, 0), ...sitesOn(instance, line), () => 1);
    },
    meaning: (row) => availableMeaning(instance, limited[row]),
  };
}

export const availableMeaning = ({ problem, tokens }: Instance, kind: number): string =>
  `There are at most ${problem.kinds[kind].available} circles ${tokens[kind]} in all.`;

function siteRows(instance: Instance, paid: number): SiteRows {
  const { sites } = instance;
  const most = mostOnSite(instance);
  return {
    count: sites.length,
    sense: "<=",
    short: true,
    reach: 0,
    at: (row) => sites.points[row],
    name: (row) => `site_${sites.points[row].label}`,
    rhs: () => 0,
    terms(row, kind, _line, out) {
      const column = columnOf(instance, kind, row);
      out.push(column, column + 1, 1);
    },
    otherTerms: (row, out) => out.push(paid + row, paid + row + 1, -most),
    meaning: () =>
      `Circles are centred here only if the site is paid for, and then at most ${most}: no point needs more.`,
  };
}

export function questionRows(instance: Instance, others: OtherColumns): SiteRows[] {
  const { budget, share } = instance.problem.question;
  const { leftOut = 0, paid } = others;
  return [
    ...(budget === undefined ? [] : [budgetRow(instance, budget, others)]),
    ...(share === undefined ? [] : [shareRow(instance, share, leftOut)]),
    availableRows(instance),
    ...(paid === undefined ? [] : [siteRows(instance, paid)]),
  ];
}
