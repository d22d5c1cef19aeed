// Nothing assumes least cost: a goal that kcover does not have is put through each part that is given one.

import { expect, test } from "vitest";
import { judged, refereeOf } from "../../src/api/referee.js";
import { goalOf } from "../../src/goal/goals.js";
import { totalsOf } from "../../src/goal/totals.js";
import { parseSpec } from "../../src/index.js";
import { seeded } from "../../src/io/random.js";
import { reportOf } from "../../src/report/report.js";
import { Mixes } from "../../src/solve/layouts/mixes.js";
import { ANY_LAYOUT, coordinate } from "../../src/solve/run/coordinator.js";
import { Incumbent } from "../../src/solve/run/incumbent.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { IMPOSSIBLE, SQUARE } from "../support/run.js";

const problem = problemOf(
  parseSpec({
    region: SQUARE,
    circles: [
      { radius: 0.75, cost: 9 },
      { radius: 0.25, cost: 1 },
    ],
    grid: { step: 0.25 },
  }),
);

/** Spend at most 10. A gap is allowed, and counts 1. */
const budget = {
  totals: totalsOf(problem),
  coversEnough: () => true,
  objective: ({ covered }) => Number(!covered),
  costCeiling: () => 11,
  costFloor: () => undefined,
};

const [large, small, corner] = [
  { x: 0.5, y: 0.5, kind: 0 },
  { x: 0.25, y: 0.5, kind: 1 },
  { x: 0, y: 0, kind: 0 },
];

test("the judge and the report take validity and the objective from the goal", () => {
  const report = (goal, layout, bound) => reportOf(problem, goal, judged(problem, goal, layout), { bound });
  expect(report(goalOf(problem), [small])).toMatchObject({
    status: "invalid",
    violations: [{ rule: "cover" }],
  });
  expect(report(budget, [small], 0)).toMatchObject({
    status: "feasible",
    objective: 1,
    coverage: { covered: false },
  });
  expect(report(budget, [large], 0)).toMatchObject({
    status: "optimal",
    objective: 0,
    bound: { density: null },
  });
  expect(report(goalOf(problem), [large], 5)).toMatchObject({
    status: "feasible",
    objective: 9,
    bound: { density: expect.closeTo((5 * Math.PI) / 16, 9) },
  });
});

test("the incumbent may get dearer, within the goal's ceiling", () => {
  const incumbent = new Incumbent(problem, budget, {
    layout: (circles) => judged(problem, budget, circles).tally,
  });
  const rulings = [[small], [large, corner], [large], [small]].map((added) => {
    const { type } = incumbent.consider({ version: 0, change: { removed: [], added } }, Infinity);
    return [type, incumbent.objective];
  });
  expect(rulings).toEqual([
    ["accepted", 1],
    ["no-better", 1],
    ["accepted", 0],
    ["no-better", 0],
  ]);
});

test("mixes fill the goal's ceiling, and only a bound that is about cost rules any out", () => {
  const offered = (goal, objective, bound) => {
    const mixes = new Mixes(goal, seeded(0));
    mixes.aimBelow(objective, [{ kind: 1, use: 1 }]);
    mixes.bound = bound;
    return [...new Set(Array.from({ length: 50 }, () => mixes.next().counts.join()))].sort();
  };
  expect(offered(budget, 1, 100)).toEqual(["0,10", "1,1"]);
  expect(offered(goalOf(problem), 10, 9)).toEqual(["0,9", "1,0"]);
});

test("a mix is filled with the cheapest kind that is left, though one that has run out costs as much", () => {
  const circles = [
    { radius: 3, cost: 5 },
    { radius: 2, cost: 1, available: 1 },
    { radius: 1, cost: 1 },
  ];
  const mixes = new Mixes(
    goalOf(problemOf(parseSpec({ region: SQUARE, circles, grid: { step: 0.5 } }))),
    seeded(0),
  );
  mixes.aimBelow(5, [{ kind: 0, use: 1 }]);
  expect(mixes.next().counts).toEqual([0, 1, 3]);
});

test("asked for any cover, a run ends at the first, or with the proof that there is none", async () => {
  const ask = (written) => {
    const problem = problemOf(parseSpec(written));
    const referee = refereeOf(problem, "grid");
    return coordinate(
      { problem, mode: "grid" },
      { gap: ANY_LAYOUT, threads: 2, referee, seed: 0, deadline: Date.now() + 1e7 },
    );
  };
  // No run could prove the least cost here.
  const found = await ask({ region: SQUARE, circles: [0.06, 0.05], grid: { step: 0.02 } });
  expect([found.objective > found.bound, found.layout.length > 100]).toEqual([true, true]);
  expect(await ask(IMPOSSIBLE)).toMatchObject({ objective: Infinity, bound: Infinity });
});
