import { printable } from "../../errors.js";
import { jsonText } from "../../io/json.js";
import { markdownTable, markdownText } from "../../io/markdown.js";
import type { Spec } from "../../spec/types.js";
import type { Curve } from "../types.js";
import { curveSvg } from "./curve-chart.js";
import { curveOpening, curveTable } from "./curve-words.js";
import { curveHtml } from "./html.js";
import { formatAmong } from "./render.js";
import { aligned, csvLine, headed, paragraphs } from "./tables.js";

export type CurveFormat = "txt" | "json" | "csv" | "svg" | "html" | "md";

const RENDERERS: Record<CurveFormat, (spec: Spec, curve: Curve) => string> = {
  json: (_spec, curve) => jsonText(curve),
  csv: (_spec, { points }) =>
    [
      ["budget", "cost", "weight", "share", "bound", "status", "circles"],
      ...points.map(({ budget, cost, weight, share, bound, status, circles }) => [
        budget,
        cost,
        weight,
        share,
        bound,
        status,
        circles.length,
      ]),
    ]
      .map(csvLine)
      .join(""),
  svg: curveSvg,
  html: curveHtml,
  md: (spec, curve) =>
    [
      ...curveOpening(spec, curve).map((sentence) => `${markdownText(sentence)}\n`),
      markdownTable(curveTable(spec, curve)),
      ...curve.notes.map((note) => `${markdownText(note)}\n`),
    ].join("\n"),
  txt: (spec, curve) =>
    paragraphs([
      curveOpening(spec, curve).map(printable),
      aligned(curveTable(spec, curve)),
      headed(curve.notes.map((note) => ["Note", note])),
    ]),
};

export function renderCurve(spec: Spec, curve: Curve, format: CurveFormat): string {
  return RENDERERS[format](spec, curve);
}

export const curveFormatOfName = (file: string): CurveFormat => formatAmong(RENDERERS, file);
