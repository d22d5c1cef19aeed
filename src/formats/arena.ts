import { chunked, mapped } from "../io/iterables.js";

const CHUNK = 1 << 18;
/** Word copies may read and write this far past their end. */
const OVERRUN = 24;

/**
 * Text rendered once, and room for output, in one block of memory: a file is then mostly copies from one
 * to the other. Callers drain it between pieces of at most `longest` bytes.
 */
export class Arena {
  readonly bytes: Buffer;
  readonly view: DataView;
  private readonly base: number;
  /** Where the next byte of output goes. */
  at: number;

  constructor(rendered: string, longest: number) {
    this.base = this.at = rendered.length + OVERRUN;
    this.bytes = Buffer.allocUnsafeSlow(this.base + CHUNK + longest + OVERRUN);
    this.bytes.write(rendered, "latin1");
    this.bytes.fill(" ", rendered.length, this.base);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  get full(): boolean {
    return this.at - this.base >= CHUNK;
  }

  /** The output so far. It is valid until more is written. */
  drain(): Uint8Array {
    const output = this.bytes.subarray(this.base, this.at);
    this.at = this.base;
    return output;
  }

  text(text: string): void {
    const { bytes } = this;
    let { at } = this;
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.at = at;
  }

  /** A new line and a blank. */
  indent(): void {
    this.bytes[this.at++] = 0x0a;
    this.bytes[this.at++] = 0x20;
  }

  /** Copies rendered text. */
  copy(from: number, to: number): void {
    if (to - from > 64) this.bytes.copyWithin(this.at, from, to);
    else copyWords(this.view, this.at, from, to);
    this.at += to - from;
  }
}

/** Eight bytes at a time, which beats a call for short text. Printable ASCII never spells a NaN, so no bit changes. */
export function copyWords(view: DataView, target: number, from: number, to: number): void {
  for (let source = from, at = target; source < to; source += 8, at += 8) {
    view.setFloat64(at, view.getFloat64(source, true), true);
  }
}

/** Each line after the `mark` that starts a comment. */
export const commentChunks = (lines: Iterable<string>, mark: string): Generator<Uint8Array> =>
  chunked(mapped(lines, (line) => (line === "" ? `${mark}\n` : `${mark} ${line.trimEnd()}\n`)));
