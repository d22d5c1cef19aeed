import { existsSync, realpathSync } from "node:fs";
import { InputError } from "../errors.js";
import { ensureWritable } from "../io/write.js";
import { sourceFiles } from "../spec/source.js";
import type { Spec } from "../spec/types.js";

/** Refuses, before any work, an output that cannot be written or that is one of the inputs. */
export function checkOutputs(
  outputs: readonly string[],
  spec: Spec | undefined,
  ...otherInputs: string[]
): void {
  const inputs = [...(spec ? sourceFiles(spec) : []), ...otherInputs].filter(
    (file) => existsSync(file) && !file.startsWith("/dev/"),
  );
  for (const file of outputs) {
    ensureWritable(file);
    if (existsSync(file) && inputs.some((input) => realpathSync(input) === realpathSync(file))) {
      throw new InputError("this output would overwrite an input.", "Give it another name.", { file });
    }
  }
}
