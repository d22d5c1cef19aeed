// A reduced core against the whole model and against brute force, by the bundled solver and by real CBC and GLPK.

import { expect, test } from "vitest";
import {
  checkModel,
  compile,
  explain,
  findCore,
  growCore,
  InfeasibleError,
  loadModel,
  mipStart,
  modelSize,
  modelText,
  parseSpec,
  reportSolution,
  solve,
  verify,
} from "../../../src/index.js";
import { fileProgram, fileValues, reducedIn, reducedModel } from "../../../src/model/core/core-model.js";
import { sidesOf } from "../../../src/model/matrix.js";
import { activityOf, eachRow, objectiveOf } from "../../../src/model/program.js";
import { bestAnswer } from "../../support/questions.js";
import { forRandom } from "../../support/random.js";
import { reducibleSpec } from "../../support/reducible.js";
import { folder, SQUARE } from "../../support/run.js";
import { highsOptimum, testWith, withHighs } from "../../support/solvers.js";

function expectSame(found, wanted, digits = 5) {
  if (wanted === Infinity) expect(found).toBe(Infinity);
  else expect(found / (1 + wanted)).toBeCloseTo(wanted / (1 + wanted), digits);
}

/** By CBC and by GLPK, one on each format. Infinity where there is no solution. */
function byOthers(model, random) {
  const work = folder({ "m.lp": modelText(model, "lp"), "m.mps": modelText(model, "mps") });
  const [first, second] = random() < 0.5 ? ["lp", "mps"] : ["mps", "lp"];
  work.run("cbc", [`m.${first}`, "-solve", "-solu", "cbc.sol"]);
  work.run("glpsol", [second === "lp" ? "--lp" : "--freemps", `m.${second}`, "-w", "glpk.sol"]);
  const solutions = [work.read("cbc.sol"), work.read("glpk.sol")];
  const optima = [/^Optimal - objective value (\S+)/, /^s mip \d+ \d+ o (\S+)$/m].map((line, at) =>
    Number(line.exec(solutions[at])?.[1] ?? Infinity),
  );
  return { optima, solutions };
}

const wholeOf = (spec) => ({ spec, bound: false });

testWith("cbc", "glpsol")("it has the whole model's optimum, and its solutions are layouts", async () => {
  const gone = { rows: 0, sites: 0 };
  await forRandom(50, async (random) => {
    const spec = parseSpec(reducibleSpec(random));
    const core = reducedModel(spec);
    const wanted = await highsOptimum(modelText(wholeOf(spec)));
    const { optima, solutions } = byOthers(core, random);
    for (const found of [...optima, await highsOptimum(modelText(core))]) expectSame(found, wanted);
    const { whole, kept } = reducedIn(core);
    gone.rows += Number(kept.targets.length < whole.targets.length);
    gone.sites += Number(kept.sites.length < whole.sites.length);
    if (wanted === Infinity) return;
    // Without its status, so that no second opinion is sought.
    const report = reportSolution(core, solutions[0].replace("Optimal", "Stopped on time"));
    expectSame(report.objective, wanted);
    expect(verify(spec, report.circles).status).toBe("feasible");
  });
  expect(Math.min(gone.rows, gone.sites)).toBeGreaterThan(20);
});

test("the bundled solver, which merges points too, proves the same optimum", () =>
  forRandom(10, async (random) => {
    const spec = parseSpec(reducibleSpec(random, ["demand"]));
    const wanted = await highsOptimum(modelText(wholeOf(spec)));
    const report = await solve(spec);
    expect(report.status).toBe(wanted === Infinity ? "infeasible" : "optimal");
    expectSame(report.objective ?? Infinity, wanted);
  }));

testWith("cbc", "glpsol")("with cover: exact, its optimum is that of brute force on the true area", () =>
  forRandom(8, (random) => {
    // Brute force weighs every layout, so there are few sites.
    const written = reducibleSpec(random, ["exact"]);
    const circles = written.circles.map((kind) => ({ ...kind, available: 2 }));
    const spec = parseSpec({ ...written, circles, candidates: written.candidates.slice(0, 5) });
    const { objective, total } = bestAnswer(spec);
    const scale = spec.budget ? total : 1;
    // On the Earth the model keeps its margin.
    for (const found of byOthers(reducedModel(spec), random).optima)
      expectSame(found / scale, objective / scale, spec.projection ? 3 : 5);
  }),
);

