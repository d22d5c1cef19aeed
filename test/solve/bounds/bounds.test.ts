import { expect, test } from "vitest";
import { goalOf } from "../../../src/goal/goals.js";
import { Totals } from "../../../src/goal/totals.js";
import { parseSpec, verify } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { setCoverOnSites } from "../../../src/model/core/set-cover.js";
import { setCoverAnywhere } from "../../../src/model/discs/free-centres.js";
import { instanceOf } from "../../../src/model/instance.js";
import { areaBound } from "../../../src/solve/bounds/area.js";
import { lagrangianBounds } from "../../../src/solve/bounds/lagrangian.js";
import { RowGeneration } from "../../../src/solve/bounds/row-generation.js";
import { boundWithSiteRules } from "../../../src/solve/bounds/site-rules.js";
import { bundledEngine } from "../../../src/solve/engines/highs.js";
import { FreeSearch } from "../../../src/solve/free/free-search.js";
import { costOf } from "../../../src/spec/problem.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { anyPlace, moved, pair } from "../../support/earth.js";
import { anyRegion, forRandom, oneOf } from "../../support/random.js";
import { bruteForce, tinySpec } from "../../support/tiny.js";

const engine = await bundledEngine(() => {});
const roundUp = (costs, bound) => new Totals(costs).roundUp(bound);
const mixesBelow = (costs, cost) => new Totals(costs).mixesBelow(cost);

