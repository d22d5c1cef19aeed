import { expect, test } from "vitest";
import { refereeOf } from "../../../src/api/referee.js";
import { parseSpec, solve } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { columnUnder } from "../../../src/model/columns.js";
import { shortTargets } from "../../../src/model/depths.js";
import { instanceOf } from "../../../src/model/instance.js";
import { shortages } from "../../../src/model/shortages.js";
import { firstLayouts } from "../../../src/solve/patterns/first-layout.js";
import { areaOf, combination, coveringRadius, patternsFor } from "../../../src/solve/patterns/lattices.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../../support/random.js";
import { wideSpec } from "../../support/wide.js";

test("the thinnest lattices have Kershner's and Blundon's densities", () => {
  const densities = [1, 2, 3, 4].map((k) => {
    const [{ basis, copies }] = patternsFor(k);
    return ((copies * Math.PI) / areaOf(basis)).toFixed(5);
  });
  expect(densities).toEqual(["1.20920", "2.41840", "3.43563", "4.36332"]);
});

test("a lattice's covering radius is the greatest distance to a point's kth nearest centre", () =>
  forRandom(25, (random) => {
    const basis = [
      { x: 1, y: 0.3 * random() },
      { x: 3 * random() - 1.5, y: 0.9 + random() },
    ];
    const k = 1 + Math.floor(6 * random());
    const centres = Array.from({ length: 15 * 15 }, (_, n) =>
      combination(basis, (n % 15) - 7, Math.floor(n / 15) - 7),
    );
    const sampled = Array.from({ length: 40 * 40 }, (_, n) => {
      const { x, y } = combination(basis, (n % 40) / 40, Math.floor(n / 40) / 40);
      return Float64Array.from(centres, (centre) => Math.hypot(centre.x - x, centre.y - y)).sort()[k - 1];
    });
    expect(coveringRadius(basis, k) - Math.max(...sampled)).toSatisfy((over) => over > -1e-9 && over < 0.05);
  }));

/** The cheapest first layout, after the judge, and on the grid the model's own rows, have passed each one. */
function first(written, onGrid, random = seeded(0)) {
  const problem = problemOf(parseSpec(written));
  const sites = onGrid ? instanceOf(problem) : problem.candidates && instanceOf(problem, "full-radii");
  if (sites && shortages(sites).length > 0) return "hopeless";
  const layouts = [...firstLayouts(problem, sites, random, () => true)];
  for (const layout of layouts) {
    expect(refereeOf(problem, onGrid ? "grid" : "anywhere").layout(layout, Infinity)).toBeDefined();
    const columns = onGrid ? layout.map((circle) => columnUnder(sites, circle, problem.tolerance)) : [];
    expect([columns.includes(-1), onGrid ? [...shortTargets(sites, columns)] : []]).toEqual([false, []]);
  }
  return layouts.at(-1);
}

const square = (side, more = {}) => ({
  region: { rectangle: { width: side, height: side } },
  circles: [0.5],
  grid: { step: 0.1 },
  ...more,
});

test("on a square it is as good as staggered rows, however the square is turned", () => {
  // 40 rows of 35 and 36 circles in turn.
  const corners = [0, 1, 2, 3].map((corner) => {
    const angle = 0.3 + (corner * Math.PI) / 2;
    return [1000 + 15 * Math.SQRT2 * Math.cos(angle), 15 * Math.SQRT2 * Math.sin(angle)];
  });
  expect(first(square(30), false).length).toBeLessThanOrEqual(1420);
  expect(first(square(30, { region: { polygon: corners } }), false).length).toBeLessThanOrEqual(1420);
});

test("for k = 3 it is thinner than any three single covers could be", () => {
  const { length } = first(square(40, { k: 3 }), false);
  expect((length * Math.PI * 0.25) / 1600).toBeLessThan(3 * 1.2092);
});

test("on a grid it finds the tiling by crosses", () => {
  // The n x n grid's domination number is (n + 2)^2 / 5 - 4, rounded down (Goncalves et al., 2011): 815 for n = 62.
  const { length } = first(square(61, { circles: [1], grid: { step: 1 }, cover: "nodes" }), true);
  expect(length).toSatisfy((count) => count >= 815 && count <= 822);
});

test("every first layout is valid, with every feature", async () => {
  const found = [];
  await forRandom(40, (random) => {
    const written = wideSpec(random);
    const exact = written.cover === "region" && random() < 0.3;
    const more = { ...(exact && { cover: "exact" }), ...(random() < 0.15 && { outside: true }) };
    found.push(first({ ...written, ...more }, oneOf(random, [true, false]), random));
  });
  expect(found.filter((layout) => layout === undefined).length).toBeLessThan(3);
  expect(found.filter(Array.isArray).length).toBeGreaterThan(25);
});

test.each([
  ["free centres", { separation: 0.8 }, false],
  ["free centres and k = 2", { k: 2, separation: 0.45 }, false],
  ["the grid", { separation: 0.58 }, true],
])("a separation that leaves no room for mending is kept, with %s", (_, rules, onGrid) => {
  expect(first(square(0, { region: { disc: { radius: 5 } }, ...rules }), onGrid)).toBeInstanceOf(Array);
});

test("no circles are left under a large fixed one", () => {
  const layout = first(square(30, { fixed: [{ x: 10, y: 10, radius: 12 }] }), false);
  expect(layout.filter(({ x, y }) => Math.hypot(x - 10, y - 10) < 11.5)).toEqual([]);
});

test("where the cheapest kind runs out, the next one takes over", () => {
  const circles = [
    { radius: 0.5, cost: 1, available: 100 },
    { radius: 0.35, cost: 0.7 },
  ];
  const layout = first(square(12, { circles }), false);
  const hexagons = layout.reduce((sum, { kind }) => sum + 2.598 * circles[kind].radius ** 2, 0);
  expect(layout.filter(({ kind }) => kind === 0).length).toSatisfy((count) => count > 90 && count <= 100);
  expect(hexagons / 144).toBeLessThan(1.2);
});

test("a solve of 1,400 circles closes the gap to 3%", async () => {
  const { status, circles, bound } = await solve(parseSpec(square(30)), {
    offGrid: true,
    gap: 0.03,
    timeLimit: 150,
  });
  expect([status, circles.length <= 1420, bound.scope]).toEqual(["feasible", true, "anywhere"]);
  expect(bound.density).toSatisfy((density) => density > 1.2092 && density < 1.24);
});
