// Geometries as well-known text or binary: OGC's, ISO's and PostGIS's. Heights and measures are left out.

import type { Pair } from "../../geometry/rings.js";
import { LIMITS } from "../../limits.js";
import type { Where } from "../findings.js";
import type { Feature } from "../layer.js";
import { recordError } from "../records.js";
import { circularString } from "./arcs.js";

/** By their codes in binary. A type that has members gives the type of those which text leaves unnamed. */
const TYPES: readonly (readonly [code: number, name: string, member?: string])[] = [
  [1, "POINT"],
  [2, "LINESTRING"],
  [3, "POLYGON", "LINESTRING"],
  [4, "MULTIPOINT", "POINT"],
  [5, "MULTILINESTRING", "LINESTRING"],
  [6, "MULTIPOLYGON", "POLYGON"],
  [7, "GEOMETRYCOLLECTION", ""],
  [8, "CIRCULARSTRING"],
  [9, "COMPOUNDCURVE", "LINESTRING"],
  [10, "CURVEPOLYGON", "LINESTRING"],
  [11, "MULTICURVE", "LINESTRING"],
  [12, "MULTISURFACE", "POLYGON"],
  [15, "POLYHEDRALSURFACE", "POLYGON"],
  [16, "TIN", "POLYGON"],
  [17, "TRIANGLE", "LINESTRING"],
];
const NAMES = new Map(TYPES.map(([code, name]) => [code, name]));
const MEMBERS = new Map(TYPES.map(([, name, member]) => [name, member]));

const TYPE = String.raw`(${[...NAMES.values()].join("|")})\s*(?:ZM|Z|M)?\s*(?=\(|EMPTY)`;
const TEXT = new RegExp(String.raw`^(?:SRID=(\d+)\s*;\s*)?(?=${TYPE})`, "i");
/** As PostGIS prints a geometry, or as a database prints bytes. */
const HEXADECIMAL = /^(?:\\x|0x)?(0[01][0-9A-F]{16,})$/i;

interface Geometry {
  readonly type: string;
  readonly positions?: Pair[];
  readonly members?: Geometry[];
}

const [NAMED, EMPTY, OPEN, COMMA, CLOSE] = [TYPE, "EMPTY", "\\(", ",", "\\)"].map(
  (source) => new RegExp(`\\s*${source}`, "iy"),
);
const NUMBERS = /\s*([^\s(),]+)\s+([^\s(),]+)[^(),]*/y;

function fromText(text: string, start: number): Geometry {
  let at = start;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const position = (): Pair => {
    const [, x, y] = take(NUMBERS) ?? [];
    const pair: Pair = [Number.parseFloat(x), Number.parseFloat(y)];
    if (pair.some(Number.isNaN) && !/^-?nan$/i.test(x)) throw new RangeError();
    return pair;
  };
  const list = <T>(item: () => T): T[] => {
    const items = [item()];
    while (take(COMMA)) items.push(item());
    if (!take(CLOSE)) throw new RangeError();
    return items;
  };
  const geometry = (unnamed: string, depth: number): Geometry => {
    const type = take(NAMED)?.[1].toUpperCase() ?? unnamed;
    if (type === "" || depth > LIMITS.nesting) throw new RangeError();
    if (take(EMPTY)) return { type };
    if (!take(OPEN)) {
      if (type !== "POINT") throw new RangeError();
      return { type, positions: [position()] };
    }
    const member = MEMBERS.get(type);
    return member === undefined
      ? { type, positions: list(position) }
      : { type, members: list(() => geometry(member, depth + 1)) };
  };
  return geometry("", 0);
}

/** ISO adds thousands to the code for heights and measures, and PostGIS sets its top bits. */
function binaryType(bytes: Buffer, at: number): { type?: string; size: number; hasSrid: boolean } {
  const word = bytes[at] ? bytes.readUInt32LE(at + 1) : bytes.readUInt32BE(at + 1);
  const code = word & 0x0fffffff;
  const more = Math.max([0, 1, 1, 2][Math.floor(code / 1000)], (word >>> 31) + ((word >>> 30) & 1));
  const type = bytes[at] <= 1 && code < 4000 ? NAMES.get(code % 1000) : undefined;
  return { type, size: 8 * (2 + more), hasSrid: (word & 0x20000000) !== 0 };
}

