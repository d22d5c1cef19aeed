// The least radius, against published values and brute force.

import { expect, test } from "vitest";
import { coveringRadius } from "../../../src/geometry/farthest-points.js";
import { leastRadius, parseSpec, verify } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { REFUTED } from "../../../src/report/report.js";
import { coverableIn } from "../../../src/solve/radius/coverable.js";
import { RadiusSearch } from "../../../src/solve/radius/radius-search.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { metres, moved, pair } from "../../support/earth.js";
import { anyRegion, forRandom, oneOf, pointsIn, star } from "../../support/random.js";
import { folder, SQUARE } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";

const sought = (written) => parseSpec(written, { anyRadius: true });
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** No proof ends these runs, so each is stopped when it has come this far. */
function reaching(written, count, radius) {
  const stop = new AbortController();
  const onProgress = ({ objective }) => objective !== null && objective <= radius && stop.abort();
  return leastRadius(sought(written), { count, onProgress, signal: stop.signal });
}

function expectLeast(written, { radius, circles, notes = [] }, less = 1e-7) {
  const status = (own) =>
    verify(
      parseSpec({ grid: { step: radius }, cover: "exact", ...written, circles: [own] }),
      circles.map((circle) => ({ ...circle, radius: own })),
    ).status;
  expect([status(radius), status(radius * (1 - less))]).toEqual(["feasible", "invalid"]);
  expect(notes).not.toContain(REFUTED);
}

test("the radius that centres need is the least that the exact check passes", () =>
  forRandom(60, (random) => {
    const written = {
      region: anyRegion(random),
      k: oneOf(random, [1, 1, 2, 3]),
      grid: { step: 0.3 },
      cover: "exact",
      outside: true,
      centres: "shared",
      fixed: oneOf(random, [
        [],
        [{ x: 0.3, y: 0.4, radius: 0.5 }],
        [0, 1, 2].map(() => ({ x: random(), y: random(), radius: 0.4 })),
      ]),
      zones: oneOf(random, [
        [],
        [{ region: { disc: { radius: 0.4 } }, k: 4 }],
        [{ region: { polygon: star(random, 5) }, k: 4 }],
      ]),
    };
    const problem = problemOf(parseSpec({ ...written, circles: [0.5] }));
    const some = pointsIn(problem.region.shape, random, 4 + Math.floor(12 * random()));
    const centres = random() < 0.3 ? [...some, ...some] : some;
    const radius = coveringRadius(coverableIn(problem), centres, 0.5);
    if (radius > 0) expectLeast(written, { radius, circles: centres });
  }));

// The disc: Bezdek (1983) and Fejes Tóth (2005). The square: Heppes and Melissen (1997).
test.each([
  [7, "disc", 0.5],
  [5, "disc", 0.6093828641],
  [8, "disc", 1 / (1 + 2 * Math.cos((2 * Math.PI) / 7))],
  [5, "square", 0.326160584],
  [7, "square", 1 / (1 + Math.sqrt(7))],
])("%i circles on the unit %s, to nine digits", async (count, shape, known) => {
  const written = { region: shape === "disc" ? { disc: { radius: 1 } } : SQUARE };
  const report = await reaching(written, count, known + 2e-11);
  expect(report.radius).toBeCloseTo(known, 9);
  if (known === 0.5) expect(report.radius).toBe(0.5);
  expect(report.radiusBound).toBeGreaterThan(0.7 * known);
  expect(report.radiusBound).toBeLessThanOrEqual(known);
  expectLeast(written, report);
});

test("free centres keep every rule, twice over and on the Earth", async () => {
  const origin = { x: -70.3, y: -33.4 };
  const place = (east, north) => moved(moved(origin, 0, north), 90, east);
  const written = {
    coordinates: "lonlat",
    region: {
      polygon: [place(0, 0), place(3000, 0), place(3000, 2000), place(1500, 900), place(0, 2000)].map(pair),
    },
    k: 2,
    separation: 300,
    forbidden: { disc: { radius: 400, at: pair(place(700, 700)) } },
    fixed: [{ ...place(3000, 0), radius: 900 }],
    zones: [{ region: { disc: { radius: 200, at: pair(place(0, 0)) } }, k: 3 }],
  };
  expectLeast(written, await reaching(written, 12, 800), 1e-3);
});

test("a gap that no circle borders is not taken for a cover", () => {
  const island = (x) => ({
    polygon: [
      [x, 0],
      [x + 1, 0],
      [x + 1, 1],
      [x, 1],
    ],
  });
  const spec = parseSpec({
    region: { polygons: [island(0), island(30)] },
    circles: [0.8],
    grid: { step: 0.5 },
    cover: "exact",
  });
  const search = new RadiusSearch(problemOf(spec), 1, seeded(0), () => true);
  expect(search.settle(Float64Array.of(0.5, 0.5), 0.8, Infinity, 1e-3).radius).toBeGreaterThan(15);
});

