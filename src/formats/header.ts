// The comment at the top of a model file: what the file is, and the spec that it came from.

import { InputError } from "../errors.js";
import { isRecord, parseJson } from "../io/json.js";
import { sha256Of } from "../io/sha256.js";
import type { CoreContents } from "../model/model.js";

/** Rises whenever the same header would give other bytes. */
const LATEST_FORMAT = 3;
export const CORE_FORMAT = 3;

const PURPOSES = ["layout", "bound", "proof", "core"] as const;
export type Purpose = (typeof PURPOSES)[number];

export interface Header {
  readonly format: 1 | 2 | typeof CORE_FORMAT;
  readonly purpose: Purpose;
  readonly sha256: string;
  readonly spec: unknown;
  readonly core?: { readonly contents: CoreContents; readonly sha256: string };
}

const SPEC_MARK = "| ";
const CORE_MARK = "> ";
const LINE = 200;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A list of points has a line for each, so that editing one changes one line. */
function hasList(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => typeof item === "object");
  return isRecord(value) && Object.values(value).some(hasList);
}

/** JSON that reads and diffs well. */
export function jsonLines(whole: unknown): string[] {
  const lines: string[] = [];
  const add = (value: unknown, lead: string, tail: string, indent: string): void => {
    if (!hasList(value)) return void lines.push(indent + lead + JSON.stringify(value) + tail);
    const [items, inner] = [Object.values(value as object), `${indent} `];
    const keys = Array.isArray(value) ? undefined : Object.keys(value as object);
    lines.push(indent + lead + (keys ? "{" : "["));
    for (let at = 0; at < items.length; at++)
      add(items[at], keys ? `${JSON.stringify(keys[at])}: ` : "", at < items.length - 1 ? "," : "", inner);
    lines.push(indent + (keys ? "}" : "]") + tail);
  };
  add(whole, "", "", "");
  return lines;
}

/** ASCII, and cut into short lines. No cut leaves a blank at the end, where an editor might trim it. */
function commentSafe(line: string): string[] {
  const ascii = line.replace(/[^ -~]/g, escaped);
  if (ascii.length <= LINE) return [ascii];
  const solid = ascii.replace(/"(?:[^"\\]|\\.)*"| /g, (part) =>
    part === " " ? "" : part.replaceAll(" ", escaped),
  );
  return solid.match(new RegExp(`.{1,${LINE}}`, "g")) ?? [];
}

function coreLines(core: CoreContents): string[] {
  const lines = JSON.stringify(core, null, 1).split("\n");
  return [
    "",
    "The rows, and the best checked layout as a column of the whole model for each circle:",
    ...lines.map((line) => CORE_MARK + line),
  ];
}

export function headerLines(
  purpose: Purpose,
  spec: unknown,
  legend: readonly string[],
  format = 1,
  core?: CoreContents,
): string[] {
  return [
    `kcover model-format ${format}`,
    `purpose: ${purpose}`,
    `spec-sha256: ${sha256Of(spec)}`,
    ...(core ? [`core-sha256: ${sha256Of(core)}`] : []),
    "",
    ...legend,
    "",
    "The spec, with its defaults and files filled in:",
    ...jsonLines(spec)
      .flatMap(commentSafe)
      .map((line) => SPEC_MARK + line),
    ...(core ? coreLines(core) : []),
  ];
}

export function hasHeader(text: string): boolean {
  return /^[\\*] kcover model-format /m.test(text.slice(0, 4096));
}

function coreContents(value: unknown): CoreContents | undefined {
  const isNames = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((name) => typeof name === "string");
  if (!isRecord(value)) return undefined;
  const { rows, layout } = value;
  return isNames(rows) && (layout === null || isNames(layout)) ? { rows, layout } : undefined;
}

/** Reads the header from a model's first lines. Hashes are given as stated, not checked. */
export function readHeader(text: string): Header {
  const field = (name: string): string | undefined =>
    new RegExp(`^[\\\\*] ${name} (\\S+)`, "m").exec(text.slice(0, 8192))?.[1];
  const format = Number(field("kcover model-format"));
  if (format > LATEST_FORMAT) {
    throw new InputError(
      `this is model format ${format}, and this kcover reads up to ${LATEST_FORMAT}.`,
      "Upgrade kcover.",
      { line: 1 },
    );
  }
  const purpose = PURPOSES.find((known) => known === field("purpose:"));
  const sha256 = field("spec-sha256:");
  const damaged = new InputError(
    "the model's header is cut off or damaged.",
    format === CORE_FORMAT
      ? 'Copy the core again, or make another with "kcover core".'
      : "Compile the model again, or give its spec in its place.",
    { line: 1 },
  );
  const marked = (lines: RegExp): unknown => {
    try {
      return parseJson([...text.matchAll(lines)].map((match) => match[1]).join(""));
    } catch {
      throw damaged;
    }
  };
  if (!purpose || !sha256 || (purpose === "core") !== (format === CORE_FORMAT)) throw damaged;
  const spec = marked(/^[\\*] \| (.*)/gm);
  if (format === 1 || format === 2) return { format, purpose, sha256, spec };
  const contents = coreContents(marked(/^[\\*] > (.*)/gm));
  const stated = field("core-sha256:");
  if (format !== CORE_FORMAT || !contents || !stated) throw damaged;
  return { format, purpose, sha256, spec, core: { contents, sha256: stated } };
}
