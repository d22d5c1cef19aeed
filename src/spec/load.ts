import { dirname } from "node:path";
import { inFile, quote } from "../errors.js";
import { decodeText, readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { degreesWarning } from "./columns.js";
import { DataFiles } from "./data-files.js";
import { type Reading, readDocument, readValue } from "./document.js";
import { Findings } from "./findings.js";
import { problemOf } from "./problem.js";
import { resolve } from "./resolve.js";
import { rememberSource } from "./source.js";
import type { Spec } from "./types.js";
import { validate } from "./validate.js";

export interface SpecOptions {
  /** The spec's path: named in errors, and the base for the files that the spec names. */
  readonly file?: string;
}

function finish(
  { value, locate, roughly, degreeKey }: Reading,
  file: string | undefined,
  embedded: boolean,
): Spec {
  const files = new DataFiles(embedded ? undefined : dirname(file ?? "."), locate);
  const written = validate(value, locate);
  const findings = new Findings("this", roughly);
  const spec = resolve(written, { locate, files, findings, resolved: embedded });
  const stated = written.coordinates !== undefined;
  if (degreeKey && !stated && spec.coordinates === "plane")
    findings.warn(() => locate(degreeKey.path), degreesWarning(`the key ${quote(degreeKey.key)}`));
  const [crs] = findings.systems.values();
  const read = [...(file === undefined ? [] : [file]), ...files.opened.keys()];
  // The source lives as long as the spec, and need not keep the files' contents.
  files.opened.clear();
  rememberSource(spec, {
    locate,
    stated,
    crs,
    files: read,
    warnings: [...findings.warnings],
    corrections: [...findings.corrections],
    firstReading: () =>
      resolve(written, { locate, files, findings: new Findings("first", roughly), resolved: embedded }),
  });
  problemOf(spec); // Faults in the geometry are faults in the spec, so they are raised here too.
  return spec;
}

/** Checks and resolves a spec given as YAML or JSON text, its bytes, or a plain object. */
export function parseSpec(input: string | Uint8Array | object, { file }: SpecOptions = {}): Spec {
  return inFile(file, () => {
    const text = typeof input === "string" || input instanceof Uint8Array;
    const reading = text
      ? readDocument(decodeText(input, LIMITS.specBytes), file)
      : readValue(input, () => ({ file }));
    return finish(reading, file, false);
  });
}

export function loadSpec(file: string): Spec {
  return parseSpec(readText(file, LIMITS.specBytes), { file });
}

/** A spec that was resolved before, as a model's header or another process holds it. */
export function restoreSpec(value: unknown, file?: string): Spec {
  return finish({ value, locate: () => ({ file }) }, file, true);
}
