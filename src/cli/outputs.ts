import { existsSync, realpathSync } from "node:fs";
import { InputError } from "../errors.js";
import type { FileKind } from "../files/file-kinds.js";
import { ensureReplaceable } from "../files/replacing.js";
import { formatOfName, headerTooLongForCbc } from "../formats/model-file.js";
import { fileScale } from "../model/core/core-model.js";
import type { Model } from "../model/model.js";
import { isSetCover } from "../spec/problem.js";
import { problemOf } from "../spec/problem-of.js";
import { sourceFiles } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { SOLVER } from "../tolerances.js";

export function checkNotInput(file: string, inputs: readonly string[]): void {
  const isSame = (input: string): boolean =>
    !input.startsWith("/dev/") && existsSync(input) && realpathSync(input) === realpathSync(file);
  if (existsSync(file) && inputs.some(isSame))
    throw new InputError("this output would overwrite an input.", "Give it another name.", { file });
}

/** Refuses, before any work, an output that cannot be written, or that would replace an input or another kind of file. */
export function checkOutputs(
  outputs: readonly string[],
  kind: FileKind,
  spec: Spec | undefined,
  ...otherInputs: string[]
): void {
  for (const file of outputs) {
    checkNotInput(file, [...(spec ? sourceFiles(spec) : []), ...otherInputs]);
    ensureReplaceable(
      file,
      kind,
      undefined,
      spec?.circles.map(({ name }) => name),
    );
  }
}

/** What may go wrong when a solver is given these files. */
export function fileWarnings(model: Model, files: readonly string[]): string[] {
  const scale = fileScale(model);
  return [
    files.some((name) => formatOfName(name) === "lp") &&
      headerTooLongForCbc(model) &&
      "CBC can crash on an LP file whose header has so many points. Give it MPS.",
    scale !== 1 &&
      isSetCover(problemOf(model.spec)) &&
      `the costs are too ${scale > 1 ? "small" : "large"} for solvers' tolerances, so a solver may call a worse layout optimal. Multiply them by ${scale}, or use "kcover solve", which does.`,
    !isSetCover(problemOf(model.spec)) &&
      (scale < 1 || scale > 1 / SOLVER.leastCost ** 2) &&
      `the objective's ${model.spec.budget === undefined ? "costs" : "weights"} are too ${scale > 1 ? "small" : "large"} for solvers' tolerances, so a solver may call a worse layout optimal. Give them in another unit, or use "kcover solve", which scales them.`,
  ].filter((warning) => warning !== false);
}
