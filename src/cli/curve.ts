import { parseBudgets } from "../api/curve/budgets.js";
import { budgetCurve } from "../api/curve/curve.js";
import { inFile } from "../errors.js";
import { writeFiles } from "../io/write.js";
import { curveFormatOfName, renderCurve } from "../report/render/curve.js";
import { checkRenderable } from "../report/render/render.js";
import type { Curve } from "../report/types.js";
import { command, path, repeatable, single } from "./command.js";
import { openModel } from "./inputs.js";
import { checkOutputs } from "./outputs.js";
import { SEARCH_OPTIONS, searchAndDeliver } from "./solving.js";
import { print, printJson } from "./terminal.js";
import { curvePageTime } from "./writing-time.js";

export const curve = command(
  "curve <spec>",
  "Show what each further unit of budget covers",
  (args) =>
    args.positional("spec", path("A spec, or a model that carries one")).options({
      budgets: single("string", "Such as 1,2,5 or 1..8 or 0..50000:5000 (default: about a dozen)"),
      output: {
        ...repeatable("Write the curve as .csv, .json, .svg, .html, .md or .txt; repeatable"),
        alias: "o",
      },
      ...SEARCH_OPTIONS,
      keep: single("string", "Save each budget's spec, model and report in a folder within this one"),
    }),
  async (args) => {
    const { output = [], json } = args;
    const budgets = args.budgets === undefined ? undefined : parseBudgets(args.budgets);
    const formats = output.map(curveFormatOfName);
    const { spec } = await openModel(args.spec);
    for (const [at, format] of formats.entries())
      if (format === "html") inFile(output[at], () => checkRenderable(spec, format));
    checkOutputs(output, "report", spec, ...(args.start === undefined ? [] : [args.start]));
    const deliver = async (found: Curve): Promise<number> => {
      try {
        // One at a time and the page last, so that a page that is too large loses none of the others.
        for (const at of [...output.keys()].sort(
          (a, b) => Number(formats[a] === "html") - Number(formats[b] === "html"),
        ))
          await writeFiles([{ file: output[at], content: renderCurve(spec, found, formats[at]) }]);
      } finally {
        // A full disk must not lose the result of a long run.
        await (json ? printJson(found) : print(renderCurve(spec, found, "txt")));
      }
      return 0;
    };
    const kept = formats.includes("html") ? curvePageTime(spec, budgets) : 0;
    return searchAndDeliver(
      spec,
      args,
      (options) => budgetCurve(spec, { ...options, budgets }),
      deliver,
      kept,
    );
  },
);
