import { explain as explainName, explanationText } from "../review/explain.js";
import { command, JSON_FLAG, path } from "./command.js";
import { openModel } from "./inputs.js";
import { print, printJson } from "./terminal.js";

export const explain = command(
  "explain <model> <name>",
  "What a row or column stands for",
  (args) =>
    args
      .positional("model", path("A spec or a model"))
      .positional("name", path("The row's or column's name, such as cover_12_7"))
      .option("json", JSON_FLAG),
  async ({ model, name, json }) => {
    const result = explainName(await openModel(model), name);
    await (json ? printJson(result) : print(explanationText(result)));
    return 0;
  },
);
