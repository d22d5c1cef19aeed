// Unpacks a TIFF's strips and tiles. The geotiff package cannot serve: it only reads asynchronously, and it misreads
// big-endian files that have a predictor.

import type * as Zlib from "node:zlib";
import type * as Zstd from "fzstd";
import { lazy } from "../../io/lazy.js";

const zlib = lazy<typeof Zlib>("node:zlib");
const zstd = lazy<typeof Zstd>("fzstd");
const lerc = lazy<{
  decode(input: ArrayBuffer): { pixels: ArrayLike<number>[]; mask?: Uint8Array | null };
}>("lerc");

/** `size` is that of a whole block, unpacked. Fewer bytes may come back. */
type Codec = (packed: Uint8Array, size: number) => Uint8Array;

const [CLEAR, END] = [256, 257];

/** TIFF 6.0, section 13. Each code stands for a stretch of what has been written already. */
function lzw(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  const [starts, lengths] = [new Int32Array(4096), new Int32Array(4096)];
  let [at, held, bits, width, next, last] = [0, 0, 0, 9, END + 1, -1];
  for (let from = 0; from < packed.length && at < size; from++) {
    held = (held << 8) | packed[from];
    bits += 8;
    if (bits < width) continue;
    bits -= width;
    const code = (held >>> bits) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [width, next, last] = [9, END + 1, -1];
      continue;
    }
    if (last >= 0 && next < 4096) {
      starts[next] = last;
      lengths[next++] = at - last + 1;
      if (next + 1 === 1 << width && width < 12) width++;
    }
    if (code >= next) throw new RangeError("an unknown code");
    last = at;
    if (code < CLEAR) out[at++] = code;
    else for (let own = starts[code], end = own + lengths[code]; own < end; own++) out[at++] = out[own];
  }
  return out.subarray(0, at);
}

/** Section 9. */
function packBits(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  let at = 0;
  for (let from = 0; from < packed.length && at < size; ) {
    const lead = packed[from++];
    if (lead < 128)
      for (const end = from + lead + 1; from < end && from < packed.length; ) out[at++] = packed[from++];
    else if (lead > 128) {
      out.fill(packed[from++], at, at + 257 - lead);
      at += 257 - lead;
    }
  }
  return out.subarray(0, at);
}

const plain: Codec = (packed) => packed;
const deflate: Codec = (packed, size) => zlib().inflateSync(packed, { maxOutputLength: size });
const zstandard: Codec = (packed) => zstd().decompress(packed);

/** By the number in the tag. */
export const CODECS: Record<number, Codec | undefined> = {
  1: plain,
  5: lzw,
  8: deflate,
  32773: packBits,
  32946: deflate,
  50000: zstandard,
};

/** It packs values rather than bytes, and may be wrapped in another codec. */
export const LERC = 34887;

export function lercValues(packed: Uint8Array, wrapping: number, size: number): Float32Array {
  // Where nothing can be saved, LERC adds a mask and a header to the values.
  const blob = [plain, deflate, zstandard][wrapping](packed, 2 * size + 1024);
  const { pixels, mask } = lerc().decode(new Uint8Array(blob).buffer);
  return Float32Array.from(pixels[0], (value, at) => (mask && !mask[at] ? NaN : value));
}

const WORDS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

/** How a block's samples are stored. */
export interface Packing {
  /** In bytes. */
  readonly width: keyof typeof WORDS;
  /** In a row, and in a cell. */
  readonly inRow: number;
  readonly inCell: number;
  readonly predictor: number;
  readonly littleEndian: boolean;
}

function addUp(words: { length: number; [at: number]: number }, inRow: number, stride: number): void {
  for (let row = 0; row < words.length; row += inRow)
    for (let at = row + stride; at < row + inRow; at++) words[at] += words[at - stride];
}

/** The samples with no predictor, and little-endian. */
export function plainSamples(unpacked: Uint8Array, packing: Packing): ArrayBuffer {
  const { width, inRow, inCell, predictor, littleEndian } = packing;
  const out = new Uint8Array(unpacked);
  if (predictor === 3) {
    // Adobe's technical note 3: a row has the first byte of every sample, then every second byte, and so on.
    addUp(out, width * inRow, inCell);
    const planes = out.slice();
    for (let row = 0; row < out.length; row += width * inRow)
      for (let byte = 0; byte < width; byte++)
        for (let at = 0; at < inRow; at++)
          out[row + at * width + width - 1 - byte] = planes[row + byte * inRow + at];
    return out.buffer;
  }
  if (!littleEndian && width > 1) Buffer.from(out.buffer)[`swap${(8 * width) as 16 | 32 | 64}`]();
  // Sums wrap round alike for numbers and for bigints.
  if (predictor === 2) addUp(new WORDS[width](out.buffer) as Uint8Array, inRow, inCell);
  return out.buffer;
}
