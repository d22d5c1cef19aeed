// Bundles the command into one file (see src/cli/launch.ts).

import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

// yargs measures its help on every run, with Unicode tables that are slow to load. kcover's help is ASCII.
const plainWidths = {
  name: "plain-widths",
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: "plain" }));
    bundler.onLoad({ filter: /./, namespace: "plain" }, () => ({
      contents: "export default (text) => text.length;",
    }));
  },
};

const { metafile } = await build({
  entryPoints: ["dist/cli/main.js"],
  outfile: "dist/cli/bundle.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  define: { "import.meta.url": "moduleUrl" },
  banner: { js: '"use strict";const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  plugins: [plainWidths],
  metafile: true,
});
chmodSync("dist/cli/launch.js", 0o755);

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((file) => /.*node_modules\/[^/]+/.exec(file) ?? []),
);
const licences = [...packages].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${folder.split("/").at(-1)}\n\n${readFileSync(join(folder, name), "utf8")}`),
);
writeFileSync("dist/cli/bundle.licences.txt", licences.join("\n\n"));
