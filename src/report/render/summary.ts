// What follows a report's answer: its findings, and the details for those who study coverings.

import { brief, briefCost, grouped } from "../../errors.js";
import { tidy } from "../../io/tidy.js";
import { hasDemand } from "../../spec/demand-table.js";
import { capacityUnit, heightWords, measureOf, radiusWords } from "../../spec/measure.js";
import { isPartial, questionOf } from "../../spec/question.js";
import { heightsCount } from "../../spec/reach/heights.js";
import { bySight, onlyListsPairs, siteWords } from "../../spec/reach/places.js";
import type { ReachSpec, Spec } from "../../spec/types.js";
import { MODELS_OBJECTIVE } from "../report.js";
import type { Bound, Report } from "../types.js";
import {
  claimScope,
  fallsShort,
  hasLayout,
  isShortfall,
  limitsOf,
  mayOverload,
  needsVary,
  scopeWords,
  shareWords,
  weightlessPoints,
  wordOf,
} from "./answer.js";
import { serviceFindings } from "./loads.js";

/** A heading and its value. */
export type Row = [string, string];

const given = (rows: readonly (readonly [string, unknown])[]): Row[] =>
  rows.filter((row): row is Row => typeof row[1] === "string");

/** With more digits where it would otherwise look equal to `other`. */
export function figure(value: number, other?: number | null): string {
  return typeof other === "number" && other !== value && briefCost(other) === briefCost(value)
    ? String(value)
    : briefCost(value);
}

function statusWords(spec: Spec, report: Report): string {
  const { status, coverage, radius } = report;
  if (status === "optimal" || status === "infeasible") {
    const claim = status === "optimal" && radius !== undefined ? "least radius" : status;
    return `${claim} ${claimScope(spec, report)} (${wordOf(report)})`;
  }
  if (status === "feasible") return "feasible (checked; not proved optimal)";
  if (status === "no-solution") return "no-solution";
  if (!fallsShort(report)) return "invalid: the layout breaks the spec";
  if (coverage.undecided && spec.assign) return "undecided: no assignment was found, and none was ruled out";
  return coverage.undecided ? "too close to call" : "keeps every rule, but covers less than the spec asks";
}

export function boundWords(spec: Spec, bound: Bound, objective?: number | null): string {
  const density = bound.density === null ? "" : ` (density ${bound.density.toFixed(3)})`;
  return `${figure(bound.objective, objective)}${density} ${scopeWords(spec, limitsOf(spec, { bound }))}`;
}

function coverageWords(spec: Spec, report: Report): string {
  const { coverage } = report;
  const { covered, uncoveredPoint, of, tolerance, nodesCovered, undecided } = coverage;
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  if (covered && spec.assign)
    return `every demand point is served in full${mayOverload(report) ? "" : ", and no site is over its capacity (each share checked)"}`;
  if (!covered && (spec.reach || spec.assign))
    return `${siteWords(coverage.gaps[0])} is among the points that lack a site`;
  if (!covered) {
    const gap = undecided
      ? `too close to call near (${undecided.x}, ${undecided.y}), within a margin of ${undecided.margin}${unit}`
      : `uncovered at (${uncoveredPoint?.x}, ${uncoveredPoint?.y})`;
    if (nodesCovered) return `every grid node is covered, as the spec asks, but the region is ${gap}`;
    return undecided ? gap : `the worst gap is at (${uncoveredPoint?.x}, ${uncoveredPoint?.y})`;
  }
  if (spec.reach)
    return `every demand point is in reach of ${needsVary(spec) ? "as many sites as it needs" : `at least ${spec.k} site${spec.k === 1 ? "" : "s"}`} (each ${bySight(spec) ? "line of sight" : "trip"} checked)`;
  const depth = needsVary(spec)
    ? "as many circles as it needs"
    : `at least ${spec.k} circle${spec.k === 1 ? "" : "s"}`;
  return `every ${of === "demand" ? "demand point" : "point of the region"} lies in ${depth} (exact check, tolerance ${tolerance}${unit})`;
}

function leftOutWords(spec: Spec, { coverage }: Report): string | false {
  const { covered, weight, totalWeight, points = 0, totalPoints } = coverage;
  if (covered || weight === undefined) return false;
  const { amount, whole } = measureOf(spec, totalWeight);
  const rest = amount(tidy(totalWeight - weight));
  if (totalPoints === undefined) return weight < totalWeight && rest;
  const count = `${grouped(totalPoints - points)} of ${grouped(totalPoints)} ${spec.reach?.step ? "nodes" : "points"}`;
  if (spec.assign === "split") return `${count}, wholly or in part, with ${rest}`;
  return whole === "the points" ? count : `${count}, with ${rest}`;
}

