import { expect, test } from "vitest";
import { holds } from "../../src/geometry/shape.js";
import { parseSpec } from "../../src/index.js";
import { shapeOf } from "../../src/spec/in-plane.js";
import { forRandom, oneOf } from "../support/random.js";

test("rotated, adjoining lots merge to just the ground that they take up", () =>
  forRandom(250, (random) => {
    const side = oneOf(random, [2, 3, 5, 8]);
    const [coordinates, x, y, unit] = oneOf(random, [
      ["lonlat", 10.6, 48.9, 1e-3],
      ["lonlat", -122.4, 37.8, 3e-4],
      ["plane", 0, 0, 1],
      ["plane", 430_000, 5_433_000, 30],
    ]);
    const angle = 2 * Math.PI * random();
    const at = (u, v) => [
      x + unit * (u * Math.cos(angle) - v * Math.sin(angle)),
      y + unit * (u * Math.sin(angle) + v * Math.cos(angle)),
    ];
    // Each row is divided in its own way, so that corners fall on the middles of other lots' edges.
    const lots = Array.from({ length: side }, (_, row) => {
      const cuts = [0, ...Array.from({ length: side - 1 }, (_, cut) => cut + 0.6 + 0.8 * random()), side];
      return cuts
        .slice(1)
        .map((end, cut) => ({ from: cuts[cut], end, row, kept: row + cut === 0 || random() < 0.9 }));
    }).flat();
    const kept = lots.filter((lot) => lot.kept);
    const polygons = kept.map(({ from, end, row }) => ({
      polygon: [at(from, row), at(end, row), at(end, row + 1), at(from, row + 1)],
    }));
    const radius = coordinates === "lonlat" ? 100 : 2 * unit;
    const shape = shapeOf(
      parseSpec({ coordinates, region: { polygons }, circles: [radius], grid: { step: radius / 4 } }).region,
    );
    expect(shape.area / unit ** 2).toBeCloseTo(
      kept.reduce((sum, { from, end }) => sum + end - from, 0),
      6,
    );
    for (const { from, end, row, kept } of lots) {
      const [u, v] = at((from + end) / 2, row + 0.5);
      expect(holds(shape, { x: u, y: v }, 0)).toBe(kept);
    }
  }));
