// Areas are drawn in the plane where they lie on the Earth.

import { expect, test } from "vitest";
import { folder, solved, verified } from "../support/run.js";

const box = (west, south, east, north) => ({
  polygon: [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ],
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
