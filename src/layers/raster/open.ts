// A file or a folder to the rasters in it.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors.js";
import {
  decodeCharacters,
  gunzipped,
  isGzip,
  isRegularFile,
  peekBytes,
  readSlice,
  readWhole,
} from "../../io/read.js";
import { commandLine } from "../../io/shell.js";
import { byText } from "../../io/texts.js";
import { LIMITS } from "../../limits.js";
import { foreignFormat } from "../formats/foreign.js";
import { Archive, asBuffer, isZip } from "../formats/zip.js";
import { asciiGrid, isAsciiGrid } from "./ascii-grid.js";
import type { Affine, Bytes, Raster } from "./raster.js";
import { withSidecars } from "./sidecars.js";
import { isSrtm, srtmRaster } from "./srtm.js";
import { tiffRaster } from "./tiff.js";
import { isTiff } from "./tiff-tags.js";

/** A raster that is known to lie somewhere. */
export interface Tile extends Raster {
  readonly affine: Affine;
  /** Of its bytes, unzipped, and then of the files beside it that were read. */
  sha256(): string;
}

/** Among other files, in a folder or a zip. */
const RASTER_NAME = /\.(tiff?|hgt|asc)(\.gz)?$/i;
const CHUNK = 1 << 22;

const stemOf = (file: string): string => file.replace(/\.\w+(\.gz)?$/i, "");

function inMemory(file: string, given: Uint8Array, beside: Bytes["beside"]): Bytes {
  const bytes = asBuffer(gunzipped(given, LIMITS.dataBytes, file));
  return {
    file,
    beside,
    size: bytes.length,
    slice: (start, length) => bytes.subarray(start, start + length),
  };
}

function partsOf(file: string): Bytes[] {
  const start = readSlice(file, 0, 4);
  if (isZip(start)) {
    const archive = new Archive(readWhole(file, LIMITS.dataBytes), file, "zip archive");
    return archive.names
      .filter((name) => RASTER_NAME.test(name))
      .map((name) =>
        inMemory(`${file}/${name}`, archive.read(name) as Buffer, (ending) =>
          archive.read(stemOf(name) + ending)?.toString(),
        ),
      );
  }
  const beside: Bytes["beside"] = (ending) => {
    const found = [ending, ending.toUpperCase()]
      .map((own) => stemOf(file) + own)
      .find((name) => existsSync(name));
    return found && decodeCharacters(readWhole(found, LIMITS.specBytes));
  };
  if (isGzip(start)) return [inMemory(file, readWhole(file, LIMITS.dataBytes), beside)];
  return [
    { file, beside, size: statSync(file).size, slice: (from, length) => readSlice(file, from, length) },
  ];
}

function notRaster(file: string, start: Buffer): InputError {
  if (start.length === 0)
    return new InputError("the file is empty.", "Download or export it again.", { file });
  const foreign = foreignFormat(start);
  return new InputError(
    `this is ${foreign ? `${foreign.name}, and ` : ""}not a GeoTIFF, an SRTM tile or an Esri ASCII grid.`,
    foreign && foreign.name !== "an image" && !foreign.into && foreign.fix
      ? foreign.fix
      : `If it is a raster, convert it with GDAL, and name the new file: ${commandLine(["gdal_translate", file, "plain.tif"])}`,
    { file },
  );
}

function tileOf(given: Bytes, band: number | undefined): Tile {
  const sidecars: string[] = [];
  const beside: Bytes["beside"] = (ending) => {
    const text = given.beside(ending);
    // A GIS writes an .aux.xml of statistics as soon as it shows a raster, and that changes nothing.
    if (text !== undefined && !ending.endsWith(".xml")) sidecars.push(text);
    return text;
  };
  const bytes = { ...given, beside };
  const start = bytes.slice(0, 4096);
  const format = isTiff(start)
    ? tiffRaster
    : isAsciiGrid(start)
      ? asciiGrid
      : isSrtm(bytes.file) && srtmRaster;
  if (!format) throw notRaster(bytes.file, start);
  return {
    ...withSidecars(format(bytes, band), bytes, band),
    sha256() {
      const hash = createHash("sha256");
      for (let from = 0; from < bytes.size; from += CHUNK) hash.update(bytes.slice(from, CHUNK));
      return hash.update(sidecars.join("")).digest("hex");
    },
  };
}

/** By its start. A zip is left to the readers of layers, since a shapefile or a KMZ may come with a picture. */
export function isRaster(file: string): boolean {
  const start = isRegularFile(file) && asBuffer(peekBytes(file));
  return start && (isTiff(start) || isAsciiGrid(start));
}

export function openTiles(path: string, band: number | undefined): Tile[] {
  const files = statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true, encoding: "utf8" })
        .filter((name) => !/(^|[\\/])\./.test(name) && (RASTER_NAME.test(name) || /\.zip$/i.test(name)))
        .sort(byText)
        .map((name) => join(path, name))
    : [path];
  const tiles = files.flatMap(partsOf).map((bytes) => tileOf(bytes, band));
  if (tiles.length > 0) return tiles;
  throw new InputError("it holds no .tif, .hgt or .asc file.", "Name the raster itself.", { file: path });
}
