import type { ArgumentsCamelCase, Argv, CommandModule } from "yargs";

/** A command whose `run` gives the exit code. */
export function command<T>(
  usage: string,
  describe: string,
  builder: (args: Argv) => Argv<T>,
  run: (args: ArgumentsCamelCase<T>) => Promise<number>,
): CommandModule {
  return {
    command: usage,
    describe,
    builder: builder as CommandModule["builder"],
    async handler(args) {
      process.exitCode = await run(args as ArgumentsCamelCase<T>);
    },
  };
}

export function path(describe: string) {
  return { type: "string", describe, demandOption: true } as const;
}

/** Repeatable, and taking one value each time so that it cannot swallow a file's name. */
export function repeatable(describe: string) {
  return { type: "string", array: true, nargs: 1, describe } as const;
}

/** Given twice, the last one counts. */
export function single<T extends "string" | "number">(type: T, describe: string) {
  type Value = T extends "string" ? string : number;
  const read = (text: string): string | number =>
    type === "string" ? text : text.trim() === "" ? NaN : Number(text);
  return {
    type: "string",
    requiresArg: true,
    describe,
    coerce: (value: string | string[]) => read([value].flat().at(-1) ?? "") as Value,
  } as const;
}

export const JSON_FLAG = { type: "boolean", describe: "Print JSON alone on stdout" } as const;
export const LAYOUT_OUTPUT = {
  ...repeatable("Write the report as .json, .svg, .csv, .geojson, .kml, .html, .md or .txt; repeatable"),
  alias: "o",
} as const;
export const POINTS_OUTPUT = repeatable(
  "Write each demand point's cover, nearest site and distance as .csv or .geojson; repeatable",
);
export const MODEL_OUTPUT = {
  ...repeatable("A file named .lp or .mps, optionally .gz; repeatable (default: LP on stdout)"),
  alias: "o",
} as const;
export const MORE_OUTPUTS = { type: "string", array: true, describe: "More outputs, after -o FILE" } as const;
export const outputsFirst = ({ more = [], output }: { more?: string[]; output?: string[] }): true | string =>
  more.length === 0 || output !== undefined || "Put -o before the files to write";
export const TIME_LIMIT = single("number", "Seconds of wall clock for the whole command (default 60)");
export const SEED = single("number", "Seed for the search (default 0)");
export const THREADS = single("number", "Threads or worker processes (bundled solver: 2)");
