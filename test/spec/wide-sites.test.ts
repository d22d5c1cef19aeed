// Sites as wide as one projection allows.

import { expect, test } from "vitest";
import { geodesic } from "../../src/geometry/geodesic.js";
import { parseSpec, solve, verify } from "../../src/index.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { square } from "../support/layers.js";

test.each([
  ["Texas", [-106, 31, -93, 34], 50_000, 12_500, false],
  ["Turkey", [26, 36, 45, 42], 200_000, 40_000, true],
])(
  "a site as wide as %s is solved, with its margin, and is covered on the ground",
  async (_, [west, south, east, north], radius, step, offGrid) => {
    const polygon = [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ];
    const spec = parseSpec({
      coordinates: "lonlat",
      region: { polygon },
      circles: [radius],
      grid: { step },
      separation: radius,
    });
    const { status, circles, notes } = await solve(spec, { timeLimit: 60, gap: 0.6, offGrid });
    expect([status, notes.join()]).toEqual([
      expect.stringMatching(/feasible|optimal/),
      expect.stringMatching(/the site is wide: .* margin of up to \d+ m/),
    ]);
    const apart = (point, others) => Math.min(...others.map((other) => geodesic(point, other).metres));
    for (let n = 0; n < 400; n++) {
      const point = {
        x: west + ((east - west) * (n % 20)) / 19,
        y: south + ((north - south) * Math.floor(n / 20)) / 19,
      };
      expect(apart(point, circles)).toBeLessThanOrEqual(radius + 0.001);
    }
    for (const [at, circle] of circles.entries())
      expect(apart(circle, circles.slice(at + 1))).toBeGreaterThanOrEqual(radius - 0.001);
  },
);

test("at the edge of the widest site, a verdict is still true on the ground", () => {
  const wests = [-13.3, 13.2];
  const region = { polygons: wests.map((x) => ({ polygon: square(x, 0, 0.1) })) };
  const spec = (radius) =>
    parseSpec({ coordinates: "lonlat", region, circles: [radius], grid: { step: 3000 } });
  const centres = wests.map((x) => ({ x: x + 0.05, y: 0.05 }));
  const needed = geodesic(centres[0], { x: wests[0], y: 0 }).metres;
  const covered = (radius) =>
    verify(
      spec(radius),
      centres.map((centre) => ({ ...centre, radius })),
    ).coverage.covered;
  expect([problemOf(spec(needed)).stretch, covered(needed - 0.5), covered(needed + 5)]).toEqual([
    0.03,
    false,
    true,
  ]);
});
