import { lowerBound } from "../api/bound.js";
import { formatOfName } from "../formats/model-file.js";
import { boundText } from "../report/render/tables.js";
import { command, JSON_FLAG, path, repeatable, SEED, THREADS, TIME_LIMIT } from "./command.js";
import { openModel } from "./inputs.js";
import { checkOutputs } from "./outputs.js";
import { print, printJson, watched } from "./terminal.js";

export const bound = command(
  "bound <spec>",
  "Prove a lower bound for centres anywhere in the region",
  (args) =>
    args.positional("spec", path("A spec, or a model that carries one")).options({
      output: { ...repeatable("Write the model that proves it, as .lp or .mps; repeatable"), alias: "o" },
      json: JSON_FLAG,
      "time-limit": TIME_LIMIT,
      seed: SEED,
      threads: THREADS,
    }),
  async ({ spec: file, output = [], json, timeLimit, seed, threads }) => {
    const { spec } = await openModel(file);
    for (const name of output) formatOfName(name);
    checkOutputs(output, "model", spec);
    const result = await watched(timeLimit, (run) =>
      lowerBound(spec, { ...run, seed, threads, proof: output }),
    );
    await (json ? printJson(result) : print(boundText(spec, result)));
    return result.bound ? 0 : 1;
  },
);
