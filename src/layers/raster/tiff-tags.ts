// The directories of a TIFF or a BigTIFF: for each image, its tags (TIFF 6.0, section 2).

import type { Bytes } from "./raster.js";

export const TAG = {
  subfile: 254,
  columns: 256,
  rows: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  stripRows: 278,
  stripSizes: 279,
  planar: 284,
  predictor: 317,
  tileColumns: 322,
  tileRows: 323,
  tileOffsets: 324,
  tileSizes: 325,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoNumbers: 34736,
  geoText: 34737,
  metadata: 42112,
  noData: 42113,
  lerc: 50674,
} as const;

/** A tag that is absent has no numbers, and no text. */
export interface Directory {
  readonly littleEndian: boolean;
  numbers(tag: number): readonly number[];
  text(tag: number): string;
}

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const BYTE: [number, Getter] = [1, (view, at) => view.getUint8(at)];
const SHORT: [number, Getter] = [2, (view, at, little) => view.getUint16(at, little)];
const LONG: [number, Getter] = [4, (view, at, little) => view.getUint32(at, little)];
const LONG8: [number, Getter] = [8, (view, at, little) => Number(view.getBigUint64(at, little))];

/** The size of each type that those tags can have, and how to read it. */
const TYPES: Record<number, [number, Getter] | undefined> = {
  1: BYTE,
  2: BYTE,
  3: SHORT,
  4: LONG,
  7: BYTE,
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  16: LONG8,
};

/** A file has an image, a mask, and a few overviews of each. */
const MOST_IMAGES = 64;

export const isTiff = (start: Buffer): boolean =>
  /^(4949(2a|2b)00|4d4d00(2a|2b))/.test(start.toString("hex", 0, 4));

/** It throws a RangeError if the file is cut off. */
export function directoriesOf(bytes: Bytes): Directory[] {
  const head = bytes.slice(0, 4);
  const littleEndian = head[0] === 0x49;
  const [pointer, counter] = head.includes(0x2b) ? [LONG8, LONG8] : [LONG, SHORT];
  const [wide] = pointer;
  const whole = (start: number, length: number): Buffer => {
    if (start + length > bytes.size) throw new RangeError("past the file's end");
    return bytes.slice(start, length);
  };
  const numbersAt = (start: number, [size, get]: [number, Getter], count = 1): number[] => {
    const { buffer, byteOffset, length } = whole(start, size * count);
    const view = new DataView(buffer, byteOffset, length);
    return Array.from({ length: count }, (_, at) => get(view, at * size, littleEndian));
  };
  const directories: Directory[] = [];
  for (let [start] = numbersAt(wide, pointer); start > 0 && directories.length < MOST_IMAGES; ) {
    const entries = new Map<number, { type: [number, Getter]; count: number; start: number }>();
    let at = start + counter[0];
    for (let [left] = numbersAt(start, counter); left > 0; left--, at += 4 + 2 * wide) {
      const [[tag, code], [count, offset]] = [numbersAt(at, SHORT, 2), numbersAt(at + 4, pointer, 2)];
      const type = TYPES[code];
      if (type) entries.set(tag, { type, count, start: type[0] * count <= wide ? at + 4 + wide : offset });
    }
    directories.push({
      littleEndian,
      numbers(tag) {
        const entry = entries.get(tag);
        return entry ? numbersAt(entry.start, entry.type, entry.count) : [];
      },
      text(tag) {
        const entry = entries.get(tag);
        return entry ? whole(entry.start, entry.count).toString("latin1").replace(/\0+$/, "") : "";
      },
    });
    [start] = numbersAt(at, pointer);
  }
  return directories;
}
