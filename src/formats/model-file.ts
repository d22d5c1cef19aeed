import { InputError, inFile } from "../errors.js";
import { memoised } from "../io/lazy.js";
import { isRegularFile, peekText, readChunks } from "../io/read.js";
import { writeFiles } from "../io/write.js";
import type { CoreModel } from "../model/core/core-model.js";
import { fileProgram, isCore } from "../model/core/core-model.js";
import { coreLegend } from "../model/core/legend.js";
import { legend } from "../model/legend.js";
import type { ModelFormatNumber } from "../model/model.js";
import { formatOf, type Model } from "../model/model.js";
import type { Program } from "../model/program.js";
import { loadSpec, restoreSpec, type SpecOptions } from "../spec/load.js";
import { tripChunks } from "../spec/reach/listing.js";
import { setTravel } from "../spec/reach/travel-of.js";
import { sha256Of } from "../spec/spec-json.js";
import { alteration } from "./alteration.js";
import { commentChunks } from "./arena.js";
import { headerLines, isTooLongForCbc, listingLines } from "./header.js";
import { lpChunks } from "./lp.js";
import { mpsChunks } from "./mps.js";
import { type Header, HeaderReader, hasHeader } from "./read-header.js";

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
  comments: Iterable<string>,
  format: ModelFormat,
): Generator<Uint8Array> {
  return (format === "lp" ? lpChunks : mpsChunks)(program, comments);
}

const isLong = memoised(({ spec, core }: Model): boolean => isTooLongForCbc(spec, core));

/** Format 4 is written only for the cores that format 3 cannot hold, or with which it would crash CBC. */
const coreFormat = (model: CoreModel): ModelFormatNumber =>
  model.format ?? (model.spec.reach ? 5 : model.core.reduced || isLong(model) ? 4 : 3);

const listsLast = (model: Model): boolean =>
  (isCore(model) ? coreFormat(model) >= 4 : model.spec.reach !== undefined) && isLong(model);

export const headerTooLongForCbc = (model: Model): boolean => isLong(model) && !listsLast(model);

function modelHeader(model: Model): Iterable<string> {
  const { spec, core } = model;
  if (isCore(model))
    return headerLines("core", spec, coreLegend(model), {
      format: coreFormat(model),
      core,
      listed: !listsLast(model),
    });
  return headerLines(model.bound ? "bound" : "layout", spec, legend(model), {
    format: formatOf(model),
    listed: !listsLast(model),
  });
}

/** For a file that is only for a solver to read. */
export const headerIfShort = (model: Model): Iterable<string> =>
  model.spec.reach || isLong(model) ? [] : modelHeader(model);

function* fileChunks(model: Model, format: ModelFormat, body: Iterable<Uint8Array>): Generator<Uint8Array> {
  yield* body;
  const comment = format === "lp" ? "\\" : "*";
  if (listsLast(model)) yield* commentChunks(listingLines(model.spec, model.core), comment);
  if (model.spec.reach) yield* tripChunks(model.spec, comment);
}

/** The file's bytes. Each chunk is valid only until the next is asked for. */
export function modelChunks(model: Model, format: ModelFormat): Generator<Uint8Array> {
  return fileChunks(model, format, programChunks(fileProgram(model), modelHeader(model), format));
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

/** Reads no further than the spec's end, unless trips follow. Undefined if the file has no kcover header. */
export async function headerOfFile(file: string): Promise<Header | undefined> {
  if (!hasHeader(peekText(file))) return undefined;
  const reader = new HeaderReader();
  let isFirst = true;
  for await (const chunk of readChunks(file)) {
    const text = chunk.toString("latin1");
    if (!reader.push(isFirst ? text.replace(/^\xef\xbb\xbf/, "") : text)) break;
    isFirst = false;
  }
  return inFile(file, () => reader.finish());
}

/** The model that a header describes, whether or not its hashes are right. */
export function describedModel({ format, purpose, spec, core, trips }: Header, file: string): Model {
  const restored = restoreSpec(spec, file);
  if (trips)
    setTravel(
      restored,
      inFile(file, () => trips.travel(restored)),
    );
  if (!core) return { spec: restored, bound: purpose === "bound", format };
  const model = { spec: restored, bound: false, core: core.contents, format };
  inFile(file, () => fileProgram(model));
  return model;
}

const hasOwnSpec = memoised(({ spec, sha256 }: Header): boolean => sha256Of(spec) === sha256);

const hasOwnTrips = memoised(({ trips }: Header): boolean => trips?.isUnedited ?? true);

export const isUnedited = (header: Header): boolean =>
  hasOwnSpec(header) &&
  hasOwnTrips(header) &&
  (!header.core || sha256Of(header.core.contents) === header.core.sha256);

export function modelOfHeader(header: Header, file: string): Model {
  if (header.purpose === "proof") {
    throw new InputError(
      'this is a proof from "kcover bound": its optimum is the bound, and its solutions are not layouts.',
      'Give the spec, or a model from "kcover compile".',
      { file },
    );
  }
  if (!hasOwnSpec(header)) {
    throw new InputError(
      "the spec in the header was edited: it no longer matches its SHA-256.",
      "Edit the spec's own file, and compile again.",
      { file },
    );
  }
  if (!hasOwnTrips(header)) {
    throw new InputError(
      "the trips at the model's end were edited: they no longer match their SHA-256.",
      "Edit the files that the spec's reach names, and compile again.",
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

/** A solver's word on a core is a bound only if the core was whole, so its body is compared too. */
async function refuseAltered(model: Model, file: string, format: ModelFormat): Promise<void> {
  const fault = await alteration(readChunks(file), modelChunks(model, format));
  if (!fault) return;
  throw new InputError(
    fault === "cut-off"
      ? "the core is cut off: it ends too early."
      : 'the core was edited: it is not what its header describes. "kcover check" shows where.',
    'Write it again from its header with "kcover compile CORE -o FILE", and solve that.',
    { file },
  );
}

/** The model of a spec file, or the one that a model file's header describes. A core's file must be whole and unedited. */
export async function loadModel(file: string): Promise<Model> {
  const model = await loadDescribed(file);
  if (model.core) await refuseAltered(model, file, formatOfText(peekText(file)) ?? "lp");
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
