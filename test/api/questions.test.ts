// A budget, a share, site costs and limited kinds, against brute force: by the bundled solver, and by others on the files.

import { expect, test } from "vitest";
import {
  compile,
  InfeasibleError,
  lowerBound,
  mipStart,
  modelText,
  parseSpec,
  reportSolution,
  solve,
  verify,
} from "../../src/index.js";
import { instanceOf } from "../../src/model/instance.js";
import { REFUTED } from "../../src/report/report.js";
import { aimOf } from "../../src/solve/weighted/aim.js";
import { KnapsackBound } from "../../src/solve/weighted/knapsack-bound.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { bestAnswer, questionSpec } from "../support/questions.js";
import { forRandom } from "../support/random.js";
import { folder, SQUARE } from "../support/run.js";
import { highsOptimum, testWith } from "../support/solvers.js";

function expectSame(found, wanted, scale, digits = 5) {
  if (wanted === Infinity) expect(found).toBe(Infinity);
  else expect(found / scale).toBeCloseTo(wanted / scale, digits);
}

function expectSound(spec, report) {
  // A bound that a layout refutes never reaches the report, so only this note shows it.
  expect(report.notes).not.toContain(REFUTED);
  if (report.circles.length === 0) return;
  const { status, objective, cost, coverage } = verify(spec, report.circles);
  expect({ status, cost }).toEqual({ status: "feasible", cost: report.cost });
  expect(objective).toBeLessThanOrEqual(report.objective);
  expect(report.notes.some((note) => note.startsWith("The objective is the model's"))).toBe(
    objective < report.objective,
  );
  expect(coverage.share).toBe(report.coverage.share);
}

test("the bundled solver proves the optimum, and of layouts that cover as much takes the cheapest", () =>
  forRandom(10, async (random) => {
    const spec = parseSpec(questionSpec(random));
    const best = bestAnswer(spec);
    const report = await solve(spec);
    expect(report.status).toBe(best.objective === Infinity ? "infeasible" : "optimal");
    expectSame(report.objective ?? Infinity, best.objective, spec.budget ? best.total : 1);
    expectSame(report.cost ?? Infinity, best.cost, 1);
    expectSound(spec, report);
  }));

test("with cover: exact it does so on the true area", () =>
  forRandom(3, async (random) => {
    const spec = parseSpec(questionSpec(random, ["exact"]));
    const best = bestAnswer(spec);
    const report = await solve(spec);
    expect(report.status).toBe(best.objective === Infinity ? "infeasible" : "optimal");
    // On the Earth the model keeps its margin.
    expectSame(
      report.objective ?? Infinity,
      best.objective,
      spec.budget ? best.total : 1,
      spec.projection ? 3 : 5,
    );
    expectSound(spec, report);
  }));

testWith("cbc", "glpsol")("CBC and GLPK find the optimum of the files, and their solutions read back", () =>
  forRandom(40, (random) => {
    const spec = parseSpec(questionSpec(random));
    const best = bestAnswer(spec);
    let model;
    try {
      model = compile(spec);
    } catch (error) {
      expect([error.constructor, best.objective]).toEqual([InfeasibleError, Infinity]);
      return;
    }
    const here = folder({ "m.lp": modelText(model, "lp"), "m.mps": modelText(model, "mps") });
    const [first, second] = random() < 0.5 ? ["lp", "mps"] : ["mps", "lp"];
    here.run("cbc", [`m.${first}`, "-solve", "-solu", "cbc.sol"]);
    here.run("glpsol", [second === "lp" ? "--lp" : "--freemps", `m.${second}`, "-w", "glpk.sol"]);
    if (best.objective === Infinity) {
      expect(here.read("cbc.sol")).toMatch(/infeasible/i);
      expect(here.read("glpk.sol")).toMatch(/EMPTY|UNDEFINED/);
      return;
    }
    const scale = spec.budget ? best.total : 1;
    expectSame(Number(/objective value (\S+)/.exec(here.read("cbc.sol"))[1]), best.objective, scale);
    expectSame(Number(/^s mip .* (\S+)$/m.exec(here.read("glpk.sol"))[1]), best.objective, scale);
    // Without its status, so that no second opinion is sought.
    const report = reportSolution(model, here.read("cbc.sol").replace("Optimal", "Stopped on time"));
    expectSame(report.objective ?? Infinity, best.objective, scale);
    expectSound(spec, report);
    const again = reportSolution(model, mipStart(model, report.circles, "glpk"));
    expect(again.circles).toEqual(report.circles);
  }),
);

test("no layout beats the bound model, or a bound for centres anywhere", () =>
  forRandom(4, async (random) => {
    const spec = parseSpec(questionSpec(random));
    const free = await solve(spec, { offGrid: true, timeLimit: 1 });
    expectSound(spec, free);
    const least = Math.min(free.objective ?? Infinity, bestAnswer(spec).objective) * (1 + 1e-6) + 1e-9;
    expect(free.bound?.objective ?? 0).toBeLessThanOrEqual(least);
    if (least === Infinity) return;
    expect(await highsOptimum(modelText(compile(spec, { bound: true })))).toBeLessThanOrEqual(least);
  }));

const HOMES = [
  { id: "a", x: 0, y: 0, weight: 5 },
  { id: "b", x: 2, y: 0, weight: 4 },
  { id: "c", x: 10, y: 0, weight: 6 },
  { id: "d", x: 20, y: 0, weight: 1 },
];

