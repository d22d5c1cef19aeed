import { existsSync } from "node:fs";
import { archiveAt } from "../api/archive.js";
import { reportBound, reportSolution } from "../api/report-solution.js";
import { InputError } from "../errors.js";
import { loadModel } from "../formats/model-file.js";
import { readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { reportOf, verify } from "../report/report.js";
import { boundText } from "../report/tables.js";
import { loadLayout } from "../spec/layout.js";
import { problemOf } from "../spec/problem.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, path } from "./command.js";
import { delivery } from "./deliver.js";
import { print, printJson } from "./terminal.js";

export const report = command(
  "report <model> [solution]",
  "Turn a solver's solution file into a checked report",
  (args) =>
    args
      .positional("model", path("A spec, a model, or a folder from solve --keep"))
      .positional("solution", { type: "string", describe: "The solver's file, in any format" })
      .options({ output: LAYOUT_OUTPUT, json: JSON_FLAG }),
  async (args) => {
    const archive = archiveAt(args.model);
    const file = args.solution ?? archive?.solution;
    if (file === undefined)
      throw new InputError("the solution file is missing.", 'Use "kcover report SPEC_OR_MODEL SOLUTION".');
    const model = await loadModel(archive?.model ?? args.model);
    const deliver = delivery(model.spec, args, file);
    if (archive && args.solution === undefined && !existsSync(file)) {
      // The run went off the grid, or its solver wrote nothing: only the report holds its circles.
      const layout = loadLayout(model.spec, archive.report);
      return deliver(
        layout.length > 0
          ? verify(model.spec, layout)
          : reportOf(problemOf(model.spec), undefined, { notes: ["The archive holds no solution."] }),
      );
    }
    const solution = readText(file, LIMITS.solutionBytes);
    if (!model.bound) return deliver(reportSolution(model, solution, { file }));
    if (args.output)
      throw new InputError(
        "a bound model's solution is not a layout, so there is nothing to write.",
        "Drop -o; --json gives the bound.",
      );
    const result = reportBound(model, solution, { file });
    await (args.json ? printJson(result) : print(boundText(model.spec, result)));
    return result.bound ? 0 : 1;
  },
);
