// The folder that `solve --keep` writes, and that `check` and `report` read.

import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../errors.js";
import { ensureReplaceable, holdsData } from "../files/replacing.js";
import { modelChunks } from "../formats/model-file.js";
import { chunked, mapped, some } from "../io/iterables.js";
import { jsonChunks } from "../io/json.js";
import { extended } from "../io/objects.js";
import { ensureWritable, writeFiles } from "../io/write.js";
import { LIMITS } from "../limits.js";
import type { Model } from "../model/model.js";
import type { Report } from "../report/types.js";
import { dataOf } from "../spec/demand-table.js";
import { coversExactly } from "../spec/problem.js";
import { jsonLines } from "../spec/spec-json.js";
import type { Spec } from "../spec/types.js";

const FILES = {
  spec: "spec.json",
  demand: "spec-demand.jsonl",
  model: "model.lp",
  log: "solver.log",
  solution: "solution.sol",
  core: "core.lp",
  coreSolution: "core.sol",
  solver: "solver-version.txt",
  report: "report.json",
};

export type ArchiveFiles = Record<keyof typeof FILES, string>;

export interface RunRecord {
  readonly log: string;
  /** Of the core, if there is one. */
  readonly solution?: string;
  readonly core?: Model;
  readonly command?: string;
}

function filesIn(folder: string): ArchiveFiles {
  return Object.fromEntries(
    Object.entries(FILES).map(([role, name]) => [role, join(folder, name)]),
  ) as ArchiveFiles;
}

/** Undefined unless the path is a folder. */
export function archiveAt(path: string): ArchiveFiles | undefined {
  if (!existsSync(path) || !statSync(path).isDirectory()) return undefined;
  const files = filesIn(path);
  if (existsSync(files.model) || existsSync(files.core)) return files;
  throw new InputError(
    `the folder has no ${FILES.model}.`,
    'Give a file, or a folder that "kcover solve --keep" wrote.',
    { file: path },
  );
}

/** The model that the archive's solver was given, and its solution. */
export function solvedIn(files: ArchiveFiles): { model: string; solution: string } {
  return existsSync(files.core) ? { model: files.core, solution: files.coreSolution } : files;
}

/** Fails now, not after a long solve, if the archive could not be written, or would replace a user's own file. */
export function prepareArchive(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(
      `the folder cannot be made (${(error as NodeJS.ErrnoException).code}).`,
      "Check the path.",
      { file: folder },
    );
  }
  const files = filesIn(folder);
  const fix = "Keep the run in another folder";
  for (const file of Object.values(files)) ensureWritable(file);
  ensureReplaceable(files.spec, "spec", fix);
  ensureReplaceable(files.report, "report", fix);
  for (const file of [files.model, files.core]) ensureReplaceable(file, "model", fix);
  // A log can be any text, and a spec can be the user's own. Only the company that they keep shows a run's.
  if (holdsData(files.report) && holdsData(files.solver)) return;
  const file = [files.spec, files.demand, files.log, files.solver, files.solution, files.coreSolution].find(
    holdsData,
  );
  if (file !== undefined)
    throw new InputError(
      "the file exists and is not from a kept run, so it is not replaced.",
      `${fix}, or move this file away.`,
      { file },
    );
}

/** A spec's file may be only so long, so many demand points have a file of their own. */
function keptSpec(spec: Spec): [spec: Iterable<Uint8Array>, demand?: Iterable<Uint8Array>] {
  // The table or the roads may not outlast the archive, and the model has all their trips.
  const data = { ...dataOf(spec), ...(spec.reach && { reach: { ...spec.reach, trips: FILES.model } }) };
  const file = (lines: Iterable<string>): Iterable<Uint8Array> =>
    chunked(
      mapped(lines, (line) => `${line}\n`),
      "utf8",
    );
  let size = 0;
  const isLong = some(jsonLines(data), (line) => {
    size += Buffer.byteLength(line) + 1;
    return size > LIMITS.specBytes;
  });
  if (!isLong || !data.demand) return [file(jsonLines(data))];
  return [
    file(jsonLines({ ...data, demand: { file: FILES.demand, weight: "weight" } })),
    file(mapped(data.demand, (point) => JSON.stringify(extended(point, { weight: point.weight ?? 1 })))),
  ];
}

/** With a core, `whole` is the layout as a solution of the whole model. */
export async function writeArchive(
  folder: string,
  model: Model,
  report: Report,
  { log, solution, command, core }: RunRecord,
  whole?: string,
): Promise<void> {
  const files = filesIn(folder);
  const solver = [
    [report.solver?.name, report.solver?.version].join(" ").trim(),
    ...(command ? [command] : []),
  ];
  const [spec, demand] = keptSpec(model.spec);
  const contents = [
    { file: files.spec, content: spec },
    { file: files.demand, content: demand },
    { file: files.model, content: coversExactly(model) ? undefined : modelChunks(model, "lp") },
    { file: files.solution, content: core ? whole : solution },
    { file: files.core, content: core && modelChunks(core, "lp") },
    { file: files.coreSolution, content: core && solution },
    { file: files.log, content: log },
    { file: files.solver, content: `${solver.join("\n")}\n` },
    { file: files.report, content: jsonChunks(report) },
  ];
  await writeFiles(
    contents.flatMap(({ file, content }) => (content === undefined ? [] : [{ file, content }])),
  );
  // An earlier run's files must not pass for this one's.
  for (const { file, content } of contents) if (content === undefined) rmSync(file, { force: true });
}
