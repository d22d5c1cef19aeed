import { formatOfName, headerTooLongForCbc, modelChunks, writeModel } from "../formats/model-file.js";
import { costScale } from "../model/cost-scale.js";
import { compile as compileSpec, modelSize } from "../model/model.js";
import { specWarnings } from "../spec/source.js";
import { command, JSON_FLAG, path, repeatable } from "./command.js";
import { openModel } from "./inputs.js";
import { checkOutputs } from "./outputs.js";
import { interruptible, print, printJson, warn } from "./terminal.js";

export const compile = command(
  "compile <spec> [more..]",
  "Write the model as LP or MPS",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("more", { type: "string", array: true, describe: "More outputs, after -o FILE" })
      .option("output", {
        ...repeatable("A file named .lp or .mps, optionally .gz; repeatable (default: LP on stdout)"),
        alias: "o",
      })
      .option("bound", { type: "boolean", describe: "Write the lower-bound model of the paper's section 4" })
      .option("json", { ...JSON_FLAG, describe: "Print the numbers of nodes, columns, rows and nonzeros" })
      .check(
        ({ more = [], output }) =>
          more.length === 0 || output !== undefined || "Put -o before the files to write",
      ),
  async ({ spec: file, more = [], output = [], bound, json }) => {
    const files = [...output, ...more];
    for (const name of files) formatOfName(name);
    const source = await openModel(file);
    checkOutputs(files, source.spec);
    const model = compileSpec(source.spec, { bound: bound ?? source.bound });
    await interruptible((signal) => writeModel(model, files, { signal }));
    const scale = costScale(model.spec);
    const own = [
      files.some((name) => formatOfName(name) === "lp") &&
        headerTooLongForCbc(model) &&
        "CBC can crash on an LP file whose header has so many points. Give it MPS.",
      scale !== 1 &&
        `the costs are too ${scale > 1 ? "small" : "large"} for solvers' tolerances, so a solver may call a worse layout optimal. Multiply them by ${scale}, or use "kcover solve", which does.`,
    ].filter((warning) => warning !== false);
    for (const warning of own) warn(warning);
    const notes = [...specWarnings(model.spec), ...own];
    if (json) await printJson({ version: 1, ...modelSize(model), ...(notes.length > 0 && { notes }) });
    else if (files.length === 0) for (const chunk of modelChunks(model, "lp")) await print(chunk);
    return 0;
  },
);
