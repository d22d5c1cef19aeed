// A spec's trips as text, which a model file carries in place of the table or the roads (docs/files.md).

import { createHash } from "node:crypto";
import { InputError } from "../../errors.js";
import { doubled } from "../../geometry/order.js";
import type { Travel, Trips } from "../../reach/travel.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import { hashOf, pointTokens } from "../names.js";
import type { Spec } from "../types.js";
import { bySight } from "./places.js";
import { departuresOf, storedTrips, tripsOf } from "./stored.js";

export const TRIPS_MARK = "~ ";
const [POINTS, LAST] = [`${TRIPS_MARK} `, `${TRIPS_MARK}sha256 `];

/** One point in so many starts a line, whichever site it is listed under, so that an edit moves few lines. */
const POINTS_PER_LINE = 4;
/** In characters. A line this long takes no more trips. */
const WIDTH = 110;
const CHUNK = 1 << 18;

function tokensOf(demand: DemandTable): string[] {
  const token = pointTokens(demand.length, demand.at);
  return Array.from({ length: demand.length }, (_, at) => token(at));
}

/** For each of `departuresOf`. */
function headingsOf(spec: Spec): string[] {
  const { candidates = [], fixed = [] } = spec;
  const tokens = {
    candidates: pointTokens(candidates.length, (at) => candidates[at]),
    fixed: pointTokens(fixed.length, (at) => fixed[at]),
  };
  return departuresOf(spec).map(
    ({ list, index, site: { height } }) =>
      `${TRIPS_MARK}${list === "fixed" ? list : "site"} ${tokens[list](index)}${height === undefined ? "" : ` height ${height}`}`,
  );
}

/** Lines of text, written straight into bytes, since there may be millions of trips. */
class TripWriter {
  private readonly bytes = Buffer.allocUnsafeSlow(CHUNK + 4 * WIDTH);
  private readonly tokens: Buffer;
  private readonly starts: Int32Array;
  private readonly breaks: Uint8Array;
  private at = 0;

  constructor(
    tokens: readonly string[],
    private readonly comment: string,
  ) {
    this.tokens = Buffer.from(tokens.join(""), "latin1");
    this.starts = new Int32Array(tokens.length + 1);
    for (const [at, { length }] of tokens.entries()) this.starts[at + 1] = this.starts[at] + length;
    this.breaks = Uint8Array.from(tokens, (token) => Number((hashOf(token) >>> 8) % POINTS_PER_LINE === 0));
  }

  get full(): boolean {
    return this.at >= CHUNK;
  }

  drain(): Uint8Array {
    const { at } = this;
    this.at = 0;
    return this.bytes.subarray(0, at);
  }

  text(text: string): void {
    for (let index = 0; index < text.length; index++) this.bytes[this.at++] = text.charCodeAt(index);
  }

  /** As `String` has it. Most are in hundredths, and those are quicker to spell out. */
  private cost(cost: number): void {
    const parts = Math.round(100 * cost);
    if (parts / 100 !== cost || parts >= 2 ** 31) {
      this.text(String(cost));
      return;
    }
    const { bytes } = this;
    const [whole, rest] = [(parts / 100) | 0, parts % 100];
    let digits = 1;
    for (let power = 10; power <= whole; power *= 10) digits++;
    for (let at = this.at + digits - 1, left = whole; at >= this.at; at--, left = (left / 10) | 0)
      bytes[at] = 48 + (left % 10);
    this.at += digits;
    if (rest === 0) return;
    bytes[this.at++] = 46;
    bytes[this.at++] = 48 + ((rest / 10) | 0);
    if (rest % 10 > 0) bytes[this.at++] = 48 + (rest % 10);
  }

  /** Writes one line of trips, and gives the first that is left. */
  line({ points, costs }: Trips, first: number): number {
    const { bytes, tokens, starts, breaks } = this;
    const start = this.at;
    this.text(`${this.comment} ${TRIPS_MARK}`);
    let trip = first;
    do {
      let { at } = this;
      bytes[at++] = 32;
      for (let from = starts[points[trip]], end = starts[points[trip] + 1]; from < end; from++)
        bytes[at++] = tokens[from];
      this.at = at;
      if (costs[trip] === 0) continue;
      bytes[this.at++] = 61;
      this.cost(costs[trip]);
    } while (++trip < points.length && !breaks[points[trip]] && this.at - start < WIDTH);
    bytes[this.at++] = 10;
    return trip;
  }
}

