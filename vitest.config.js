import { join, relative, sep } from "node:path";
import { defineConfig } from "vitest/config";

const SOURCE = join(import.meta.dirname, "src");
/** These folders are bundled, and `dist/` has no ES modules of them. */
const BUNDLED = ["cli", "viewer"];

// Tests run the compiled modules, which Node loads itself. Through Vite, every call between modules is much slower.
const compiledSource = {
  name: "compiled-source",
  enforce: "pre",
  resolveId(path, importer) {
    if (!importer || !path.startsWith(".")) return null;
    const inSource = relative(SOURCE, join(importer, "..", path));
    return ["..", ...BUNDLED].includes(inSource.split(sep)[0]) ? null : join(SOURCE, "../dist", inSource);
  },
};

export default defineConfig({
  plugins: [compiledSource],
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    globalSetup: ["test/support/build.ts", "test/support/scratch.ts"],
    server: { deps: { external: [/\/dist\//] } },
    forceRerunTriggers: ["**/src/**"],
    // Loading the source and HiGHS again for each file would take a minute in all.
    isolate: false,
    // Generous, since a slow machine must not fail a test: speed is for the benchmarks.
    testTimeout: 180_000,
    maxWorkers: 2,
  },
});
