// Text to a plain value with lower-case keys, and a way back from any value to its line.

import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  visit,
  type YAMLSeq,
} from "yaml";
import { InputError, type Place, quote } from "../errors.js";
import { checkBrackets, isRecord, placeAt, tooDeep } from "../io/json.js";
import type { Where } from "../layers/findings.js";
import { looseNumber } from "../layers/numbers.js";
import { LIMITS } from "../limits.js";
import { linkAliases } from "./aliases.js";
import { LISTS, withListedIds } from "./reach/written.js";
import type { Locate, Path } from "./source.js";

const ALIASES = new Map(
  Object.entries({
    centers: "centres",
    center: "centre",
    sheet: "layer",
    lon: "x",
    lng: "x",
    long: "x",
    longitude: "x",
    lat: "y",
    latitude: "y",
  }),
);
const TEXT_KEYS = new Set([
  "name",
  "id",
  "circle",
  "between",
  "file",
  "layer",
  "crs",
  "position",
  "encoding",
  "$schema",
  ...["table", "site", "point", "value", "roads", "speed", "oneway", "trips", "unit", "terrain", "walls"],
]);
const COLUMN_KEYS = new Set(["x", "y", "k", "weight", "cost", "radius", "capacity"]);
const CHOICE_KEYS = new Set([
  "coordinates",
  "kind",
  "cover",
  "centres",
  "assign",
  "formulation",
  "skip",
  "order",
  "rows",
  "by",
  "direction",
  "sites",
]);
/** Above this size, JSON takes the much faster built-in parser. */
const LARGE_TEXT = 100_000;
const POINT_FIX = "Write decimals with a point (0.55), and put a space after each comma between values.";

function canonicalKey(key: string): string {
  const lower = key.trim().toLowerCase();
  return ALIASES.get(lower) ?? lower;
}

/** Under a column, "not" is kcover's own key. */
const withNotSpelt = (filter: Record<string, unknown>): object =>
  Object.fromEntries(
    Object.entries(filter).map(([column, wanted]) => [
      column,
      isRecord(wanted)
        ? Object.fromEntries(Object.entries(wanted).map(([key, own]) => [canonicalKey(key), own]))
        : wanted,
    ]),
  );

/** Lower-cases keys, reads numbers given as text, and treats an empty value as absent. */
function normalised(value: unknown, locate: Locate, path: Path = [], key = ""): unknown {
  if (path.length > LIMITS.nesting) throw tooDeep(locate(path.slice(0, 1)));
  // A filter's keys and values are the file's, not kcover's.
  if (key === "where") return isRecord(value) ? withNotSpelt(value) : value;
  if (Array.isArray(value))
    return value.map((item, index) => normalised(item, locate, [...path, index], key));
  if (typeof value === "number") return TEXT_KEYS.has(key) ? String(value) : value + 0;
  if (typeof value === "string") {
    if (CHOICE_KEYS.has(key)) return value.trim().toLowerCase();
    return TEXT_KEYS.has(key) ? value : (looseNumber(value) ?? value);
  }
  if (!isRecord(value)) return value;
  // A heading such as "1.50" is no number.
  const isHeading = (name: string, item: unknown): boolean =>
    "file" in value && typeof item === "string" && COLUMN_KEYS.has(name);
  const entries = new Map<string, unknown>();
  for (const [written, item] of Object.entries(value)) {
    const name = canonicalKey(written);
    if (item === null && /^\d+( *[a-z]+)?$/.test(name)) {
      throw new InputError(
        `a decimal comma splits the number that ends in ",${name}".`,
        POINT_FIX,
        locate([...path, name], "key"),
      );
    }
    if (entries.has(name)) {
      throw new InputError(
        `${quote(name)} is given twice.`,
        "Keep one of them.",
        locate([...path, name], "key"),
      );
    }
    if (item !== null && item !== undefined)
      entries.set(name, isHeading(name, item) ? item : normalised(item, locate, [...path, name], name));
  }
  return Object.fromEntries(entries);
}

