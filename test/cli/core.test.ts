// Cores as files: the round trip by hand, the commands that read them, and every way to spoil one.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { coreWith, firstRows } from "../../src/api/core.js";
import { readLp } from "../../src/formats/read-lp.js";
import {
  checkModel,
  explain,
  growCore,
  InputError,
  loadModel,
  mipStart,
  modelText,
  parseSpec,
  reportSolution,
  solve,
} from "../../src/index.js";
import { forRandom } from "../support/random.js";
import { folder, IMPOSSIBLE, LAUNCH, RECTANGLE, ROOT, SMALL, SQUARE, sample } from "../support/run.js";
import { testWith } from "../support/solvers.js";
import { anyTinySpec } from "../support/tiny.js";

const STORED = join(ROOT, "test/stored/cores");
const stored = (name) => readFileSync(join(STORED, name), "utf8");
const firstCore = (written) => coreWith(parseSpec(written), firstRows(parseSpec(written)));
const cbc = (work, model, solution) => work.run("cbc", [model, "-solve", "-solu", solution]);

test.each(readdirSync(STORED))(
  "%s is rewritten byte for byte from its header, in any locale",
  async (name) => {
    const [text, format] = [stored(name), name.split(".")[1]];
    expect(modelText(await loadModel(join(STORED, name)), format)).toBe(text);
    const work = folder({ [name]: text, [`header.${format}`]: text.replace(/^[^\\*].*/ms, "") });
    const run = (...args) =>
      work.run(process.execPath, [LAUNCH, ...args], { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" });
    run("core", name, "-o", `a.${format}`, "other.mps.gz");
    run("compile", `header.${format}`, "-o", `b.${format}`);
    expect([work.read(`a.${format}`), work.read(`b.${format}`)]).toEqual([text, text]);
    expect(work.kcover("diff", name, "other.mps.gz").status).toBe(0);
  },
);

test("an edit to any line is caught by check, and refused by every reader", async () => {
  const lines = stored("earth.lp").trimEnd().split("\n");
  const work = folder();
  for (const [at, line] of lines.entries()) {
    const changed = /\d/.test(line)
      ? line.replace(/\d(?!.*\d)/, (digit) => (Number(digit) + 1) % 10)
      : `${line} x`;
    // The first line changed is a newer format, and the last is an end that is missing.
    if (at === 0 || at === lines.length - 1) continue;
    const file = work.write("edited.lp", `${lines.with(at, changed).join("\n")}\n`);
    expect([line, (await checkModel(file)).status]).toEqual([line, "edited"]);
    await expect(loadModel(file)).rejects.toThrow(InputError);
  }
});

test("a core that is cut off anywhere is a clear error", async () => {
  const work = folder();
  for (const name of ["triangle.lp", "paper.mps"]) {
    const text = stored(name);
    for (let length = 30; length < text.length - 1; length += 97) {
      const file = work.write(name, text.slice(0, length));
      expect((await checkModel(file)).status).toBe("cut-off");
      await expect(loadModel(file)).rejects.toThrow(/cut off/);
    }
  }
  work.write("s.sol", "Optimal - objective value 0\n");
  for (const args of [
    ["report", "paper.mps", "s.sol"],
    ["core", "paper.mps", "--add", "s.sol", "-o", "next.lp"],
  ])
    expect(work.kcover(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^paper\.mps: the core is cut off.*\n {2}\S/),
    });
});

test("Windows line ends are told by check, and do no harm to a report", async () => {
  const file = folder().write("core.lp", stored("triangle.lp").replaceAll("\n", "\r\n"));
  expect((await checkModel(file)).status).toBe("edited");
  expect(modelText(await loadModel(file))).toBe(stored("triangle.lp"));
});

test("a header with the right hashes still cannot add a false row or a false layout", async () => {
  const { spec, core } = await loadModel(join(STORED, "triangle.lp"));
  const forged = (change) => ({ spec, bound: false, core: { ...core, ...change } });
  for (const row of ["cover_at_5_5", "cover_9_9", "sep_all_0_0"])
    expect(() => modelText(forged({ rows: [...core.rows, row] }))).toThrow(/does not have/);
  const report = reportSolution(
    forged({ layout: core.layout.slice(1) }),
    "Stopped on time (no integer solution) - objective value 0\n",
  );
  expect(report.status).toBe("no-solution");
});

testWith(
  "cbc",
  "glpsol",
  "lp_solve",
)("the paper's rectangle is proved from its core by each solver, from either format", () => {
  const work = folder();
  const found = work.kcover("core", sample("paper-rectangle.yaml"), "-o", "c.lp", "c.mps", "--json").json();
  const objective = expect.closeTo(1.785124, 6);
  expect(found).toMatchObject({ version: 1, objective, bound: objective, tight: true });
  const { rows, columns, entries } = readLp(work.read("c.lp"));
  expect([found.rows, found.columns, found.nonzeros]).toEqual([rows.length, columns.length, entries.size]);
  expect(found.rows).toBeLessThan(100);
  cbc(work, "c.lp", "1.sol");
  work.run("cbc", ["c.mps", "-solve", "-printingOptions", "integer", "-solu", "2.sol"]);
  work.run("glpsol", ["--lp", "c.lp", "-w", "3.sol"]);
  work.run("glpsol", ["--freemps", "c.mps", "-o", "4.sol"]);
  work.write("5.sol", work.run("lp_solve", ["-fmps", "c.mps", "-S3"]).stdout);
  for (const solution of [1, 2, 3, 4, 5]) {
    expect(work.kcover("report", "c.lp", `${solution}.sol`, "--json").json()).toMatchObject({
      status: solution < 5 ? "optimal" : expect.stringMatching(/optimal|feasible/),
      objective,
      coverage: { covered: true },
    });
  }
  work.kcover("start", "c.lp", "--solver", "cbc", "-o", "start.sol");
  expect(work.run("cbc", ["c.lp", "-mipstart", "start.sol", "-solve"]).stdout).toMatch(
    /MIPStart provided solution with cost 1\.785/,
  );
  expect(work.kcover("check", "c.lp", sample("paper-rectangle.yaml")).status).toBe(0);
  expect(work.kcover("check", "c.lp", sample("paper-square.yaml"), "--json").json()).toMatchObject({
    status: "stale",
    core: true,
  });
  work.kcover("compile", "c.lp", "--whole", "-o", "whole.lp");
  expect(work.kcover("diff", "whole.lp", "c.lp", "--json").json()).toMatchObject({
    rows: { cover: { added: 0, removed: 2604 + 3 - found.rows } },
    columns: { z: { added: 0 } },
  });
});

testWith("cbc")("a report gives the command for the next round, and the rounds end at the optimum", () => {
  const written = {
    region: SQUARE,
    circles: [0.7, 0.5],
    k: 2,
    grid: { step: 0.25 },
    cover: "exact",
    separation: 0.3,
  };
  const work = folder({ "s.json": written, "my core.lp": modelText(firstCore(written)) });
  work.write("bin/kcover", `#!/bin/sh\nexec '${process.execPath}' '${LAUNCH}' "$@"\n`, 0o755);
  const { objective } = work.kcover("solve", "s.json", "--json").json();
  let [core, rounds, bound] = ["my core.lp", 0, 0];
  for (; ; rounds++) {
    cbc(work, core, "it's.sol");
    const report = work.kcover("report", core, "it's.sol", "--json").json();
    expect(report.bound.objective).toBeGreaterThanOrEqual(bound);
    bound = report.bound.objective;
    if (report.status === "optimal") break;
    const [command] = /kcover core .*/.exec(report.notes.join("\n"));
    expect(work.run("sh", ["-c", command], { PATH: `${work.path("bin")}:${process.env.PATH}` }).status).toBe(
      0,
    );
    core = `my core-${rounds + 2}.lp`;
  }
  expect([rounds > 1, bound]).toEqual([true, objective]);
});

testWith("cbc")(
  "with every feature, growing by CBC's solutions ends at the bundled solver's optimum",
  async () => {
    let grown = 0;
    await forRandom(12, async (random) => {
      const written = anyTinySpec(random);
      const work = folder();
      const truth = await solve(parseSpec(written));
      if (truth.status !== "optimal") return;
      for (let model = firstCore(written); ; grown++) {
        work.write("c.lp", modelText(model));
        cbc(work, "c.lp", "c.sol");
        const report = reportSolution(model, work.read("c.sol"));
        expect(report.bound.objective).toBeLessThanOrEqual(truth.objective);
        const next = await growCore(model, { add: work.read("c.sol") });
        expect(next.model.core.rows).toEqual(expect.arrayContaining(model.core.rows));
        if (next.tight) return expect([report.status, next.objective]).toEqual(["optimal", truth.objective]);
        expect(next.model.core.rows.length).toBeGreaterThan(model.core.rows.length);
        // A layout that only full radii make may be cheaper than the model's optimum, and says so.
        if (report.status === "optimal" && report.objective < truth.objective)
          expect(report.notes.join()).toMatch(/does not solve the whole model/);
        model = next.model;
      }
    });
    expect(grown).toBeGreaterThan(4);
  },
);

testWith("cbc", "glpsol")(
  "a solution to another core, to the whole model, or cut off, is a clear error",
  () => {
    // These two cores have the same rows and columns, so no name tells their solutions apart.
    const work = folder({
      "s.json": SMALL,
      "a.lp": modelText(firstCore(SMALL)),
      "b.lp": modelText(firstCore({ ...SMALL, name: "b" })),
    });
    work.kcover("compile", "s.json", "-o", "whole.lp");
    for (const name of ["a", "b", "whole"]) cbc(work, `${name}.lp`, `${name}.sol`);
    work.run("glpsol", ["--lp", "b.lp", "-w", "glpk.sol"]);
    work.write("cut.sol", work.read("a.sol").replace(/.*\n$/, ""));
    work.write("edited.sol", work.read("a.sol").replace(/.* z_\S+ +1 .*\n/, ""));
    for (const [model, solution, message] of [
      ["a.lp", "b.sol", /^b\.sol: this is a solution to another core/],
      ["a.lp", "glpk.sol", /another core/],
      ["a.lp", "whole.sol", /no solution to a core/],
      ["a.lp", "cut.sol", /cut off/],
      ["a.lp", "edited.sol", /breaks row cover_/],
      ["s.json", "a.sol", /solution to a core.*Give the core/s],
    ]) {
      expect(work.kcover("report", model, solution)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(message),
      });
    }
    expect(work.kcover("core", "a.lp", "--add", "b.sol", "-o", "a.lp").status).toBe(2);
    expect(work.kcover("core", "s.json", "--add", "a.sol").stderr).toMatch(/--add goes with a core/);
    expect(work.read("a.lp")).toBe(modelText(firstCore(SMALL)));
  },
);

