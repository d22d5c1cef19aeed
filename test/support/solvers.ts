import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import loadHighs from "highs";
import { test } from "vitest";

const PACKAGES = {
  cbc: "coinor-cbc",
  glpsol: "glpk-utils",
  lp_solve: "lp-solve",
  git: "git",
  ogrinfo: "gdal-bin",
  ogr2ogr: "gdal-bin",
  gdal_translate: "gdal-bin",
  gdal_viewshed: "gdal-bin",
  chromium: "chromium",
};

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find((file) => existsSync(file));

/** `test` if these programs are installed. Otherwise it says what it skips; under CI it fails. */
export function testWith(...programs) {
  const missing = programs.filter((program) => !onPath(program));
  if (missing.length === 0) return test;
  const reason = `${missing.join(", ")} not installed (Debian: ${missing.map((name) => PACKAGES[name]).join(", ")})`;
  if (process.env.CI) throw new Error(`CI may not skip: ${reason}`);
  process.stderr.write(`Skipping tests: ${reason}\n`);
  return test.skip;
}

let highs;

/** HiGHS's own reading of a model file. */
export async function withHighs(text, format, use) {
  highs ??= await loadHighs();
  return highs.withModel({ format, data: format === "lp" ? text : Buffer.from(text) }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    return use(model);
  });
}

/** Infinity if the model is infeasible. */
export function highsOptimum(text, format = "lp") {
  return withHighs(text, format, (model) =>
    model.run().modelStatus === highs.constants.modelStatus.optimal ? model.getObjectiveValue() : Infinity,
  );
}
