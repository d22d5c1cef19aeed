import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    globalSetup: ["test/support/build.ts", "test/support/scratch.ts"],
    // Loading the source and HiGHS again for each file would take a minute in all.
    isolate: false,
    // Generous, since a slow machine must not fail a test: speed is for the benchmarks.
    testTimeout: 180_000,
    maxWorkers: 2,
  },
});
