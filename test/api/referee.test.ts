// The check of a layout, at its limits of size, time and precision.

import { expect, test } from "vitest";
import { passes } from "../../src/api/referee.js";
import { goalOf } from "../../src/goal/goals.js";
import { parseSpec } from "../../src/index.js";
import { judge } from "../../src/report/judge/judge.js";
import { reportOf } from "../../src/report/report.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { folder, SQUARE } from "../support/run.js";
import { solveUntil } from "../support/solving.js";

const verified = (spec, circles) =>
  folder({ "s.json": spec, "l.json": { circles } }).kcover("verify", "s.json", "l.json", "--json").json();

test("a hole beside fixed radii of 1e8 is a hole", () => {
  const fixed = [
    [100000000.6, 0.5],
    [-49999999.55, 86602540.965],
    [-49999999.55, -86602539.965],
  ].map(([x, y]) => ({ x, y, radius: 1e8 }));
  expect(verified({ region: SQUARE, circles: [0.3], grid: { step: 0.1 }, fixed }, []).coverage).toMatchObject(
    {
      covered: false,
      uncoveredPoint: { x: expect.closeTo(0.5, 0), y: expect.closeTo(0.5, 0) },
    },
  );
});

test("with 6,400 zones, a solve has a checked layout within its limit", async () => {
  const polygon = Array.from({ length: 20_000 }, (_, at) =>
    [Math.cos, Math.sin].map((axis) => 40 + 58 * axis((at * Math.PI) / 10_000)),
  );
  const zones = Array.from({ length: 6400 }, (_, at) => ({
    region: { disc: { radius: 0.2, at: [at % 80, Math.floor(at / 80)] } },
    k: 2,
  }));
  // A check that is quadratic in zones and edges would be given up at the time limit.
  const spec = parseSpec({ region: { polygon }, circles: [16], grid: { step: 4 }, zones });
  expect((await solveUntil(spec, () => true, { timeLimit: 100 })).coverage.covered).toBe(true);
});

test("a check that the time limit overtakes is given up", () => {
  const problem = problemOf(
    parseSpec({ region: { rectangle: { width: 20, height: 20 } }, circles: [1], grid: { step: 1 } }),
  );
  const layout = Array.from({ length: 400 }, (_, at) => ({
    x: (at % 20) + 0.5,
    y: Math.floor(at / 20) + 0.5,
    kind: 0,
  }));
  expect([passes(problem, layout, Date.now() - 1), passes(problem, layout)]).toEqual([false, true]);
});

test("a layout is optimal only at its bound: one that costs less refutes the bound", () => {
  const spec = { region: SQUARE, circles: [{ radius: 0.75, cost: 5 }], grid: { step: 0.25 } };
  const problem = problemOf(parseSpec(JSON.stringify(spec)));
  const judged = judge(problem, goalOf(problem), [{ x: 0.5, y: 0.5, radius: 0.75 }]);
  const statuses = [4, 5, 6].map((bound) => reportOf(problem, goalOf(problem), judged, { bound }).status);
  expect(statuses).toEqual(["feasible", "optimal", "feasible"]);
});