test("a free centre stands between two points, just where it reaches both", async () => {
  const spec = parseSpec({ demand: HOMES, circles: [1], budget: 1 });
  expect((await solve(spec)).coverage.weight).toBe(6);
  expect(await solve(spec, { offGrid: true })).toMatchObject({
    status: "optimal",
    circles: [{ x: expect.closeTo(1, 6), holds: 9, alone: 9 }],
    bound: { objective: 7, scope: "anywhere" },
  });
  const here = folder();
  expect(await lowerBound(spec, { proof: [here.path("proof.lp")] })).toMatchObject({
    bound: { objective: 7 },
    tight: true,
  });
  expect(await highsOptimum(here.read("proof.lp"))).toBeCloseTo(7, 6);
});

test("circles that fit in the region without touching are proved by their area", async () => {
  const spec = { region: SQUARE, circles: [0.24], grid: { step: 0.1 } };
  const report = await solve(parseSpec({ ...spec, budget: 4 }), { offGrid: true });
  expect(report).toMatchObject({ status: "optimal", cost: 4, outside: { share: expect.closeTo(0, 6) } });
  expect(report.coverage.share).toBeCloseTo(4 * Math.PI * 0.24 ** 2, 5);
  expect(await solve(parseSpec({ ...spec, share: "72%" }), { offGrid: true })).toMatchObject({
    status: "optimal",
    cost: 4,
  });
});

test("points out of reach are left out and counted, and a share out of reach gets one that works", async () => {
  const written = {
    demand: HOMES,
    candidates: [
      [1, 0],
      [10, 1],
    ],
    circles: [1.5],
  };
  const report = await solve(parseSpec({ ...written, budget: 9 }));
  expect(report).toMatchObject({ status: "optimal", objective: 1, cost: 2, uncoverable: [{ id: "d" }] });
  expect(report.notes.join()).toMatch(
    /1 point has too few allowed centres in reach, and is left out: 1 of the weight\./,
  );
  expect(() => compile(parseSpec({ ...written, share: 0.95 }))).toThrow(
    /95% is out of reach.*"share: 93.75%"/s,
  );
  for (const [more, share] of [
    [{}, "93.75%"],
    [{ separation: 20 }, "56.25%"],
    [{ circles: [{ radius: 1.5, available: 1 }] }, "56.25%"],
  ]) {
    const refused = await solve(parseSpec({ ...written, ...more, share: 0.95 }));
    expect([refused.status, /"share: (.*?)"/.exec(refused.notes[0])[1]]).toEqual(["infeasible", share]);
    expect((await solve(parseSpec({ ...written, ...more, share }))).status).toBe("optimal");
  }
});

test("a centre outside the region covers a ring that no centre inside can", async () => {
  const square = (half) => [
    [-half, -half],
    [half, -half],
    [half, half],
    [-half, half],
  ];
  const written = {
    region: { polygon: square(1), holes: [square(0.8)] },
    circles: [1.7],
    grid: { step: 0.25 },
  };
  expect((await solve(parseSpec(written))).objective).toBeGreaterThan(1);
  const report = await solve(parseSpec({ ...written, outside: true }));
  expect(report).toMatchObject({ status: "optimal", circles: [{ x: 0, y: 0 }] });
  expect(verify(parseSpec(written), report.circles).violations).toMatchObject([{ rule: "region" }]);
  const forbidden = { disc: { radius: 0.7 } };
  expect(
    verify(parseSpec({ ...written, outside: true, forbidden }), report.circles).violations,
  ).toMatchObject([{ rule: "forbidden" }]);
});

testWith("cbc", "glpsol")(
  "solve hands the whole model to another solver, and a core keeps a kind's limit",
  async () => {
    const weights = HOMES.map((home) => ({ ...home, weight: home.weight / 7e4 }));
    const report = await solve(parseSpec({ demand: weights, circles: [2], budget: 2 }), { solver: "cbc" });
    expect(report).toMatchObject({ status: "optimal", provedBy: "solver", coverage: { share: 15 / 16 } });
    const circles = [
      { radius: 0.8, cost: 1, available: 0 },
      { radius: 0.6, cost: 1, available: 1 },
      { radius: 0.45, cost: 2 },
    ];
    const limited = parseSpec({ region: SQUARE, circles, grid: { step: 0.25 }, cover: "nodes" });
    const onCore = await solve(limited, { solver: "glpk" });
    expect([onCore.status, onCore.objective]).toEqual([
      "optimal",
      await highsOptimum(modelText(compile(limited))),
    ]);
  },
);

test("the Lagrangian bound holds, comes close to the linear relaxation, and rules out no site of the optimum", () =>
  forRandom(40, async (random) => {
    const spec = parseSpec({ ...questionSpec(random), formulation: "paper" });
    const [instance, best] = [instanceOf(problemOf(spec)), bestAnswer(spec)];
    if (best.objective === Infinity) return;
    const knapsack = new KnapsackBound(instance, aimOf(instance));
    for (let rounds = 0; rounds < 150 && !knapsack.settled; rounds++) knapsack.improve(best.objective + 1e-6);
    const slack = 1e-7 * Math.max(best.objective, best.total);
    const bounds = knapsack.boundsIfUsed();
    const used = best.columns.map((column) => bounds[column]);
    expect(Math.max(knapsack.best.bound, ...used)).toBeLessThanOrEqual(best.objective + slack);
    // It knows no rule on centres, and its knapsack is only greedy where kinds are limited.
    if (
      spec.separation ||
      spec.circles.some(({ available }) => available) ||
      instance.need.some((need) => need > 1)
    )
      return;
    const relaxed = modelText(compile(spec)).replace(/^(Binaries|Generals)$.*(?=^End)/ms, "");
    if (spec.centres === "distinct" || !spec.candidates?.some(({ cost }) => cost))
      expect(knapsack.best.bound).toBeGreaterThan(
        (await highsOptimum(relaxed)) - 0.03 * (spec.budget ? best.total : best.objective) - slack,
      );
  }));
