// The report as plain text, Markdown and CSV.

import { grouped, printable } from "../../errors.js";
import { markdownTable, markdownText } from "../../io/markdown.js";
import { measureOf } from "../../spec/measure.js";
import { isSetCover } from "../../spec/problem.js";
import { problemOf } from "../../spec/problem-of.js";
import { hasWeights } from "../../spec/question.js";
import { heightsCount } from "../../spec/reach/heights.js";
import { bySight } from "../../spec/reach/places.js";
import type { Spec } from "../../spec/types.js";
import { placedCircles } from "../judge/judge.js";
import { siteNames } from "../names.js";
import { inBuildOrder } from "../printed.js";
import type { BoundReport, Report, ReportCircle } from "../types.js";
import { openingWords } from "./answer.js";
import { fillOf, fillWords } from "./loads.js";
import { boundWords, details, findings, type Row } from "./summary.js";

const MOST_IN_TEXT = 40;

const COLUMNS = "(adds: when built in this order; holds: all in its range; alone: what is lost without it)";

export type Table = readonly (readonly (string | number)[])[];

export function headed(rows: readonly Row[]): string[] {
  return rows.flatMap(([heading, value]) =>
    (heading === "Note" ? value.split("\n") : [value]).map(
      (line, index) => (index === 0 ? heading : "").padEnd(13) + printable(line),
    ),
  );
}

/** Columns of figures stand to the right. */
export function aligned(rows: Table): string[] {
  const table = rows.map((row) => row.map((cell) => printable(String(cell))));
  const columns = table[0].map((_, column) => ({
    width: Math.max(...table.map((row) => row[column].length)),
    figures: rows
      .slice(1)
      .every(({ [column]: cell }) =>
        typeof cell === "number" ? Number.isInteger(cell) : /^([\d,.]+%?)?$/.test(cell),
      ),
  }));
  return table.map((row) =>
    columns
      .map(({ width, figures }, at) => (figures ? row[at].padStart(width) : row[at].padEnd(width)))
      .join("  ")
      .trimEnd(),
  );
}

/** With an empty line between each two that have lines. */
export const paragraphs = (blocks: readonly (readonly string[])[]): string =>
  `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;

export const axesOf = ({ coordinates }: Spec): string[] =>
  coordinates === "lonlat" ? ["lon", "lat"] : ["x", "y"];

/** The first so many circles in the order of building them. A stored report may be older than some of the columns. */
function siteTable(spec: Spec, { circles, coverage }: Report, most = Infinity): Table {
  const { figure, heading, unit } = measureOf(spec, coverage.totalWeight ?? 0);
  const shown = (weight: number | undefined): string | undefined =>
    weight === undefined ? undefined : figure(weight);
  const ordered = inBuildOrder(circles).slice(0, most);
  const { chosen } = siteNames(spec, circles);
  const [across, up] = axesOf(spec);
  const columns: [string, (circle: ReportCircle, index: number) => string | number | undefined][] = [
    ["order", ({ order }) => order],
    ["site", (_, index) => chosen[index]],
    ["kind", ({ name }) => (spec.circles.length > 1 || name === "?" ? name : undefined)],
    ["height", ({ height }) => (heightsCount(spec) ? height : undefined)],
    [`adds (${heading})`, ({ gain }) => shown(gain)],
    [unit ? `load (${heading})` : "load", ({ load }) => shown(load)],
    ["full", fillWords],
    ["holds", ({ holds }) => shown(holds)],
    ["alone", ({ alone }) => shown(alone)],
    [across, ({ x }) => (Number.isFinite(x) ? x : undefined)],
    [up, ({ y }) => (Number.isFinite(y) ? y : undefined)],
  ];
  const used = columns.filter(([, cell]) => ordered.some((at) => cell(circles[at], at) !== undefined));
  return [
    used.map(([name]) => name),
    ...ordered.map((at) => used.map(([, cell]) => cell(circles[at], at) ?? "")),
  ];
}

/** Under capacities, the first so many fixed circles, the fullest first. */
function fixedTable(spec: Spec, { circles, fixed = [], coverage, service }: Report, most = Infinity): Table {
  if (!service || fixed.length === 0) return [];
  const { figure, heading } = measureOf(spec, coverage.totalWeight);
  const names = siteNames(spec, circles).fixed;
  const ordered = [...fixed.keys()].sort(
    (a, b) => (fillOf(fixed[b]) ?? -1) - (fillOf(fixed[a]) ?? -1) || a - b,
  );
  return [
    ["existing site", `load (${heading})`, "capacity", "full"],
    ...ordered.slice(0, most).map((at) => {
      const { load = 0, capacity } = fixed[at];
      return [
        names[at],
        figure(load),
        capacity === undefined ? "" : figure(capacity),
        fillWords(fixed[at]) ?? "",
      ];
    }),
  ];
}

const inText = (table: Table, length: number): string[] => [
  ...(table.length > 1 ? aligned(table) : []),
  ...(table.length > 1 && length > MOST_IN_TEXT
    ? [`and ${grouped(length - MOST_IN_TEXT)} more: use -o FILE or --json for all`]
    : []),
];

export function reportText(spec: Spec, report: Report): string {
  return paragraphs([
    openingWords(spec, report).map(printable),
    headed(findings(spec, report)),
    [
      ...inText(siteTable(spec, report, MOST_IN_TEXT), report.circles.length),
      ...(report.circles[0]?.gain === undefined
        ? []
        : [spec.assign ? COLUMNS.replace("holds:", "load: what it serves; $&") : COLUMNS]),
    ],
    inText(fixedTable(spec, report, MOST_IN_TEXT), report.fixed?.length ?? 0),
    ["Details", ...headed(details(spec, report))],
  ]);
}

export function reportMarkdown(spec: Spec, report: Report): string {
  return [
    ...openingWords(spec, report).map((sentence) => `${markdownText(sentence)}\n`),
    markdownTable([["Report", "Value"], ...findings(spec, report), ...details(spec, report)]),
    ...[siteTable(spec, report), fixedTable(spec, report)]
      .filter(({ length }) => length > 1)
      .map(markdownTable),
  ].join("\n");
}

function csvCell(cell: string | number): string {
  if (typeof cell === "number") return Number.isNaN(cell) ? "" : String(cell);
  // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe leads it.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (cells: readonly (string | number)[]): string => `${cells.map(csvCell).join(",")}\n`;

/** Programs rely on these columns, on which specs have which, and on their places. */
export function reportCsv(spec: Spec, { circles }: Report): string {
  const problem = problemOf(spec);
  const ids = circles.some(({ id }) => id !== undefined) ? (["id"] as const) : [];
  const weighed =
    circles.every(({ holds }) => holds !== undefined) && (!isSetCover(problem) || hasWeights(spec));
  const weights = weighed ? (["holds", "alone"] as const) : [];
  // Ids that only the layout's own file had go last, so that they move no column.
  const listed =
    ids.length > 0 && weighed && placedCircles(problem, circles).some(({ on }) => on?.site.id !== undefined);
  const more = [
    ...(listed ? [...ids, ...weights] : [...weights, ...ids]),
    ...(bySight(spec) ? (["height"] as const) : []),
    ...(spec.assign ? (["load", "capacity"] as const) : []),
  ];
  const rows = circles.map((circle) =>
    csvLine([circle.name, circle.x, circle.y, circle.radius, ...more.map((key) => circle[key] ?? "")]),
  );
  return csvLine(["name", ...axesOf(spec), "radius", ...more]) + rows.join("");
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
