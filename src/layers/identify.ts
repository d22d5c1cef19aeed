// What a file is, by a look at its start.

import { decodeCharacters, isRegularFile, peekBytes, readWhole } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { csvTable } from "./formats/csv.js";
import { isDbase } from "./formats/dbase.js";
import { ESRI_JSON, foreignArchive, foreignFolder, foreignFormat } from "./formats/foreign.js";
import { isSqlite } from "./formats/geopackage.js";
import { isJson } from "./formats/json.js";
import { isShapefile } from "./formats/shapefile.js";
import { hasRoot } from "./formats/xml.js";
import { Archive, isZip } from "./formats/zip.js";
import { locateHeader } from "./tables/header.js";
import { likelyAxes } from "./tables/likely-axes.js";

/** A spec's lists of points could pass for a table, or for JSON that is a layer. */
const SPEC_KEY = /^[ {]*["']?(circles|region|demand|reach|\$schema)["']? *:/im;

const JSON_SIGNS: readonly [RegExp, string][] = [
  [/"type"\s*:\s*"Topology"|"arcs"\s*:/i, "TopoJSON"],
  [/"geometryType"\s*:\s*"esri|"features"\s*:\s*\[\s*\{\s*"attributes"/, ESRI_JSON.name],
  [/"type"\s*:\s*"(Feature|FeatureCollection|GeometryCollection)"|"coordinates"\s*:\s*\[/i, "GeoJSON"],
  [
    /^\s*(\[\s*\[\s*-?\d|\[?\s*\{(?![^{}]*"(circles|region|demand)")[^{}]*"(x|lon|lng|long|longitude)"\s*:)/i,
    "a JSON list of points",
  ],
];

function archiveFormat(path: string): string {
  try {
    const archive = new Archive(readWhole(path, LIMITS.dataBytes), path, "zip archive");
    const { names } = archive;
    if (names.some((name) => /^xl\/.*\.xml$/.test(name)) && !names.includes("xl/workbook.bin"))
      return "workbook";
    if (names.some((name) => /\.shp$/i.test(name))) return "a zipped shapefile";
    if (names.some((name) => /\.kml$/i.test(name))) return "KMZ";
    return foreignArchive(names, (name) => archive.read(name))?.format.name ?? "zip archive";
  } catch {
    return "zip archive";
  }
}

function textFormat(text: string): string | undefined {
  if (isJson(text)) return JSON_SIGNS.find(([pattern]) => pattern.test(text))?.[1];
  if (hasRoot(text, "kml")) return "KML";
  if (hasRoot(text, "gpx")) return "GPX";
  if (text.includes("\0") || SPEC_KEY.test(text)) return undefined;
  const table = csvTable(text, undefined);
  return (locateHeader(table, {}) ?? likelyAxes(table, false)) && "CSV";
}

/** Names a format, whether kcover reads it or not. Undefined for a spec, prose, and whatever else is none. */
export function formatOfFile(path: string): string | undefined {
  try {
    if (!isRegularFile(path)) return foreignFolder(path)?.name;
    const bytes = peekBytes(path, 1 << 18);
    if (isZip(bytes)) return archiveFormat(path);
    if (isShapefile(bytes)) return "shapefile";
    if (isSqlite(bytes)) return "GeoPackage";
    if (isDbase(bytes)) return "a shapefile's .dbf";
    return foreignFormat(bytes)?.name ?? textFormat(decodeCharacters(bytes).replace(/\r\n?/g, "\n"));
  } catch {
    return undefined;
  }
}