test("any solution of the whole model is a start for the core, and no worse there", () =>
  forRandom(40, async (random) => {
    const spec = parseSpec(reducibleSpec(random));
    const [whole, core] = [wholeOf(spec), reducedModel(spec)];
    const circles = reducedIn(core).whole.sites.length * spec.circles.length;
    // Other costs lead to circles that the core has no column for.
    const text = modelText(whole).replace(
      /\+ [\d.]+ z_(?=.*Subject To)/gs,
      () => `+ ${random().toFixed(2)} z_`,
    );
    const solution = await withHighs(text, "lp", (model) => {
      model.run();
      return model.getObjectiveValue() < Infinity ? model.getSolution().colValue : undefined;
    });
    if (!solution || (await highsOptimum(text)) === Infinity) return;
    const columns = [...solution.subarray(0, circles)].flatMap((count, at) =>
      Array(Math.round(count)).fill(at),
    );
    const [program, values] = [fileProgram(core), fileValues(core, columns)];
    eachRow(program, (family, row, terms) => {
      const { lower, upper } = sidesOf(family.sense, family.rhs(row));
      const activity = activityOf(terms, values);
      expect([family.name(row), activity >= lower - 1e-9 && activity <= upper + 1e-9]).toEqual([
        family.name(row),
        true,
      ]);
    });
    const before = objectiveOf(fileProgram(whole), fileValues(whole, columns));
    expect(objectiveOf(program, values)).toBeLessThanOrEqual(before + 1e-9 * (1 + before));
  }));

const TOWN = {
  demand: [
    { id: "mill", x: 0, y: 0, weight: 2 },
    { id: "farm", x: 0.1, y: 0, weight: 3 },
    { id: "inn", x: 1.5, y: 0, weight: 4 },
    { id: "fort", x: 9, y: 9 },
  ],
  candidates: [
    { id: "west", x: 0, y: 0.5 },
    { id: "middle", x: 0.8, y: 0, cost: 1 },
    { id: "weak", x: 2, y: 0, cost: 2 },
  ],
  circles: [1],
  budget: 1,
};

test("explain says which points a row and its column stand for", async () => {
  const { model, ...result } = await findCore(parseSpec(TOWN));
  expect(result).toMatchObject({ reduced: true, tight: true, objective: 5, bound: 5, rows: 5 });
  const points = [
    { id: "mill", x: 0, y: 0, weight: 2 },
    { id: "farm", x: 0.1, y: 0, weight: 3 },
  ];
  expect(explain(model, "cover_mill")).toMatchObject({ points, terms: 3 });
  expect(explain(model, "u_mill")).toMatchObject({ points, cost: 5 });
  expect(explain(model, "budget").rhs).toBe(1);
  expect(() => explain(model, "z_r1_weak")).toThrow(
    /no row or column.*site is left out, since \w+ does as much/s,
  );
  expect(() => explain(model, "cover_farm")).toThrow(/shares the row cover_mill/);
  const work = folder({ "c.lp": modelText(model) });
  expect(work.kcover("explain", "c.lp", "cover_mill").stdout).toMatch(
    /2 points, with a weight of 5 in all: "mill", "farm"/,
  );
});

test("explain says why a point or a site needs nothing", async () => {
  const demand = [0, 3, 6, 20, 30].map((x, at) => ({ id: "abcde"[at], x, y: 0 }));
  const candidates = [1.5, 4.5, 50].map((x, at) => ({ id: "LRX"[at], x, y: 0 }));
  const written = {
    demand,
    candidates,
    circles: [2],
    fixed: [
      [20, 1],
      [30, 1],
    ],
  };
  const { model } = await findCore(
    parseSpec({ ...written, candidates: candidates.with(0, { ...candidates[0], cost: 1 }) }),
  );
  expect(() => explain(model, "cover_b")).toThrow(/any circles that meet the other rows cover it too/);
  expect(() => explain(model, "cover_e")).toThrow(/needs no new circle/);
  expect(() => explain(model, "z_r1_X")).toThrow(/no circle there is of use/);
  expect(() => explain(model, "cover_f")).toThrow(/Its names look like/);
  const partial = await findCore(parseSpec({ ...written, budget: 1 }));
  expect(explain(partial.model, "cover_d")).toMatchObject({
    meaning: "No new circle is needed here: the fixed circles are enough.",
    points: [{ id: "d" }, { id: "e" }],
  });
});

