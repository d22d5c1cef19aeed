import type AdmZip from "adm-zip";
import { InputError } from "../../errors.js";
import { lazy } from "../../io/lazy.js";
import { LIMITS } from "../../limits.js";
import { parsing } from "./damage.js";

const library = lazy<typeof AdmZip>("adm-zip");

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What macOS adds to the archives that it makes. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** Unzips members on demand, and no more in all than a file may hold. */
export class Archive {
  readonly names: readonly string[];
  private readonly members = new Map<string, AdmZip.IZipEntry>();
  private readonly counted = new Set<AdmZip.IZipEntry>();
  private unzipped = 0;

  constructor(
    bytes: Uint8Array,
    readonly file: string | undefined,
    private readonly format: string,
  ) {
    const entries = parsing(format, file, () => new (library())(asBuffer(bytes)).getEntries());
    const named = entries
      .map((entry) => ({ entry, name: entry.entryName.replaceAll("\\", "/") }))
      .filter(({ entry, name }) => !entry.isDirectory && !CLUTTER.test(name));
    for (const { entry, name } of named) this.members.set(name.toLowerCase(), entry);
    this.names = named.map(({ name }) => name);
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
    if (this.unzipped > LIMITS.dataBytes) {
      throw new InputError(
        `unzipped, the ${format} is larger than the limit of ${LIMITS.dataBytes / 1e6} MB.`,
        "Export only the features and columns that you need.",
        { file },
      );
    }
    return parsing(format, file, () => entry.getData());
  }
}
