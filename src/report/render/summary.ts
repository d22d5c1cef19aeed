// A report in words, shared by the text, Markdown and SVG renderings.

import { brief } from "../../errors.js";
import { demandOf } from "../../spec/demand-table.js";
import { anywhereLimits, type HoldsFor, modelLimits } from "../../spec/model-limits.js";
import { isSetCover } from "../../spec/problem.js";
import { problemOf } from "../../spec/problem-of.js";
import { hasWeights, isPartial, questionOf } from "../../spec/question.js";
import type { Spec } from "../../spec/types.js";
import { percent } from "../../spec/weights.js";
import type { Bound, Report } from "../types.js";

const CENTRES = {
  grid: "on this grid",
  candidates: "on the allowed centres",
  demand: "on the allowed centres",
  anywhere: "wherever the centres stand",
};

/** A stored report may be older than `holdsFor`. */
function scopeWords(spec: Spec, scope: Bound["scope"] | undefined, holdsFor?: HoldsFor): string {
  const { centres, radiiLess, margin } =
    holdsFor ?? (scope === "anywhere" ? anywhereLimits : modelLimits)(problemOf(spec));
  if (radiiLess > 0)
    return `${CENTRES[centres]}, with radii less ${brief(radiiLess + margin, 3)}${margin > 0 ? " m" : ""}`;
  return CENTRES[centres] + (margin > 0 ? `, with a margin of ${margin} m` : "");
}

/** With more digits where it would otherwise look equal to `other`. */
export function figure(value: number, other?: number | null): string {
  const short = (number: number): string => brief(number, Math.max(7, String(Math.round(number)).length + 2));
  return typeof other === "number" && other !== value && short(other) === short(value)
    ? String(value)
    : short(value);
}

/** A weight or an area. Whole numbers keep all their digits. */
const amount = (value: number, other?: number | null): string =>
  Number.isInteger(value) || (brief(value, 7) === brief(other ?? NaN, 7) && other !== value)
    ? String(value)
    : brief(value, 7);

export function statusWords(
  spec: Spec,
  { status, bound, provedBy, holdsFor, coverage, violations, radius }: Report,
): string {
  const word = provedBy === "solver" ? "the solver's word" : "proved";
  if (status === "optimal" && radius !== undefined)
    return `least radius ${scopeWords(spec, undefined, holdsFor)} (${word})`;
  if (status === "optimal") return `optimal ${scopeWords(spec, bound?.scope, holdsFor)} (${word})`;
  if (status === "infeasible") return `infeasible ${scopeWords(spec, "grid", holdsFor)} (${word})`;
  if (status === "feasible") return "feasible (checked; not proved optimal)";
  if (status === "no-solution") return "no-solution: no layout was found, and none was ruled out";
  return coverage.undecided && violations.every(({ rule }) => rule === "cover")
    ? "invalid: its cover is too close to call"
    : "invalid: the layout breaks the spec";
}

export function boundWords(spec: Spec, bound: Bound, objective?: number | null): string {
  const density = bound.density === null ? "" : ` (density ${bound.density.toFixed(3)})`;
  return `${figure(bound.objective, objective)}${density} ${scopeWords(spec, bound.scope)}`;
}

/** Undefined for a stored report that is older than these figures. */
export function amountWords(spec: Spec, { coverage }: Report): string | undefined {
  const { weight, totalWeight, share, points, totalPoints } = coverage;
  if (share === undefined) return undefined;
  const part = `${amount(weight, totalWeight)} of ${amount(totalWeight, weight)}`;
  if (points === undefined)
    return `${percent(share)} of the area (${part}${spec.coordinates === "lonlat" ? " m2" : ""})`;
  const counted = `${points} of ${totalPoints} points`;
  return hasWeights(spec)
    ? `${percent(share)} of the weight (${part}; ${counted})`
    : `${percent(share)} (${counted})`;
}

function costWords({ budget }: Spec, { cost, objective }: Report): string | false {
  if (typeof cost !== "number") return false;
  return budget === undefined
    ? cost !== objective && figure(cost)
    : `${figure(cost, budget)} of the budget of ${budget}`;
}

function radiusWords(
  spec: Spec,
  { radius, radiusBound, holdsFor, status }: Report,
): [string, string | false][] {
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  const gap =
    radius && radiusBound && status === "feasible"
      ? `, gap ${(100 * (1 - radiusBound / radius)).toFixed(1)}%`
      : "";
  return [
    ["Radius", typeof radius === "number" && `${radius}${unit}`],
    [
      "Lower bound",
      typeof radiusBound === "number" &&
        `${radiusBound}${unit} ${scopeWords(spec, undefined, holdsFor)}${gap}`,
    ],
  ];
}