test("a solver's word on a core goes no further than a checked layout lets it", async () => {
  const model = await loadModel(join(STORED, "rectangle.lp"));
  const optimal = mipStart(model, undefined, "cbc").replace("Stopped on iterations", "Optimal");
  const status = (text) => {
    const report = reportSolution(model, text);
    return [report.status, report.bound?.objective, report.objective];
  };
  const cost = expect.closeTo(1.785124, 6);
  expect(status(optimal)).toEqual(["optimal", cost, cost]);
  expect(status("Infeasible - objective value 0\n")).toEqual(["feasible", undefined, cost]);
  expect(status(optimal.replace("Optimal", "Optimal (within gap tolerance)"))).toEqual([
    "feasible",
    undefined,
    cost,
  ]);
  const highs = reportSolution(model, mipStart(model, undefined, "highs").replace("Unknown", "Optimal"));
  expect([highs.status, highs.provedBy, highs.notes.join()]).toEqual([
    "optimal",
    "kcover",
    expect.not.stringContaining("--add"),
  ]);
  // A count above its circles: the solver's optimum is then no optimum.
  const overpaid = optimal.replace("n_r1 0", "n_r1 1").replace("value 1.", "value 2.");
  expect(status(overpaid)).toEqual(["feasible", undefined, cost]);
});

