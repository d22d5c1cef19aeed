import { expect, test } from "vitest";
import { passes } from "../../../src/api/referee.js";
import { holds } from "../../../src/geometry/shape.js";
import { parseSpec } from "../../../src/index.js";
import { columnRuns } from "../../../src/model/column-runs.js";
import { setCoverAnywhere } from "../../../src/model/discs/free-centres.js";
import { instanceOf } from "../../../src/model/instance.js";
import { shortages } from "../../../src/model/shortages.js";
import { siteProgram } from "../../../src/model/site-program.js";
import { HellyBranching } from "../../../src/solve/bounds/helly-branching.js";
import { hexagonCount, innerArea } from "../../../src/solve/bounds/hexagon.js";
import { PrimalDual } from "../../../src/solve/bounds/primal-dual.js";
import { firstWitnesses } from "../../../src/solve/bounds/row-generation.js";
import { bundledEngine } from "../../../src/solve/engines/highs.js";
import { firstLayouts } from "../../../src/solve/patterns/first-layout.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf, star } from "../../support/random.js";
import { wideSpec } from "../../support/wide.js";

const engine = await bundledEngine(() => {});

function points(random) {
  const scattered = (count) => Array.from({ length: count }, () => [10 * random(), 10 * random()]);
  const k = oneOf(random, [1, 2]);
  const circles = oneOf(random, [[2.5], [2.5, { radius: 1.6, cost: 0.45 }]]);
  const fixed = oneOf(random, [[], [{ x: 5, y: 5, radius: 2 }]]);
  const written = {
    demand: scattered(200),
    candidates: scattered(120),
    circles,
    k,
    fixed,
    centres: "shared",
  };
  return instanceOf(problemOf(parseSpec({ coordinates: "plane", ...written })));
}

test("the first-order bound comes within a thousandth of the linear relaxation, and never passes it", () =>
  forRandom(10, async (random) => {
    const instance = points(random);
    if (shortages(instance).length > 0) return;
    const program = siteProgram(instance, false);
    const relaxed = { ...program, groups: program.groups.map((group) => ({ ...group, type: "continuous" })) };
    const { bound } = await engine.solve(relaxed, { seconds: 100, form: "model" });
    const method = new PrimalDual(instance);
    for (let step = 1; step <= 3000; step++) {
      method.step();
      if (step % 50 === 0) method.measure();
    }
    expect(method.bound / bound).toSatisfy((ratio) => ratio > 0.999 && ratio < 1 + 1e-7);
  }));

test("runs that are found again give the same products as runs that are kept", () =>
  forRandom(5, (random) => {
    const instance = points(random);
    const weights = Float64Array.from(instance.need, random);
    const values = columnRuns(instance).costs.map(random);
    const [kept, found] = [Infinity, 100].map((most) => {
      const runs = columnRuns(instance, most);
      const [held, depths] = [values.slice(), new Float64Array(weights.length + 1)];
      runs.gather(weights, held);
      runs.scatter(values, depths);
      return [held, depths, runs.scaleToDualFeasible(weights, values)];
    });
    expect(found).toEqual(kept);
  }));

const problemFor = (region, radius, more = {}) =>
  problemOf(parseSpec({ region, circles: [radius], cover: "exact", grid: { step: 1 }, ...more }));
const square = (side) => ({ rectangle: { width: side, height: side } });

test("on a square the hexagon bound lies between Fejes Tóth's and a known cover", () => {
  for (const [side, theirs, cover] of [
    [10, 154, 166],
    [30, 1386, 1420],
    [80, 9854, 9951],
  ])
    expect(hexagonCount(problemFor(square(side), 0.5))).toSatisfy(
      (count) => count >= theirs && count <= cover,
    );
});

