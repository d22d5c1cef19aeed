// test/stored/corrected holds models that the first release wrote, and that a correction has since changed.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, loadModel, modelText, parseSpec } from "../../src/index.js";
import { folder, ROOT } from "../support/run.js";

const stored = (name) => join(ROOT, "test/stored/corrected", name);

test.each([
  ["far-side", /projected where it does not lie/, 2],
  ["large-disc", /projected where it does not lie/, 2],
  ["torn", /torn where longitudes wrap/, 1],
  ["homes", /"undefined".*Polygons among the demand points/, 1],
  ["feet", /unit in the heading/, 1],
])("%s.lp is corrected, not edited, and still opens whole", async (name, reason, format) => {
  const [model, spec] = [stored(`${name}.lp`), stored(`${name}.yaml`)];
  const text = readFileSync(model, "utf8");
  expect(modelText(await loadModel(model))).toBe(text);
  const work = folder({ "edited.lp": text.replace(/>= \d/, ">= 7") });
  const { status, corrections } = work.kcover("check", model, spec, "--json").json();
  expect([status, corrections.join()]).toEqual(["stale", expect.stringMatching(reason)]);
  expect(work.kcover("check", model, spec).stdout).toMatch(/a correction has since changed this model/);
  // A misread file is no part of the header, so only the spec can show it.
  expect(work.kcover("check", model, "--json").json().status).toBe(format === 2 ? "stale" : "same");
  expect(work.kcover("check", "edited.lp", spec, "--json").json().status).toBe("edited");
  work.kcover("compile", spec, "-o", "new.lp");
  expect(work.read("new.lp")).toMatch(new RegExp(`^\\\\ kcover model-format ${format}\n`));
  expect(work.kcover("check", "new.lp", spec).status).toBe(0);
});

test("a spec that its user has changed is not called corrected", () => {
  const work = folder({ "s.json": { demand: stored("homes.geojson"), circles: [400] } });
  const { status, corrections } = work.kcover("check", stored("homes.lp"), "s.json", "--json").json();
  expect([status, corrections]).toEqual(["stale", undefined]);
});

test("a solution of a corrected model is read, but its optimum is not repeated", () => {
  expect(
    folder().kcover("report", stored("far-side.lp"), stored("far-side.sol"), "--json").json(),
  ).toMatchObject({
    status: "feasible",
    objective: 3,
    bound: null,
    notes: expect.arrayContaining([expect.stringMatching(/since corrected/)]),
  });
});

test("a far area that format 1 drew harmlessly leaves the model in format 1", () => {
  const forbidden = {
    polygon: [
      [100, -9],
      [110, -9],
      [110, -5],
    ],
  };
  expect(
    modelText(compile(parseSpec({ coordinates: "lonlat", circles: [500], demand: [[-70, 40]], forbidden }))),
  ).toMatch(/^\\ kcover model-format 1\n/);
});
