// The parts of the search for a budget or a share that tiny specs never reach: shifts, grafts and the population.

import { expect, test } from "vitest";
import { parseSpec, verify } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { instanceOf } from "../../../src/model/instance.js";
import { aimOf } from "../../../src/solve/weighted/aim.js";
import { grafted } from "../../../src/solve/weighted/grafts.js";
import { placesOnSites } from "../../../src/solve/weighted/places.js";
import { Population } from "../../../src/solve/weighted/population.js";
import { PricedLayout } from "../../../src/solve/weighted/priced-layout.js";
import { WeightedSearch } from "../../../src/solve/weighted/weighted-search.js";
import { problemOf } from "../../../src/spec/problem-of.js";

const scattered = (count, random) =>
  Array.from({ length: count }, () => ({
    x: 20 * random(),
    y: 20 * random(),
    weight: Math.floor(9 * random()),
  }));

function searchParts(written, random) {
  const instance = instanceOf(problemOf(parseSpec(written)));
  const places = placesOnSites(instance, random);
  const layout = new PricedLayout(instance, aimOf(instance).weights, false);
  return { places, layout, at: ({ x, y }) => places.at({ x, y, kind: 0 }) };
}

const weightLeft = (demand, circles, radius, k = 1) =>
  demand
    .filter(
      (point) => circles.filter(({ x, y }) => Math.hypot(x - point.x, y - point.y) <= radius).length < k,
    )
    .reduce((sum, { weight }) => sum + weight, 0);

test.each([1, 2])("a listed shift, and a series of changes, gain what geometry says, with k = %i", (k) => {
  const random = seeded(k);
  const demand = scattered(400, random);
  const { places, layout, at } = searchParts({ demand, k, circles: [3], budget: 12 }, random);
  const circles = demand.slice(0, 12).map(at);
  const left = (layout) => weightLeft(demand, layout, 3, k);
  layout.load(circles);
  const arriving = demand.slice(12, 14).map(at);
  expect(
    layout.weight.leftAlong([
      [arriving[0].held, 1],
      [circles[0].held, -1],
      [arriving[1].held, 1],
    ]),
  ).toEqual([
    left([...circles, arriving[0]]),
    left([...circles.slice(1), arriving[0]]),
    left([...circles.slice(1), ...arriving]),
  ]);
  for (const [slot, from] of circles.entries()) {
    while (!from.around) places.near(from, 0);
    expect(from.around.places.length).toBeGreaterThan(20);
    for (const [shift, to] of from.around.places.entries())
      expect(layout.weight.gainOfShift(from.around, shift)).toBe(
        left(circles) - left(circles.with(slot, to)),
      );
  }
});

test("a graft joins the better halves of two layouts", () => {
  const row = (x, y, weight) => Array.from({ length: 5 }, (_, at) => ({ x: x + at, y, weight }));
  const [richWest, poorWest, richEast, poorEast] = [row(0, 0, 9), row(0, 1, 1), row(50, 0, 9), row(50, 1, 1)];
  const demand = [...richWest, ...poorWest, ...richEast, ...poorEast];
  const random = seeded(1);
  const { layout, at } = searchParts({ demand, circles: [0.4], budget: 10 }, random);
  layout.load([...richWest, ...poorEast].map(at));
  const child = grafted(layout, [...poorWest, ...richEast].map(at), 0.4, random);
  expect(child).toHaveLength(10);
  expect(weightLeft(demand, child, 0.4)).toBe(10);
  expect(grafted(layout, layout.circles, 0.4, random)).toBeUndefined();
});

test("a population keeps a worse layout that is unlike the others, and only the better of two that are alike", () => {
  const layout = (left, ...xs) => ({ left, cost: 4, circles: xs.map((x) => ({ x, y: 0, kind: 0 })) });
  const population = new Population(1, ({ left }) => left);
  const lefts = () => population.ranked().map(({ left }) => left);
  population.add(layout(10, 1, 2, 3, 4));
  population.add(layout(30, 5, 6, 7, 8));
  population.offer(layout(20, 1, 2, 3, 9), 0.5);
  expect(lefts()).toEqual([10, 30]);
  population.offer(layout(5, 1, 2, 3, 9), 0.5);
  expect(lefts()).toEqual([5, 30]);
  population.offer(layout(25, 11, 12, 13, 14), 0.5);
  expect(lefts()).toEqual([5, 25]);
  population.offer(layout(20, 1, 2, 3, 4), 0);
  expect(lefts()).toEqual([5, 20]);
});

test.each([false, true])("every child keeps the rules and the budget, off the grid: %s", (offGrid) => {
  const random = seeded(3);
  const spec = parseSpec({
    demand: scattered(300, random),
    ...(offGrid
      ? {}
      : { candidates: scattered(200, random).map(({ x, y, weight }) => ({ x, y, cost: weight / 8 })) }),
    circles: [
      { radius: 3, cost: 3, available: 2 },
      { radius: 1.8, cost: 2 },
    ],
    zones: [{ region: { disc: { radius: 5, at: [10, 10] } }, k: 2 }],
    forbidden: [{ disc: { radius: 2, at: [4, 15] } }],
    fixed: [{ x: 15, y: 5, radius: 3 }],
    separation: 1.5,
    budget: 45,
  });
  const search = new WeightedSearch(
    problemOf(spec),
    offGrid,
    random,
    () => true,
    () => {},
  );
  const population = search.population();
  for (let member = 0; member < 6; member++) population.add(search.fresh(300, 60));
  const children = [];
  population.offer = (child) => children.push(child);
  while (children.length < 30) search.breed(population, 0.02, 0);
  for (const { circles, left, cost } of children.slice(0, 30)) {
    const report = verify(
      spec,
      circles.map(({ x, y, kind }) => ({ x, y, radius: spec.circles[kind].radius })),
    );
    expect(report.violations).toEqual([]);
    expect(report.cost).toBeCloseTo(cost, 9);
    expect(report.objective).toBeCloseTo(search.aim.lost + left, 9);
  }
});
