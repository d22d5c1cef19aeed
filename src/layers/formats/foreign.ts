// Files that are no layer that kcover reads, each named for what it is, and with the command that converts it.

import { existsSync, readdirSync } from "node:fs";
import { InputError } from "../../errors.js";
import { commandLine } from "../../io/shell.js";
import { asBuffer } from "./zip.js";

export const READABLE = "GeoJSON, a shapefile, GeoPackage, KML, GPX, TopoJSON, CSV or xlsx";
const EXPORT = `Export it as ${READABLE}.`;

export interface Foreign {
  readonly name: string;
  /** What to do without GDAL. */
  readonly fix?: string;
  /** What `ogr2ogr` makes of it. */
  readonly into?: "GPKG" | "XLSX";
  /** GDAL opens it under this extension only. */
  readonly extension?: string;
  /** Before the name, for a file that GDAL may take for another format. */
  readonly prefix?: string;
  readonly options?: readonly string[];
}

/** Where some bytes came from, as GDAL must be told. */
export interface Origin {
  readonly file: string | undefined;
  readonly gzipped?: boolean;
  /** Their path in the file, if that is a zip. */
  readonly member?: string;
}

const gis = (name: string, extension?: string): Foreign => ({ name, into: "GPKG", extension });
/** By default GDAL drops the ways of a file whose nodes are not in order, as those from Overpass are not. */
const osm = (name: string): Foreign => ({
  ...gis(name),
  options: ["--config", "OSM_USE_CUSTOM_INDEXING", "NO"],
});
const sheets = (name: string, extension: string): Foreign => ({
  name,
  fix: "Save it as .xlsx",
  into: "XLSX",
  extension,
});

export const ESRI_JSON: Foreign = { ...gis("ArcGIS JSON (Esri JSON)"), prefix: "ESRIJSON:" };
export const SPATIALITE = gis("a SpatiaLite database");
export const SQLITE: Foreign = { name: "an SQLite database with no table of features", into: "XLSX" };
const GEODATABASE = gis("a file geodatabase", "gdb");
const XLS = sheets("an .xls workbook", "xls");

/** Every stream of an Office file has its name in UTF-16. */
const OFFICE_STREAMS: readonly [string, Foreign][] = [
  ["EncryptedPackage", { name: "a workbook with a password", fix: "Save it as .xlsx, with no password." }],
  ["WordDocument", { name: "a Word document", fix: "Copy its table to a workbook." }],
];

const xml = (root: string): RegExp =>
  new RegExp(String.raw`^(\xef\xbb\xbf)?(?:[ .]|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>]*>)*<${root}`);

