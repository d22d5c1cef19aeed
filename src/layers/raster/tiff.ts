// A GeoTIFF, of which only the strips or tiles that are asked for are read.

import { grouped, InputError } from "../../errors.js";
import { commandLine } from "../../io/shell.js";
import { LIMITS } from "../../limits.js";
import { damaged, parsing } from "../formats/damage.js";
import { geoKeysOf } from "./geo-keys.js";
import { type Bytes, commonWindow, type Described, type Raster, type Window } from "./raster.js";
import { CODECS, LERC, lercValues, type Packing, plainSamples } from "./tiff-codecs.js";
import { type Directory, directoriesOf, TAG } from "./tiff-tags.js";

const FORMAT = "GeoTIFF";

/** By the sample format (1 unsigned, 2 signed, 3 floating) and the bits. */
const ARRAYS: Record<string, (new (buffer: ArrayBuffer) => ArrayLike<number | bigint>) | undefined> = {
  "1 8": Uint8Array,
  "1 16": Uint16Array,
  "1 32": Uint32Array,
  "1 64": BigUint64Array,
  "2 8": Int8Array,
  "2 16": Int16Array,
  "2 32": Int32Array,
  "2 64": BigInt64Array,
  "3 32": Float32Array,
  "3 64": Float64Array,
};

const [MASK, PALETTE] = [4, 3];

function unreadable(file: string, what: string, options: readonly string[] = []): InputError {
  const command = [
    "gdal_translate",
    ...options,
    "-co",
    "COMPRESS=DEFLATE",
    "-co",
    "TILED=YES",
    file,
    "plain.tif",
  ];
  return new InputError(
    `the GeoTIFF ${what}, which kcover cannot read.`,
    `Convert it with GDAL, and name the new file: ${commandLine(command)}`,
    { file },
  );
}

const first = (image: Directory, tag: number, usual = 1): number => image.numbers(tag)[0] ?? usual;

/** `band` counts from 0. */
function imageReader(bytes: Bytes, image: Directory, band: number): (window: Window) => Float32Array {
  const { file } = bytes;
  const [columns, rows, bits, bands] = [TAG.columns, TAG.rows, TAG.bits, TAG.samples].map((tag) =>
    first(image, tag),
  );
  const [compression, predictor] = [first(image, TAG.compression), first(image, TAG.predictor)];
  const isTiled = image.numbers(TAG.tileColumns).length > 0;
  const [across, down] = isTiled
    ? [first(image, TAG.tileColumns), first(image, TAG.tileRows)]
    : [columns, Math.min(rows, first(image, TAG.stripRows, rows))];
  const offsets = image.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const sizes = image.numbers(isTiled ? TAG.tileSizes : TAG.stripSizes);
  const inCell = first(image, TAG.planar) === 2 ? 1 : bands;
  const [perRow, perBand] = [
    Math.ceil(columns / across),
    Math.ceil(columns / across) * Math.ceil(rows / down),
  ];
  const rowSize = Math.ceil((across * inCell * bits) / 8);
  const [codec, Samples] = [CODECS[compression], ARRAYS[`${first(image, TAG.sampleFormat)} ${bits}`]];
  if (compression === LERC ? inCell > 1 : !codec)
    throw unreadable(
      file,
      `is packed by method ${compression}${compression === LERC ? " in several bands" : ""}`,
    );
  if (!Samples && (bits > 1 || inCell > 1))
    throw unreadable(file, `has ${bits}-bit values of a rare type`, ["-ot", "Float32"]);
  if (predictor > 3 || first(image, TAG.orientation) !== 1)
    throw unreadable(file, "has its cells in an unusual order");
  if (rowSize * down > LIMITS.dataBytes)
    throw unreadable(file, `has a block of ${grouped(across * down)} cells`);
  const isWhole = offsets.every((offset, block) => offset + sizes[block] <= bytes.size);
  if (!isWhole || !(offsets.length >= (perBand * bands) / inCell && perBand > 0)) throw damaged(FORMAT, file);
  const packing = {
    width: bits / 8,
    inRow: across * inCell,
    inCell,
    predictor,
    littleEndian: image.littleEndian,
  } as Packing;

  /** Of a block's first so many rows: the value in each cell. */
  const decoded = (packed: Buffer, used: number): ((row: number, column: number) => number) => {
    if (!codec) {
      const values = lercValues(packed, image.numbers(TAG.lerc)[1] ?? 0, rowSize * down);
      if (values.length < used * across) throw damaged(FORMAT, file);
      return (row, column) => values[row * across + column];
    }
    const unpacked = codec(packed, rowSize * down).subarray(0, rowSize * used);
    if (unpacked.length < rowSize * used) throw damaged(FORMAT, file);
    if (!Samples) return (row, column) => (unpacked[row * rowSize + (column >> 3)] >> (7 - (column & 7))) & 1;
    const [samples, own] = [new Samples(plainSamples(unpacked, packing)), band % inCell];
    return (row, column) => Number(samples[(row * across + column) * inCell + own]);
  };

  return (window) => {
    const values = new Float32Array(window.columns * window.rows).fill(NaN);
    for (let top = window.top - (window.top % down); top < window.top + window.rows; top += down)
      for (
        let left = window.left - (window.left % across);
        left < window.left + window.columns;
        left += across
      ) {
        const block = (inCell === 1 ? band * perBand : 0) + (top / down) * perRow + left / across;
        // A sparse file leaves out the blocks that have no data.
        if (sizes[block] === 0) continue;
        const part = commonWindow(window, { left, top, columns: across, rows: down }) as Window;
        const valueAt = decoded(bytes.slice(offsets[block], sizes[block]), part.top + part.rows - top);
        for (let row = part.top; row < part.top + part.rows; row++) {
          let at = (row - window.top) * window.columns + part.left - window.left;
          for (let column = part.left; column < part.left + part.columns; column++)
            values[at++] = valueAt(row - top, column - left);
        }
      }
    return values;
  };
}

