// The report as plain text, Markdown and CSV.

import { printable } from "../errors.js";
import { markdownTable } from "../io/markdown.js";
import type { Spec } from "../spec/types.js";
import { circleTable, summary } from "./summary.js";
import type { Report } from "./types.js";

const MOST_IN_TEXT = 40;

export function reportText(spec: Spec, report: Report): string {
  const lines = summary(spec, report).flatMap(([heading, value]) =>
    (heading === "Note" ? value.split("\n") : [value]).map(
      (line, index) => (index === 0 ? heading : "").padEnd(13) + printable(line),
    ),
  );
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
  return circleTable(spec, report)
    .map((row) => `${row.map(csvCell).join(",")}\n`)
    .join("");
}
