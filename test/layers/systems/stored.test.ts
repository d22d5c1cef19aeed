// test/stored/systems holds models that release 0.1.0 wrote from layers in other coordinate systems.

import { join } from "node:path";
import { expect, test } from "vitest";
import { checkModel, loadSpec } from "../../../src/index.js";
import { CORRECTIONS } from "../../../src/layers/findings.js";
import { sourceOf } from "../../../src/spec/source.js";
import { ROOT } from "../../support/run.js";

const stored = (name) => join(ROOT, "test/stored/systems", name);

test("positions that were right keep their bytes, though a better shift is now known", async () => {
  const spec = loadSpec(stored("kept.yaml"));
  expect((await checkModel(stored("kept.lp"), spec)).status).toBe("same");
  expect(sourceOf(spec).corrected).toEqual([]);
});

test.each(["shifted", "misread"])("%s.lp is named as corrected", async (name) => {
  expect(await checkModel(stored(`${name}.lp`), loadSpec(stored(`${name}.yaml`)))).toMatchObject({
    status: "stale",
    corrections: [CORRECTIONS.systems],
  });
});
