// A reach that is nothing like a disc, defined here alone, goes through every part that works on sites.

import { expect, test } from "vitest";
import { runBundled } from "../../src/api/bundled.js";
import {
  compile,
  findCore,
  leastRadius,
  lowerBound,
  modelText,
  parseSpec,
  solve,
  verify,
} from "../../src/index.js";
import { seeded } from "../../src/io/random.js";
import { withReach } from "../../src/spec/own-reach.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../support/random.js";
import { highsOptimum, testWith } from "../support/solvers.js";

/** One way only. A plume covers a wedge to its east, and a drain, the smaller kind, a strip to its south. */
const DOWNSTREAM = {
  covers(from, to) {
    const [east, south] = [to.x - from.x, from.y - to.y];
    return from.kind === 0
      ? east >= 0 && east <= 2 * from.radius && Math.abs(south) <= east / 2 + 1
      : south >= 0 && south <= 4 * from.radius && Math.abs(east) <= 1.5;
  },
};

const downstream = (spec) =>
  withReach(spec, {
    covered: (facilities) =>
      facilities.map(({ site, ...kind }) =>
        Int32Array.from(spec.demand.keys()).filter((at) =>
          DOWNSTREAM.covers({ ...site, ...kind }, spec.demand[at]),
        ),
      ),
  });

const KINDS = [
  { name: "plume", radius: 3, cost: 3 },
  { name: "drain", radius: 2, cost: 2 },
];

function scattered(random, count, side) {
  const places = Array.from({ length: count }, () => [
    Math.floor(side * random()),
    Math.floor(side * random()),
  ]);
  return places.map(([x, y], at) => ({ id: `p${at}`, x, y: y + at / 1000 }));
}

function tiny(random) {
  return {
    circles: KINDS,
    candidates: scattered(random, 7, 5).map((site) => ({ ...site, x: site.x - 1, y: site.y + 1 })),
    demand: scattered(random, 9, 4).map((point) => ({
      ...point,
      weight: oneOf(random, [1, 2, 5]),
      k: oneOf(random, [1, 1, 1, 2]),
    })),
    ...(random() < 0.4 && { fixed: [{ x: 0.5, y: 4.5, radius: 2, circle: "drain" }] }),
    ...(random() < 0.4 && { separation: 1.2 }),
    formulation: oneOf(random, ["compact", "paper"]),
  };
}

/** The cost and the weight left out of every layout: each site holds nothing, a plume or a drain. */
function bruteForce({ candidates, demand, fixed = [], separation = 0 }) {
  const old = fixed.map((circle) => ({ ...circle, kind: 1 }));
  let layouts = [[]];
  for (const site of candidates) {
    const clear = (layout) =>
      [...layout, ...old].every((other) => Math.hypot(other.x - site.x, other.y - site.y) >= separation);
    layouts = layouts.flatMap((layout) => [
      layout,
      ...(clear(layout) ? KINDS.map((own, kind) => [...layout, { ...site, ...own, kind }]) : []),
    ]);
  }
  const short = (layout) => (point) =>
    [...layout, ...old].filter((circle) => DOWNSTREAM.covers(circle, point)).length < point.k;
  const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
  return layouts.map((layout) => ({
    cost: sum(layout, "cost"),
    left: sum(demand.filter(short(layout)), "weight"),
  }));
}

const least = (layouts, key) => Math.min(...layouts.map((layout) => layout[key]));

/** Each question of one site, with its optimum. */
function questions(written) {
  const all = bruteForce(written);
  const total = written.demand.reduce((sum, { weight }) => sum + weight, 0);
  return [
    [
      {},
      least(
        all.filter(({ left }) => left === 0),
        "cost",
      ),
    ],
    [
      { budget: 5 },
      least(
        all.filter(({ cost }) => cost <= 5),
        "left",
      ),
    ],
    [
      { share: 0.7 },
      least(
        all.filter(({ left }) => left <= 0.3 * total),
        "cost",
      ),
    ],
  ].map(([keys, truth]) => [downstream(parseSpec({ ...written, ...keys })), truth]);
}