/** What a planner should know beside the answer. */
export function findings(spec: Spec, report: Report): Row[] {
  const { coverage, violations, notes, circles } = report;
  const { before, byDepth, backup, totalWeight } = coverage;
  const { whole, amount } = measureOf(spec, totalWeight ?? 0);
  const idle = weightlessPoints(spec);
  const shown = hasLayout(report);
  return given([
    [
      "Before",
      spec.fixed &&
        before &&
        (circles.length > 0 || !shown) &&
        `${shareWords(before.share)}: the existing sites alone cover ${amount(before.weight)}`,
    ],
    ["Left out", shown && leftOutWords(spec, report)],
    ...serviceFindings(spec, report),
    [
      "Backup",
      shown &&
        backup !== undefined &&
        byDepth.length > 0 &&
        `${shareWords(backup)} of ${whole} ${needsVary(spec) ? "in range of one more than is needed" : `in range of ${spec.k + 1} or more`}${spec.assign ? ", whether or not they have room" : ""}`,
    ],
    [
      "Weight 0",
      idle > 0 &&
        `${grouped(idle)} of the points weigh nothing, and must be covered all the same. "share: 100%" lets them be left out`,
    ],
    ...violations.map(
      (violation): Row => [isShortfall(violation) ? "Shortfall" : "Problem", violation.message],
    ),
    ...notes.filter((note) => !note.startsWith(MODELS_OBJECTIVE)).map((note): Row => ["Note", note]),
  ]);
}

function sightWords(spec: Spec, { terrain, walls, target = 0, refraction }: ReachSpec): string {
  const earth =
    refraction === undefined
      ? "on a flat Earth"
      : `with the Earth's curvature and a refraction of ${brief(refraction, 3)}`;
  const way = [terrain && `over the terrain, ${earth}`, walls && "past the walls"]
    .filter(Boolean)
    .join(", and ");
  return `lines of sight ${heightsCount(spec) ? `to ${radiusWords(spec, target)} above the ground, ` : ""}${way}`;
}

/** How trips were measured. */
function reachWords(spec: Spec): string | undefined {
  const { reach } = spec;
  if (!reach) return undefined;
  if (bySight(spec)) return sightWords(spec, reach);
  if (reach.table)
    return onlyListsPairs({ reach }) ? "the pairs that the table lists" : "the trips that the table lists";
  return `the ${reach.unit === "s" ? "quickest" : "shortest"} routes ${reach.direction === "to-site" ? "to" : "from"} each site`;
}

export function details(spec: Spec, report: Report): Row[] {
  const { name, objective, density, outside, bound, solver, fixed, provedBy, coverage, radius, radiusBound } =
    report;
  const counts = spec.circles.map(
    (kind) =>
      `${report.counts[kind.name]} x ${kind.name}${onlyListsPairs(spec) ? "" : ` (radius ${spec.reach ? radiusWords(spec, kind.radius) : kind.radius}${heightWords(spec, kind.height)}${kind.capacity === undefined ? "" : `, capacity ${kind.capacity}${capacityUnit(spec)}`})`}`,
  );
  const open = bound && objective && report.status === "feasible" && bound.objective <= objective;
  const gap = !open
    ? ""
    : spec.budget === undefined
      ? `, gap ${(100 * (1 - bound.objective / objective)).toFixed(1)}%`
      : `, gap ${((100 * (objective - bound.objective)) / coverage.totalWeight).toFixed(2)}% of the weight`;
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  const sized = (length: number): string =>
    spec.reach ? [length, spec.reach.unit].join(" ").trim() : `${length}${unit}`;
  const left = hasDemand(spec) && !spec.reach?.step ? " left uncovered" : `${unit && " m²"} left uncovered`;
  return given([
    ["Name", name],
    ["Status", statusWords(spec, report)],
    ["Circles", hasLayout(report) && counts.join(", ") + (fixed ? `, beside ${fixed.length} fixed` : "")],
    ["Radius", typeof radius === "number" && sized(radius)],
    ["Reach", reachWords(spec)],
    [
      "Objective",
      objective !== null &&
        radius === undefined &&
        figure(objective, bound?.objective) + (spec.budget === undefined ? "" : left),
    ],
    ["Density", density?.toFixed(3)],
    ["Outside", outside && `${(100 * outside.share).toFixed(1)}% of the circles' area`],
    ["Lower bound", typeof radiusBound === "number" && `${sized(radiusBound)} ${claimScope(spec, report)}`],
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
    ...report.notes.filter((note) => note.startsWith(MODELS_OBJECTIVE)).map((note): Row => ["Note", note]),
  ]);
}
