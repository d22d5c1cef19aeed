// A file that is no archive, to its list of layers. Its content tells its format; its name only words the messages.

import { posix } from "node:path";
import { InputError, quote } from "../errors.js";
import { once } from "../io/lazy.js";
import { decodeText, tooLarge } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { csvTable } from "./formats/csv.js";
import { foreignError, foreignFormat, type Origin, READABLE } from "./formats/foreign.js";
import { geoPackageListing, isSqlite } from "./formats/geopackage.js";
import { gpxListing } from "./formats/gpx.js";
import { hasValueOnEachLine, isJson, jsonListing } from "./formats/json.js";
import { kmlListing } from "./formats/kml.js";
import { isShapefile, shapefileLayer } from "./formats/shapefile.js";
import { hasRoot } from "./formats/xml.js";
import type { Listing, Reading, Sidecar } from "./layer.js";
import { locateHeader } from "./tables/header.js";
import { textDecoder } from "./text/encoding.js";

/** The formats that an extension promises, of which the first is named in messages. */
const PROMISED = new Map(
  Object.entries({
    shp: ["shapefile"],
    gpkg: ["GeoPackage"],
    gpx: ["GPX"],
    kml: ["KML"],
    kmz: ["KMZ", "KML"],
    xlsx: ["workbook"],
    xls: ["workbook"],
    zip: ["zip archive", "KMZ"],
    geojson: ["GeoJSON", "JSON", "GeoJSON lines"],
    topojson: ["TopoJSON"],
  }),
);

export const extensionOf = (file = ""): string => /\.(\w+)(\.gz)?$/.exec(file.toLowerCase())?.[1] ?? "";
export const withoutExtension = (file: string): string => file.replace(/\.\w+(\.gz)?$/i, "");
export const promisedBy = (file: string | undefined): readonly string[] =>
  PROMISED.get(extensionOf(file)) ?? [];

/** Where a file stands: on the disk, or in an archive. */
export interface Setting {
  /** As messages name it. */
  readonly file: string | undefined;
  readonly origin: Origin;
  readonly beside: Sidecar;
  /** Whether a link leads to a file that is read too. */
  isAtHand(link: string): boolean;
}

const isDocument = (text: string): boolean =>
  isJson(text) ? !hasValueOnEachLine(text) : hasRoot(text, "kml") || hasRoot(text, "gpx");

const tooLargeToParse = (file: string | undefined): InputError =>
  new InputError(
    `the file is larger than the limit of ${LIMITS.documentBytes / 1e6} MB for its kind.`,
    "Export it as CSV, GeoJSON lines, a shapefile or a GeoPackage, which may be larger.",
    { file },
  );

export function textListing(given: string, reading: Reading, { file, origin, isAtHand }: Setting): Listing {
  const text = decodeText(given, LIMITS.textBytes, file);
  if (text.length > LIMITS.documentBytes && isDocument(text)) throw tooLargeToParse(file);
  if (isJson(text)) return jsonListing(text, file, origin, reading);
  if (hasRoot(text, "kml")) return kmlListing(text, file, reading, isAtHand);
  if (hasRoot(text, "gpx")) return gpxListing(text, file, reading);
  const table = csvTable(text, file);
  const [promised] = promisedBy(file);
  if (!promised && text.trim() === "")
    throw new InputError("the file is empty.", "Download or export it again.", { file });
  if (promised && !locateHeader(table, {})) {
    const problem =
      text.trim() === "" ? "is empty" : `is text that starts ${quote(text.trim().slice(0, 40))}`;
    throw new InputError(`its name says ${promised}, but it ${problem}.`, "Download or export it again.", {
      file,
    });
  }
  return { format: "CSV", entries: [{ read: () => table }] };
}

export function looseListing(bytes: Uint8Array, reading: Reading, setting: Setting): Listing {
  const { file, origin, beside } = setting;
  const extension = extensionOf(file);
  if (["dbf", "shx"].includes(extension))
    throw new InputError(`this is a shapefile's .${extension}.`, "Name the .shp beside it.", { file });
  if (isShapefile(bytes)) {
    const name = file === undefined ? undefined : withoutExtension(posix.basename(file));
    return {
      format: "shapefile",
      entries: [{ name, read: once(() => shapefileLayer(bytes, file, beside, reading)) }],
    };
  }
  if (isSqlite(bytes)) return geoPackageListing(bytes, file, beside, origin, reading);
  const foreign = foreignFormat(bytes);
  if (foreign) throw foreignError(foreign, origin);
  if (bytes.length > LIMITS.textBytes) throw tooLarge(file, LIMITS.textBytes);
  const { decode, warnings } = textDecoder(bytes, reading);
  const text = decode(bytes);
  if (!text.includes("\0")) {
    const listing = textListing(text, reading, setting);
    return { ...listing, warnings: [...warnings, ...(listing.warnings ?? [])] };
  }
  const [promised] = promisedBy(file);
  throw new InputError(
    promised
      ? `its name says ${promised}, but it is none, or its start is damaged.`
      : "this is not a text file, or any other format that kcover reads.",
    `Give ${READABLE}.`,
    { file },
  );
}
