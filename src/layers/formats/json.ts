// JSON of any kind: GeoJSON whole or a feature to a line, TopoJSON, or a list of points.

import { InputError, inFile } from "../../errors.js";
import { isRecord, parseJson } from "../../io/json.js";
import { once } from "../../io/lazy.js";
import type { Layer, Listing, Reading } from "../layer.js";
import { replayable } from "../stream.js";
import { ESRI_JSON, foreignError, type Origin } from "./foreign.js";
import { featuresIn, statedSystem } from "./geojson.js";
import { topoJsonListing } from "./topojson.js";

/** RFC 8142 puts this before each feature. */
const RECORD_SEPARATOR = "\x1e";

export const isJson = (text: string): boolean => /^\s*[{[]/.test(text) || text.startsWith(RECORD_SEPARATOR);

export const hasValueOnEachLine = (text: string): boolean =>
  text.startsWith(RECORD_SEPARATOR) || /^\s*\{[^\n]*\}\s*\n\{/.test(text);

function* valuesByLine(text: string, file: string | undefined): Generator<{ value: unknown; line: number }> {
  const separator = text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : "\n";
  for (let from = 0, line = 1; from < text.length; ) {
    const to = text.indexOf(separator, from) + 1 || text.length + 1;
    const record = text.slice(from, to - 1);
    try {
      if (record.trim() !== "") yield { value: parseJson(record), line };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`in these GeoJSON lines, ${error.problem}`, error.fix, { file, line });
    }
    line += separator === "\n" ? 1 : record.split("\n").length - 1;
    from = to;
  }
}

function linesLayer(text: string, file: string | undefined): Layer {
  const [{ value: first } = { value: undefined }] = valuesByLine(text, file);
  if (!isRecord(first) || !("type" in first)) {
    const items = replayable(function* () {
      for (const { value } of valuesByLine(text, file)) yield value;
    });
    return { type: "list", file, items };
  }
  const features = replayable(function* () {
    for (const { value, line } of valuesByLine(text, file)) yield* featuresIn(value, () => ({ file, line }));
  });
  return { type: "features", file, features, crs: statedSystem(first), inDegrees: "GeoJSON" };
}

/** A server gives only so many features for each request. ArcGIS flags that, and WFS and OGC APIs count or link the rest. */
function truncation(json: unknown): string[] {
  if (!isRecord(json)) return [];
  const { properties, features, links } = json;
  const count = Array.isArray(features) ? features.length : Infinity;
  const sign =
    ([json, properties].some((own) => isRecord(own) && own.exceededTransferLimit === true) &&
      "exceededTransferLimit") ||
    ["numberMatched", "totalFeatures"]
      .filter((key) => Number(json[key]) > count)
      .map((key) => `${key} is ${Number(json[key])}`)[0] ||
    (Array.isArray(links) && links.some((link) => link?.rel === "next") && "it links to a next page");
  return sign ? [`the server that it came from left features out (${sign}). Download the whole layer.`] : [];
}

function esriError(json: Record<string, unknown>, origin: Origin): InputError {
  // GDAL opens none that lacks a list of its columns.
  const format =
    (json.fields ?? json.fieldAliases)
      ? ESRI_JSON
      : { name: ESRI_JSON.name, fix: 'Download it again with "f=geojson" in its address.' };
  const { problem, fix, place } = foreignError(format, origin);
  return new InputError([problem, ...truncation(json)].join(" Also, "), fix, place);
}

/** In text, and as a value. A double holds 15 digits. */
const LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=:\s*)-?\d{16,}(?=\s*[,}])/g;

/** Whole numbers that a double cannot hold, such as H3 cells, are ids, and are read as text. */
function withWholeIds(text: string, { corrects }: Reading): string {
  if (!/:\s*-?\d{16,}\s*[,}]/.test(text)) return text;
  const isChanged = (token: string): boolean => token[0] !== '"' && String(Number(token)) !== token;
  return text.replace(LONG_INTEGER, (token) =>
    isChanged(token) && corrects("digits") ? `"${token}"` : token,
  );
}

function wholeLayer(json: unknown, file: string | undefined, origin: Origin): Layer {
  const member = (key: string): unknown =>
    isRecord(json)
      ? Object.entries(json).find(([name]) => name.trim().toLowerCase() === key)?.[1]
      : undefined;
  const items = Array.isArray(json) ? json : member("circles");
  const crs = statedSystem(json);
  if (Array.isArray(json) && json[0]?.type === "Feature" && json[0].geometry)
    return wholeLayer({ type: "FeatureCollection", features: json }, file, origin);
  if (Array.isArray(items)) return { type: "list", file, items, crs };
  if (member("type") !== undefined)
    return {
      type: "features",
      file,
      features: featuresIn(json, () => ({ file })),
      crs,
      inDegrees: "GeoJSON",
      warnings: truncation(json),
    };
  const features = member("features");
  if (member("geometrytype") !== undefined || (Array.isArray(features) && features[0]?.attributes))
    throw esriError(json as Record<string, unknown>, origin);
  throw new InputError(
    'the JSON has no list of "circles", and is not GeoJSON.',
    'Give { "circles": [{ "x": 0, "y": 0, "radius": 1 }] }.',
    { file },
  );
}

export function jsonListing(
  given: string,
  file: string | undefined,
  origin: Origin,
  reading: Reading,
): Listing {
  const text = withWholeIds(given, reading);
  if (hasValueOnEachLine(text))
    return { format: "GeoJSON lines", entries: [{ read: once(() => linesLayer(text, file)) }] };
  const json = inFile(file, () => parseJson(text));
  if (isRecord(json) && /^\s*topology\s*$/i.test(String(json.type))) return topoJsonListing(json, file);
  return { format: "JSON", json, entries: [{ read: once(() => wholeLayer(json, file, origin)) }] };
}
