// Reads what a model file's comments say of it. Hashes are given as stated, not checked.

import { InputError } from "../errors.js";
import { isRecord, parseJson } from "../io/json.js";
import { LIMITS } from "../limits.js";
import type { CoreContents, ModelFormatNumber } from "../model/model.js";
import { DemandPacker } from "../spec/demand-table.js";
import { TRIPS_MARK, TripListing } from "../spec/reach/listing.js";
import type { DemandPoint } from "../spec/types.js";
import { CORE_MARK, PURPOSES, type Purpose, SPEC_MARK } from "./header.js";

/** Rises whenever the same header would give other bytes. */
const LATEST_FORMAT = 5;
/** Of whole models and cores alike, if their spec has a reach by travel. */
const WITH_TRIPS = 5;
/** Between this format and that one, all are those of cores. */
const FIRST_OF_CORES = 3;
/** In characters: the start of a file that has its fields, and so many points as are parsed at a time. */
const [START, BATCH] = [8192, 1 << 16];

export interface Header {
  readonly format: ModelFormatNumber;
  readonly purpose: Purpose;
  readonly sha256: string;
  /** Any demand points are a `DemandTable`. */
  readonly spec: unknown;
  readonly core?: { readonly contents: CoreContents; readonly sha256: string };
  readonly trips?: TripListing;
}

export function hasHeader(text: string): boolean {
  return /^[\\*] kcover model-format /m.test(text.slice(0, 4096));
}

function coreContents(value: unknown): CoreContents | undefined {
  const isNames = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((name) => typeof name === "string");
  if (!isRecord(value)) return undefined;
  const { rows, layout, reduced, faces, serves } = value;
  if (!isNames(rows) || !(layout === null || isNames(layout))) return undefined;
  return {
    rows,
    layout,
    ...(reduced === true && { reduced }),
    ...(isNames(faces) && { faces }),
    ...(isNames(serves) && { serves }),
  };
}

function isDemandPoint(value: unknown): value is DemandPoint {
  const { id = "", x, y, k = 1, weight = 1 } = isRecord(value) ? value : ({} as Record<string, unknown>);
  const within = (number: unknown, least: number, most: number): boolean =>
    typeof number === "number" && number >= least && number <= most;
  return (
    typeof id === "string" &&
    id.length <= LIMITS.idLength &&
    ((x === null && y === null) || (within(x, -1e15, 1e15) && within(y, -1e15, 1e15))) &&
    within(weight, 0, 1e15) &&
    within(k, 1, LIMITS.k) &&
    Number.isInteger(k)
  );
}

/** Takes a file's text in pieces. Demand points are packed as they come. */
export class HeaderReader {
  private start = "";
  private rest = "";
  private readonly spec: string[] = [];
  private readonly core: string[] = [];
  private demand: DemandPacker | undefined;
  /** The points that are not yet parsed, while those are being read. */
  private batch: string | undefined;
  private size = 0;
  private damaged = false;
  /** The model has begun with no spec before it. */
  private specFollows = false;
  private readonly trips = new TripListing();

  /** Whether it wants more. */
  push(text: string): boolean {
    if (this.start.length < START) this.start += text.slice(0, START);
    const lines = (this.rest + text).split("\n");
    this.rest = lines.pop() ?? "";
    const format = Number(this.field("kcover model-format"));
    for (const line of lines) {
      if (line[0] === "\\" || line[0] === "*") {
        const comment = line.endsWith("\r") ? line.slice(0, -1) : line;
        if (format === WITH_TRIPS && comment.startsWith(TRIPS_MARK, 2)) this.trips.add(comment);
        else this.take(comment.slice(2));
      } else if (format !== WITH_TRIPS && !this.specFollows && /^(Minimize|NAME| \S)/.test(line)) {
        this.specFollows = format === 4 && this.spec.length === 0;
        if (this.specFollows) continue;
        this.rest = "";
        return false;
      }
    }
    this.damaged ||= this.size + this.rest.length > LIMITS.textBytes;
    return !this.damaged;
  }

  private take(comment: string): void {
    const text = comment.slice(2);
    if (comment.startsWith(SPEC_MARK) && this.batch !== undefined && !text.startsWith(" ]")) {
      // The rest of a long line has no indent.
      if (this.batch.length > BATCH && text.startsWith("  ")) this.pack(this.batch.replace(/,$/, ""));
      this.batch += text;
      return;
    }
    if (this.batch !== undefined) this.pack(this.batch);
    this.batch = comment === `${SPEC_MARK} "demand": [` ? "" : undefined;
    this.size += text.length;
    if (comment.startsWith(SPEC_MARK)) this.spec.push(text);
    else if (comment.startsWith(CORE_MARK)) this.core.push(text);
  }

  private pack(points: string): void {
    this.batch = "";
    this.demand ??= new DemandPacker();
    try {
      for (const point of JSON.parse(`[${points}]`)) {
        if (isDemandPoint(point) && this.demand.length < LIMITS.demandPoints)
          this.demand.add(point.x === null ? { ...point, x: NaN, y: NaN } : point, point.id);
        else this.damaged = true;
      }
    } catch {
      this.damaged = true;
    }
  }

  private field(name: string): string | undefined {
    return new RegExp(`^[\\\\*] ${name} (\\S+)`, "m").exec(this.start.slice(0, START))?.[1];
  }

  finish(): Header {
    this.push("\n");
    const format = Number(this.field("kcover model-format"));
    if (format > LATEST_FORMAT) {
      throw new InputError(
        `this is model format ${format}, and this kcover reads up to ${LATEST_FORMAT}.`,
        "Upgrade kcover.",
        { line: 1 },
      );
    }
    const purpose = PURPOSES.find((known) => known === this.field("purpose:"));
    const sha256 = this.field("spec-sha256:");
    const trips = format === WITH_TRIPS ? this.trips : undefined;
    const isCore = trips ? purpose === "core" : format >= FIRST_OF_CORES;
    const damaged = new InputError(
      this.specFollows
        ? "the core is cut off or damaged. Its spec should be listed at its end."
        : trips?.isWhole === false
          ? "the model is cut off or damaged. Its trips should be listed at its end."
          : "the model's header is cut off or damaged.",
      isCore
        ? 'Copy the core again, or make another with "kcover core".'
        : "Compile the model again, or give its spec in its place.",
      this.specFollows || trips ? {} : { line: 1 },
    );
    const parsed = (lines: readonly string[]): unknown => {
      try {
        return parseJson(lines.join(""));
      } catch {
        throw damaged;
      }
    };
    if (this.damaged || !purpose || !sha256 || (purpose === "core") !== isCore) throw damaged;
    const listed = parsed(this.spec);
    const spec =
      this.demand?.length && isRecord(listed) ? { ...listed, demand: this.demand.finish() } : listed;
    if (trips?.isWhole === false || (isRecord(spec) && "reach" in spec) !== (trips !== undefined))
      throw damaged;
    if (format === 1 || format === 2 || (format === 5 && !isCore))
      return { format, purpose, sha256, spec, ...(trips && { trips }) };
    const contents = coreContents(parsed(this.core));
    const stated = this.field("core-sha256:");
    if ((format !== 3 && format !== 4 && format !== 5) || !contents || !stated) throw damaged;
    return { format, purpose, sha256, spec, core: { contents, sha256: stated }, ...(trips && { trips }) };
  }
}

export function readHeader(text: string): Header {
  const reader = new HeaderReader();
  for (let at = 0; at < text.length && reader.push(text.slice(at, at + BATCH)); ) at += BATCH;
  return reader.finish();
}
