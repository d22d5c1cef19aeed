import { type CoreResult, findCore, growCore } from "../api/core.js";
import { grouped, InputError } from "../errors.js";
import { formatOfName, modelChunks, writeModel } from "../formats/model-file.js";
import { readText } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { figure } from "../report/render/summary.js";
import { specWarnings } from "../spec/source.js";
import {
  command,
  JSON_FLAG,
  MODEL_OUTPUT,
  MORE_OUTPUTS,
  outputsFirst,
  path,
  SEED,
  single,
  THREADS,
} from "./command.js";
import { openLayout, openModel } from "./inputs.js";
import { checkOutputs, fileWarnings } from "./outputs.js";
import { print, printJson, warn, watched } from "./terminal.js";

function coreText(
  { rows, columns, nonzeros, objective, bound, tight, infeasible, reduced }: CoreResult,
  notes: readonly string[],
): string {
  const verdict = tight
    ? "yes: its optimum is the whole model's"
    : infeasible
      ? "yes: neither it nor the whole model has a solution"
      : reduced
        ? "not shown, but a reduced core always has the whole model's optimum: one run of a solver finds it"
        : 'not shown: "kcover report" on its solution says what to do next';
  const lines = [
    [
      "Core",
      `${reduced ? "reduced exactly to " : ""}${grouped(rows)} rows, ${grouped(columns)} columns, ${grouped(nonzeros)} nonzeros`,
    ],
    ["Best layout", objective === null ? "none" : figure(objective, bound)],
    ...(bound === null ? [] : [["Lower bound", figure(bound, objective)]]),
    ["Tight", verdict],
    ...notes.map((note) => ["Note", note]),
  ];
  return lines.map(([heading, text]) => `${heading.padEnd(13)}${text}\n`).join("");
}

export const core = command(
  "core <spec> [more..]",
  "Write a small model with the whole one's optimum",
  (args) =>
    args
      .positional("spec", path("A spec, or a core to grow"))
      .positional("more", MORE_OUTPUTS)
      .options({
        output: MODEL_OUTPUT,
        add: single("string", "A solution of the core: add the rows that it misses"),
        json: { ...JSON_FLAG, describe: "Print its size, the best layout's objective and the bound" },
        "time-limit": single(
          "number",
          "Seconds to search for (default 60; about 1 for a reduced core; given a core, none)",
        ),
        seed: SEED,
        threads: THREADS,
        start: single("string", "A layout to start from"),
      })
      .check(outputsFirst),
  async ({ spec: file, more = [], output = [], add, json, timeLimit, seed, threads, start }) => {
    const files = [...output, ...more];
    for (const name of files) formatOfName(name);
    const source = await openModel(file);
    if (add !== undefined && !source.core)
      throw new InputError("--add goes with a core, and this is none.", "Give the core that was solved.", {
        file,
      });
    // A core may replace itself, since it keeps all that it had.
    checkOutputs(files, "model", source.core ? undefined : source.spec, ...[add ?? [], start ?? []].flat());
    const options = {
      seed,
      threads,
      start: start === undefined ? undefined : openLayout(source.spec, start),
    };
    const solution = add === undefined ? undefined : readText(add, LIMITS.solutionBytes);
    const result = await watched(timeLimit, (run) =>
      source.core
        ? growCore(source, {
            ...options,
            ...run,
            timeLimit: timeLimit && run.timeLimit,
            add: solution,
            file: add,
          })
        : findCore(source.spec, { ...options, ...run, timeLimit: timeLimit && run.timeLimit }),
    );
    const { model, ...figures } = result;
    await writeModel(model, files);
    const warnings = fileWarnings(model, files);
    for (const warning of warnings) warn(warning);
    const code = result.infeasible ? 1 : 0;
    process.exitCode = code;
    const unsaid = result.notes.filter((note) => !specWarnings(model.spec).includes(note));
    if (json) await printJson({ ...figures, notes: [...result.notes, ...warnings] });
    else if (files.length > 0) await print(coreText(result, unsaid));
    else for (const chunk of modelChunks(model, "lp")) await print(chunk);
    return code;
  },
);
