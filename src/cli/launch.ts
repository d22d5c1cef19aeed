#!/usr/bin/env node
// The `kcover` command. It runs the bundled program with V8's compiled code from the build, since reading and
// compiling the modules would take longer than writing most models. V8 ignores a cache from another version.

import { createRequire } from "node:module";

// An import of node:fs would also load its promise and stream halves.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync } = load("node:fs") as typeof import("node:fs");
const { Script } = load("node:vm") as typeof import("node:vm");

const bundle = new URL("bundle.cjs", import.meta.url);
const cache = new URL("bundle.cache", import.meta.url);
const script = new Script(`(function (require, moduleUrl) {${readFileSync(bundle, "utf8")}\n})`, {
  filename: bundle.href,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
// The build asks for this on a sample run, so that the cache holds the functions which that run needed.
if (process.env.KCOVER_WRITE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(load, bundle.href);
