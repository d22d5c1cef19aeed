import { InputError } from "../../errors.js";
import { reread } from "../../io/iterables.js";
import { jsonText } from "../../io/json.js";
import { specAtRadius } from "../../spec/equal-circles.js";
import { bySight } from "../../spec/reach/places.js";
import type { Spec } from "../../spec/types.js";
import { pointRows, requireDemand } from "../points.js";
import type { PointRow, Report } from "../types.js";
import { sidesAmong } from "./features.js";
import { reportGeoJson } from "./geojson.js";
import { reportHtml } from "./html.js";
import { reportKml, toDegrees } from "./kml.js";
import { pointsCsv, pointsGeoJson } from "./points.js";
import { requirePlaces } from "./reached.js";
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

const sizedFor = (spec: Spec, { radius }: Report): Spec =>
  radius === undefined ? spec : specAtRadius(spec, radius);

export function renderReport(spec: Spec, report: Report, format: ReportFormat): string {
  return RENDERERS[format](sizedFor(spec, report), report);
}

const POINT_RENDERERS = { csv: pointsCsv, geojson: pointsGeoJson };

export type PointsFormat = keyof typeof POINT_RENDERERS;

/** Each demand point with its depth of cover and its nearest site, in the order of their file. */
export function reportPoints(spec: Spec, report: Report): Iterable<PointRow> {
  requireDemand(spec);
  return reread(() => pointRows(sizedFor(spec, report), report));
}

export const pointPieces = (spec: Spec, report: Report, format: PointsFormat): Iterable<string> =>
  POINT_RENDERERS[format](spec, reportPoints(spec, report));

export function renderPoints(spec: Spec, report: Report, format: PointsFormat): string {
  return [...pointPieces(spec, report, format)].join("");
}

/** Refuses, before any work, a format that this spec's report cannot have. */
export function checkRenderable(spec: Spec, format: ReportFormat): void {
  if (format === "svg" || format === "html") requirePlaces(spec, ["demand", "candidates"]);
  if (format === "kml") toDegrees(spec);
}

/** Microseconds for each circle, as measured with 100,000 of them. */
const EACH: Record<ReportFormat, (circles: number, lonlat: boolean) => number> = {
  json: () => 1,
  svg: () => 7,
  csv: () => 2,
  geojson: (circles, lonlat) => 5 + sidesAmong(circles) * (lonlat ? 1.7 : 0.7),
  kml: (circles) => 40 + 2 * sidesAmong(circles),
  html: () => 10,
  md: () => 11,
  txt: () => 2,
};

const VIEWSHED_SECONDS = 2;

/** About how long a report of so many circles takes to write in these formats. */
export function secondsToRender(spec: Spec, formats: readonly ReportFormat[], circles: number): number {
  return formats.reduce(
    (sum, format) =>
      sum +
      1e-6 * circles * EACH[format](circles, spec.coordinates === "lonlat") +
      (bySight(spec) && /svg|html/.test(format) ? VIEWSHED_SECONDS : 0),
    0,
  );
}

export const reportFormatOfName = (file: string): ReportFormat => formatAmong(RENDERERS, file);
export const pointsFormatOfName = (file: string): PointsFormat => formatAmong(POINT_RENDERERS, file);

export function formatAmong<Format extends string>(renderers: Record<Format, unknown>, file: string): Format {
  const formats = Object.keys(renderers) as Format[];
  const format = formats.find((extension) => file.toLowerCase().endsWith(`.${extension}`));
  if (format) return format;
  throw new InputError(
    "the name does not say which format to write.",
    `End it in one of: .${formats.join(", .")}.`,
    { file },
  );
}
