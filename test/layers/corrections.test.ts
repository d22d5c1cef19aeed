// These models in test/stored/corrected were written by the second release, which misread their files.

import { join } from "node:path";
import { expect, test } from "vitest";
import { checkModel, loadSpec } from "../../src/index.js";
import { CORRECTIONS } from "../../src/layers/findings.js";
import { sourceOf } from "../../src/spec/source.js";
import { loadedWith, workbook } from "../support/layers.js";
import { ROOT } from "../support/run.js";

const stored = (name) => join(ROOT, "test/stored/corrected", name);

test.each([
  ["drop-down", "cells"],
  ["cyrillic", "encodings"],
  ["headless", "header"],
  ["namesakes", "folders"],
  ["commas", "corners"],
])("check names the correction that has changed %s.lp", async (name, fault) => {
  expect(await checkModel(stored(`${name}.lp`), loadSpec(stored(`${name}.yaml`)))).toMatchObject({
    status: "stale",
    corrections: [CORRECTIONS[fault]],
  });
});

test.each([
  ["p.csv", Buffer.from('"id","x","y"\n"Café",1,2\n', "latin1")],
  [
    "p.xlsx",
    workbook({
      a: [
        ["x", "y"],
        [1, { xml: "><f>1+1</f><v>2</v>" }],
      ],
    }),
  ],
])("an ordinary %s meets no correction", (file, content) => {
  expect(sourceOf(loadedWith({ [file]: content }, { demand: file, circles: [1] }).spec).corrected).toEqual(
    [],
  );
});
