// The worked example of docs/solving.md: its points prove what it says, and are the ones that the solver finds.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSpec } from "../../../src/index.js";
import { setCoverOnSites } from "../../../src/model/core/set-cover.js";
import { instanceOf } from "../../../src/model/instance.js";
import { RowGeneration } from "../../../src/solve/bounds/row-generation.js";
import { bundledEngine } from "../../../src/solve/engines/highs.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { ROOT, sample } from "../../support/run.js";

const page = readFileSync(join(ROOT, "docs/solving.md"), "utf8").split("\n");
const line = (start) => page.find((text) => text.startsWith(start));
const pointsOn = (start) => [...line(start).matchAll(/\(([\d.]+), ([\d.]+)\)/g)].map(([, x, y]) => [+x, +y]);
const [seven, ten] = [pointsOn("| Witness |"), pointsOn("> (")];

/** The most weight that a large and a small circle hold, over every node of the grid. */
function heaviest(points, weights) {
  return [0.55, 0.3].map((radius) => {
    const held = Array.from({ length: 62 * 42 }, (_, node) => {
      const holds = ([x, y]) =>
        Math.hypot(x - 0.02 * (node % 62), y - 0.02 * Math.floor(node / 62)) <= radius - 0.02 / Math.SQRT2;
      return points.reduce((sum, point, at) => sum + (holds(point) ? weights[at] : 0), 0);
    });
    return Math.max(...held);
  });
}

test("no circle holds more weight than the page says", () => {
  const weights = line("| Weight |").match(/\d+/g).map(Number);
  expect([weights.reduce((a, b) => a + b), heaviest(seven, weights)]).toEqual([16, [10, 3]]);
  expect([
    ten.length,
    heaviest(
      ten,
      ten.map(() => 1),
    ),
  ]).toEqual([10, [5, 2]]);
});

test("row generation cites those witnesses for its bounds of 16 and 18", async () => {
  const found = [];
  const names = (points) =>
    [...new Set(points.map((point) => point.map((value) => value.toFixed(2)).join()))].sort();
  await new RowGeneration(setCoverOnSites(instanceOf(problemOf(loadSpec(sample("two-prices.yaml"))))), {
    engine: await bundledEngine(() => {}),
    secondsLeft: () => 150,
    costCeiling: async () => 18,
    onBound: (cost, witnesses) => found.push([cost, names(witnesses.map(({ x, y }) => [x, y]))]),
    onCircles() {},
  }).run();
  expect(found).toEqual([
    [16, names(seven)],
    [18, names([...seven, ...ten])],
  ]);
});
