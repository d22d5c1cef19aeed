import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { InputError, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import type { Choice } from "../layers/choose.js";
import type { Contents } from "../layers/layer.js";
import { namedColumns } from "../layers/named-columns.js";
import { openFile } from "../layers/open.js";
import type { Role, Stated } from "../layers/options.js";
import type { Tile } from "../layers/raster/open.js";
import type { Locate, Path } from "./source.js";

/** The name in `x.csv` or `{ file: x.csv }`. */
export function fileNamed(value: unknown): string | undefined {
  return typeof value === "string" ? value : (value as { file?: string } | undefined)?.file;
}

/** What the long form of a layer says of how to read it. `path` is its place in the spec. */
export function choiceOf(value: unknown, role: Role, [list, index]: Path = []): Choice {
  const { layer, crs, where, skip, position, order, encoding, every, band }: Omit<Stated, "role"> = isRecord(
    value,
  )
    ? value
    : {};
  const entry = typeof index === "number" ? `entry ${index + 1} of "${list}"` : undefined;
  const [fileName, named] = [fileNamed(value), namedColumns(value)];
  return { role, fileName, entry, layer, crs, where, skip, position, order, encoding, every, band, named };
}

/** The files that one spec names, each read once. */
export class DataFiles {
  /** The path of each that was found. */
  readonly found = new Set<string>();
  private readonly opened = new Map<string, Contents>();
  private readonly tiles = new Map<string, readonly Tile[]>();

  /** Without a folder, the spec may name no files. */
  constructor(
    private readonly folder: string | undefined,
    private readonly locate: Locate,
  ) {}

  find(name: string, path: Path): string {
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
    this.found.add(file);
    return file;
  }

  /** A raster may be larger than memory, so it is read only in parts. */
  rasters(name: string, path: Path, read: (file: string) => readonly Tile[]): readonly Tile[] {
    const file = this.find(name, path);
    const tiles = this.tiles.get(file) ?? read(file);
    this.tiles.set(file, tiles);
    return tiles;
  }

  open(name: string, path: Path): Contents {
    const file = this.find(name, path);
    const data = this.opened.get(file) ?? openFile(file);
    this.opened.set(file, data);
    return data;
  }
}
