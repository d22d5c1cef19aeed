import { isUtf8 } from "node:buffer";
import type AdmZip from "adm-zip";
import { InputError } from "../../errors.js";
import { lazy } from "../../io/lazy.js";
import { LIMITS } from "../../limits.js";
import { decodeAs } from "../text/code-pages.js";
import { guessEncoding } from "../text/guess.js";
import { parsing } from "./damage.js";

const library = lazy<typeof AdmZip>("adm-zip");

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What macOS adds to the archives that it makes. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** Each byte as one character, so that the library finds no two names alike that differ. */
const RAW_NAMES = {
  efs: false,
  encode: (name: string): Buffer => Buffer.from(name, "latin1"),
  decode: (bytes: Uint8Array): string => asBuffer(bytes).toString("latin1"),
};

/** In UTF-8, which Info-ZIP and WinZip put in an extra field. Otherwise in the code page of the machine that zipped it. */
function nameBytes({ extra, rawEntryName }: AdmZip.IZipEntry): Buffer {
  for (let at = 0; at + 9 < extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.readUInt16LE(at) === 0x7075 && !isUtf8(rawEntryName))
      return extra.subarray(at + 9, at + 4 + extra.readUInt16LE(at + 2));
  return rawEntryName;
}

/** Unzips members on demand, and no more in all than a file may hold. */
export class Archive {
  readonly names: readonly string[];
  /** The encoding of the names, if it is a guess. */
  readonly guessed: string | undefined;
  private readonly members = new Map<string, AdmZip.IZipEntry>();
  private readonly counted = new Set<AdmZip.IZipEntry>();
  private unzipped = 0;

  constructor(
    bytes: Uint8Array,
    readonly file: string | undefined,
    private readonly format: string,
  ) {
    const entries = parsing(format, file, () =>
      new (library())(asBuffer(bytes), { decoder: RAW_NAMES }).getEntries(),
    );
    const raw = entries.map(nameBytes);
    const legacy = raw.filter((name) => !isUtf8(name)).flatMap((name) => [name, Buffer.from("\n")]);
    const guessed = legacy.length > 0 ? guessEncoding(Buffer.concat(legacy)).encoding : undefined;
    const decoded = (name: Buffer): string =>
      guessed && !isUtf8(name) ? decodeAs(name, guessed) : String(name);
    const named = entries
      .map((entry, at) => ({ entry, name: decoded(raw[at]).replaceAll("\\", "/") }))
      .filter(({ entry, name }) => !entry.isDirectory && !CLUTTER.test(name));
    this.guessed = guessed;
    for (const { entry, name } of named) this.members.set(name.toLowerCase(), entry);
    this.names = named.map(({ name }) => name);
  }

  has(name: string): boolean {
    return this.members.has(name.toLowerCase());
  }

  /** By its name in any letter case. */
  read(name: string): Buffer | undefined {
    const { file, format } = this;
    const entry = this.members.get(name.toLowerCase());
    if (!entry) return undefined;
    if (entry.header.encrypted)
      throw new InputError(`the ${format} has a password.`, "Save it again without one.", { file });
    if (![0, 8].includes(entry.header.method))
      throw new InputError(
        `the ${format} is packed by an unusual method.`,
        "Unzip it, and name the file inside.",
        { file },
      );
    // The library unzips no more than this size, and checks the sum.
    if (!this.counted.has(entry)) this.unzipped += entry.header.size;
    this.counted.add(entry);
    const limit =
      format === "zip archive" && !this.has("[Content_Types].xml") ? LIMITS.dataBytes : LIMITS.documentBytes;
    if (this.unzipped > limit) {
      throw new InputError(
        `unzipped, the ${format} is larger than the limit of ${limit / 1e6} MB.`,
        "Export only the features and columns that you need.",
        { file },
      );
    }
    return parsing(format, file, () => entry.getData());
  }
}
