import { expect, test } from "vitest";
import { holds } from "../../src/geometry/shape.js";
import { parseSpec } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { anyRegion, forRandom, oneOf, pointsIn } from "../support/random.js";
import { RECTANGLE } from "../support/run.js";

const problem = (region, grid) => problemOf(parseSpec({ region, grid, circles: [2] }));
const labels = (region, grid) =>
  problem(region, grid)
    .nodes()
    .map(({ label }) => label);

test("no point of a region is farther than alpha from a node, and every node is in it", () =>
  forRandom(150, (random) => {
    const grid = {
      step: oneOf(random, [0.1, 0.25, 0.5, 0.1 + random()]),
      kind: oneOf(random, ["square", "triangular"]),
    };
    const { region, nodes, lattice } = problem(anyRegion(random), grid);
    expect(nodes().filter((node) => !holds(region.shape, node, 1e-9))).toEqual([]);
    expect(new Set(nodes().map(({ label }) => label)).size).toBe(nodes().length);
    const nearest = ({ x, y }) => Math.min(...nodes().map((node) => Math.hypot(node.x - x, node.y - y)));
    const points = [...pointsIn(region.shape, random, 400), ...region.shape.rings.flat()];
    expect(Math.max(...points.map(nearest))).toBeLessThanOrEqual(lattice.alpha + 1e-9);
  }));

test("a step that divides the sides gives the plain grid", () => {
  expect(labels(RECTANGLE, { step: 0.02 })).toHaveLength(62 * 42);
  expect(labels({ triangle: { side: 1 } }, { step: 0.1 })).toHaveLength(66);
});

test("names come from the place on the grid", () => {
  const region = { rectangle: { width: 1.5, height: 1.5, at: [-1, 0] } };
  expect(labels(region, { step: 1 })).toEqual([
    "m1_0",
    "0_0",
    "b0_0h",
    "m1_1",
    "0_1",
    "b0_1h",
    "bm1_1v",
    "b0_1v",
    "b0_1c",
  ]);
});

test("a boundary's detail adds no nodes", () => {
  const wavy = (count) =>
    Array.from({ length: count }, (_, at) => {
      const angle = (2 * Math.PI * at) / count;
      return [Math.cos, Math.sin].map((axis) => (1 + 0.01 * Math.sin(301 * angle)) * axis(angle));
    });
  expect(labels({ polygon: wavy(20_000) }, { step: 0.05 }).length).toBeLessThan((1.3 * Math.PI) / 0.05 ** 2);
});
