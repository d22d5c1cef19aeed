// OpenStreetMap's PBF format. The numbers are those of the fields in its fileformat.proto and osmformat.proto.
// The readers on npm are asynchronous, or make an object of every node.

import type * as Zlib from "node:zlib";
import { PbfReader } from "pbf";
import { InputError, quote } from "../../errors.js";
import { lazy } from "../../io/lazy.js";
import { asBuffer } from "../formats/zip.js";
import type { Extract, OnNode } from "./osm.js";
import type { Tags } from "./rules.js";

const zlib = lazy<typeof Zlib>("node:zlib");

/** The format's own limit on a block, in bytes. */
const LARGEST_BLOCK = 32 << 20;
const UNDERSTOOD = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];
const REWRITE = 'Write it again with "osmium cat FILE -o plain.osm.pbf"';

export const isOsmPbf = (bytes: Uint8Array): boolean =>
  asBuffer(bytes).toString("latin1", 6, 15) === "OSMHeader";

/** A message's fields in turn, each by its number, with the reader at its value. */
function eachField(bytes: Uint8Array, read: (field: number, reader: PbfReader) => void): void {
  const reader = new PbfReader(bytes);
  for (let field = reader.nextField(); field; field = reader.nextField()) read(field, reader);
  if (reader.pos !== bytes.length) throw new RangeError("a field runs past its message");
}

/** Their lengths are all checked before any is unpacked, so a file that is cut off is refused at once. */
function blobsIn(bytes: Uint8Array): { type: string; blob: Uint8Array }[] {
  const blobs = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at + 4 + asBuffer(bytes).readUInt32BE(at);
    let [type, size] = ["", NaN];
    eachField(bytes.subarray(at + 4, start), (field, reader) => {
      if (field === 1) type = reader.readString();
      else if (field === 3) size = reader.readVarint();
    });
    at = start + size;
    if (!(at <= bytes.length)) throw new RangeError("a block runs past the file");
    blobs.push({ type, blob: bytes.subarray(start, at) });
  }
  return blobs;
}

function unpacked(blob: Uint8Array): Uint8Array {
  let data: Uint8Array | undefined;
  eachField(blob, (field, reader) => {
    if (field === 1) data = reader.readBytes();
    else if (field === 3)
      data = zlib().inflateSync(reader.readBytes(), { maxOutputLength: LARGEST_BLOCK, chunkSize: 1 << 18 });
  });
  if (data) return data;
  throw new InputError("its blocks are compressed with something other than zlib.", `${REWRITE}.`);
}

function checkHeader(block: Uint8Array): void {
  eachField(block, (field, reader) => {
    const feature = field === 4 ? reader.readString() : UNDERSTOOD[0];
    if (UNDERSTOOD.includes(feature)) return;
    throw feature === "HistoricalInformation"
      ? new InputError(
          "it holds the whole history of its streets.",
          'Take one moment of it, with "osmium time-filter".',
        )
      : new InputError(`it needs ${quote(feature)}, which kcover does not read.`, `${REWRITE}.`);
  });
}

/** Numbers that are each stored as the step from the one before. */
function summed(reader: PbfReader): number[] {
  const values = reader.readPackedSVarint();
  for (let at = 1; at < values.length; at++) values[at] += values[at - 1];
  return values;
}

class Block {
  private readonly groups: Uint8Array[] = [];
  private table: Uint8Array | undefined;
  private strings: string[] | undefined;
  /** In billionths of a degree. */
  private readonly scale = { step: 100, lat: 0, lon: 0 };

  constructor(bytes: Uint8Array) {
    eachField(bytes, (field, reader) => {
      if (field === 1) this.table = reader.readBytes();
      else if (field === 2) this.groups.push(reader.readBytes());
      else if (field === 17) this.scale.step = reader.readVarint();
      else if (field === 19) this.scale.lat = reader.readVarint(true);
      else if (field === 20) this.scale.lon = reader.readVarint(true);
    });
  }

  private texts(): string[] {
    const strings: string[] = [];
    if (this.table) eachField(this.table, (_, reader) => strings.push(reader.readString()));
    return strings;
  }

  private place(
    ids: readonly number[],
    lons: readonly number[],
    lats: readonly number[],
    onNode: OnNode,
  ): void {
    const { step, lon, lat } = this.scale;
    for (let at = 0; at < lons.length; at++)
      onNode(ids[at], (lon + step * lons[at]) / 1e9, (lat + step * lats[at]) / 1e9);
  }

  /** Whether it has nodes too. */
  ways(onWay: Parameters<Extract["ways"]>[0], onNode: OnNode): boolean {
    let hasNodes = false;
    let [keys, values, nodes, lats, lons]: number[][] = [];
    const tags: Tags = (key) => {
      const strings = this.strings as string[];
      for (let at = 0; at < keys.length; at++) if (strings[keys[at]] === key) return strings[values[at]];
      return undefined;
    };
    const readWay = (reader: PbfReader): void => {
      this.strings ??= this.texts();
      keys = values = nodes = lats = lons = [];
      const end = reader.readVarint() + reader.pos;
      for (let field = reader.nextField(end); field; field = reader.nextField(end)) {
        if (field === 2) keys = reader.readPackedVarint();
        else if (field === 3) values = reader.readPackedVarint();
        else if (field === 8) nodes = summed(reader);
        else if (field === 9) lats = summed(reader);
        else if (field === 10) lons = summed(reader);
      }
      onWay(tags, nodes);
      if (lons.length > 0 && tags("highway")) this.place(nodes, lons, lats, onNode);
    };
    for (const group of this.groups)
      eachField(group, (field, reader) => {
        if (field === 3) readWay(reader);
        else hasNodes ||= field < 3;
      });
    return hasNodes;
  }

  nodes(onNode: OnNode): void {
    for (const group of this.groups)
      eachField(group, (kind, outer) => {
        if (kind > 2) return;
        const lists: Record<number, number[]> = { 1: [], 8: [], 9: [] };
        eachField(outer.readBytes(), (field, reader) => {
          if (field in lists) lists[field] = kind === 2 ? summed(reader) : [reader.readSVarint()];
        });
        this.place(lists[1], lists[9], lists[8], onNode);
      });
  }
}

export function pbfExtract(bytes: Uint8Array): Extract {
  const blobs = blobsIn(bytes);
  for (const { type, blob } of blobs) if (type === "OSMHeader") checkHeader(unpacked(blob));
  const withNodes: Uint8Array[] = [];
  return {
    ways(onWay, onNode) {
      for (const { type, blob } of blobs)
        if (type === "OSMData" && new Block(unpacked(blob)).ways(onWay, onNode)) withNodes.push(blob);
    },
    nodes(onNode) {
      for (const blob of withNodes) new Block(unpacked(blob)).nodes(onNode);
    },
  };
}