/** Every bound that each method gives in a fixed amount of work, never told of any layout. */
async function bounds(problem) {
  const found = [areaBound(problem)];
  const grown = instanceOf(problem, "grown");
  let rounds = 0;
  const bound = (cost) => found.push(cost);
  lagrangianBounds(
    grown,
    () => rounds++ < 20,
    (value) =>
      bound(
        roundUp(
          problem.kinds.map(({ cost }) => cost),
          value,
        ),
      ),
  );
  for (const cover of [setCoverAnywhere(problem), setCoverOnSites(grown)]) {
    rounds = 0;
    await new RowGeneration(cover, {
      engine,
      secondsLeft: () => (rounds++ < 24 ? 1 : 0),
      costCeiling: async () => Infinity,
      onBound: bound,
      onCircles() {},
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
    const search = new FreeSearch(problem, goalOf(problem), random, () => true);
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
  const instance = instanceOf(problemOf(spec));
  const found = [...lagrangianBounds(instance)];
  expect(found[0]).toBeCloseTo(180, 0);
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

const AWKWARD_COSTS = [
  [1000000001, 1000000000],
  [1, 0.333333333],
  [1, 0.5000000001],
  [1e-7, 4.3e-8],
  [3e-13, 1.1e-13],
  [1e15, 1e15 - 1],
  [1e15, 4.4e14],
  [1 + 1e-12, 1],
  [1e6, 1e-6],
  [1e-9, 1e12],
];

const awkward = (random, radii) => {
  const costs = oneOf(random, AWKWARD_COSTS);
  return radii.map((radius, kind) => ({ radius, cost: costs[kind] }));
};

test("with awkward costs no bound on a grid exceeds brute force, whatever layout the proofs are told of", async () => {
  let met = 0;
  await forRandom(120, async (random) => {
    const tiny = tinySpec(random);
    const spec = parseSpec({
      ...tiny,
      circles: awkward(
        random,
        tiny.circles.map(({ radius }) => radius),
      ),
    });
    const truth = bruteForce(spec);
    if (truth === Infinity) return;
    const instance = instanceOf(problemOf(spec));
    const found = [0];
    const [large, small] = spec.circles.map(({ cost }) => cost);
    const told = oneOf(random, [Infinity, truth, truth + Math.abs(large - small), truth + small]);
    let rounds = 0;
    const context = {
      engine,
      secondsLeft: () => (rounds++ < 300 ? 5 : 0),
      costCeiling: async () => told,
      onBound: (cost) => found.push(cost),
      onCircles() {},
    };
    lagrangianBounds(
      instance,
      () => true,
      (bound) => found.push(roundUp([large, small], bound)),
    );
    const core = new RowGeneration(setCoverOnSites(instance), context);
    await core.run();
    rounds = 0;
    if (!instance.shared) await boundWithSiteRules(instance, core, core.bound, context);
    const highest = Math.max(...found);
    expect(highest).toBeLessThanOrEqual(Number.isSafeInteger(truth) ? truth : truth * (1 + 1e-15));
    if (highest >= truth * (1 - 1e-15)) met++;
  });
  expect(met).toBeGreaterThan(55);
});

test("no bound for centres anywhere exceeds a layout that only just covers, with demand, candidates and lonlat", async () => {
  let met = 0;
  await forRandom(60, async (random) => {
    const lonlat = random() < 0.6;
    const origin = lonlat ? anyPlace(random, 65) : { x: 0, y: 0 };
    const unit = lonlat ? 10 ** (2 + 2.6 * random()) : 1;
    const step = lonlat
      ? moved
      : ({ x, y }, azimuth, length) => ({
          x: x + length * Math.sin((azimuth * Math.PI) / 180),
          y: y + length * Math.cos((azimuth * Math.PI) / 180),
        });
    const circles = awkward(random, [unit, 0.7 * unit]);
    const layout = Array.from({ length: 3 }, (_, at) => ({
      ...step(origin, 90, 4 * unit * at),
      ...oneOf(random, circles),
    }));
    // Each circle has points on its very rim, so any length that a bound loses would cost it another circle.
    const rim = (circle) => [0, 90, 180, 270].map((azimuth) => step(circle, azimuth, circle.radius));
    const demand = layout.flatMap(rim);
    const beside = step(demand[0], 0, 3.0001 * unit);
    const spec = parseSpec({
      coordinates: lonlat ? "lonlat" : "plane",
      circles,
      demand,
      ...(random() < 0.5 && { candidates: [...layout, ...demand].map(({ x, y }) => ({ x, y })) }),
      ...(random() < 0.5 && { zones: [{ region: { disc: { radius: 3 * unit, at: pair(beside) } }, k: 3 }] }),
      ...(random() < 0.5 && {
        forbidden: [{ disc: { radius: 3 * unit, at: pair(step(origin, 270, 3.0001 * unit)) } }],
      }),
    });
    expect(verify(spec, layout).violations).toEqual([]);
    const cost = layout.reduce((sum, circle) => sum + circle.cost, 0);
    const highest = Math.max(...(await bounds(problemOf(spec))));
    expect(highest).toBeLessThanOrEqual(Number.isSafeInteger(cost) ? cost : cost * (1 + 1e-15));
    if (highest >= cost * (1 - 1e-15)) met++;
  });
  expect(met).toBeGreaterThan(10);
});

test("with too many mixes to list, totals still round up to a step of the costs", () => {
  const costs = [19, 23, 29, 31, 37, 41, 43, 47].map((cost) => 10 * cost);
  expect(roundUp(costs, 19_991)).toBe(20_000);
  const areas = [20, 19, 17, 15, 14, 13, 11, 9].map((radius) => Number(((radius / 20) ** 2).toPrecision(15)));
  expect(roundUp(areas, 40.0001)).toBeCloseTo(40 + 1 / 400, 10);
});

test("a free search gives up on points that a circle misses by a hair, without waiting for the clock", () => {
  const problem = problemOf(
    parseSpec({
      circles: [1],
      demand: [
        [-1, 0],
        [1 + 1e-9, 0],
      ],
    }),
  );
  let looks = 0;
  const search = new FreeSearch(problem, goalOf(problem), seeded(0), () => ++looks < 5000);
  expect([search.repair([{ x: 0.1, y: 0, kind: 0 }]), looks < 5000]).toEqual([undefined, true]);
});
