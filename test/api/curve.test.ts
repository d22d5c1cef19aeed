// Cover against budget, against brute force.

import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { defaultBudgets, parseBudgets } from "../../src/api/curve/budgets.js";
import { budgetCurve, loadSpec, parseSpec, renderCurve, verify } from "../../src/index.js";
import { bestAnswer, questionSpec, weigher } from "../support/questions.js";
import { forRandom } from "../support/random.js";
import { folder, SQUARE, sample } from "../support/run.js";
import { testWith } from "../support/solvers.js";

async function expectBruteForce(random, options, covers) {
  const { budget: _budget, share, ...site } = questionSpec(random, covers);
  const cheapest = Math.min(...site.circles.map(({ cost }) => cost));
  const budgets = [0, ...[0.5, 1.2, 2.3, 3.4].map((times) => cheapest * (times + 0.4 * random()))];
  const spec = parseSpec({ ...site, share });
  const { points, totalWeight } = await budgetCurve(spec, { ...options, budgets: budgets.toReversed() });
  expect(points.map(({ budget }) => budget)).toEqual(budgets);
  for (const [at, point] of points.entries()) {
    const asked = { ...parseSpec({ ...site, budget: 0 }), budget: point.budget };
    const best = bestAnswer(asked);
    const checked = verify(asked, point.circles);
    expect([checked.status, checked.cost, checked.coverage.weight, checked.coverage.share]).toEqual([
      "feasible",
      point.cost,
      point.weight,
      point.share,
    ]);
    expect(point.weight).toBeGreaterThanOrEqual(points[at - 1]?.weight ?? 0);
    expect(point.bound).toBeGreaterThanOrEqual(point.weight);
    // Where the model's best truly covers less than the point before, that point's layout is extended instead.
    const keepsLast =
      at > 0 &&
      points[at - 1].circles.every(({ x, y }) => point.circles.some((own) => own.x === x && own.y === y));
    if (!spec.demand && keepsLast && weigher(asked).left(point.circles) > best.objective) continue;
    expect(point.status).toBe("optimal");
    expect(weigher(asked).left(point.circles) / best.total).toBeCloseTo(best.objective / best.total, 5);
    if (spec.demand)
      expect([point.weight, point.bound]).toEqual(
        [0, 1].map(() => expect.closeTo(totalWeight - best.objective, 9)),
      );
    if (!options.solver && (spec.demand || !keepsLast)) expect(point.cost).toBeCloseTo(best.cost, 9);
  }
}

test("each point is the most that its budget can cover, at the least cost", () =>
  forRandom(6, (random) => expectBruteForce(random, {})));

testWith("cbc")("CBC finds the same points", () =>
  forRandom(2, (random) => expectBruteForce(random, { solver: "cbc", cold: true }, ["demand"])),
);

const ROW = [0, 1, 5, 6, 7, 20, 40].map((x, at) => ({ id: `p${at}`, x, y: 0, weight: at + 1 }));

test("by default it runs from nothing to all that can be covered, and its files replace one another", () => {
  const work = folder({
    "s.json": {
      demand: ROW,
      candidates: ROW.slice(0, 6).map(({ x }) => [x, 0]),
      circles: [{ name: "mast", radius: 1 }],
    },
  });
  const outputs = ["json", "csv", "svg", "html", "md", "txt"].flatMap((type) => ["-o", `c.${type}`]);
  expect(work.kcover("curve", "s.json", ...outputs, "--keep", "runs").stdout).toMatch(
    /^1 mast covers 42.8% of the weight, and 3 cover 75%.\nNo layout covers more/,
  );
  expect(work.read("c.csv")).toBe(
    "budget,cost,weight,share,bound,status,circles\n0,0,0,0,0,optimal,0\n1,1,12,0.4285714285714,12,optimal,1\n2,2,18,0.6428571428571,18,optimal,2\n3,3,21,0.75,21,optimal,3\n",
  );
  expect(JSON.parse(work.read("c.json")).notes).toEqual([
    expect.stringMatching(/^1 point has too few allowed centres/),
  ]);
  expect(readdirSync(work.path("runs"))).toEqual([0, 1, 2, 3].map((budget) => `budget-${budget}`));
  expect(work.kcover("check", "runs/budget-2/model.lp", "runs/budget-2/spec.json").status).toBe(0);
  expect(work.kcover("report", "runs/budget-2", "--json").json().coverage.weight).toBe(18);
  const again = work.kcover("curve", "s.json", "--budgets", "0", ...outputs, "--json");
  expect([again.status, again.stdout]).toEqual([0, work.read("c.json")]);
});