test("every row and column of a core is explained, in place if it has one", async () => {
  const model = await loadModel(join(STORED, "earth.lp"));
  const { rows, columns } = readLp(stored("earth.lp"));
  for (const { name } of [...rows, ...columns]) {
    const { x, y, meaning } = explain(model, name);
    expect(meaning).toMatch(/^[A-Z1].*\.$/);
    expect([name, x, y]).toEqual(
      /^(z|cover|one|sep)_/.test(name)
        ? [name, expect.closeTo(10.01, 1), expect.closeTo(60, 1)]
        : [name, NaN, NaN],
    );
  }
  expect(explain(model, "cover_at_900_330")).toMatchObject({ sense: ">=", rhs: 1 });
});

testWith("cbc")("a spec with no layout has a core that shows it", () => {
  const work = folder({ "s.json": IMPOSSIBLE });
  const made = work.kcover("core", "s.json", "-o", "c.lp", "--json");
  expect([made.status, made.json()]).toMatchObject([1, { infeasible: true, objective: null, bound: null }]);
  cbc(work, "c.lp", "c.sol");
  expect(work.kcover("report", "c.lp", "c.sol", "--json").json().status).toBe("infeasible");
  expect(work.kcover("core", "c.lp", "--add", "c.sol")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("more rows cannot change that"),
  });
});

test("with no time to search there is still a core and a bound, and a later search goes on from it", () => {
  const work = folder({ "s.json": { region: RECTANGLE, circles: [0.55, 0.3], grid: { step: 0.02 } } });
  const first = work.kcover("core", "s.json", "-o", "c.lp", "--time-limit", 0.001, "--json").json();
  expect([first.tight, first.bound > 0, first.bound < 1.785]).toEqual([false, true, true]);
  expect(work.kcover("core", "c.lp", "-o", "d.lp", "--time-limit", 60, "--json").json().tight).toBe(true);
  const changes = work.kcover("diff", "c.lp", "d.lp", "--json").json();
  expect(changes.rows.cover.removed).toBe(0);
  expect(changes.notes.join()).toMatch(/different rows.*layouts.*none -> 6 circles/);
});
