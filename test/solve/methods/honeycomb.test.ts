// A budget, a share and a least radius on regions that take hundreds or thousands of circles.

import { expect, test } from "vitest";
import { runBundled } from "../../../src/api/bundled.js";
import { parseSpec, verify } from "../../../src/index.js";
import { printed } from "../../../src/report/printed.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../../support/random.js";
import { solveUntil } from "../../support/solving.js";

const square = (side) => ({ rectangle: { width: side, height: side } });

/** Staggered rows that fill a square, with k circles on each node. */
function rows(side, across, up, radius, k) {
  return Array.from({ length: across * up * k }, (_, at) => {
    const [column, row] = [at % across, Math.floor(at / across) % up];
    return { x: ((column + 0.25 + (row % 2) / 2) * side) / across, y: ((row + 0.5) * side) / up, radius };
  });
}

test("95% of a square of side 130 takes no more than a honeycomb's 5,304 circles", async () => {
  const spec = parseSpec({ region: square(130), circles: [1], share: "95%" });
  expect(verify(spec, rows(130, 68, 78, 1, 1)).status).toBe("feasible");
  const report = await solveUntil(spec, ({ objective }) => objective <= 5304, { offGrid: true });
  expect([report.status, report.circles.length <= 5304]).toEqual(["feasible", true]);
});

test.each([1, 2])("with k = %i, a budget and a radius do as well as staggered rows", async (k) => {
  const site = { region: square(30), circles: [1], k };
  const plain = rows(30, 16, 18, 1, k);
  const { coverage } = verify(parseSpec({ ...site, centres: "shared", budget: plain.length }), plain);
  const left = coverage.totalWeight - coverage.weight;
  const bought = await solveUntil(
    parseSpec({ ...site, budget: plain.length }),
    ({ objective }) => objective < left,
    { offGrid: true },
  );
  expect([bought.status, bought.coverage.share > coverage.share]).toEqual(["feasible", true]);
  const sized = await solveUntil(
    parseSpec({ ...site, share: coverage.share }),
    ({ objective }) => objective < 1,
    { count: plain.length },
  );
  expect([sized.status, sized.radius < 1, sized.circles.length <= plain.length]).toEqual([
    "feasible",
    true,
    true,
  ]);
});

test.each([
  [0.9, false],
  [0.99999, true],
])("a share of %f costs no more than the whole cover's first layout", async (share, offGrid) => {
  const site = { region: { disc: { radius: 14 } }, circles: [1], k: 2, separation: 0.3 };
  const whole = await solveUntil(parseSpec(site), () => true, { offGrid });
  const part = await solveUntil(
    parseSpec({ ...site, share }),
    ({ objective }) => objective <= whole.objective,
    { offGrid },
  );
  expect([part.status, part.objective <= whole.objective]).toEqual(["feasible", true]);
});

test("where a forbidden area costs much of a share, the first layout is still a honeycomb", async () => {
  const forbidden = { rectangle: { width: 20, height: 4 } };
  const spec = parseSpec({ region: { disc: { radius: 30 } }, circles: [1], share: 0.95, forbidden });
  let first;
  const found = ({ method }) => (first ??= method);
  expect([(await solveUntil(spec, found, { offGrid: true })).status, first]).toEqual([
    "feasible",
    "honeycomb",
  ]);
});

test.each([{ share: 0.8 }, { budget: 1500 }])(
  "with %j, a kind that would run out is passed over",
  async (keys) => {
    const circles = [
      { radius: 1.5, cost: 3, available: 100 },
      { radius: 1, cost: 2 },
    ];
    const spec = parseSpec({ region: square(60), circles, ...keys });
    const { status, cost, coverage } = await solveUntil(spec, () => true, { offGrid: true });
    // Small circles that just touch need a cost of 1,834 for 80%, and cover 65% for 1,500.
    expect([status, cost < 1900, coverage.share > 0.64]).toEqual(["feasible", true, true]);
  },
);

test("thousands of circles get a radius near that of an endless honeycomb", async () => {
  const ideal = Math.sqrt(3600 / 2000 / (1.5 * Math.sqrt(3)));
  const spec = parseSpec({ region: square(60) }, { anyRadius: true });
  const { status, radius } = await solveUntil(spec, ({ objective }) => objective < 1.03 * ideal, {
    count: 2000,
  });
  expect([status, radius > ideal, radius < 1.03 * ideal]).toEqual(["feasible", true, true]);
});

test("by itself, it gives a valid layout with every key, on the grid and off it", () =>
  forRandom(8, async (random) => {
    const some = (keys) => random() < 0.5 && keys;
    const earth = random() < 0.4;
    const unit = earth ? 500 : 1;
    const at = (x, y) => (earth ? [10 + x / 143, 50 + y / 222] : [x, y]);
    const disc = (radius, x, y) => ({ disc: { radius: radius * unit, at: at(x, y) } });
    const spec = parseSpec({
      coordinates: earth ? "lonlat" : "plane",
      region: oneOf(random, [
        disc(12, 0, 0),
        { polygon: [at(-12, -12), at(14, -9), at(2, 1), at(9, 13), at(-11, 10)] },
      ]),
      circles: [{ radius: unit, cost: 2 }, ...(some([{ radius: 0.6 * unit, cost: 1, available: 9 }]) || [])],
      k: oneOf(random, [1, 2]),
      grid: { step: 0.2 * unit },
      ...oneOf(random, [{ budget: 201 }, { share: 0.6 }]),
      ...oneOf(random, [{}, { centres: "shared" }, { separation: 0.3 * unit }]),
      ...some({ outside: true }),
      ...some({ zones: [{ region: disc(3, -5, 2), k: 3 }] }),
      ...some({ forbidden: disc(2, 3, -5) }),
      ...some({ fixed: [{ x: at(-3, -6)[0], y: at(-3, -6)[1], radius: 2 * unit }] }),
    });
    const problem = problemOf(spec);
    const task = { problem, mode: oneOf(random, ["grid", "free"]) };
    const { layout } = await runBundled(
      task,
      Date.now() + 150_000,
      { gap: 1, threads: 1 },
      { methods: ["honeycomb"] },
    );
    const { status, coverage } = verify(spec, printed(problem, layout));
    expect([status, coverage.share > 0.1]).toEqual(["feasible", true]);
  }));
