import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { InputError, inFile, quote } from "../errors.js";
import { parseJson } from "../io/json.js";
import { readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import type { Locate, Path } from "./source.js";

/** A CSV's text, or parsed JSON. */
export interface DataFile {
  readonly file: string | undefined;
  readonly text: string;
  readonly json?: unknown;
}

export function dataFile(text: string, file: string | undefined): DataFile {
  return /^\s*[{[]/.test(text) ? { file, text, json: inFile(file, () => parseJson(text)) } : { file, text };
}

/** The name in `x.csv` or `{ file: x.csv }`. */
export function fileNamed(value: unknown): string | undefined {
  return typeof value === "string" ? value : (value as { file?: string } | undefined)?.file;
}

/** The files that one spec names, each read once. */
export class DataFiles {
  readonly opened = new Map<string, DataFile>();

  /** Without a folder, the spec may name no files. */
  constructor(
    private readonly folder: string | undefined,
    private readonly locate: Locate,
  ) {}

  open(name: string, path: Path): DataFile {
    if (this.folder === undefined) {
      throw new InputError(
        "a spec inside a model cannot name a file.",
        "Compile the model again.",
        this.locate(path),
      );
    }
    // Specs written on Windows use backslashes.
    const tried = [name, name.replaceAll("\\", "/")].map((n) =>
      isAbsolute(n) ? n : join(this.folder ?? "", n),
    );
    const file = tried.find((candidate) => existsSync(candidate));
    if (file === undefined) {
      throw new InputError(
        `there is no file ${quote(name)}.`,
        `Paths are relative to the spec; this one is ${tried[0]}.`,
        this.locate(path),
      );
    }
    const data = this.opened.get(file) ?? dataFile(readText(file, LIMITS.dataBytes), file);
    this.opened.set(file, data);
    return data;
  }
}
