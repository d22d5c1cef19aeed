import { expect, test } from "vitest";
import { columnsOfLayout, inPlane } from "../../src/api/starts.js";
import {
  budgetCurve,
  compile,
  InfeasibleError,
  leastRadius,
  modelText,
  parseSpec,
  renderReport,
  reportPoints,
  reportSolution,
  solve,
  verify,
} from "../../src/index.js";
import { leftWithin } from "../../src/model/capacity/counting.js";
import { fileProgram, fileValues, reducedModel } from "../../src/model/core/core-model.js";
import { instanceOf } from "../../src/model/instance.js";
import { activityOf, eachRow, objectiveOf } from "../../src/model/program.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { bestObjective, bestRadius, capacitySpec } from "../support/capacity.js";
import { forRandom, oneOf } from "../support/random.js";
import { folder, sample } from "../support/run.js";
import { highsOptimum, testWith } from "../support/solvers.js";
import { range } from "../support/travel.js";

const expectSame = (found, best) =>
  best === Infinity ? expect(found).toBe(best) : expect(found).toBeCloseTo(best, 4);

/** Undefined if compiling shows that there is no layout. */
function compiled(spec) {
  try {
    return compile(spec);
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
}

/** The model's own values for these circles must meet every row. */
function startObjective(model, circles) {
  const [program, values] = [
    fileProgram(model),
    fileValues(model, columnsOfLayout(model, inPlane(problemOf(model.spec), circles))),
  ];
  eachRow(program, (family, row, terms) => {
    const over = activityOf(terms, values) - family.rhs(row);
    const broken = { "<=": over, ">=": -over, "=": Math.abs(over) }[family.sense];
    expect(broken, family.name(row)).toBeLessThan(1e-7);
  });
  return objectiveOf(program, values);
}

test("the bundled solver, the whole model and the core all have the optimum of brute force", () =>
  forRandom(60, async (random) => {
    const made = capacitySpec(random);
    const { spec } = made;
    const [best, model, report] = [await bestObjective(made), compiled(spec), await solve(spec)];
    expect(report.status).toBe(best === Infinity ? "infeasible" : "optimal");
    expectSame(report.objective ?? Infinity, best);
    for (const own of model ? [model, reducedModel(spec)] : []) {
      const format = oneOf(random, ["lp", "mps"]);
      expectSame(await highsOptimum(modelText(own, format), format), best);
      if (best < Infinity) expectSame(startObjective(own, report.circles), best);
    }
    if (best === Infinity) return;
    // A copy of the spec knows nothing of the search.
    const again = verify(
      parseSpec(made.written, { file: made.here.path("s.json") }),
      report.circles.map(({ serves: _, ...circle }) => circle),
    );
    expect(again.violations).toEqual([]);
    expectSame(again.objective, best);
    expect(again.service).toMatchObject({
      travel: expect.closeTo(report.service.travel, 3),
      leastTravel: true,
    });
    const gains = report.circles.reduce((sum, { gain }) => sum + gain, report.coverage.before.weight);
    expectSame(gains, report.coverage.weight);
  }));

testWith("cbc", "glpsol")("CBC and GLPK find the optimum of the files, and their solutions read back", () =>
  forRandom(40, async (random) => {
    const made = capacitySpec(random);
    const { spec, here } = made;
    const [best, whole] = [await bestObjective(made), compiled(spec)];
    if (!whole) return expect(best).toBe(Infinity);
    const model = oneOf(random, [whole, whole, reducedModel(spec)]);
    const [first, second] = oneOf(random, [
      ["lp", "mps"],
      ["mps", "lp"],
    ]);
    for (const format of ["lp", "mps"]) here.write(`m.${format}`, modelText(model, format));
    here.run("cbc", [`m.${first}`, "-solve", "-solu", "cbc.sol"]);
    here.run("glpsol", [second === "lp" ? "--lp" : "--freemps", `m.${second}`, "-w", "glpk.sol"]);
    if (best === Infinity) {
      expect(here.read("cbc.sol")).toMatch(/infeasible/i);
      return expect(here.read("glpk.sol")).toMatch(/^s mip \d+ \d+ [nu]/m);
    }
    expectSame(Number(/objective value (\S+)/.exec(here.read("cbc.sol"))[1]), best);
    expectSame(Number(/^s mip \d+ \d+ o (\S+)/m.exec(here.read("glpk.sol"))[1]), best);
    for (const text of [
      here.read("cbc.sol").replace("Optimal", "Stopped on time"),
      here.read("glpk.sol").replace(/^(s mip \d+ \d+) o/m, "$1 f"),
    ]) {
      const report = reportSolution(model, text);
      expect(report.violations).toEqual([]);
      expectSame(report.objective, best);
    }
  }),
);

testWith("cbc")("CBC finds the same optimum whatever the unit of weight", () =>
  forRandom(3, async (random) => {
    const demand = range(25).map(() => ({ x: random(), y: random(), weight: Math.ceil(20 * random()) }));
    const [work, assign] = [folder(), oneOf(random, ["split", "single"])];
    const optima = [0, 7, -9].map((power) => {
      const times = (value) => Number(`${value}e${power}`);
      const spec = parseSpec({
        demand: demand.map((point) => ({ ...point, weight: times(point.weight) })),
        circles: [{ radius: 0.3, capacity: times(40), cost: 1 }],
        assign,
      });
      work.write("m.lp", modelText(compile(spec)));
      work.run("cbc", ["m.lp", "-solve", "-solu", "m.sol"]);
      return work.read("m.sol").split("\n")[0];
    });
    expect(optima[0]).toMatch(/^Optimal/);
    expect(optima).toEqual(optima.map(() => optima[0]));
  }),
);

test("the least radius is that of brute force", () =>
  forRandom(25, async (random) => {
    const made = capacitySpec(random, "radius");
    const count = Math.min(made.written.circles[0].available ?? 4, oneOf(random, [2, 3, 4]));
    const [best, report] = [await bestRadius(made, count), await leastRadius(made.spec, { count })];
    expect(report.status).toBe(best === Infinity ? "infeasible" : "optimal");
    if (best === Infinity) return;
    expect(report.radius).toBeCloseTo(best, made.spec.coordinates === "lonlat" ? 0 : 6);
    expect(report.radiusBound).toBeLessThanOrEqual(best + 1e-9);
  }));

test.each(["plane", "lonlat"])(
  "with a circle on every point, in %s, the least radius is proved",
  async (coordinates) => {
    const demand = [10, 10.1].map((x) => [x, 50]);
    const reports = [undefined, 5].map((capacity) =>
      leastRadius(
        parseSpec({
          coordinates,
          demand,
          candidates: [...demand, [10.2, 50]],
          circles: [{ radius: 2, capacity }],
        }),
        { count: 2 },
      ),
    );
    const [free, limited] = await Promise.all(reports);
    expect([limited.status, limited.radius]).toEqual(["optimal", free.radius]);
  },
);

test("a capacity that never binds changes no answer", () =>
  forRandom(20, async (random) => {
    const { written, here } = capacitySpec(random);
    const withCapacity = (capacity) => {
      const text = JSON.stringify(written, (key, value) =>
        key === "capacity" ? capacity : key === "assign" && !capacity ? undefined : value,
      );
      return solve(parseSpec(text, { file: here.path("s.json") }));
    };
    const [free, ample] = [await withCapacity(undefined), await withCapacity(1e6)];
    expect([ample.status, ample.objective, ample.cost]).toEqual([free.status, free.objective, free.cost]);
    if (free.status === "infeasible") return;
    const { circles, coverage } = verify(
      parseSpec(
        JSON.stringify(written, (key, value) => (key === "capacity" ? 1e6 : value)),
        { file: here.path("s.json") },
      ),
      free.circles,
    );
    expect(coverage).toEqual(free.coverage);
    expect(circles).toMatchObject(free.circles);
  }));

test("a curve has the optimum of brute force at every budget", () =>
  forRandom(5, async (random) => {
    const made = capacitySpec(random, "budget");
    const { points, totalWeight } = await budgetCurve(made.spec, { budgets: [0, 1, 2, 4, 7] });
    for (const { budget, weight, status } of points) {
      expectSame(
        totalWeight - weight,
        await bestObjective({ ...made, written: { ...made.written, budget } }),
      );
      expect(status).toBe("optimal");
    }
  }));

test("counting capacities never passes the optimum, and gives a hurried curve its end and its bounds", async () => {
  await forRandom(15, async (random) => {
    const made = capacitySpec(random, "budget");
    const least = leftWithin(instanceOf(problemOf(made.spec)), made.written.budget);
    expect(least).toBeLessThanOrEqual((await bestObjective(made)) + 1e-6);
  });
  const sites = range(60).map((x) => ({ x, y: 0, capacity: 5 }));
  const demand = [...range(100).map((at) => ({ x: at / 2, y: 1, weight: 2 })), { x: 0, y: 900, weight: 50 }];
  const spec = parseSpec({ demand, candidates: sites, circles: [{ radius: 99, cost: 1 }] });
  const { points } = await budgetCurve(spec, { signal: AbortSignal.abort() });
  expect(points.at(-1).budget).toBe(40);
  expect(points.map(({ bound }) => bound)).toEqual(points.map(({ budget }) => 5 * budget));
});

test.each([
  [
    "roads",
    {
      reach: { roads: sample("rivermouth/rivermouth.osm"), every: 200 },
      region: { disc: { radius: 400, at: [-29.9914, 45.0065] } },
    },
    "45 s",
    900,
  ],
  [
    "sight",
    {
      reach: { terrain: sample("highmoor/elevation.tif") },
      demand: range(16).map((at) => [-15.19 + (at % 4) / 100, 47.16 + (at >> 2) / 150]),
    },
    3000,
    3,
  ],
])(
  "by %s, each share is within reach, and the model file has the same optimum",
  async (_, site, radius, capacity) => {
    const spec = parseSpec({
      ...site,
      circles: [{ radius, capacity, ...(site.demand && { height: 40 }) }],
      share: 0.8,
    });
    const report = await solve(spec);
    expect(report.status).toBe("optimal");
    expectSame(await highsOptimum(modelText(compile(spec))), report.objective);
    expect(report.objective).toBeGreaterThanOrEqual((0.8 * report.coverage.totalWeight) / capacity);
    const rows = [...reportPoints(spec, report)];
    expect(Math.max(...rows.map(({ distance }) => distance))).toBeLessThanOrEqual(spec.circles[0].radius);
    expectSame(
      rows.reduce((sum, { amount }) => sum + amount, 0),
      report.coverage.weight,
    );
    const least = await leastRadius(spec, { count: report.objective });
    expect(least.status).toBe("optimal");
    expect(least.radius).toBeLessThanOrEqual(spec.circles[0].radius);
    for (const format of ["html", "svg", "kml"])
      expect(renderReport(spec, least, format)).toContain("keeping to the capacities");
  },
);
