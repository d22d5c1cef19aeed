// Bundles the command into a few CommonJS files, since loading its modules one by one would take longer than writing
// most models. No compiled code is cached: V8 accepts a cache from another Node release, and crashes on it.

import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { build, transform } from "esbuild";
import loadHighs from "highs";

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
  // And it opens standard error by loading a module that only checks its own types.
  [
    /import \{ notStrictEqual, strictEqual \} from 'assert'/,
    "const [notStrictEqual, strictEqual] = [() => {}, () => {}];",
  ],
];
const quickStart = {
  name: "quick-start",
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.(build.lib.command\.js|lib.platform-shims.esm\.mjs)$/ }, ({ path }) => ({
      contents: NEEDLESS.reduce((text, edit) => text.replace(...edit), readFileSync(path, "utf8")),
    }));
  },
};

// A quarter of the code reads layers and trips. It is parsed only when a spec names a file, through these modules of functions.
const LAYER_ENTRIES = {
  "layers/open": "layers-open",
  "layers/read": "layers-read",
  "layers/identify": "layers-identify",
  "spec/reach/sources": "reach-sources",
};
const layersOnDemand = {
  name: "layers-on-demand",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(open|read|identify|sources)\.js$/ }, ({ path, kind, resolveDir }) => {
      const module = relative("dist", resolve(resolveDir, path)).replaceAll(sep, "/").replace(/\.js$/, "");
      return kind === "entry-point" || !LAYER_ENTRIES[module]
        ? undefined
        : { path: module, namespace: "on-demand" };
    });
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, async ({ path }) => {
      const names = Object.keys(await import(`../dist/${path}.js`));
      const calls = names.map(
        (name) =>
          `export const ${name} = (...args) => requirePart("./${LAYER_ENTRIES[path]}.js").${name}(...args);`,
      );
      return { contents: calls.join("\n") };
    });
  },
};

const { metafile, outputFiles } = await build({
  entryPoints: {
    launch: "dist/cli/main.js",
    ...Object.fromEntries(
      Object.entries(LAYER_ENTRIES).map(([module, name]) => [name, `./dist/${module}.js`]),
    ),
  },
  outdir: "dist/cli",
  chunkNames: "part-[hash]",
  bundle: true,
  // Only ES modules can be split, so each part is converted after.
  splitting: true,
  format: "esm",
  write: false,
  platform: "node",
  target: "node20",
  // The same release as ES modules, of which the parts that write YAML can be left out.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  define: { "import.meta.url": "moduleUrl" },
  plugins: [plainWidths, quickStart, layersOnDemand],
  metafile: true,
});
/** Between the parts, as plain values: esbuild would make each a getter, which slows every call. */
const linked = (text) =>
  text
    .replace(
      /^import \{([^}]*)\} from ("\.\/.*");$/gm,
      (_, names, file) => `const {${names.replaceAll(" as ", ": ")}} = require(${file});`,
    )
    .replace(
      /^export \{([^}]*)\};$/m,
      (_, names) => `module.exports = {${names.replace(/(\S+) as (\w+)/g, "$2: $1")}};`,
    );

for (const { path, text } of outputFiles) {
  const { code } = await transform(linked(text), {
    format: "cjs",
    platform: "node",
    target: "node20",
    minify: true,
    supported: { "dynamic-import": false },
    define: { requirePart: "require" },
  });
  const shebang = path.endsWith("launch.js") ? "#!/usr/bin/env node\n" : "";
  const url = code.includes("moduleUrl")
    ? 'const moduleUrl=require("node:url").pathToFileURL(__filename).href;'
    : "";
  writeFileSync(path, `${shebang}"use strict";${url}${code}`);
}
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

// A report names HiGHS's version even if no worker came to load it, and only its WebAssembly knows that.
const { version } = JSON.parse(readFileSync("node_modules/highs/package.json", "utf8"));
writeFileSync("dist/highs-versions.json", JSON.stringify({ [version]: (await loadHighs()).version.string }));
