// A claim about a model says what that model asks beyond the spec.

import { expect, test } from "vitest";
import { folder, SQUARE, solved, verified } from "../support/run.js";

const ON_ONE_POLE = {
  region: SQUARE,
  circles: [
    { name: "big", radius: 1, cost: 10 },
    { name: "small", radius: 0.75, cost: 1 },
  ],
  grid: { step: 0.1 },
  candidates: [[0.5, 0.5]],
};

test.each([
  ["optimal on the candidate sites, with every radius cut by 0.0707", ON_ONE_POLE, "candidates", 1],
  [
    "optimal on this grid, with every radius cut by 0.177",
    { region: SQUARE, circles: [0.36], grid: { step: 0.25 } },
    "grid",
    4,
  ],
  [
    "infeasible on the candidate sites, with every radius cut by 0.0707",
    { ...ON_ONE_POLE, circles: [0.75] },
    "candidates",
    1,
  ],
])("%s says so, and names the way to a better answer", (words, spec, centres, better) => {
  const work = folder({ "s.json": spec });
  expect(work.kcover("solve", "s.json", "-o", "r.json", "-o", "r.svg").stdout).toContain(`${words} (proved)`);
  expect(work.read("r.svg")).toContain(words.replace(/^\w+ /, ""));
  expect(JSON.parse(work.read("r.json"))).toMatchObject({
    holdsFor: { centres, radiiLess: expect.closeTo(spec.grid.step / Math.SQRT2, 12), margin: 0 },
    notes: [expect.stringMatching(/cuts every radius by.*placement: anywhere.*--off-grid/)],
  });
  expect(solved(spec, "--off-grid")).toMatchObject({
    status: "optimal",
    objective: better,
    holdsFor: { radiiLess: 0 },
    notes: [],
  });
});

test("compile's refusal is about the shrunken radii too, and full radii are not said to be shrunk", () => {
  const work = folder({
    "s.json": { ...ON_ONE_POLE, circles: [0.75] },
    "small.json": { ...ON_ONE_POLE, circles: [0.5] },
  });
  expect(work.kcover("compile", "s.json").stderr).toMatch(/cannot be covered.*cuts every radius by 0.0707/s);
  expect(work.kcover("solve", "small.json", "--off-grid").stdout).toMatch(
    /^No layout on the candidate sites can cover all of the area \(proved\)/,
  );
});

test("a point 15 m inside its circle is covered, and the model's no states its margin", () => {
  const candidates = [
    [5, 48],
    [15, 48],
  ];
  const spec = {
    coordinates: "lonlat",
    circles: [10_000],
    demand: [
      [5, 48],
      [15, 48.0898],
    ],
    candidates,
  };
  expect(
    verified(
      spec,
      candidates.map(([x, y]) => ({ x, y, radius: 10_000 })),
    ).status,
  ).toBe("feasible");
  const { holdsFor, notes } = solved(spec);
  expect(holdsFor.margin).toBeGreaterThan(15);
  expect(notes.join()).toContain(`margin of up to ${holdsFor.margin} m`);
  expect(solved(spec, "--off-grid")).toMatchObject({ status: "optimal", objective: 2 });
});

test("a solve on the grid keeps the model's separation, though the ground would allow less", () => {
  const demand = [
    [10, 50],
    [10, 50.009],
  ]; // 1,001.06 m apart
  const spec = {
    coordinates: "lonlat",
    circles: [100],
    separation: 1001.059,
    demand,
    candidates: demand,
    projection: { centre: [12, 50] },
  };
  expect(
    verified(
      spec,
      demand.map(([x, y]) => ({ x, y, radius: 100 })),
    ).status,
  ).toBe("feasible");
  expect(solved(spec)).toMatchObject({
    status: "infeasible",
    notes: [expect.stringContaining("margin")],
  });
});