function locateIn(document: Document, path: Path, part?: "key"): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const [index, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(document);
    if (isMap(node)) {
      const pair = node.items.findLast(({ key }) => isScalar(key) && canonicalKey(key.source ?? "") === step);
      node = part === "key" && index === path.length - 1 ? pair?.key : pair?.value;
    } else node = isSeq(node) ? node.items[Number(step)] : undefined;
    offset = (node as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

/** YAML reads `[0,55, 0,30]` as four numbers. A comma between digits is suspect where others have a space. */
function splitNumber(list: YAMLSeq, text: string, mayBeOne: boolean): number | undefined {
  if (!list.flow || !list.items.every(isScalar)) return undefined;
  const spans = list.items.map((item) => item.range ?? [0, 0]);
  const tight = spans.filter(([start, end], index) => {
    const next = spans[index + 1];
    return next?.[0] === end + 1 && /^[+-]?\d+,\d+$/.test(text.slice(start, next[1]));
  });
  const beforeUnit = spans.find(
    ([start], index) => spans[index + 1] && /^\d+,\d+ *[a-z]+$/i.test(text.slice(start, spans[index + 1][1])),
  );
  if (beforeUnit && mayBeOne) return beforeUnit[0];
  const spaced = spans.some(([, end], index) => spans[index + 1]?.[0] > end + 1);
  const zeroLed = spans.some(([start, end]) => /^0\d*$/.test(text.slice(start, end)));
  const onlyWholeNumbers = (): boolean => !/^[^#\n]*\d\.\d/m.test(text) && !text.trimStart().startsWith("{");
  // A lone 2,5 reads as a decimal; 150,80 and 5000,3000 read as two round radii.
  const lone = spans.length === 2 ? text.slice(spans[0][0], spans[1][1]) : "";
  const decimalLike = /^(\d+,\d\d?|\d,\d{3})$/.test(lone) && !/0,\d*0$/.test(lone);
  const suspect = spaced || (mayBeOne && (zeroLed || (decimalLike && onlyWholeNumbers())));
  return suspect ? tight[0]?.[0] : undefined;
}

function syntaxError(message: string, code: string, place: Place): InputError {
  const fixes: Record<string, string> = {
    DUPLICATE_KEY: "Keep one of them.",
    TAB_AS_INDENT: "Indent with spaces.",
    MULTIPLE_DOCS: "Keep one spec in each file.",
  };
  const reason = code === "MULTIPLE_DOCS" ? "the file holds several documents" : message.replace(/\.$/, "");
  const fix = fixes[code] ?? "Check the indentation, brackets and quotes on this line and the one before.";
  return new InputError(`not valid YAML or JSON: ${reason}.`, fix, place);
}

function yamlValue(document: Document, text: string, at: (offset: number) => Place): unknown {
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep(at(error.pos[0]));
  if (error) throw syntaxError(error.message, error.code, at(Math.min(error.pos[0], text.trimEnd().length)));
  const keyOf = (parent: unknown): string => canonicalKey(String((parent as { key?: unknown }).key ?? ""));
  visit(document, {
    Seq(_, list, parents) {
      const offset = splitNumber(list, text, keyOf(parents.at(-1)) === "circles");
      if (offset === undefined) return;
      const number = /^[+-]?\d+,\d+/.exec(text.slice(offset, offset + 60))?.[0];
      throw new InputError(
        `"${number}" could be two numbers, or one with a decimal comma.`,
        POINT_FIX,
        at(offset),
      );
    },
    Scalar(role, scalar, parents) {
      if (role === "key" || scalar.value === null) return;
      // An id such as 007 or 1e3 is text, and so is a value under a filter's column.
      const pair = typeof role === "number" ? -2 : -1;
      if (
        TEXT_KEYS.has(keyOf(parents.at(pair))) ||
        (pair === -2 && LISTS.test(keyOf(parents.at(pair))) && document.has("reach")) ||
        [2, 4].some((up) => keyOf(parents.at(pair - up) ?? {}) === "where")
      )
        scalar.value = scalar.source;
    },
  });
  linkAliases(document, at);
  try {
    return document.toJS();
  } catch (cause) {
    throw syntaxError((cause as Error).message, "", at(0));
  }
}

function largeJson(text: string): unknown {
  try {
    return text.length > LARGE_TEXT ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

export interface Reading {
  readonly value: unknown;
  readonly locate: Locate;
  /** Finds a place, but leaves out its line if that would take a second, slow parse. */
  readonly roughly?: (where: Where) => ReturnType<Where>;
  /** A point whose x is written as a longitude, which `value` no longer shows. */
  readonly degreeKey?: { readonly key: string; readonly path: Path };
}

export function readValue(written: unknown, locate: Locate): Reading {
  const value = normalised(withListedIds(written), locate);
  for (const [name, list] of Object.entries(isRecord(written) ? written : {})) {
    for (const [index, item] of Array.isArray(list) ? list.entries() : []) {
      const key = isRecord(item)
        ? Object.keys(item).find((key) => ALIASES.get(key.trim().toLowerCase()) === "x")
        : undefined;
      if (key) return { value, locate, degreeKey: { key, path: [canonicalKey(name), index] } };
    }
  }
  return { value, locate };
}

export function readDocument(written: string, file: string | undefined): Reading {
  // Pasting from a web page or a word processor brings no-break spaces, which YAML does not take for blanks.
  const text = written.replace(/(?<=^|[:,-])[ \u00a0]+/gm, (blanks) => " ".repeat(blanks.length));
  checkBrackets(text.replace(/^\s*#.*/gm, ""));
  const at = (offset: number): Place => ({ file, ...placeAt(text, offset) });
  let document: Document | undefined;
  const parsed = (): Document => {
    document ??= parseDocument(text, { prettyErrors: false, logLevel: "error", merge: true });
    return document;
  };
  try {
    let exact = true;
    const locate: Locate = (path, part) =>
      exact || document ? at(locateIn(parsed(), path, part)) : { file };
    const roughly: Reading["roughly"] = (where) => {
      exact = false;
      const place = where();
      exact = true;
      return place;
    };
    return { ...readValue(largeJson(text) ?? yamlValue(parsed(), text, at), locate), roughly };
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(at(0)) : error;
  }
}