testWith("cbc")("check, diff, start, report, --add and --keep take it as any core", async () => {
  const work = folder({ "s.json": TOWN, "t.json": { ...TOWN, budget: 2 } });
  expect(work.kcover("core", "s.json", "-o", "c.lp", "c.mps").status).toBe(0);
  const model = await loadModel(work.path("c.lp"));
  const statusOf = async (spec) => (await checkModel(work.path("c.mps"), parseSpec(spec))).status;
  expect([await statusOf(TOWN), await statusOf({ ...TOWN, budget: 2 })]).toEqual(["same", "stale"]);
  expect(work.kcover("diff", "c.lp", "c.mps").status).toBe(0);
  work.write("start.sol", mipStart(model, undefined, "cbc"));
  const args = ["c.lp", "-preprocess", "off", "-mipstart", "start.sol", "-solve", "-solu", "c.sol"];
  expect(work.run("cbc", args).stdout).toMatch(/MIPStart provided solution with cost 5/);
  expect(reportSolution(model, work.read("c.sol"))).toMatchObject({ status: "optimal", objective: 5 });
  expect(() => reportSolution(reducedModel(parseSpec({ ...TOWN, budget: 2 })), work.read("c.sol"))).toThrow(
    /a solution to another core/,
  );
  const grown = await growCore(reducedModel(model.spec), { add: work.read("c.sol") });
  expect(modelText(grown.model)).toBe(work.read("c.lp"));
  const report = await solve(parseSpec({ ...TOWN, budget: 2 }), { solver: "cbc", keep: work.path("run") });
  expect(report).toMatchObject({ status: "optimal", objective: 1, provedBy: "solver" });
  expect(work.kcover("check", "run").stdout).toMatch(/model.lp is exactly.*\n.*core.lp is exactly/);
  expect(work.kcover("report", "run", "--json").json()).toMatchObject({ status: "optimal", objective: 1 });
});

testWith("cbc")("with cover: exact and a budget, any solver can be run, and the run kept", async () => {
  const spec = parseSpec({ region: SQUARE, circles: [0.4], grid: { step: 0.5 }, cover: "exact", budget: 1 });
  const work = folder();
  for (const solver of ["cbc", "highs"]) {
    const report = await solve(spec, { solver, keep: work.path(solver) });
    expect(report.status).toBe("optimal");
    expect(report.objective).toBeCloseTo(1 - Math.PI * 0.16, 9);
    expect((await checkModel(work.path(`${solver}/core.lp`), spec)).status).toBe("same");
  }
  const fine = parseSpec({ region: SQUARE, circles: [0.4], grid: { step: 0.02 }, cover: "exact", budget: 1 });
  await expect(findCore(fine)).rejects.toThrow(/cross over 1,000,000 times.*Use a larger step/s);
});

test("a whole cover by hundreds of circles gets the reduced model, with running sums only where they pay", async () => {
  const square = (step) =>
    parseSpec({ region: { rectangle: { width: 12, height: 12 } }, circles: [0.8], grid: { step } });
  const { model, reduced, nonzeros } = await findCore(square(0.4), { timeLimit: 0.01 });
  expect(reduced).toBe(true);
  expect(nonzeros).toBeLessThan(modelSize(compile(model.spec)).nonzeros);
  expect([reducedIn(model).sums, reducedIn(reducedModel(square(0.08))).sums]).toEqual([false, true]);
});

test("a share that is out of reach has no core", () =>
  expect(findCore(parseSpec({ ...TOWN, budget: undefined, share: 1 }))).rejects.toThrow(InfeasibleError));
