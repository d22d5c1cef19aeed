// Bundles the command into one CommonJS file, since loading its modules one by one would take longer than writing
// most models. No compiled code is cached: V8 accepts a cache from another Node release, and crashes on it.

import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

// yargs measures text with Unicode tables that are slow to load. kcover's help is ASCII.
const plainWidths = {
  name: "plain-widths",
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: "plain" }));
    bundler.onLoad({ filter: /./, namespace: "plain" }, () => ({
      contents: "export default (text) => text.length;",
    }));
  },
};

// Before every command, yargs also opens standard output for its width, and lays out its help in case the command
// fails. kcover sets the width itself, and prints no help then.
const NEEDLESS = [
  [/yargs\S*\.cacheHelpMessage\(\);/, ""],
  [/stdColumns: .*/, "stdColumns: null"],
];
const quickStart = {
  name: "quick-start",
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.(build.lib.command\.js|lib.platform-shims.esm\.mjs)$/ }, ({ path }) => ({
      contents: NEEDLESS.reduce((text, edit) => text.replace(...edit), readFileSync(path, "utf8")),
    }));
  },
};

const { metafile } = await build({
  entryPoints: ["dist/cli/main.js"],
  outfile: "dist/cli/launch.js",
  bundle: true,
  platform: "node",
  target: "node20",
  minify: true,
  // The same release as ES modules, of which the parts that write YAML can be left out.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  define: { "import.meta.url": "moduleUrl" },
  banner: {
    js: '#!/usr/bin/env node\n"use strict";const moduleUrl = require("node:url").pathToFileURL(__filename).href;',
  },
  plugins: [plainWidths, quickStart],
  metafile: true,
});
chmodSync("dist/cli/launch.js", 0o755);
writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');

// A worker too: every solve waits for it to start.
const WORKER = "dist/solve/run/worker.js";
const worker = await build({
  entryPoints: [WORKER],
  outfile: WORKER,
  allowOverwrite: true,
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  minify: true,
  metafile: true,
});

// The map's viewer, which every page carries whole.
const viewer = await build({
  entryPoints: ["src/viewer/viewer.ts", "src/viewer/viewer.css"],
  outdir: "dist/viewer",
  bundle: true,
  minify: true,
  target: "es2020",
  loader: { ".png": "dataurl" },
  legalComments: "none",
  banner: {
    js: `/* This page includes Leaflet.\n\n${readFileSync("node_modules/leaflet/LICENSE", "utf8").replaceAll("\r", "")}*/`,
  },
  metafile: true,
});

const inputs = Object.keys({ ...metafile.inputs, ...worker.metafile.inputs, ...viewer.metafile.inputs });
const bundled = inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
// The table of coordinate systems is made from these two.
const packages = new Set([...bundled, "node_modules/epsg-index", "node_modules/proj4"]);
const notice = readFileSync("NOTICE.md", "utf8");
const licences = [...packages].sort().map((folder) => {
  const name = folder.split("node_modules/").at(-1);
  const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own));
  if (!file || !notice.includes(name))
    throw new Error(`${name} is bundled: it needs a licence file, and a line in NOTICE.md.`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
writeFileSync("dist/cli/bundle.licences.txt", licences.join("\n\n"));
