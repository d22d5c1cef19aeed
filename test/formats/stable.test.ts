import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  compile,
  loadLayout,
  loadModel,
  loadSpec,
  modelText,
  parseSpec,
  renderReport,
  verify,
} from "../../src/index.js";
import { folder, LAUNCH, ROOT, sample } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const compiled = readdirSync(sample("compiled")).filter((name) => !name.endsWith(".yaml"));

test.each(compiled)("%s is what its spec, and its own header, compile to", async (name) => {
  const [stem, format] = name.split(".");
  const stored = readFileSync(sample(`compiled/${name}`), "utf8");
  expect(modelText(compile(loadSpec(sample(`compiled/${stem}.yaml`))), format)).toBe(stored);
  expect(modelText(await loadModel(sample(`compiled/${name}`)), format)).toBe(stored);
});

const stored = (name) => join(ROOT, "test/stored", name);

test.each(Object.entries(JSON.parse(readFileSync(stored("format-1.json"), "utf8"))))(
  "%s keeps its bytes",
  (name, digests) => {
    const model = compile(loadSpec(sample(name)));
    const digest = (format) => createHash("sha256").update(modelText(model, format)).digest("hex");
    expect({ lp: digest("lp"), mps: digest("mps") }).toEqual(digests);
  },
);

test("a stored report of version 1 still opens, with the same figures", () => {
  const spec = loadSpec(sample("marin/site.yaml"));
  const { circles, counts, objective, density, coverage } = JSON.parse(
    readFileSync(stored("report-1.json"), "utf8"),
  );
  expect(verify(spec, loadLayout(spec, stored("report-1.json")))).toMatchObject({
    circles,
    counts,
    objective,
    density,
    coverage,
  });
});

test("it is still drawn and put in words, though it lacks the newer figures", () => {
  const report = JSON.parse(readFileSync(stored("report-1.json"), "utf8"));
  const texts = ["txt", "md", "csv", "svg", "geojson", "kml", "html"].map((format) =>
    renderReport(loadSpec(sample("marin/site.yaml")), report, format).replace(/<script>.*/s, ""),
  );
  expect(texts[0]).toMatch(/^\d+ new \w+ .*cover all of the area twice over/);
  for (const text of texts) expect(text).not.toMatch(/undefined|NaN/);
});

test("the bytes depend on the spec's meaning alone", () => {
  const ring = [
    [0, 0],
    [2, 0],
    [2.1, 1],
    [1, 0.6],
    [0, 1],
  ];
  const zones = [
    { region: { disc: { radius: 0.2 } }, k: 2 },
    { region: { triangle: { side: 1 } }, k: 2 },
  ];
  const pairs = [
    ["r2", "r1"],
    ["r1", "r1"],
    ["r2", "r2"],
  ];
  const work = folder({
    "a.yaml": `region: { polygon: ${JSON.stringify(ring)} }\ncircles: [0.8, 0.40]\ngrid: { step: 0.2 }\nseparation: 0.3\nzones: ${JSON.stringify(zones)}`,
    "deep/b.json": {
      Zones: zones.toReversed(),
      separation: pairs.map((between) => ({ distance: 0.3, between })),
      grid: { origin: [0, 0], kind: "square", step: 0.2 },
      circles: [
        { radius: 0.4, cost: 0.25 },
        { name: "r1", radius: 0.8 },
      ],
      region: { polygon: [...ring.slice(2), ring[0], [1, 0], ring[1], ring[2]].toReversed() },
      centers: "distinct",
    },
  });
  for (const format of ["lp", "mps"]) {
    work.kcover("compile", "a.yaml", "-o", `a.${format}`, "-o", `a.${format}.gz`);
    const elsewhere = { LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Chatham" };
    work.run(process.execPath, [LAUNCH, "compile", "deep/b.json", "-o", `deep/b.${format}.gz`], elsewhere);
    const [a, b] = [`a.${format}.gz`, `deep/b.${format}.gz`].map((name) => readFileSync(work.path(name)));
    expect(a.equals(b)).toBe(true);
    expect([...a.subarray(4, 10)]).toEqual([0, 0, 0, 0, 0, 255]);
    expect(gunzipSync(a).toString()).toBe(work.read(`a.${format}`));
  }
});

const DODECAGON = Array.from({ length: 12 }, (_, at) =>
  [Math.cos, Math.sin].map((axis) => Number((5 * axis((at * Math.PI) / 6 + 0.1)).toFixed(3))),
);

describe.each(
  ["compact", "paper"].flatMap((formulation) => ["lp", "mps"].map((format) => [formulation, format])),
)("%s %s", (formulation, format) => {
  const spec = {
    region: { polygon: DODECAGON },
    circles: [1, 0.8],
    k: 2,
    grid: { step: 0.25 },
    separation: 0.6,
    formulation,
  };
  const text = (changes) => modelText(compile(parseSpec({ ...spec, ...changes })), format);

  testWith("git")("moving a vertex by half a step changes under a tenth of the lines", () => {
    for (const at of [0, 3, 7]) {
      const polygon = DODECAGON.with(
        at,
        DODECAGON[at].map((value) => value * 1.025),
      );
      const work = folder({ a: text({}), b: text({ region: { polygon } }) });
      const [added, removed] = work
        .run("git", ["diff", "--no-index", "--numstat", "a", "b"])
        .stdout.split("\t")
        .map(Number);
      expect(added).toBeGreaterThan(0);
      expect(added + removed).toBeLessThan(work.read("a").split("\n").length / 10);
    }
  });

  test("changing k changes only right-hand sides and the header", () => {
    const [before, after] = [text({}), text({ k: 3 })].map((model) => model.split("\n"));
    expect(after).toHaveLength(before.length);
    const changed = after.filter((line, at) => line !== before[at]);
    expect(changed.length).toBeGreaterThan(1000);
    expect(changed.filter((line) => !/^[\\*] |^ {2}>= 3$|^ +RHS +cover_\w+ +3$/.test(line))).toEqual([]);
  });
});
