// A model file with trips needs no source.

import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import {
  checkModel,
  compile,
  diffModels,
  explain,
  loadModel,
  loadSpec,
  mipStart,
  modelText,
  solve,
} from "../../../src/index.js";
import { tripsOf } from "../../../src/spec/reach/stored.js";
import { forRandom, oneOf } from "../../support/random.js";
import { folder, sample } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { LONG, longTable, range } from "../../support/travel.js";

const files = () =>
  Object.fromEntries(
    ["table.yaml", "minutes.csv"].map((name) => [name, readFileSync(sample(`rivermouth/${name}`), "utf8")]),
  );

function compiled(format = "lp") {
  const at = folder(files());
  const spec = loadSpec(at.path("table.yaml"));
  const text = modelText(compile(spec), format);
  return { at, spec, text, file: at.write(`model.${format}`, text) };
}

test("every trip comes back to the last digit, whatever the ids", () =>
  forRandom(15, async (random) => {
    const ids = ["a b", "a_b", "Zürich", "=1", "東", "x".repeat(90), "~ site", "10", "9"];
    const value = () =>
      oneOf(random, [
        0,
        random(),
        Math.round(1e4 * random()) / 100,
        Math.floor(1e9 * random()),
        1e-9 * random(),
      ]);
    const trips = Object.fromEntries(
      ids.map((site) => [site, Object.fromEntries(ids.map((point) => [point, value()]))]),
    );
    const at = folder({
      "trips.csv": longTable(trips),
      "s.json": { reach: LONG, circles: [1e9], fixed: [{ id: "9", radius: 0.5 }] },
    });
    const [spec, format] = [loadSpec(at.path("s.json")), oneOf(random, ["lp", "mps"])];
    const text = modelText(compile(spec), format);
    expect(tripsOf((await loadModel(at.write(`m.${format}`, text))).spec)).toEqual(tripsOf(spec));
    expect(text).toMatch(/^[ -~\n]*$/);
  }));

test("check, explain, diff, start and an archive work once the table is gone", async () => {
  const { at, spec, file } = compiled();
  const { circles } = await solve(spec, { keep: at.path("run") });
  rmSync(at.path("minutes.csv"));
  const model = await loadModel(file);
  expect((await checkModel(file)).status).toBe("same");
  expect(explain(model, "cover_Alder")).toMatchObject({
    id: "Alder",
    terms: 2,
    meaning: expect.stringMatching(/a trip of 10 min/),
  });
  expect(mipStart(model, circles, "cbc")).toMatch(/z_clinic_School +1/);
  expect(diffModels(file, at.path("run/spec.json")).equal).toBe(true);
  expect(at.kcover("check", "run").status).toBe(0);
  expect(at.kcover("report", "run", "--json").json()).toMatchObject({ objective: 3 });
  expect(at.kcover("radius", "run/spec.json", "--count", "1").stderr).toMatch(/only so far/);
});

test.each(["lp", "mps"])(
  "in %s, an edited trip, a lost end and a changed table are each told apart",
  async (format) => {
    const { at, text, file } = compiled(format);
    const status = async (own) => (await checkModel(at.write(`own.${format}`, own))).status;
    expect(await status(text.replace("Alder=4", "Alder=5"))).toBe("edited");
    await expect(loadModel(at.path(`own.${format}`))).rejects.toThrow(/trips .* were edited/);
    expect(diffModels(file, at.path(`own.${format}`)).equal).toBe(false);
    for (const end of ["~ sha256", "~ site", "The trips of"])
      expect(await status(text.slice(0, text.lastIndexOf(end) - 2))).toBe("cut-off");
    at.write("minutes.csv", files()["minutes.csv"].replace("Alder,4", "Alder,14"));
    expect(await checkModel(file, loadSpec(at.path("table.yaml")))).toMatchObject({
      status: "stale",
      specChanges: [{ path: "reach.table" }],
      difference: { found: expect.stringContaining(format === "lp" ? "z_clinic_Harbour" : "cover_Alder") },
    });
  },
);

testWith("cbc")("a spec too long for CBC's header follows the model, and CBC solves the file", async () => {
  const pairs = range(100_100).map((point) => `s${point % 3},${point}`);
  const at = folder({
    "pairs.csv": `site,point\n${pairs.join("\n")}\n`,
    "s.yaml": "reach: { table: pairs.csv }",
  });
  const file = at.write("m.lp", modelText(compile(loadSpec(at.path("s.yaml")))));
  expect(at.run("cbc", ["m.lp", "solve"]).stdout).toMatch(/Objective value: +3\./);
  expect((await loadModel(file)).spec.demand).toHaveLength(100_100);
});