function fromBinary(bytes: Buffer): { geometry: Geometry; srid?: number } {
  let [at, srid]: [number, number?] = [0];
  const geometry = (depth: number): Geometry => {
    const little = bytes[at] === 1;
    const { type, size, hasSrid } = binaryType(bytes, at);
    if (!type || depth > LIMITS.nesting) throw new RangeError();
    at += 5;
    const whole = (): number => {
      at += 4;
      return little ? bytes.readUInt32LE(at - 4) : bytes.readUInt32BE(at - 4);
    };
    const double = (from: number): number => (little ? bytes.readDoubleLE(from) : bytes.readDoubleBE(from));
    const position = (): Pair => {
      at += size;
      return [double(at - size), double(at - size + 8)];
    };
    const list = <T>(item: () => T): T[] => {
      const length = whole();
      if (length > bytes.length - at) throw new RangeError();
      return Array.from({ length }, item);
    };
    const own = hasSrid ? whole() : undefined;
    srid ??= own;
    if (type === "POINT") return { type, positions: [position()] };
    if (MEMBERS.get(type) === undefined) return { type, positions: list(position) };
    const ring = (): Geometry => ({ type: "LINESTRING", positions: list(position) });
    return {
      type,
      members: list(type === "POLYGON" || type === "TRIANGLE" ? ring : () => geometry(depth + 1)),
    };
  };
  return { geometry: geometry(0), srid };
}

function lineOf({ type, positions = [], members }: Geometry): Pair[] {
  if (members) return members.flatMap((member, at) => lineOf(member).slice(at > 0 ? 1 : 0));
  return type === "CIRCULARSTRING" ? circularString(positions) : positions;
}

function partsIn(geometry: Geometry): Feature["parts"] {
  const { type, positions = [], members = [] } = geometry;
  if (/^(POLYGON|CURVEPOLYGON|TRIANGLE)$/.test(type)) {
    const rings = members.map(lineOf);
    return rings[0]?.length > 0 ? [{ type: "polygon", coordinates: rings }] : [];
  }
  if (type === "POINT") {
    if (positions.length > 1) throw new RangeError();
    // An empty point has no numbers, or NaN.
    return positions.filter(([x]) => !Number.isNaN(x)).map((coordinates) => ({ type: "point", coordinates }));
  }
  if (!/^(LINESTRING|CIRCULARSTRING|COMPOUNDCURVE)$/.test(type)) return members.flatMap(partsIn);
  const coordinates = lineOf(geometry);
  return coordinates.length > 0 ? [{ type: "linestring", coordinates }] : [];
}

/** Such as `MULTIPOLYGON`. Undefined if the text is no geometry. */
export function wellKnownType(text: string): string | undefined {
  const digits = HEXADECIMAL.exec(text)?.[1];
  if (digits === undefined) return TEXT.exec(text)?.[2].toUpperCase();
  const { type } = binaryType(Buffer.from(digits.slice(0, 10), "hex"), 0);
  // Anything shorter than a point is more likely an id, unless it is an empty geometry.
  return digits.length >= 40 || (type !== "POINT" && /^(.{10}|.{18})0{8}$/.test(digits)) ? type : undefined;
}

export function wellKnownParts(
  given: string | Buffer,
  where: Where,
): { parts: Feature["parts"]; srid?: number } {
  const text = typeof given === "string" && TEXT.exec(given);
  try {
    const { geometry, srid } = text
      ? { geometry: fromText(text.input, text[0].length), srid: Number(text[1]) }
      : fromBinary(
          typeof given === "string" ? Buffer.from(HEXADECIMAL.exec(given)?.[1] ?? "", "hex") : given,
        );
    return { parts: partsIn(geometry), srid: srid || undefined };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw recordError(
      { where },
      `its ${text ? "WKT" : "WKB"} geometry is cut off or damaged.`,
      "Export the layer again. A spreadsheet cuts a cell at 32,767 characters.",
    );
  }
}
