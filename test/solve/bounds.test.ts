import { expect, test } from "vitest";
import { parseSpec, verify } from "../../src/index.js";
import { instanceOf } from "../../src/model/instance.js";
import { FreeSearch } from "../../src/solve/free-search.js";
import { loadSolver } from "../../src/solve/highs.js";
import { areaBound } from "../../src/solve/proof-model.js";
import { Prover } from "../../src/solve/prover.js";
import { freeSpace, gridSpace } from "../../src/solve/spaces.js";
import { mixesBelow, roundUp } from "../../src/solve/totals.js";
import { weightBounds } from "../../src/solve/weight-bound.js";
import { costOf, problemOf } from "../../src/spec/problem.js";
import { anyRegion, forRandom, oneOf } from "../support/random.js";

const solver = await loadSolver(() => {});

/** Every bound that each method gives in a fixed amount of work, never told of any layout. */
async function bounds(problem) {
  const found = [areaBound(problem)];
  const grown = instanceOf(problem, true);
  let rounds = 0;
  const bound = (cost) => found.push(cost);
  weightBounds(grown, () => rounds++ < 20, bound);
  for (const space of [freeSpace(problem), gridSpace(grown)]) {
    rounds = 0;
    await new Prover(space, {
      solver,
      secondsLeft: () => (rounds++ < 24 ? 1 : 0),
      bestCost: async () => Infinity,
      bound,
      circles() {},
    }).run();
  }
  return found;
}

test("no bound exceeds the cost of a valid layout", async () => {
  let met = 0;
  await forRandom(25, async (random) => {
    const radius = 0.7 + 0.4 * random();
    const spec = parseSpec({
      region: anyRegion(random),
      circles: [
        { radius },
        { radius: radius * (0.6 + 0.3 * random()), cost: oneOf(random, [undefined, 0.3 + 0.6 * random()]) },
      ],
      k: oneOf(random, [1, 1, 2]),
      grid: { step: 0.2, kind: oneOf(random, ["square", "triangular"]) },
      cover: oneOf(random, ["region", "region", "nodes"]),
      zones: random() < 0.3 ? [{ region: { disc: { radius: 0.3 } }, k: 2 }] : [],
      forbidden: random() < 0.3 ? [{ disc: { radius: 0.25, at: [0.4, 0.3] } }] : [],
      fixed: random() < 0.3 ? [{ x: 0, y: 0, radius: 0.5 }] : [],
    });
    const problem = problemOf(spec);
    const search = new FreeSearch(problem, random, () => true);
    let best;
    for (let tries = 0; tries < 12 || !best; tries++) {
      best = search.attempt() ?? best;
      if (best) search.aimBelow(best);
    }
    expect(
      verify(
        spec,
        best.map(({ x, y, kind }) => ({ x, y, radius: spec.circles[kind].radius })),
      ).violations,
    ).toEqual([]);
    const highest = Math.max(...(await bounds(problem)));
    expect(highest).toBeLessThanOrEqual(costOf(problem, best) * (1 + 1e-12));
    if (highest >= costOf(problem, best) * (1 - 1e-12)) met++;
  });
  // A bound that is never tight would pass the check above for nothing.
  expect(met).toBeGreaterThan(8);
});

test("rounding errs on the safe side where circles fit exactly", async () => {
  for (const n of [1, 2, 6]) {
    const spec = parseSpec({
      region: { rectangle: { width: n, height: 1 } },
      circles: [Math.SQRT1_2],
      grid: { step: 0.25 },
    });
    expect(
      verify(
        spec,
        Array.from({ length: n }, (_, at) => ({ x: at + 0.5, y: 0.5, radius: Math.SQRT1_2 })),
      ).status,
    ).toBe("feasible");
    expect(Math.max(...(await bounds(problemOf(spec))))).toBe(n);
  }
});

test("weights bound a large model close under a known tiling", () => {
  // Crosses of five nodes tile the plane, and the 30 x 30 grid's domination number is 200 (Goncalves et al., 2011).
  const spec = parseSpec({
    region: { rectangle: { width: 29, height: 29 } },
    circles: [1],
    grid: { step: 1 },
    cover: "nodes",
  });
  const found = [];
  weightBounds(
    instanceOf(problemOf(spec)),
    () => true,
    (bound) => found.push(bound),
  );
  expect(found[0]).toBe(180);
  expect(found.at(-1)).toBeGreaterThan(186);
  expect(found.at(-1)).toBeLessThanOrEqual(200);
});

test("totals agree with listing every mix", () =>
  forRandom(100, (random) => {
    const costs = [1, 0.3 + random(), 0.3 + random()];
    const counts = Array.from({ length: 22 }, (_, count) => count);
    const totals = counts.flatMap((a) =>
      counts.flatMap((b) => counts.map((c) => a * costs[0] + b * costs[1] + c * costs[2])),
    );
    const value = 0.1 + 5 * random();
    expect(roundUp(costs, value)).toBeCloseTo(
      Math.min(...totals.filter((total) => total >= value * (1 - 1e-6))),
      9,
    );
    expect(mixesBelow(costs, value)[0].cost).toBeCloseTo(
      Math.max(...totals.filter((total) => total < value)),
      9,
    );
  }));