function* listed(spec: Spec, comment: string): Generator<Uint8Array> {
  const [all, writer] = [tripsOf(spec), new TripWriter(tokensOf(demandOf(spec) as DemandTable), comment)];
  for (const [site, heading] of headingsOf(spec).entries()) {
    if (writer.full) yield writer.drain();
    writer.text(`${comment} ${heading}\n`);
    for (let trip = 0; trip < all[site].points.length; trip = writer.line(all[site], trip))
      if (writer.full) yield writer.drain();
  }
  yield writer.drain();
}

/** Each line starts with `comment`. The last has the hash of the others. Each chunk is valid only until the next is asked for. */
export function* tripChunks(spec: Spec, comment: string): Generator<Uint8Array> {
  const hash = createHash("sha256");
  const unit = spec.reach?.unit?.replace(/[^ -~]/g, "?");
  const what = bySight(spec)
    ? "What each site sees from each height, as far as its largest radius: point=distance"
    : "The trips of each site, as far as its largest radius: point=value";
  yield Buffer.from(`${comment} ${what}${unit ? `, in ${unit}` : ""}. A point alone has 0.\n`);
  for (const chunk of listed(spec, comment)) {
    hash.update(chunk);
    yield chunk;
  }
  yield Buffer.from(`${comment} ${LAST}${hash.digest("hex")}\n`);
}

/** Takes a listing's lines, each with its comment mark and without its line end. */
export class TripListing {
  readonly lines: string[] = [];
  private stated: string | undefined;

  add(line: string): void {
    if (line.startsWith(LAST, 2)) this.stated = line.slice(2 + LAST.length);
    else this.lines.push(line);
  }

  get isWhole(): boolean {
    return this.stated !== undefined;
  }

  /** With `comment` in place of each line's own mark, if that is given. */
  sha256(comment?: string): string {
    const hash = createHash("sha256");
    for (let from = 0; from < this.lines.length; from += 4096) {
      const text = `${this.lines.slice(from, from + 4096).join("\n")}\n`;
      hash.update(comment ? text.replace(/^./gm, comment) : text, "latin1");
    }
    return hash.digest("hex");
  }

  get isUnedited(): boolean {
    return this.stated === this.sha256();
  }

  travel(spec: Spec): Travel {
    const damaged = new InputError("its list of trips does not fit its spec.", "Compile the model again.");
    const places = new Map(tokensOf(demandOf(spec) as DemandTable).map((token, at) => [token, at]));
    const [headings, ends] = [headingsOf(spec), [] as number[]];
    let [points, costs, count]: [Int32Array, Float64Array, number] = [
      new Int32Array(64),
      new Float64Array(64),
      0,
    ];
    for (const line of this.lines) {
      if (!line.startsWith(POINTS, 2)) {
        if (line.slice(2) !== headings[ends.length]) throw damaged;
        ends.push(count);
        continue;
      }
      for (const trip of line.slice(2 + POINTS.length).split(" ")) {
        if (count === points.length) [points, costs] = [doubled(points), doubled(costs)];
        const split = trip.indexOf("=");
        points[count] = places.get(split < 0 ? trip : trip.slice(0, split)) ?? -1;
        costs[count] = split < 0 ? 0 : Number(trip.slice(split + 1));
        const before = count > ends[ends.length - 1] ? points[count - 1] : -1;
        if (!(points[count] > before && costs[count++] >= 0)) throw damaged;
      }
    }
    if (ends.length !== headings.length) throw damaged;
    const part = (site: number): [number, number] => [ends[site], ends[site + 1] ?? count];
    return storedTrips(
      spec,
      ends.map((_, site) => ({
        points: points.subarray(...part(site)),
        costs: costs.subarray(...part(site)),
      })),
    );
  }
}

/** The listing at the end of an LP file. */
export function listingIn(bytes: Uint8Array): TripListing {
  const [listing, text] = [new TripListing(), Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)];
  for (let at = text.indexOf(`\n\\ ${TRIPS_MARK}`) + 1, end = 0; at > 0 && at < text.length; at = end + 1) {
    end = text.indexOf(10, at);
    if (end < 0) end = text.length;
    const line = text.toString("latin1", at, end).trimEnd();
    if (line.startsWith(TRIPS_MARK, 2)) listing.add(line);
  }
  return listing;
}