const outcome = ({ status, objective }) => [status, objective];
const expected = (truth) => (truth < Infinity ? ["optimal", truth] : ["infeasible", null]);

test("a whole cover, a budget, a share, the model files and a core all agree with brute force", async () => {
  let [covers, unlikeDiscs] = [0, 0];
  await forRandom(6, async (random) => {
    const written = tiny(random);
    const cases = questions(written);
    for (const [spec, truth] of cases) {
      const report = await solve(spec);
      expect(outcome(report)).toEqual(expected(truth));
      for (const format of truth < Infinity ? ["lp", "mps"] : [])
        expect(await highsOptimum(modelText(compile(spec), format), format)).toBeCloseTo(truth, 6);
      unlikeDiscs +=
        report.objective !== null && verify(parseSpec(written), report.circles).status === "invalid";
    }
    const [[whole, truth]] = cases;
    if (truth === Infinity) return;
    const { model, objective, tight } = await findCore(whole);
    expect([objective, tight, await highsOptimum(modelText(model))]).toEqual([
      truth,
      true,
      expect.closeTo(truth, 6),
    ]);
    covers++;
  });
  expect(Math.min(covers, unlikeDiscs)).toBeGreaterThan(1);
});

testWith("cbc")("so does real CBC, on cores and on whole models", () =>
  forRandom(6, async (random) => {
    for (const [spec, truth] of questions(tiny(random))) {
      const cold = await solve(spec, { solver: "cbc", cold: true });
      // With no search of its own, kcover does not take CBC's word that a model has no solution under a time limit.
      if (truth < Infinity) expect(outcome(cold)).toEqual(expected(truth));
      else expect(cold.objective).toBe(null);
      if (spec.budget === undefined && spec.share === undefined)
        expect(outcome(await solve(spec, { solver: "cbc" }))).toEqual(expected(truth));
    }
  }),
);

test.each(["tabu search", "tabu search in windows", "row weighting in windows"])(
  "%s improves a large layout, which still covers",
  async (method) => {
    const demand = scattered(seeded(1), 560, 54);
    const problem = problemOf(downstream(parseSpec({ circles: KINDS, demand })));
    const start = demand.map(({ x, y }) => ({ x, y, kind: 0 }));
    const halved = new AbortController();
    const onProgress = ({ objective }) => objective < 1.5 * demand.length && halved.abort();
    const options = { signal: halved.signal, onProgress };
    const { layout } = await runBundled({ problem, mode: "grid" }, Date.now() + 150_000, options, {
      start,
      methods: [method],
    });
    const covered = (point) =>
      layout.some((circle) => DOWNSTREAM.covers({ ...KINDS[circle.kind], ...circle }, point));
    expect([halved.signal.aborted, demand.every(covered)]).toEqual([true, true]);
  },
);

test("two kinds may both serve on one shared site, which is paid for once", async () => {
  const written = {
    circles: KINDS,
    centres: "shared",
    demand: [
      [5, 0],
      [0, -7],
    ],
    candidates: [{ x: 0, y: 0, cost: 10 }],
  };
  const spec = downstream(parseSpec(written));
  expect([outcome(await solve(spec)), await highsOptimum(modelText(compile(spec)))]).toEqual([
    ["optimal", 15],
    15,
  ]);
});

test("the judge asks the reach, and what needs discs is refused", async () => {
  const spec = downstream(
    parseSpec({
      circles: KINDS,
      demand: [[5, 0]],
      candidates: [
        [0, 0],
        [6, 0],
      ],
    }),
  );
  const status = (x) => verify(spec, [{ x, y: 0, radius: 3 }]).status;
  expect([status(0), status(6)]).toEqual(["feasible", "invalid"]);
  for (const asked of [solve(spec, { offGrid: true }), lowerBound(spec), leastRadius(spec, { count: 1 })])
    await expect(asked).rejects.toThrow(/needs circles that cover discs/);
});
