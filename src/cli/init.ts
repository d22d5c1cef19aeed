import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../errors.js";
import { jsonText } from "../io/json.js";
import { writeFiles } from "../io/write.js";
import { specJsonSchema } from "../spec/schema.js";
import { SCHEMA_FILE, starterSpec } from "../spec/starter.js";
import { command } from "./command.js";
import { print } from "./terminal.js";

export const init = command(
  "init [file]",
  "Write a commented starter spec, and its schema for editors",
  (args) =>
    args
      .positional("file", { type: "string", default: "kcover.yaml", describe: "Its name" })
      .option("force", { type: "boolean", describe: "Replace an existing file" }),
  async ({ file, force }) => {
    if (existsSync(file) && !force)
      throw new InputError("the file exists.", "Give another name, or --force to replace it.", { file });
    await writeFiles([
      { file, content: starterSpec(/\.json$/i.test(file) ? "json" : "yaml") },
      { file: join(dirname(file), SCHEMA_FILE), content: jsonText(specJsonSchema()) },
    ]);
    await print(`Wrote ${file}. Edit it, then run "kcover solve" on it.\n`);
    return 0;
  },
);
