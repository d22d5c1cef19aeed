// A report in words, shared by the text, Markdown and SVG renderings.

import { brief } from "../errors.js";
import type { Spec } from "../spec/types.js";
import type { Bound, Report } from "./types.js";

const SCOPES = { grid: "on the allowed centres", anywhere: "wherever the centres stand" };

function scopeWords(spec: Spec, scope: Bound["scope"]): string {
  return scope === "grid" && spec.grid && !spec.candidates ? "on this grid" : SCOPES[scope];
}

export const figure = (value: number): string =>
  brief(value, Math.max(7, String(Math.round(value)).length + 2));

export function statusWords(spec: Spec, { status, bound, provedBy }: Report): string {
  const word = provedBy === "solver" ? "the solver's word, which kcover cannot check" : "proved";
  if (status === "optimal") return `optimal ${scopeWords(spec, bound?.scope ?? "grid")} (${word})`;
  if (status === "infeasible") return `infeasible ${scopeWords(spec, "grid")} (${word})`;
  if (status === "feasible") return "feasible (checked; not proved optimal)";
  return status === "invalid"
    ? "invalid: the layout breaks the spec"
    : "no-solution: no layout was found, and none was ruled out";
}

export function boundWords(spec: Spec, bound: Bound): string {
  const density = bound.density === null ? "" : ` (density ${bound.density.toFixed(3)})`;
  return `${figure(bound.objective)}${density} ${scopeWords(spec, bound.scope)}`;
}

function coverageWords(spec: Spec, { coverage }: Report): string {
  const { covered, uncoveredPoint, of, tolerance, nodesCovered } = coverage;
  if (!covered) {
    const gap = `uncovered at (${uncoveredPoint?.x}, ${uncoveredPoint?.y})`;
    return nodesCovered
      ? `every grid node is covered, as the spec asks, but the region is ${gap}`
      : `NOT covered: ${gap}`;
  }
  const depth =
    spec.zones || spec.demand?.some(({ k }) => k !== undefined)
      ? "as many circles as it needs"
      : `at least ${spec.k} circle${spec.k === 1 ? "" : "s"}`;
  const unit = spec.coordinates === "lonlat" ? " m" : "";
  return `every ${of === "demand" ? "demand point" : "point of the region"} lies in ${depth} (exact check, tolerance ${tolerance}${unit})`;
}

export function hasLayout({ status }: Report): boolean {
  return status !== "infeasible" && status !== "no-solution";
}

/** Headings and their values. */
export function summary(spec: Spec, report: Report): [string, string][] {
  const { name, objective, density, bound, solver, fixed, provedBy } = report;
  const counts = spec.circles.map(
    (kind) => `${report.counts[kind.name]} x ${kind.name} (radius ${kind.radius})`,
  );
  const gap =
    bound && objective && report.status === "feasible" && bound.objective <= objective
      ? `, gap ${(100 * (1 - bound.objective / objective)).toFixed(1)}%`
      : "";
  const rows: [string, string | false | undefined | null][] = [
    ["Name", name],
    ["Status", statusWords(spec, report)],
    ["Circles", hasLayout(report) && counts.join(", ") + (fixed ? `, beside ${fixed.length} fixed` : "")],
    ["Objective", objective !== null && figure(objective)],
    ["Density", density?.toFixed(3)],
    [
      "Lower bound",
      bound && boundWords(spec, bound) + gap + (provedBy === "solver" ? ", by the solver's word" : ""),
    ],
    ["Cover", hasLayout(report) && coverageWords(spec, report)],
    [
      "Solver",
      solver && [solver.name, solver.version].join(" ").trim() + (solver.status ? `: ${solver.status}` : ""),
    ],
    ...report.violations.map(({ message }): [string, string] => ["Problem", message]),
    ...report.notes.map((note): [string, string] => ["Note", note]),
  ];
  return rows.filter((row): row is [string, string] => typeof row[1] === "string");
}

/** A heading row, then one row for each circle. */
export function circleTable(spec: Spec, { circles }: Report): (string | number)[][] {
  const ids = circles.some(({ id }) => id !== undefined);
  const axes = spec.coordinates === "lonlat" ? ["lon", "lat"] : ["x", "y"];
  return [
    ["name", ...axes, "radius", ...(ids ? ["id"] : [])],
    ...circles.map(({ name, x, y, radius, id }) => [name, x, y, radius, ...(ids ? [id ?? ""] : [])]),
  ];
}