/** What GDAL writes in tags of its own. */
function gdalTags(image: Directory, band: number): Described {
  const items = [...image.text(TAG.metadata).matchAll(/<Item\b([^>]*)>([^<]*)</g)];
  const item = (role: string): string | undefined =>
    items.find(([, about]) => about.includes(`role="${role}"`) && about.includes(`sample="${band}"`))?.[2];
  const [unit, noData] = [item("unittype"), image.text(TAG.noData).trim()];
  return {
    scale: Number(item("scale") ?? 1),
    offset: Number(item("offset") ?? 0),
    ...(unit && { unit }),
    ...(noData && { noData: Number(noData) }),
  };
}

/** `stated` is the band that the spec names, from 1. */
export function tiffRaster(bytes: Bytes, stated: number | undefined): Raster {
  const { file } = bytes;
  return parsing(FORMAT, file, () => {
    const [image, ...others] = directoriesOf(bytes);
    const [columns, rows, bands] = [TAG.columns, TAG.rows, TAG.samples].map((tag) => first(image, tag));
    const isBytes = first(image, TAG.bits) <= 8;
    if (stated === undefined && (bands > 1 || first(image, TAG.photometric) === PALETTE))
      throw new InputError(
        isBytes ? "this is a picture: its cells are colours." : `the GeoTIFF has ${bands} bands.`,
        `${isBytes ? "Download the data itself. If one of its bands does hold the values, name" : "Name"} that band, as in { file: FILE, band: 1 }`,
        { file },
      );
    const band = (stated ?? 1) - 1;
    if (band >= bands)
      throw new InputError(`there is no band ${stated}.`, `It has ${bands}, and they count from 1.`, {
        file,
      });
    const read = imageReader(bytes, image, band);
    const mask = others.find((other) => first(other, TAG.subfile, 0) === MASK);
    const readMask = mask && imageReader(bytes, mask, 0);
    const masked = (window: Window): Float32Array => {
      const [values, kept] = [read(window), readMask?.(window)];
      return kept ? values.map((value, at) => (kept[at] > 0 ? value : NaN)) : values;
    };
    return {
      file,
      columns,
      rows,
      isBytes,
      ...geoKeysOf(image),
      ...gdalTags(image, band),
      read: (window) => parsing(FORMAT, file, () => masked(window)),
    };
  });
}