test("with no time to search, a start still serves every budget, and nothing is called proved", async () => {
  const spec = loadSpec(sample("marin/budget.yaml"));
  const start = spec.candidates.slice(0, 4).map(({ x, y }) => ({ x, y, radius: 3200 }));
  const { circles, coverage } = verify(spec, start);
  const best = circles.find(({ order }) => order === 1);
  const curve = await budgetCurve(spec, { budgets: [6000, 1e6], start, signal: AbortSignal.abort() });
  expect(curve.points).toMatchObject([
    { status: "feasible", weight: best.gain, circles: [{ id: best.id }], bound: curve.totalWeight },
    { status: "feasible", weight: coverage.weight, bound: curve.totalWeight },
  ]);
  expect(curve.notes[0]).toMatch(/interrupted/);
});

test("an area is covered with full radii under placement: anywhere, and the grid says what it costs", async () => {
  const site = { region: SQUARE, circles: [0.25], grid: { step: 0.25 } };
  const free = await budgetCurve(parseSpec({ ...site, placement: "anywhere" }), { budgets: [1], gap: 1e-4 });
  expect([free.points[0].weight, free.holdsFor.centres]).toEqual([
    expect.closeTo(Math.PI / 16, 3),
    "anywhere",
  ]);
  const onGrid = await budgetCurve(parseSpec(site), { budgets: [1] });
  expect(renderCurve(parseSpec(site), onGrid, "txt")).toMatch(
    /with every radius cut by 0.177 \(proved\).*placement: anywhere/s,
  );
});

test.each([
  ["1,2,5", [1, 2, 5]],
  ["1..4, 10", [1, 2, 3, 4, 10]],
  ["0 .. 0.3 : 0.1", [0, 0.1, 0.2, 0.3]],
  ["1e3", [1000]],
  ["0..25:10", [0, 10, 20, 25]],
])("--budgets %s", (text, budgets) => expect(parseBudgets(text)).toEqual(budgets));

test.each(["", "10,000", "5..1", "-1", "1..3:0", "ten", "1-8", "0..40000"])(
  "--budgets %j is refused",
  (text) => expect(() => parseBudgets(text)).toThrow(/0\.\.50000:5000/),
);

test("default budgets are about a dozen round ones, and whole circles where all cost the same", () =>
  forRandom(100, (random) => {
    const cost = Number((10 ** (6 * random() - 2)).toPrecision(2));
    const count = Math.ceil(10 ** (3 * random()));
    const dearer = random() < 0.5 ? [{ radius: 2, cost: 3 * cost }] : [];
    const budgets = defaultBudgets(
      parseSpec({ demand: [[0, 0]], circles: [{ radius: 1, cost }, ...dearer] }),
      count * cost,
    );
    expect([budgets[0], budgets.at(-1)]).toEqual([0, expect.closeTo(count * cost, 6)]);
    expect(budgets.length).toBeLessThanOrEqual(14);
    expect(budgets.length).toBeGreaterThanOrEqual(Math.min(8, count / 2));
    for (const budget of dearer.length ? [] : budgets)
      expect(budget / cost).toBeCloseTo(Math.round(budget / cost), 9);
  }));

test("where nodes stand poorly for the area, a further site still adds something", async () => {
  const spec = parseSpec({
    region: { rectangle: { width: 4, height: 2 } },
    circles: [1],
    grid: { step: 0.5 },
    cover: "nodes",
  });
  const { points } = await budgetCurve(spec, { budgets: [1, 2, 3, 4, 5] });
  for (const [at, { weight }] of points.entries())
    expect(weight).toBeGreaterThan(points[at - 1]?.weight ?? 0);
});

test("with no search at all, an area's bound is that of its circles, and budgets that buy nothing say so", async () => {
  const spec = parseSpec({ region: SQUARE, circles: [{ radius: 0.1, cost: 500 }] });
  const curveOf = (budgets) => budgetCurve(spec, { budgets, signal: AbortSignal.abort() });
  expect((await curveOf([100, 1000])).points).toMatchObject([
    { status: "optimal", bound: 0 },
    { status: "feasible", bound: expect.closeTo(0.02 * Math.PI, 3) },
  ]);
  expect(renderCurve(spec, await curveOf([100, 200]), "txt")).toMatch(
    /^No new site can be bought for less than 500/,
  );
});
