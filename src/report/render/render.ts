import { InputError } from "../../errors.js";
import { jsonText } from "../../io/json.js";
import { specAtRadius } from "../../spec/equal-circles.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { sidesAmong } from "./features.js";
import { reportGeoJson } from "./geojson.js";
import { reportHtml } from "./html.js";
import { reportKml, toDegrees } from "./kml.js";
import { reportSvg } from "./svg.js";
import { reportCsv, reportMarkdown, reportText } from "./tables.js";

export type ReportFormat = "txt" | "json" | "svg" | "csv" | "geojson" | "kml" | "html" | "md";

const RENDERERS: Record<ReportFormat, (spec: Spec, report: Report) => string> = {
  json: (_spec, report) => jsonText(report),
  svg: reportSvg,
  csv: reportCsv,
  geojson: reportGeoJson,
  kml: reportKml,
  html: reportHtml,
  md: reportMarkdown,
  txt: reportText,
};

export function renderReport(spec: Spec, report: Report, format: ReportFormat): string {
  return RENDERERS[format](report.radius === undefined ? spec : specAtRadius(spec, report.radius), report);
}

/** Refuses, before any work, a format that this spec's report cannot have. */
export function checkRenderable(spec: Spec, format: ReportFormat): void {
  if (format === "kml") toDegrees(spec);
}

/** Microseconds for each circle, as measured with 100,000 of them. */
const EACH: Record<ReportFormat, (circles: number, lonlat: boolean) => number> = {
  json: () => 1,
  svg: () => 7,
  csv: () => 2,
  geojson: (circles, lonlat) => 5 + sidesAmong(circles) * (lonlat ? 1.7 : 0.7),
  kml: (circles) => 40 + 2 * sidesAmong(circles),
  html: () => 5,
  md: () => 6,
  txt: () => 2,
};

/** About how long a report of so many circles takes to write in these formats. */
export function secondsToRender(spec: Spec, formats: readonly ReportFormat[], circles: number): number {
  return formats.reduce(
    (sum, format) => sum + 1e-6 * circles * EACH[format](circles, spec.coordinates === "lonlat"),
    0,
  );
}

export function reportFormatOfName(file: string): ReportFormat {
  const formats = Object.keys(RENDERERS) as ReportFormat[];
  const format = formats.find((extension) => file.toLowerCase().endsWith(`.${extension}`));
  if (format) return format;
  throw new InputError(
    "the name does not say which format to write.",
    `End it in one of: .${formats.join(", .")}.`,
    { file },
  );
}
