// Runs the built command with V8's compiled code from its last run, since parsing it takes longer than most tests' work.
// Usage: quick-launch.cjs CACHE_FOLDER LAUNCH ARGUMENTS

const { existsSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { Script } = require("node:vm");

const [, folder] = process.argv.splice(1, 2);
const [, launch, command = ""] = process.argv;
const cache = join(folder, `code-${/^[a-z]+$/.test(command) ? command : ""}`);
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const source = readFileSync(launch, "utf8").replace("#!", "//");
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename: launch, cachedData });
if (!cachedData)
  process.on("exit", () => {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    renameSync(`${cache}.${process.pid}`, cache);
  });
script.runInThisContext()(createRequire(launch), launch);
