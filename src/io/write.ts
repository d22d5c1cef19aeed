import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type * as Zlib from "node:zlib";
import { InputError } from "../errors.js";
import { lazy } from "./lazy.js";

const zlib = lazy<typeof Zlib>("node:zlib");

export interface Output {
  /** A name that ends in `.gz` is compressed. */
  readonly file: string;
  /** A chunk need only stay valid until the next one is asked for. */
  readonly content: string | Iterable<Uint8Array>;
}

function unwritable(file: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  const full = code === "ENOSPC" || code === "EFBIG" || code === "EDQUOT";
  const reason = full
    ? "there is no room on the disk"
    : code === "ENOENT"
      ? "its folder does not exist"
      : code;
  const fix = full ? "Free some space, or write a .gz file." : "Check the path and its permissions.";
  return new InputError(`cannot be written: ${reason}.`, `${fix} Any earlier file is unchanged.`, { file });
}

/** Fails now, not after a long solve, if `file` could not be written. */
export function ensureWritable(file: string): void {
  try {
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError("this is a folder.", "Name a file to write.", { file });
    }
    fs.accessSync(dirname(file), fs.constants.W_OK);
  } catch (error) {
    throw unwritable(file, error);
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(descriptor, bytes, done);
}

async function* gzipped(chunks: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const gzip = zlib().createGzip({ level: 6, chunkSize: 1 << 18 });
  const ready: Buffer[] = [];
  gzip.once("data", (head: Buffer) => {
    head[9] = 255; // "Unknown system", where zlib would name the platform it runs on.
  });
  gzip.on("data", (part: Buffer) => ready.push(part));
  for (const chunk of chunks) {
    await new Promise((done) => gzip.write(chunk, done));
    yield* ready.splice(0);
  }
  await new Promise((done) => gzip.on("end", done).end());
  yield* ready;
}

async function fill(descriptor: number, { file, content }: Output, signal?: AbortSignal): Promise<void> {
  const chunks = typeof content === "string" ? [Buffer.from(content)] : content;
  let count = 0;
  for await (const chunk of /\.gz$/i.test(file) ? gzipped(chunks) : chunks) {
    writeAll(descriptor, chunk);
    if (++count % 16 === 0) await nextTurn(); // Lets a signal through.
    signal?.throwIfAborted();
  }
}

/** Writes every file under a temporary name, and renames them only once all are whole. */
export async function writeFiles(outputs: readonly Output[], signal?: AbortSignal): Promise<void> {
  const staged: { temporary: string; target: string }[] = [];
  let current = "";
  try {
    for (const output of outputs) {
      current = output.file;
      ensureWritable(current);
      const old = fs.statSync(current, { throwIfNoEntry: false });
      const target = old?.isFile() ? fs.realpathSync(current) : current;
      const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
      const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${unique}.tmp`);
      // A rename would replace a named pipe or a device, not feed it.
      const direct = old !== undefined && !old.isFile();
      const descriptor = direct ? fs.openSync(target, "w") : fs.openSync(temporary, "wx", old?.mode);
      if (!direct) staged.push({ temporary, target });
      try {
        await fill(descriptor, output, signal);
      } finally {
        fs.closeSync(descriptor);
      }
    }
    for (const { temporary, target } of staged) fs.renameSync(temporary, target);
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    throw unwritable(current, error);
  }
}
