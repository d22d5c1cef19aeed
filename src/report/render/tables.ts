// The report as plain text, Markdown and CSV.

import { printable } from "../../errors.js";
import { markdownTable } from "../../io/markdown.js";
import type { Spec } from "../../spec/types.js";
import type { BoundReport, Report } from "../types.js";
import { boundWords, circleTable, summary } from "./summary.js";

const MOST_IN_TEXT = 40;

function headed(rows: readonly [string, string][]): string[] {
  return rows.flatMap(([heading, value]) =>
    (heading === "Note" ? value.split("\n") : [value]).map(
      (line, index) => (index === 0 ? heading : "").padEnd(13) + printable(line),
    ),
  );
}

export function reportText(spec: Spec, report: Report): string {
  const lines = headed(summary(spec, report));
  if (report.circles.length === 0) return `${lines.join("\n")}\n`;
  const table = circleTable(spec, report)
    .slice(0, MOST_IN_TEXT + 1)
    .map((row) => row.map((cell) => printable(String(cell))));
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  lines.push(
    "",
    ...table.map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    ),
  );
  if (report.circles.length > MOST_IN_TEXT)
    lines.push(`and ${report.circles.length - MOST_IN_TEXT} more: use -o FILE or --json for all`);
  return `${lines.join("\n")}\n`;
}

export function reportMarkdown(spec: Spec, report: Report): string {
  const tables = [
    [["Report", "Value"], ...summary(spec, report)],
    ...(report.circles.length > 0 ? [circleTable(spec, report)] : []),
  ];
  return tables.map(markdownTable).join("\n");
}

function csvCell(cell: string | number): string {
  if (typeof cell === "number") return String(cell);
  // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe leads it.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function reportCsv(spec: Spec, report: Report): string {
  return circleTable(spec, report, true)
    .map((row) => `${row.map(csvCell).join(",")}\n`)
    .join("");
}

const METHODS = {
  witness: "witness points",
  grid: "the grid with grown radii (the paper's section 4)",
  area: "the circles' areas",
};

export function boundText(spec: Spec, { bound, method, tight, notes }: BoundReport): string {
  return headed([
    [
      "Lower bound",
      bound
        ? boundWords(spec, bound) + (spec.budget === undefined ? "" : ", of weight left uncovered")
        : "none",
    ],
    ...(bound && method ? [["Method", METHODS[method]] as [string, string]] : []),
    ...[...(tight ? ["A checked layout meets this bound, so it is the optimum."] : []), ...notes].map(
      (note): [string, string] => ["Note", note],
    ),
  ])
    .join("\n")
    .concat("\n");
}