function coverageWords(spec: Spec, { coverage }: Report): string {
  const { covered, uncoveredPoint, of, tolerance, nodesCovered, undecided } = coverage;
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  if (!covered) {
    const gap = undecided
      ? `too close to call near (${undecided.x}, ${undecided.y}), within a margin of ${undecided.margin}${unit}`
      : `uncovered at (${uncoveredPoint?.x}, ${uncoveredPoint?.y})`;
    if (nodesCovered) return `every grid node is covered, as the spec asks, but the region is ${gap}`;
    return undecided ? gap : `NOT covered: ${gap}`;
  }
  const depth =
    spec.zones || demandOf(spec)?.columns.k.some((k) => k > 0)
      ? "as many circles as it needs"
      : `at least ${spec.k} circle${spec.k === 1 ? "" : "s"}`;
  return `every ${of === "demand" ? "demand point" : "point of the region"} lies in ${depth} (exact check, tolerance ${tolerance}${unit})`;
}

export function hasLayout({ status }: Report): boolean {
  return status !== "infeasible" && status !== "no-solution";
}

/** Headings and their values. */
export function summary(spec: Spec, report: Report): [string, string][] {
  const { name, objective, density, outside, bound, solver, fixed, provedBy, coverage } = report;
  const counts = spec.circles.map(
    (kind) => `${report.counts[kind.name]} x ${kind.name} (radius ${kind.radius})`,
  );
  const open = bound && objective && report.status === "feasible" && bound.objective <= objective;
  const gap = !open
    ? ""
    : spec.budget === undefined
      ? `, gap ${(100 * (1 - bound.objective / objective)).toFixed(1)}%`
      : `, gap ${((100 * (objective - bound.objective)) / coverage.totalWeight).toFixed(2)}% of the weight`;
  const rows: [string, string | false | undefined | null][] = [
    ["Name", name],
    ["Status", statusWords(spec, report)],
    ["Circles", hasLayout(report) && counts.join(", ") + (fixed ? `, beside ${fixed.length} fixed` : "")],
    ...radiusWords(spec, report),
    ["Covered", hasLayout(report) && amountWords(spec, report)],
    ["Cost", costWords(spec, report)],
    [
      "Objective",
      objective !== null &&
        report.radius === undefined &&
        figure(objective, bound?.objective) + (spec.budget === undefined ? "" : " left uncovered"),
    ],
    ["Density", density?.toFixed(3)],
    ["Outside", outside && `${(100 * outside.share).toFixed(1)}% of the circles' area`],
    [
      "Lower bound",
      bound &&
        boundWords(spec, bound, objective) + gap + (provedBy === "solver" ? ", by the solver's word" : ""),
    ],
    [
      "Cover",
      hasLayout(report) && (coverage.covered || !isPartial(questionOf(spec))) && coverageWords(spec, report),
    ],
    [
      "Solver",
      solver && [solver.name, solver.version].join(" ").trim() + (solver.status ? `: ${solver.status}` : ""),
    ],
    ...report.violations.map(({ message }): [string, string] => ["Problem", message]),
    ...report.notes.map((note): [string, string] => ["Note", note]),
  ];
  return rows.filter((row): row is [string, string] => typeof row[1] === "string");
}

/** A heading row, then one row for each circle. For a `program`, weights have all their digits. */
export function circleTable(spec: Spec, { circles }: Report, program = false): (string | number)[][] {
  const ids = circles.some(({ id }) => id !== undefined);
  // Programs rely on the columns that the tables of older specs have.
  const weights =
    circles.every(({ holds }) => holds !== undefined) &&
    (!program || !isSetCover(problemOf(spec)) || hasWeights(spec));
  const shown = (weight: number): string | number => (program ? weight : amount(weight));
  const axes = spec.coordinates === "lonlat" ? ["lon", "lat"] : ["x", "y"];
  return [
    ["name", ...axes, "radius", ...(ids ? ["id"] : []), ...(weights ? ["holds", "alone"] : [])],
    ...circles.map(({ name, x, y, radius, id, holds, alone }) => [
      ...[name, x, y, radius],
      ...(ids ? [id ?? ""] : []),
      ...(weights ? [shown(holds), shown(alone)] : []),
    ]),
  ];
}
