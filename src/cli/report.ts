import { existsSync } from "node:fs";
import { archiveAt, solvedIn } from "../api/archive.js";
import { reportBound, reportSolution } from "../api/report-solution.js";
import { InputError } from "../errors.js";
import { goalOf } from "../goal/goals.js";
import { isRegularFile, readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { CORE_ID } from "../model/core/core-model.js";
import { boundText } from "../report/render/tables.js";
import { reportOf, verify } from "../report/report.js";
import { problemOf } from "../spec/problem-of.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, POINTS_OUTPUT, path, single } from "./command.js";
import { delivery } from "./deliver.js";
import { openLayout, openModel } from "./inputs.js";
import { print, printJson } from "./terminal.js";

const solvesCore = (file: string): boolean =>
  isRegularFile(file) && readText(file, LIMITS.solutionBytes).includes(CORE_ID);

export const report = command(
  "report <model> [solution]",
  "Turn a solver's solution file into a checked report",
  (args) =>
    args
      .positional("model", path("A spec, a model, a core, or a folder from solve --keep"))
      .positional("solution", { type: "string", describe: "The solver's file, in any format" })
      .options({
        output: LAYOUT_OUTPUT,
        points: POINTS_OUTPUT,
        json: JSON_FLAG,
        log: single("string", "The solver's log, for its bound and any cutoff"),
      }),
  async (args) => {
    const archive = archiveAt(args.model);
    const solved = archive && solvedIn(archive);
    const file = args.solution ?? solved?.solution;
    if (file === undefined)
      throw new InputError("the solution file is missing.", 'Use "kcover report SPEC_OR_MODEL SOLUTION".');
    // A solution from elsewhere is taken to be of the archive's whole model, unless it says otherwise.
    const ofWhole = archive && args.solution !== undefined && existsSync(archive.model) && !solvesCore(file);
    const model = await openModel(ofWhole ? archive.model : (solved?.model ?? args.model));
    const kept = archive && args.solution === undefined && existsSync(archive.log) ? archive.log : undefined;
    const logFile = args.log ?? kept;
    const deliver = delivery(model.spec, args, file, ...(logFile === undefined ? [] : [logFile]));
    if (archive && args.solution === undefined && !existsSync(file)) {
      // The run went off the grid, or its solver wrote nothing: only the report holds its circles.
      const layout = openLayout(model.spec, archive.report);
      const problem = problemOf(model.spec);
      return deliver(
        layout.length > 0
          ? verify(model.spec, layout)
          : reportOf(problem, goalOf(problem), undefined, { notes: ["The archive holds no solution."] }),
      );
    }
    const solution = readText(file, LIMITS.solutionBytes);
    const log = logFile === undefined ? undefined : readText(logFile, LIMITS.solutionBytes);
    if (!model.bound) return deliver(reportSolution(model, solution, { file, log }));
    if (args.output || args.points)
      throw new InputError(
        "a bound model's solution is not a layout, so there is nothing to write.",
        "Drop -o and --points; --json gives the bound.",
      );
    const result = reportBound(model, solution, { file, log });
    await (args.json ? printJson(result) : print(boundText(model.spec, result)));
    return result.bound ? 0 : 1;
  },
);