test("it allows the covers that waste least", () => {
  const ring = (corners, [x, y] = [0, 0]) =>
    Array.from({ length: corners }, (_, at) => [
      x + Math.cos((2 * Math.PI * at) / corners),
      y + Math.sin((2 * Math.PI * at) / corners),
    ]);
  for (const corners of [3, 4, 5, 6, 7, 12, 200])
    expect(hexagonCount(problemFor({ polygon: ring(corners) }, 1))).toBe(1);
  expect(hexagonCount(problemFor({ disc: { radius: 1 } }, 1))).toBe(1);
  expect(hexagonCount(problemFor({ disc: { radius: 2 } }, 1))).toBeLessThanOrEqual(7);
  // The outline of a row of 40 circles that hardly overlap. It has far more than 40 hexagons' area.
  const arc = (circle, side) =>
    Array.from({ length: 9 }, (_, at) => {
      const angle = Math.PI - 0.3 - (at * (Math.PI - 0.6)) / 8;
      return [1.9 * circle + 0.99 * Math.cos(angle), side * 0.99 * Math.sin(angle)];
    });
  const sideOf = (side) => Array.from({ length: 40 }, (_, circle) => arc(circle, side)).flat();
  const beads = problemFor({ polygon: [...sideOf(-1), ...sideOf(1).reverse()] }, 1);
  const row = Array.from({ length: 40 }, (_, circle) => ({ x: 1.9 * circle, y: 0, kind: 0 }));
  expect([passes(beads, row), beads.region.shape.area > 44 * 2.598]).toEqual([true, true]);
  expect(hexagonCount(beads)).toBeLessThanOrEqual(40);
});

test("no cover has fewer circles than it says, with every feature", async () => {
  let close = 0;
  await forRandom(20, (random) => {
    const { demand: _, ...wide } = wideSpec(random, { candidates: false });
    const plain = { region: anyRegion(random), circles: [0.04 + 0.1 * random()], grid: { step: 0.02 } };
    const problem = problemOf(parseSpec(oneOf(random, [{ ...wide, k: 1, cover: "region" }, plain])));
    for (const layout of firstLayouts(problem, undefined, random, () => true)) {
      expect(hexagonCount(problem)).toBeLessThanOrEqual(layout.length);
      close += Number(hexagonCount(problem) > 0.85 * layout.length);
    }
  });
  expect(close).toBeGreaterThan(2);
});

test("the inner area is a little under that of the points which are so far inside", () =>
  forRandom(8, (random) => {
    const region = { polygon: star(random, oneOf(random, [9, 40])), holes: [star(random, 5, [0, 0], 0.2)] };
    const { shape } = problemFor(region, 1).region;
    const radius = 0.02 + 0.05 * random();
    let inside = 0;
    for (let n = 0; n < 200 * 200; n++)
      inside += Number(
        holds(
          shape,
          { x: ((n % 200) + random()) / 100 - 1, y: (Math.floor(n / 200) + random()) / 100 - 1 },
          -radius,
        ),
      );
    expect(innerArea(shape, radius) - inside / 1e4).toSatisfy((over) => over < 0.004 && over > -0.06);
  }));

// The known least radii for the unit square, as collected by Nurmela and Östergård (2000).
test.each([
  [2, Math.sqrt(5) / 4],
  [3, Math.sqrt(65) / 16],
  [4, Math.SQRT2 / 4],
  [5, 0.3261606],
  [7, 1 / (1 + Math.sqrt(7))],
])("branching on witnesses settles %d circles on a square, to a thousandth of the radius", (count, least) => {
  const [under, over] = [0.999, 1.001].map((share) => {
    const problem = problemFor(square(1), share * least, { outside: true, grid: { step: 0.1 } });
    const cover = setCoverAnywhere(problem);
    const search = new HellyBranching(cover, [count], () => true);
    return [
      search.rulesOut(firstWitnesses(cover)),
      search.cover !== undefined && cover.missed(search.cover).length === 0,
    ];
  });
  expect([under, over]).toEqual([
    [true, false],
    [false, true],
  ]);
});
