// The map: one page that holds its viewer and its data, and needs no network.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { grouped, InputError } from "../../errors.js";
import { goalOf } from "../../goal/goals.js";
import { builtFile } from "../../io/built.js";
import { LIMITS } from "../../limits.js";
import { measureOf } from "../../spec/measure.js";
import type { Problem } from "../../spec/problem.js";
import { asking, problemOf } from "../../spec/problem-of.js";
import { hasWeights } from "../../spec/question.js";
import { specAtBudget } from "../../spec/source.js";
import type { Spec } from "../../spec/types.js";
import { judge } from "../judge/judge.js";
import type { MapLayer } from "../map-types.js";
import { reportOf } from "../report.js";
import type { Curve, Report } from "../types.js";
import { answerWords, openingWords } from "./answer.js";
import { chart } from "./curve-chart.js";
import { curveOpening, landmarks, proofOfPoints } from "./curve-words.js";
import { mapData } from "./map-data.js";
import { requirePlaces } from "./reached.js";
import { details, findings, type Row } from "./summary.js";
import { tag, xmlText } from "./svg-parts.js";

const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

const STREETS = `<label><input type="checkbox" id="streets" autocomplete="off"><i class="streets"></i><span>Street map (uses the network)</span></label>
<p id="source" hidden>OpenStreetMap may refuse a page that is opened as a file. Then serve the page, or give another source of tiles:
<input id="tiles" type="url" aria-label="Address of the tiles" value="${TILES}">
The credit that this source asks for: <input id="credit" type="text" aria-label="Credit for the tiles" autocomplete="off"></p>`;

const CHART = { width: 368, height: 250 };

function layerSwitch(layer: MapLayer, at: number): string {
  const count = "count" in layer ? `<small>${grouped(layer.count)}</small>` : "";
  const look =
    layer.type === "areas"
      ? { 1: "rising", [-1]: "falling", 0: layer.open ? "lines" : "areas" }[layer.hatch ?? 0]
      : ("pin" in layer && layer.pin) || layer.type;
  return `<label><input type="checkbox" data-layer="${at}" autocomplete="off"${layer.off ? "" : " checked"}><i class="${look}" style="color:${layer.colour}"></i><span>${xmlText(layer.label)}</span>${count}</label>`;
}

const listOf = (rows: readonly Row[]): string =>
  rows.length === 0
    ? ""
    : `<dl>\n${rows.map(([heading, value]) => `<dt>${heading}</dt><dd>${value.split("\n").map(xmlText).join("<br>")}</dd>`).join("\n")}\n</dl>`;

const sentences = ([answer, ...rest]: readonly string[]): string =>
  [`<p class="answer">${xmlText(answer)}</p>`, ...rest.map((text) => `<p>${xmlText(text)}</p>`)].join("\n");

/** One layout, and the words that go with it. */
interface Shown {
  readonly report: Report;
  readonly opening: readonly string[];
  readonly findings: readonly Row[];
}

