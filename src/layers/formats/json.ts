// JSON of any kind: GeoJSON whole or a feature to a line, TopoJSON, or a list of points.

import { InputError, inFile } from "../../errors.js";
import { isRecord, parseJson } from "../../io/json.js";
import { once } from "../../io/lazy.js";
import type { Contents, Layer } from "../layer.js";
import { featuresIn, statedSystem } from "./geojson.js";
import { topoJsonContents } from "./topojson.js";

/** RFC 8142 puts this before each feature. */
const RECORD_SEPARATOR = "\x1e";

export const isJson = (text: string): boolean => /^\s*[{[]/.test(text) || text.startsWith(RECORD_SEPARATOR);

const hasValueOnEachLine = (text: string): boolean =>
  text.startsWith(RECORD_SEPARATOR) || /^\s*\{[^\n]*\}\s*\n\{/.test(text);

function valuesByLine(text: string, file: string | undefined): { value: unknown; line: number }[] {
  let next = 1;
  const separated = text.startsWith(RECORD_SEPARATOR);
  return text.split(separated ? RECORD_SEPARATOR : "\n").flatMap((record) => {
    const line = next;
    next += separated ? record.split("\n").length - 1 : 1;
    try {
      return record.trim() === "" ? [] : [{ value: parseJson(record), line }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`in these GeoJSON lines, ${error.problem}`, error.fix, { file, line });
    }
  });
}

function linesLayer(text: string, file: string | undefined): Layer {
  const values = valuesByLine(text, file);
  const first = values[0]?.value;
  if (!isRecord(first) || !("type" in first))
    return { type: "list", file, items: values.map(({ value }) => value) };
  const features = values.flatMap(({ value, line }) => featuresIn(value, () => ({ file, line })));
  return { type: "features", file, features, crs: statedSystem(first), inDegrees: "GeoJSON" };
}

function wholeLayer(json: unknown, file: string | undefined): Layer {
  const member = (key: string): unknown =>
    isRecord(json)
      ? Object.entries(json).find(([name]) => name.trim().toLowerCase() === key)?.[1]
      : undefined;
  const items = Array.isArray(json) ? json : member("circles");
  const crs = statedSystem(json);
  if (Array.isArray(json) && json[0]?.type === "Feature" && json[0].geometry)
    return wholeLayer({ type: "FeatureCollection", features: json }, file);
  if (Array.isArray(items)) return { type: "list", file, items, crs };
  if (member("type") !== undefined)
    return {
      type: "features",
      file,
      features: featuresIn(json, () => ({ file })),
      crs,
      inDegrees: "GeoJSON",
    };
  if (member("geometrytype") !== undefined)
    throw new InputError(
      "this is ArcGIS JSON, not GeoJSON.",
      "Ask the server for f=geojson, or export a shapefile.",
      { file },
    );
  throw new InputError(
    'the JSON has no list of "circles", and is not GeoJSON.',
    'Give { "circles": [{ "x": 0, "y": 0, "radius": 1 }] }.',
    { file },
  );
}

export function jsonContents(text: string, file: string | undefined): Contents {
  if (hasValueOnEachLine(text))
    return { file, format: "GeoJSON lines", entries: [{ read: once(() => linesLayer(text, file)) }] };
  const json = inFile(file, () => parseJson(text));
  if (isRecord(json) && /^\s*topology\s*$/i.test(String(json.type))) return topoJsonContents(json, file);
  return { file, format: "JSON", entries: [{ read: once(() => wholeLayer(json, file)) }] };
}
