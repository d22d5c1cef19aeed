import { expect, test } from "vitest";
import { writingTime } from "../../src/cli/writing-time.js";
import { parseSpec } from "../../src/index.js";

test("time is kept for the files of a large layout, and for no more circles than it can have", () => {
  const field = (more) =>
    parseSpec({
      region: { rectangle: { width: 250, height: 250 } },
      circles: [0.5],
      grid: { step: 0.3 },
      ...more,
    });
  const [picture, map] = [["a.svg"], ["a.geojson"]].map((files) => writingTime(field(), files));
  expect(picture).toBeGreaterThan(0);
  expect(writingTime(field(), ["a.svg", "a.geojson"])).toBeCloseTo(picture + map);
  expect([
    writingTime(field(), []),
    writingTime(field(), ["a.geojson"], 20),
    writingTime(field({ budget: 50 }), ["a.geojson"]),
    writingTime(field({ circles: [{ radius: 0.5, available: 9 }] }), ["a.geojson"]),
  ]).toEqual([0, 0, 0, 0]);
});
