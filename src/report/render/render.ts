import { InputError } from "../../errors.js";
import { jsonText } from "../../io/json.js";
import { specOfRadius } from "../../spec/equal-circles.js";
import type { Spec } from "../../spec/types.js";
import type { Report } from "../types.js";
import { reportGeoJson } from "./geojson.js";
import { reportSvg } from "./svg.js";
import { reportCsv, reportMarkdown, reportText } from "./tables.js";

export type ReportFormat = "txt" | "json" | "svg" | "csv" | "geojson" | "md";

const RENDERERS: Record<ReportFormat, (spec: Spec, report: Report) => string> = {
  json: (_spec, report) => jsonText(report),
  svg: reportSvg,
  csv: reportCsv,
  geojson: reportGeoJson,
  md: reportMarkdown,
  txt: reportText,
};

export function renderReport(spec: Spec, report: Report, format: ReportFormat): string {
  return RENDERERS[format](report.radius === undefined ? spec : specOfRadius(spec, report.radius), report);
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
