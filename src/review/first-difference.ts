import type { ModelFormat } from "../formats/model-file.js";

export interface Difference {
  readonly line: number;
  /** Null in the header, and in sections that list no rows. */
  readonly row: string | null;
  readonly expected: string;
  readonly found: string;
}

export interface Mismatch extends Difference {
  /** The file stops here, and all that it has is right. */
  readonly ended: boolean;
}

const NEW_LINE = 0x0a;
const SHOWN = 255;

/** Reads a stream of chunks, counting the lines that it has passed. */
class Cursor {
  chunk: Buffer = Buffer.alloc(0);
  at = 0;
  line = 1;
  private readonly source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;

  constructor(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) {
    this.source = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The unread part of the current chunk; empty only at the end. */
  async peek(): Promise<Buffer> {
    while (this.at === this.chunk.length) {
      const { done, value } = await this.source.next();
      if (done) break;
      this.chunk = Buffer.from(value.buffer, value.byteOffset, value.length);
      this.at = 0;
    }
    return this.chunk.subarray(this.at);
  }

  skip(count: number): void {
    const passed = this.chunk.subarray(this.at, this.at + count);
    for (let at = passed.indexOf(NEW_LINE); at >= 0; at = passed.indexOf(NEW_LINE, at + 1)) this.line++;
    this.at += count;
  }

  /** Passes the rest of the line, and gives the start of what it passed. */
  async restOfLine(): Promise<string> {
    let text = "";
    for (let rest = await this.peek(); rest.length > 0; rest = await this.peek()) {
      const end = rest.indexOf(NEW_LINE);
      if (text.length < SHOWN)
        text += rest.toString("latin1", 0, Math.min(SHOWN, end < 0 ? rest.length : end));
      this.skip(end < 0 ? rest.length : end + 1);
      if (end >= 0) break;
    }
    return text;
  }

  async skipComments(): Promise<void> {
    while (/[\\*]/.test((await this.peek()).toString("latin1", 0, 1))) await this.restOfLine();
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}

/** The row that the last of these lines belongs to. */
function rowOfLastLine(text: string, format: ModelFormat): string | null {
  const lines = text.split("\n");
  if (format === "lp")
    return /^ (\S+):/.exec(lines.findLast((line) => !line.startsWith("  ")) ?? "")?.[1] ?? null;
  return /^(?: [NGLE] | {4}(?!MARKER)\S+) +(\S+)/.exec(lines[lines.length - 1])?.[1] ?? null;
}

/** Compares a file with what it should be, without holding either whole. */
export async function firstDifference(
  file: AsyncIterable<Uint8Array>,
  fresh: Iterable<Uint8Array>,
  format: ModelFormat,
  skipHeaders: boolean,
): Promise<Mismatch | undefined> {
  const [found, expected] = [new Cursor(file), new Cursor(fresh)];
  try {
    if (skipHeaders) await Promise.all([found.skipComments(), expected.skipComments()]);
    let label = "";
    for (;;) {
      const [ours, theirs] = [await expected.peek(), await found.peek()];
      const length = Math.min(ours.length, theirs.length);
      if (ours.length === 0 && theirs.length === 0) return undefined;
      if (length > 0 && ours.subarray(0, length).equals(theirs.subarray(0, length))) {
        // Only the objective is longer than a chunk.
        if (ours.subarray(0, 16).includes("Minimize")) label = " cost:\n";
        found.skip(length);
        expected.at += length;
        continue;
      }
      let same = 0;
      while (same < length && ours[same] === theirs[same]) same++;
      found.skip(same);
      expected.at += same;
      const { line } = found;
      const before = label + expected.chunk.toString("latin1", 0, expected.at);
      const lead = before.slice(before.lastIndexOf("\n") + 1);
      const rest = await expected.restOfLine();
      const row = rowOfLastLine(before + rest, format);
      return {
        line,
        row,
        expected: lead + rest,
        found: lead + (await found.restOfLine()),
        ended: theirs.length === 0,
      };
    }
  } finally {
    await found.close();
  }
}
