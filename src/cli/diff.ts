import { InputError } from "../errors.js";
import { jsonText } from "../io/json.js";
import { writeFiles } from "../io/write.js";
import { diffModels } from "../review/diff.js";
import { renderDiff } from "../review/diff-text.js";
import { command, JSON_FLAG, path, repeatable, single } from "./command.js";
import { checkOutputs } from "./outputs.js";
import { print } from "./terminal.js";

export const diff = command(
  "diff <a> <b>",
  "What changed between two models or specs",
  (args) =>
    args
      .positional("a", path("A spec, LP or MPS file"))
      .positional("b", path("Another"))
      .options({
        json: JSON_FLAG,
        markdown: { type: "boolean", describe: "Print Markdown, for a pull request", conflicts: "json" },
        output: { ...repeatable("Write the result as .md, .json or .txt; repeatable"), alias: "o" },
        details: single("number", "How many of each sort of change to show (default 5)"),
      }),
  async ({ a, b, json, markdown, output = [], details = 5 }) => {
    if (!Number.isInteger(details) || details < 0)
      throw new InputError("--details is not a count.", "Give a whole number, 0 or more.");
    const formats = output.map((file) => {
      const format = (["md", "json", "txt"] as const).find((name) => file.toLowerCase().endsWith(`.${name}`));
      if (format) return format;
      throw new InputError("the name does not say which format to write.", "End it in .md, .json or .txt.", {
        file,
      });
    });
    checkOutputs(output, "diff", undefined, a, b);
    const result = diffModels(a, b, { details });
    const render = (format: "md" | "json" | "txt"): string =>
      format === "json" ? jsonText(result) : renderDiff(result, format);
    await writeFiles(output.map((file, index) => ({ file, content: render(formats[index]) })));
    process.exitCode = result.equal ? 0 : 1;
    await print(render(json ? "json" : markdown ? "md" : "txt"));
    return process.exitCode;
  },
);
