import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  checkModel,
  compile,
  diffModels,
  explain,
  loadSpec,
  modelText,
  parseSpec,
  renderDiff,
} from "../../src/index.js";
import { modelProgram } from "../../src/model/model.js";
import { columnNames } from "../../src/model/program.js";
import { anyRegion, forRandom, oneOf } from "../support/random.js";
import { folder, LAUNCH, SMALL, sample } from "../support/run.js";
import { testWith, withHighs } from "../support/solvers.js";

const WRITTEN = { ...SMALL, separation: 0.3 };
const spec = parseSpec(WRITTEN);
const texts = { lp: modelText(compile(spec)), mps: modelText(compile(spec), "mps") };
const EDITS = { lp: [/(cover_2_2:\n {2}\+) /, "$1 2 "], mps: [/(cover_2_2 +)1\n/, "$12\n"] };

describe.each(["lp", "mps"])("check of %s", (format) => {
  const text = texts[format];
  const check = (content, against) => checkModel(folder().write("model", content), against);

  test("passes the file as compiled, zipped or not", async () => {
    for (const content of [text, gzipSync(text)])
      expect(await check(content, spec)).toMatchObject({ status: "same", difference: null });
  });

  test("names the edited row", async () => {
    const edited = text.replace(...EDITS[format]);
    const line = edited.split("\n").findIndex((found, at) => found !== text.split("\n")[at]) + 1;
    expect(await check(edited)).toMatchObject({ status: "edited", difference: { row: "cover_2_2", line } });
    for (const content of [
      text.replace('"k": 1', '"k": 2'),
      `${text}more\n`,
      text.replaceAll("\n", "\r\n"),
    ]) {
      expect((await check(content)).status).toBe("edited");
    }
  });

  test("tells a stale file, and what changed", async () => {
    expect(await check(text, parseSpec({ ...WRITTEN, k: 2 }))).toMatchObject({
      status: "stale",
      specChanges: [{ path: "k", before: 1, after: 2 }],
      difference: { row: "cover_0_0" },
    });
  });

  test("tells a cut-off file, wherever the cut", async () => {
    const zipped = gzipSync(text);
    const cuts = [0, 30, 1200, text.length >> 1, text.length - 3].map((length) => text.slice(0, length));
    for (const content of [...cuts, zipped.subarray(0, zipped.length >> 1), zipped.subarray(0, -4)])
      expect((await check(content)).status).toBe("cut-off");
  });
});

test("a spec, its LP and its MPS are equal, and HiGHS reads the same matrix", () =>
  forRandom(15, async (random) => {
    const written = {
      region: anyRegion(random),
      circles: [0.8, 0.5],
      grid: { step: 0.25, kind: oneOf(random, ["square", "triangular"]) },
      separation: oneOf(random, [0.4, [{ between: ["r1", "r2"], distance: 0.4 }]]),
      fixed: [{ x: 0.2, y: 0.1, radius: 0.3 }],
      formulation: oneOf(random, ["compact", "paper"]),
    };
    const model = { spec: parseSpec(written), bound: false };
    const rewritten = await withHighs(modelText(model), "lp", (highs) => highs.exportModel("mps"));
    const work = folder({ spec: written, lp: modelText(model), mps: modelText(model, "mps"), rewritten });
    for (const other of ["lp", "mps", "rewritten"])
      expect(diffModels(work.path("spec"), work.path(other))).toMatchObject({ equal: true, details: [] });
  }));

test("diff finds one edited coefficient, side, cost or bound", () => {
  const changes = (format, ...edit) => {
    const work = folder({ a: texts.lp, b: texts[format].replace(...edit) });
    return diffModels(work.path("a"), work.path("b")).details.map(
      ({ name, differences }) => `${name}: ${differences}`,
    );
  };
  for (const format of ["lp", "mps"])
    expect(changes(format, ...EDITS[format])).toEqual([
      expect.stringMatching(/^cover_2_2: coefficient of \w+ 1 -> 2$/),
    ]);
  expect(changes("lp", ">= 1", ">= 3")).toEqual(["cover_0_0: side >= 1 -> >= 3"]);
  expect(changes("lp", "+ 1 z_r1_1_0", "+ 1.0000001 z_r1_1_0")).toEqual(["z_r1_1_0: cost 1 -> 1.0000001"]);
  expect(changes("lp", "Minimize", "Maximize")).toEqual(["objective: minimise -> maximise"]);
  expect(changes("mps", "UP BND       z_r2_0_0  1", "FX BND z_r2_0_0 0")).toEqual([
    "z_r2_0_0: bounds [0, 1] -> [0, 0]",
  ]);
});

