import { mipStart } from "../api/starts.js";
import { InputError, inFile, quote } from "../errors.js";
import { START_FORMATS } from "../formats/starts.js";
import { writeFiles } from "../io/write.js";
import { command, path, single } from "./command.js";
import { openLayout, openModel } from "./inputs.js";
import { checkOutputs } from "./outputs.js";
import { print } from "./terminal.js";

export const start = command(
  "start <spec> [layout]",
  "Write a layout as a solver's MIP start",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("layout", {
        type: "string",
        describe: "A report, or a layer of points (default: a core's own)",
      })
      .option("solver", { ...single("string", `One of ${START_FORMATS.join(", ")}`), demandOption: true })
      .option("output", { ...single("string", "The file to write (default: stdout)"), alias: "o" }),
  async ({ spec: file, layout, solver, output }) => {
    const format = START_FORMATS.find((name) => name === solver.toLowerCase());
    if (!format)
      throw new InputError(
        `kcover writes no start for ${quote(solver)}.`,
        `Use one of: ${START_FORMATS.join(", ")}.`,
      );
    const model = await openModel(file);
    checkOutputs(output === undefined ? [] : [output], "solution", model.spec, layout ?? file);
    const content = inFile(layout ?? file, () =>
      mipStart(model, layout === undefined ? undefined : openLayout(model.spec, layout), format),
    );
    await (output === undefined ? print(content) : writeFiles([{ file: output, content }]));
    return 0;
  },
);
