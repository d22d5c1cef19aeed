import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, loadSpec, modelText, parseLayout, renderReport, solve, verify } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { metres } from "../support/earth.js";
import { ring as box } from "../support/rings.js";
import { folder, sample } from "../support/run.js";
import { testWith } from "../support/solvers.js";
import { solveUntil } from "../support/solving.js";

const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
const collection = (...geometries) => ({
  type: "FeatureCollection",
  features: geometries.map((geometry) => ({ type: "Feature", properties: null, geometry })),
});

function site(geojson, rest = {}, files = {}) {
  const spec = { region: { file: "b.geojson" }, circles: [900], grid: { step: 300 }, ...rest };
  return loadSpec(folder({ "b.geojson": geojson, "s.json": spec, ...files }).path("s.json"));
}

function inside(ring, { x, y }) {
  const crossings = ring.slice(1).filter(([u, v], at) => {
    const [s, t] = ring[at];
    return v > y !== t > y && x < s + ((y - t) * (u - s)) / (v - t);
  });
  return crossings.length % 2 === 1;
}

/** The least number of circles over points in the ring and along it, by geodesic distance. */
function leastDepth(ring, circles) {
  const [xs, ys] = [0, 1].map((axis) => ring.map((point) => point[axis]));
  const along = (values, t) => Math.min(...values) + t * (Math.max(...values) - Math.min(...values));
  const steps = Array.from({ length: 61 }, (_, at) => at / 60);
  const within = steps
    .flatMap((s) => steps.map((t) => ({ x: along(xs, s), y: along(ys, t) })))
    .filter((point) => inside(ring, point));
  const edges = ring
    .slice(1)
    .flatMap(([x, y], at) =>
      steps.map((t) => ({ x: x + t * (ring[at][0] - x), y: y + t * (ring[at][1] - y) })),
    );
  return Math.min(
    ...[...within, ...edges].map(
      (point) => circles.filter((circle) => metres(circle, point) <= circle.radius).length,
    ),
  );
}

const FIELD = box(10, 48, 0.03125);

test.each([
  ["a Feature", { type: "Feature", geometry: polygon(FIELD) }],
  ["the other winding, left open", polygon(FIELD.toReversed().slice(1))],
  [
    "heights and repeated points",
    polygon(
      FIELD.flatMap((point) => [
        [...point, 5],
        [...point, 6],
      ]),
    ),
  ],
  [
    "a legacy crs",
    {
      ...collection(polygon(FIELD), null),
      crs: { type: "name", properties: { name: "urn:ogc:def:crs:OGC:1.3:CRS84" } },
    },
  ],
  [
    "touching parts",
    { type: "MultiPolygon", coordinates: [[box(10, 48, 0.01, 0.03125)], [box(10.01, 48, 0.02125, 0.03125)]] },
  ],
  [
    "overlapping and nested parts",
    collection(
      polygon(box(10, 48, 0.02, 0.03125)),
      polygon(box(10.015625, 48, 0.015625, 0.03125)),
      polygon(box(10.001, 48.001, 0.001)),
    ),
  ],
])("a boundary given as %s is the plain polygon", (_, geojson) => {
  expect(site(geojson)).toEqual(site(polygon(FIELD)));
});

test.each([
  ["swapped axes", polygon(box(37.8, -122.4, 0.01)), {}, /swapped/],
  ["projected coordinates", polygon(box(500_000, 5_300_000, 1000)), {}, /look projected/],
  [
    "an unknown crs",
    { ...polygon(box(5, 5, 1)), crs: { properties: { name: "Site grid" } } },
    {},
    /b\.geojson: the coordinate system "Site grid" is not one/,
  ],
  ["a radius in degrees", polygon(FIELD), { circles: [0.005], grid: { step: 0.001 } }, /looks like degrees/],
  ["metres in the plane", polygon(FIELD), { coordinates: "plane" }, /looks like metres/],
  ["swapped points", polygon(FIELD), { candidates: [[48.01, 10.01]] }, /swapped/],
  [
    "a continent",
    polygon(box(-10, 35, 40, 20)),
    { circles: [3e5], grid: { step: 1e5 } },
    /too large for one projection/,
  ],
  [
    "a stray point",
    polygon(FIELD),
    {
      candidates: [
        [10.01, 48.01],
        [100, 0],
      ],
    },
    /too far round the Earth/,
  ],
  [
    "an open line",
    { type: "LineString", coordinates: FIELD.slice(0, 3) },
    {},
    /no polygons, only "linestring"/,
  ],
  [
    "a bow tie",
    collection(
      polygon([
        [10, 48],
        [11, 49],
        [11, 48],
        [10, 49],
      ]),
    ),
    {},
    /b\.geojson: feature 1: the polygon crosses itself/,
  ],
  [
    "a cut-off file",
    JSON.stringify(polygon(FIELD)).slice(0, -9),
    {},
    /b\.geojson:1:\d+: the JSON is cut off/,
  ],
  ["deep nesting", "[".repeat(100_000), {}, /nested deeper/],
])("%s is refused by name", (_, geojson, rest, message) => {
  expect(() => site(geojson, rest)).toThrow(message);
});