test.each([
  ["lp", "Minimize", "Minimise", /must begin with "Minimize"/],
  ["lp", /End\n$/, "", /cut off/],
  ["lp", "one_0_0: + z_r1_0_0", "one_0_0: + z_r2_0_0", /b:\d+: "z_r2_0_0" comes twice/],
  ["lp", "one_0_0: +", "one_0_0: 5 +", /constant on its left/],
  ["lp", "one_0_0: + z", "one_0_0: + 2z", /neither a number nor a name/],
  ["mps", "ENDATA\n", "", /cut off/],
  ["mps", " G  cover_0_0\n", "", /"cover_0_0" is not declared/],
  ["mps", "    z_r1_2_0  cost", "    z_r1_0_0  cost", /are split/],
  ["mps", /^ +z_r1_0_0 +one_0_0.*\n/m, "$&$&", /two entries in one row/],
])("diff refuses %s that solvers would misread: %s", (format, from, to, message) => {
  const work = folder({ a: texts.lp, b: texts[format].replace(from, to) });
  expect(() => diffModels(work.path("a"), work.path("b"))).toThrow(message);
});

testWith(
  "cbc",
  "glpsol",
  "lp_solve",
)("a model that a solver has rewritten is still equal", async () => {
  for (const written of [WRITTEN, { ...SMALL, centres: "shared" }]) {
    const model = compile(parseSpec(written));
    const highs = await withHighs(modelText(model), "lp", (solver) => solver.exportModel("lp"));
    const work = folder({ "m.lp": modelText(model), "m.mps": modelText(model, "mps"), "highs.lp": highs });
    work.run("cbc", ["m.lp", "presolve", "off", "export", "cbc.lp", "export", "cbc.mps"]);
    work.run("glpsol", ["--lp", "m.lp", "--check", "--wlp", "glpk.lp", "--wfreemps", "glpk.mps"]);
    work.run("lp_solve", ["-fmps", "m.mps", "-parse_only", "-wfmps", "lp_solve.mps"]);
    for (const file of ["highs.lp", "cbc.lp", "cbc.mps.gz", "glpk.lp", "glpk.mps", "lp_solve.mps"]) {
      expect({ file, ...diffModels(work.path("m.lp"), work.path(file)) }).toMatchObject({
        file,
        equal: true,
        details: [],
      });
    }
  }
});

test("diff says what changed in the spec, then counts by family", () => {
  const work = folder({ a: SMALL, b: { ...WRITTEN, k: 2, name: "<b>" } });
  const diff = diffModels(work.path("a"), work.path("b"));
  expect(diff.rows).toEqual({
    cover: { added: 0, removed: 0, changed: 25 },
    sep: { added: 40, removed: 0, changed: 0 },
  });
  expect(renderDiff(diff, "txt")).toMatch(
    /^Spec\n.*k: 1 -> 2.*separation: added 0\.3.*cover rows: 0 added, 0 removed, 25 changed/s,
  );
  expect(renderDiff(diff, "md")).toMatch(/name: added "&lt;b&gt;".*\| sep rows \| 40 \| 0 \| 0 \|/s);
});

testWith("git")("git difftool shows a changed model, and a new one", () => {
  const work = folder({ "m.lp": texts.lp });
  const git = (...args) =>
    work.run("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  git("init");
  git("add", ".");
  git("commit", "-m", "Add a model");
  work.write("m.lp", modelText(compile(parseSpec({ ...WRITTEN, k: 2 }))));
  work.write("new.lp", texts.lp);
  git("add", ".");
  const { stdout } = git(
    "difftool",
    "-y",
    "-x",
    `'${process.execPath}' '${LAUNCH}' diff`,
    "HEAD",
    "--",
    "*.lp",
  );
  expect(stdout).toMatch(/k: 1 -> 2.*25 changed.*cover rows: 25 added/s);
});

test("explain places a row or column, and knows every name", () => {
  expect(explain(compile(spec), "cover_3_1")).toMatchObject({
    type: "row",
    x: 0.75,
    y: 0.25,
    sense: ">=",
    rhs: 1,
  });
  expect(explain(compile(spec), "z_r2_4_0")).toMatchObject({
    type: "column",
    x: 1,
    y: 0,
    circle: "r2",
    domain: "binary",
  });
  expect(explain(compile(loadSpec(sample("town/site.yaml"))), "cover_farm_east")).toMatchObject({
    id: "farm east",
    x: 1350,
    y: 420,
  });
  expect(() => explain(compile(spec), "cover_9_9")).toThrow(/no row or column "cover_9_9"/);
  for (const name of ["square", "disc"]) {
    const model = compile(loadSpec(sample(`compiled/${name}.yaml`)));
    const program = modelProgram(model);
    const rows = program.families.flatMap((family) =>
      Array.from({ length: family.count }, (_, row) => family.name(row)),
    );
    for (const known of [...rows, ...columnNames(program)])
      expect(explain(model, known).meaning).not.toMatch(/undefined|NaN|^$/);
  }
});
