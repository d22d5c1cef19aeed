import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { pipeline } from "node:stream";
import type * as Zlib from "node:zlib";
import { InputError } from "../errors.js";
import { lazy } from "./lazy.js";

const zlib = lazy<typeof Zlib>("node:zlib");

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function tooLarge(file: string | undefined, limit: number): InputError {
  return new InputError(
    `the file is larger than the limit of ${limit / 1e6} MB for its kind.`,
    "Check that it is the right file, or make it smaller.",
    { file },
  );
}

function unreadable(file: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  const reasons: Record<string, string> = { ENOENT: "no such file", EISDIR: "this is a folder, not a file" };
  return new InputError(`${reasons[code ?? ""] ?? `cannot be read (${code})`}.`, "Check the path.", { file });
}

/** Up to `most` bytes. The size on disk is only a hint, since pipes and devices state none. */
function readBytes(file: string, most: number, refuseLarger: boolean): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const { size } = fstatSync(descriptor);
    if (refuseLarger && size > most) throw tooLarge(file, most);
    const parts: Buffer[] = [];
    let total = 0;
    while (total <= most) {
      const part = Buffer.allocUnsafe(Math.min(most + 1, Math.max(size - total, 1 << 16)));
      const count = readSync(descriptor, part);
      if (count === 0) break;
      parts.push(part.subarray(0, count));
      total += count;
    }
    if (refuseLarger && total > most) throw tooLarge(file, most);
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  } catch (error) {
    throw unreadable(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Fewer bytes come back if the file ends first. */
export function readSlice(file: string, start: number, length: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const slice = Buffer.allocUnsafe(length);
    return slice.subarray(0, readSync(descriptor, slice, 0, length, start));
  } catch (error) {
    throw unreadable(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length < 4) return undefined;
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return "utf-16be";
  return undefined;
}

export function decodeCharacters(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some Node versions decode this as Latin-1 and lose the euro sign and curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** The bytes as they are, unless they are gzipped. */
export function gunzipped(bytes: Uint8Array, limit: number, file?: string): Uint8Array {
  if (bytes.length > limit) throw tooLarge(file, limit);
  try {
    return isGzip(bytes) ? zlib().gunzipSync(bytes, { maxOutputLength: limit }) : bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(file, limit);
    throw new InputError("the gzip data is cut off or damaged.", "Copy or write the file again.", { file });
  }
}

/** Text as people save it (gzip, UTF-8, UTF-16, Windows-1252, any line ends), with plain line feeds. */
export function decodeText(input: string | Uint8Array, limit: number, file?: string): string {
  if (input.length > limit) throw tooLarge(file, limit);
  const text = typeof input === "string" ? input : decodeCharacters(gunzipped(input, limit, file));
  if (text.includes("\0")) {
    throw new InputError(
      "this is not a text file.",
      "Check that it is the right file, and save it as plain text.",
      {
        file,
      },
    );
  }
  return text.replace(/^\ufeff+/, "").replace(/\r+\n|\r/g, "\n");
}

export const readWhole = (file: string, limit: number): Buffer => readBytes(file, limit, true);

export function readText(file: string, limit: number): string {
  return decodeText(readWhole(file, limit), limit, file);
}

/** A pipe is not, and can be read only once. */
export function isRegularFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The start of a file, unzipped, for telling what kind of file it is. */
export const peekBytes = (file: string, size = 1 << 14): Uint8Array => peekedIn(readBytes(file, size, false));

/** The bytes as they are, or if they are gzipped, the start of what they hold. */
export function peekedIn(bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  try {
    return zlib().gunzipSync(bytes.subarray(0, 1 << 14), { finishFlush: zlib().constants.Z_SYNC_FLUSH });
  } catch {
    return new Uint8Array();
  }
}

export const peekText = (file: string): string => decodeCharacters(peekBytes(file));

/** A file's bytes, unzipped, a piece at a time. `onDamage` hears of gzip data that ends early or is corrupt. */
export async function* readChunks(file: string, onDamage?: () => void): AsyncGenerator<Buffer> {
  const zipped = isGzip(readBytes(file, 2, false));
  const raw = createReadStream(file, { highWaterMark: 1 << 20 });
  try {
    yield* zipped ? pipeline(raw, zlib().createGunzip({ chunkSize: 1 << 16 }), () => {}) : raw;
  } catch (error) {
    if (!String((error as NodeJS.ErrnoException).code).startsWith("Z_")) throw unreadable(file, error);
    onDamage?.();
  } finally {
    raw.destroy();
  }
}
