import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../errors.js";
import { jsonText } from "../io/json.js";
import { commandLine } from "../io/shell.js";
import { writeFiles } from "../io/write.js";
import { parseSpec } from "../spec/load.js";
import { starterSpecFor } from "../spec/own-starter.js";
import { specJsonSchema } from "../spec/schema.js";
import { specWarnings } from "../spec/source.js";
import { SCHEMA_FILE, starterSpec } from "../spec/starter.js";
import { command, single } from "./command.js";
import { LAYER_OPTIONS, layerOptions } from "./layer-options.js";
import { checkOutputs } from "./outputs.js";
import { print, warn } from "./terminal.js";

const DEFAULT_NAME = "kcover.yaml";
const LAYER_NAME = /\.(shp|zip|gpkg|km[lz]|geojson[ls]?|topojson|csv|tsv|xlsx)(\.gz)?$/i;

/** A fix may show the long form of a layer, and there is no spec yet to write that in. */
function withFlagsInFix(write: () => string): string {
  try {
    return write();
  } catch (error) {
    const key = error instanceof InputError && /\{ file: ".*?", (\w+): /.exec(error.fix)?.[1];
    if (!key || !(key in LAYER_OPTIONS)) throw error;
    throw new InputError(
      error.problem,
      `${error.fix}\n  "kcover init" takes such keys as options: --${key} ...`,
      error.place,
    );
  }
}

export const init = command(
  "init [file]",
  "Write a commented starter spec, for your own boundary or points if you name them",
  (args) =>
    args
      .positional("file", {
        type: "string",
        default: DEFAULT_NAME,
        describe: "The spec's name, or a layer to start from",
      })
      .options({
        from: single("string", "A file with the boundary, or the points, to cover"),
        radius: single("string", "The circles' radius, such as 500 or 2km (default: to suit the site)"),
        force: { type: "boolean", describe: "Replace an existing file" },
        ...LAYER_OPTIONS,
      }),
  async (args) => {
    const namesLayer = args.from === undefined && LAYER_NAME.test(args.file) && existsSync(args.file);
    const [file, from] = namesLayer ? [DEFAULT_NAME, args.file] : [args.file, args.from];
    if (existsSync(file) && !args.force) {
      const start = from === undefined && /\.json$/i.test(file) ? " To start from a layer, use --from." : "";
      throw new InputError(
        "the file exists.",
        `Give another name${namesLayer ? ", and the layer as --from" : ""}, or --force to replace it.${start}`,
        { file },
      );
    }
    const options = layerOptions(args);
    if (from === undefined && (args.radius !== undefined || Object.keys(options).length > 0))
      throw new InputError(
        "these options go with a layer to start from.",
        "Name it with --from, and check that it exists.",
      );
    const content =
      from === undefined
        ? starterSpec(/\.json$/i.test(file) ? "json" : "yaml")
        : withFlagsInFix(() => starterSpecFor(from, { ...options, file, radius: args.radius }));
    if (from !== undefined) {
      checkOutputs([file], undefined, from);
      for (const warning of specWarnings(parseSpec(content, { file }))) warn(warning);
    }
    await writeFiles([
      { file, content },
      { file: join(dirname(file), SCHEMA_FILE), content: jsonText(specJsonSchema()) },
    ]);
    await print(
      from === undefined
        ? `Wrote ${file}. Edit it, then run "kcover solve" on it.\n`
        : `Wrote ${file}${args.radius === undefined ? ", with a radius that only suits the site's size" : ""}. For a layout on a map, run:\n  ${commandLine(["kcover", "solve", file, "-o", "map.html"])}\n`,
    );
    return 0;
  },
);
