// Files that are no layer that kcover reads, each named for what it is.

import { InputError } from "../../errors.js";
import { asBuffer } from "./zip.js";

export const READABLE = "GeoJSON, a shapefile, GeoPackage, KML, TopoJSON, CSV or xlsx";
const EXPORT = `Export it as ${READABLE}.`;
const DOWNLOAD = "Download the data itself.";

/** By how the file starts, read as Latin-1 and with control codes as dots. */
const SIGNS: readonly [RegExp, string, string][] = [
  [/^\xd0\xcf\.\xe0/, "an .xls workbook, or one with a password", "Save it as .xlsx, with no password."],
  [/^(\xef\xbb\xbf)?[\s.]*<(!doctype html|html|head|body)/i, "a web page", DOWNLOAD],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", 'Run "git lfs pull".'],
  [/^%PDF/, "a PDF", EXPORT],
  [/^PAR1/, "Parquet", EXPORT],
  [/^fgb\./, "FlatGeobuf", EXPORT],
  [
    /^(II\*\.|MM\.\*|\x89PNG|\xff\xd8\xff)/,
    "an image",
    `Trace the features, and export them as ${READABLE}.`,
  ],
  [
    /^(7z\xbc\xaf|Rar!\.|\xfd7zXZ|BZh\d1AY)/,
    "an archive, but no zip",
    "Unpack it, and name the file inside.",
  ],
  [/^(\xef\xbb\xbf)?(<\?xml[^>]*>[\s.]*)?<gpx\b/, "GPX", EXPORT],
  [/^(\xef\xbb\xbf)?<\?xml(?!.*<(\w+:)?kml\b).*opengis\.net\/gml/s, "GML", EXPORT],
  [/^(PROJCS|GEOGCS)\[/, "a shapefile's .prj", "Name the .shp."],
];

export function refuseForeign(bytes: Uint8Array, file: string | undefined): void {
  const start = asBuffer(bytes)
    .toString("latin1", 0, 2048)
    .replace(/[^ -\xff]/g, ".");
  const sign = SIGNS.find(([pattern]) => pattern.test(start));
  if (sign) throw new InputError(`this is ${sign[1]}, which kcover does not read.`, sign[2], { file });
}

/** By the names of their members. */
const ARCHIVES: readonly [RegExp, string, string][] = [
  [/^content\.xml$/, "an OpenDocument file", "Save it as .xlsx or CSV."],
  [/^xl\/workbook\.bin$/, "an .xlsb workbook", "Save it as .xlsx."],
  [/\.gdbtable$/, "a file geodatabase", EXPORT],
];

export function foreignArchive(names: readonly string[], file: string | undefined): InputError {
  const sign = ARCHIVES.find(([pattern]) => names.some((name) => pattern.test(name)));
  return sign
    ? new InputError(`this is ${sign[1]}, which kcover does not read.`, sign[2], { file })
    : new InputError("the zip archive holds no layer.", `Zip ${READABLE}.`, { file });
}
