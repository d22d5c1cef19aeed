// A file to its list of layers. Its content tells its format; its name only words the messages.

import { existsSync } from "node:fs";
import { posix } from "node:path";
import { InputError, quote } from "../errors.js";
import { once } from "../io/lazy.js";
import { decodeCharacters, decodeText, gunzipped, readWhole } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { csvTable } from "./formats/csv.js";
import { declaredText, garbling } from "./formats/encoding.js";
import { foreignArchive, foreignError, foreignFormat, READABLE } from "./formats/foreign.js";
import { geoPackageContents, isSqlite } from "./formats/geopackage.js";
import { isJson, jsonContents } from "./formats/json.js";
import { isKml, kmlContents } from "./formats/kml.js";
import { isShapefile, shapefileLayer } from "./formats/shapefile.js";
import { workbookContents } from "./formats/workbook.js";
import { Archive, isZip } from "./formats/zip.js";
import type { Contents, Entry, Layer, Sidecar } from "./layer.js";
import { locateHeader } from "./tables/header.js";

export { formatOfFile } from "./identify.js";

/** The formats that an extension promises, of which the first is named in messages. */
const PROMISED = new Map(
  Object.entries({
    shp: ["shapefile"],
    gpkg: ["GeoPackage"],
    kml: ["KML"],
    kmz: ["KMZ", "KML"],
    xlsx: ["workbook"],
    xls: ["workbook"],
    zip: ["zip archive", "KMZ"],
    geojson: ["GeoJSON", "JSON", "GeoJSON lines"],
    topojson: ["TopoJSON"],
  }),
);

const extensionOf = (file = ""): string => /\.(\w+)(\.gz)?$/.exec(file.toLowerCase())?.[1] ?? "";
const withoutExtension = (file: string): string => file.replace(/\.\w+(\.gz)?$/i, "");

/** In order. A table beside a map is read only if it is named, since it often just describes the map. */
const MEMBERS = [/\.(shp|gpkg|kml|geojson[ls]?|topojson)$/i, /\.(csv|tsv|json|ndjson|jsonl)$/i, /\.txt$/i];

function onlyLayer({ entries, warnings = [] }: Contents): Layer {
  const layer = entries[0].read();
  return { ...layer, warnings: [...warnings, ...(layer.warnings ?? [])] };
}

function archiveContents(archive: Archive): Contents {
  const { file, names } = archive;
  if (names.includes("xl/workbook.xml")) return workbookContents(archive);
  const main = MEMBERS.map((pattern) => names.filter((name) => pattern.test(name))).find(
    ({ length }) => length > 0,
  );
  if (!main) {
    const foreign = foreignArchive(names, (name) => archive.read(name));
    if (foreign) throw foreignError(foreign[0], file, foreign[1]);
    throw new InputError("the zip archive holds no layer.", `Zip ${READABLE}.`, { file });
  }
  const members = [...new Set([...main, ...names.filter((name) => /\.[ct]sv$/i.test(name))])];
  const stems = members.map((name) => withoutExtension(posix.basename(name)));
  const entries = members.flatMap((name, at): Entry[] => {
    const beside: Sidecar = (extension) => archive.read(`${withoutExtension(name)}.${extension}`);
    const open = (): Contents =>
      looseContents(archive.read(name) as Buffer, `${file ?? "zip"}/${name}`, beside);
    const own = stems.indexOf(stems[at]) === stems.lastIndexOf(stems[at]) ? stems[at] : name;
    if (/\.(shp|csv|tsv|txt)$/i.test(name))
      return [{ name: own, spare: at >= main.length, read: once(() => onlyLayer(open())) }];
    // GDAL's KMZ has a doc.kml that only links to the layers beside it.
    if (name === "doc.kml" && main.length > 1 && !archive.read(name)?.includes("Placemark")) return [];
    return open().entries.map((entry) => ({ ...entry, name: entry.name ?? own }));
  });
  return { file, format: /\.kml$/i.test(members[0]) ? "KMZ" : "zip archive", entries };
}

function textContents(text: string, file: string | undefined): Contents {
  if (isJson(text)) return jsonContents(text, file);
  if (isKml(text)) return kmlContents(text, file);
  const table = csvTable(text, file);
  const [promised] = PROMISED.get(extensionOf(file)) ?? [];
  if (!promised && text.trim() === "")
    throw new InputError("the file is empty.", "Download or export it again.", { file });
  if (promised && !locateHeader(table, {})) {
    const problem =
      text.trim() === "" ? "is empty" : `is text that starts ${quote(text.trim().slice(0, 40))}`;
    throw new InputError(`its name says ${promised}, but it ${problem}.`, "Download or export it again.", {
      file,
    });
  }
  return { file, format: "CSV", entries: [{ read: () => table }] };
}

function looseContents(bytes: Uint8Array, file: string | undefined, beside: Sidecar): Contents {
  const extension = extensionOf(file);
  if (["dbf", "shx"].includes(extension))
    throw new InputError(`this is a shapefile's .${extension}.`, "Name the .shp beside it.", { file });
  if (isShapefile(bytes)) {
    const name = file === undefined ? undefined : withoutExtension(posix.basename(file));
    return {
      file,
      format: "shapefile",
      entries: [{ name, read: once(() => shapefileLayer(bytes, file, beside)) }],
    };
  }
  if (isSqlite(bytes)) return geoPackageContents(bytes, file, beside);
  const foreign = foreignFormat(bytes);
  if (foreign) throw foreignError(foreign, file);
  const declared = declaredText(bytes);
  const text = declared ?? decodeCharacters(bytes);
  if (!text.includes("\0")) {
    const warnings = declared ? [] : garbling(bytes, text, "Save it as UTF-8.");
    return { ...textContents(decodeText(text, LIMITS.dataBytes, file), file), warnings };
  }
  const [promised] = PROMISED.get(extension) ?? [];
  throw new InputError(
    promised
      ? `its name says ${promised}, but it is none, or its start is damaged.`
      : "this is not a text file, or any other format that kcover reads.",
    `Give ${READABLE}.`,
    { file },
  );
}

export function contentsOf(
  input: string | Uint8Array,
  file: string | undefined,
  beside: Sidecar = () => undefined,
): Contents {
  if (typeof input === "string") return textContents(decodeText(input, LIMITS.dataBytes, file), file);
  const bytes = gunzipped(input, LIMITS.dataBytes, file);
  const promised = PROMISED.get(extensionOf(file));
  const zipped = ["xlsx", "kmz"].includes(extensionOf(file)) && promised ? promised[0] : "zip archive";
  const contents = isZip(bytes)
    ? archiveContents(new Archive(bytes, file, zipped))
    : looseContents(bytes, file, beside);
  if (!promised || promised.includes(contents.format)) return contents;
  return {
    ...contents,
    warnings: [
      ...(contents.warnings ?? []),
      `its name says ${promised[0]}, but it is read as what it is: ${contents.format}.`,
    ],
  };
}

export function openFile(file: string): Contents {
  const beside: Sidecar = (extension) => {
    const names = [extension, extension.toUpperCase()].map((own) => `${withoutExtension(file)}.${own}`);
    const found = names.find((name) => existsSync(name));
    return found === undefined ? undefined : readWhole(found, LIMITS.dataBytes);
  };
  return contentsOf(readWhole(file, LIMITS.dataBytes), file, beside);
}
