// These models in test/stored/corrected were written by the second release, which misread their files.

import { join } from "node:path";
import sqlite from "node-sqlite3-wasm";
import { expect, test } from "vitest";
import { checkModel, loadSpec } from "../../src/index.js";
import { CORRECTIONS } from "../../src/layers/findings.js";
import { sourceOf } from "../../src/spec/source.js";
import { features, gdalFolder, loaded, loadedWith, workbook } from "../support/layers.js";
import { folder, ROOT } from "../support/run.js";

import { testWith } from "../support/solvers.js";

const withGdal = testWith("ogr2ogr");
const stored = (name) => join(ROOT, "test/stored/corrected", name);

test.each([
  ["drop-down", "cells"],
  ["cyrillic", "encodings"],
  ["headless", "header"],
  ["namesakes", "folders"],
  ["commas", "corners"],
  ["cell", "digits"],
  ["minutes", "angles"],
])("check names the correction that has changed %s.lp", async (name, fault) => {
  expect(await checkModel(stored(`${name}.lp`), loadSpec(stored(`${name}.yaml`)))).toMatchObject({
    status: "stale",
    corrections: [CORRECTIONS[fault]],
  });
});

withGdal("check names the correction that has moved a spec from a plane to the Earth", async () => {
  const at = gdalFolder({ "p.geojson": features(["Point", [5e5, 55e5]]) });
  at.convert("-a_srs", "EPSG:32632", "p.gpkg", "p.geojson");
  const editor = new sqlite.Database(at.path("p.gpkg"));
  editor.exec(`ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063;
    UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition_12_063 = definition, definition = 'undefined'`);
  editor.close();
  const { spec } = loaded(at, { demand: "p.gpkg", circles: [500] });
  expect(await checkModel(stored("unplaced.lp"), spec)).toMatchObject({ corrections: [CORRECTIONS.systems] });
});

test("check names the correction by which a stored model's spec is now refused", () => {
  const book = (x) =>
    workbook(
      {
        a: [
          ["x", "y", "weight"],
          [x, 2, { xml: 's="1"><v>45422</v>' }],
        ],
      },
      { styles: '<cellXfs><xf/><xf numFmtId="31"/></cellXfs>' },
    );
  const [same, edited] = [1, 3].map((x) =>
    folder({
      "p.xlsx": book(x),
      "spec.json": { demand: { file: "p.xlsx", weight: "weight" }, circles: [1], budget: 1 },
    }).kcover("check", stored("dated.lp"), "spec.json"),
  );
  for (const run of [same, edited])
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('weight is "2024-05-10"') });
  expect(same.stderr).toContain(CORRECTIONS.cells);
  expect(edited.stderr).not.toContain("corrected");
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
