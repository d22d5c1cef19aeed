import { InputError, inFile } from "../errors.js";
import { isRegularFile, peekText, readChunks, readText } from "../io/read.js";
import { sha256Of } from "../io/sha256.js";
import { writeFiles } from "../io/write.js";
import { LIMITS } from "../limits.js";
import { fileProgram, isCore } from "../model/core/core-model.js";
import { coreLegend } from "../model/core/legend.js";
import { legend } from "../model/legend.js";
import { formatOf, type Model } from "../model/model.js";
import type { Program } from "../model/program.js";
import { loadSpec, restoreSpec, type SpecOptions } from "../spec/load.js";
import { CORE_FORMAT, type Header, hasHeader, headerLines, jsonLines, readHeader } from "./header.js";
import { lpChunks } from "./lp.js";
import { mpsChunks } from "./mps.js";

export type ModelFormat = "lp" | "mps";

export function formatOfName(file: string): ModelFormat {
  // CBC picks its reader by the extension, in lower case only.
  const format = /\.(lp|mps)(\.gz)?$/.exec(file)?.[1];
  if (format) return format as ModelFormat;
  throw new InputError(
    "the name does not say which format to write.",
    "End it in .lp, .mps, .lp.gz or .mps.gz, in lower case.",
    { file },
  );
}

/** Tells a model from a spec by its first lines. Solvers' own files count too. */
export function formatOfText(start: string): ModelFormat | undefined {
  if (/^\s*(\\|(min|max)(imi[sz]e|imum)?[ \t]*\r?$)/im.test(start.trimStart().split("\n", 1)[0])) return "lp";
  return /^\s*(\*|(NAME|ROWS|OBJSENSE)(?!\s*:)\b)/.test(start) ? "mps" : undefined;
}

export function programChunks(
  program: Program,
  comments: readonly string[],
  format: ModelFormat,
): Generator<Uint8Array> {
  return (format === "lp" ? lpChunks : mpsChunks)(program, comments);
}

export function modelHeader(model: Model): string[] {
  if (isCore(model)) return headerLines("core", model.spec, coreLegend(model), CORE_FORMAT, model.core);
  return headerLines(model.bound ? "bound" : "layout", model.spec, legend(model), formatOf(model));
}

/** The file's bytes. Each chunk is valid only until the next is asked for. */
export function modelChunks(model: Model, format: ModelFormat): Generator<Uint8Array> {
  return programChunks(fileProgram(model), modelHeader(model), format);
}

/** CBC's LP reader recurses on each comment line, and overflows its stack not far past this many. */
const CBC_COMMENT_LINES = 100_000;

export function headerTooLongForCbc({ spec, core }: Model): boolean {
  return jsonLines(spec).length + (core?.rows.length ?? 0) + (core?.layout?.length ?? 0) > CBC_COMMENT_LINES;
}

/** The whole file as one string, for small models. */
export function modelText(model: Model, format: ModelFormat = "lp"): string {
  return Array.from(modelChunks(model, format), (chunk) => Buffer.from(chunk).toString("latin1")).join("");
}

/** Streams the model to files named `.lp` or `.mps`, optionally `.gz`. Earlier files stay until all are whole. */
export async function writeModel(
  model: Model,
  files: string | readonly string[],
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<void> {
  const outputs = [files].flat().map((file) => ({ file, content: modelChunks(model, formatOfName(file)) }));
  await writeFiles(outputs, signal);
}

/** Reads no further than the header's end. Undefined if the file has no kcover header. */
export async function headerOfFile(file: string): Promise<Header | undefined> {
  if (!hasHeader(peekText(file))) return undefined;
  const parts: string[] = [];
  let size = 0;
  for await (const chunk of readChunks(file)) {
    const text = chunk.toString("latin1");
    parts.push(text);
    size += text.length;
    if (/\n(Minimize|NAME| \S)/.test(text) || size > 2 * LIMITS.dataBytes) break;
  }
  return inFile(file, () => readHeader(parts.join("").replace(/^\xef\xbb\xbf/, "")));
}

/** The model that a header describes, whether or not its hashes are right. */
export function describedModel({ format, purpose, spec, core }: Header, file: string): Model {
  const restored = restoreSpec(spec, file);
  if (format !== CORE_FORMAT) return { spec: restored, bound: purpose === "bound", format };
  const model = { spec: restored, bound: false, core: core?.contents };
  inFile(file, () => fileProgram(model));
  return model;
}

export const isUnedited = ({ spec, sha256, core }: Header): boolean =>
  sha256Of(spec) === sha256 && (!core || sha256Of(core.contents) === core.sha256);

export function modelOfHeader(header: Header, file: string): Model {
  const { purpose, sha256, spec } = header;
  if (purpose === "proof") {
    throw new InputError(
      'this is a proof from "kcover bound": its optimum is the bound, and its solutions are not layouts.',
      'Give the spec, or a model from "kcover compile".',
      { file },
    );
  }
  if (sha256Of(spec) !== sha256) {
    throw new InputError(
      "the spec in the header was edited: it no longer matches its SHA-256.",
      "Edit the spec's own file, and compile again.",
      { file },
    );
  }
  if (!isUnedited(header)) {
    throw new InputError(
      "the rows or the layout in the header were edited: they no longer match their SHA-256.",
      'Restore the file, or make another with "kcover core".',
      { file },
    );
  }
  return describedModel(header, file);
}

/** A solver's word on a core is a bound only if the core was whole, so its body is compared too. Blanks at line ends may differ. */
function refuseAltered(model: Model, file: string, format: ModelFormat): void {
  const found = readText(file, LIMITS.comparedBytes)
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
  const expected = modelText(model, format).trimEnd();
  if (found === expected) return;
  throw new InputError(
    expected.startsWith(found)
      ? "the core is cut off: it ends too early."
      : 'the core was edited: it is not what its header describes. "kcover check" shows where.',
    'Write it again from its header with "kcover compile CORE -o FILE", and solve that.',
    { file },
  );
}

/** The model of a spec file, or the one that a model file's header describes. A core's file must be whole and unedited. */
export async function loadModel(file: string): Promise<Model> {
  const model = await loadDescribed(file);
  if (model.core) refuseAltered(model, file, formatOfText(peekText(file)) ?? "lp");
  return model;
}

/** The same, from the header alone. */
export async function loadDescribed(file: string, options?: Pick<SpecOptions, "anyRadius">): Promise<Model> {
  if (!isRegularFile(file) || !formatOfText(peekText(file)))
    return { spec: loadSpec(file, options), bound: false };
  const header = await headerOfFile(file);
  if (header) return modelOfHeader(header, file);
  throw new InputError(
    "this model has no kcover header, so it carries no spec.",
    "Give the spec in its place.",
    { file },
  );
}