/** By how the file starts, read as Latin-1 and with control codes as dots. */
const SIGNS: readonly [RegExp, Foreign][] = [
  [/^\xd0\xcf\.\xe0/, XLS],
  [
    /^(\xef\xbb\xbf)?[\s.]*<(!doctype html|html|head|body|table)/i,
    { name: "a web page", fix: "Download the data itself." },
  ],
  [/^version https:\/\/git-lfs/, { name: "a Git LFS pointer", fix: 'Run "git lfs pull".' }],
  [/^%PDF/, { name: "a PDF" }],
  [/^PAR1/, gis("Parquet or GeoParquet")],
  [/^ARROW1\.\./, gis("Arrow or GeoArrow")],
  [/^fgb\./, gis("FlatGeobuf", "fgb")],
  [/^ *(999\.+[^\n]{0,1000}?\.+ *)?0\.+SECTION\.+ *2\./, gis("a DXF drawing", "dxf")],
  [
    /^AutoCAD Binary DXF/,
    { name: "a binary DXF drawing", fix: "Save it as an ASCII DXF, and convert that." },
  ],
  [/^AC10\d\d\.{3}/, { name: "a DWG drawing", fix: "Save it as an ASCII DXF, and convert that." }],
  [/^\.{6}OSMHeader/, osm("OpenStreetMap PBF")],
  [/^\.{4}Standard (Jet|ACE) DB/, gis("an Access database or personal geodatabase", "mdb")],
  [/^!table[ .]+!version/i, gis("a MapInfo table")],
  [/^version +\d+\.+(charset|delimiter|coordsys|columns) /i, gis("a MapInfo interchange file")],
  [
    /^(II\*\.|MM\.\*|\x89PNG|\xff\xd8\xff)/,
    {
      name: "an image",
      fix: `Trace the features, and export them as ${READABLE}. A GeoTIFF can be "terrain" under "reach", or "demand".`,
    },
  ],
  [
    /^(7z\xbc\xaf|Rar!\.|\xfd7zXZ|BZh\d1AY|.{257}ustar[. ])/,
    { name: "an archive, but no zip", fix: "Unpack it, and name the file inside." },
  ],
  [xml(String.raw`osm\b`), osm("OpenStreetMap XML")],
  [xml(String.raw`(rss|feed)\b.*georss`), gis("GeoRSS")],
  [xml("office:document "), { name: "a flat OpenDocument file", fix: "Save it as .xlsx." }],
  [xml(String.raw`(\w+:)?Workbook\b`), { name: "an Excel 2003 XML workbook", fix: "Save it as .xlsx." }],
  [
    xml(String.raw`(?![?!]|(\w+:)?(kml|gpx)\b).*opengis\.net/(gml|wfs)`),
    // GDAL would otherwise write a .gfs file beside it.
    { ...gis("GML"), options: ["-oo", "WRITE_GFS=NO"] },
  ],
  [/^(PROJCS|GEOGCS)\[/, { name: "a shapefile's .prj", fix: "Name the .shp." }],
];

export function foreignFormat(bytes: Uint8Array): Foreign | undefined {
  const buffer = asBuffer(bytes);
  const start = buffer.toString("latin1", 0, 4096).replace(/[^ -\xff]/g, ".");
  const format = SIGNS.find(([pattern]) => pattern.test(start))?.[1];
  const other = format === XLS && OFFICE_STREAMS.find(([name]) => buffer.includes(name, 0, "utf16le"));
  return other ? other[1] : format;
}

/** By the names of its members, or else by their content. */
export function foreignArchive(
  names: readonly string[],
  read: (name: string) => Uint8Array | undefined,
): { format: Foreign; member?: string } | undefined {
  if (names.includes("content.xml")) return { format: sheets("an OpenDocument file", "ods") };
  if (names.includes("xl/workbook.bin"))
    return { format: { name: "an .xlsb workbook", fix: "Save it as .xlsx." } };
  const table = names.find((name) => name.endsWith(".gdbtable"));
  if (table) return { format: GEODATABASE, member: table.replace(/\/?[^/]*$/, "") };
  for (const member of names.filter((name) => /\.(dxf|fgb|gml|mif|osm|parquet|pbf|tab|xml)$/i.test(name))) {
    const format = foreignFormat(read(member) ?? new Uint8Array());
    if (format?.into) return { format, member };
  }
  return undefined;
}

export function foreignFolder(path: string): Foreign | undefined {
  try {
    return readdirSync(path).some((name) => name.endsWith(".gdbtable")) ? GEODATABASE : undefined;
  } catch {
    return undefined;
  }
}

/** GDAL replaces a file without asking. */
function unusedName(stem: string, extension: string): string {
  let name = `${stem}.${extension}`;
  for (let count = 2; existsSync(name); count++) name = `${stem}-${count}.${extension}`;
  return name;
}

function conversion(
  { into = "GPKG", extension, prefix = "", options = [] }: Foreign,
  origin: Origin,
): string {
  const { file = "FILE", gzipped, member } = origin;
  const path = file.replace(/^-/, "./-").replace(/[\\/]+$/, "");
  const stem = path.replace(/\.\w+(\.gz|\.zip|\.pbf)?$/i, "");
  const convert = (source: string): string =>
    commandLine(["ogr2ogr", "-f", into, ...options, unusedName(stem, into.toLowerCase()), prefix + source]);
  const named = (name: string): boolean => !extension || name.toLowerCase().endsWith(`.${extension}`);
  if (member !== undefined && named(member))
    return convert(`/vsizip/${/\.zip$/i.test(path) ? path : `{${path}}`}/${member}`);
  if (member === undefined && (gzipped ? !extension : named(path)))
    return convert(gzipped ? `/vsigzip/${path}` : path);
  const copy = unusedName(stem, extension ?? "");
  const copying =
    member !== undefined
      ? commandLine(["unzip", "-qj", path, "-d", copy])
      : gzipped
        ? `${commandLine(["gzip", "-dc", path])} > ${commandLine([copy])}`
        : commandLine(["cp", "-R", path, copy]);
  return `${copying} && ${convert(copy)}`;
}

export function foreignError(format: Foreign, origin: Origin): InputError {
  const { name, fix, into } = format;
  const advice = into
    ? `${fix ? `${fix}, or convert` : "Convert"} it with GDAL, and name the new file: ${conversion(format, origin)}`
    : (fix ?? EXPORT);
  return new InputError(`this is ${name}, which kcover does not read.`, advice, { file: origin.file });
}
