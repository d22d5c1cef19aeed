// A file is replaced only by another of its kind, so that a slip in a name loses nothing.

import { statSync } from "node:fs";
import { InputError } from "../errors.js";
import { decodeCharacters, isRegularFile, peekBytes } from "../io/read.js";
import { ensureWritable } from "../io/write.js";
import { formatOfFile } from "../layers/identify.js";
import { type FileKind, isOfKind } from "./file-kinds.js";

const NOUNS: Record<FileKind, string> = {
  report: "a report that kcover wrote",
  points: "a list of points that kcover wrote",
  diff: "a diff that kcover wrote",
  schema: "kcover's schema",
  spec: "a spec",
  model: "an LP or MPS model",
  solution: "a MIP start or a solution",
};

/** Pipes and devices are fed, not replaced. */
export const holdsData = (file: string): boolean => isRegularFile(file) && statSync(file).size > 0;

export function isFileOfKind(file: string, kind: FileKind, circles: readonly string[] = []): boolean {
  const start = decodeCharacters(peekBytes(file, 1 << 18)).replace(/\r\n?/g, "\n");
  if (start === "") return false;
  // The names and numbers of a start could be a table's.
  return isOfKind(start, kind, circles) && (kind !== "solution" || formatOfFile(file) === undefined);
}

/** Fails now, not after a long solve, if `file` could not be written, or holds something other than a `kind`. */
export function ensureReplaceable(
  file: string,
  kind: FileKind,
  fix = "Give the output another name",
  circles: readonly string[] = [],
): void {
  ensureWritable(file);
  if (!holdsData(file) || isFileOfKind(file, kind, circles)) return;
  throw new InputError(
    `the file exists and is not ${NOUNS[kind]}, so it is not replaced.`,
    `${fix}, or move this file away.`,
    { file },
  );
}
