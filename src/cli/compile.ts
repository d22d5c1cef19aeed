import { checkNumbers } from "../api/options.js";
import { formatOfName, loadDescribed, modelChunks, writeModel } from "../formats/model-file.js";
import { modelSize } from "../model/core/core-model.js";
import { compile as compileSpec } from "../model/model.js";
import { limitsNote } from "../spec/model-limits.js";
import { problemOf } from "../spec/problem-of.js";
import { specWarnings } from "../spec/source.js";
import { command, JSON_FLAG, MODEL_OUTPUT, MORE_OUTPUTS, outputsFirst, path, THREADS } from "./command.js";
import { openModel } from "./inputs.js";
import { checkOutputs, fileWarnings } from "./outputs.js";
import { interruptible, print, printJson, warn } from "./terminal.js";

export const compile = command(
  "compile <spec> [more..]",
  "Write the model as LP or MPS",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("more", MORE_OUTPUTS)
      .option("output", MODEL_OUTPUT)
      .option("whole", {
        type: "boolean",
        describe: "Given a core, write its whole model, not the core again",
      })
      .option("bound", { type: "boolean", describe: "Write the lower-bound model of the paper's section 4" })
      .option("threads", { ...THREADS, describe: "Threads that search for routes along roads (default: 2)" })
      .option("json", { ...JSON_FLAG, describe: "Print the numbers of nodes, columns, rows and nonzeros" })
      .check(outputsFirst),
  async ({ spec: file, more = [], output = [], bound, whole, json, threads }) => {
    checkNumbers({ threads });
    const files = [...output, ...more];
    for (const name of files) formatOfName(name);
    // The header is enough, which is how a damaged core is mended.
    const source = await openModel(file, loadDescribed);
    checkOutputs(files, "model", source.spec);
    const model =
      source.core && !whole && !bound
        ? { ...source, format: undefined }
        : compileSpec(source.spec, { bound: bound ?? source.bound, threads });
    await interruptible((signal) => writeModel(model, files, { signal }));
    const onGrid = model.spec.placement && !model.bound && limitsNote(problemOf(model.spec), "open");
    const own = [...(onGrid ? [onGrid] : []), ...fileWarnings(model, files)];
    for (const warning of own) warn(warning);
    const notes = [...specWarnings(model.spec), ...own];
    if (json) await printJson({ version: 1, ...modelSize(model), ...(notes.length > 0 && { notes }) });
    else if (files.length === 0) for (const chunk of modelChunks(model, "lp")) await print(chunk);
    return 0;
  },
);
