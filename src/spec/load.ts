import { dirname } from "node:path";
import { inFile } from "../errors.js";
import { decodeText, readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { DataFiles } from "./data-files.js";
import { normalised, readDocument } from "./document.js";
import { problemOf } from "./problem.js";
import { resolve } from "./resolve.js";
import { type Locate, rememberSource } from "./source.js";
import type { Spec } from "./types.js";
import { validate } from "./validate.js";

export interface SpecOptions {
  /** The spec's path: named in errors, and the base for the files that the spec names. */
  readonly file?: string;
}

function finish(value: unknown, locate: Locate, file: string | undefined, embedded: boolean): Spec {
  const files = new DataFiles(embedded ? undefined : dirname(file ?? "."), locate);
  const spec = resolve(validate(value, locate), locate, files, embedded);
  rememberSource(spec, { locate, files: [...(file === undefined ? [] : [file]), ...files.opened.keys()] });
  problemOf(spec); // Faults in the geometry are faults in the spec, so they are raised here too.
  return spec;
}

/** Checks and resolves a spec given as YAML or JSON text, its bytes, or a plain object. */
export function parseSpec(input: string | Uint8Array | object, { file }: SpecOptions = {}): Spec {
  return inFile(file, () => {
    if (typeof input === "string" || input instanceof Uint8Array) {
      const { value, locate } = readDocument(decodeText(input, LIMITS.specBytes), file);
      return finish(value, locate, file, false);
    }
    const locate: Locate = () => ({ file });
    return finish(normalised(input, locate), locate, file, false);
  });
}

export function loadSpec(file: string): Spec {
  return parseSpec(readText(file, LIMITS.specBytes), { file });
}

/** A spec that was resolved before, as a model's header or another process holds it. */
export function restoreSpec(value: unknown, file?: string): Spec {
  return finish(value, () => ({ file }), file, true);
}
