import { existsSync } from "node:fs";
import { archiveAt } from "../api/archive.js";
import { type CheckResult, checkModel, checkText, withCorrections } from "../review/check.js";
import { command, JSON_FLAG, path } from "./command.js";
import { openModel } from "./inputs.js";
import { print, printJson } from "./terminal.js";

export const check = command(
  "check <model> [spec]",
  "Is this file exactly what its spec compiles to?",
  (args) =>
    args
      .positional("model", path("An LP or MPS file, or a folder from solve --keep"))
      .positional("spec", {
        type: "string",
        describe: "The spec that it should match (default: the one in its header)",
      })
      .option("json", JSON_FLAG),
  async (args) => {
    const archive = archiveAt(args.model);
    const files = archive ? [archive.model, archive.core].filter(existsSync) : [args.model];
    const specFile = args.spec ?? archive?.spec;
    const refused = async (error: unknown): Promise<never> => {
      throw await withCorrections(error, files[0]);
    };
    const spec = specFile === undefined ? undefined : (await openModel(specFile).catch(refused)).spec;
    const results: CheckResult[] = [];
    for (const file of files) results.push(await checkModel(file, spec));
    const result = results.find(({ status }) => status !== "same") ?? results[0];
    process.exitCode = result.status === "same" ? 0 : 1;
    await (args.json
      ? printJson(result)
      : print(results.map((each, at) => checkText(files[at], each)).join("")));
    return process.exitCode;
  },
);