/** `first` is the layout that the page opens with. `lead` and `rest` are markup, for above and below the layout's own words. */
function page(
  problem: Problem,
  layouts: readonly Shown[],
  first: number,
  lead: string,
  rest: string,
): string {
  const [script, style] = ["js", "css"].map((type) =>
    readFileSync(builtFile(`viewer/viewer.${type}`), "utf8"),
  );
  const { spec } = problem;
  requirePlaces(spec, ["demand", "candidates"]);
  const data = mapData(
    problem,
    layouts.map(({ report }) => report),
  );
  const title = xmlText(spec.name ?? "kcover layout");
  const each = (markup: (at: number) => string): string =>
    layouts
      .map((_, at) => `<div data-layout="${at}"${at === first ? "" : " hidden"}>\n${markup(at)}\n</div>`)
      .join("\n");
  // The chosen sites are what a reader looks for first.
  const rank = (at: number): number => {
    const layer = data.layers[at];
    return !("count" in layer) ? 3 : layer.type !== "circles" ? 2 : Number(layer.pin === "fixed");
  };
  const switches = (at: number): string =>
    data.layouts[at]
      .toSorted((a, b) => rank(a) - rank(b))
      .map((own) => layerSwitch(data.layers[own], own))
      .join("\n");
  const { whole } = measureOf(spec, layouts[first].report.coverage.totalWeight ?? 0);
  // Only the viewer may run, and only images may be fetched.
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data: https: http:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body${lead && ' class="curve"'}>
<header>
<h1>${title}</h1>
${lead}
<div id="answer" aria-live="polite">
${each((at) => sentences(layouts[at].opening))}
</div>
</header>
<main><div id="map" role="application" aria-label="Map. Arrow keys pan, plus and minus zoom, and Enter shows what is in the middle."><noscript>The map needs JavaScript.</noscript></div></main>
<aside aria-label="Sites, layers and findings">
<fieldset><legend>On the map</legend>
${each(switches)}
${hasWeights(spec) && !spec.reach?.step ? `<p class="hint">A larger point has more of ${xmlText(whole)}.</p>` : ""}${spec.assign ? '<p class="hint">The dark ring around a site shows how full it is.</p>' : ""}${data.layers.some((layer) => "views" in layer && layer.views) ? '<p class="hint">Pick a site for all that it sees.</p>' : ""}
${data.earth ? STREETS : ""}
</fieldset>
<section id="sites" hidden>
<h2>Sites, in the order to build them</h2>
<input id="find" type="search" aria-label="Find a site by its name" placeholder="Find a site" autocomplete="off">
<table><thead></thead><tbody></tbody></table>
<button id="more" type="button"></button>
</section>
<div id="summary">
${each((at) => (layouts[at].findings.length > 0 ? `<h2>Findings</h2>\n${listOf(layouts[at].findings)}` : ""))}
${rest}
</div>
</aside>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}

export function reportHtml(spec: Spec, report: Report): string {
  const shown = { report, opening: openingWords(spec, report), findings: findings(spec, report) };
  const rows = details(spec, report).filter(([heading]) => heading !== "Name");
  return page(
    problemOf(spec),
    [shown],
    0,
    "",
    `<details><summary>Details</summary>\n${listOf(rows)}\n</details>`,
  );
}

/** It opens at the spec's own budget, or else where most of what can be had is bought. */
export function curveHtml(spec: Spec, curve: Curve): string {
  const { points, notes } = curve;
  const count = points.reduce((sum, { circles }) => sum + circles.length, 0);
  if (count > LIMITS.mappedCircles)
    throw new InputError(
      `the curve's layouts have ${grouped(count)} circles in all, past a page's limit of ${grouped(LIMITS.mappedCircles)}.`,
      "Give fewer budgets, or write .svg for the chart alone.",
    );
  const problems = points.map(({ budget }) => asking(problemOf(spec), { kind: "budget", budget }));
  const layouts = points.map((point, at): Shown => {
    const [problem, asked] = [problems[at], specAtBudget(spec, point.budget)];
    const goal = goalOf(problem);
    const report = { ...reportOf(problem, goal, judge(problem, goal, point.circles)), notes: [] };
    return {
      report,
      opening: [answerWords(asked, report), proofOfPoints(spec, curve, [point])],
      findings: findings(asked, report),
    };
  });
  const marked = landmarks(curve);
  const first = points.indexOf(
    points.find(({ budget }) => budget === spec.budget) ?? marked[Math.max(0, marked.length - 2)],
  );
  const { width, height } = CHART;
  const about = {
    id: "chart",
    viewBox: `0 0 ${width} ${height}`,
    role: "radiogroup",
    "aria-label": "Cover against budget. Pick a budget to see its layout.",
  };
  const lead = `${tag("svg", about, chart(spec, curve, width, height, true).join("\n"))}\n<p class="hint">Pick a point of the curve to see its layout.</p>`;
  const whole = curveOpening(spec, curve)
    .map((text) => `<p>${xmlText(text)}</p>`)
    .join("\n");
  return page(
    problems[first],
    layouts,
    first,
    lead,
    `<h2>The whole curve</h2>\n${whole}\n${listOf(notes.map((note) => ["Note", note]))}`,
  );
}
