import loadHighs from "highs";
import { expect, test } from "vitest";
import { INTERRUPTED } from "../../src/api/bundled.js";
import {
  compile,
  loadSpec,
  lowerBound,
  modelText,
  parseSolution,
  parseSpec,
  solve,
  verify,
} from "../../src/index.js";
import { setCoverOnSites } from "../../src/model/core/set-cover.js";
import { instanceOf } from "../../src/model/instance.js";
import { RowGeneration } from "../../src/solve/bounds/row-generation.js";
import { bundledEngine } from "../../src/solve/engines/highs.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { forRandom } from "../support/random.js";
import { folder, IMPOSSIBLE, RECTANGLE, SMALL, SQUARE, sample } from "../support/run.js";
import { highsOptimum, testWith } from "../support/solvers.js";
import { solveUntil } from "../support/solving.js";
import { bruteForce, tinySpec } from "../support/tiny.js";

const square = (circles, step) => ({ region: SQUARE, circles, grid: { step } });
const rectangle = (circles, k) => ({
  region: RECTANGLE,
  circles,
  k,
  centres: "shared",
  grid: { step: 0.02 },
});

// Khorkov and Galiev (2021), sections 2 and 4 and Table 1.
test.each([
  [square([0.55, 0.2], 0.1), [2, 6], 2.793388, 2.655],
  [square([0.55, 0.2], 0.05), [1, 7], 1.92562, 1.83],
  [{ ...rectangle([0.55, 0.3], 1), centres: "distinct" }, [0, 6], 1.785124, 1.696],
  [rectangle([0.55, 0.3], 2), [0, 12], 3.570248, 3.392],
])("the paper's optimum %#", async (spec, [r1, r2], objective, density) => {
  const report = await solve(parseSpec(spec));
  expect(report).toMatchObject({
    status: "optimal",
    counts: { r1, r2 },
    provedBy: "kcover",
    bound: { scope: "grid" },
    coverage: { covered: true },
  });
  expect(report.objective).toBeCloseTo(objective, 6);
  expect(report.density).toBeCloseTo(density, 3);
});

/** The optimum of a model with shared centres, by row generation alone. */
async function provedOptimum(instance) {
  let proved = 0;
  const bound = (cost) => {
    proved = cost;
  };
  const context = {
    engine: await bundledEngine(() => {}),
    secondsLeft: () => 150,
    costCeiling: async () => Infinity,
    onBound: bound,
    onCircles() {},
  };
  expect(await new RowGeneration(setCoverOnSites(instance), context).run()).toBe(true);
  return proved;
}

test.each([
  [rectangle([0.55, 0.3], 1), [1, 2]],
  [rectangle([0.55, 0.3], 2), [2, 4]],
  [square([0.55, 0.3], 0.01 * Math.SQRT2), [0, 6]],
])("the paper's bound model %#", async (spec, [large, small]) => {
  expect(await provedOptimum(instanceOf(problemOf(parseSpec(spec)), "grown"))).toBeCloseTo(
    large + small * (0.3 / 0.55) ** 2,
    9,
  );
});

test("row generation does not rule out a mix that fits with nothing to spare", async () => {
  // HiGHS called two large and eight small circles infeasible here when it was allowed to restart.
  expect(await provedOptimum(instanceOf(problemOf(parseSpec(rectangle([0.55, 0.25], 2)))))).toBeCloseTo(
    2 + 8 * (0.25 / 0.55) ** 2,
    9,
  );
});

test("on tiny specs the solve ends by proof, at the optimum of brute force", () =>
  forRandom(16, async (random) => {
    const spec = parseSpec(tinySpec(random));
    const truth = bruteForce(spec);
    const { status, objective } = await solve(spec, { seed: Math.floor(100 * random()) });
    expect(status).toBe(truth === Infinity ? "infeasible" : "optimal");
    expect(objective ?? Infinity).toBeCloseTo(truth, 9);
  }));

test("with separation and priced kinds, it agrees with HiGHS on the whole model", async () => {
  const spec = parseSpec({
    ...square(
      [
        { radius: 0.6, cost: 17 },
        { radius: 0.45, cost: 9.5 },
      ],
      0.2,
    ),
    k: 2,
    separation: 0.3,
  });
  expect(await solve(spec, { threads: 1 })).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(await highsOptimum(modelText(compile(spec))), 6),
  });
});