test("a small edit to the boundary leaves the grid in place", () => {
  const rows = (ring) =>
    new Map(
      problemOf(site(polygon(ring)))
        .nodes()
        .map(({ label, x, y }) => [label, [x, y]]),
    );
  const [before, after] = [rows(box(10.48, 48.48, 0.04)), rows(box(10.48, 48.48, 0.041, 0.04))];
  const inner = [...before].filter(([label]) => !label.startsWith("b"));
  expect(inner.length).toBeGreaterThan(100);
  for (const [label, point] of inner) expect(after.get(label)).toEqual(point);
  expect(modelText(compile(site(polygon(FIELD))))).toContain("+proj=tmerc +lat_0=48 +lon_0=10");
});

test("a site across the antimeridian is one site, whole or cut in two", async () => {
  const whole = polygon([
    [179.98, -17],
    [-179.98, -17],
    [-179.98, -16.98],
    [179.98, -16.98],
  ]);
  const halves = [
    [
      [179.98, -17],
      [180, -17],
      [180, -16.98],
      [179.98, -16.98],
    ],
    [
      [-180, -17],
      [-179.98, -17],
      [-179.98, -16.98],
      [-180, -16.98],
    ],
  ];
  const spec = site(whole);
  expect(site(collection(...halves.map((half) => polygon(half))))).toEqual(spec);
  const report = await solve(spec, { gap: 0.2 });
  expect(leastDepth(box(179.98, -17, 0.04, 0.02), report.circles)).toBeGreaterThanOrEqual(1);
  const map = renderReport(spec, report, "geojson");
  const positions = JSON.parse(map).features.flatMap(({ geometry }) => geometry.coordinates.flat(3));
  expect(Math.max(...positions.map(Math.abs))).toBe(180);
  expect(verify(spec, parseLayout(spec, map)).circles).toEqual(report.circles);
});

test("on a wide northern site, cover and separation hold on the ground", async () => {
  const ring = box(5, 68, 14, 2);
  const spec = site(polygon(ring), { circles: [170_000], separation: 150_000, grid: { step: 40_000 } });
  const { circles } = await solveUntil(spec, ({ method }) => method === "basin hopping", { offGrid: true });
  expect(leastDepth(ring, circles)).toBeGreaterThanOrEqual(1);
  for (const [at, a] of circles.entries())
    for (const b of circles.slice(at + 1)) expect(metres(a, b)).toBeGreaterThanOrEqual(150_000);
});

function checkMarin(report) {
  const ringOf = (name) =>
    JSON.parse(readFileSync(sample(`marin/${name}.geojson`), "utf8")).geometry.coordinates;
  const all = [...report.circles, ...report.fixed];
  expect(leastDepth(ringOf("boundary")[0][0], all)).toBeGreaterThanOrEqual(2);
  for (const a of report.circles) {
    expect(inside(ringOf("closed-area")[0], a)).toBe(false);
    for (const b of all) if (a !== b) expect(metres(a, b)).toBeGreaterThanOrEqual(4000);
  }
  expect(report.objective).toBe(9000 * report.counts.tower + 3500 * report.counts.pole);
  expect(report.bound.density).toBeNull();
}

test("the bundled solver covers Marin County twice, by geodesic distance", async () => {
  checkMarin(await solve(loadSpec(sample("marin/site.yaml")), { gap: 0.1 }));
});

testWith("cbc")("so does real CBC", async () => {
  const report = await solve(loadSpec(sample("marin/site.yaml")), {
    solver: "cbc",
    timeLimit: 120,
    gap: 0.15,
    whole: true,
  });
  expect(report.notes.join()).not.toMatch(/own search/);
  checkMarin(report);
});
