// Costs that are near each other, tiny or huge, beside solvers' tolerances.

import { expect, test } from "vitest";
import { parseSpec, solve } from "../../src/index.js";
import { folder, SQUARE } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const solved = (spec, ...args) =>
  folder({ "s.json": spec })
    .kcover("solve", "s.json", "--json", ...args)
    .json();
const nearEqual = (cost) => ({
  region: SQUARE,
  circles: [
    { radius: 0.8, cost: cost + 1 },
    { radius: 0.64, cost },
  ],
  k: 2,
  grid: { step: 0.25 },
  cover: "nodes",
});

test("near-equal costs are told apart", async () => {
  for (const cost of [1e9, 1e13]) {
    for (const seed of [0, 1, 2])
      expect(await solve(parseSpec(nearEqual(cost)), { seed })).toMatchObject({
        status: "optimal",
        objective: 3 * cost + 1,
        bound: { objective: 3 * cost + 1 },
      });
  }
});

testWith("cbc")("a solver's optimal goes no closer than its tolerances", () => {
  const { status, bound, notes } = solved(nearEqual(1e9), "--solver", "cbc", "--cold");
  expect([status, bound.objective]).toEqual(["feasible", 3e9]);
  expect(notes.join()).toMatch(/within solvers' tolerances/);
});

testWith("glpsol")("nor does GLPK's, which overlooks a cheap kind beside a very dear one", () => {
  const spec = {
    region: SQUARE,
    circles: [
      { radius: 0.5, cost: 1e6 },
      { radius: 0.3, cost: 1e-6 },
    ],
    k: 2,
    cover: "nodes",
    grid: { step: 0.2 },
  };
  const { status, objective } = solved(spec);
  expect(status).toBe("optimal");
  expect(solved(spec, "--solver", "glpk", "--cold").bound?.objective ?? 0).toBeLessThanOrEqual(objective);
});

const TINY_COSTS = {
  circles: [
    { radius: 0.75, cost: 1e-7 },
    { radius: 0.65, cost: 4.3e-8 },
  ],
  k: 3,
  centres: "shared",
  demand: [
    [0.65, 1.1],
    [0.55, 0.8],
    [0.6, 0.1],
    [0, 0.65],
    [1, 0.2],
    [0.15, 0.9],
    [1.1, 0.85],
    [0.15, 0.1],
  ],
};

testWith("cbc", "glpsol")(
  "tiny costs are scaled for a solver that kcover runs, and warned of for any other",
  () => {
    const work = folder({ "s.json": TINY_COSTS });
    const optimum = { status: "optimal", objective: 2.58e-7 };
    for (const args of [["cbc", "--cold"], ["cbc"], ["glpk", "--cold"], ["glpk"]]) {
      expect(
        work.kcover("solve", "s.json", "--json", "--keep", "run", "--solver", ...args).json(),
      ).toMatchObject(optimum);
      expect(work.kcover("report", "run", "--json").json()).toMatchObject(optimum);
    }
    expect(work.kcover("compile", "s.json", "-o", "m.lp").stderr).toMatch(
      /warning: the costs are too small.*100000000/,
    );
    work.run("cbc", ["m.lp", "-solve", "-solu", "m.sol"]);
    const { status, objective, bound } = work.kcover("report", "m.lp", "m.sol", "--json").json();
    expect(status).toBe(objective > optimum.objective ? "feasible" : "optimal");
    expect(bound?.objective ?? 0).toBeLessThanOrEqual(optimum.objective);
  },
);
