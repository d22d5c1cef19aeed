import { expect, test } from "vitest";
import { totalsOf } from "../../../src/goal/totals.js";
import { parseSpec, solve } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { placedOf } from "../../../src/model/columns.js";
import { coverMatrix } from "../../../src/model/cover-matrix.js";
import { instanceOf } from "../../../src/model/instance.js";
import { siteProgram } from "../../../src/model/site-program.js";
import { bundledEngine } from "../../../src/solve/engines/highs.js";
import { SwapSearch } from "../../../src/solve/sites/swap-search.js";
import { SwapState } from "../../../src/solve/sites/swap-state.js";
import { costOf } from "../../../src/spec/problem.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../../support/random.js";
import { bruteForce, definition, tinySpec } from "../../support/tiny.js";

const listOf = ({ starts, items }, owner) => [...items.subarray(starts[owner], starts[owner + 1])];

const scattered = (random, count, side = 6) =>
  Array.from({ length: count }, () => [side * random(), side * random()]);

test("after any moves, the books are what counting afresh gives", () =>
  forRandom(30, (random) => {
    const written = {
      coordinates: "plane",
      demand: scattered(random, 60).map(([x, y]) => ({ x, y, k: oneOf(random, [1, 1, 2, 3]) })),
      candidates: scattered(random, 25),
      circles: [2.5, 1.5],
      ...oneOf(random, [{}, { separation: 1 }, { centres: "shared" }]),
    };
    const matrix = coverMatrix(instanceOf(problemOf(parseSpec(written))));
    const { columns, targets, rowsOf, instance } = matrix;
    const state = new SwapState(matrix);
    for (let step = 0; step < 80; step++) {
      const column = Math.floor(random() * columns.length);
      const slot = state.slotOf[oneOf(random, state.chosen())];
      if (state.slotOf[column] >= 0) state.remove(state.slotOf[column]);
      else if (slot === undefined || random() < 0.2) state.add(column);
      else state.move(slot, column);
      state.reweigh(Math.floor(random() * targets.length), 3);
    }
    const chosen = state.chosen();
    const lacking = (layout) =>
      targets.reduce((sum, target, row) => {
        const depth = layout.filter((column) => listOf(rowsOf, column).includes(row)).length;
        return sum + state.weight[row] * Math.max(0, instance.need[target] - depth);
      }, 0);
    for (const from of chosen.slice(0, 4)) {
      const slot = state.slotOf[from];
      for (const to of [...columns.keys()].filter((column) => state.slotOf[column] < 0).slice(0, 12)) {
        const gained = lacking(chosen) - lacking(chosen.map((column) => (column === from ? to : column)));
        expect(state.gain[to] + state.saved[slot][to] - state.loss[slot]).toBe(gained);
      }
    }
    expect(state.shortCount === 0).toBe(lacking(chosen) === 0);
  }));

test("its covers keep every rule, and with one kind they are the optimum of brute force", async () => {
  let optima = 0;
  await forRandom(80, (random) => {
    const written = tinySpec(random);
    const single = !Array.isArray(written.separation) && !written.fixed && random() < 0.7;
    const spec = parseSpec(single ? { ...written, circles: [oneOf(random, written.circles)] } : written);
    const problem = problemOf(spec);
    const instance = instanceOf(problem);
    const cover = new SwapSearch(coverMatrix(instance), totalsOf(problem), random).improve(Infinity, 3000);
    const layout = cover && placedOf(instance, cover);
    if (layout) expect(definition(spec).allows(layout)).toBe(true);
    if (!single) return;
    expect(layout ? costOf(problem, layout) : Infinity).toBeCloseTo(bruteForce(spec), 9);
    optima += Number(layout !== undefined);
  });
  expect(optima).toBeGreaterThan(10);
});

test("a solve of many points is proved, with the optimum that the engine alone finds for them", async () => {
  const random = seeded(4);
  const written = {
    coordinates: "plane",
    demand: scattered(random, 700, 30),
    candidates: scattered(random, 150, 30),
    circles: [5],
  };
  const report = await solve(parseSpec(written), { timeLimit: 150 });
  const instance = instanceOf(problemOf(parseSpec(written)));
  const engine = await bundledEngine(() => {});
  const { outcome, bound } = await engine.solve(siteProgram(instance, false), {
    seconds: 150,
    form: "model",
  });
  expect([report.status, outcome]).toEqual(["optimal", "optimal"]);
  expect(report.objective).toBeCloseTo(bound, 4);
});