test("for points, a bound proves the least circle around them", async () => {
  const demand = [
    [0, 0],
    [4, 0],
    [2, 3],
    [20, 0],
    [21, 0],
  ];
  expect(await leastRadius(sought({ demand }), { count: 2 })).toMatchObject({
    status: "optimal",
    radius: expect.closeTo(13 / 6, 8),
    radiusBound: expect.closeTo(13 / 6, 6),
    holdsFor: { centres: "anywhere" },
  });
  expect(await leastRadius(sought({ demand }), { count: 2, offGrid: false })).toMatchObject({
    status: "optimal",
    radius: expect.closeTo(Math.sqrt(13), 8),
  });
  expect((await leastRadius(sought({ demand }), { count: 5 })).radius).toBeLessThan(1e-7);
});

function* subsets(items, size, from = 0) {
  if (size === 0) yield [];
  for (let at = from; size > 0 && at < items.length; at++)
    for (const rest of subsets(items, size - 1, at + 1)) yield [items[at], ...rest];
}

function onCandidates(random) {
  const lonlat = random() < 0.3;
  const anywhere = () =>
    lonlat ? moved({ x: 179.99, y: 50 }, 360 * random(), 5000 * random()) : { x: random(), y: random() };
  const [demand, candidates] = [14, 8].map((length) => Array.from({ length }, anywhere));
  const [k, count, share] = [
    oneOf(random, [1, 2]),
    oneOf(random, [2, 3, 4]),
    oneOf(random, [undefined, undefined, 0.75]),
  ];
  const separation = oneOf(random, [0, lonlat ? 1000 : 0.2]);
  const far = lonlat ? metres : apart;
  const needed = (centres) =>
    demand
      .map((point) => centres.map((centre) => far(centre, point)).sort((a, b) => a - b)[k - 1])
      .sort((a, b) => a - b)[Math.ceil((share ?? 1) * 14) - 1];
  const layouts = [1, 2, 3, 4]
    .filter((size) => size >= k && size <= count)
    .flatMap((size) => [...subsets(candidates, size)]);
  const allowed = layouts.filter((centres) =>
    [...subsets(centres, 2)].every(([a, b]) => far(a, b) >= separation),
  );
  const spec = sought({ coordinates: lonlat ? "lonlat" : "plane", demand, candidates, k, share, separation });
  return { spec, count, least: Math.min(...allowed.map(needed)), digits: lonlat ? 5 : 8 };
}

async function expectBruteForce(random, solver) {
  const { spec, count, least, digits } = onCandidates(random);
  const report = await leastRadius(spec, { count, solver });
  expect(report.status).toBe("optimal");
  expect(report.radius / least).toBeCloseTo(1, digits);
  expect(report.radiusBound).toBeLessThanOrEqual(least);
  expect(report.radiusBound / least).toBeGreaterThan(0.999);
}

test("on candidates it proves what brute force finds", () =>
  forRandom(3, (random) => expectBruteForce(random, "highs")));

testWith("cbc")("so does CBC", () => forRandom(1, (random) => expectBruteForce(random, "cbc")));

test("the command covers a region from candidates, and names what stands in the way", () => {
  const here = folder({
    "site.json": {
      region: SQUARE,
      candidates: [
        [0.5, 0.25],
        [0.5, 0.75],
        [0, 0],
        [1, 1],
      ],
    },
    "deep.json": { region: SQUARE, k: 3 },
    "apart.json": {
      region: SQUARE,
      k: 2,
      candidates: [
        [0, 0],
        [0.1, 0],
      ],
      separation: 1,
    },
    "budget.json": { region: SQUARE, budget: 3 },
  });
  const { stdout, status } = here.kcover(
    "radius",
    "site.json",
    "--count",
    2,
    "-o",
    "out.json",
    "-o",
    "out.svg",
    "--keep",
    "run",
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/least radius on the candidate sites \(proved\).*Radius +0.5590169944\n/s),
  ]);
  expect(here.read("out.svg")).toContain("2 of radius 0.5590169944");
  expect(here.kcover("report", "run", "--json").json()).toMatchObject({ status: "feasible", cost: 2 });
  const refusal = (...args) =>
    (({ status, stderr, stdout }) => [status, stderr + stdout])(here.kcover("radius", ...args));
  expect(refusal("deep.json", "--count", 2)).toEqual([
    2,
    expect.stringContaining("Give a count of at least 3."),
  ]);
  expect(refusal("site.json", "--count", 1.5)).toEqual([
    2,
    expect.stringContaining("a whole number of circles"),
  ]);
  expect(refusal("budget.json", "--count", 2)).toEqual([2, expect.stringContaining('Remove "budget"')]);
  expect(refusal("apart.json", "--count", 2)).toEqual([1, expect.stringContaining("No radius is enough")]);
});
