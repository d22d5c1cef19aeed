// Small inputs on which a claim was once false, or a limit not kept. Each goes through the command.

import { expect, test } from "vitest";
import { passes } from "../../src/api/referee.js";
import { goalOf } from "../../src/goal/goals.js";
import { parseSpec, solve } from "../../src/index.js";
import { judge } from "../../src/report/judge/judge.js";
import { reportOf } from "../../src/report/report.js";
import { seeded } from "../../src/solve/numerics/random.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { folder, LAUNCH, SQUARE } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const box = (west, south, east, north) => ({
  polygon: [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ],
});
const solved = (spec, ...args) =>
  folder({ "s.json": spec })
    .kcover("solve", "s.json", "--json", ...args)
    .json();
const verified = (spec, circles) =>
  folder({ "s.json": spec, "l.json": { circles } }).kcover("verify", "s.json", "l.json", "--json").json();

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
  ["optimal on the allowed centres, with radii less 0.0707", ON_ONE_POLE, "candidates", 1],
  [
    "optimal on this grid, with radii less 0.177",
    { region: SQUARE, circles: [0.36], grid: { step: 0.25 } },
    "grid",
    4,
  ],
  [
    "infeasible on the allowed centres, with radii less 0.0707",
    { ...ON_ONE_POLE, circles: [0.75] },
    "candidates",
    1,
  ],
])("%s says so, and names the way to a better answer", (words, spec, centres, better) => {
  const work = folder({ "s.json": spec });
  expect(work.kcover("solve", "s.json", "-o", "r.json", "-o", "r.svg").stdout).toContain(`${words} (proved)`);
  expect(work.read("r.svg")).toContain(words);
  expect(JSON.parse(work.read("r.json"))).toMatchObject({
    holdsFor: { centres, radiiLess: expect.closeTo(spec.grid.step / Math.SQRT2, 12), margin: 0 },
    notes: [expect.stringMatching(/shrinks every radius by.*--off-grid/)],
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
  expect(work.kcover("compile", "s.json").stderr).toMatch(
    /cannot be covered.*shrinks every radius by 0.0707/s,
  );
  expect(work.kcover("solve", "small.json", "--off-grid").stdout).toMatch(
    /^Status +infeasible on the allowed centres \(proved\)/,
  );
});

test("an area in Borneo forbids nothing in Brazil", () => {
  const spec = {
    coordinates: "lonlat",
    region: box(-70.02, -10.02, -69.98, -9.98),
    circles: [4000],
    grid: { step: 500 },
    forbidden: box(109, -1, 111, 1),
  };
  expect(solved(spec)).toMatchObject({ status: "optimal", objective: 1 });
});

test("parts at 180° do not tear a zone over Greenwich", () => {
  const polygons = [box(-1, 50, 1, 52), box(179, -17, 180, -16), box(-180, -17, -179, -16)];
  const spec = {
    coordinates: "lonlat",
    region: box(0.18, 50.98, 0.22, 51.02),
    circles: [4000],
    grid: { step: 500 },
    zones: [{ k: 2, region: { polygons } }],
  };
  const { status, coverage } = verified(spec, [{ x: 0.2, y: 51, radius: 4000 }]);
  expect([status, coverage.gaps[0].needed]).toEqual(["invalid", 2]);
  expect(solved(spec).objective).toBe(2);
});

test("a point 38 m inside a zone of 224 km is in it, and one 62 m outside is not", () => {
  const spec = (radius) => ({
    coordinates: "lonlat",
    circles: [1000],
    centres: "shared",
    demand: [[10, 48]],
    zones: [{ region: { disc: { radius, at: [13, 48] } }, k: 2 }],
  });
  const one = [{ x: 10, y: 48, radius: 1000 }];
  expect(
    [223_900, 223_800].map((radius) => [verified(spec(radius), one).status, solved(spec(radius)).objective]),
  ).toEqual([
    ["invalid", 2],
    ["feasible", 1],
  ]);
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
  expect(solved(spec, "--time-limit", 20)).toMatchObject({
    status: "infeasible",
    notes: [expect.stringContaining("margin")],
  });
});

test("a hole beside fixed radii of 1e8 is a hole", () => {
  const fixed = [
    [100000000.6, 0.5],
    [-49999999.55, 86602540.965],
    [-49999999.55, -86602539.965],
  ].map(([x, y]) => ({ x, y, radius: 1e8 }));
  expect(verified({ region: SQUARE, circles: [0.3], grid: { step: 0.1 }, fixed }, []).coverage).toMatchObject(
    {
      covered: false,
      uncoveredPoint: { x: expect.closeTo(0.5, 0), y: expect.closeTo(0.5, 0) },
    },
  );
});

const nearEqual = (cost) => ({
  region: SQUARE,
  circles: [
    { radius: 0.8, cost: cost + 1 },
    { radius: 0.64, cost },
  ],
  k: 2,
  grid: { step: 0.25 },
  cover: "nodes",
});

test("near-equal costs are told apart", () => {
  for (const cost of [1e9, 1e13]) {
    for (const seed of [0, 1, 2])
      expect(solved(nearEqual(cost), "--seed", seed)).toMatchObject({
        status: "optimal",
        objective: 3 * cost + 1,
        bound: { objective: 3 * cost + 1 },
      });
  }
});

testWith("cbc")("a solver's optimal goes no closer than its tolerances", () => {
  const { status, bound, notes } = solved(nearEqual(1e9), "--solver", "cbc", "--cold");
  expect([status, bound.objective]).toEqual(["feasible", 3e9]);
  expect(notes.join()).toMatch(/within solvers' tolerances/);
});

testWith("glpsol")("nor does GLPK's, which overlooks a cheap kind beside a very dear one", () => {
  const spec = {
    region: SQUARE,
    circles: [
      { radius: 0.5, cost: 1e6 },
      { radius: 0.3, cost: 1e-6 },
    ],
    k: 2,
    cover: "nodes",
    grid: { step: 0.2 },
  };
  const { status, objective } = solved(spec);
  expect(status).toBe("optimal");
  expect(solved(spec, "--solver", "glpk", "--cold").bound?.objective ?? 0).toBeLessThanOrEqual(objective);
});

const TINY_COSTS = {
  circles: [
    { radius: 0.75, cost: 1e-7 },
    { radius: 0.65, cost: 4.3e-8 },
  ],
  k: 3,
  centres: "shared",
  demand: [
    [0.65, 1.1],
    [0.55, 0.8],
    [0.6, 0.1],
    [0, 0.65],
    [1, 0.2],
    [0.15, 0.9],
    [1.1, 0.85],
    [0.15, 0.1],
  ],
};

testWith("cbc", "glpsol")(
  "tiny costs are scaled for a solver that kcover runs, and warned of for any other",
  () => {
    const work = folder({ "s.json": TINY_COSTS });
    const optimum = { status: "optimal", objective: 2.58e-7 };
    for (const args of [["cbc", "--cold"], ["cbc"], ["glpk", "--cold"], ["glpk"]]) {
      expect(
        work.kcover("solve", "s.json", "--json", "--keep", "run", "--solver", ...args).json(),
      ).toMatchObject(optimum);
      expect(work.kcover("report", "run", "--json").json()).toMatchObject(optimum);
    }
    expect(work.kcover("compile", "s.json", "-o", "m.lp").stderr).toMatch(
      /warning: the costs are too small.*100000000/,
    );
    work.run("cbc", ["m.lp", "-solve", "-solu", "m.sol"]);
    const { status, objective, bound } = work.kcover("report", "m.lp", "m.sol", "--json").json();
    expect(status).toBe(objective > optimum.objective ? "feasible" : "optimal");
    expect(bound?.objective ?? 0).toBeLessThanOrEqual(optimum.objective);
  },
);

test("with 6,400 zones, a solve has a checked layout within its limit", () => {
  const polygon = Array.from({ length: 20_000 }, (_, at) =>
    [Math.cos, Math.sin].map((axis) => 40 + 58 * axis((at * Math.PI) / 10_000)),
  );
  const zones = Array.from({ length: 6400 }, (_, at) => ({
    region: { disc: { radius: 0.2, at: [at % 80, Math.floor(at / 80)] } },
    k: 2,
  }));
  const work = folder({ "s.json": { region: { polygon }, circles: [16], grid: { step: 4 }, zones } });
  // A check that is quadratic in zones and edges takes minutes here, and the command would be ended.
  const result = work.run("timeout", [
    "-s",
    "KILL",
    "100",
    process.execPath,
    LAUNCH,
    "solve",
    "s.json",
    "--json",
    "--time-limit",
    "60",
    "--gap",
    "0.5",
  ]);
  expect([result.status, result.json().coverage.covered]).toEqual([0, true]);
});

test("a check that the time limit overtakes is given up", () => {
  const problem = problemOf(
    parseSpec({ region: { rectangle: { width: 20, height: 20 } }, circles: [1], grid: { step: 1 } }),
  );
  const layout = Array.from({ length: 400 }, (_, at) => ({
    x: (at % 20) + 0.5,
    y: Math.floor(at / 20) + 0.5,
    kind: 0,
  }));
  expect([passes(problem, layout, Date.now() - 1), passes(problem, layout)]).toEqual([false, true]);
});

test("among thousands of points, leaving the grid keeps up with the search on it", async () => {
  const random = seeded(7);
  const demand = Array.from({ length: 4000 }, () => [30 * random(), 30 * random()]);
  const spec = {
    circles: [1],
    demand,
    region: { rectangle: { width: 30, height: 30 } },
    grid: { step: 0.1 },
  };
  // The search on the grid passes 275 in seconds. Moving centres freely alone stalled at about 305.
  const enough = new AbortController();
  const onProgress = ({ objective }) => objective !== null && objective <= 275 && enough.abort();
  const report = await solve(parseSpec(spec), {
    offGrid: true,
    timeLimit: 120,
    signal: enough.signal,
    onProgress,
  });
  expect([report.status, report.objective <= 275]).toEqual(["feasible", true]);
});

test("four adjoining lots are one site", () => {
  const lots = [
    [
      [10.63829755783081, 48.91257429122925],
      [10.63851340580322, 48.91275527805528],
      [10.638090300604944, 48.91297954581901],
      [10.637874452632534, 48.91279855899298],
    ],
    [
      [10.63851340580322, 48.91275527805528],
      [10.638886260710605, 48.91306791396057],
      [10.638463155512328, 48.9132921817243],
      [10.638090300604944, 48.91297954581901],
    ],
    [
      [10.637874452632534, 48.91279855899298],
      [10.638080628595656, 48.912971435915345],
      [10.63765752339738, 48.91319570367908],
      [10.637451347434258, 48.91302282675671],
    ],
    [
      [10.638080628595656, 48.912971435915345],
      [10.638463155512328, 48.9132921817243],
      [10.638040050314052, 48.91351644948803],
      [10.63765752339738, 48.91319570367908],
    ],
  ];
  const work = folder({
    "lots.geojson": { type: "MultiPolygon", coordinates: lots.map((ring) => [[...ring, ring[0]]]) },
    "s.json": { region: "lots.geojson", circles: [50], grid: { step: 10 } },
  });
  expect(work.kcover("solve", "s.json", "--keep", "run").status).toBe(0);
  expect(Object.keys(JSON.parse(work.read("run/spec.json")).region)).toEqual(["polygon"]);
});

test("a layout is optimal only at its bound: one that costs less refutes the bound", () => {
  const spec = { region: SQUARE, circles: [{ radius: 0.75, cost: 5 }], grid: { step: 0.25 } };
  const problem = problemOf(parseSpec(JSON.stringify(spec)));
  const judged = judge(problem, goalOf(problem), [{ x: 0.5, y: 0.5, radius: 0.75 }]);
  const statuses = [4, 5, 6].map((bound) => reportOf(problem, goalOf(problem), judged, { bound }).status);
  expect(statuses).toEqual(["feasible", "optimal", "feasible"]);
});