test("separation can leave no layout", async () => {
  expect(await solve(parseSpec(IMPOSSIBLE))).toMatchObject({
    status: "infeasible",
    provedBy: "kcover",
    circles: [],
    objective: null,
  });
});

test("fixed circles that already cover need no new ones", async () => {
  const spec = parseSpec({ ...SMALL, fixed: [{ x: 0.5, y: 0.5, radius: 2 }] });
  for (const offGrid of [false, true])
    expect(await solve(spec, { offGrid })).toMatchObject({ status: "optimal", objective: 0, circles: [] });
});

test("off the grid, the paper's 1.703 becomes a proved 1.507", async () => {
  const report = await solve(parseSpec(rectangle([0.55, 0.2], 1)), { offGrid: true });
  expect(report).toMatchObject({
    status: "optimal",
    counts: { r1: 0, r2: 12 },
    bound: { scope: "anywhere" },
  });
});

test("off the grid, zones, forbidden areas and separation still hold", async () => {
  const spec = loadSpec(sample("lawn.yaml"));
  const report = await solveUntil(spec, ({ method, bound }) => method === "basin hopping" && bound > 0, {
    offGrid: true,
  });
  expect(verify(spec, JSON.parse(JSON.stringify(report.circles))).status).toBe("feasible");
  expect(report.bound.objective).toBeLessThanOrEqual(report.objective);
  // A guard drops a bound that is too high, and says so.
  expect([report.bound.objective > 0, report.notes]).toEqual([true, [INTERRUPTED]]);
});

test("off the grid, centres stay on candidates but circles keep their whole radius", async () => {
  const spec = parseSpec({ ...square([0.71], 0.2), candidates: [{ id: "mid", x: 0.5, y: 0.5 }] });
  expect((await solve(spec)).status).toBe("infeasible");
  expect(await solve(spec, { offGrid: true })).toMatchObject({ status: "optimal", circles: [{ id: "mid" }] });
});

test("off the grid, one circle can serve demand points that none of them could", async () => {
  const spec = parseSpec({
    circles: [1.01],
    demand: [
      [-1, 0],
      [1, 0],
      [0, 1],
    ].map(([x, y]) => [x, y]),
  });
  expect((await solve(spec)).objective).toBe(3);
  expect(await solve(spec, { offGrid: true })).toMatchObject({ status: "optimal", objective: 1 });
});

test("a start is kept even if there is no time to better it", async () => {
  const start = [0.25, 0.75].flatMap((x) => [0.25, 0.75].map((y) => ({ x, y, radius: 0.7 })));
  expect(await solve(parseSpec(SMALL), { start, signal: AbortSignal.abort() })).toMatchObject({
    status: "feasible",
    objective: 4,
  });
  await expect(solve(parseSpec(SMALL), { start: start.slice(2) })).rejects.toThrow(
    /not a solution of the model/,
  );
  await expect(solve(parseSpec(SMALL), { start: [{ x: 0.3, y: 0.3, radius: 0.7 }] })).rejects.toThrow(
    /not on a node/,
  );
});

testWith("cbc")("real CBC confirms an exported proof", async () => {
  const work = folder();
  const result = await lowerBound(loadSpec(sample("paper-rectangle.yaml")), {
    proof: [work.path("p.lp"), work.path("p.mps")],
  });
  expect(result).toMatchObject({
    tight: true,
    bound: { objective: expect.closeTo(1.785124, 6), scope: "anywhere" },
  });
  for (const file of ["p.lp", "p.mps"]) {
    work.run("cbc", [file, "solve", "solu", `${file}.sol`]);
    expect(parseSolution(work.read(`${file}.sol`))).toMatchObject({
      status: "optimal",
      objective: expect.closeTo(result.bound.objective, 6),
    });
  }
});

test("a report names HiGHS's version even if it was not needed", async () => {
  const { solver } = await solve(parseSpec({ demand: [[0, 0]], circles: [1], budget: 0 }));
  expect(solver).toEqual({ name: "highs", version: (await loadHighs()).version.string });
});
