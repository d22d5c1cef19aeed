import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseDocument } from "yaml";
import { InputError, printable } from "../errors.js";
import { ensureReplaceable, holdsData, isFileOfKind } from "../files/replacing.js";
import { jsonText } from "../io/json.js";
import { isRegularFile } from "../io/read.js";
import { commandLine } from "../io/shell.js";
import { writeFiles } from "../io/write.js";
import { formatOfFile } from "../layers/identify.js";
import { asFlags } from "../layers/options.js";
import { parseSpec } from "../spec/load.js";
import { type StarterOptions, starterSpecFor } from "../spec/own-starter.js";
import { specJsonSchema } from "../spec/schema.js";
import { specWarnings } from "../spec/source.js";
import { SCHEMA_FILE, starterSpec } from "../spec/starter.js";
import { command, single } from "./command.js";
import { LAYER_OPTIONS, layerOptions } from "./layer-options.js";
import { checkNotInput } from "./outputs.js";
import { print, warn } from "./terminal.js";

const DEFAULT_NAME = "kcover.yaml";

/** A fix may show the long form of a layer, and there is no spec yet to write that in. */
function withCommandInFix<T>(write: () => T, command: (layer: string) => string[]): T {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fix = error.fix.replace(/\b(?:region|demand): (\{ file: .*\})/, (longForm, keys: string) => {
      const { file, ...rest } = parseDocument(keys).toJS();
      const entries = Object.entries(rest);
      if (!entries.every(([key]) => key in LAYER_OPTIONS || key === "weight" || key === "every"))
        return longForm;
      return printable(commandLine(["kcover", "init", ...command(file), ...entries.flatMap(asFlags)]));
    });
    throw new InputError(error.problem, fix, error.place);
  }
}

/** Terrain and walls have keys that no option gives. A spec that lacks only one of those is written all the same, for the user to add it. */
function checked(content: string, file: string): { content: string; lack?: InputError } {
  try {
    for (const warning of specWarnings(parseSpec(content, { file }))) warn(warning);
    return { content };
  } catch (error) {
    if (error instanceof InputError && /\b(terrain|walls): \{ file:/.test(error.fix))
      return { content, lack: error };
    throw error;
  }
}

/** Whether the user means to start from this file, and not to write it. Only its content can tell. */
function isLayer(file: string, force = false): boolean {
  if (formatOfFile(file) !== undefined) return !isRegularFile(file) || !isFileOfKind(file, "spec");
  // A table whose columns must be named has no sign of its own.
  return holdsData(file) && !force && !/\.(ya?ml|json)$/i.test(file) && !isFileOfKind(file, "spec");
}

export const init = command(
  "init [file]",
  "Write a commented starter spec, for your own boundary, points or streets if you name them",
  (args) =>
    args
      .positional("file", {
        type: "string",
        default: DEFAULT_NAME,
        describe: "The spec's name, or a layer to start from",
      })
      .options({
        from: single("string", "A file with the boundary, the points or the streets to cover"),
        radius: single("string", "The circles' radius, such as 500, 2km or 8min (default: to suit the site)"),
        by: {
          ...single("string", "For a file of streets: travel by car, bike or foot"),
          choices: ["car", "bike", "foot"] as const,
        },
        terrain: single("string", "A file of elevation, or a folder of tiles: sites cover what they see"),
        walls: single("string", "A file of buildings or walls that block sight"),
        height: single("string", "With those: a site's height above the ground, such as 20m"),
        weight: single("string", "The column that says what each point counts for"),
        every: single("string", "For lines to cover: how far apart to take points on them, such as 50m"),
        force: { type: "boolean", describe: "Replace an existing spec" },
        ...LAYER_OPTIONS,
      }),
  async (args) => {
    const { weight, every, by, terrain, walls, height } = args;
    const options = {
      ...(terrain !== undefined && { terrain }),
      ...(walls !== undefined && { walls }),
      ...(height !== undefined && { height }),
      ...(by !== undefined && { by: by as StarterOptions["by"] }),
      ...layerOptions(args),
      ...(weight !== undefined && { weight }),
      ...(every !== undefined && { every }),
    };
    const hasOptions = args.radius !== undefined || Object.keys(options).length > 0;
    const namesLayer = args.from === undefined && isLayer(args.file, args.force && !hasOptions);
    const [file, from] = namesLayer ? [DEFAULT_NAME, args.file] : [args.file, args.from];
    const schema = join(dirname(file), SCHEMA_FILE);
    const otherName = `Give the spec another name${namesLayer ? `, as in ${commandLine(["kcover", "init", "NAME.yaml", "--from", args.file])}` : ""}`;
    checkNotInput(file, from === undefined ? [] : [from]);
    ensureReplaceable(file, "spec", otherName);
    ensureReplaceable(schema, "schema", "Write the spec in another folder");
    if (existsSync(file) && !args.force)
      throw new InputError("the file exists.", `${otherName}, or add --force to replace this spec.`, {
        file,
      });
    if (from === undefined && hasOptions)
      throw new InputError(
        "these options go with a layer to start from.",
        "Name it with --from, and check that it exists.",
      );
    const { content, lack } =
      from === undefined
        ? { content: starterSpec(/\.json$/i.test(file) ? "json" : "yaml") }
        : withCommandInFix(
            () => checked(starterSpecFor(from, { ...options, file, radius: args.radius }), file),
            (layer) => [
              ...(namesLayer ? [] : [file, "--from"]),
              [layer, join(dirname(file), layer)].find((path) => existsSync(path)) ?? from,
              ...Object.entries({ radius: args.radius, terrain, walls, height }).flatMap(([flag, value]) =>
                value === undefined ? [] : [`--${flag}`, value],
              ),
              ...(args.force ? ["--force"] : []),
            ],
          );
    await writeFiles([
      { file, content },
      { file: schema, content: jsonText(specJsonSchema()) },
    ]);
    if (lack)
      throw new InputError(
        lack.problem,
        `${lack.fix}\n  ${file} is written: make that change there, under "reach".`,
        lack.place,
      );
    await print(
      from === undefined
        ? `Wrote ${file}. Edit it, then run "kcover solve" on it.\n`
        : `Wrote ${file}${args.radius === undefined ? (/^\W*reach\b/m.test(content) ? ", with a radius that is only an example" : ", with a radius that only suits the site's size") : ""}. For a layout on a map, run:\n  ${commandLine(["kcover", "solve", file, "-o", "map.html"])}\n`,
    );
    return 0;
  },
);
