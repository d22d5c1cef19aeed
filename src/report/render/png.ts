// A picture of few colours, as a PNG in a data URI.

import type * as Zlib from "node:zlib";
import { lazy } from "../../io/lazy.js";

const zlib = lazy<typeof Zlib>("node:zlib");

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

function chunk(type: string, data: Uint8Array): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(zlib().crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

/** Each pixel is a place in the palette, whose colours are written #rrggbbaa. */
export function pngUri(columns: number, pixels: Uint8Array, palette: readonly string[]): string {
  const rows = pixels.length / columns;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(columns);
  header.writeUInt32BE(rows, 4);
  // Each row starts with a 0, for no filter.
  const lines = new Uint8Array(rows * (columns + 1));
  for (let row = 0; row < rows; row++)
    lines.set(pixels.subarray(row * columns, (row + 1) * columns), row * (columns + 1) + 1);
  const part = (from: number, to: number): Buffer =>
    Buffer.from(palette.map((colour) => colour.slice(from, to)).join(""), "hex");
  const file = Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("PLTE", part(1, 7)),
    chunk("tRNS", part(7, 9)),
    chunk("IDAT", zlib().deflateSync(lines)),
    chunk("IEND", new Uint8Array()),
  ]);
  return `data:image/png;base64,${file.toString("base64")}`;
}
